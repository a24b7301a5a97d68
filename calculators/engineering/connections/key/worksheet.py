"""The worksheet of a parallel key: its section, its stresses and the length that it needs."""

from dataclasses import replace

from ...catalogue.tables import Tables
from ...drive.transmission import refuse_power_with_torque, speed_needed, torque_from_power
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Link, Worksheet, settings, unchecked
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..materials import (
    DEFAULT_SAFETY_FACTOR,
    Allowable,
    Allowables,
    allowables,
    find_material,
    joint_parts,
    show_allowables,
)
from ..onward import link_to_shaft
from ..shaft_shear import ShaftShear
from .joint import END_LOSS, Duty, Ends, KeyJoint, choose_section, cross_section, plan_view
from .method_c import compare_methods, show_method_c
from .stresses import (
    LENGTH_FOR_BEARING,
    LENGTH_FOR_SHEAR,
    USEFUL_LENGTH,
    KeySection,
    caution_if_long,
    show_key_section,
    show_stresses,
    standard_lengths,
)

_END_TERMS = {Ends.SQUARE: "", Ends.ROUND: "w", Ends.ONE_ROUND: "w / 2"}
_FIRST_SPLINE = {"splines": "10", "fit": "permanent", "load_share": "0.75"}  # a diameter alone fixes no section


def key_connection(joint: KeyJoint, tables: Tables) -> Worksheet:
    sheet = Sheet("Parallel key")
    section = choose_section(sheet, joint, tables)
    torque = _show_torque(sheet, joint)
    _show_geometry(sheet, joint, section)
    allowed = _show_allowables(sheet, joint, section, tables)
    confirmed = not (allowed.shear.missing or allowed.pressure.missing)

    shortest = None
    if torque is None:
        sheet.not_assessed.append("Shear and bearing: no torque is stated.")
        sheet.summary = "Give a torque to check the key."
    else:
        if joint.length is None:
            sheet.not_assessed.append("Shear and bearing: no length is stated.")
        else:
            _show_stresses(sheet, joint, allowed)
        shortest = _show_lengths(sheet, joint, section, allowed, tables)
        _check_length(sheet, joint, confirmed=confirmed)
        _show_shaft(sheet, joint, allowed)
    if joint.length is not None:
        if confirmed:
            _show_capacity(sheet, torque)
        if show_method_c(sheet, joint, section, allowed.parts, tables) and confirmed and torque is not None:
            compare_methods(sheet)

    too_long = torque is not None and confirmed and not _is_practical(sheet, section, shortest)
    _suggest_remedies(sheet, joint, torque, shortest, too_long)
    if torque:
        sheet.links.append(link_to_shaft(joint.shaft_diameter, torque, joint.shaft_material, tables))
    sheet.drawings.append(cross_section(joint, section, sheet["t_1"], sheet["t_2"]))
    if length := joint.length or shortest:
        sheet.drawings.append(plan_view(section, joint.ends, length))
    sheet.subject = f"{'One key' if joint.keys == 1 else 'Two keys'} {section.name}"
    sheet.subject += f" on a {q(joint.shaft_diameter, Kind.LENGTH)} shaft"
    sheet.not_assessed.append("Bending and fatigue of the shaft, bursting of the hub, and fretting.")
    return sheet.finish()


def _show_torque(sheet: Sheet, joint: KeyJoint) -> float | None:
    sheet.section("Torque")
    if joint.torque is not None:
        refuse_power_with_torque(joint.power, joint.torque, "power")
        if joint.speed is not None:
            sheet.note("The speed is not used, as the torque is typed.")
        sheet.given("T_n", "Nominal torque", joint.torque, Kind.TORQUE)
    elif joint.power is not None:
        if joint.speed is None:
            raise speed_needed()
        sheet.given("P", "Power", joint.power, Kind.POWER)
        sheet.given("n", "Speed", joint.speed, Kind.SPEED)
        sheet.step(torque_from_power("T_n"), "Nominal torque", Kind.TORQUE)
    elif joint.speed is not None:
        raise InputError("power", "A speed needs a power to give a torque.")
    else:
        if joint.service_factor != 1:
            sheet.note("The service factor is not used, as no torque is stated.")
        return None
    sheet.given("K_A", "Service factor", joint.service_factor)
    if joint.duty is not Duty.STEADY and joint.service_factor == 1:
        sheet.note("The service factor is 1, so the torque must already allow for shocks and reversals.", warning=True)
    return sheet.step("T = K_A * T_n", "Design torque", Kind.TORQUE, key="design_torque")


def _show_geometry(sheet: Sheet, joint: KeyJoint, section: KeySection) -> None:
    sheet.section("Key and keyway")
    sheet.given("d", "Shaft diameter", joint.shaft_diameter, Kind.LENGTH)
    show_key_section(sheet, section, joint.keys)
    bare = joint.torque is None and joint.power is None
    sheet.value("width", "Key width", section.width, Kind.LENGTH, headline=bare or joint.length is None)
    sheet.value("height", "Key height", section.height, Kind.LENGTH, headline=bare or joint.length is None)
    source = "Half the key's height, at the keyway's side" if section.depths_at_side else section.source
    for symbol, part, depth in (("t_1", "shaft", section.shaft_depth), ("t_2", "hub", section.hub_depth)):
        label, key = f"Keyway depth in the {part}", f"{part}_keyway_depth"
        headline = bare and joint.length is None
        sheet.given(symbol, label, depth or section.height / 2, Kind.LENGTH, source=source, key=key, headline=headline)
    if joint.length is None:
        return
    lost = END_LOSS[joint.ends] * section.width
    if within(joint.length, lost):
        raise InputError("length", f"Rounding takes {q(lost, Kind.LENGTH)} of the key, and leaves nothing to bear.")
    sheet.given("L", "Key length in the hub", joint.length, Kind.LENGTH)
    effective = " - ".join(filter(None, ("l = L", _END_TERMS[joint.ends])))
    sheet.step(effective, "Effective length", Kind.LENGTH, key="effective_length")
    if section.longest and not within(joint.length, section.longest):
        sheet.note(f"Standard {section.name} keys are no longer than {q(section.longest, Kind.LENGTH)}.")


def _show_allowables(sheet: Sheet, joint: KeyJoint, section: KeySection, tables: Tables) -> Allowables:
    parts = joint_parts(
        find_material(joint.key_material, tables, "key_material"),
        find_material(joint.shaft_material, tables, "shaft_material"),
        find_material(joint.hub_material, tables, "hub_material"),
        section.height,
        joint.shaft_diameter,
    )
    allowed = allowables(parts, joint.yield_safety, shear=joint.allowable_shear, pressure=joint.allowable_pressure)
    sheet.section("Allowable stresses")
    show_allowables(sheet, allowed)
    by_material = allowables(parts, joint.yield_safety)
    stated = any(part.material for part in parts)
    for key, label, used, own in (
        ("allowable_shear", "Allowable shear stress", allowed.shear, by_material.shear),
        ("allowable_pressure", "Allowable bearing pressure", allowed.pressure, by_material.pressure),
    ):
        sheet.value(key, label, used.value, Kind.STRESS, otherwise="not known")
        if own.uses_safety_factor and not within(used.at_most, own.at_most):
            materials_give = q(own.at_most, Kind.STRESS)
            sheet.note(f"The typed {label.lower()} is above the {materials_give} of these materials.", warning=True)
        elif stated and used == own and not (used.from_yield or used.missing):
            sheet.note("A part with no material is held to the defaults for C45. State all three to go higher.")
    if joint.safety_factor is not None and not (
        allowed.shear.uses_safety_factor or allowed.pressure.uses_safety_factor
    ):
        sheet.note(
            "The safety factor is not used: it applies only to allowables that come from a material.", warning=True
        )
    return allowed


def _show_stresses(sheet: Sheet, joint: KeyJoint, allowed: Allowables) -> None:
    sheet.section("Stresses in the key")
    shear, bearing = show_stresses(sheet)
    more_keys = "two keys, " if joint.keys == 1 else ""
    for name, stress, allowable, where in (
        ("shear", shear, allowed.shear, "Across the key's width"),
        ("bearing", bearing, allowed.pressure, "On half the key's height"),
    ):
        sheet.value(f"{name}_stress", f"{name.capitalize()} stress", stress, Kind.STRESS, headline=True)
        limit = allowable.limit(stress)
        advice = f"Use a longer key, {more_keys}materials that allow {q(stress, Kind.STRESS)}, or a spline."
        detail = f"{where}, over {q(sheet['l'], Kind.LENGTH)}."
        if limit is None:
            advice, detail = "Type the allowable from the supplier's data.", allowable.missing
        sheet.check(f"key_{name}", f"Key {name}", stress, limit, Kind.STRESS, advice=advice, detail=detail)


def _show_lengths(
    sheet: Sheet, joint: KeyJoint, section: KeySection, allowed: Allowables, tables: Tables
) -> float | None:
    """The lengths needed, and the summary. Returns the shortest standard length that passes."""
    sheet.section("Length needed")
    if not allowed.shear.missing:
        sheet.step(LENGTH_FOR_SHEAR, "Effective length for shear", Kind.LENGTH, key="length_for_shear")
    if not allowed.pressure.missing:
        sheet.step(LENGTH_FOR_BEARING, "Effective length for bearing", Kind.LENGTH, key="length_for_bearing")
    if allowed.shear.missing or allowed.pressure.missing:
        sheet.summary = "A material's strength is not known, so the length needed cannot be given."
        return None
    overall = " + ".join(filter(None, ("L_min = max(l_tau, l_sigma)", _END_TERMS[joint.ends])))
    needed = sheet.step(overall, "Key length needed", Kind.LENGTH, key="required_length", headline=True)
    governs = "Shear" if sheet["l_tau"] > sheet["l_sigma"] else "Bearing"
    sheet.summary = f"{governs} governs, and needs a key {q(needed, Kind.LENGTH)} long."
    lengths = standard_lengths(section, tables)
    shortest = next((length for length in lengths if within(needed, length)), None)
    if lengths:
        sheet.cite(tables.standards["key_lengths_metric"].citation)
        sheet.value("standard_length", "Shortest standard key", shortest, Kind.LENGTH, headline=True, otherwise="none")
        if shortest is None:
            sheet.summary += f" The longest standard key of this section is {q(lengths[-1], Kind.LENGTH)}."
        else:
            sheet.summary += f" The shortest standard length that passes is {q(shortest, Kind.LENGTH)}."
    return shortest


def _check_length(sheet: Sheet, joint: KeyJoint, *, confirmed: bool) -> None:
    needed = max(sheet["l_tau"], sheet["l_sigma"]) if confirmed else None
    caution_if_long(sheet, joint.shaft_diameter, needed, sheet["l"] if joint.length else None)
    if needed is None and joint.length is None:
        why, advice = "A material's strength is not known.", "Type the allowables from the supplier's data."
        sheet.checks.append(unchecked("key_length", "Useful key length", Kind.LENGTH, why, advice))


def _is_practical(sheet: Sheet, section: KeySection, shortest: float | None) -> bool:
    is_made = shortest is not None or section.longest is None
    return is_made and within(max(sheet["l_tau"], sheet["l_sigma"]), USEFUL_LENGTH * sheet["d"])


def _show_shaft(sheet: Sheet, joint: KeyJoint, allowed: Allowables) -> None:
    sheet.section("Shaft at the keyway")
    nominal = sheet.step(ShaftShear().stress("tau_0"), "Shear in the plain shaft", Kind.STRESS, key="shaft_stress")
    sheet.given("K_t", "Stress concentration", joint.stress_concentration, source="Usually 2 to 3 at a keyway")
    sheet.step("tau_peak = K_t * tau_0", "Peak shear at the keyway", Kind.STRESS, key="keyway_stress")
    allowable = _shaft_allowable(joint, allowed)
    limit = allowable.limit(nominal)
    advice = "Use a larger or stronger shaft: no key can make up for it."
    detail = f"Nominal, in pure torsion. Allowable: {allowable.source[0].lower()}{allowable.source[1:]}."
    if limit is None:
        advice, detail = "Type the allowable shear from the supplier's data.", allowable.missing
    check = sheet.check("shaft_shear", "Shaft shear", nominal, limit, Kind.STRESS, advice=advice, detail=detail)
    if check.status is Status.FAIL:
        sheet.summary = f"The shaft itself is overstressed, whatever the key. {sheet.summary}"


def _shaft_allowable(joint: KeyJoint, allowed: Allowables) -> Allowable:
    """The shaft's own material decides, as a typed allowable may be meant for the key alone."""
    shaft = next(replace(part, sheared=True) for part in allowed.parts if part.name == "shaft")
    if shaft.material and shaft.yield_strength:
        source = f"Half the yield strength of {shaft.material.name}, over a safety factor of {joint.yield_safety:g}"
        return replace(allowables([shaft], joint.yield_safety).shear, source=source)
    own = allowables([shaft], shear=joint.allowable_shear).shear
    if allowed.shear.uses_safety_factor and joint.yield_safety > DEFAULT_SAFETY_FACTOR:
        lowered = own.at_most * DEFAULT_SAFETY_FACTOR / joint.yield_safety
        return replace(own, at_most=lowered, source=f"{own.source}, lowered for the higher safety factor")
    return own


def _show_capacity(sheet: Sheet, torque: float | None) -> None:
    sheet.section("Capacity")
    sheet.step("T_tau = tau_allow * d * w * l * n_eff / 2", "Capacity in shear", Kind.TORQUE)
    sheet.step("T_sigma = sigma_allow * d * h * l * n_eff / 4", "Capacity in bearing", Kind.TORQUE)
    capacity = "T_cap = min(T_tau, T_sigma)"
    sheet.step(capacity, "Torque capacity of the key", Kind.TORQUE, key="torque_capacity", headline=torque is None)


def _suggest_remedies(
    sheet: Sheet, joint: KeyJoint, torque: float | None, shortest: float | None, too_long: bool
) -> None:
    failed = {check.key for check in sheet.checks if check.status is Status.FAIL}
    fails = bool(failed - {"shaft_shear"})
    if shortest is not None and not too_long and (fails or joint.length is None):
        label = f"Check a key {q(shortest, Kind.LENGTH)} long"
        sheet.links.append(Link(label, settings=settings(length=(shortest, Kind.LENGTH))))
    if joint.keys == 1 and (fails or too_long) and "shaft_shear" not in failed:
        sheet.links.append(Link("Try two keys", settings=settings(keys="2")))
    if joint.duty is not Duty.STEADY:
        sheet.note("Heavy shocks and reversals work a key loose in its keyway. A spline is recommended.", warning=True)
    if fails or too_long or joint.duty is not Duty.STEADY:
        figures = settings(
            torque=(torque, Kind.TORQUE),
            major_diameter=(joint.shaft_diameter, Kind.LENGTH),
            length=(joint.length, Kind.LENGTH),
            **_FIRST_SPLINE,
        )
        sheet.links.append(Link("Try a spline on this shaft", "spline", figures))
