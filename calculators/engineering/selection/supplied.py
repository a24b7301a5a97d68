"""A size as it would be supplied for one drive: with its spacer, hubs and balancing, and as a torsional spring."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..catalogue.series import Series
from ..catalogue.sizes import Coupling, SupplyOption
from ..catalogue.spacers import with_spacer
from ..catalogue.tables import Tables
from ..drive.demand import Demand
from ..drive.specifications import Requirement
from ..dynamics.two_mass import DAMPING_RATIO
from ..worksheet.kinds import Kind, q
from ..worksheet.status import within


def as_supplied(series: Series, size: Coupling, demand: Demand) -> Coupling:
    if size.options:
        return size
    drive = demand.drive
    speed, changes, options = drive.coupling_speed, dict[str, Any](), set()
    shaft = max(demand.shafts.values(), default=0.0)
    if demand.taper_bush:
        if size.bush:
            options.add(SupplyOption.TAPER_BUSH)
            changes |= {"min_bore": size.bush_min_bore, "max_bore": size.bush_max_bore, "approval_bore": None}
            changes |= {"hub_length": size.bush_length, "overall_length": None, "doubts": _bush_doubts(size)}
    elif size.large_hub_bore and size.max_bore and not within(shaft, size.max_bore):
        options.add(SupplyOption.LARGE_HUB)
        changes |= {"max_bore": size.large_hub_bore, "hub_length": size.large_hub_length or size.hub_length}
        changes["overall_length"] = size.overall_length if changes["hub_length"] == size.hub_length else None
    if size.balanced_speed and size.max_speed and not within(speed, size.max_speed):
        options.add(SupplyOption.BALANCED)
        changes["max_speed"] = size.balanced_speed
    elif size.balance_above and not within(speed, size.balance_above):
        options.add(SupplyOption.BALANCED)
    if size.stiffness_by_load and size.rated_torque and demand.driven_inertia is not None:
        options.add(SupplyOption.PART_LOAD)
        shares, stiffnesses = zip(*size.stiffness_by_load, strict=True)
        changes["stiffness"] = float(np.interp(drive.nominal_torque / size.rated_torque, shares, stiffnesses))
    if options:
        size = replace(size, **changes, options=frozenset(options))
    if not (series.spacer or series.longer_spacers):
        return size
    gap = _specified_gap(size, demand.spacer_requirement) if demand.spacer_requirement else demand.shaft_gap
    return size if gap is None else with_spacer(series, size, gap, speed)


def _specified_gap(size: Coupling, requirement: Requirement) -> float:
    """Its shortest stock length that is long enough, or else the usual length if it can be that short."""
    least = requirement.least_spacer or 0.0
    stock = [row[0] for row in size.stock_spacers if within(least, row[0])]
    return min(stock, default=max(size.gap or 0.0, requirement.usual_spacer or least))


def _bush_doubts(size: Coupling) -> tuple[tuple[str, str], ...]:
    """The bush's bores and length take the place of the hub's, and so do the doubts about them."""
    replaced = {"bush_min_bore": "min_bore", "bush_max_bore": "max_bore", "bush_length": "hub_length"}
    return tuple((replaced.get(name, name), why) for name, why in size.doubts if name not in replaced.values())


def supplied_with(series: Series, size: Coupling) -> list[str]:
    """What an order must name besides the size, a few words each."""
    return list(_supplied_with(series, size))


def spacer_of(series: Series, size: Coupling) -> str:
    """Empty for a close-coupled size at its own gap."""
    gap, options = q(size.gap or 0.0, Kind.LENGTH), size.options
    noun = "floating shaft" if series.spacer == "floating" else "spacer"
    if SupplyOption.STOCK_SPACER in options:
        return f"{gap} {noun}, a stock length"
    if SupplyOption.MADE_SPACER in options:
        return f"{gap} {noun}, {'made to order' if size.stock_spacers or size.spans else 'not listed as stock'}"
    if SupplyOption.UNLISTED_SPACER in options:
        return f"{gap} {noun}, for the maker to confirm"
    if SupplyOption.SET_GAP in options:
        return f"{'standard spacer, ' if series.has_spacer else ''}hubs set to a gap of {gap}"
    if series.spacer == "floating":
        return "floating shaft, whose span is needed"
    if series.has_spacer and size.gap:
        return f"{gap} {noun}"
    return ""


def _supplied_with(series: Series, size: Coupling) -> Iterator[str]:
    options = size.options
    if spacer := spacer_of(series, size):
        yield spacer
    if SupplyOption.LARGE_HUB in options:
        yield "large hub"
    if SupplyOption.TAPER_BUSH in options:
        yield f"taper bush {size.bush}"
    if SupplyOption.BALANCED in options:
        yield "balanced"


@dataclass(frozen=True, slots=True)
class Spring:
    """A size's key, with the figures that fill its row's gaps; or no key, and all its figures."""

    key: str | None = None
    stiffness: float | None = None
    inertia: float | None = None
    relative_damping: float | None = None
    vibratory_rating: float | None = None
    construction: str | None = None
    peak_rating: float | None = None

    @property
    def damping_ratio(self) -> float | None:
        return DAMPING_RATIO(psi=self.relative_damping) if self.relative_damping else None


_SPRING = {name: name for name in ("stiffness", "inertia", "relative_damping")}
_SPRING |= {"vibratory_rating": "vibratory_torque", "peak_rating": "peak_torque"}


def spring_of(size: Coupling, tables: Tables, series: Series | None = None) -> Spring:
    """A part load, another spacer or a maker's typed figure makes a size differ from its row.

    `series` is needed only for a size that is in no catalogue.
    """
    series, row = tables.couplings.get(size.key, (series, None))
    figures = {name: getattr(size, attribute) for name, attribute in _SPRING.items()}
    if row and all(getattr(row, attribute) in (None, figures[name]) for name, attribute in _SPRING.items()):
        return Spring(size.key, **{name: figures[name] for name in figures if getattr(row, _SPRING[name]) is None})
    return Spring(construction="metallic" if series and series.family.metallic else "elastomer", **figures)
