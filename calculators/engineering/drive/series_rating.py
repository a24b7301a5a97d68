"""Applies a maker's rule to a drive: the service factor, and what changes the series' published limits."""

from dataclasses import dataclass

from ..catalogue.coverage import NO_BOUNDS, FamilyBounds, family_bounds
from ..catalogue.maker_rules import (
    FactorRole,
    MakerRule,
)
from ..catalogue.series import Series
from ..catalogue.tables import Tables
from .demand import Demand
from .drive_factor import at_least, drive_factor, raised_to_median
from .maker_tables import AngleLimit, MakerTables
from .service_factor import (
    Factor,
    ServiceFactor,
)

_NO_RULE = MakerRule("")


@dataclass(frozen=True, slots=True)
class SeriesRating:
    """How one series is rated for one drive. A gap is a sentence on a figure that the maker's tables lack."""

    service: ServiceFactor
    against_peak: bool = False
    multipliers: tuple[Factor, ...] = ()
    divisors: tuple[Factor, ...] = ()
    peak_factors: tuple[Factor, ...] = ()
    angle_limit: AngleLimit | None = None
    torque_gaps: tuple[str, ...] = ()
    peak_gaps: tuple[str, ...] = ()
    start_derating: Factor | None = None  # for the temperature, where `multipliers` do not see to it
    bounds: FamilyBounds = NO_BOUNDS


def rate_series(series: Series, demand: Demand, tables: Tables) -> SeriesRating:
    duty, rule = demand.drive.duty, series.rule or _NO_RULE
    lookup = MakerTables(rule, demand)
    multipliers, multiplier_gaps = lookup.factors(FactorRole.MULTIPLIER)
    divisors, divisor_gaps = lookup.factors(FactorRole.DIVISOR)
    typed = duty.load_factor_is_typed
    peak_factors, peak_gaps = ((), ()) if typed else lookup.factors(FactorRole.PEAK)
    by_maker = not typed and lookup.covers_prime_mover()
    uncovered = lookup.referrals(typed=typed)
    if by_maker:
        service = lookup.service_factor()
        if rule.applications and not lookup.lists_machine():  # its load classes are then only our mapping
            service = raised_to_median(service, duty, tables)
    else:
        # A maker's own temperature derating takes the place of the general factor, where it reaches.
        derated = lookup.derates_for_temperature() and not (multiplier_gaps or divisor_gaps)
        elastomer = not series.family.metallic and not derated
        service = drive_factor(duty, tables, elastomer=elastomer)
        if not typed and lookup.tables(FactorRole.SERVICE):
            uncovered += (f"{series.maker} publishes no service factor for this prime mover.",)
    return SeriesRating(
        service=at_least(service, demand, series.family, typed=not series.slug),
        against_peak=by_maker and rule.against_peak,
        multipliers=multipliers,
        divisors=divisors,
        peak_factors=peak_factors,
        angle_limit=lookup.angle_limit(),
        torque_gaps=service.gaps + uncovered + multiplier_gaps + divisor_gaps,
        peak_gaps=peak_gaps + multiplier_gaps,
        start_derating=lookup.heat_factor(elastomer=not series.family.metallic)
        if demand.start or demand.line_start
        else None,
        bounds=family_bounds(tables)[series.family],
    )
