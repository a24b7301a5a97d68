"""What an archive must satisfy beyond its shape, down to worksheets and lists that can be shown.

Nothing here writes.
"""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from inspect import getmembers
from itertools import zip_longest
from typing import Annotated, Any

import msgspec
from django.core.exceptions import ValidationError
from django.db import models

from ..drive_lists import DriveResult, DriveRow, ListMapping
from ..drive_lists.stored.steps import WORST_FIRST
from ..models import MakerRule
from ..own_series.store import MOST_SERIES, MOST_SIZES_IN_ALL
from ..panels.registry import CALCULATORS
from ..rendering.page import ResultPage
from ..rendering.view import WorksheetView
from ..saved import codec
from ..saved.logo import LogoError, clean_logo
from ..views.calculation import restore
from ..views.links import Links
from .archive import (
    Archive,
    ArchiveError,
    CalculationRecord,
    DriveListRecord,
    DriveRowRecord,
    RevisionRecord,
    SeriesRecord,
    holds_nul,
)
from .identities import key_tail
from .rows import SIZE_PARTS, series_row, size_row


def record_label(kind: str, number: int, name: str) -> str:
    return f"At {kind} {number}, “{name[:60]}”"


def check_archive(archive: Archive) -> None:
    if len(archive.series) > MOST_SERIES:
        raise ArchiveError(f"At series: an account may have at most {MOST_SERIES:,}.")
    if sum(len(series.sizes) for series in archive.series) > MOST_SIZES_IN_ALL:
        raise ArchiveError(f"At series: an account may have at most {MOST_SIZES_IN_ALL:,} sizes of its own.")
    refuse_repeats("At projects", "id", (project.id for project in archive.projects))
    refuse_repeats("At calculations", "id", (calculation.id for calculation in archive.calculations))
    refuse_repeats("At drive_lists", "id", (drive_list.id for drive_list in archive.drive_lists))
    refuse_repeats("At series", "slug", (series.slug for series in archive.series))
    refuse_repeats("At series", "size key", (size.key for series in archive.series for size in series.sizes))
    rules = set(MakerRule.objects.values_list("slug", flat=True))
    for number, series in enumerate(archive.series, 1):
        _check_series(record_label("series", number, f"{series.maker} {series.name}"), series, rules)
    projects = {None, *(project.id for project in archive.projects)}
    for number, calculation in enumerate(archive.calculations, 1):
        where = record_label("calculation", number, calculation.name)
        if calculation.project not in projects:
            raise ArchiveError(f"{where}: its project, {calculation.project}, is not in the file.")
        _check_calculation(where, calculation)


def checked_logo(logo: bytes) -> bytes:
    try:
        return clean_logo(logo) if logo else b""
    except LogoError as error:
        raise ArchiveError(f"At letterhead › logo: {error}") from error


def refuse_repeats(where: str, what: str, values: Iterable[Hashable]) -> None:
    for value, count in Counter(values).items():
        if count > 1:
            raise ArchiveError(f"{where}: the {what} “{str(value)[:220]}” occurs {count} times.")


def _check_calculation(where: str, calculation: CalculationRecord) -> None:
    if calculation.calculator not in CALCULATORS:
        raise ArchiveError(f"{where}: this installation has no calculator “{calculation.calculator[:60]}”.")
    for number, revision in enumerate(calculation.revisions, 1):
        if revision.number != number:
            raise ArchiveError(f"{where}: its revisions must be numbered 1, 2, 3 and so on, in order.")
        if revision.based_on is not None and not 1 <= revision.based_on < revision.number:
            raise ArchiveError(f"{where}, revision {revision.number}: based_on must be an earlier revision.")


def _check_series(where: str, series: SeriesRecord, rules: set[str]) -> None:
    if series.rule is not None and series.rule not in rules:
        # Any other factor could pass a coupling that the maker's own rule fails.
        raise ArchiveError(
            f"{where}: this installation has no maker’s rule “{series.rule[:80]}”. Ask its administrator to add it."
        )
    _validate(where, series_row(series), exclude=("source",))
    refuse_repeats(where, "size", (f"{size.size} / {size.element}" for size in series.sizes))
    refuse_repeats(where, "size key", (key_tail(size.key, series.slug) for size in series.sizes))
    for size in series.sizes:
        row = f"{where}, size “{size.size[:40]}”"
        for part, names in SIZE_PARTS.items():
            if unknown := sorted(getattr(size, part).keys() - names):
                raise ArchiveError(f"{row}: a size has no {part.removesuffix('s')} called “{unknown[0][:60]}”.")
        _validate(row, size_row(size), exclude=("series",))


def _validate(where: str, row: models.Model, exclude: tuple[str, ...]) -> None:
    try:
        row.clean_fields(exclude)
        row.clean()
    except ValidationError as error:
        field, causes = next(iter(error.message_dict.items()))
        raise ArchiveError(f"{where}, {field}: {causes[0][:300]}") from error


class _Corrections(msgspec.Struct):
    sheet: str = ""
    encoding: str = ""
    settings: dict[str, list[str]] = {}
    header_rows: dict[str, Annotated[int, msgspec.Meta(ge=1)]] = {}
    mappings: dict[str, Any] = {}


class _Layout(msgspec.Struct):
    notes: list[str] = []
    unused: list[str] = []


def check_drive_list(where: str, record: DriveListRecord) -> None:
    _require(f"{where}, corrections", record.corrections, _Corrections)
    _require(f"{where}, layout", record.layout, _Layout)
    if "mapping" in record.corrections:
        _require(f"{where}, mapping", record.corrections["mapping"], ListMapping)
    for mapping in record.corrections.get("mappings", {}).values():
        _require(f"{where}, mapping", mapping, ListMapping)
    for position, row in zip_longest(range(record.row_count), record.rows):
        if row is None or row.position != position:
            raise ArchiveError(f"{where}: it must have {record.row_count:,} rows, with positions 0, 1, 2 and so on.")
        _check_row(f"{where}, drive {row.position + 1}", row)


def _check_row(where: str, row: DriveRowRecord) -> None:
    _require(where, row.drive, DriveRow)
    if (row.rank, row.verdict, row.result) == (None, "", {}):
        return  # not sized yet
    _require(f"{where}, result", row.result, DriveResult)
    verdict = DriveResult.from_json(row.result).verdict
    if verdict not in WORST_FIRST or (row.verdict, row.rank) != (verdict, WORST_FIRST.index(verdict)):
        raise ArchiveError(f"{where}: its verdict, rank and result disagree.")


def _require(where: str, data: Any, kind: Any) -> None:
    try:
        msgspec.convert(data, kind)
        if hasattr(kind, "from_json"):
            kind.from_json(data)  # which, unlike msgspec, stops at a field that it does not know
    except (TypeError, ValueError) as error:
        raise ArchiveError(f"{where}: {str(error)[:300]}.") from error


# Checks that an imported revision can be shown. The renderers escape its text; this finds what they cannot draw.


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
