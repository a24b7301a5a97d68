"""Charts and drawings as plain data, and the pieces of a cross-section.

Coordinates are in SI units; the renderer scales and converts them. Angles run anticlockwise from the right.
"""

import math
from dataclasses import dataclass
from typing import Literal

from .kinds import Kind
from .status import Status

Point = tuple[float, float]


ORIGIN: Point = (0.0, 0.0)
UP = math.pi / 2
_ARC_STEP = math.radians(3)
_CENTRE_LINE_OVERRUN = 1.08


@dataclass(frozen=True, slots=True)
class Axis:
    label: str
    kind: Kind = Kind.NUMBER
    low: float | None = None  # None fits the data; data beyond a given end is clipped
    high: float | None = None
    log: bool = False


@dataclass(frozen=True, slots=True)
class Curve:
    label: str  # an empty label stays out of the legend
    x: tuple[float, ...]
    y: tuple[float | None, ...]  # None breaks the line
    style: Literal["line", "dashed", "points", "line-points", "bars"] = "line"


@dataclass(frozen=True, slots=True)
class Band:
    """A shaded range along one axis, or a line where `low == high`."""

    label: str
    axis: Literal["x", "y"]
    low: float
    high: float
    status: Status | None = None


@dataclass(frozen=True, slots=True)
class Marker:
    label: str
    x: float
    y: float
    status: Status | None = None


@dataclass(frozen=True, slots=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    bands: tuple[Band, ...] = ()
    markers: tuple[Marker, ...] = ()
    caption: str = ""


# The first six are filled areas; the next four are lines. A "break" blanks out the middle of a long part.
Pen = Literal["part", "mating", "accent", "void", "good", "bad", "outline", "thin", "hidden", "centre", "break"]


@dataclass(frozen=True, slots=True)
class Shape:
    """A path through `points`; or, given a `radius`, a circle about its one point."""

    points: tuple[Point, ...]
    pen: Pen = "outline"
    closed: bool = True
    radius: float | None = None
    hatch: int = 0  # a cut face is hatched, leaning right (1) or left (-1)


def circle(centre: Point, radius: float, pen: Pen = "outline") -> Shape:
    return Shape((centre,), pen, radius=radius)


def line(start: Point, end: Point, pen: Pen = "thin") -> Shape:
    return Shape((start, end), pen, closed=False)


def rectangle(left: float, bottom: float, right: float, top: float, pen: Pen = "part") -> Shape:
    return Shape(((left, bottom), (right, bottom), (right, top), (left, top)), pen)


@dataclass(frozen=True, slots=True)
class Dimension:
    """A dimension line between two points, set off to the left of start → end by `offset` (negative: right)."""

    start: Point
    end: Point
    text: str
    offset: float = 0.0


@dataclass(frozen=True, slots=True)
class Label:
    at: Point
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"


@dataclass(frozen=True, slots=True)
class Drawing:
    """A picture with equal scales and y upwards, fitted to the page by the renderer."""

    title: str
    shapes: tuple[Shape, ...]
    dimensions: tuple[Dimension, ...] = ()
    labels: tuple[Label, ...] = ()
    caption: str = ""
    shortened: float = 0.0  # the length that a break takes out at x = 0
    height: float | None = None  # in pixels, if the labels were placed for that height; None is the default


BROKEN_NOTE = "The span is drawn broken."


def polar(radius: float, angle: float) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle)


def arc(radius: float, start: float, end: float) -> tuple[Point, ...]:
    """Points from `start` to `end`, both included, close enough together to look round."""
    pieces = max(1, math.ceil(abs(end - start) / _ARC_STEP))
    return tuple(polar(radius, start + (end - start) * index / pieces) for index in range(pieces + 1))


def rotated(points: tuple[Point, ...], angle: float) -> tuple[Point, ...]:
    cos, sin = math.cos(angle), math.sin(angle)
    return tuple((x * cos - y * sin, x * sin + y * cos) for x, y in points)


def spaced_angles(count: int, first: float = UP) -> tuple[float, ...]:
    return tuple(first + math.tau * index / count for index in range(count))


def ring(outer_radius: float, inner_radius: float, pen: Pen = "mating") -> tuple[Shape, Shape]:
    """A disc with its bore blanked out, so draw it before whatever sits in the bore."""
    return circle(ORIGIN, outer_radius, pen), circle(ORIGIN, inner_radius, "void")


def centre_lines(radius: float) -> tuple[Shape, Shape]:
    """A cross that runs a little beyond a part of this radius."""
    reach = radius * _CENTRE_LINE_OVERRUN
    return line((-reach, 0.0), (reach, 0.0), "centre"), line((0.0, -reach), (0.0, reach), "centre")


def diameter_below(diameter: float, text: str, distance: float) -> Dimension:
    """A diameter, dimensioned `distance` below the axis."""
    return Dimension((-diameter / 2, 0.0), (diameter / 2, 0.0), text, -distance)


def diameter_beside(diameter: float, text: str, distance: float) -> Dimension:
    """A diameter, dimensioned `distance` to the right of the axis (negative: to the left)."""
    return Dimension((0.0, -diameter / 2), (0.0, diameter / 2), text, -distance)


def sector(inner: float, outer: float, half_angle: float, pen: Pen, middle: float = 0.0) -> Shape:
    start, end = middle - half_angle, middle + half_angle
    return Shape(arc(outer, start, end) + arc(inner, end, start), pen)
