"""The peaks that a maker holds against the rated torque: those that reverse or recur, and a brake's."""

from typing import NamedTuple

from ..catalogue.maker_rules import BandVariable, FactorRole
from ..catalogue.series import Series
from ..drive.demand import Demand
from ..drive.series_rating import SeriesRating
from ..worksheet.formula import Formula
from ..worksheet.status import within

# Our own judgement. A maker that names no limit is held to the most that any other allows, which is KTR's.
YEARS = 5
OCCASIONAL = 1_000
MOST_PEAKS, MOST_REVERSING_PEAKS = 100_000, 50_000

STARTS_IN_LIFE = Formula(f"N_S = z_S * h_day * 365 * {YEARS}")
FOR_REVERSING = Formula("T_KN_rev = k_rev * T_p")
FOR_BRAKE = Formula("T_KN_B = K * T_B")


class Allowance(NamedTuple):
    """How often a peak may pass the rated torque. None is no limit."""

    in_all: float | None
    an_hour: float | None
    ours: bool  # the maker gives no figure


class RatingNeeded(NamedTuple):
    reason: str
    torque: float
    binding: bool = True  # otherwise the maker has no rule for it, and is to be asked


def allowance(series: Series, demand: Demand, rating: SeriesRating) -> Allowance:
    count = (series.reversing_peak_count if demand.reversing else None) or series.peak_count
    if count or series.peaks_per_hour:
        return Allowance(count, series.peaks_per_hour, ours=False)
    if series.has_occasional_peaks:
        return Allowance(OCCASIONAL, None, ours=True)
    tables = series.rule.tables if series.rule and rating.peak_factors else ()
    if any(table.role is FactorRole.PEAK and table.variable is BandVariable.STARTS_PER_HOUR for table in tables):
        return Allowance(None, None, ours=False)  # its start factor sees to how often they come
    return Allowance(MOST_REVERSING_PEAKS if demand.reversing else MOST_PEAKS, None, ours=True)


def too_often(allowed: Allowance, demand: Demand, per_start: int = 1) -> bool:
    duty = demand.drive.duty
    hourly = per_start * duty.starts_per_hour
    in_all = STARTS_IN_LIFE(z_S=hourly, h_day=duty.hours_per_day)
    return not (within(hourly, allowed.an_hour or hourly) and within(in_all, allowed.in_all or in_all))


def recurring_peak(series: Series, demand: Demand, rating: SeriesRating) -> float | None:
    """The largest torque that is reached more often than the peak rating allows. Each start has its stop."""
    peaks = [peak for peak in (demand.start_peak, demand.brake_torque) if peak]
    if not peaks:
        return None
    allowed = allowance(series, demand, rating)
    if too_often(allowed, demand):
        return max(peaks)
    if demand.brake_torque and series.has_occasional_peaks:  # a brake is never occasional
        return demand.brake_torque
    return min(peaks) if too_often(allowed, demand, len(peaks)) else None


def ratings_needed(series: Series, demand: Demand, rating: SeriesRating) -> tuple[RatingNeeded, ...]:
    """These are the makers' own rules, so our safety factor on peaks is not put on top of them."""
    needed, brake = [], demand.brake_torque
    if demand.reversing and series.reversing_divisor and demand.largest_peak:
        needed.append(RatingNeeded("reversing", FOR_REVERSING(k_rev=series.reversing_divisor, T_p=demand.largest_peak)))
    if brake and series.sized_on_brake and not within(brake, demand.drive.nominal_torque):
        needed.append(RatingNeeded("brake", FOR_BRAKE(K=rating.service.value, T_B=brake)))
    if peak := recurring_peak(series, demand, rating):
        needed.append(RatingNeeded("recurring", peak, series.recurring_within_rated))
    return tuple(needed)
