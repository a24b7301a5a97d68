"""Checks that an imported revision can be shown. The renderers escape its text; this finds what they cannot draw."""

from dataclasses import dataclass
from functools import cached_property
from inspect import getmembers

import msgspec

from ..panels.registry import CALCULATORS
from ..rendering.page import ResultPage
from ..rendering.view import WorksheetView
from ..saved import codec
from ..views.calculation import restore
from ..views.links import Links
from .archive import ArchiveError, CalculationRecord, RevisionRecord, holds_nul


@dataclass(frozen=True, slots=True)
class Summary:
    """What the list shows of a calculation. It comes from the worksheet, so the two cannot disagree."""

    verdict: str
    subject: str
    tag: str


def check_revisions(where: str, calculation: CalculationRecord) -> Summary:
    """Returns the summary of the latest."""
    for revision in calculation.revisions:
        summary = _check(f"{where}, revision {revision.number}", calculation.calculator, revision)
    return summary


def _check(where: str, calculator: str, revision: RevisionRecord) -> Summary:
    try:
        data = msgspec.json.decode(revision.worksheet)
        if b"\\u0000" in bytes(revision.worksheet) and holds_nul(data):
            raise codec.UnreadableRevisionError("Its stored result holds a NUL character.")
        worksheet = codec.decode(data, revision.format_version)
        calculation = restore(CALCULATORS[calculator], revision.inputs, worksheet)
        view = ResultPage(worksheet, calculation.units, Links(calculation))
        _draw(view)
    except codec.UnreadableRevisionError as error:
        raise ArchiveError(f"{where}: {error}") from error
    except (ArithmeticError, LookupError, RecursionError, StopIteration, TypeError, ValueError) as error:
        raise ArchiveError(f"{where}: Its stored result cannot be shown ({str(error)[:200]}).") from error
    return Summary(worksheet.verdict or "", view.subject, calculation.form.text("tag"))


def _draw(view: WorksheetView) -> None:
    for part, _ in getmembers(type(view), lambda member: isinstance(member, cached_property)):
        getattr(view, part)
    for annex in view.annexes:
        _draw(annex)
