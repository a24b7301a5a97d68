"""What is asked of any friction clutch: a torque to carry, and a load to bring up to speed."""

from dataclasses import dataclass

from ..drive.transmission import speed_needed
from ..worksheet.errors import Guarded, InputError, NotNegative
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check
from ..worksheet.sheet import Sheet
from ..worksheet.status import Status, utilisation, within
from .solving import AGREEMENT_TOLERANCE, all_known, give_if_known, leave_unchecked, step_if_known


@dataclass(frozen=True, slots=True)
class ClutchDuty(Guarded):
    power: float | None = None
    torque: float | None = None
    speed: float | None = None
    service_factor: float = 1.0
    driven_inertia: float | None = None
    load_torque: NotNegative | None = None
    allowable_heat: float | None = None


def show_duty(sheet: Sheet, duty: ClutchDuty) -> None:
    """Defines what it can of the speed `n`, `omega`, the running torque `T_n` and the design torque `T_d`."""
    if duty.power and not duty.speed:
        raise speed_needed()
    sheet.section("Duty")
    give_if_known(sheet, "n", "Running speed", duty.speed, Kind.SPEED)
    step_if_known(sheet, "omega = 2 * pi * n", "Angular velocity", Kind.ANGULAR_VELOCITY)
    give_if_known(sheet, "P_n", "Power to carry", duty.power, Kind.POWER)
    if step_if_known(sheet, "T_n = P_n / omega", "Torque to carry", Kind.TORQUE) and duty.torque:
        if abs(duty.torque / sheet["T_n"] - 1) > AGREEMENT_TOLERANCE:
            implied = q(sheet["T_n"], Kind.TORQUE)
            raise InputError("torque", f"The power and speed give {implied}. Clear the torque or the power.")
        sheet.note("The power and the torque agree to within rounding. The larger is used.")
    if duty.torque and (not duty.power or duty.torque > sheet["T_n"]):
        sheet.given("T_n", "Torque to carry, as typed", duty.torque, Kind.TORQUE)
    if all_known(sheet, "T_n"):
        sheet.given("K", "Service factor", duty.service_factor)
        sheet.step("T_d = K * T_n", "Design torque", Kind.TORQUE, key="design_torque")
        if duty.service_factor == 1:
            sheet.note("The service factor is 1, so the design torque has no reserve for shock, wear or fading.")
    elif duty.service_factor != 1:
        sheet.note("The service factor is not used without a power or torque to carry.")


def show_slip(sheet: Sheet, duty: ClutchDuty) -> None:
    """The run-up from rest under the clutch's torque `T`, with the driver holding its speed."""
    sheet.section("Slip on engagement")
    give_if_known(sheet, "J", "Driven inertia", duty.driven_inertia, Kind.INERTIA)
    give_if_known(sheet, "T_L", "Load torque while slipping", duty.load_torque or None, Kind.TORQUE)
    if duty.load_torque and not _check_start(sheet):
        if all_known(sheet, "T", "J"):
            _never_ends(sheet, "The clutch cannot overcome the load, so it slips without end.")
    elif all_known(sheet, "T", "J") and sheet["T"] == 0:
        _never_ends(sheet, "The clutch carries no torque at this speed, so the load never starts.")
    elif duty.load_torque:
        step_if_known(sheet, "t = J * omega / (T - T_L)", "Slip time", Kind.TIME, "slip_time")
        step_if_known(sheet, "Q = T * omega * t / 2", "Heat per engagement", Kind.ENERGY, "heat")
    else:
        step_if_known(sheet, "t = J * omega / T", "Slip time", Kind.TIME, "slip_time")
        step_if_known(sheet, "Q = J * omega**2 / 2", "Heat per engagement", Kind.ENERGY, "heat")
    if all_known(sheet, "Q"):
        step_if_known(sheet, "P_slip = T * omega", "Heat flow as slip begins", Kind.POWER, "peak_heat_flow")
        unloaded = "" if duty.load_torque else " No load torque resists the start; one would add to both."
        sheet.note(f"Slip time and heat are for a start from rest, with the driver holding its speed.{unloaded}")
    elif not all_known(sheet, "J", "omega", "T"):
        sheet.not_assessed.append("Slip time and heat: they need the driven inertia, speed and the clutch's torque.")
    _check_heat(sheet, duty.allowable_heat)


def _never_ends(sheet: Sheet, why: str) -> None:
    sheet.value("slip_time", "Slip time", None, Kind.TIME, otherwise="never up to speed")
    sheet.value("heat", "Heat per engagement", None, Kind.ENERGY, otherwise="never up to speed")
    sheet.note(why, warning=True)


def _check_start(sheet: Sheet) -> bool:
    label = "Starting the load"
    if not all_known(sheet, "T"):
        leave_unchecked(sheet, "start", label, Kind.TORQUE, "Complete the clutch, so that its torque is known.")
        return False
    load, torque = sheet["T_L"], sheet["T"]
    starts = not within(torque, load)  # an equal torque leaves nothing to accelerate with
    status = Status.PASS if starts else Status.FAIL
    detail = "The clutch's torque must exceed the load torque, or the slip never ends."
    advice = "" if starts else "Start with the machine unloaded, or raise the clutch's torque."
    if starts and all_known(sheet, "T_e") and within(sheet["T_e"], load):
        status = Status.CAUTION
        detail += f" While it is being pushed home, the clutch gives only {q(sheet['T_e'], Kind.TORQUE)}."
        advice = "Start with the machine unloaded, or raise the axial force."
    used = utilisation(load, torque)
    sheet.checks.append(Check("start", label, status, load, torque, Kind.TORQUE, used, detail, advice))
    return starts


def _check_heat(sheet: Sheet, allowable: float | None) -> None:
    label = "Heat per engagement"
    if allowable and all_known(sheet, "Q"):
        detail = "All the work of slipping, against the allowance that you gave."
        advice = "Engage at a lower speed, unload the machine or reduce its inertia."
        sheet.check("heat", label, sheet["Q"], allowable, Kind.ENERGY, detail=detail, advice=advice)
    elif allowable:
        advice = "Give the driven inertia, the speed and a clutch that can start the load."
        leave_unchecked(sheet, "heat", label, Kind.ENERGY, advice)
    sheet.not_assessed.append("Lining temperature, cooling between engagements, fading and wear life.")


def slip_sentence(sheet: Sheet) -> str:
    if not all_known(sheet, "Q"):
        return ""
    slips = f"slips for {q(sheet['t'], Kind.TIME)} and " if all_known(sheet, "t") else ""
    return f" Each start {slips}makes {q(sheet['Q'], Kind.ENERGY)} of heat."


def check_pressure(sheet: Sheet, allowable: float | None, detail: str, advice: str) -> None:
    """Checks the pressure `p` on a lining whose size the user stated."""
    key, label = "lining_pressure", "Lining pressure"
    if not all_known(sheet, "p") or sheet["p"] == 0:
        leave_unchecked(sheet, key, label, Kind.STRESS, "Give the whole clutch, at a speed at which it grips.")
        return
    if allowable is None:
        advice = "Enter the allowable pressure from the lining maker's data."
    sheet.check(key, label, sheet["p"], allowable, Kind.STRESS, detail=detail, advice=advice)
