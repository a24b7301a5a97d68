"""The largest stated peak, and a typical start, against the peak rating and the maker's rules for peaks."""

from dataclasses import replace

from ...catalogue.maker_rules import Load, PrimeMover
from ...catalogue.series import Coupling
from ...drive.demand import PEAK_FROM_RATIO, Demand
from ...drive.start import TypicalStart
from ...dynamics.line_start import TYPICAL_DAMPING_SOURCE
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, severity_key, utilisation, within
from ..series_in_drive import SeriesInDrive
from . import makers_peaks
from .check import (
    CAUTION,
    FAIL,
    PASS,
    UNCHECKED,
    CouplingCheck,
    Words,
    beyond_family,
    exceeds,
    missing,
    over_by_estimate,
)
from .rated_torque import show_maximum_torque

ORDINARY_START = 1.25  # our own judgement, of a simulated start over DIN 740's shock


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade | None:
    if in_drive.peak is None:
        return _of_start(in_drive, size)
    stated = _of_stated_peak(in_drive, size)
    if in_drive.ratings_needed:
        stated = max([stated, *makers_peaks.grades(in_drive, size)], key=severity_key)
    start = _of_start(in_drive, size) if in_drive.start or stated.status is not FAIL else None
    return max(stated, start, key=severity_key) if start else stated


def _start(demand: Demand) -> TypicalStart | None:
    return demand.line_start.shock if demand.line_start else demand.start


def _of_start(in_drive: SeriesInDrive, size: Coupling) -> Grade | None:
    """A maker with no peak rating covers ordinary starts by its service factor, so there is then nothing to check."""
    if not (start := _start(in_drive.demand)):
        return None
    factor, limit = in_drive.start_factor, (size.peak_torque or size.rated_torque) * in_drive.peak_scale
    typical = factor * (in_drive.start or 0.0)
    if size.peak_torque is not None and not within(typical, limit):
        return Grade("peak_torque", FAIL, typical, limit, utilisation(typical, limit), "start")
    peak = in_drive.starting_peak(size) or 0.0
    if within(required := factor * peak, limit):
        return Grade("peak_torque", PASS, required, limit, utilisation(required, limit), "start")
    if size.peak_torque is not None:
        return Grade("peak_torque", UNCHECKED, required, limit, utilisation(required, limit), "simulated")
    demand, duty = in_drive.demand, in_drive.demand.drive.duty
    if duty.prime_mover is PrimeMover.SERVO or (demand.reversing and duty.known_load is Load.HEAVY):
        return Grade("peak_torque", UNCHECKED, required, None, None, "start")
    if not within(peak, ORDINARY_START * start.ratio_with(size.inertia or 0.0) * in_drive.nominal_torque):
        return Grade("peak_torque", UNCHECKED, required, None, None, "magnified")
    return None


def _of_stated_peak(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    required, rated = in_drive.required_peak, size.rated_torque * in_drive.peak_scale
    if size.peak_torque is None and not within(required, rated):
        if (ratio := in_drive.bounds.peak_ratio) and exceeds(required, ratio * rated):
            return Grade("peak_torque", FAIL, required, ratio * rated, utilisation(required, ratio * rated), "family")
        return Grade("peak_torque", UNCHECKED, required, None, None, "unpublished")
    limit = rated if size.peak_torque is None else size.peak_torque * in_drive.peak_scale
    if not within(required, limit):
        status, reason = FAIL, "over"
    elif in_drive.rating.peak_gaps:
        status, reason = UNCHECKED, "gap"
    elif size.peak_torque is None:
        status, reason = PASS, "rated covers"
    elif not within(in_drive.demand.peak_margin * in_drive.design_torque, limit):
        status, reason = CAUTION, "margin"
    else:
        status, reason = PASS, ""
    return Grade("peak_torque", status, required, limit, utilisation(required, limit), reason)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    peak, required = q(in_drive.peak or 0.0, Kind.TORQUE), q(in_drive.required_peak, Kind.TORQUE)
    needs = f"A peak of {peak} needs a peak rating of {required}."
    absent, _ = missing(in_drive, "peak rating")
    wanted = q(in_drive.demand.peak_margin * in_drive.design_torque, Kind.TORQUE)
    match grade.reason:
        case "start" | "simulated" | "magnified":
            return _start_words(grade, in_drive, size)
        case "family":
            return beyond_family(in_drive, "peak rating")
        case "unpublished":
            return (
                f"{needs} {absent} The rated torque alone, {q(size.rated_torque, Kind.TORQUE)}, does not cover it.",
                f"Have the maker confirm a peak rating of {required} or more, or choose a size rated for that.",
            )
        case "rated covers":
            return f"{needs} {absent} The rated torque alone covers it.", ""
        case "gap":
            return " ".join(in_drive.rating.peak_gaps), f"Ask the maker to confirm a peak of {peak} in this duty."
        case "margin":
            return (
                f"{needs} The peak rating is under {q(in_drive.demand.peak_margin)} times the design torque.",
                f"For the recommended margin, choose a peak rating of {wanted} or more.",
            )
        case reason if reason in makers_peaks.REASONS:
            return makers_peaks.words(grade, in_drive, size)
    if in_drive.peak == in_drive.demand.brake_torque:
        return f"The brake's torque is the largest stated. {needs}", "Choose a larger size, or set the brake lower."
    return needs, "Choose a larger size, or cut the peak with a soft starter, fluid coupling or torque limiter."


def _start_words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    start, peak = _start(in_drive.demand), q(in_drive.starting_peak(size) or 0.0, Kind.TORQUE)
    if grade.status is FAIL and in_drive.demand.line_start:
        peak = f"{peak}, and {q(in_drive.start or 0.0, Kind.TORQUE)} by DIN 740 alone"
    how = "an estimated" if in_drive.demand.line_start else "typically"
    detail = f"{start.name if start else ''}: {how} {peak}"
    detail += ", before the factor for temperature." if in_drive.start_factors else "."
    if grade.reason == "simulated":
        most = (grade.limit or 0.0) / in_drive.start_factor
        return f"{detail} That is over the peak rating, but rests on a typical motor.", over_by_estimate(most)
    if grade.status is UNCHECKED:
        absent, advice = missing(
            in_drive, "peak rating", f"of {q((grade.demand or 0.0) / in_drive.peak_scale, Kind.TORQUE)} or more"
        )
        why = "recurs too often" if grade.reason == "start" else "is magnified too much"
        return f"{detail} It {why} for a service factor to cover it. {absent}", advice
    if size.peak_torque is None:
        detail += " The rated torque alone covers it."
    return detail, "Choose a larger size, start more softly, or type the real peak if it is lower."


def _show_start(sheet: Sheet, start: TypicalStart, in_drive: SeriesInDrive, size: Coupling, source: str) -> None:
    """Defines the starting peak `T_S`."""
    sheet.section("Starting peak", estimate=True)
    peak = start.show(sheet, size.inertia)
    if simulated := in_drive.simulated_start(size):
        simulated.show(sheet, f"k_A * {start.base}", source if size.relative_damping else TYPICAL_DAMPING_SOURCE)
        peak = f"max({peak}, T_sim)"
    ratio = sheet.step(f"T_S = {peak}", "Starting peak", Kind.TORQUE, key="starting_torque") / in_drive.nominal_torque
    if in_drive.demand.line_start:  # the assumed peak is this size's own
        why = (
            f"{start.driver.source}, simulated with this coupling"
            if simulated and sheet["T_S"] == sheet["T_sim"]
            else ""
        )
        sheet.assumed[:] = [
            replace(it, value=ratio, why=why or it.why) if it.field == "peak_ratio" else it for it in sheet.assumed
        ]


def working(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling, source: str) -> None:
    if in_drive.peak is not None:
        show_peak(sheet, in_drive.demand)
        for factor in in_drive.rating.peak_factors:
            factor.show(sheet)
        sheet.step(in_drive.peak_requirement, "Required peak rating", Kind.TORQUE, key="required_peak_rating")
    if start := _start(in_drive.demand):
        _show_start(sheet, start, in_drive, size, source)
        for factor in in_drive.start_factors:
            factor.show(sheet)
        required = sheet.step(in_drive.start_requirement, "Peak rating for the start", Kind.TORQUE)
        if in_drive.peak is None or required > in_drive.required_peak:
            sheet.value("peak_torque", "Peak torque", sheet["T_S"], Kind.TORQUE)
            sheet.value("required_peak_rating", "Required peak rating", required, Kind.TORQUE)
        if _of_start(in_drive, size) is None:
            sheet.not_assessed.append(
                f"The start, typically {q(sheet['T_S'], Kind.TORQUE)}: there is no peak rating, "
                "and makers that publish none cover ordinary starts by the service factor."
            )
    if size.peak_torque is not None:
        limit = show_maximum_torque(sheet, in_drive, size, source)
        sheet.step(f"R_p = {limit} / T_d", "Peak rating over design torque")
    makers_peaks.working(sheet, in_drive, size)


def show_peak(sheet: Sheet, demand: Demand) -> None:
    """Defines the largest peak `T_p` and its safety factor `S_p`, from `T_n`."""
    sheet.section("Peak torque")
    if demand.peak_ratio is not None:
        sheet.given("k_p", "Peak over nominal torque", demand.peak_ratio)
    peaks = [PEAK_FROM_RATIO.expression if demand.peak_ratio else "T_n"]
    if demand.brake_torque is not None:
        sheet.given("T_B", "Brake torque", demand.brake_torque, Kind.TORQUE)
        peaks.insert(0, "T_B")
    if demand.start_peak is not None:
        sheet.given("T_start", "Peak from the start-up calculation", demand.start_peak, Kind.TORQUE)
        peaks.insert(0, "T_start")
    if demand.peak_torque is not None:
        sheet.given("T_s", "Stated peak torque", demand.peak_torque, Kind.TORQUE)
        peaks.insert(0, "T_s")
        if demand.peak_torque < sheet["T_n"]:
            sheet.note("The stated peak torque is below the nominal torque at the coupling. Check it.", warning=True)
    formula = f"T_p = max({', '.join(peaks)})" if len(peaks) > 1 else f"T_p = {peaks[0]}"
    sheet.step(formula, "Peak torque", Kind.TORQUE, key="peak_torque")
    source = "Typed" if demand.peak_safety else "Default: 1.5, or 2 for a heavy load"
    sheet.given("S_p", "Safety factor on peaks", demand.peak_safety or demand.peak_margin, source=source)
    duty = demand.drive.duty
    if duty.service_factor is None and (duty.start_factor or 1.0) > 1:
        sheet.note("Starting is counted twice, in the start factor and in the peak check. That errs on the safe side.")


CHECK = CouplingCheck(
    key="peak_torque",
    label="Peak torque",
    kind=Kind.TORQUE,
    applies=lambda in_drive: in_drive.peak is not None or in_drive.start is not None,
    grade=grade,
    words=words,
    failure=makers_peaks.failure,
    figures=("peak_torque",),
    working=working,
    not_assessed="no peak is stated",
    relax="Cut the peak with a soft starter or a torque limiter",
)
