"""The dimensioned section of one size on its shafts. Only what the catalogue gives is dimensioned."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...catalogue.series import Coupling, Series
from ...catalogue.sizes import SupplyOption
from ...catalogue.tables import Tables
from ...connections.key.stresses import KeySection
from ...worksheet.graphics import BROKEN_NOTE, Dimension, Drawing, Label, Shape, line
from ...worksheet.kinds import Kind, q
from ...worksheet.status import within
from .body import Body, body_of, hubs_alike
from .shafts import Shaft, bush_shapes, fastening_shapes, shaft_shape

TITLE = "Section of the coupling"
_SIDES = ("driver", "driven")
# In dots of the finished picture, so that the lettering has the same room at any size.
_TALLEST, _WIDEST, _STUB, _ROW = 168, 315, 30, 21


def coupling_section(series: Series, size: Coupling, shafts: Mapping[str, Shaft | float], tables: Tables) -> Drawing:
    """`size` is as supplied. `shafts` are by side, "driver" or "driven"; a side without one shows the largest bore."""
    body = body_of(series, size)
    given = {side: it if isinstance(it, Shaft) else Shaft(it) for side, it in shafts.items()}
    half_height = max([body.radius, *(shaft.diameter / 2 for shaft in given.values())])
    dot = max(2 * half_height / _TALLEST, body.length / _WIDEST)
    bores, fittings, labels = [], list[Shape](), []
    dimensions = list(_catalogue_dimensions(body, size, half_height, dot))
    for side, sign, end in zip(_SIDES, (-1, 1), body.ends, strict=True):
        shaft, tip, shapes = given.get(side), end + _STUB * dot, []
        seated = shaft if shaft and within(shaft.diameter, 2 * _room(body, size)) else None
        bores.append(seated.diameter / 2 if seated else body.largest_bore)
        if SupplyOption.TAPER_BUSH in size.options:
            shapes += bush_shapes(bores[-1], body, end)
        if seated:
            key = None if series.clamp_hubs else seated.key(tables)
            shapes += [shaft_shape(bores[-1], body.face, tip), *fastening_shapes(seated, key, body, end)]
            words = _held_by(seated, key)
        elif shaft:
            shapes.append(shaft_shape(shaft.diameter / 2, end + 5 * dot, tip, "bad"))
            words = "too large"
        else:
            shapes += [line((x, -bores[-1]), (x, bores[-1]), "outline") for x in (body.face, end)]
            words = "shaft not given" if given else ""
        fittings += [replace(shape, points=tuple((sign * x, y) for x, y in shape.points)) for shape in shapes]
        if shaft:
            dimensions.append(_diameter(sign * tip, shaft.diameter, sign * 12 * dot))
        elif size.max_bore == 2 * body.largest_bore and (given or side == "driver"):
            dimensions.append(_diameter(sign * end, size.max_bore, sign * (_STUB + 12) * dot, " max"))
        if given:
            name = side.title() + (" (assumed)" if shaft and shaft.assumed else "")
            at = sign * max(10 * dot, min(body.face, 30 * dot)), -half_height - 44 * dot
            labels.append(Label(at, f"{name}, {words}" if words else name, "start" if sign > 0 else "end"))
    if size.outer_diameter:
        beyond = body.ends[1] - body.face + (_STUB + 12 + 26) * dot
        dimensions.append(_diameter(body.face, size.outer_diameter, beyond))
    reach = (_STUB + 6) * dot
    axis = line((-body.ends[0] - reach, 0.0), (body.ends[1] + reach, 0.0), "centre")
    drawn = (*body.shapes((bores[0], bores[1])), *fittings, axis)
    height = (2 * half_height / dot) + 2 * _ROW + (44 if given else 14)
    caption = _caption(body, size)
    return Drawing(TITLE, drawn, tuple(dimensions), tuple(labels), caption, body.shortened, height)


def _room(body: Body, size: Coupling) -> float:
    return body.largest_bore if size.max_bore else body.boss


def _held_by(shaft: Shaft, key: KeySection | None) -> str:
    if not shaft.fastening.is_keyed:
        return shaft.fastening.label.lower()
    return f"{'2 keys' if shaft.fastening.keys == 2 else 'key'} {key.name}" if key else ""


def _diameter(x: float, diameter: float, to_the_right: float, suffix: str = "") -> Dimension:
    text = f"Ø {q(diameter, Kind.LENGTH)}{suffix}"
    return Dimension((x, -diameter / 2), (x, diameter / 2), text, -to_the_right)


def _catalogue_dimensions(body: Body, size: Coupling, half_height: float, dot: float) -> Iterator[Dimension]:
    """The gap and overall length above, and the hubs below."""
    (left, right), face, boss = body.ends, body.face, body.boss
    clear = half_height - boss
    if size.gap:
        yield Dimension((-face, boss), (face, boss), q(size.gap, Kind.LENGTH), clear + 0.6 * _ROW * dot)
    if size.overall_length and body.to_length:
        rows = 1.7 if size.gap else 0.6
        yield Dimension((-left, boss), (right, boss), q(size.overall_length, Kind.LENGTH), clear + rows * _ROW * dot)
    if size.hub_length:
        text, below = q(size.hub_length, Kind.LENGTH), -clear - 12 * dot
        yield Dimension((-left, -boss), (-face, -boss), text, below)
        if hubs_alike(body) and left + face > 75 * dot:  # closer together, the two figures would touch
            yield Dimension((face, -boss), (right, -boss), text, below)


def _caption(body: Body, size: Coupling) -> str:
    figures = {
        "diameter": size.outer_diameter,
        "overall length": size.overall_length,
        "hub length": size.hub_length,
        "gap": size.gap,
    }
    sentences = ["Dimensioned sizes are to scale; the rest is schematic."]
    if missing := [name for name, figure in figures.items() if figure is None]:
        sentences.append(f"Not published for this build: {', '.join(missing)}.")
    if size.overall_length and not body.to_length:
        sentences.append(f"The overall length, {q(size.overall_length, Kind.LENGTH)}, is not to scale.")
    doubted = {"outer_diameter", "overall_length", "hub_length", "gap"} & {name for name, _ in size.doubts}
    if doubted:
        sentences.append(f"Derived or doubtful: {', '.join(sorted(name.replace('_', ' ') for name in doubted))}.")
    if body.shortened:
        sentences.append(BROKEN_NOTE)
    return " ".join(sentences)
