"""Whether a size is the right kind of coupling for a duty, and why. It is our own judgement, and sets no verdict."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ..catalogue.families import Family
from ..catalogue.maker_rules import Load
from ..catalogue.series import Coupling, Series, Spacer
from ..drive.demand import Demand
from ..drive.specifications import Specification
from ..drive.typical import SHAFT_FOR_TORQUE, TYPICAL_SHAFT_SHEAR
from ..worksheet.kinds import MM, Kind, q
from .needs import LONG_SPAN, SPACER_GAP, Need, is_motion_control, needs_of
from .search import GradedSize

HEAT_RESERVE = 15.0
# A size is far too large beyond all three: times the design torque, the shaft, and the smallest like coupling.
_FAR_LARGER = (10.0, 2.0, 1.5)
_GIANT = (50.0, 4.0, 150 * MM)  # and whatever else fits, beyond this torque, bore and outer diameter
_TOO_LARGE = "far larger than the torque and the shafts need"


class Suitability(StrEnum):
    SUITED = "suited"
    POSSIBLE = "possible"
    UNSUITED = "unsuited"

    @property
    def place(self) -> int:
        return _PLACES[self]


_PLACES = {each: place for place, each in enumerate(Suitability)}


@dataclass(frozen=True, slots=True)
class Preferences:
    no_lubrication: bool = False
    no_backlash: bool = False
    insulating: bool = False
    single_flex: bool = False


class Assessment(NamedTuple):
    suitability: Suitability
    why: str
    shortfalls: tuple[bool, ...] = ()  # for each need and preference, the most pressing first


class SuitabilityRules:
    """A need that nothing among `fits` can meet, together with those before it, is set aside."""

    def __init__(self, demand: Demand, preferences: Preferences, fits: Sequence[GradedSize] = ()) -> None:
        self.demand, self.preferences = demand, preferences
        self.asked = needs_of(demand, single_flex=preferences.single_flex)
        self._spacer_wanted = demand.shaft_gap is not None or any(need.takes_spacer for need in self.asked)
        natural = SHAFT_FOR_TORQUE(T=demand.drive.nominal_torque, tau=TYPICAL_SHAFT_SHEAR)
        self._shaft = max(demand.shafts.values(), default=natural)
        self.needs: list[Need] = []
        remaining = [fit for fit in fits if not self._objection(fit)]
        for need in self.asked:
            meeting = [fit for fit in remaining if need.met_by(fit.grader.series)]
            if meeting or not self.needs or not fits:
                self.needs.append(need)
                remaining = meeting or remaining
        self._smallest = min(map(outer_diameter, remaining), default=math.inf)

    def among(self, fits: Sequence[GradedSize]) -> "SuitabilityRules":
        return SuitabilityRules(self.demand, self.preferences, fits)

    def can_suit(self, series: Series) -> bool:
        """Whether it is of a kind that meets every need."""
        return all(need.met_by(series) for need in self.asked) and not self._against_kind(series)

    def may_be_too_large(self, fit: GradedSize) -> bool:
        """Whether its suitability could depend on what else fits."""
        return self._exceeds(fit, *_FAR_LARGER[:2])

    def __call__(self, fit: GradedSize) -> Assessment:
        series = fit.grader.series
        unmet = [not need.met_by(series) for need in self.needs]
        unwanted = list(self._against_preferences(series.family))
        shortfalls = (*unmet, *map(bool, unwanted))
        torque, bore, diameter = _FAR_LARGER
        if objection := self._objection(fit):
            return Assessment(Suitability.UNSUITED, objection, shortfalls)
        if outer_diameter(fit) > diameter * self._smallest and self._exceeds(fit, torque, bore):
            return Assessment(Suitability.UNSUITED, _TOO_LARGE, shortfalls)
        if any(unmet):
            duty = self.needs[unmet.index(True)].duty
            return Assessment(Suitability.POSSIBLE, f"not the usual choice for {duty}", shortfalls)
        if any(unwanted):
            return Assessment(Suitability.POSSIBLE, " and ".join(filter(None, unwanted)), shortfalls)
        duties = " and ".join(list(dict.fromkeys(need.duty for need in self.needs))[:2])
        return Assessment(Suitability.SUITED, f"suits {duties}", shortfalls)

    def _objection(self, fit: GradedSize) -> str:
        torque, bore, diameter = _GIANT
        if diameter < outer_diameter(fit) and self._exceeds(fit, torque, bore):
            return _TOO_LARGE
        return self._against_kind(fit.grader.series) or self._against_size(fit.grader.series, fit.size)

    def _exceeds(self, fit: GradedSize, torque: float, bore: float) -> bool:
        grader, size = fit.grader, fit.size
        needed = max(grader.design_torque, grader.nominal_torque, grader.peak or 0.0)
        return size.rated_torque > torque * needed and (size.max_bore or math.inf) > bore * self._shaft

    def _against_kind(self, series: Series) -> str:
        demand, traits = self.demand, series.family.traits
        if series.flex_planes == 1 and not self.preferences.single_flex:
            return "it flexes in one plane, so it takes no offset"
        if traits.motion_only and not is_motion_control(demand):
            return "made for servos and encoders, not for power drives"
        if series.composite_tube and (demand.reversing or demand.pulses or demand.drive.duty.known_load is Load.HEAVY):
            return "a composite shaft is for smooth drives in one direction"
        long = any(need.met_by(series) for need in self.asked if need.spans)
        if traits.cardan and not long and not (demand.radial or 0.0) > 5 * MM:
            return "no angle or span calls for a cardan shaft"
        if series.spacer == Spacer.FLOATING and not long and (demand.shaft_gap or 0.0) < LONG_SPAN / 4:
            return "no span calls for a floating shaft"
        return ""

    def _against_size(self, series: Series, size: Coupling) -> str:
        duty = self.demand.drive.duty
        if series.has_spacer and not self._spacer_wanted and (size.gap or math.inf) > min(SPACER_GAP, 2 * self._shaft):
            return "no gap calls for a spacer"
        if size.hub_material == "aluminium" and duty.known_load is Load.HEAVY:
            return "aluminium hubs wear loose under heavy shock"
        if size.hub_material == "aluminium" and Specification.ATEX in self.demand.spec:
            return "aluminium hubs can strike sparks in an explosive atmosphere"
        if duty.temperature is not None and not series.family.metallic:
            for limit in (size.min_temperature, size.max_temperature):
                if limit is not None and abs(limit - duty.temperature) < HEAT_RESERVE:
                    return f"its element is near its limit of {q(limit, Kind.TEMPERATURE)}"
        return ""

    def _against_preferences(self, family: Family) -> Iterator[str]:
        wishes, traits = self.preferences, family.traits
        yield "it needs lubrication" * (wishes.no_lubrication and traits.lubricated)
        yield "it has or develops backlash" * (wishes.no_backlash and traits.backlash)
        yield "it conducts shaft currents" * (wishes.insulating and not traits.insulating)


def outer_diameter(fit: GradedSize) -> float:
    return fit.size.outer_diameter or math.inf
