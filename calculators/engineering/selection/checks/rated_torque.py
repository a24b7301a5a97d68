"""The design torque against the continuous rating."""

from ...catalogue.series import Coupling
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, Status, utilisation, within
from ..series_in_drive import SeriesInDrive
from .check import CAUTION, FAIL, PASS, UNCHECKED, CouplingCheck, Words

RECOMMENDED_SAFETY_FACTOR = 1.5
OVERSIZED_SAFETY_FACTOR = 5.0


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    capacity, least = in_drive.capacity(size), in_drive.demand.min_safety_factor
    torque, limit, reason = in_drive.design_torque, capacity / least, ""
    if in_drive.holds_against_peak(size):
        continuous = size.rated_torque * in_drive.rating_scale / least
        running = in_drive.nominal_torque * max(in_drive.demand.min_service_factor or 1.0, 1.0)
        if running * limit > torque * continuous:
            torque, limit, reason = running, continuous, "continuous"
    if in_drive.demand.reversing and in_drive.series.reversing_divisor:
        # The running torque is itself a reversing peak, whether or not a larger one is stated.
        reversing = size.rated_torque * in_drive.peak_scale / in_drive.series.reversing_divisor
        if in_drive.peak is None and not within(in_drive.nominal_torque, reversing):
            torque, limit, reason = in_drive.nominal_torque, reversing, "reversing"
    if not within(torque, limit):
        status = FAIL
    elif in_drive.rating.torque_gaps:
        status = UNCHECKED
    elif not within(RECOMMENDED_SAFETY_FACTOR * in_drive.design_torque, capacity):
        status = CAUTION
    elif not within(RECOMMENDED_SAFETY_FACTOR * in_drive.nominal_torque, size.rated_torque * in_drive.rating_scale):
        status, reason = CAUTION, "running"  # a maker's factor under 1, or its sizing on the peak, gives no margin
    else:
        status = PASS
    return Grade("rated_torque", status, torque, limit, utilisation(torque, limit), reason)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    capacity, least = in_drive.capacity(size), in_drive.demand.min_safety_factor
    rating = "maximum torque" if in_drive.holds_against_peak(size) else "rating"
    detail = (
        f"Safety factor {q(capacity / in_drive.design_torque)} on the {rating} of {q(capacity, Kind.TORQUE)}; "
        f"{q(least)} is required and {q(max(least, RECOMMENDED_SAFETY_FACTOR))} recommended."
    )
    if grade.reason == "reversing":
        detail = reversing_rule(in_drive)
    if grade.reason == "continuous":
        detail = f"The nominal torque against the continuous rating governs. {detail}"
    if grade.status is Status.UNCHECKED:
        most = q(capacity / least / in_drive.nominal_torque)
        return " ".join(in_drive.rating.torque_gaps), f"Ask the maker to confirm a service factor of {most} or less."
    if grade.reason == "running":
        margin = q(size.rated_torque * in_drive.rating_scale / in_drive.nominal_torque)
        wanted = q(RECOMMENDED_SAFETY_FACTOR * in_drive.nominal_torque / in_drive.rating_scale, Kind.TORQUE)
        return (
            f"It meets the maker's rule, but its continuous rating is only {margin} times the running torque.",
            f"For a margin of {q(RECOMMENDED_SAFETY_FACTOR)}, choose a rated torque of {wanted} or more.",
        )
    if grade.status is Status.FAIL:
        return detail, "Choose a larger size or a stronger element."
    wanted = q(RECOMMENDED_SAFETY_FACTOR * in_drive.design_torque, Kind.TORQUE)
    return detail, f"It meets the required factor. For the recommended margin, choose a {rating} of {wanted} or more."


def reversing_rule(in_drive: SeriesInDrive) -> str:
    return (
        f"The maker limits reversing peaks to the rated torque divided by {q(in_drive.series.reversing_divisor or 1)}."
    )


def working(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling, source: str) -> None:
    rating = in_drive.rating
    sheet.section("Torque rating")
    sheet.given("T_KN", "Rated torque", size.rated_torque, Kind.TORQUE, source=source)
    for factor in rating.multipliers + rating.divisors:
        factor.show(sheet)
    capacity = "T_KN"
    if rating.multipliers or rating.divisors:
        sheet.step(in_drive.usable_rating, "Rated torque in this service", Kind.TORQUE)
        capacity = in_drive.usable_rating.symbol
    if in_drive.holds_against_peak(size):
        sheet.step(f"SF_cont = {capacity} / T_n", "Safety factor of the continuous rating on nominal torque")
        capacity = show_maximum_torque(sheet, in_drive, size, source)
        sheet.note(f"{in_drive.series.maker} holds the design torque against the maximum torque of this series.")
    factor_of_safety = sheet.step(f"SF = {capacity} / T_d", "Torque safety factor", key="torque_safety_factor")
    sheet.step("SF_run = T_KN / T_n", "Rated ÷ running", key="running_margin", headline=True)
    # Data sheets call this the service factor, so it goes before the factor that is required.
    sheet.put_last("service_factor", "design_torque")
    sheet.value("coupling_speed", "Coupling speed", in_drive.speed, Kind.SPEED)  # no headline: there is room for four
    if factor_of_safety > OVERSIZED_SAFETY_FACTOR:
        sheet.note(
            f"At a safety factor of {q(factor_of_safety)} the coupling is oversized for the torque. "
            "The bores or another check may call for that."
        )


def show_maximum_torque(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling, source: str) -> str:
    """Returns the symbol of the peak rating that holds in this service."""
    sheet.given("T_Kmax", "Peak rating", size.peak_torque or 0.0, Kind.TORQUE, source=source)
    if not in_drive.rating.multipliers:
        return "T_Kmax"
    sheet.step(in_drive.usable_peak, "Peak rating in this service", Kind.TORQUE)
    return in_drive.usable_peak.symbol


CHECK = CouplingCheck(
    key="rated_torque",
    label="Rated torque",
    kind=Kind.TORQUE,
    grade=grade,
    words=words,
    figures=("rated_torque",),
    working=working,
    relax="Lower the torque or the service factor, or couple a faster shaft",
)
