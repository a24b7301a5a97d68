"""Finds, for each series and element, the smallest size that fails no check."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..catalogue.coverage import family_bounds
from ..catalogue.series import Coupling, Series
from ..catalogue.tables import Tables
from ..drive.demand import Demand
from ..drive.series_rating import SeriesRating, rate_series
from ..worksheet.status import Grade, Status, severity_key
from .checks import CHECKS
from .grading import Grader, roomy_and_fast_enough


@dataclass(frozen=True, slots=True)
class GradedSize:
    """A size as supplied for a drive, with the outcome of each check."""

    grader: Grader
    size: Coupling
    grades: list[Grade]
    governing: Grade
    below: Coupling | None = None  # the next smaller size
    clean_pass: Coupling | None = None  # the smallest size that passes outright, where `size` does not
    above: tuple[Coupling, ...] = ()  # the larger sizes of its line

    @property
    def verdict(self) -> Status:
        return self.governing.status


@dataclass(frozen=True, slots=True)
class Miss:
    """A series and element with no size that fits."""

    grader: Grader
    line: tuple[Coupling, ...]

    @property
    def telling_size(self) -> Coupling:
        """The smallest size that is large enough, whose other failures say most; else the largest."""
        sizes = self.grader.strong_enough(self.line)
        return next(filter(self._is_large_enough, sizes), self.line[-1])

    def _is_large_enough(self, size: Coupling) -> bool:
        if self.grader.shafts and self.grader.bore(self.grader.supplied(size)).reason in ("over", "outside"):
            return False
        return self.grader.rated_torque(size).status is not Status.FAIL


class Line:
    """The sizes of one series with one element, in one drive."""

    def __init__(self, series: Series, sizes: tuple[Coupling, ...], graders: "Graders") -> None:
        self.series, self.sizes, self._graders = series, sizes, graders
        self.screened = roomy_and_fast_enough(sizes, graders.demand)

    @property
    def grader(self) -> Grader:
        return self._graders.of(self.series)

    def smallest_fit(self, *, with_clean_pass: bool = False) -> GradedSize | None:
        if not self.screened:
            return None
        grader = self.grader
        remaining = grader.strong_enough(self.screened)
        for size in remaining:
            if grades := grader.grades_within(size, Status.UNCHECKED):
                at = list(map(id, self.sizes)).index(id(size))
                governing = max(grades, key=severity_key)
                clean_pass = _clean_pass(grader, remaining, governing) if with_clean_pass else None
                below, above = self.sizes[at - 1] if at else None, self.sizes[at + 1 :]
                return GradedSize(grader, grader.supplied(size), grades, governing, below, clean_pass, above)
        return None


def _clean_pass(grader: Grader, larger: Iterable[Coupling], governing: Grade) -> Coupling | None:
    """The first size that passes outright. What kept the smallest from passing mostly stops the others too."""
    if governing.status is Status.PASS or any(check.of_drive for check in grader.checks):
        return None
    for size in larger:
        again = CHECKS[governing.key].grade(grader, grader.supplied(size))
        if (again is None or again.status is Status.PASS) and grader.grades_within(size, Status.PASS):
            return size
    return None


class Graders:
    """A grader for each series in one drive. Series under the same maker's rule share the look-up of its tables."""

    def __init__(self, demand: Demand, tables: Tables) -> None:
        self.demand, self.tables = demand, tables
        self._ratings: dict[tuple[object, ...], SeriesRating] = {}
        self._graders: dict[str, Grader] = {}
        self._lines: dict[str, list[Line]] = {}

    def of(self, series: Series) -> Grader:
        if series.slug not in self._graders:
            alike: tuple[object, ...] = (id(series.rule), series.family.metallic, series.rule and series.maker)
            alike += (series.family,) if self.demand.requirements else ()  # each kind has its least factor
            if alike not in self._ratings:
                self._ratings[alike] = rate_series(series, self.demand, self.tables)
            rating = replace(self._ratings[alike], bounds=family_bounds(self.tables)[series.family])
            self._graders[series.slug] = Grader(series, self.demand, rating)
        return self._graders[series.slug]

    def lines(self, catalogue: Iterable[Series]) -> list[Line]:
        lines = []
        for series in catalogue:
            if series.slug not in self._lines:
                self._lines[series.slug] = [Line(series, sizes, self) for sizes in series.lines if sizes]
            lines += self._lines[series.slug]
        return lines


def grade_size(grader: Grader, size: Coupling, below: Coupling | None = None) -> GradedSize:
    grades = grader.grades(size)
    return GradedSize(grader, grader.supplied(size), grades, max(grades, key=severity_key), below)


def failures(grader: Grader, size: Coupling) -> list[Grade]:
    return [grade for grade in grader.grades(size) if grade.status is Status.FAIL]
