"""A keyed joint as typed, the key section that it comes to, and its drawings to scale."""

import math
from dataclasses import dataclass
from enum import StrEnum

from ...catalogue.tables import Tables
from ...worksheet.errors import AtLeastOne, Guarded, InputError
from ...worksheet.graphics import (
    ORIGIN,
    UP,
    Dimension,
    Drawing,
    Label,
    Point,
    Shape,
    arc,
    centre_lines,
    circle,
    diameter_below,
    line,
    rectangle,
    rotated,
)
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from ..materials import DEFAULT_SAFETY_FACTOR
from .stresses import STANDARD_NAMES, KeySection, KeyStandard, key_section, likely_standard, shaft_range

DEFAULT_STRESS_CONCENTRATION = 3.0  # the top of the usual range, 2–3


class Ends(StrEnum):
    SQUARE = "square"
    ROUND = "round"
    ONE_ROUND = "one-round"


# The length that carries nothing, in key widths.
END_LOSS = {Ends.SQUARE: 0.0, Ends.ROUND: 1.0, Ends.ONE_ROUND: 0.5}


class Duty(StrEnum):
    STEADY = "steady"
    HEAVY = "heavy"
    REVERSING = "reversing"


@dataclass(frozen=True, slots=True)
class KeyJoint(Guarded):
    shaft_diameter: float
    torque: float | None = None
    power: float | None = None
    speed: float | None = None
    service_factor: float = 1.0
    duty: Duty = Duty.STEADY
    length: float | None = None  # overall, with any round ends
    ends: Ends = Ends.SQUARE
    keys: int = 1
    standard: KeyStandard | None = None  # None goes by the shaft diameter
    width: float | None = None
    height: float | None = None
    allowable_shear: float | None = None
    allowable_pressure: float | None = None
    key_material: str | None = None
    shaft_material: str | None = None
    hub_material: str | None = None
    safety_factor: AtLeastOne | None = None
    stress_concentration: AtLeastOne = DEFAULT_STRESS_CONCENTRATION

    @property
    def yield_safety(self) -> float:
        return self.safety_factor or DEFAULT_SAFETY_FACTOR


def crown_height(diameter: float, width: float) -> float:
    """How far the shaft's crown stood above the edges of a keyway."""
    return (diameter - math.sqrt(diameter**2 - width**2)) / 2


def choose_section(sheet: Sheet, joint: KeyJoint, tables: Tables) -> KeySection:
    """The standard's section, unless a typed width or height differs from it."""
    standard = joint.standard or likely_standard(joint.shaft_diameter)
    listed = key_section(joint.shaft_diameter, standard, tables)
    if joint.width and joint.height:
        width, height = joint.width, joint.height
    elif listed is None:
        over, up_to = (q(limit, Kind.LENGTH) for limit in shaft_range(standard, tables))
        covered = f"{STANDARD_NAMES[standard]} has keys for shafts over {over} up to {up_to}."
        raise InputError("shaft_diameter", f"{covered} For this shaft, type the key's width and height.")
    else:
        width, height = joint.width or listed.width, joint.height or listed.height
        if joint.width or joint.height:
            blank = "height" if joint.width else "width"
            sheet.note(f"The key's {blank} is blank, so that of the standard {listed.name} key is taken.", warning=True)
        if joint.standard is None and standard is KeyStandard.INCH:
            sheet.note("The shaft is an inch size, so the key is to ANSI B17.1. Choose the standard to change that.")
    if listed and math.isclose(width, listed.width, rel_tol=1e-6) and math.isclose(height, listed.height, rel_tol=1e-6):
        return listed
    _refuse_misfit(joint, width, height)
    usual = f" The {STANDARD_NAMES[standard]} key for this shaft is {listed.name}." if listed else ""
    sheet.note(f"The typed key is taken to sit half in the shaft and half in the hub.{usual}")
    if not within(width, joint.shaft_diameter / 2):
        sheet.note("A keyway wider than half the diameter weakens the shaft more than is allowed for.", warning=True)
    name = f"{q(width, Kind.LENGTH)} × {q(height, Kind.LENGTH)}"
    source = "Typed" if joint.width and joint.height else "One side typed, the other from the standard"
    citation = listed.citation if listed and not (joint.width and joint.height) else ""
    return KeySection(width, height, name, source, citation, height / 2, height / 2, depths_at_side=True)


def _refuse_misfit(joint: KeyJoint, width: float, height: float) -> None:
    diameter = joint.shaft_diameter
    if within(diameter, width):
        raise InputError("width", f"The key must be narrower than the shaft, which is {q(diameter, Kind.LENGTH)}.")
    if within(diameter / 2, crown_height(diameter, width) + height / 2):
        raise InputError("height" if joint.height else "width", "The keyway would reach the centre of the shaft.")


def cross_section(joint: KeyJoint, section: KeySection, shaft_depth: float, hub_depth: float) -> Drawing:
    diameter, half = joint.shaft_diameter, section.width / 2
    radius = diameter / 2
    datum = radius - (crown_height(diameter, section.width) if section.depths_at_side else 0.0)
    floor, roof = datum - shaft_depth, datum + hub_depth
    top = floor + section.height
    hub = max(1.5 * radius, 1.12 * math.hypot(half, roof))
    shapes = [circle(ORIGIN, hub, "mating"), circle(ORIGIN, radius, "part")]
    for angle in (0.0, math.pi)[: joint.keys]:
        for box in (rectangle(-half, floor, half, roof, "void"), rectangle(-half, floor, half, top, "accent")):
            shapes.append(Shape(rotated(box.points, angle), box.pen))
    dimensions = (
        diameter_below(diameter, f"Ø {q(diameter, Kind.LENGTH)}", 1.18 * hub),
        Dimension((-half, top), (half, top), q(section.width, Kind.LENGTH), 1.15 * hub - top),
        Dimension((half, floor), (half, top), q(section.height, Kind.LENGTH), half - 1.1 * hub),
    )
    origin = "the keyway's edge" if section.depths_at_side else "the shaft's crown"
    caption = (
        f"To scale, but for the hub's outside. The keyway is {q(shaft_depth, Kind.LENGTH)} deep in the shaft and "
        f"{q(hub_depth, Kind.LENGTH)} in the hub, from {origin}."
    )
    labels = (Label((-radius / 2, -radius / 5), "Shaft"), Label((-(radius + hub) / 2, -radius / 5), "Hub"))
    return Drawing("Cross-section", (*shapes, *centre_lines(hub)), dimensions, labels, caption)


def plan_view(section: KeySection, ends: Ends, length: float) -> Drawing:
    half = section.width / 2
    left = half if ends is Ends.ROUND else 0.0
    right = length - (0.0 if ends is Ends.SQUARE else half)
    outline = (*_end(right, half, -UP, ends is not Ends.SQUARE), *_end(left, half, UP, ends is Ends.ROUND))
    shapes = [Shape(outline, "accent"), line((-half / 2, 0.0), (length + half / 2, 0.0), "centre")]
    gap = max(length, 4 * section.width) / 16
    dimensions = [Dimension((0.0, 0.0), (length, 0.0), q(length, Kind.LENGTH), -half - gap)]
    if END_LOSS[ends]:
        dimensions.append(Dimension((left, half), (right, half), f"{q(right - left, Kind.LENGTH)} effective", gap))
    return Drawing("The key from above", tuple(shapes), tuple(dimensions), caption="To scale.")


def _end(x: float, half: float, start: float, is_round: bool) -> tuple[Point, ...]:
    points = arc(half, start, start + math.pi)
    return tuple((x + dx, y) for dx, y in (points if is_round else (points[0], points[-1])))
