"""Finds and writes own series.

Every write is in bulk, or `without_cache_invalidation`: a signal would have every worker read the shared tables again,
once per row. The owner's stamp is renewed instead, once.
"""

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

from django.db import models, transaction
from django.db.models import QuerySet
from django.utils.text import slugify

from ..models import Series, Size
from ..models.catalogue import OWN_PREFIX, POSITION_STEP
from ..models.changes import without_cache_invalidation
from ..models.lookup import renew_own_stamp
from .entries import SIZE_FIELDS

MOST_SERIES = 50  # of one user
MOST_SIZES = 500  # in one series
MOST_SIZES_IN_ALL = 3000  # of one user; each is an option on every calculator's page

_NOT_COPIED = {"id", "slug", "owner_id", "shipped_digest", "edited", "key", "series_id"}


class RefusedError(Exception):
    """A change that cannot be made. The message is for the user."""


def size_identity(size: str, element: str) -> tuple[str, str]:
    """What makes two rows the same size."""
    return size.casefold(), element.casefold()


def by_element(sizes: Sequence[Size]) -> list[list[Size]]:
    lines: dict[str, list[Size]] = {}
    for size in sizes:
        lines.setdefault(size.element, []).append(size)
    return list(lines.values())


def in_order(sizes: Sequence[Size]) -> list[Size]:
    """As they are stored and tried."""
    return [size for line in by_element(sizes) for size in _smallest_first(line)]


@contextmanager
def _changing(series: Series) -> Iterator[None]:
    """All or nothing, and one change of a user's at a time."""
    assert series.owner_id is not None
    with transaction.atomic():
        renew_own_stamp(series.owner_id)
        if series.pk and not Series.objects.filter(pk=series.pk).exists():
            raise RefusedError("This series has been deleted.")
        yield


def add_series(series: Series, sizes: Sequence[Size] = ()) -> None:
    with _changing(series):
        if Series.objects.filter(owner=series.owner_id).count() >= MOST_SERIES:
            raise RefusedError(f"You have {MOST_SERIES} series of your own, which is the most. Delete one first.")
        series.slug = OWN_PREFIX + secrets.token_hex(12)
        Series.objects.bulk_create([series])
        _write_sizes(series, sizes, ())


def save_details(series: Series) -> None:
    with _changing(series):
        Series.objects.filter(pk=series.pk).update(**_copied_fields(series))


def copy_series(original: Series, owner_id: int) -> Series:
    """With its rule, its cautions and every other limit."""
    copy = Series(owner_id=owner_id, **_copied_fields(original))
    if original.owner_id is None:
        copy.source = f"The user's edited copy of {original}, first taken from: {original.source}"
    add_series(copy, [Size(**_copied_fields(size)) for size in original.offered_sizes])
    return copy


def save_sizes(series: Series, sizes: Sequence[Size], removed: Sequence[Size] = ()) -> None:
    """Adds or changes `sizes` and leaves the others. A size that is already stored keeps its key."""
    with _changing(series):
        _write_sizes(series, sizes, removed)


def delete_series(series: Series) -> None:
    with _changing(series):
        _delete_without_signals(Size.objects.filter(series=series))
        _delete_without_signals(Series.objects.filter(pk=series.pk))


def _write_sizes(series: Series, sizes: Sequence[Size], removed: Sequence[Size]) -> None:
    stored = Size.objects.filter(series=series)
    taken = set(stored.values_list("key", flat=True))
    _delete_without_signals(stored.filter(pk__in=[size.pk for size in removed]))
    given = {size.pk: size for size in sizes if size.pk}
    old, new = list(stored), [size for size in sizes if not size.pk]
    covers_all = all(size.pk in given for size in old)
    everything = list(sizes) if covers_all else [given.get(size.pk, size) for size in old] + new
    if new:
        _check_room(series, len(everything))
    if len({(size.size, size.element) for size in everything}) < len(everything):
        raise RefusedError("The series has just been given a size of the same name and element.")
    for size in new:
        size.series, size.key = series, _new_key(series, size, taken)
    ordered = in_order(everything)
    for number, size in enumerate(ordered, 1):
        size.position = number * POSITION_STEP
    Size.objects.bulk_create(
        ordered,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["size", "element", "position", *SIZE_FIELDS],
    )


def _check_room(series: Series, count: int) -> None:
    if count > MOST_SIZES:
        raise RefusedError(f"The series would have {count} sizes, and the most is {MOST_SIZES}.")
    total = count + Size.objects.filter(series__owner=series.owner_id).exclude(series=series).count()
    if total > MOST_SIZES_IN_ALL:
        raise RefusedError(f"Your series would have {total:,} sizes in all, and the most is {MOST_SIZES_IN_ALL:,}.")


def _smallest_first(line: list[Size]) -> list[Size]:
    """The order given, if each size is stronger or bulkier than the last, as with pin counts; else by torque."""

    def grows(size: Size, following: Size) -> bool:
        widths = ((size.outer_diameter_mm, following.outer_diameter_mm), (size.max_bore_mm, following.max_bore_mm))
        wider = any(first and second and second > first for first, second in widths)
        return wider or following.rated_torque_nm >= size.rated_torque_nm

    return line if all(grows(*pair) for pair in pairwise(line)) else sorted(line, key=lambda size: size.rated_torque_nm)


def _new_key(series: Series, size: Size, taken: set[str]) -> str:
    names = (slugify(name.replace("/", "-"))[:80] or "size" for name in (size.size, size.element) if name)
    key = stem = "/".join([series.slug, *names])
    copies = 1
    while key in taken:
        copies += 1
        key = f"{stem}-{copies}"
    taken.add(key)
    return key


def _copied_fields(row: models.Model) -> dict[str, Any]:
    return {
        field.attname: getattr(row, field.attname) for field in row._meta.fields if field.attname not in _NOT_COPIED
    }


def _delete_without_signals(rows: QuerySet[Any]) -> None:
    with without_cache_invalidation():
        rows.delete()
