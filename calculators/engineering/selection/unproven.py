"""A size never gains by lacking a figure on which its like fail."""

from collections.abc import Collection

from ..catalogue.series import Series
from ..worksheet.status import Status
from .checks import CHECKS
from .rank_key import RankedSize
from .search import GradedSize, Graders

_ALIKE = 2.0  # our own judgement: a size is like those of its family that rate up to this much higher


def holds_on(graded: GradedSize, checks: Collection[str]) -> bool:
    """Whether none of these checks fails or lacks a figure."""
    return all(it.status in (Status.PASS, Status.CAUTION) for it in graded.grades if it.key in checks)


def demote_unproven(sizes: list[RankedSize], catalogue: list[Series], graders: Graders) -> None:
    """Among equally suited sizes, puts first those that hold where the leader is unchecked and its like fail."""
    doubted = set[str]()
    while sizes and (more := _failed_by_its_like(sizes[0].graded, catalogue, graders) - doubted):
        doubted |= more
        sizes.sort(key=lambda it: (*it.order[:2], not holds_on(it.graded, doubted)))


def _failed_by_its_like(leader: GradedSize, catalogue: list[Series], graders: Graders) -> set[str]:
    unchecked = [CHECKS[it.key] for it in leader.grades if it.status is Status.UNCHECKED]
    family, rating = leader.grader.series.family, leader.size.rated_torque
    return {
        check.key
        for check in unchecked
        for line in graders.lines(each for each in catalogue if each.family is family)
        if line.screened and check in line.grader.checks
        for size in line.screened
        if rating <= size.rated_torque <= _ALIKE * rating
        if (grade := check.grade(line.grader, line.grader.supplied(size))) and grade.status is Status.FAIL
    }
