"""A schematic of the train: as a tree where that can be read, and otherwise wrapped into rows."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...worksheet.graphics import Drawing, Label, Point, Shape, circle, line, rectangle
from .model import Model

_WIDTH, _LINE_HEIGHT = 16, 1.7  # in the pitch of a full line's stations
_MOST_LANES, _LINES_PER_DRAWING = 5, 6
_KEY = (
    "Not to scale. A taller disc has more referred inertia, and a dot none. A line is a shaft, a bar a rigid joint, "
    "a coloured block a coupling, and two circles a gear mesh."
)


class _Sketch:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.shapes: list[Shape] = []
        self.discs: list[Shape] = []
        self.labels: list[Label] = []
        referred = model.inertias * np.array(model.layout.ratios) ** 2
        referred[np.isin(model.bodies, model.tree.held)] = 0
        self.sizes = (referred / referred.max()) ** 0.25

    def station(self, index: int, at: Point, size: float, letters: int = 0) -> None:
        (x, y), half = at, size * (0.12 + 0.38 * float(self.sizes[index]))
        disc = rectangle(x - 0.13 * size, y - half, x + 0.13 * size, y + half)
        if self.model.stations[index].fixed:
            self.discs += _wall(at, size)
        else:
            self.discs.append(disc if self.sizes[index] else circle(at, 0.07 * size, "void"))
        name = self.model.name(index) if letters > 5 else str(index + 1)
        name = name if len(name) <= max(letters, 5) else f"{name[: letters - 1].rstrip()}…"
        self.labels.append(Label((x, y - 0.5 * size - 0.32), name))

    def joint(self, index: int, start: Point, end: Point, size: float) -> None:
        station, (right, y) = self.model.stations[index], end
        left = start[0]
        if start[1] != y:
            left += 0.3 * (right - left)
            self.shapes.append(Shape((start, (left, start[1]), (left, y)), "outline", closed=False))
        middle, bar = (left + right) / 2, 0.07 * size
        if station.flexible:
            self.shapes.append(line((left, y), end, "outline"))
        else:
            self.shapes.append(rectangle(left, y - bar, right, y + bar, "mating"))
        if station.is_coupling:
            self.shapes.append(rectangle(middle - 2 * bar, y - 3 * bar, middle + 2 * bar, y + 3 * bar, "accent"))
        if self.model.layout.geared(index):
            self.shapes += [circle((middle, y + side * 2 * bar), 2 * bar, "mating") for side in (-1, 1)]

    def drawing(self, title: str, caption: str) -> Drawing:
        if caption and self.model.tree.held:
            caption += " A hatched wall is a fixed end."
        return Drawing(title, (*self.shapes, *self.discs), labels=tuple(self.labels), caption=caption)


def _wall(at: Point, size: float) -> list[Shape]:
    (x, y), half = at, 0.1 * size
    foot = y - 5 * half
    hatching = [line((x - half, foot + step * half), (x + half, foot + (step + 2) * half)) for step in range(9)]
    return [rectangle(x - half, foot, x + half, y + 5 * half, "void"), *hatching]


def sketches(model: Model) -> list[Drawing]:
    parents, order, _ = model.layout
    places, lane = {0: (0, 0)}, 0
    for previous, index in pairwise(order):
        lane += parents[index] != previous
        places[index] = (places[parents[index]][0] + 1, lane)
    depth = max(column for column, _ in places.values())
    if depth >= _WIDTH or lane >= _MOST_LANES:
        return list(_in_lines(model))

    sketch, pitch = _Sketch(model), _WIDTH / (depth + 1)
    size = min(pitch, 2.6, 9 / (lane + 1) - 0.8)
    points = {index: (column * pitch, -row * (size + 0.9)) for index, (column, row) in places.items()}
    for index in order:
        sketch.station(index, points[index], size, letters=int(pitch * 4))
        if index:
            sketch.joint(index, points[parents[index]], points[index], size)
    return [sketch.drawing("The train", _KEY)]


def _in_lines(model: Model) -> Iterator[Drawing]:
    """Each line and each branch begins with the number of the station that it hangs from."""
    parents, order, _ = model.layout
    sketch, title = _Sketch(model), "The train"
    sketch.station(0, (0, 0), 1)
    column = row = 0
    for previous, index in pairwise(order):
        starts = parents[index] != previous
        column += 3 if starts else 1
        if column >= _WIDTH:
            column, row, starts = 1, row + 1, True
        if row == _LINES_PER_DRAWING:
            yield sketch.drawing(title, "")
            sketch, title, row = _Sketch(model), "The train, continued", 0
        y = -row * _LINE_HEIGHT
        if starts:
            sketch.labels.append(Label((column - 1.1, y), f"({parents[index] + 1})", "end"))
        sketch.joint(index, (column - 1, y), (column, y), 1)
        sketch.station(index, (column, y), 1)
    # A short last drawing is kept to the scale of the others by a rule of full width.
    floor = -row * _LINE_HEIGHT - 1.3
    sketch.shapes.append(line((0, floor), (_WIDTH - 1, floor)))
    yield sketch.drawing(title, f"{_KEY} A number in brackets is the parent of the next station.")
