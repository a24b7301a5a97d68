"""Ranks the catalogue for a drive, grading no more of it than the answer needs."""

import math
from collections.abc import Callable, Collection, Iterator
from itertools import takewhile
from typing import NamedTuple

from ..catalogue.series import Coupling, Series
from ..catalogue.tables import Tables
from ..worksheet.status import Status, worst
from .grading import Grader
from .hubs.joint import Joint
from .hubs.seats import HubRater
from .hubs.shaft_fatigue import fatigue_status, rate_shafts
from .rank_key import RankedSize, RankKey, demote_oversized, least_bulk, rank_key
from .request import Extent, SizingRequest
from .search import GradedSize, Graders, Line, Miss, grade_size
from .suitability_rules import Suitability, SuitabilityRules
from .unproven import demote_unproven

LARGER_FRAMES_TRIED = 2
FEWEST_LISTED = 4  # series in a shortlist


class _Found(NamedTuple):
    """A size before its suitability is assessed, which depends on what else fits."""

    graded: GradedSize
    connection: Status | None
    key: RankKey


class Ranking:
    """`sizes` is best first. Any further size can be ranked by the same rules."""

    def __init__(self, request: SizingRequest, tables: Tables, extent: Extent) -> None:
        # A size that holds as it is leads those that do not, so a first choice seldom needs their other ways.
        self._choosing = extent is not Extent.FIRST_CHOICE or bool(request.replacing or request.chosen)
        self.request, self.tables, self.extent = request, tables, extent
        self.catalogue = request.catalogue(tables)
        self.graders = Graders(request.demand, tables)
        self.hubs = HubRater(request.connections, tables, self._on_offer)
        self.rules = SuitabilityRules(request.demand, request.preferences)
        self.sizes: list[RankedSize] = []
        self._of_line: dict[Line, list[_Found]] = {}

    def misses(self, wanted: Callable[[Series], bool] | None = None) -> list[Miss]:
        lines = self.graders.lines(filter(wanted, self.catalogue))
        return [Miss(line.grader, line.sizes) for line in lines if not self.of_line(line)]

    def ranked(self, graded: GradedSize) -> RankedSize:
        return RankedSize(*self._with_hubs(graded, in_full=True), self.rules(graded))

    def of_line(self, line: Line) -> list[_Found]:
        """Its smallest size that fits, and any size or two above that fares better."""
        if line not in self._of_line:
            smallest = line.smallest_fit(with_clean_pass=self.extent is Extent.ALL)
            self._of_line[line] = list(self._improving(smallest)) if smallest else []
        return self._of_line[line]

    def sort(self, lines: list[Line]) -> None:
        """Ranks the sizes of these lines. Ties keep their order."""
        of_lines = [self.of_line(line) for line in lines]
        found = [sizes for sizes in of_lines if sizes]
        self.rules = self.rules.among([sizes[0].graded for sizes in found])
        assessed = (RankedSize(*each, self.rules(each.graded)) for sizes in found for each in sizes)
        self.sizes = sorted(assessed, key=lambda each: each.order)
        demote_oversized(self.sizes)
        demote_unproven(self.sizes, self.catalogue, self.graders)
        if not self._choosing and self.sizes and self.sizes[0].key.severity.with_connection >= len(Status):
            self._choosing, self._of_line = True, {}
            self.sort([line for line, sizes in zip(lines, of_lines, strict=True) if sizes])
        elif self.sizes and self.extent is Extent.FIRST_CHOICE:
            self.sizes[0] = self.ranked(self.sizes[0].graded)

    def _with_hubs(self, graded: GradedSize, *, in_full: bool = False) -> _Found:
        """A shaft's fatigue is much the same under any hub, so it is in the verdict but not in the order."""
        if not (joints := self.hubs.of(graded.grader, graded.size, choosing=in_full or self._choosing)):
            return _Found(graded, None, rank_key(graded, None))
        verdicts = [joint.verdict for joint in joints.values()]
        key = _held_back(rank_key(graded, worst(verdicts)), joints.values())
        if in_full or self.extent is not Extent.FIRST_CHOICE:
            verdicts += map(fatigue_status, rate_shafts(graded.grader, graded.size, joints, self.tables).values())
        return _Found(graded, worst(verdicts), key)

    def _on_offer(self) -> Iterator[tuple[Grader, Coupling]]:
        """The sizes of the most suitable kinds, best first, and then those just above them."""
        sizes = rank(self.request, self.tables, Extent.SUITED).sizes if self.extent is Extent.CHOSEN else self.sizes
        best = [it.graded for it in sizes if it.assessment.suitability is sizes[0].assessment.suitability]
        yield from ((graded.grader, graded.size) for graded in best)
        for graded in best:
            for size in _just_above(graded):
                if graded.grader.grades_within(size, graded.verdict):
                    yield graded.grader, graded.grader.supplied(size)

    def _improving(self, smallest: GradedSize) -> Iterator[_Found]:
        yield (best := self._with_hubs(smallest))
        below = smallest.size
        for size in _just_above(smallest):
            if not any(best.key.severity):
                return
            graded = grade_size(smallest.grader, size, below)
            # Its hubs are dear to rate, and cannot make it fare better.
            if graded.verdict is not Status.FAIL and rank_key(graded, None).severity < best.key.severity:
                larger = self._with_hubs(graded)
                if larger.key.severity < best.key.severity:
                    yield (best := larger)
            below = size


def _held_back(key: RankKey, joints: Collection[Joint]) -> RankKey:
    """First come the sizes that hold as they are, then those for which we assume a way, then those not known to hold.

    So a hub of unknown length gains nothing where the keys of the others are overloaded.
    """
    if not all(joint.holds for joint in joints):
        behind = 6
    elif assumed := [joint for joint in joints if joint.instead_of]:
        behind = 1 + max(joint.drawback for joint in assumed)
    else:
        return key
    severity = key.severity._replace(with_connection=key.severity.with_connection + behind * len(Status))
    return key._replace(severity=severity)


def rank(request: SizingRequest, tables: Tables, extent: Extent = Extent.ALL) -> Ranking:
    """Whatever the extent, the sizes that it promises are those of the whole ranking, in the same order."""
    ranking, replacing = Ranking(request, tables, extent), request.replacing
    if extent is Extent.CHOSEN:
        return ranking
    if extent is not Extent.ALL and not replacing:
        lines = ranking.graders.lines(filter(ranking.rules.can_suit, ranking.catalogue))
        ranking.sort(_could_lead(lines, ranking) if extent is Extent.FIRST_CHOICE else lines)
        suited = {
            it.graded.grader.series.slug for it in ranking.sizes if it.assessment.suitability is Suitability.SUITED
        }
        if len(suited) >= (FEWEST_LISTED if extent is Extent.SHORTLIST else 1):
            return ranking
    ranking.sort(ranking.graders.lines(ranking.catalogue))
    if replacing:
        ranking.sizes.sort(
            key=lambda it: (
                it.assessment.suitability is Suitability.UNSUITED,
                not replacing.is_cured_by(it),
                it.key.severity,
                replacing.place(it.graded),
            )
        )
    return ranking


def _could_lead(lines: list[Line], ranking: Ranking) -> list[Line]:
    """Grades the most compact lines first, and leaves out those too bulky to beat a flawless suited size."""
    bounds = {line: least_bulk(line, ranking.request.demand) for line in lines}
    to_beat = math.inf
    for line in sorted(lines, key=bounds.__getitem__):
        if bounds[line] > to_beat:
            break
        for graded, _, key in ranking.of_line(line):
            is_safe = key.is_flawless and not ranking.rules.may_be_too_large(graded)
            if is_safe and ranking.rules(graded).suitability is Suitability.SUITED:
                to_beat = min(to_beat, key.bulk)
    could_lead = [line for line in lines if bounds[line] <= to_beat]
    found = (each.graded for line in could_lead for each in ranking.of_line(line) if each.key.is_flawless)
    # Whether such a size is too large depends on the smallest that fits, in any line.
    return lines if any(map(ranking.rules.may_be_too_large, found)) else could_lead


def _just_above(graded: GradedSize) -> Iterator[Coupling]:
    """Rows of one diameter, which differ in pins or length, count as one size."""
    frames = {graded.size.outer_diameter or graded.size.key}

    def is_near(size: Coupling) -> bool:
        frames.add(size.outer_diameter or size.key)
        return len(frames) <= 1 + LARGER_FRAMES_TRIED

    return takewhile(is_near, graded.above)
