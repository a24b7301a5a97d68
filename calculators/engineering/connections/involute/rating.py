"""Dudley's rating of an involute spline: shaft shear, tooth shear, flank pressure and bursting of the hub."""

from dataclasses import dataclass, replace

from ...catalogue.tables import Tables
from ...drive.transmission import refuse_power_with_torque, speed_needed, torque_from_power
from ...worksheet.errors import InputError
from ...worksheet.kinds import INCH, PSI, RPM, Kind, q
from ...worksheet.result import unchecked
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, within
from ..shaft_shear import ShaftShear
from .factors import Doubts, show_allowables, show_factors
from .geometry import MOST_SHIFT
from .inputs import Geometry, SplineDuty

SOURCE = (
    "D. W. Dudley, When Splines Need Stress Control, as given in Machinery's Handbook. "
    "The bursting formula has one source, a secondary transcription; see the method page."
)
LEWIS_FORM_FACTOR = 1.5
CENTRIFUGAL_CONSTANT = 0.828e-6 * PSI / (RPM * INCH) ** 2
_SHAFT = ShaftShear("D_ie", bore="D_h", load_factor="K_a", life_factor="K_f")
_HUB_WALL = ShaftShear("D_o", bore="D_ei", load_factor="K_a", life_factor="K_f")


@dataclass(frozen=True, slots=True)
class FailureMode:
    """One way to fail. `rests_on` names the symbols that may be missing or in doubt."""

    key: str
    label: str
    allowable: str
    stress: str
    capacity: str
    rests_on: tuple[str, ...]
    detail: str
    advice: str


# Not one of Dudley's four: a long, thin sleeve passes his bursting formula and still twists off.
HUB_SHEAR = FailureMode(
    "hub_shear",
    "Hub wall shear",
    "tau_ha",
    _HUB_WALL.stress("tau_h"),
    _HUB_WALL.capacity("T_w", "tau_ha"),
    ("K_f",),
    "The wall as a hollow shaft that carries the whole torque. This is in addition to Dudley's checks.",
    "Use a thicker or harder hub.",
)


def _modes(duty: SplineDuty, thickness: str) -> tuple[FailureMode, ...]:
    life, fixed = ("K_w", "") if duty.flexible else ("K_f", "9 * ")
    return (
        FailureMode(
            "shaft_shear",
            "Shaft shear",
            "tau_sa",
            _SHAFT.stress("tau_s"),
            _SHAFT.capacity("T_s", "tau_sa"),
            ("K_f",),
            "Torsion under the roots of the teeth.",
            "Use a larger spline, a harder shaft or less bore. More length does not help.",
        ),
        FailureMode(
            "tooth_shear",
            "Tooth shear",
            "tau_ta",
            f"tau_t = 4 * T * K_a * K_m / (D * N * L_e * {thickness} * K_f)",
            f"T_t = tau_ta * D * N * L_e * {thickness} * K_f / (4 * K_a * K_m)",
            ("L", "t", "K_m", "K_f"),
            "At the pitch circle, with half the teeth carrying the load.",
            "Use a larger spline, more effective length or harder steel.",
        ),
        FailureMode(
            "flank_pressure",
            "Flank pressure",
            "p_a",
            f"p = 2 * T * K_a * K_m / ({fixed}D * N * L_e * h * {life})",
            f"T_p = {fixed}p_a * D * N * L_e * h * {life} / (2 * K_a * K_m)",
            ("L", "h", "p_a", "K_m", life),
            "Wear of a flexible spline." if duty.flexible else "Holds only if the hub cannot rock or slide under load.",
            "Harden both parts, or use a larger spline"
            + (", crowned teeth or better alignment." if duty.flexible else "."),
        ),
        FailureMode(
            "hub_bursting",
            "Hub bursting",
            "sigma_a",
            "sigma = (K_a * K_m * (S_1 + S_3) + S_2) / K_f",
            "T_h = (sigma_a * K_f - min(S_2, sigma_a * K_f))"
            " / (K_a * K_m * (tan(phi) / (pi * D * t_w * L) + 4 / (D**2 * L_e * Y)))",
            ("L", "t_w", "n", "K_m", "K_f"),
            "Tension from the teeth's wedging and bending, and from rotation.",
            "Use a thicker or harder hub, or a larger spline.",
        ),
    )


def show_rating(sheet: Sheet, geometry: Geometry, duty: SplineDuty, tables: Tables) -> None:
    sheet.cite(SOURCE)
    _show_load(sheet, duty)
    missing = _show_engagement(sheet, geometry, duty)
    thickness = "t"
    if duty.length and not within(geometry.shift, MOST_SHIFT):
        # The pitch circle then lies below the contact, where the tooth is thicker than any section that can shear.
        thickness = "t_s"
        sheet.step(f"t_s = m * (pi / 2 + 2 * {MOST_SHIFT} * tan(phi))", "Tooth thickness counted", Kind.LENGTH)
    doubts = show_factors(sheet, duty, tables)
    if duty.speed is None:
        doubts["n"] = "Enter the speed, or 0, for the centrifugal stress."
    if geometry.hub_minor and geometry.hub_minor > geometry.pitch + 2 * geometry.shift * sheet["m"]:
        doubts["t"] = "The hub's teeth reach less than halfway down the shaft's. Check the hub's minor diameter."
    if duty.misalignment and not duty.flexible:
        # A fixed spline is allowed nine times the pressure, which holds only if the flanks never rub.
        doubts["p_a"] = "A misaligned spline rocks as it turns. Rate it as flexible or, if clamped true, enter 0."
        sheet.note(doubts["p_a"], warning=True)
    allowables = show_allowables(sheet, duty, tables)
    if "p_a" not in allowables:
        missing["p_a"] = "The table has no allowable flank pressure for this steel: type one."
    modes = _modes(duty, thickness) + ((HUB_SHEAR,) if geometry.hub_outer else ())
    known = [mode for mode in modes if not _reasons(mode, missing)]
    for mode in modes:
        if mode not in known:
            _leave_unchecked(sheet, mode, duty, _reasons(mode, missing))
            continue
        sheet.section(mode.label)
        if mode.key == "hub_bursting":
            _show_hub_stresses(sheet, duty)
        if duty.loaded:
            _check(sheet, mode, _reasons(mode, doubts))
        elif doubt := _reasons(mode, doubts):
            sheet.note(doubt, warning=True)
        sheet.step(mode.capacity, f"Torque allowed by {mode.label.lower()}", Kind.TORQUE, key=f"{mode.key}_torque")
    _conclude(sheet, duty, known, complete=not any(_reasons(mode, missing | doubts) for mode in modes))


def _reasons(mode: FailureMode, reasons: Doubts) -> str:
    return " ".join(reasons[symbol] for symbol in mode.rests_on if symbol in reasons)


def _show_load(sheet: Sheet, duty: SplineDuty) -> None:
    sheet.section("Load and engagement")
    refuse_power_with_torque(duty.power, duty.torque)
    if duty.speed is not None:
        sheet.given("n", "Speed", duty.speed, Kind.SPEED)
    if duty.power is not None:
        if not duty.speed:
            raise speed_needed()
        sheet.given("P_w", "Power", duty.power, Kind.POWER)
        sheet.step(torque_from_power(power="P_w"), "Torque", Kind.TORQUE, key="torque", headline=True)
    elif duty.torque is not None:
        sheet.given("T", "Torque", duty.torque, Kind.TORQUE, key="torque", headline=True)


def _show_engagement(sheet: Sheet, geometry: Geometry, duty: SplineDuty) -> Doubts:
    """Returns what to do about each dimension that is missing."""
    missing: Doubts = {}
    sheet.given("D_h", "Shaft bore", geometry.bore, Kind.LENGTH, source="" if geometry.bore else "solid")
    if duty.length is None:
        missing["L"] = "Enter the engaged length."
        if duty.effective_length:
            raise InputError("length", "Enter the engaged length as well as the effective length.")
    else:
        _show_lengths(sheet, duty.length, duty.effective_length)
    if duty.contact_depth:
        deepest = (geometry.shaft_major - (geometry.hub_minor or geometry.shaft_minor)) / 2
        if not within(duty.contact_depth, deepest):
            raise InputError("contact_depth", f"The teeth overlap by {q(deepest, Kind.LENGTH)} at most.")
        sheet.given("h", "Depth of contact", duty.contact_depth, Kind.LENGTH, source="typed", key="contact_depth")
    elif geometry.hub_minor is None:
        missing["h"] = "Enter the hub's minor diameter or the depth of contact."
    else:
        inner = "D_ii" if geometry.hub_minor >= geometry.base else "D_b"  # no involute inside the base circle
        sheet.step(f"h = (D_ee - {inner}) / 2", "Depth of contact", Kind.LENGTH, key="contact_depth")
        sheet.note(
            "The handbook's approximations for the depth of contact were not found, so the teeth's whole overlap is "
            "counted. Type a smaller depth for chamfered tips."
        )
    if geometry.hub_outer is None:
        missing["t_w"] = "Enter the hub's outside diameter."
    else:
        sheet.given("D_o", "Hub outside diameter", geometry.hub_outer, Kind.LENGTH)
        sheet.step("t_w = (D_o - D_ei) / 2", "Hub wall", Kind.LENGTH, key="hub_wall")
    return missing


def _show_lengths(sheet: Sheet, length: float, effective: float | None) -> None:
    sheet.given("L", "Engaged length", length, Kind.LENGTH)
    if effective is None:
        sheet.step("L_e = min(L, D)", "Effective length", Kind.LENGTH, key="effective_length")
        sheet.note(
            "Dudley's chart of the greatest effective length was not found. We assume the engaged length, up to one "
            "pitch diameter; type the chart's figure if you have it.",
            warning=not within(length, sheet["D"]),
        )
    elif within(effective, length):
        sheet.given("L_e", "Effective length", effective, Kind.LENGTH, source="typed", key="effective_length")
    else:
        raise InputError("effective_length", f"This cannot exceed the engaged length, {q(length, Kind.LENGTH)}.")


def _show_hub_stresses(sheet: Sheet, duty: SplineDuty) -> None:
    sheet.given("Y", "Lewis form factor", LEWIS_FORM_FACTOR)
    if duty.loaded:
        sheet.step("S_1 = T * tan(phi) / (pi * D * t_w * L)", "Stress from the radial tooth load", Kind.STRESS)
        sheet.step("S_3 = 4 * T / (D**2 * L_e * Y)", "Stress from tooth bending", Kind.STRESS)
    if duty.speed:
        source = "Dudley's 0.828×10⁻⁶ for psi, rpm and inches"
        sheet.given("C", "Centrifugal constant for steel", CENTRIFUGAL_CONSTANT, Kind.DENSITY, source=source)
        sheet.step("S_2 = C * n**2 * (2 * D_o**2 + 0.424 * D_ei**2)", "Centrifugal stress", Kind.STRESS)
    else:
        sheet.given("S_2", "Centrifugal stress", 0.0, Kind.STRESS, source="no speed")


def _check(sheet: Sheet, mode: FailureMode, doubt: str) -> None:
    key = mode.key if mode.key == "flank_pressure" else f"{mode.key}_stress"
    stress = sheet.step(mode.stress, f"{mode.label}, factored", Kind.STRESS, key=key)
    limit = sheet[mode.allowable]
    check = sheet.check(mode.key, mode.label, stress, limit, Kind.STRESS, detail=mode.detail, advice=mode.advice)
    if doubt and check.status is Status.PASS:
        detail = "Within the limit so far, but the true stress may be higher."
        sheet.checks[-1] = replace(check, status=Status.UNCHECKED, detail=detail, advice=doubt)


def _leave_unchecked(sheet: Sheet, mode: FailureMode, duty: SplineDuty, advice: str) -> None:
    if duty.loaded:
        detail = "A figure is missing."
        sheet.checks.append(unchecked(mode.key, mode.label, Kind.STRESS, detail, advice))
    else:
        sheet.not_assessed.append(f"{mode.label}. {advice}")


def _conclude(sheet: Sheet, duty: SplineDuty, known: list[FailureMode], *, complete: bool) -> None:
    by_symbol = {mode.capacity.partition(" ")[0]: mode for mode in known}
    symbols = ", ".join(by_symbol)
    sheet.section("Torque capacity")
    capacity = sheet.step(
        f"T_max = min({symbols})" if len(known) > 1 else f"T_max = {symbols}",
        "Torque capacity" if complete else "Torque capacity, at most",
        Kind.TORQUE,
        key="torque_capacity" if complete else "torque_capacity_bound",
        headline=True,
    )
    weakest = by_symbol[min(by_symbol, key=sheet.__getitem__)]
    sheet.summary = (
        f"{weakest.label} limits this {duty.mounting} spline to {q(capacity, Kind.TORQUE)}, "
        f"with an application factor of {q(sheet['K_a'])} already allowed for."
    )
    if not complete:
        sheet.summary += " The rating is incomplete, so the true capacity may be lower."
    sheet.not_assessed.append("Bending and axial load, peak torque, fretting and lubrication.")
