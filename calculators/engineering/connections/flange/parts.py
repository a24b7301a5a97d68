"""The flange, hub, shaft and key of a flange coupling."""

from dataclasses import replace
from typing import Any

from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind
from ...worksheet.sheet import Sheet
from ...worksheet.status import within
from ..key import stresses
from ..materials import Allowables, Part, allowables, find_material, joint_parts, show_allowables, show_yield_strength
from ..shaft_shear import ShaftShear, solid_diameter
from .inputs import Flange
from .rating import GIVENS, INNER_CIRCLE, FailureMode, FlangeRater

FLANGE = FailureMode(
    "flange_shear",
    "Flange shear",
    "flange_stress",
    ("hub_diameter", "flange_thickness"),
    "flange_allowable_shear",
    "tau_f = 2 * T / (pi * D_h**2 * t)",
    "T_f = tau_fa * pi * D_h**2 * t / 2",
    "Round the hub, where the flange joins it.",
    "Use a thicker flange, a larger hub or a stronger material.",
)
LIGAMENT = FailureMode(
    "ligament_shear",
    "Ligament shear",
    "ligament_stress",
    ("bolts", "bolt_circle", "bolt_diameter", "flange_thickness"),
    "flange_allowable_shear",
    "tau_l = 2 * T / (D_c * t * (pi * D_c - n * d_b))",
    "T_l = tau_fa * D_c * t * (pi * D_c - n * d_b) / 2",
    "In the metal left between the bolt holes.",
    "Use a thicker flange, a larger circle or fewer holes.",
)
INNER_LIGAMENT = FailureMode(
    "inner_ligament_shear",
    "Inner ligament shear",
    "inner_ligament_stress",
    (*INNER_CIRCLE, "bolt_diameter", "flange_thickness"),
    "flange_allowable_shear",
    "tau_i = 2 * T / (D_i * t * (pi * D_i - n_i * d_b))",
    "T_i = tau_fa * D_i * t * (pi * D_i - n_i * d_b) / 2",
    "In the metal left between the inner holes, under the whole torque.",
    LIGAMENT.advice,
)
HUB = FailureMode(
    "hub_shear",
    "Hub shear",
    "hub_stress",
    ("hub_diameter", "shaft_diameter"),
    "flange_allowable_shear",
    ShaftShear("D_h", bore="d").stress("tau_h"),
    ShaftShear("D_h", bore="d").capacity("T_h", "tau_fa"),
    "As a hollow shaft, without its keyway.",
    "Use a larger hub or a stronger material.",
)
SHAFT = FailureMode(
    "shaft_shear",
    "Shaft shear",
    "shaft_stress",
    ("shaft_diameter",),
    "shaft_allowable_shear",
    ShaftShear().stress("tau_s"),
    ShaftShear().capacity("T_s", "tau_sa"),
    "Nominal, in pure torsion. The keyway raises it two to three times locally.",
    "Use a larger or stronger shaft.",
)


def show_flange_and_hub(rating: FlangeRater) -> None:
    flange = rating.flange
    rating.sheet.section("Flange and hub")
    bore = flange.shaft_diameter or 0.0
    wall = (flange.hub_diameter - bore) / 2 if flange.hub_diameter else 0.0
    size = max(flange.flange_thickness or 0.0, wall, bore)
    _allow_from_material(rating, "flange", flange.flange_material, size)
    rating.rate(FLANGE)
    for ligament in (LIGAMENT, INNER_LIGAMENT):
        if not rating.missing(*ligament.needs):
            rating.rate(ligament)
    rating.rate(HUB)


def show_shaft(rating: FlangeRater) -> None:
    sheet = rating.sheet
    sheet.section("Shaft")
    _allow_from_material(rating, "shaft", rating.flange.shaft_material, rating.flange.shaft_diameter)
    rating.rate(SHAFT)
    if rating.loaded and rating.show("shaft_diameter"):
        sheet.step("tau_Kt = 3 * tau_s", "Peak at the keyway, at Kt = 3", Kind.STRESS, key="keyway_stress")
    if rating.loaded and rating.show("shaft_allowable_shear"):
        formula = solid_diameter("d_s", "tau_sa")
        sheet.step(formula, "Shaft diameter needed", Kind.LENGTH, key="required_shaft_diameter")


def _allow_from_material(rating: FlangeRater, name: str, material: str, size: float | None) -> None:
    """Fills the part's allowable shear from its yield strength, unless one is typed."""
    sheet, field = rating.sheet, f"{name}_allowable_shear"
    if not material:
        return
    if not rating.missing(field):
        sheet.note(f"The {name}'s typed allowable shear is used in place of its material's.")
        return
    if not size:
        sheet.note(f"The {name}'s material is not used: its strength depends on a size that is not given.")
        return
    part = Part(name, find_material(material, rating.tables, f"{name}_material"), size)
    if show_yield_strength(sheet, [part]) is None:
        sheet.note(f"{part.missing} Type its allowable shear from the supplier's data.", warning=True)
        return
    symbol, label, kind = GIVENS[field]
    sheet.given("S", "Safety factor on yield", rating.flange.safety_factor)
    derived: dict[str, Any] = {field: sheet.step(f"{symbol} = R_e / (2 * S)", label, kind)}
    rating.flange = replace(rating.flange, **derived)
    rating.shown.add(field)


def fill_key(sheet: Sheet, flange: Flange, tables: Tables) -> tuple[Flange, dict[str, str]]:
    """The flange with a standard key where none is given, and the source of each field that was filled."""
    if (flange.key_width is None) != (flange.key_height is None):
        blank = "key_width" if flange.key_width is None else "key_height"
        raise InputError(blank, "Give both the key's width and its height, or neither for a standard key.")
    if flange.key_width or not (shaft := flange.shaft_diameter):
        return flange, {}
    if section := stresses.key_section(shaft, stresses.likely_standard(shaft), tables):
        sheet.cite(section.citation)
        sources = dict.fromkeys(("key_width", "key_height"), section.source)
        return replace(flange, key_width=section.width, key_height=section.height), sources
    if flange.key_length:
        raise InputError("key_width", "The key tables do not cover this shaft. Enter the key's width and height.")
    return flange, {}


def show_key(rating: FlangeRater) -> None:
    sheet, flange = rating.sheet, rating.flange
    if flange.key_length is None or flange.shaft_diameter is None:
        rating.leave_out("Key", "shaft_diameter", "key_length")
    if not (flange.shaft_diameter and flange.key_height and (rating.loaded or flange.key_length)):
        if flange.key_material:
            sheet.note("The key's material is not used, as the key is not rated.")
        return
    sheet.section("Key")
    rating.show("shaft_diameter", "key_width", "key_height")
    sheet.given("n_eff", "Number of keys in each hub", 1, Kind.COUNT)
    allowed = _allowed(rating, flange.key_height, flange.shaft_diameter)
    show_allowables(sheet, allowed)
    rating.shown |= {"key_allowable_shear", "key_allowable_pressure"}
    if not (flange.flange_material or flange.key_allowable_pressure):
        sheet.note("The key's bearing allowable takes the hub to be steel. For an iron hub, state its material.")
    if rating.show("key_length"):
        _rate(rating, allowed)
    if rating.loaded:
        needed = _show_length_needed(sheet, flange) if allowed.shear.value and allowed.pressure.value else None
        stresses.caution_if_long(sheet, flange.shaft_diameter, needed, flange.key_length)


def _allowed(rating: FlangeRater, height: float, diameter: float) -> Allowables:
    flange = rating.flange
    key, shaft, hub = (
        find_material(getattr(flange, field), rating.tables, field)
        for field in ("key_material", "shaft_material", "flange_material")
    )
    parts = joint_parts(key, shaft, hub, height, diameter)
    return allowables(
        parts, flange.safety_factor, shear=flange.key_allowable_shear, pressure=flange.key_allowable_pressure
    )


def _rate(rating: FlangeRater, allowed: Allowables) -> None:
    sheet = rating.sheet
    modes = (
        ("key_shear", "Key shear", allowed.shear, "T_k = tau_allow * d * w * l / 2", "Across the key's width."),
        ("key_bearing", "Key bearing", allowed.pressure, "T_q = sigma_allow * d * h * l / 4", "On half its height."),
    )
    found = stresses.show_stresses(sheet) if rating.loaded else (None, None)
    for (name, label, allowable, capacity, detail), stress in zip(modes, found, strict=True):
        if allowable.value:
            rating.capacities[label] = sheet.step(capacity, f"{label}: capacity", Kind.TORQUE)
        if stress is not None:
            limit = allowable.limit(stress)
            advice = "Use a longer key and hub, two keys or a spline." if limit else "Enter the key's allowables."
            sheet.value(f"{name}_stress", f"{label} stress", stress, Kind.STRESS)
            sheet.check(name, label, stress, limit, Kind.STRESS, advice=advice, detail=detail)
        elif not allowable.value:
            rating.leave_out(label, "key_allowable_shear" if name == "key_shear" else "key_allowable_pressure")


def _show_length_needed(sheet: Sheet, flange: Flange) -> float:
    sheet.step(stresses.LENGTH_FOR_SHEAR, "Length needed in shear", Kind.LENGTH)
    sheet.step(stresses.LENGTH_FOR_BEARING, "Length needed in bearing", Kind.LENGTH)
    needed = sheet.step("l_req = max(l_tau, l_sigma)", "Key length needed", Kind.LENGTH, key="required_key_length")
    if flange.key_length is None and flange.hub_length and not within(needed, flange.hub_length):
        advice = "No key in this hub is long enough. Use a longer hub, two keys or a spline."
        sheet.check("key_fit", "Key length in the hub", needed, flange.hub_length, Kind.LENGTH, advice=advice)
    return needed
