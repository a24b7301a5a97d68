"""Why today's result differs from a stored one, as far as the two worksheets show it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..engineering.catalogue.series import designation
from ..engineering.worksheet.result import Candidate, Check, Worksheet
from ..quantities import Units
from ..rendering import figures
from ..rendering.assumed import assumed_in_brief
from .differences import same_figure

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
