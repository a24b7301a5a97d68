"""Schematics of the couplings that slide, pivot or flex through rubber."""

import math

from ...worksheet.graphics import (
    ORIGIN,
    UP,
    Drawing,
    Shape,
    arc,
    circle,
    line,
    polar,
    rectangle,
    rotated,
    spaced_angles,
)
from .parts import (
    DRIVEN_PEN,
    DRIVER_PEN,
    FITTING_PEN,
    SHAFT_RADIUS,
    WORKING_PEN,
    Callout,
    View,
    arrow,
    axis,
    bolt,
    both_sides,
    flanged_hub,
    involute_teeth,
    key,
    keyed_shaft_end,
    polar_array,
    revolved_section,
    rotated_shapes,
    shaft,
    shaft_callouts,
    shafts,
    sheet,
)


def gear(title: str) -> Drawing:
    section = shafts(130)
    for side, pen in ((-1, DRIVER_PEN), (1, DRIVEN_PEN)):
        hub = ((4, 20), (4, 40), (30, 40), (30, 58), (56, 58), (56, 40), (94, 40), (94, 20))
        tooth = ((30, 58), (31, 71), (37, 73), (43, 73.5), (49, 73), (55, 71), (56, 58))
        sleeve = ((0, 75), (0, 114), (12, 114), (12, 86), (80, 86), (80, 43), (70, 43), (70, 75))
        inner_tooth = ((20, 75), (20, 62), (64, 62), (64, 75))
        for profile, fill in ((sleeve, WORKING_PEN), (inner_tooth, WORKING_PEN), (hub, pen), (tooth, pen)):
            section += revolved_section(fill, *((side * x, y) for x, y in profile))
        section.append(key(side * 10, side * 88))
    section += [*both_sides(*bolt(-12, 12, 101, 4.5)), axis(-138, 138)]
    end = [
        circle(ORIGIN, 86, WORKING_PEN),
        involute_teeth(20, 68.5, 63, 74, FITTING_PEN),
        involute_teeth(20, 67, 61, 72, DRIVER_PEN),
        *keyed_shaft_end(),
    ]
    return sheet(
        title,
        "Section, and a cut through one mesh. The crowned teeth of each hub rock and slide in the greased sleeve.",
        View(
            section,
            [*shaft_callouts(128), Callout("Sleeve", (-66, 81), -80), Callout("Crowned teeth", (43, 67), 60)],
            -98,
        ),
        View(end, [Callout("Internal teeth", polar(69, UP - math.pi / 20)), Callout("Hub", (0, -42))], 148),
    )


def oldham(title: str) -> Drawing:
    drop = -16.0
    slotted = ((-88, 66), (-50, 66), (-50, 12), (-68, 12), (-68, -12), (-50, -12), (-50, -66), (-88, -66))
    side = [
        shaft(-100, -146, DRIVER_PEN),
        rectangle(-114, -38, -88, 38, DRIVER_PEN),
        Shape(slotted, DRIVER_PEN),
        rectangle(-34, -12, -16, 12, WORKING_PEN),
        rectangle(-16, -66, 4, 66, WORKING_PEN),
        rectangle(4, -65, 22, 65, WORKING_PEN),
        shaft(90, 136, DRIVEN_PEN, drop),
        rectangle(78, drop - 38, 104, drop + 38, DRIVEN_PEN),
        rectangle(40, drop - 66, 78, drop + 66, DRIVEN_PEN),
        line((58, drop - 66), (58, drop + 66), "hidden"),
        axis(-154, 28),
        axis(34, 144, drop),
    ]
    edge = math.asin(12 / 66)
    tongue = Shape(arc(66, UP - edge, UP + edge) + arc(66, -UP - edge, -UP + edge), WORKING_PEN)
    face = [
        circle(ORIGIN, 66, WORKING_PEN),
        *both_sides(line((-65, 12), (65, 12), "hidden")),
        tongue,
        *(piece for tip in ((0, 40), (0, -40)) for piece in arrow(ORIGIN, tip)),
        *(piece for x in (-1, 1) for piece in arrow((x * 22, 0), (x * 54, 0))),
    ]
    side_callouts = [
        Callout("Driver", (-130, -12)),
        Callout("Driven", (120, -28)),
        Callout("Slotted hub", (-70, 52), -100),
        Callout("Floating disc", (-6, 52), 10),
        Callout("Tongue", (-26, -6), -34),
        Callout("Slot", (49, -70)),
    ]
    return sheet(
        title,
        "Side view, drawn apart on offset shafts, and the face of the disc. Its tongues slide at right angles.",
        View(side, side_callouts, -82),
        View(face, [Callout("Near tongue", (0, 54)), Callout("Far tongue", (-40, -12), 0)], 160),
    )


def roller_chain(title: str) -> Drawing:
    teeth, pitch_radius = 12, 72.0
    section = shafts(120)
    for side, pen in ((-1, DRIVER_PEN), (1, DRIVEN_PEN)):
        hub = ((4, 20), (4, 40), (11, 40), (11, 64), (25, 64), (25, 40), (80, 40), (80, 20))
        section += [*revolved_section(pen, *((side * x, y) for x, y in hub)), key(side * 10, side * 74)]
    plates = [rectangle(left, 60, left + 4.5, 84, WORKING_PEN) for left in (-36, -31.5, -9, -4.5, 0, 4.5, 27, 31.5)]
    rollers = [rectangle(left, 64, left + 18, 80, WORKING_PEN) for left in (-27, 9)]
    section += [*both_sides(rectangle(-41, 68, 41, 76, FITTING_PEN), *plates, *rollers), axis(-128, 128)]

    half = math.pi / teeth
    seat = [(pitch_radius + x, y) for x, y in arc(8.5, math.radians(260), math.radians(100))]
    gap = (polar(82, -half + 0.035), *seat, polar(82, half - 0.035))
    reach, along = polar(pitch_radius, half)
    link = [(reach + x, y + along) for x, y in arc(10, -0.9, math.pi + 0.9)]
    plate = Shape((*link, *((2 * reach - x, -y) for x, y in link)), WORKING_PEN)
    angles = spaced_angles(teeth)
    covered = [angle + half for angle in angles[1:-3]]
    end = [
        Shape(tuple(point for angle in angles for point in rotated(gap, angle)), DRIVER_PEN),
        circle(ORIGIN, 40, DRIVER_PEN),
        *keyed_shaft_end(),
        *polar_array(teeth, circle((pitch_radius, 0), 8, WORKING_PEN)),
        *(piece for angle in covered[1::2] + covered[::2] for piece in rotated_shapes([plate], angle)),
        *polar_array(teeth, circle((pitch_radius, 0), 3.5, FITTING_PEN)),
    ]
    return sheet(
        title,
        "Section, and an end view with some link plates left off. One strand of the chain sits on each sprocket.",
        View(section, [*shaft_callouts(118), Callout("Double-strand chain", (-18, 76))], -106),
        View(
            end,
            [
                Callout("Roller", (0, 78), -25),
                Callout("Sprocket", polar(72, UP / 2), 55),
                Callout("Link plate", polar(72, -UP + half)),
            ],
            146,
        ),
    )


def universal(title: str) -> Drawing:
    angle = math.radians(-25)
    outside, inside = ([(x - 16, y) for x, y in arc(radius, UP, 3 * UP)] for radius in (72, 52))
    driver = [
        shaft(-100, -160, DRIVER_PEN),
        rectangle(-124, -32, -72, 32, DRIVER_PEN),
        Shape(((20, 72), *outside, (20, -72), (20, -52), *inside[::-1], (20, 52)), DRIVER_PEN),
        rectangle(-9, -76, 9, 76, WORKING_PEN),
        rectangle(-13, -50, 13, 50, WORKING_PEN),
    ]
    driven = [
        shaft(100, 160, DRIVEN_PEN),
        Shape((*arc(23, UP, 3 * UP), (56, -23), (78, -32), (124, -32), (124, 32), (78, 32), (56, 23)), DRIVEN_PEN),
        circle(ORIGIN, 9, WORKING_PEN),
        axis(0, 170),
    ]
    joint = [*driver, *rotated_shapes(driven, angle), axis(-168, 180), Shape(arc(172, angle, 0), "thin", closed=False)]
    arm = ((13, -13), (38, -13), (38, -9), (56, -9), (56, 9), (38, 9), (38, 13))
    cross = [Shape(tuple(point for turn in spaced_angles(4) for point in rotated(arm, turn)), WORKING_PEN)]
    callouts = [
        Callout("Driver", (-142, -12)),
        Callout("Driven", polar(144, angle - 0.08)),
        Callout("Yoke", (-56, 48), -85),
        Callout("Cross", (0, 68)),
        Callout("Yoke", (66, -40), 55),
        Callout("Shaft angle", (172, 0.5), 140),
    ]
    return sheet(
        title,
        "Side view, and the cross alone. Each yoke pivots on one pair of its pins.",
        View(joint, callouts, -68),
        View(cross, [Callout("Pin", (0, 47))], 180),
    )


def rubber_bushed(title: str) -> Drawing:
    section = [
        *shafts(200),
        *flanged_hub(-1, 4, 30, 100, 110),
        *flanged_hub(1, 4, 52, 112, 110),
        key(-94, -10),
        key(10, 106),
        *both_sides(
            rectangle(4, 58, 52, 98, WORKING_PEN), *bolt(-30, 52, 78, 7), rectangle(-4, 67, 4, 89, FITTING_PEN)
        ),
        axis(-210, 210),
    ]
    callouts = [
        *shaft_callouts(194),
        Callout("Nut", (-36, 87), -90),
        Callout("Rubber bush", (28, 92), 20),
        Callout("Pin", (58, 78), 120),
        Callout("Flange", (-17, -102), -60),
        Callout("Gap for end play", (0, -106), 50),
    ]
    return sheet(
        title,
        "Section. Each pin is fixed in one flange and drives the other through a rubber bush.",
        View(section, callouts),
    )


def rubber_flexible(title: str) -> Drawing:
    waist = [(4 * step, 96 - 14 * math.cos(math.pi * step / 20)) for step in range(-10, 11)]
    section = [
        *shafts(200, gap=40),
        *flanged_hub(-1, 40, 54, 124, 100),
        *flanged_hub(1, 40, 54, 124, 100),
        *revolved_section(WORKING_PEN, (-40, 42), *waist, (40, 42)),
        *(rectangle(x - 6, SHAFT_RADIUS, x + 6, 47, FITTING_PEN) for x in (-92, 92)),
        axis(-210, 210),
    ]
    callouts = [
        *shaft_callouts(194),
        Callout("Hub", (-110, 31), -125),
        Callout("Rubber element", (0, 66)),
        Callout("Set screw", (92, 42), 130),
        Callout("Bonded face", (40, -92), 10),
    ]
    return sheet(
        title,
        "Section of one common form, with the rubber bonded to both hubs. No metal joins the two halves.",
        View(section, callouts),
    )
