"""A fit's slip torque at its least interference, and its stresses at its greatest."""

from ...catalogue.steel import STEEL_DENSITY, STEEL_MODULUS, STEEL_SOURCE
from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status
from ..materials import Part, find_material, show_yield_strength
from .inputs import InterferenceFit
from .rings import DEFAULT_FRICTION, DIAMETER_RATIO, FRICTION_SOURCE, HUB_STRESS, SLIP_TORQUE, SMOOTHING, STEEL_POISSON

_NOT_STEEL = ("EN-GJ", "Aluminium")
_STEEL = "Default: steel"
_TIGHT = "Hub stays tight"


def show_parts(sheet: Sheet, joint: InterferenceFit, tables: Tables) -> None:
    for field in ("hub_material", "shaft_material"):
        material = find_material(getattr(joint, field), tables, field)
        if material and material.name.startswith(_NOT_STEEL) and not (joint.modulus and joint.shaft_modulus):
            blank = "shaft_modulus" if joint.modulus else "modulus"
            raise InputError(blank, f"{material.name} is not steel. Enter the moduli of both hub and shaft.")
    hub = find_material(joint.hub_material, tables)
    if hub and hub.name.startswith(_NOT_STEEL) and not joint.expansion:
        sheet.note(f"The heating temperature is that of a steel hub. Enter the expansion of {hub.name}.", warning=True)
    sheet.section("Hub and shaft")
    sheet.given("d", "Mean diameter" if joint.taper else "Joint diameter", joint.diameter, Kind.LENGTH)
    sheet.given("l", "Length in contact", joint.length, Kind.LENGTH)
    sheet.given("D", "Hub outside diameter", joint.hub_diameter, Kind.LENGTH)
    sheet.given("d_i", "Shaft bore", joint.shaft_bore, Kind.LENGTH)
    modulus = joint.modulus or STEEL_MODULUS
    sheet.given("E", "Modulus of the hub", modulus, Kind.MODULUS, source="" if joint.modulus else _STEEL)
    source = "" if joint.shaft_modulus else "As the hub's"
    sheet.given("E_s", "Modulus of the shaft", joint.shaft_modulus or modulus, Kind.MODULUS, source=source)
    sheet.given("nu", "Poisson's ratio", joint.poisson or STEEL_POISSON, source="" if joint.poisson else _STEEL)
    source = "" if joint.friction else FRICTION_SOURCE
    sheet.given("mu", "Coefficient of friction", joint.friction or DEFAULT_FRICTION, source=source)
    sheet.step(DIAMETER_RATIO, "Diameter ratio of the hub")
    sheet.step("Q_s = d_i / d", "Diameter ratio of the shaft")
    sheet.step("K = E / E_s * ((1 + Q_s**2) / (1 - Q_s**2) - nu) + (1 + Q**2) / (1 - Q**2) + nu", "Compliance factor")
    sheet.given("Rz_h", "Roughness of the bore", joint.hub_roughness, Kind.LENGTH)
    sheet.given("Rz_s", "Roughness of the shaft", joint.shaft_roughness, Kind.LENGTH)
    sheet.step(SMOOTHING, "Interference lost to smoothing", Kind.LENGTH)
    sheet.cite(STEEL_SOURCE)


def rate_fit(sheet: Sheet, joint: InterferenceFit, tables: Tables) -> None:
    """From `show_parts`, `U_min` and `U_max`. Leaves the torque held, running or not, as `T_h`."""
    sheet.section("Grip at the least interference")
    sheet.step("p = E * max((U_min - U_s) / d, 0) / K", "Least contact pressure", Kind.STRESS, key="pressure")
    sheet.step(SLIP_TORQUE, "Slip torque", Kind.TORQUE, key="torque_capacity", headline=True)
    sheet.step("F_s = pi * d * l * mu * p", "Axial force held by friction", Kind.FORCE, key="axial_force")
    if joint.speed:
        _show_speed(sheet, joint)
    else:
        sheet.step("T_h = T_s", "Torque held", Kind.TORQUE)
    if joint.is_loaded:
        _check_slip(sheet, joint)
    elif not sheet["p"]:
        advice = "Use more interference, unless a key is to carry the torque."
        figures = (sheet["U_s"], sheet["U_min"], Kind.LENGTH, None)
        sheet.checks.append(Check("lift_off", _TIGHT, Status.FAIL, *figures, _why_loose(sheet), advice))
    _show_stresses(sheet, joint, tables)


def _show_speed(sheet: Sheet, joint: InterferenceFit) -> None:
    sheet.given("n", "Speed", joint.speed, Kind.SPEED)
    source = "" if joint.density else _STEEL
    sheet.given("rho", "Density of the hub", joint.density or STEEL_DENSITY, Kind.DENSITY, source=source)
    sheet.step("u = pi * D * n", "Rim speed of the hub", Kind.VELOCITY)
    sheet.step("sigma_n = rho * u**2 * (3 + nu + (1 - nu) * Q**2) / 4", "Hoop stress from rotation", Kind.STRESS)
    # Only a shaft of the hub's metal has a known density. Its growth helps the grip, so any other's is left out.
    alike = "U_n = d * (3 + nu) * rho * u**2 * (1 - (d_i / D)**2) / (4 * E)"
    sheet.step(alike if sheet["E"] == sheet["E_s"] else "U_n = d * sigma_n / E", "Interference lost", Kind.LENGTH)
    sheet.step("p_n = E * max((U_min - U_s - U_n) / d, 0) / K", "Least pressure at speed", Kind.STRESS)
    held = "T_h = pi / 2 * d**2 * l * mu * p_n"
    sheet.step(held, "Slip torque at speed", Kind.TORQUE, key="torque_at_speed", headline=True)
    if sheet["p"]:
        lift = "n_0 = n * sqrt((U_min - U_s) / U_n)"
        sheet.step(lift, "Speed at which the hub comes loose", Kind.SPEED, key="lift_off_speed")
    if sheet["p"] and not joint.is_loaded:
        advice = "Use more interference, or a hub of smaller diameter."
        sheet.check("lift_off", _TIGHT, joint.speed, sheet["n_0"], Kind.SPEED, advice=advice)


def _check_slip(sheet: Sheet, joint: InterferenceFit) -> None:
    sheet.given("T", "Torque", joint.torque or 0.0, Kind.TORQUE)
    sheet.given("F", "Axial load", joint.axial_load, Kind.FORCE)
    sheet.given("S_r", "Safety factor on slip", joint.slip_safety)
    needed = sheet.step("T_r = S_r * sqrt(T**2 + (F * d / 2)**2)", "Torque to be held", Kind.TORQUE)
    detail = f"At the least interference{' and at speed' if joint.speed else ''}, with a friction of {q(sheet['mu'])}."
    advice = "Use more interference, or a longer or thicker hub."
    if not sheet["T_h"]:
        advice = f"The hub can be loose {'at this speed' if sheet['p'] else 'on the shaft'}. Use more interference."
    if not sheet["p"]:
        detail = _why_loose(sheet)
    sheet.check("slip", "Slip", needed, sheet["T_h"], Kind.TORQUE, detail=detail, advice=advice)


def _why_loose(sheet: Sheet) -> str:
    if sheet["U_min"] < 0:
        return f"This fit can have a clearance of {q(-sheet['U_min'], Kind.LENGTH)}."
    return "Smoothing takes up all of the least interference." if sheet["U_min"] else "Its least interference is nil."


def _show_stresses(sheet: Sheet, joint: InterferenceFit, tables: Tables) -> None:
    sheet.section("Stress at the greatest interference")
    greatest = "p_max = E * max((U_max - U_s) / d, 0) / K"
    sheet.step(greatest, "Greatest contact pressure", Kind.STRESS, key="max_pressure")
    hoop = "sigma_t = p_max * (1 + Q**2) / (1 - Q**2)"
    sheet.step(hoop, "Hoop stress at the hub's bore", Kind.STRESS, key="hoop_stress")
    hub = sheet.step(HUB_STRESS, "Equivalent stress in the hub", Kind.STRESS)
    if joint.speed:
        sheet.step("p_r = E * max((U_max - U_s - U_n) / d, 0) / K", "Greatest pressure at speed", Kind.STRESS)
        sheet.step("sigma_r = p_r * (1 + Q**2) / (1 - Q**2) + sigma_n", "Hoop stress at speed", Kind.STRESS)
        worse = "sigma_v = max(sigma_v, sqrt(sigma_r**2 + sigma_r * p_r + p_r**2))"
        hub = sheet.step(worse, "Equivalent stress, at rest or at speed", Kind.STRESS)
    in_shaft = "sigma_s = 2 * p_max / (1 - Q_s**2)" if joint.shaft_bore else "sigma_s = p_max"
    shaft = sheet.step(in_shaft, "Equivalent stress in the shaft", Kind.STRESS)
    sheet.given("S", "Safety factor on yield", joint.yield_safety)
    _check_yield(sheet, joint, tables, "hub", hub)
    if joint.shaft_bore or joint.shaft_material or joint.shaft_yield:
        _check_yield(sheet, joint, tables, "shaft", shaft)
    else:
        sheet.not_assessed.append("Stress in the solid shaft: no material is stated.")


def _check_yield(sheet: Sheet, joint: InterferenceFit, tables: Tables, name: str, stress: float) -> None:
    part = Part(name, find_material(getattr(joint, f"{name}_material"), tables), joint.diameter)
    if strength := getattr(joint, f"{name}_yield"):
        sheet.given("R_e", f"Yield strength of the {name}", strength, Kind.STRESS, source="Typed")
    else:
        strength = show_yield_strength(sheet, (part,))
    needed = f"a yield strength of {q(stress * joint.yield_safety, Kind.STRESS)}"
    limit, advice = None, f"{part.missing} Choose the {name}'s material or type its strength: it needs {needed}."
    if strength:
        limit = sheet.step("sigma_allow = R_e / S", f"Allowable stress in the {name}", Kind.STRESS)
        advice = f"Use less interference, a closer tolerance, or {needed}."
    label, detail = f"{name.capitalize()} stress", "Von Mises, at the greatest interference."
    sheet.check(f"{name}_stress", label, stress, limit, Kind.STRESS, detail=detail, advice=advice.strip())
