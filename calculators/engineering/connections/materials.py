"""Strength of shaft, hub and key materials, and the stresses that the weakest of them allows."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..catalogue.tables import Tables, derived
from ..worksheet.errors import InputError
from ..worksheet.formula import Formula
from ..worksheet.kinds import MM, MPA, Kind, q
from ..worksheet.sheet import Sheet
from ..worksheet.status import within
from .key.stresses import DEFAULT_ALLOWABLE_PRESSURE, DEFAULT_ALLOWABLE_SHEAR, DEFAULT_SOURCE

# With normalised C45 this gives about the default allowables.
DEFAULT_SAFETY_FACTOR = 2.0

ALLOWABLE_SHEAR = Formula("tau_allow = R_e / (2 * S)")
ALLOWABLE_PRESSURE = Formula("sigma_allow = R_e / S")
_TYPED = "Typed"


@dataclass(frozen=True, slots=True)
class Strength:
    """For ruling sizes over one limit, up to and including the other. None is no limit, or no yield point."""

    over: float | None
    up_to: float | None
    yield_strength: float | None
    tensile_strength: float
    basis: str

    def covers(self, size: float) -> bool:
        return (self.over is None or not within(size, self.over)) and (self.up_to is None or within(size, self.up_to))


@dataclass(frozen=True, slots=True)
class Material:
    key: str  # from the name, as in "c45-normalised"; links and saved inputs hold it
    name: str
    strengths: tuple[Strength, ...]
    citation: str

    def strength(self, size: float) -> Strength | None:
        """Thinner bar is no weaker, so the next thicker size stands in. None above the published sizes."""
        thick_enough = (each for each in self.strengths if each.up_to is None or within(size, each.up_to))
        return min(thick_enough, key=lambda each: each.over or 0.0, default=None)


@derived
def materials(tables: Tables) -> Mapping[str, Material]:
    table = tables.standards["materials"]
    by_name: dict[str, list[Strength]] = {}
    for row in table:
        name = ", ".join(filter(None, (row.text("material"), row.text("condition"))))
        sizes = row.optional("size_over_mm", MM), row.optional("size_up_to_mm", MM)
        strength = Strength(*sizes, row.optional("yield_mpa", MPA), row.number("tensile_mpa", MPA), row.text("basis"))
        by_name.setdefault(name, []).append(strength)
    keys = {name: "-".join(re.findall(r"\w+", name.lower())) for name in by_name}
    return {keys[name]: Material(keys[name], name, tuple(rows), table.citation) for name, rows in by_name.items()}


def find_material(key: str | None, tables: Tables, field: str = "") -> Material | None:
    """None for a blank key."""
    if key and key not in materials(tables):
        raise InputError(field, "This material is not in the table.")
    return materials(tables)[key] if key else None


@dataclass(frozen=True, slots=True)
class Part:
    name: str  # one lower-case word: "key", "shaft", "hub"
    material: Material | None  # None where it is not stated
    size: float  # the ruling size: a diameter or a thickness
    sheared: bool = True  # False for a part that only bears, so that shear can be checked without its strength

    @property
    def strength(self) -> Strength | None:
        return self.material.strength(self.size) if self.material else None

    @property
    def yield_strength(self) -> float | None:
        return strength.yield_strength if (strength := self.strength) else None

    @property
    def missing(self) -> str:
        """Why a stated material gives no yield strength; otherwise empty."""
        if self.material is None or self.yield_strength is not None:
            return ""
        if self.strength:
            return f"The {self.name} ({self.material.name}) has no yield point."
        size = q(self.size, Kind.LENGTH)
        return f"The table has no strength for the {self.name} ({self.material.name}) at a ruling size of {size}."


def joint_parts(
    key: Material | None, shaft: Material | None, hub: Material | None, key_height: float, diameter: float
) -> tuple[Part, ...]:
    """A keyed joint. The hub's wall is not known, so the shaft diameter stands for its ruling size."""
    return Part("key", key, key_height), Part("shaft", shaft, diameter, False), Part("hub", hub, diameter, False)


def weakest(parts: Sequence[Part]) -> Part | None:
    """Of the parts whose yield strength is known."""
    known = [part for part in parts if part.yield_strength is not None]
    return min(known, key=lambda part: part.yield_strength or 0.0, default=None)


@dataclass(frozen=True, slots=True)
class Allowable:
    """Where a strength is `missing`, `at_most` is only an upper bound: a check then fails or is unchecked."""

    at_most: float
    source: str
    missing: str = ""
    from_yield: bool = False
    lowered: bool = False  # a default, cut in proportion to a safety factor above the usual one

    @property
    def uses_safety_factor(self) -> bool:
        return self.from_yield or self.lowered

    @property
    def value(self) -> float | None:
        return None if self.missing else self.at_most

    def limit(self, stress: float) -> float | None:
        """The limit to give `Sheet.check`, which makes None unchecked."""
        return None if self.missing and within(stress, self.at_most) else self.at_most


@dataclass(frozen=True, slots=True)
class Allowables:
    shear: Allowable
    pressure: Allowable
    parts: tuple[Part, ...]
    safety_factor: float


def allowables(
    parts: Sequence[Part],
    safety_factor: float = DEFAULT_SAFETY_FACTOR,
    *,
    shear: float | None = None,
    pressure: float | None = None,
) -> Allowables:
    """A typed `shear` or `pressure` wins. A part of unstated material holds the others to the defaults."""
    sheared = [part for part in parts if part.sheared]
    return Allowables(
        _allowable(shear, DEFAULT_ALLOWABLE_SHEAR, ALLOWABLE_SHEAR, parts, sheared, safety_factor),
        _allowable(pressure, DEFAULT_ALLOWABLE_PRESSURE, ALLOWABLE_PRESSURE, parts, parts, safety_factor),
        tuple(parts),
        safety_factor,
    )


def _allowable(
    typed: float | None, default: float, formula: Formula, parts: Sequence[Part], needed: Sequence[Part], factor: float
) -> Allowable:
    if typed is not None:
        return Allowable(typed, _TYPED)
    missing = " ".join(part.missing for part in needed if part.missing)
    part = weakest(parts)
    if part is None or part.yield_strength is None:
        return Allowable(default, DEFAULT_SOURCE, missing)
    value = formula(R_e=part.yield_strength, S=factor)
    unstated = " and ".join(each.name for each in parts if each.material is None)
    lowered = factor > DEFAULT_SAFETY_FACTOR
    ceiling = default * DEFAULT_SAFETY_FACTOR / factor if lowered else default
    if unstated and value > ceiling:
        source = f"{DEFAULT_SOURCE}, as no material is stated for the {unstated}"
        if lowered:
            source += f"; times {DEFAULT_SAFETY_FACTOR:g}/{factor:g} for the higher safety factor"
        return Allowable(ceiling, source, missing, lowered=lowered)
    return Allowable(value, f"From the {part.name}, the weakest part of known strength", missing, from_yield=True)


def show_yield_strength(sheet: Sheet, parts: Sequence[Part]) -> float | None:
    """Each known yield strength, and the least of them as `R_e`."""
    symbols = []
    for part in parts:
        if part.material and (strength := part.strength) and strength.yield_strength is not None:
            source = f"{part.material.name}, at a ruling size of {q(part.size, Kind.LENGTH)} ({strength.basis})"
            symbols.append(f"R_{part.name}")
            label = f"Yield strength of the {part.name}"
            sheet.given(symbols[-1], label, strength.yield_strength, Kind.STRESS, source=source)
            sheet.cite(part.material.citation)
            _note_doubts(sheet, part)
    if not symbols:
        return None
    least = symbols[0] if len(symbols) == 1 else f"min({', '.join(symbols)})"
    return sheet.step(f"R_e = {least}", "Least yield strength", Kind.STRESS)


def _note_doubts(sheet: Sheet, part: Part) -> None:
    if not (part.material and (strength := part.strength) and strength.yield_strength):
        return
    if strength.over and not strength.covers(part.size):
        sheet.note(
            f"The strength of {part.material.name} is published for bar over {q(strength.over, Kind.LENGTH)}. "
            f"It is used for the thinner {part.name}, as thinner bar in the same condition is no weaker."
        )
    if not strength.basis.startswith("minimum"):
        doubt = f"The strength of {part.material.name} is not a guaranteed minimum ({strength.basis})."
        sheet.note(f"{doubt} Confirm it from the material's certificate.", warning=True)


def show_allowables(sheet: Sheet, allowed: Allowables) -> None:
    """Defines `tau_allow` and `sigma_allow` in the present section; and `R_e` and `S`, where materials decide."""
    both = (
        (ALLOWABLE_SHEAR, "Allowable shear stress", allowed.shear),
        (ALLOWABLE_PRESSURE, "Allowable bearing pressure", allowed.pressure),
    )
    if allowed.shear.from_yield or allowed.pressure.from_yield:
        show_yield_strength(sheet, allowed.parts)
        sheet.given("S", "Safety factor on yield", allowed.safety_factor)
    elif {allowed.shear.source, allowed.pressure.source} != {_TYPED}:
        for part in allowed.parts:
            _note_doubts(sheet, part)
    for formula, label, allowable in both:
        if allowable.missing:
            label += ", at most"
            sheet.note(f"{allowable.missing} Type the allowable stresses from the supplier's data.", warning=True)
        if allowable.from_yield:
            sheet.step(formula, label, Kind.STRESS, source=allowable.source)
        else:
            sheet.given(formula.symbol, label, allowable.at_most, Kind.STRESS, source=allowable.source)
