"""The part of the peak check that applies a maker's rules: its grades, words and working."""

from collections.abc import Iterator

from ...catalogue.series import Coupling
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, utilisation, within
from ..peak_rules import FOR_BRAKE, FOR_REVERSING, STARTS_IN_LIFE, YEARS, allowance, too_often
from ..series_in_drive import SeriesInDrive
from .check import FAIL, PASS, UNCHECKED, Words
from .rated_torque import reversing_rule

REASONS = ("reversing", "brake", "recurring")


def grades(in_drive: SeriesInDrive, size: Coupling) -> Iterator[Grade]:
    rated = size.rated_torque * in_drive.rating_scale
    for reason, torque, binding in in_drive.ratings_needed:
        held = within(torque, rated)
        if binding:
            yield Grade("peak_torque", PASS if held else FAIL, torque, rated, utilisation(torque, rated), reason)
        elif not held:
            yield Grade("peak_torque", UNCHECKED, torque, None, None, reason)


def failure(grade: Grade) -> str:
    if grade.reason not in REASONS:
        return ""
    cause = "the brake" if grade.reason == "brake" else f"a {grade.reason} peak"
    return f"rated for {q(grade.limit or 0.0, Kind.TORQUE)} where {cause} needs {q(grade.demand or 0.0, Kind.TORQUE)}"


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    torque = q(grade.demand or 0.0, Kind.TORQUE)
    larger = f"a rated torque of {q((grade.demand or 0.0) / in_drive.rating_scale, Kind.TORQUE)} or more"
    if grade.reason == "reversing":
        return reversing_rule(in_drive), f"Choose {larger}."
    if grade.reason == "brake":
        return (
            "The brake is stronger than the driver, so the maker holds its torque times the service factor "
            "against the rated torque.",
            f"Choose {larger}, or set the brake lower.",
        )
    demand, duty = in_drive.demand, in_drive.demand.drive.duty
    event = "stop by the brake" if grade.demand == demand.brake_torque else "start"
    rate = f"{duty.starts_per_hour:g} an hour for {duty.hours_per_day:g} h a day"
    both = " Starts and stops both count." if demand.start_peak and demand.brake_torque else ""
    detail = f"A peak of {torque} comes with each {event}: {rate}, or {_starts(in_drive):,.0f} in {YEARS} years."
    detail += f"{both} {_rule(in_drive)}"
    if grade.status is UNCHECKED:
        return detail, f"Have the maker confirm a peak of {torque} this often, or choose {larger}."
    return detail, f"Choose {larger}, or {'start more softly' if event == 'start' else 'set the brake lower'}."


def _starts(in_drive: SeriesInDrive) -> float:
    duty = in_drive.demand.drive.duty
    return STARTS_IN_LIFE(z_S=duty.starts_per_hour, h_day=duty.hours_per_day)


def _rule(in_drive: SeriesInDrive) -> str:
    series = in_drive.series
    allowed = allowance(series, in_drive.demand, in_drive.rating)
    limits = ((allowed.in_all, "in all"), (allowed.an_hour, "an hour"))
    most = " and ".join(f"{count:,.0f} peaks {span}" for count, span in limits if count)
    if not allowed.ours:
        rule = f"The maker's peak rating is for up to {most}."
    elif series.has_occasional_peaks:
        rule = f"The maker's peak rating is for brief overloads: up to {most}, in our own judgement."
    else:
        rule = f"No count of peaks is given with the peak rating: we take it for up to {most}, in our own judgement."
    return rule + (" Peaks that recur must stay within the rated torque." if series.recurring_within_rated else "")


def working(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling) -> None:
    """Follows the stated peaks and the start."""
    demand, duty, series = in_drive.demand, in_drive.demand.drive.duty, in_drive.series
    needed = {each.reason: each.torque for each in in_drive.ratings_needed}
    counted = demand.start_peak or demand.brake_torque
    if needed or counted:
        sheet.section("Peaks that reverse or recur")
    if "reversing" in needed:
        sheet.given("k_rev", "Maker's factor on reversing peaks", series.reversing_divisor or 1.0, source=series.source)
        sheet.step(FOR_REVERSING, "Rated torque for the reversing peak", Kind.TORQUE)
    if "brake" in needed:
        sheet.step(FOR_BRAKE, "Rated torque for the brake", Kind.TORQUE, source=series.source)
    if counted:
        sheet.given("z_S", "Starts an hour", duty.starts_per_hour)
        sheet.given("h_day", "Hours a day", duty.hours_per_day)
        sheet.step(STARTS_IN_LIFE, f"Starts in {YEARS} years", source="That life is our own judgement")
        allowed = allowance(series, demand, in_drive.rating)
        if "recurring" in needed:
            peak = "T_B" if needed["recurring"] == demand.brake_torque else "T_start"
            sheet.step(
                f"T_KN_rec = {peak}", "Rated torque for the peak that recurs", Kind.TORQUE, source=_rule(in_drive)
            )
        elif allowed.in_all:
            sheet.given("N_max", "Peaks that the peak rating allows", allowed.in_all, source=_rule(in_drive))
    _note_peaks_taken_as_rare(sheet, in_drive, size)


def _note_peaks_taken_as_rare(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling) -> None:
    """Only where the outcome would change if they recurred."""
    demand, series = in_drive.demand, in_drive.series
    rated, start = size.rated_torque * in_drive.rating_scale, in_drive.starting_peak(size)
    if any(each.binding and not within(each.torque, rated) for each in in_drive.ratings_needed):
        return
    allowed = allowance(series, demand, in_drive.rating)
    rare = max((demand.peak_ratio or 0.0) * in_drive.nominal_torque, demand.peak_torque or 0.0)
    if not within(rare, rated) and (series.limits_peaks or too_often(allowed, demand)):
        sheet.note(
            f"The peak of {q(rare, Kind.TORQUE)} is above the rated torque, and is taken as rare. {_rule(in_drive)} "
            "If it comes with each start, type it as the start-up peak.",
            warning=series.recurring_within_rated or too_often(allowed, demand),
        )
    elif series.limits_peaks and start and not within(start, rated) and too_often(allowed, demand):
        sheet.note(
            f"The typical start, {q(start, Kind.TORQUE)}, is above the rated torque, and is held against the "
            f"peak rating alone. {_rule(in_drive)} Type the real start-up peak to have that checked."
        )
