"""How today's code and catalogue depart from a stored result, and why."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..engineering.catalogue.series import designation
from ..engineering.worksheet.result import Candidate, Check, Worksheet
from ..engineering.worksheet.status import Status
from ..forms.messages import field_messages
from ..panels.calculation import Calculation, as_query
from ..quantities import Units
from ..rendering import figures
from ..rendering.figures import assumed_in_brief
from ..views.calculation import calculate
from . import differences
from .differences import Group, Line, same_figure

_ALWAYS_ASSUMED = {"load"}  # by every version, though the first did not list it
_MOST_NAMED = 3


class Reason(NamedTuple):
    text: str
    is_assumption: bool = False


def drift_reasons(then: Worksheet, now: Worksheet, units: Units) -> list[Reason]:
    others = (*_ranking(then, now), *_catalogue(then, now), *_checks(then, now))
    return [*_assumptions(then, now, units), *(Reason(figures.text(each, units)) for each in others)]


def _assumptions(then: Worksheet, now: Worksheet, units: Units) -> Iterator[Reason]:
    before = {each.field: assumed_in_brief([each], units) for each in then.assumed}
    if new := [it for it in now.assumed if it.field not in before.keys() | _ALWAYS_ASSUMED]:
        yield Reason(f"Blanks are now filled with typical figures. {assumed_in_brief(new, units)}.", True)
    if other := [it for it in now.assumed if before.get(it.field) not in (None, assumed_in_brief([it], units))]:
        yield Reason(f"Other figures are now assumed. {assumed_in_brief(other, units)}.", True)


def _ranking(then: Worksheet, now: Worksheet) -> Iterator[str]:
    if not then.candidates or not now.candidates or then.candidates[0].key == now.candidates[0].key:
        return
    leader = then.candidates[0]
    name = designation(leader.maker, leader.series, leader.size)
    if not leader.suitability:
        yield "Couplings are now ranked by how well their kind suits the duty, and only then by verdict and size."
    for rank, each in enumerate(now.candidates, 1):
        if each.key == leader.key:
            yield f"{name}, which led, is now number {rank}, and is rated “{each.suitability}”."
            return
    yield f"{name}, which led, is no longer offered."


def _catalogue(then: Worksheet, now: Worksheet) -> Iterator[str]:
    """A series that was searched is among the candidates, or else in the table of those that do not fit."""
    cells = [cell for table in then.tables for row in table.rows for cell in row.cells if isinstance(cell, str)]
    offered = {_series_key(each) for each in then.candidates or ()}
    names = dict.fromkeys((it.maker, it.series) for it in now.candidates or () if _series_key(it) not in offered)
    if new := [" ".join(name) for name in names if not any(name[0] in it and name[1] in it for it in cells)]:
        more = f" and {len(new) - _MOST_NAMED} more" if len(new) > _MOST_NAMED else ""
        yield f"The catalogue has grown. New series that fit: {', '.join(new[:_MOST_NAMED])}{more}."


def _series_key(candidate: Candidate) -> str:
    return candidate.key.partition("/")[0]


def _checks(then: Worksheet, now: Worksheet) -> Iterator[str]:
    before, after = ({check.key: check for check in each.checks} for each in (then, now))
    if new := _labels(check for key, check in after.items() if key not in before):
        yield f"Checked now, and not then: {new}."
    if gone := _labels(check for key, check in before.items() if key not in after):
        yield f"No longer checked: {gone}."
    if then.chosen == now.chosen:
        pairs = [(before[key], check) for key, check in after.items() if key in before]
        if limits := _labels(b for a, b in pairs if not same_figure(a.limit, b.limit, a.kind)):
            yield f"The limit has changed for: {limits}."
        if demands := _labels(b for a, b in pairs if not same_figure(a.demand, b.demand, a.kind)):
            yield f"The demand now comes out differently for: {demands}."


def _labels(checks: Iterable[Check]) -> str:
    return "; ".join(check.label for check in checks)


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
        alike = max((Worksheet(""), *now.annexes), key=lambda each: len(_keys(annex) & _keys(each)))
        if len(now.annexes) == len(then.annexes) and _keys(now.annexes[number - 1]) == _keys(annex):
            alike = now.annexes[number - 1]
        # An older annex repeats checks that only page one now has.
        moved = {check.key for check in annex.checks} - {check.key for check in alike.checks}
        alike = replace(alike, checks=(*alike.checks, *(check for check in now.checks if check.key in moved)))
        lines = differences.check_lines(annex, alike, units) + _shared_values(annex, alike, units)
        yield Group(f"Annex {number}: {annex.title}", lines)


def _keys(worksheet: Worksheet) -> set[str]:
    return {value.key for value in worksheet.values} | {check.key for check in worksheet.checks}
