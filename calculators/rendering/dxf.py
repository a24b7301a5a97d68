"""A Drawing as a DXF file: millimetres, full size, with a layer for each kind of line."""

import io
import math
import textwrap
from typing import TYPE_CHECKING

from ..engineering.worksheet.graphics import BROKEN_NOTE, Dimension, Drawing, Point, Shape, arc
from ..engineering.worksheet.kinds import MM
from ..quantities import Units
from .drawings import visible_strips
from .figures import text

if TYPE_CHECKING:
    from ezdxf.layouts.layout import Modelspace

# Each layer's colour index and line type.
_LAYERS = {
    "PARTS": (7, "Continuous"),
    "ELEMENT": (150, "Continuous"),
    "THIN": (8, "Continuous"),
    "HATCH": (8, "Continuous"),
    "CENTRE": (1, "CENTER"),
    "DIMENSIONS": (3, "Continuous"),
    "TEXT": (7, "Continuous"),
}
_PEN_LAYERS = {"accent": "ELEMENT", "centre": "CENTRE", "thin": "THIN", "hidden": "THIN"}
_AREAS = ("part", "mating", "accent", "void", "good", "bad")
_STYLE = "COUPLING"


def drawing_dxf(drawing: Drawing, subject: str) -> bytes:
    """A span that the page shows broken has its true length here."""
    # Slow to import, and seldom needed.
    from ezdxf.enums import InsertUnits, TextEntityAlignment
    from ezdxf.filemanagement import new

    def place(point: Point) -> Point:
        x, y = point
        return (x + math.copysign(drawing.shortened / 2, x)) / MM, y / MM

    shapes = [shape for shape in drawing.shapes if shape.pen != "break"]
    xs, ys = zip(*(point for shape in shapes for point in shape.points), strict=True)
    letter = max((max(ys) - min(ys)) / 22, (max(xs) - min(xs)) / 52) / MM
    document = new("R2010", setup=["linetypes"], units=InsertUnits.Millimeters.value)
    document.header["$LTSCALE"] = letter
    for name, (colour, line_type) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=line_type)
    sizes = {"dimtxt": letter, "dimasz": letter, "dimgap": letter / 3, "dimexe": letter / 2, "dimexo": letter / 4}
    document.dimstyles.new(_STYLE, dxfattribs={**sizes, "dimtad": 0, "dimdec": 2, "dimzin": 8, "dimdsep": ord(".")})
    space = document.modelspace()

    outlines = [[place(point) for point in shape.points] for shape in shapes]
    for index, (shape, points) in enumerate(zip(shapes, outlines, strict=True)):
        _add_shape(space, shape, points)
        if shape.hatch:
            above = zip(shapes[index + 1 :], outlines[index + 1 :], strict=True)
            covers = [_polygon(it, at) for it, at in above if it.closed and it.pen in _AREAS]
            _add_hatch(space, points, covers, shape.hatch, letter * 0.7)
    for dimension in drawing.dimensions:
        _add_dimension(space, dimension, place(dimension.start), place(dimension.end), letter)
    alignments = {"start": "MIDDLE_LEFT", "middle": "MIDDLE_CENTER", "end": "MIDDLE_RIGHT"}
    for label in drawing.labels:
        entity = space.add_text(_plain(label.text), height=letter, dxfattribs={"layer": "TEXT"})
        entity.set_placement(place(label.at), align=TextEntityAlignment[alignments[label.anchor]])

    left, bottom = place((min(xs), min([*ys, *(label.at[1] for label in drawing.labels)])))
    caption = _plain(drawing.caption.replace(BROKEN_NOTE, ""))
    notes = [_plain(subject), *textwrap.wrap(f"Millimetres, full size. {caption} Not for manufacture.", 60)]
    for row, words in enumerate(notes):
        at = left, bottom - letter * (5 + 1.7 * row)
        space.add_text(words, height=letter, dxfattribs={"layer": "TEXT"}).set_placement(at)
    right = place((max(xs), 0.0))[0]
    document.set_modelspace_vport(max(right - left, -4 * bottom), ((left + right) / 2, 0.0))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _plain(words: str) -> str:
    """On one line, and without the %% that begins a DXF control code."""
    return " ".join(text(words, Units.SI).split()).replace("%%", "% %")


def _add_shape(space: "Modelspace", shape: Shape, points: list[Point]) -> None:
    layer = {"layer": _PEN_LAYERS.get(shape.pen, "PARTS")}
    if shape.radius is None:
        space.add_lwpolyline(points, close=shape.closed, dxfattribs=layer)
    else:
        space.add_circle(points[0], shape.radius / MM, dxfattribs=layer)


def _polygon(shape: Shape, points: list[Point]) -> list[Point]:
    if shape.radius is None:
        return points
    return [(points[0][0] + x, points[0][1] + y) for x, y in arc(shape.radius / MM, 0.0, math.tau)[:-1:5]]


def _add_hatch(space: "Modelspace", points: list[Point], covers: list[list[Point]], lean: int, pitch: float) -> None:
    """CAD does not paint one part over another, so the keys and bolts that lie on this one are left out as islands."""
    hatch = space.add_hatch(dxfattribs={"layer": "HATCH"})
    hatch.set_pattern_fill("ANSI31", color=256, scale=pitch / 3.175, angle=0 if lean > 0 else 90)
    for piece in visible_strips(points, covers):
        hatch.paths.add_polyline_path(piece)


def _add_dimension(space: "Modelspace", dimension: Dimension, start: Point, end: Point, letter: float) -> None:
    """The figure is the measured one, so it follows the geometry if that is edited."""
    words = ("%%c<>" if dimension.text.startswith("Ø") else "<>") + (" max" if dimension.text.endswith("max") else "")
    entity = space.add_aligned_dim(start, end, dimension.offset / MM, words, _STYLE, dxfattribs={"layer": "DIMENSIONS"})
    # The figure stands on the side of its line that is away from the part.
    (x1, y1), (x2, y2) = start, end
    share = (dimension.offset / MM + math.copysign(letter, dimension.offset)) / math.dist(start, end)
    entity.set_location(((x1 + x2) / 2 + (y1 - y2) * share, (y1 + y2) / 2 + (x2 - x1) * share))
    entity.render()
