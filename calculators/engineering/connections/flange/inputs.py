"""A rigid flange coupling's inputs, and the checks that reject impossible geometry."""

import math
from dataclasses import dataclass
from enum import StrEnum

from ...worksheet.errors import InputError
from ...worksheet.guards import AtLeastOne, Guarded
from ...worksheet.kinds import Kind, q
from ...worksheet.status import within
from ..key.joint import crown_height
from ..materials import DEFAULT_SAFETY_FACTOR

DEFAULT_SLIP_MARGIN = 1.5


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
