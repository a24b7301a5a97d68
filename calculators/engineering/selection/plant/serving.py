"""What a plant stocks: the sizes that could take the place of a drive's best one, and how many spares to hold."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise

from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...worksheet.status import SEVERITY, Status, within
from ..rank_key import RankedSize
from ..ranking import Ranking
from ..search import grade_size


def serving_sizes(ranking: Ranking) -> list[str]:
    """Keys: that of the best size, and then the others in their order of rank.

    In each series a drive may take the size that it needs there, or the next. In another series than its best, that
    must also be no bulkier than the next of its own, or a coarse series would let it go up by several sizes.
    """
    best, tables = ranking.sizes[0], ranking.tables

    def graded(needed: RankedSize, size: Coupling) -> RankedSize:
        return ranking.ranked(grade_size(needed.graded.grader, size))

    own_next = [graded(best, size) for size in _next_size(best, tables)]
    widest = max(ranked.graded.size.outer_diameter or 0.0 for ranked in (best, *own_next))
    bulkiest = max(ranked.key.bulk for ranked in (best, *own_next))

    def is_near(size: Coupling) -> bool:
        return size.outer_diameter is not None and within(size.outer_diameter, widest)

    others: list[RankedSize] = []
    lines = {_line(best)}
    for needed in ranking.sizes:
        if _line(needed) not in lines and is_near(needed.graded.size) and within(needed.key.bulk, bulkiest):
            lines.add(_line(needed))
            others += [needed, *(graded(needed, size) for size in _next_size(needed, tables) if is_near(size))]
    near = [*own_next, *(ranked for ranked in others if within(ranked.key.bulk, bulkiest))]
    serving = sorted((ranked for ranked in near if _is_no_worse(ranked, best)), key=lambda ranked: ranked.order)
    return [ranked.graded.size.key for ranked in (best, *serving)]


def _line(ranked: RankedSize) -> tuple[str, str]:
    return ranked.graded.grader.series.slug, ranked.graded.size.element


def _next_size(ranked: RankedSize, tables: Tables) -> Iterator[Coupling]:
    """The one after it in its line, if there is one."""
    series, size = tables.couplings[ranked.graded.size.key]
    for line in series.lines:
        yield from (larger for smaller, larger in pairwise(line) if smaller is size)


def _is_no_worse(ranked: RankedSize, best: RankedSize) -> bool:
    """On each count by itself, so that a gain in one never pays for a loss in another."""

    def drawbacks(it: RankedSize) -> tuple[int, ...]:
        suitability, _, shortfalls = it.assessment
        verdicts = SEVERITY[it.graded.verdict], SEVERITY[it.connection or Status.PASS]
        return suitability.place, *shortfalls, *verdicts, *it.key.severity, it.key.open_questions

    return all(new <= old for new, old in zip(drawbacks(ranked), drawbacks(best), strict=True))


COUPLINGS_TO_A_SPARE = 10
SPARES_RULE = f"one spare for every {COUPLINGS_TO_A_SPARE} couplings of a size, rounded up"


def spares_for(couplings: int) -> int:
    return math.ceil(couplings / COUPLINGS_TO_A_SPARE)


def spares_in_all(sizes: Iterable[str]) -> int:
    """`sizes` has the key of each drive's size."""
    return sum(map(spares_for, Counter(sizes).values()))
