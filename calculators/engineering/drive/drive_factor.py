"""The drive's own service factor, for a coupling whose maker has no entry for the machine, and its design torque."""

import math
import statistics
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from ..catalogue.families import Family
from ..catalogue.maker_rules import Application, PrimeMover
from ..catalogue.tables import Tables, derived
from ..worksheet.kinds import Kind, q
from ..worksheet.result import Link, Worksheet
from ..worksheet.sheet import Sheet
from ..worksheet.status import within
from .demand import Demand
from .duty import Duty
from .maker_tables import MakerTables
from .service_factor import (
    Factor,
    ServiceFactor,
    general_service_factor,
    show_design_torque,
    typed_service_factor,
    typed_sub_factors,
)
from .transmission import Drive, TorqueDrive, show_nominal_torque


class PublishedFactors(NamedTuple):
    """The factor that each maker who lists a machine gives it, with one driver."""

    machine: Application
    by_maker: Mapping[str, float]

    @property
    def median(self) -> Factor:
        low, high = min(self.by_maker.values()), max(self.by_maker.values())
        span = q(low) if low == high else f"{q(low)} to {q(high)}"
        source = f"For “{self.machine.name}” with this driver, makers publish {span}: " + ", ".join(
            f"{maker} {q(factor)}" for maker, factor in self.by_maker.items()
        )
        return Factor("K_m", "Median of the makers' factors", statistics.median(self.by_maker.values()), source)


@derived
def _published(tables: Tables, machine: Application, mover: PrimeMover) -> PublishedFactors | None:
    """In ordinary service. A maker with several lists counts once, with their median."""
    ordinary = Demand(Drive(1.0, torque=1.0, duty=Duty(application=machine, prime_mover=mover)))
    factors: dict[str, list[float]] = {}
    for maker, rule in {(it.maker, it.rule.name): it.rule for it in tables.series if it.rule and not it.own}.items():
        lookup = MakerTables(rule, ordinary)
        usable = not rule.against_peak and lookup.lists_machine() and lookup.covers_prime_mover()
        if usable and not lookup.referrals(typed=False) and not (service := lookup.service_factor()).gaps:
            factors.setdefault(maker[0], []).append(service.value)
    by_maker = {maker: statistics.median(each) for maker, each in factors.items()}
    return PublishedFactors(machine, by_maker) if by_maker else None


def drive_factor(duty: Duty, tables: Tables, *, elastomer: bool) -> ServiceFactor:
    """The typed factor, or the larger of the general one and the makers' median."""
    typed = typed_service_factor(duty, tables, elastomer=elastomer)
    return raised_to_median(typed or general_service_factor(duty, tables, elastomer=elastomer), duty, tables)


def raised_to_median(service: ServiceFactor, duty: Duty, tables: Tables) -> ServiceFactor:
    """The larger of a looked-up factor and the makers' median. Typed sub-factors multiply either."""
    if not (duty.application and duty.is_looked_up):
        return service
    if (published := _published(tables, duty.application, duty.prime_mover)) is None:
        return service
    median = published.median
    typed = [factor for factor in typed_sub_factors(duty) if factor in service.factors]
    by_makers = " * ".join(factor.symbol for factor in (median, *typed))
    raised = replace(
        service,
        expression=f"max({by_makers}, {service.expression})",
        factors=(median, *service.factors),
        makers_range=f"{median.source}.",
    )
    if within(service.value, math.prod(factor.value for factor in (median, *typed))):
        return replace(raised, origin="the makers' median", citations=())
    return replace(raised, origin=f"{service.origin}, as that is above the makers' median")


def at_least(service: ServiceFactor, demand: Demand, family: Family, *, typed: bool = False) -> ServiceFactor:
    """Raised to a company's floor or a specification's, where that is higher. `typed` ratings have no known family."""
    floors = [(demand.min_service_factor, "Typed")] if demand.min_service_factor else []
    for each in demand.requirements:
        if row := each.least_factor(family, typed=typed):
            floors.append((row.number("value"), f"For {each.specification.label}. {row.text('source')}"))
    if not floors or within(max(floors)[0], service.value):
        return service
    least = Factor("K_min", "Least service factor", *max(floors))
    origin = f"the least service factor, which is above that from {service.origin}"
    expression = f"max({service.expression}, K_min)"
    return replace(service, origin=origin, expression=expression, factors=(*service.factors, least))


def design_torque(drive: Drive | TorqueDrive, tables: Tables) -> Worksheet:
    """By the general factor, with the makers' own beside it."""
    sheet = Sheet("Design torque")
    duty = drive.duty
    show_nominal_torque(sheet, drive)
    general = typed_service_factor(duty, tables) or general_service_factor(duty, tables, elastomer=True)
    show_design_torque(sheet, duty, general)
    if (in_sizing := raised_to_median(general, duty, tables)).makers_range:
        is_higher = not within(in_sizing.value, general.value)
        ending = f" Sizing takes each maker's own, or else {q(in_sizing.value)}." * is_higher
        sheet.note(in_sizing.makers_range + ending, warning=is_higher)
    sheet.subject = f"Design torque {q(sheet['T_d'], Kind.TORQUE)}"
    if isinstance(drive, Drive):
        sheet.subject += f" at {q(sheet['n'], Kind.SPEED)}"
    sheet.links.append(Link("Find couplings for this drive", "sizing", carry=True))
    return sheet.finish()
