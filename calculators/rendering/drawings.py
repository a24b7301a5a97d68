"""A Drawing as inline SVG, to scale, with its hatching, dimensions and labels."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, pairwise

from ..engineering.worksheet.graphics import Dimension, Drawing, Point, Shape
from ..quantities import Units
from . import svg
from .figures import text

Edge = tuple[Point, Point]


_TALLEST, _MARGIN, _HATCH_PITCH = 300.0, 24.0, 7.0
_FILLS = {
    "part": svg.Colour("part", "#d5dde8"),
    "mating": svg.Colour("mating", "#eef0f3"),
    "accent": svg.Colour("feature", "#8fb4e6"),
    "void": svg.Colour("void", "#ffffff"),
    "good": svg.Colour("good", "#c4e6d0"),
    "bad": svg.Colour("bad", "#f5c9c5"),
}
_LINES = {
    "outline": (svg.TEXT, 1.4, ""),
    "thin": (svg.SOFT_TEXT, 0.8, ""),
    "hidden": (svg.SOFT_TEXT, 1.0, "5 3"),
    "centre": (svg.SOFT_TEXT, 0.8, "14 3 3 3"),
}
Place = Callable[[Point], Point]


def hatch_lines(polygon: Sequence[Point], lean: int, pitch: float) -> Iterator[Edge]:
    """Lines at 45°, `pitch` apart along x, on which x + lean·y is constant."""
    crossings: dict[float, list[float]] = {}
    for edge in _edges([(x + lean * y, y) for x, y in polygon]):
        first, last = sorted((edge[0][0], edge[1][0]))
        for step in range(math.ceil(first / pitch), math.ceil(last / pitch)):
            crossings.setdefault(step * pitch, []).append(_height(edge, step * pitch))
    for level, heights in sorted(crossings.items()):
        heights.sort()
        for low, high in zip(heights[::2], heights[1::2], strict=True):
            yield (level - lean * low, low), (level - lean * high, high)


def visible_strips(polygon: Sequence[Point], covers: Sequence[Sequence[Point]]) -> Iterator[list[Point]]:
    """What shows of a polygon from under others, as upright strips."""
    own, others = _edges(polygon), [_edges(cover) for cover in covers]
    left, right = min(x for x, _ in polygon), max(x for x, _ in polygon)
    cuts = sorted({x for points in (polygon, *covers) for x, _ in points if left <= x <= right})
    for start, end in pairwise(cuts):
        middle = (start + end) / 2
        hidden = [span for edges in others for span in _spans(edges, middle)]
        inside = list(_spans(own, middle))
        crossing = [edge for edges in (own, *others) for edge in edges if _crosses(edge, middle)]
        for low, high in pairwise(sorted(crossing, key=lambda edge: _height(edge, middle))):
            bottom, top = _height(low, middle), _height(high, middle)
            y = (bottom + top) / 2
            shows = any(a < y < b for a, b in inside) and not any(a < y < b for a, b in hidden)
            if shows and min(end - start, top - bottom) > 1e-6:
                yield [(x, _height(edge, x)) for x, edge in ((start, low), (end, low), (end, high), (start, high))]


def _edges(polygon: Sequence[Point]) -> list[Edge]:
    return list(pairwise((*polygon, polygon[0])))


def _crosses(edge: Edge, x: float) -> bool:
    return (edge[0][0] <= x) != (edge[1][0] <= x)


def _height(edge: Edge, x: float) -> float:
    (x1, y1), (x2, y2) = edge
    return y1 + (y2 - y1) * (x - x1) / (x2 - x1)


def _spans(edges: Sequence[Edge], x: float) -> Iterator[tuple[float, float]]:
    heights = sorted(_height(edge, x) for edge in edges if _crosses(edge, x))
    return zip(heights[::2], heights[1::2], strict=True)


def drawing_html(drawing: Drawing, units: Units) -> str:
    shapes = [shape for shape in drawing.shapes if shape.points and _finite(*_corners(shape))]
    dimensions = [item for item in drawing.dimensions if item.start != item.end and _finite(*_dimension_line(item))]
    labels = [label for label in drawing.labels if _finite(label.at)]

    # The drawing's outermost points, with the room that its lettering needs to the left and right.
    points = [point for shape in shapes for point in _corners(shape)]
    points += [point for item in dimensions for point in (item.start, item.end, *_dimension_line(item))]
    xs, ys = [x for x, _ in points], [y for _, y in points]
    extent = [((end(xs), end(ys)), 0.0, 0.0) for end in (min, max) if points]
    for item in dimensions:
        if drawing.height and item.start[0] == item.end[0]:
            extent.append((_dimension_line(item)[0], svg.LINE_HEIGHT, svg.LINE_HEIGHT))
    for label in labels:
        width = min(len(text(label.text, units)) * svg.LETTER_WIDTH * 0.9, svg.WIDTH / 2)
        extent.append((label.at, width * svg.LEFT_SHARE[label.anchor], width * (1 - svg.LEFT_SHARE[label.anchor])))
    if not extent:
        return ""
    scale, place, height = _fit(extent, drawing.height or _TALLEST)

    elements = [_shape(shape, scale, place) for shape in shapes]
    elements += [_dimension(item, place, units) for item in dimensions]
    for label in labels:
        x, y = place(label.at)
        elements.append(svg.lettering(x, y + 4, text(label.text, units), label.anchor))
    words = [text(item, units) for item in (drawing.title, *(dimension.text for dimension in dimensions))]
    return svg.picture(height, "; ".join(words), elements)


def _fit(extent: list[tuple[Point, float, float]], tallest: float) -> tuple[float, Place, float]:
    xs, ys = [point[0] for point, _, _ in extent], [point[1] for point, _, _ in extent]
    wide, tall, top, room = max(xs) - min(xs), max(ys) - min(ys), max(ys), svg.WIDTH - 2 * _MARGIN
    scale = 1 / (max(wide / room, tall / tallest) if max(wide, tall) > 1e-100 else 1)
    for _ in range(20):
        left = min(point[0] * scale - before for point, before, _ in extent)
        right = max(point[0] * scale + after for point, _, after in extent)
        if right - left <= room + _MARGIN:
            break
        scale *= 0.94
    shift = (svg.WIDTH - left - right) / 2

    def place(point: Point) -> Point:
        return point[0] * scale + shift, (top - point[1]) * scale + _MARGIN

    return scale, place, tall * scale + 2 * _MARGIN


def _finite(*points: Point) -> bool:
    return sum(map(abs, chain(*points))) < 1e100


def _corners(shape: Shape) -> tuple[Point, ...]:
    if shape.radius is None:
        return shape.points
    x, y = shape.points[0]
    return (x - shape.radius, y - shape.radius), (x + shape.radius, y + shape.radius)


def _shape(shape: Shape, scale: float, place: Place) -> str:
    points = list(map(place, shape.points))
    if shape.radius is None:
        path = svg.outline(points, closed=shape.closed)
    else:
        path = svg.ring(*points[0], max(abs(shape.radius) * scale, 0.1))
    if shape.pen in _LINES:
        return svg.stroke(path, *_LINES[shape.pen])
    if shape.pen == "break":
        edges = svg.outline(points[: len(points) // 2]) + svg.outline(points[len(points) // 2 :])
        return svg.fill(path, _FILLS["void"]) + svg.stroke(edges, svg.TEXT, 0.8)
    if shape.closed:
        lines = hatch_lines(points, shape.hatch, _HATCH_PITCH) if shape.hatch else ()
        hatching = svg.stroke("".join(map(svg.outline, lines)), svg.SOFT_TEXT, 0.5)
        return svg.fill(path, _FILLS[shape.pen]) + hatching + svg.stroke(path, svg.TEXT, 1.1)
    colours = {"accent": svg.SERIES[0], "good": svg.SERIES[2], "bad": svg.SERIES[1]}
    return svg.stroke(path, colours.get(shape.pen, svg.TEXT), 2)


def _dimension_line(dimension: Dimension) -> tuple[Point, Point]:
    (x1, y1), (x2, y2) = dimension.start, dimension.end
    share = dimension.offset / math.hypot(x2 - x1, y2 - y1)
    dx, dy = (y1 - y2) * share, (x2 - x1) * share
    return (x1 + dx, y1 + dy), (x2 + dx, y2 + dy)


def _dimension(dimension: Dimension, place: Place, units: Units) -> str:
    start, end = (place(point) for point in _dimension_line(dimension))
    origin = place(dimension.start)
    length = math.dist(start, end)
    angle = math.atan2(end[1] - start[1], end[0] - start[0])
    lines = svg.outline((origin, start, end, place(dimension.end)))
    arrows = ""
    for (x, y), direction in ((start, 1), (end, -1)):
        reach = 7 * direction * (1 if length > 20 else -1)  # a short dimension has its arrows outside
        barbs = [(x + reach * math.cos(angle + side), y + reach * math.sin(angle + side)) for side in (-0.3, 0.3)]
        arrows += svg.outline([(x, y), *barbs], closed=True)

    # Lettering reads from the bottom or the right, on the side away from the part.
    turn = (math.degrees(angle) + 90.01) % 180 - 90.01
    up = math.sin(math.radians(turn)), -math.cos(math.radians(turn))
    away = (start[0] - origin[0]) * up[0] + (start[1] - origin[1]) * up[1]
    lift = 5 if away >= -0.01 else -16
    x, y = (start[0] + end[0]) / 2 + lift * up[0], (start[1] + end[1]) / 2 + lift * up[1]
    words = svg.lettering(x, y, text(dimension.text, units), turn=turn)
    return svg.stroke(lines, svg.SOFT_TEXT, 0.8) + svg.fill(arrows, svg.SOFT_TEXT) + words
