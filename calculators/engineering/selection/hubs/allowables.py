"""The allowable stresses of a hub's connection: typed, of an adopted material, or of the catalogue's hub."""

from dataclasses import replace
from functools import lru_cache

from ...catalogue.sizes import HUB_MATERIALS
from ...catalogue.tables import Tables, derived
from ...connections.key.stresses import DEFAULT_ALLOWABLE_PRESSURE, DEFAULT_ALLOWABLE_SHEAR
from ...connections.materials import (
    ALLOWABLE_PRESSURE,
    ALLOWABLE_SHEAR,
    DEFAULT_SAFETY_FACTOR,
    Allowable,
    Allowables,
    Material,
    Part,
    Strength,
    allowables,
    joint_parts,
    materials,
)
from ...worksheet.kinds import Kind, q
from .joint import FasteningChoice, Seat

PEAK_OVER_ALLOWABLE = 2.0  # which is about yield
# The grade that stands for each material that catalogues name.
WEAKER_HUBS = {
    "stainless": "aisi-304-annealed-bar",
    "nodular_iron": "en-gjs-400-15-separately-cast-sample",
    "grey_iron": "en-gjl-250-test-sample",
    "aluminium": "aluminium-a413-0-die-cast",
}
_USUAL_STEEL = "c45-normalised"  # as the default allowables


def yield_limit(seat: Seat, way: FasteningChoice, size: float, tables: Tables) -> Allowable:
    """Of the adopted material, or else the usual steel. A typed pressure is half of yield, and can lower that."""
    material = way.material or materials(tables).get(_USUAL_STEEL)
    published = [each.yield_strength or each.tensile_strength for each in material.strengths] if material else []
    strength = Part("hub", material, size).yield_strength
    limit = strength or min(published, default=PEAK_OVER_ALLOWABLE * DEFAULT_ALLOWABLE_PRESSURE)
    if way.material is None and seat.typed_pressure:
        limit = min(limit, PEAK_OVER_ALLOWABLE * seat.typed_pressure)
    return Allowable(limit, "", "" if strength else "No strength is published at this size.")


@lru_cache(maxsize=256)
def key_allowables(
    material: Material | None,
    height: float,
    diameter: float,
    hub_material: str,
    shear: float | None,
    pressure: float | None,
    tables: Tables,
) -> Allowables:
    """A look-up of strengths, the same for every size on this shaft."""
    allowed = _with_typed(joint_parts(material, material, material, height, diameter), shear, pressure)
    return limited_by_hub(allowed, material, hub_material, pressure, tables)


def limited_by_hub(
    allowed: Allowables, adopted: Material | None, hub_material: str, typed_pressure: float | None, tables: Tables
) -> Allowables:
    if adopted or typed_pressure is not None or hub_material not in WEAKER_HUBS:
        return allowed
    return replace(allowed, pressure=_of_hub(hub_material, allowed.pressure, tables))


def _of_hub(hub_material: str, default: Allowable, tables: Tables) -> Allowable:
    """The default is for steel. A brittle hub has no yield point, and is held to its tensile strength."""
    name, material = HUB_MATERIALS[hub_material].lower(), materials(tables).get(WEAKER_HUBS[hub_material])
    if material is None:
        return replace(default, missing=f"The table has no strength for a hub of {name}.")
    strength = min(each.yield_strength or each.tensile_strength for each in material.strengths)
    pressure = ALLOWABLE_PRESSURE(R_e=strength, S=DEFAULT_SAFETY_FACTOR)
    source = f"The hub is of {name}, taken as {material.name}: half its strength of {q(strength, Kind.STRESS)}"
    return Allowable(pressure, source) if pressure < default.at_most else default


def seat_allowables(seat: Seat, parts: tuple[Part, ...]) -> Allowables:
    return _with_typed(parts, seat.typed_shear, seat.typed_pressure)


def _with_typed(parts: tuple[Part, ...], shear: float | None, pressure: float | None) -> Allowables:
    """An adopted material replaces the typed allowables, unless its strength at this size is not published."""
    if all(part.yield_strength is not None for part in parts):
        return allowables(parts)
    return allowables(parts, shear=shear, pressure=pressure)


@derived
def stronger_materials(tables: Tables) -> tuple[Material, ...]:
    """Those whose guaranteed strength beats the default allowables at every published size."""
    return tuple(each for each in materials(tables).values() if all(map(_beats_the_defaults, each.strengths)))


@lru_cache(maxsize=64)
def steels_for(diameter: float, tables: Tables) -> tuple[Material, ...]:
    """The stronger materials whose strength is published at this diameter, the weakest first."""
    strengths = {each: Part("shaft", each, diameter).yield_strength or 0.0 for each in stronger_materials(tables)}
    return tuple(sorted(filter(strengths.get, strengths), key=strengths.__getitem__))


def _beats_the_defaults(strength: Strength) -> bool:
    figures = {"R_e": strength.yield_strength or 0.0, "S": DEFAULT_SAFETY_FACTOR}
    return (
        strength.basis.startswith("minimum")
        and ALLOWABLE_SHEAR(**figures) > DEFAULT_ALLOWABLE_SHEAR
        and ALLOWABLE_PRESSURE(**figures) > DEFAULT_ALLOWABLE_PRESSURE
    )
