"""What sizes are ranked by: suitability, verdict, how much could be checked, and compactness."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

from ..catalogue.families import Damping, Family
from ..catalogue.series import Series
from ..catalogue.sizes import Coupling, SupplyOption
from ..drive.demand import Demand
from ..dynamics.din740 import MISFIRES
from ..dynamics.harmonics import UNLOADED_SHARE
from ..worksheet.status import SEVERITY, Status
from .checks import CHECKS
from .needs import is_motion_control
from .search import GradedSize, Line
from .suitability_rules import Assessment, outer_diameter

# Our own judgement of how much smaller a coupling must be to make up for each drawback.
_LUBRICATED, _HARD_ELEMENT, _NO_CUSHION, _SPECIAL_ORDER, _OLD_EDITION = 1.4, 1.35, 1.3, 1.1, 1.05
_USUAL_FIRST = 0.5  # a disc among spacer types, and a bellows in motion control
_FAR_STRONGER = 2.0
_CURRENT_SINCE = 2010
_HARD = re.compile(r"shore d|hytrel|bronze", re.IGNORECASE)
_LOW_ORDERS = (0.5, 1.0)  # any difference between cylinders excites these, not only a dead one
_ESTIMATES = ("misfire", "scatter and misfire", "simulated")
_CLEARANCE = 0.15  # the scatter in an elastomer's frequency, and a governor's droop


class Severity(NamedTuple):
    """How badly a size fares. Zero is best in each."""

    with_connection: int
    coupling_alone: int
    misfire_resonates: bool
    cautions: int


class RankKey(NamedTuple):
    """Sizes are sorted by these in turn, least first."""

    severity: Severity
    open_questions: int
    bulk: float  # the diameter, weighted for what an engineer would go up a size to avoid
    rated_torque: float

    @property
    def is_flawless(self) -> bool:
        """Whether only a size of no more bulk could rank ahead."""
        return not any(self.severity) and not self.open_questions


@dataclass(frozen=True, slots=True)
class RankedSize:
    graded: GradedSize
    connection: Status | None  # of its worse hub
    key: RankKey
    assessment: Assessment

    @property
    def order(self) -> tuple[object, ...]:
        """The kind is chosen first, and then the size."""
        return self.assessment.suitability.place, self.assessment.shortfalls, self.key


def rank_key(graded: GradedSize, connection: Status | None) -> RankKey:
    """A caution about the drive tells no size from another. One that rests on an upper bound counts as bulk."""
    grader, size = graded.grader, graded.size
    doubts = [it for it in graded.grades if it.status is not Status.PASS and not CHECKS[it.key].of_drive]
    own = max((SEVERITY[it.status] for it in doubts), default=0)
    # A size that only our estimate overloads ranks behind one that holds, and ahead of one with no figures.
    alone = max((SEVERITY[Status.CAUTION if it.reason in _ESTIMATES else it.status] for it in doubts), default=0)
    cautions = sum(it.status is Status.CAUTION and it.reason != "bound" for it in doubts)
    resonates, overload = _misfire(graded)
    severity = Severity(max(own, SEVERITY[connection or Status.PASS]), alone, resonates, cautions)

    unassessed_start = grader.start is not None and size.peak_torque is None
    open_questions = unassessed_start + sum(it.status is Status.UNCHECKED for it in doubts)

    weight = _drawbacks(grader.series, size, grader.demand)
    weight *= math.cbrt(overload)  # a rating goes with the cube of the diameter
    weight *= max([1.0, *((it.utilisation or 0.0) / UNLOADED_SHARE for it in doubts if it.reason == "bound")])
    weight *= max([1.0, *(it.utilisation or 1.0 for it in doubts if it.reason == "simulated")])
    special = _SPECIAL_ORDER if size.options & {SupplyOption.LARGE_HUB, SupplyOption.MADE_SPACER} else 1.0
    return RankKey(severity, open_questions, weight * outer_diameter(graded) * special, size.rated_torque)


def demote_oversized(sizes: list[RankedSize]) -> None:
    """Fewer open questions earn no lead for a size that is larger, and over twice as strong, than one as good."""
    if not sizes:
        return
    leader = sizes[0]
    for at, each in enumerate(sizes):
        if each.order[:2] != leader.order[:2] or each.key.severity != leader.key.severity:
            return
        is_smaller = outer_diameter(each.graded) < outer_diameter(leader.graded) and each.key.bulk < leader.key.bulk
        if is_smaller and _FAR_STRONGER * each.key.rated_torque < leader.key.rated_torque:
            return sizes.insert(0, sizes.pop(at))


def least_bulk(line: Line, demand: Demand) -> float:
    """A lower bound for the line's sizes, as every other weight in `rank_key` is 1 or more."""
    diameter = min([size.outer_diameter or math.inf for size in line.screened], default=math.inf)
    return _drawbacks(line.series, line.sizes[0], demand) * diameter


def _drawbacks(series: Series, size: Coupling, demand: Demand) -> float:
    """The weight of its kind, element and edition, which is the same for a whole line."""
    traits = series.family.traits
    weight = _LUBRICATED if traits.lubricated else 1.0
    if series.family is Family.JAW and _HARD.search(size.element):
        weight *= _HARD_ELEMENT
    if traits.damping is Damping.NONE and not traits.metallic:
        weight *= _NO_CUSHION
    if series.edition_year and series.edition_year < _CURRENT_SINCE:
        weight *= _OLD_EDITION
    if series.family is (Family.BELLOWS if is_motion_control(demand) else Family.DISC):
        weight *= _USUAL_FIRST if series.has_spacer or traits.motion_only else 1.0
    return weight


def _misfire(graded: GradedSize) -> tuple[bool, float]:
    """Whether a misfire resonates on a low order, and how far it overloads the vibratory rating (1 or more).

    That tells apart the sizes that are all in doubt under an engine. It is our own judgement.
    """
    grader, size = graded.grader, graded.size
    grade = next((it for it in graded.grades if it.key == "vibratory_torque" and it.status is not Status.PASS), None)
    if not (grade and grade.utilisation and (frequency := grader.natural_frequency(size))):
        return False, 1.0
    order = frequency / grader.demand.drive.speed
    resonates = any(abs(order / low - 1) < _CLEARANCE for low in _LOW_ORDERS)
    can_misfire = grader.findings(size)["vibratory_torque"].vibration.misfiring is not None
    return resonates and can_misfire, grade.utilisation if grade.reason in MISFIRES else 1.0
