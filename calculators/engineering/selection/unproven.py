"""A size never gains by lacking a figure on which its like fail."""

from collections.abc import Collection

from ..catalogue.series import Coupling, Series
from ..worksheet.status import Status
from .checks import CHECKS
from .checks.check import CouplingCheck
from .grading import Grader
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
    """Of the leader's unchecked checks."""
    family, rating = leader.grader.series.family, leader.size.rated_torque
    if not (unchecked := [CHECKS[it.key] for it in leader.grades if it.status is Status.UNCHECKED]):
        return set()
    lines = graders.lines(each for each in catalogue if each.family is family)
    nearest = ((line, next((it for it in line.screened if it.rated_torque >= rating), None)) for line in lines)
    like = [(line.grader, size) for line, size in nearest if size and size.rated_torque <= _ALIKE * rating]
    return {check.key for check in unchecked if any(_fails(check, *each) for each in like)}


def _fails(check: CouplingCheck, grader: Grader, size: Coupling) -> bool:
    grade = check.grade(grader, grader.supplied(size)) if check in grader.checks else None
    return grade is not None and grade.status is Status.FAIL
