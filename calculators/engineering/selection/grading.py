"""Runs the checks that a drive calls for over the sizes of one series."""

import math
from collections.abc import Iterable, Iterator

from ..catalogue.series import Coupling, Series
from ..drive.demand import Demand
from ..drive.series_rating import SeriesRating
from ..worksheet.status import SEVERITY, Grade, Status, fares_worse
from .checks import CHECKS, bore, misalignment, peak_torque, rated_torque, resonance, shaft_gap, speed, temperature
from .series_in_drive import SeriesInDrive

# The quick screen drops only clear failures. Nearer to a limit than this, the check decides.
_CLEARLY = 0.999


def roomy_and_fast_enough(line: Iterable[Coupling], demand: Demand) -> list[Coupling]:
    """Leaves out the sizes that clearly fail on bore or speed, which needs no service factor."""
    bore, speed = _CLEARLY * max(demand.shafts.values(), default=0.0), _CLEARLY * demand.drive.coupling_speed
    thinnest = min(demand.shafts.values(), default=math.inf) / _CLEARLY
    return [
        size
        for size in line
        if demand.taper_bush
        or ((size.large_hub_bore or size.max_bore or bore) >= bore and (size.min_bore or 0.0) <= thinnest)
        if (size.balanced_speed or size.max_speed or speed) >= speed
    ]


class Grader(SeriesInDrive):
    """Each check is also a method, which grades one size."""

    rated_torque = rated_torque.grade
    peak_torque = peak_torque.grade
    bore = bore.grade
    running_speed = speed.grade
    misalignment = misalignment.grade
    temperature = temperature.grade
    resonance = resonance.grade
    shaft_gap = shaft_gap.grade

    def __init__(self, series: Series, demand: Demand, rating: SeriesRating, *, typed: bool = False) -> None:
        super().__init__(series, demand, rating, typed=typed)
        self.checks = [check for check in CHECKS.values() if check.applies(self)]
        self._early_first = sorted(self.checks, key=lambda check: not check.graded_first)
        if demand.line_start:  # only a size that fails nothing else is worth simulating
            self._early_first.sort(key=lambda check: check is peak_torque.CHECK)

    def grades(self, size: Coupling) -> list[Grade]:
        size = self.supplied(size)
        return [grade for check in self.checks if (grade := check.grade(self, size))]

    def grades_within(self, size: Coupling, status: Status) -> list[Grade] | None:
        """None as soon as one is worse than `status`."""
        allowed, size, grades = SEVERITY[status], self.supplied(size), {}
        for check in self._early_first:
            if grade := check.grade(self, size):
                if SEVERITY[grade.status] > allowed:
                    return None
                grades[check.key] = grade
        return [grades[check.key] for check in self.checks if check.key in grades]

    def is_no_worse_than(self, size: Coupling, status: Status) -> bool:
        return not any(fares_worse(it.status, status) for it in self.grades(size) if not CHECKS[it.key].of_drive)

    def strong_enough(self, line: Iterable[Coupling]) -> Iterator[Coupling]:
        """Leaves out, without grading them, the sizes that clearly fail on rated torque."""
        torque = _CLEARLY * self.design_torque * self.demand.min_safety_factor
        return (size for size in line if not self.capacity(size) < torque)
