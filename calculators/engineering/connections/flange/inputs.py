"""A rigid flange coupling as typed or as a row of PAES 318 Table 5, and the shapes that cannot be made."""

import math
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from ...catalogue.tables import StandardRow, Tables
from ...worksheet.errors import AtLeastOne, Guarded, InputError
from ...worksheet.kinds import MM, Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from ..key.joint import crown_height
from ..materials import DEFAULT_SAFETY_FACTOR

DEFAULT_SLIP_MARGIN = 1.5


TABLE_5 = "paes318-table05-flange-coupling"


class Joint(StrEnum):
    FITTED = "fitted"
    FRICTION = "friction"


@dataclass(frozen=True, slots=True)
class Flange(Guarded):
    """Each part is rated as far as its figures are given. `paes_size` names a row of Table 5, which fills blanks."""

    torque: float | None = None
    power: float | None = None
    speed: float | None = None
    service_factor: float | None = None
    paes_size: str = ""

    joint: Joint = Joint.FITTED
    bolts: int | None = None
    bolt_circle: float | None = None
    bolt_diameter: float | None = None
    allowable_shear: float | None = None
    allowable_bearing: float | None = None
    friction: float | None = None
    preload: float | None = None
    friction_diameter: float | None = None
    slip_margin: AtLeastOne = DEFAULT_SLIP_MARGIN
    stress_area: float | None = None
    allowable_tension: float | None = None

    flange_diameter: float | None = None
    flange_thickness: float | None = None
    hub_diameter: float | None = None
    hub_length: float | None = None
    flange_allowable_shear: float | None = None

    shaft_diameter: float | None = None
    shaft_allowable_shear: float | None = None

    key_length: float | None = None
    key_width: float | None = None
    key_height: float | None = None
    key_allowable_shear: float | None = None
    key_allowable_pressure: float | None = None

    flange_material: str = ""
    shaft_material: str = ""
    key_material: str = ""
    safety_factor: AtLeastOne = DEFAULT_SAFETY_FACTOR

    inner_bolts: int | None = None  # of the same size and material as the outer ones
    inner_bolt_circle: float | None = None

    @property
    def stagger(self) -> float:
        """The turn of the inner circle that puts its bolts furthest from the outer ones."""
        return math.pi / math.lcm(self.bolts or 1, self.inner_bolts or 1)

    @property
    def inner_spacing(self) -> float | None:
        """From an inner bolt's centre to the nearest on either circle."""
        if not (self.inner_bolts and (inner := self.inner_bolt_circle) and (outer := self.bolt_circle)):
            return None
        across = math.hypot(outer - inner * math.cos(self.stagger), inner * math.sin(self.stagger)) / 2
        return min(inner * math.sin(math.pi / self.inner_bolts), across)

    @property
    def bolt_spacing(self) -> float | None:
        """In a straight line from one centre to the next."""
        return self.bolt_circle * math.sin(math.pi / self.bolts) if self.bolts and self.bolt_circle else None


def _length(value: float) -> str:
    return q(value, Kind.LENGTH)


def refuse_impossible(flange: Flange) -> None:
    _refuse_rings(flange)
    _refuse_bolts(flange)
    _refuse_inner_circle(flange)
    _refuse_key(flange)
    if flange.hub_length:
        for field, length in (("flange_thickness", flange.flange_thickness), ("key_length", flange.key_length)):
            if length and not within(length, flange.hub_length):
                raise InputError(field, f"This is more than the hub's whole length, {_length(flange.hub_length)}.")


def _refuse_rings(flange: Flange) -> None:
    """From the inside outwards, with the bolt holes clear of their neighbours."""
    hole, circle = flange.bolt_diameter or 0.0, flange.bolt_circle
    inner = None
    for field, name, diameter in (
        ("shaft_diameter", "shaft", flange.shaft_diameter),
        ("hub_diameter", "hub", flange.hub_diameter),
    ):
        if diameter is None:
            continue
        if inner and within(diameter, inner):
            raise InputError(field, f"The hub must be larger than the shaft, {_length(inner)}.")
        if circle and within(circle, diameter + hole):
            raise InputError(
                "bolt_circle", f"The bolts cut into the {name}. The circle must be over {_length(diameter + hole)}."
            )
        inner = diameter
    if (outer := flange.flange_diameter) and inner and within(outer, inner):
        raise InputError("flange_diameter", f"The flange must be larger than the hub or shaft, {_length(inner)}.")
    if outer and circle and within(outer, circle + hole):
        raise InputError(
            "flange_diameter", f"The bolt holes break through the rim. It must be over {_length(circle + hole)}."
        )
    if (face := flange.friction_diameter) and outer and within(outer, face):
        raise InputError("friction_diameter", f"This must lie inside the flange, {_length(outer)}.")
    if face and flange.shaft_diameter and within(face, flange.shaft_diameter):
        raise InputError("friction_diameter", f"This must lie outside the shaft, {_length(flange.shaft_diameter)}.")


def _refuse_bolts(flange: Flange) -> None:
    if flange.bolts == 1:
        raise InputError("bolts", "One bolt is a pivot, and cannot carry a pure torque. Use at least two.")
    if not (diameter := flange.bolt_diameter):
        return
    if (spacing := flange.bolt_spacing) and within(spacing, diameter):
        raise InputError(
            "bolts",
            f"The bolts overlap: they are {_length(diameter)} across and their centres are {_length(spacing)} apart. "
            "Use fewer or thinner bolts, or a larger circle.",
        )
    if flange.bolt_circle and within(flange.bolt_circle, diameter):
        raise InputError("bolt_diameter", "The bolts overlap: they must be thinner than their circle.")
    shank = math.pi * diameter**2 / 4
    if flange.stress_area and not within(flange.stress_area, shank):
        raise InputError("stress_area", f"This is more than the bolt's whole section, {q(shank, Kind.AREA)}.")


def _refuse_inner_circle(flange: Flange) -> None:
    circle, hole = flange.inner_bolt_circle, flange.bolt_diameter or 0.0
    if not (circle or flange.inner_bolts):
        return
    if not (circle and flange.inner_bolts and flange.bolt_circle):
        blank = "inner_bolt_circle" if not circle else "bolt_circle" if flange.inner_bolts else "inner_bolts"
        raise InputError(blank, "This is needed for bolts on two circles.")
    if flange.inner_bolts == 1:
        raise InputError("inner_bolts", "One bolt would put the pattern off centre. Use at least two.")
    if within(flange.bolt_circle, circle):
        raise InputError("inner_bolt_circle", f"This must be inside the bolt circle, {_length(flange.bolt_circle)}.")
    if (core := flange.hub_diameter or flange.shaft_diameter) and within(circle, core + hole):
        raise InputError(
            "inner_bolt_circle", f"The bolts cut into the hub or shaft. The circle must be over {_length(core + hole)}."
        )
    if (spacing := flange.inner_spacing) and within(spacing, hole):
        raise InputError(
            "inner_bolts",
            f"The bolts overlap: they are {_length(hole)} across and, even staggered, the nearest centres are "
            f"{_length(spacing)} apart. Use fewer or thinner bolts, or move a circle.",
        )


def _refuse_key(flange: Flange) -> None:
    shaft, width, height = flange.shaft_diameter, flange.key_width, flange.key_height
    if not (shaft and width and height):
        return
    for field, size in (("key_width", width), ("key_height", height)):
        if within(shaft, size):
            raise InputError(field, f"The key must be smaller than the shaft, {_length(shaft)}.")
    if within(shaft / 2, crown_height(shaft, width) + height / 2):
        raise InputError("key_height", "The keyway would reach the centre of the shaft.")
    least = math.hypot(shaft + height, width)  # across the keyway's corners
    if flange.hub_diameter and within(flange.hub_diameter, least):
        raise InputError("hub_diameter", f"The keyway breaks through the hub. It must be over {_length(least)}.")


# Starting from a row of PAES 318 Table 5. Only the columns that are named in words are read.


def size_of(row: StandardRow) -> str:
    """What `Flange.paes_size` calls the row."""
    return row.text("shaft_mm")


def sizes_in(row: StandardRow) -> dict[str, float]:
    """The shaft and bolts, by field."""
    return {
        "shaft_diameter": row.number("shaft_mm", MM),
        "bolts": int(row.number("bolts")),
        "bolt_circle": row.number("bolt_circle_mm", MM),
        "bolt_diameter": row.number("bolt_size_mm", MM),
    }


def fill_from_row(sheet: Sheet, flange: Flange, tables: Tables) -> tuple[Flange, dict[str, str]]:
    """The flange with its blanks filled, and the source of each field that was filled."""
    table = tables.standards[TABLE_5]
    row = next((each for each in table if size_of(each) == flange.paes_size), None)
    if row is None:
        raise InputError("paes_size", "Table 5 has no such row.")
    figures: dict[str, Any] = sizes_in(row)
    bore = figures["shaft_diameter"]
    shaft = flange.shaft_diameter or bore
    if shaft > bore and not _same(shaft, bore):
        raise InputError("shaft_diameter", f"This row of Table 5 is for a shaft of {q(bore, Kind.LENGTH)} at most.")
    replaced = [
        name.replace("_", " ")
        for name in ("bolts", "bolt_circle", "bolt_diameter")
        if (typed := getattr(flange, name)) and not _same(typed, figures[name])
    ]
    if flange.inner_bolts:
        replaced.append("inner bolts")
    if replaced:
        sheet.note(f"This is no longer the coupling of Table 5. You changed: {', '.join(replaced)}.", warning=True)
    if flange.key_width is None and flange.key_height is None:
        if _same(shaft, bore):
            figures["key_width"] = row.number("keyway_width_mm", MM)
            figures["key_height"] = 2 * row.number("keyway_depth_mm", MM)
        else:
            sheet.note(f"The keyway of Table 5 is for a shaft of {q(bore, Kind.LENGTH)}, so it is not used here.")
    filled = {name: figure for name, figure in figures.items() if _same(getattr(flange, name) or figure, figure)}
    sources = dict.fromkeys(filled, "PAES 318 clause 4.3, Table 5")
    if "key_height" in sources:
        sources["key_height"] = "Twice the keyway depth in PAES 318 Table 5"
    sheet.cite(table.citation)
    sheet.note(
        "Table 5 gives no torque rating or material, and the drawing that defines its dimension letters is not "
        "available. Take the flange, hub and key length from the part or its maker."
    )
    if flange.flange_diameter or flange.flange_thickness or flange.hub_diameter or flange.hub_length:
        sheet.note("The flange and hub sizes are as typed, not from Table 5. Confirm them for this row.", warning=True)
    return replace(flange, **filled), sources


def _same(typed: float, tabulated: float) -> bool:
    """Allowing for a figure that was rounded when written in inches."""
    return math.isclose(typed, tabulated, rel_tol=1e-4)
