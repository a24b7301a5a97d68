"""Sizing a list a few rows at a time, and sizing its drives again to compare or standardise them."""

import logging
import time
from collections.abc import Callable, Mapping, Sequence, Set
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from ... import drive_lists
from ...engineering.catalogue.tables import Tables
from ...engineering.worksheet.status import Status
from ...models.drive_lists import DriveList, DriveRow
from .. import ERROR, DriveResult
from ..plant.standardising import size_to_standard
from ..row_sizing import RowSizer

STEP_SECONDS = 0.5
MOST_ROWS_IN_A_STEP = 250
WORST_FIRST = (ERROR, *(status.value for status in reversed(Status)))

logger = logging.getLogger(__name__)


_BATCH = 500

Drive = dict[str, Any]


# Sizing a list a few rows at a time. A row is calculated with no lock held, and written only if it still exists and is
# unsized. So a step may be repeated, run twice at once or cut short, and one that overlaps a fresh start writes
# nothing.


def start(
    drive_list: DriveList,
    drives: Sequence[drive_lists.DriveRow],
    corrections: Mapping[str, Any],
    notes: Sequence[str],
    unused: Sequence[str] = (),
) -> None:
    """Replaces any earlier rows with these, unsized. The `notes` and `unused` columns are shown above the results."""
    rows = [DriveRow(drive_list=drive_list, position=at, drive=drive.to_json()) for at, drive in enumerate(drives)]
    layout = {"notes": list(notes), "unused": list(unused)}
    with transaction.atomic():
        if DriveList.objects.filter(pk=drive_list.pk).update(
            started=timezone.now(), row_count=len(rows), corrections=corrections, layout=layout
        ):
            drive_list.rows.all().delete()
            DriveRow.objects.bulk_create(rows, batch_size=1000)


def size_next(drive_list: DriveList, tables: Tables, *, from_the_end: bool = False) -> None:
    """Two steps at once keep to different rows if one works `from_the_end`."""
    waiting = _unsized(drive_list).reverse() if from_the_end else _unsized(drive_list)
    deadline = time.monotonic() + STEP_SECONDS
    results, sizer = {}, RowSizer(tables)
    for key, drive in waiting.values_list("pk", "drive")[:MOST_ROWS_IN_A_STEP]:
        results[key] = size_safely(drive_lists.DriveRow.from_json(drive), sizer)
        if time.monotonic() >= deadline:
            break
    with transaction.atomic():
        # Writers of rows take the list first, so they cannot deadlock.
        if DriveList.objects.select_for_update().filter(pk=drive_list.pk).values_list("pk"):
            for key, result in results.items():
                DriveRow.objects.filter(pk=key, rank=None).update(
                    result=result.to_json(), verdict=result.verdict, rank=WORST_FIRST.index(result.verdict)
                )


def next_position(drive_list: DriveList) -> int | None:
    """None once all are sized."""
    return _unsized(drive_list).values_list("position", flat=True).first()


def sized_so_far(drive_list: DriveList) -> int | None:
    """None once all are sized."""
    left = _unsized(drive_list).count()
    return max(drive_list.row_count - left, 0) if left else None


def _unsized(drive_list: DriveList) -> QuerySet[DriveRow]:
    # Ordered as the index is, so that no database walks through the rows already sized.
    return drive_list.rows.filter(rank=None).order_by("rank", "position")


def size_safely(drive: drive_lists.DriveRow, sizer: RowSizer) -> DriveResult:
    try:
        return size_to_standard(drive, sizer(drive), sizer.tables)
    except Exception:  # or every later step would stop at the same row
        logger.exception("Sizing row %s of a drive list failed", drive.number)
        problem = f"Row {drive.number}: a fault in this site stopped its sizing. Tell the site's administrator."
        return DriveResult(drive.number, drive.tag, drive.description, drive.typed, problem=problem, sheet=drive.sheet)


# Having a stored list's drives compared, and giving them their standard sizes or taking those away. The rows that
# change are left unsized, for the usual steps.


def compare(drive_list: DriveList, positions: Set[int]) -> None:
    """Has these drives sized again, this time with the other sizes that would serve them."""
    _change(drive_list, lambda at, _: {"compare": True} if at in positions else {})


def set_standards(drive_list: DriveList, standards: Mapping[int, str]) -> None:
    """`standards` has a size's key by position."""

    def changes(at: int, drive: Drive) -> Drive:
        standard = standards.get(at, "")
        return {} if drive.get("standard", "") == standard else {"standard": standard, "compare": True}

    _change(drive_list, changes)


def _change(drive_list: DriveList, changes: Callable[[int, Drive], Drive]) -> None:
    with transaction.atomic():
        # A list that has been sized afresh since it was read is left alone.
        if not DriveList.objects.select_for_update().filter(pk=drive_list.pk, started=drive_list.started).values("pk"):
            return
        changed = {
            key: DriveRow(drive_list=drive_list, position=at, drive=drive | change)
            for key, at, drive in drive_list.rows.values_list("pk", "position", "drive")
            if (change := changes(at, drive))
        }
        # Replaced and not updated, so that a step still at work on the old row writes nothing.
        keys = list(changed)
        for first in range(0, len(keys), _BATCH):
            DriveRow.objects.filter(pk__in=keys[first : first + _BATCH]).delete()
        DriveRow.objects.bulk_create(changed.values(), batch_size=_BATCH)
