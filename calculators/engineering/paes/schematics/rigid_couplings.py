"""Schematics of the clamp and flange couplings."""

import math

from ...worksheet.graphics import UP, Drawing, Shape, arc, rectangle
from .parts import (
    DRIVEN_PEN,
    DRIVER_PEN,
    FITTING_PEN,
    SHAFT_RADIUS,
    WORKING_PEN,
    Callout,
    View,
    axis,
    bolt,
    both_sides,
    key,
    keyed_shaft_end,
    revolved_section,
    rotated_shapes,
    shaft,
    shaft_callouts,
    shafts,
    sheet,
)


def clamp(title: str) -> Drawing:
    upright_bolt = rotated_shapes(bolt(-20, 20, 0, 6), UP)

    def bolts(*places: float) -> list[Shape]:
        return [
            Shape(tuple((x + place, y) for x, y in piece.points), FITTING_PEN)
            for place in places
            for piece in upright_bolt
        ]

    side = [
        *shafts(136),
        *both_sides(rectangle(-96, 3, 96, 50, WORKING_PEN)),
        *bolts(-72, -28, 28, 72),
        *both_sides(rectangle(-96, 3, 96, 20, WORKING_PEN)),
        axis(-144, 144),
    ]
    shoulder, split = math.asin(20 / 50), math.asin(3 / SHAFT_RADIUS)
    outside = ((80, 3), (80, 20), *arc(50, shoulder, math.pi - shoulder), (-80, 20), (-80, 3))
    end = [
        *revolved_section(WORKING_PEN, *outside, *arc(SHAFT_RADIUS, math.pi - split, split)),
        *keyed_shaft_end(),
        *bolts(-63, 63),
    ]
    return sheet(
        title,
        "Side view and cross-section. The bolts pull the two halves of the sleeve tight on both shafts.",
        View(side, [*shaft_callouts(134), Callout("Split sleeve", (0, 40))], -92),
        View(end, [Callout("Key", (0, 21), -20), Callout("Bolt", (63, 26), 55), Callout("Shaft", (0, -10))], 156),
    )


def flange(title: str) -> Drawing:
    section = [
        shaft(8, -200, DRIVER_PEN),
        shaft(12, 200, DRIVEN_PEN),
        *revolved_section(
            DRIVER_PEN, (-100, 20), (-100, 42), (-28, 46), (-28, 110), (0, 110), (0, 36), (8, 36), (8, 20)
        ),
        *revolved_section(DRIVEN_PEN, (108, 20), (108, 42), (28, 46), (28, 110), (0, 110), (0, 36), (12, 36), (12, 20)),
        key(-94, -8),
        key(20, 102),
        *both_sides(*bolt(-28, 28, 80, 8, WORKING_PEN)),
        axis(-210, 210),
    ]
    callouts = [
        *shaft_callouts(206),
        Callout("Hub", (-84, 34), -120),
        Callout("Flange", (-14, 102), -30),
        Callout("Bolt", (34, 90), 60),
        Callout("Key", (94, 21), 140),
        Callout("Spigot", (2, -27), -140),
    ]
    return sheet(
        title, "Section. The spigot centres the flanges, and the bolts carry the torque.", View(section, callouts)
    )
