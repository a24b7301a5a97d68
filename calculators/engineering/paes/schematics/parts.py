"""The machine parts and the labelled layout that schematics share. In a side view the shafts lie along x."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from ...worksheet.graphics import (
    ORIGIN,
    Drawing,
    Label,
    Pen,
    Point,
    Shape,
    circle,
    line,
    polar,
    rectangle,
    rotated,
    spaced_angles,
)

_LABEL_ROW = 150.0
_LEADER_END = 138.0


DRIVER_PEN: Pen = "part"
DRIVEN_PEN: Pen = "mating"
WORKING_PEN: Pen = "accent"
FITTING_PEN: Pen = "void"
SHAFT_RADIUS = 20.0  # radius


# The layout that all schematics share: views between a row of labels above and a row below. Coordinates are about one
# to a pixel. Views stay within 236 of the middle sideways and 118 up and down.


class Callout(NamedTuple):
    """A label in the row nearer to `target`, straight above or below it unless `x` says where."""

    text: str
    target: Point
    x: float | None = None


class View(NamedTuple):
    """Shapes and callouts about their own origin, which goes at `x` on the sheet."""

    shapes: Iterable[Shape]
    callouts: Iterable[Callout]
    x: float = 0.0


def sheet(title: str, caption: str, *views: View) -> Drawing:
    shapes: list[Shape] = []
    labels: list[Label] = []
    for view in views:
        drawn = list(view.shapes)
        for text, target, x in view.callouts:
            across = target[0] if x is None else x
            side = 1 if target[1] > 0 else -1
            drawn += [line(target, (across, side * _LEADER_END)), circle(target, 1.2)]
            labels.append(Label((across + view.x, side * _LABEL_ROW), text))
        shapes += [replace(shape, points=tuple((x + view.x, y) for x, y in shape.points)) for shape in drawn]
    return Drawing(title, tuple(shapes), labels=tuple(labels), caption=f"{caption} Not to scale.")


def both_sides(*shapes: Shape) -> list[Shape]:
    """The shapes and their reflections below the axis."""
    return [*shapes, *(replace(shape, points=tuple((x, -y) for x, y in shape.points)) for shape in shapes)]


def revolved_section(pen: Pen, *profile: Point) -> list[Shape]:
    """A round part in section, from its profile above the axis."""
    return both_sides(Shape(profile, pen))


def rotated_shapes(shapes: Iterable[Shape], angle: float) -> list[Shape]:
    return [replace(shape, points=rotated(shape.points, angle)) for shape in shapes]


def polar_array(count: int, *shapes: Shape, first: float = math.pi / 2) -> list[Shape]:
    """Shapes drawn on the positive x axis, copied evenly round the origin."""
    return [shape for angle in spaced_angles(count, first) for shape in rotated_shapes(shapes, angle)]


def axis(left: float, right: float, y: float = 0) -> Shape:
    return line((left, y), (right, y), "centre")


def shaft(end: float, broken_at: float, pen: Pen, y: float = 0) -> Shape:
    wave = ((broken_at + 3 * math.sin(math.pi * step / 6), y + SHAFT_RADIUS * step / 6) for step in range(-6, 7))
    return Shape(((end, y - SHAFT_RADIUS), *wave, (end, y + SHAFT_RADIUS)), pen)


def shafts(reach: float, gap: float = 4) -> list[Shape]:
    return [shaft(-gap, -reach, DRIVER_PEN), shaft(gap, reach, DRIVEN_PEN)]


def shaft_callouts(reach: float) -> list[Callout]:
    return [Callout("Driver", (14 - reach, -12)), Callout("Driven", (reach - 14, -12))]


def key(left: float, right: float) -> Shape:
    return rectangle(left, SHAFT_RADIUS - 5, right, SHAFT_RADIUS + 5, FITTING_PEN)


def keyed_shaft_end() -> list[Shape]:
    return [circle(ORIGIN, SHAFT_RADIUS, DRIVER_PEN), rectangle(-5, SHAFT_RADIUS - 5, 5, SHAFT_RADIUS + 5, FITTING_PEN)]


def flanged_hub(side: int, face: float, back: float, end: float, radius: float) -> list[Shape]:
    """The driver's hub (`side` −1) or the driven one (+1). Lengths are measured from the middle."""
    profile = ((face, SHAFT_RADIUS), (face, radius), (back, radius), (back, 40), (end, 40), (end, SHAFT_RADIUS))
    return revolved_section(DRIVER_PEN if side < 0 else DRIVEN_PEN, *((side * x, y) for x, y in profile))


def bolt(left: float, right: float, y: float, radius: float, pen: Pen = FITTING_PEN) -> list[Shape]:
    """A bolt along the shafts that grips from `left` to `right`, with its nut on the left."""
    flats = 1.8 * radius
    shapes = [rectangle(left - 2.4 * radius, y - radius, right, y + radius, pen)]
    for start, end in ((left - 1.6 * radius, left), (right, right + 1.4 * radius)):
        shapes += [rectangle(start, y - half, end, y + half, pen) for half in (flats, flats / 2)]
    return shapes


def spring(start: Point, end: Point, radius: float, turns: int) -> Shape:
    length, angle = math.dist(start, end), math.atan2(end[1] - start[1], end[0] - start[0])
    coils = (((step + 0.5) * length / (2 * turns), radius * (-1) ** step) for step in range(2 * turns))
    points = rotated((ORIGIN, *coils, (length, 0)), angle)
    return Shape(tuple((start[0] + x, start[1] + y) for x, y in points), "outline", closed=False)


def arrow(start: Point, end: Point) -> list[Shape]:
    back = math.atan2(start[1] - end[1], start[0] - end[0])
    left, right = ((end[0] + x, end[1] + y) for x, y in (polar(8, back - 0.45), polar(8, back + 0.45)))
    return [line(start, end, "outline"), Shape((left, end, right), "outline", closed=False)]


def involute_teeth(count: int, pitch_radius: float, root: float, tip: float, pen: Pen) -> Shape:
    """A toothed wheel with 30° flanks and a tooth at the top."""
    pressure_angle = math.radians(30)
    base = pitch_radius * math.cos(pressure_angle)

    def half_tooth(radius: float) -> float:
        angle = math.acos(min(1, base / radius))
        return math.pi / (2 * count) + math.tan(pressure_angle) - pressure_angle - (math.tan(angle) - angle)

    radii = [root + (tip - root) * step / 5 for step in range(6)]
    rising = [polar(radius, -half_tooth(radius)) for radius in radii]
    tooth = (*rising, *((x, -y) for x, y in reversed(rising)))
    return Shape(tuple(point for angle in spaced_angles(count) for point in rotated(tooth, angle)), pen)
