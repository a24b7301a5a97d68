"""The lists beside the chosen coupling: the candidates, and the series with no fitting size."""

from collections.abc import Sequence
from dataclasses import replace

from ...catalogue.series import Coupling
from ...worksheet.result import Candidate, Check, Column, Row, Table
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, Status, severity_key
from ..checks import CHECKS, in_brief
from ..fluid_coupling import show_fluid_coupling
from ..grading import Grader
from ..hubs.shaft_fatigue import show_shaft_fatigue
from ..rank_key import RankedSize
from ..ranking import Ranking
from ..request import Extent
from ..search import GradedSize, Miss, failures
from ..supplied import supplied_with

MISSES_TITLE = "Series with no fitting size"


def _marked(text: str, grade: Grade, grader: Grader, size: Coupling) -> str:
    return f"{text} (a doubtful figure)" if size.doubts and CHECKS[grade.key].doubts(grader, size) else text


def _failure(grade: Grade, grader: Grader, size: Coupling) -> str:
    return _marked(in_brief(grade), grade, grader, size)


def _ruled_out(grader: Grader, size: Coupling) -> str:
    """Empty where it fails nothing."""
    size = grader.supplied(size)
    reasons = "; ".join(_failure(each, grader, size) for each in failures(grader, size))
    return reasons and f"{size.size}: {reasons}"


def size_below(fit: GradedSize) -> str:
    if fit.below is None:
        return "The smallest of its series"
    failure = _ruled_out(fit.grader, fit.below)
    return f"Not {failure}" if failure else f"{fit.below.size} also fits, with less margin"


def listed_candidates(ranking: Ranking) -> tuple[Candidate, ...]:
    """A shortlist shows no more than the best of each series, and nothing of the size below."""
    sizes = ranking.sizes
    if ranking.extent is not Extent.ALL:
        best = {each.graded.grader.series.slug: each for each in reversed(sizes)}
        sizes = [
            replace(each, graded=replace(each.graded, below=None))
            for each in sizes
            if best[each.graded.grader.series.slug] is each
        ]
    return tuple(
        replace(
            candidate(it.graded, it.assessment.suitability.value, it.assessment.why, it.connection),
            beside=_worst_beside(it, ranking),
        )
        for it in sizes
    )


def _worst_beside(ranked: RankedSize, ranking: Ranking) -> Check | None:
    """Of the checks that a sizing adds to those of the coupling, once this size is chosen."""
    sheet, fit = Sheet("", working=False), ranked.graded
    if ranked.connection not in (None, Status.PASS):
        joints = ranking.hubs.of(fit.grader, fit.size)
        sheet.checks += [check for joint in joints.values() for check in joint.all_checks]
        show_shaft_fatigue(sheet, fit.grader, fit.size, joints, ranking.tables)
    show_fluid_coupling(sheet, fit.grader.demand, ranking.tables)
    check = max(sheet.checks, key=severity_key, default=None)
    return replace(check, detail="", advice="") if check and check.status is not Status.PASS else None


def candidate(fit: GradedSize, suitability: str = "", why: str = "", connection: Status | None = None) -> Candidate:
    grader, size, series = fit.grader, fit.size, fit.grader.series
    return Candidate(
        key=size.key,
        family=series.family.value,
        maker=series.maker,
        series=series.name,
        size=size.size,
        element=size.element,
        verdict=fit.verdict,
        service_factor=grader.service_factor,
        design_torque=grader.design_torque,
        rated_torque=size.rated_torque,
        outer_diameter=size.outer_diameter,
        governing=_marked(CHECKS[fit.governing.key].label, fit.governing, grader, size),
        utilisation=fit.governing.utilisation,
        size_below=size_below(fit),
        running_margin=size.rated_torque / grader.nominal_torque,
        clean_pass_key=fit.clean_pass.key if fit.clean_pass else "",
        clean_pass_size=fit.clean_pass.size if fit.clean_pass else "",
        own=series.own,
        suitability=suitability,
        why=why,
        connection=connection,
        supplied_with=tuple(supplied_with(series, size)),
        maximum_torque=grader.capacity(size) if grader.holds_against_peak(size) else None,
    )


def miss_table(misses: Sequence[Miss], *, folded: bool) -> Table:
    rows = []
    for miss in misses:
        series, size = miss.grader.series, miss.telling_size
        name = f"{series.title}, {size.element}" if len(series.lines) > 1 else series.title
        rows.append(Row((name, _ruled_out(miss.grader, size))))
    caption = "The size named is the smallest that is large enough for torque and bore, or else the largest."
    columns = (Column("Series"), Column("Why"))
    return Table(MISSES_TITLE, columns, tuple(rows), caption, folded)
