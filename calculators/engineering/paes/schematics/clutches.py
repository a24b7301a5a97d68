"""Schematics of the centrifugal, cone and jaw clutches. Each jaw clutch is drawn with four jaws."""

import math

from ...worksheet.graphics import (
    ORIGIN,
    UP,
    Drawing,
    Point,
    Shape,
    centre_lines,
    circle,
    polar,
    rectangle,
    ring,
    sector,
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
    both_sides,
    key,
    keyed_shaft_end,
    polar_array,
    revolved_section,
    shaft,
    shaft_callouts,
    sheet,
    spring,
)

_RADIUS = 76.0
_JAWS = 4
_PITCH = math.tau / _JAWS
_HEIGHT = 24.0
_LEFT_FACE, _RIGHT_FACE = -40.0, 18.0


def centrifugal(title: str) -> Drawing:
    section = [
        shaft(16, -92, DRIVER_PEN),
        shaft(26, 100, DRIVEN_PEN),
        *revolved_section(
            DRIVEN_PEN, (-28, 100), (-28, 110), (36, 110), (36, 36), (64, 36), (64, 20), (26, 20), (26, 100)
        ),
        *both_sides(rectangle(-20, 58, 16, 86, WORKING_PEN), rectangle(-20, 86, 16, 95, WORKING_PEN)),
        *revolved_section(DRIVER_PEN, (-48, 20), (-48, 36), (-8, 36), (-8, 72), (4, 72), (4, 36), (16, 36), (16, 20)),
        key(-44, 10),
        key(31, 60),
        axis(-100, 108),
    ]
    spread = math.radians(29)
    end = [
        *ring(110, 100, DRIVEN_PEN),
        *polar_array(
            4,
            sector(58, 86, spread, WORKING_PEN),
            sector(86, 95, spread, WORKING_PEN),
            rectangle(30, -7, 72, 7, DRIVER_PEN),
        ),
        *polar_array(4, spring(polar(72, spread), polar(72, UP - spread), 6, 4)),
        circle(ORIGIN, 36, DRIVER_PEN),
        *keyed_shaft_end(),
    ]
    return sheet(
        title,
        "Section and end view, at rest. With speed the shoes slide out along their guides and grip the drum.",
        View(section, [*shaft_callouts(96), Callout("Drum", (4, 105)), Callout("Hub", (-38, 31), -70)], -134),
        View(
            end,
            [
                Callout("Shoe", (-22, 72), -50),
                Callout("Spring", polar(72, UP / 2), 80),
                Callout("Lining", (22, -88), 45),
                Callout("Guide", (0, -48), -35),
            ],
            122,
        ),
    )


def cone(title: str) -> Drawing:
    cup = ((-115, 20), (-115, 40), (-62, 40), (-62, 88), (34, 112), (34, 100), (-48, 79.5), (-48, 20))
    rim = ((-10, 70), (-30, 65), (-30, 75), (30, 90), (30, 80), (4, 73.5))
    hub = ((4, 40), (66, 40), (66, 30), (80, 30), (80, 40), (92, 40), (92, 20), (-22, 20), (-22, 40), (-10, 40))
    section = [
        shaft(-48, -200, DRIVER_PEN),
        shaft(-40, 216, DRIVEN_PEN),
        *revolved_section(DRIVER_PEN, *cup),
        *revolved_section(DRIVEN_PEN, *rim, *hub),
        *revolved_section(WORKING_PEN, (-30, 75), (-30, 84), (30, 99), (30, 90)),
        key(-110, -54),
        key(-16, 86),
        spring((92, 0), (160, 0), 29, 5),
        *both_sides(rectangle(160, SHAFT_RADIUS, 174, 38, DRIVEN_PEN)),
        *arrow((150, -50), (100, -50)),
        axis(-210, 226),
    ]
    callouts = [
        Callout("Driver", (-180, -12)),
        Callout("Driven", (198, -12)),
        Callout("Cup", (-50, 86), -80),
        Callout("Lining", (25, 93)),
        Callout("Fork groove", (73, 30), 96),
        Callout("Spring", (143, 29), 176),
        Callout("Sliding cone", (24, -83), 50),
    ]
    return sheet(
        title,
        "Section, engaged. The spring presses the cone into the cup; a fork in the groove draws it out.",
        View(section, callouts),
    )


def square_jaw(title: str) -> Drawing:
    inner, outer = (_RADIUS * math.sin(share * _PITCH) for share in (0.25, 0.75))
    fixed = ((-_RADIUS, -outer), (-inner, inner), (outer, _RADIUS))
    jaws = [
        *(rectangle(_LEFT_FACE, low, _LEFT_FACE + _HEIGHT, high, WORKING_PEN) for low, high in fixed),
        *both_sides(rectangle(_RIGHT_FACE - _HEIGHT, inner, _RIGHT_FACE, outer, WORKING_PEN)),
    ]
    face = [
        circle(ORIGIN, _RADIUS, DRIVER_PEN),
        *polar_array(_JAWS, sector(40, _RADIUS, _PITCH / 4, WORKING_PEN)),
        *keyed_shaft_end(),
        *centre_lines(_RADIUS),
    ]
    return sheet(
        title,
        "Side view, disengaged, and the face of the fixed half. The flat sides of the jaws drive either way round.",
        _side_view(jaws),
        View(face, [Callout("Jaw", (12, 60)), Callout("Gap", (42, -42))], 160),
    )


def spiral_jaw(title: str) -> Drawing:
    # The near side of the rim: each ramp climbs through one pitch, then drops at the driving face.
    angles = [(-UP + _PITCH * (jaw + step / 12), step / 12) for jaw in (-0.5, 0.5, 1.5) for step in range(13)]
    edge = [(_HEIGHT * rise, _RADIUS * math.sin(angle)) for angle, rise in angles if abs(angle) <= UP + 1e-9]
    jaws = [_toothed(edge, _LEFT_FACE, _LEFT_FACE - 3), _toothed(edge, _RIGHT_FACE - _HEIGHT, _RIGHT_FACE + 3)]

    flat = [(_HEIGHT * rise, 50.0 * (jaw + rise) - 100) for jaw in range(_JAWS) for rise in (0, 1)]
    unrolled = [
        rectangle(-46, -100, -16, 100, DRIVER_PEN),
        rectangle(20, -100, 50, 100, DRIVEN_PEN),
        _toothed(flat, -13, -16),
        _toothed(flat, -7, 20),
        *arrow((-31, -30), (-31, 30)),
    ]
    return sheet(
        title,
        "Side view, disengaged, and the rim unrolled in mesh. It drives as the upright arrow points; in reverse "
        "the ramps force the halves apart.",
        _side_view(jaws),
        View(unrolled, [Callout("Driving face", (2, 50)), Callout("Ramp", (-1, -75))], 170),
    )


def _toothed(edge: list[Point], offset: float, back: float) -> Shape:
    return Shape(((back, edge[0][1]), *((offset + x, y) for x, y in edge), (back, edge[-1][1])), WORKING_PEN)


def _side_view(jaws: list[Shape]) -> View:
    shapes = [
        shaft(_LEFT_FACE, -140, DRIVER_PEN),
        shaft(_LEFT_FACE, 146, DRIVEN_PEN),
        rectangle(90, SHAFT_RADIUS, 126, SHAFT_RADIUS + 5, FITTING_PEN),
        rectangle(-100, -42, -64, 42, DRIVER_PEN),
        rectangle(-64, -_RADIUS, _LEFT_FACE, _RADIUS, DRIVER_PEN),
        rectangle(_RIGHT_FACE, -_RADIUS, 42, _RADIUS, DRIVEN_PEN),
        rectangle(42, -46, 64, 46, DRIVEN_PEN),
        rectangle(64, -33, 80, 33, DRIVEN_PEN),
        rectangle(80, -46, 92, 46, DRIVEN_PEN),
        *jaws,
        *arrow((60, -94), (16, -94)),
        axis(-148, 154),
    ]
    callouts = [
        Callout("Driver", (-124, -12)),
        Callout("Driven", (132, -12), 156),
        Callout("Fixed half", (-54, 64), -85),
        Callout("Sliding half", (31, 64), 20),
        Callout("Key", (112, 23)),
        Callout("Fork groove", (72, -26)),
    ]
    return View(shapes, callouts, -88)
