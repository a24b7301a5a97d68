"""How a stored result differs when it is recalculated with today's code and catalogue."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..engineering.worksheet.result import Worksheet
from ..engineering.worksheet.status import Status
from ..forms.messages import field_messages
from ..panels.calculation import Calculation, as_query
from ..quantities import Units
from ..views.calculation import calculate
from . import differences
from .differences import Group, Line
from .drift_reasons import Reason, drift_reasons


@dataclass(frozen=True, slots=True)
class Drift:
    groups: list[Group]  # only the lines that differ
    refusals: list[str]  # why the inputs are no longer accepted
    verdict: Status | None = None  # today's
    reasons: tuple[Reason, ...] = ()


def find_drift(stored: Calculation) -> Drift | None:
    """Calculates again with the tables that `stored` was restored with."""
    then = stored.worksheet
    assert then is not None
    today = calculate(stored.calculator, as_query(stored.typed), full=bool(then.annexes), tables=stored.form.tables)
    if today.worksheet is None:
        errors = (message for message in field_messages(today.form) if message.is_error)
        return Drift([], [f"{error.label}: {error.text}" if error.field else error.text for error in errors])
    groups = changes(then, today.worksheet, stored.units)
    if not groups:
        return None
    return Drift(groups, [], today.worksheet.verdict, tuple(drift_reasons(then, today.worksheet, stored.units)))


def changes(then: Worksheet, now: Worksheet, units: Units) -> list[Group]:
    """The differences that count. A new value or a new alternative is not one; a new check is."""
    groups = [
        Group("Outcome", differences.outcome_lines(then, now, units)),
        Group("Checks", differences.check_lines(then, now, units)),
        Group("Values", _shared_values(then, now, units)),
        Group("Couplings that fit", [line for line in differences.candidate_lines(then, now, units) if line.left]),
        *_annexes(then, now, units),
    ]
    differing = (Group(group.title, [line for line in group.lines if line.differs]) for group in groups)
    return [group for group in differing if group.lines]


def _shared_values(then: Worksheet, now: Worksheet, units: Units) -> list[Line]:
    return [line for line in differences.value_lines(then, now, units) if line.left and line.right]


def _annexes(then: Worksheet, now: Worksheet, units: Units) -> Iterator[Group]:
    for number, annex in enumerate(then.annexes, 1):
        # Titles may be reworded, so an annex is known by the names of its results.
        alike = max(now.annexes, key=lambda each: len(_keys(annex) & _keys(each)), default=Worksheet(""))
        if len(now.annexes) == len(then.annexes) and _keys(now.annexes[number - 1]) == _keys(annex):
            alike = now.annexes[number - 1]
        lines = differences.check_lines(annex, alike, units) + _shared_values(annex, alike, units)
        yield Group(f"Annex {number}: {annex.title}", lines)


def _keys(worksheet: Worksheet) -> set[str]:
    return {value.key for value in worksheet.values} | {check.key for check in worksheet.checks}
