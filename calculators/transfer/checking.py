"""What an archive must satisfy beyond its shape. Nothing here writes."""

from collections import Counter
from collections.abc import Hashable, Iterable

from django.core.exceptions import ValidationError
from django.db import models

from ..models import MakerRule
from ..own_series.store import MOST_SERIES, MOST_SIZES_IN_ALL
from ..panels.registry import CALCULATORS
from ..saved.logo import LogoError, clean_logo
from .archive import Archive, ArchiveError, CalculationRecord, SeriesRecord
from .identities import key_tail
from .rows import SIZE_PARTS, series_row, size_row


def place(kind: str, number: int, name: str) -> str:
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
        _check_series(place("series", number, f"{series.maker} {series.name}"), series, rules)
    projects = {None, *(project.id for project in archive.projects)}
    for number, calculation in enumerate(archive.calculations, 1):
        where = place("calculation", number, calculation.name)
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
