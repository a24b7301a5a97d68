"""Adds an export's content to an account: all of it or none, and never in place of what is there."""

import io
from contextlib import ExitStack
from typing import IO

from django.contrib.auth.models import User
from django.db import transaction

from ..models import Project, SavedCalculation, Series, Size
from ..models.drive_lists import DriveList
from ..models.lookup import renew_own_stamp
from ..models.preferences import MakerChoice, stored_makers
from ..models.saved import Letterhead
from ..own_series.store import MOST_SERIES, MOST_SIZES_IN_ALL
from .archive import Archive, ArchiveError
from .checking import Summary, check_archive, check_drive_list, check_revisions, checked_logo, record_label
from .planning import Outcome, Plan, Spool, plan_import
from .reading import open_archive
from .rows import fields_of

_ATTEMPTS = 3


def import_everything(owner: User, content: bytes | IO[bytes]) -> Outcome:
    """Raises ArchiveError, having changed nothing. All that is slow comes before the write lock."""
    with ExitStack() as files:
        archive = open_archive(io.BytesIO(content) if isinstance(content, bytes) else content)
        summaries = _check(archive, files)
        for _ in range(_ATTEMPTS):
            with ExitStack() as plan_files:
                planned_for = _account_state(owner)
                plan = plan_import(owner, archive, summaries, plan_files)
                with transaction.atomic():
                    User.objects.select_for_update().get(pk=owner.pk)  # a second import waits for the first
                    if _account_state(owner) == planned_for:
                        _write(owner, plan)
                        return plan.outcome
    raise ArchiveError("Your account kept changing during the import. Finish in your other tabs, then try again.")


def _check(archive: Archive, files: ExitStack) -> Spool[Summary]:
    check_archive(archive)
    if archive.letterhead:
        archive.letterhead.logo = checked_logo(archive.letterhead.logo)
    for number, drive_list in enumerate(archive.drive_lists, 1):
        check_drive_list(record_label("drive list", number, drive_list.name), drive_list)
    summaries: Spool[Summary] = Spool(files)
    for number, record in enumerate(archive.calculations, 1):
        summaries.append(check_revisions(record_label("calculation", number, record.name), record))
    return summaries


def _account_state(owner: User) -> list[object]:
    """What a plan depends on. If it has changed, the plan is made again."""
    return [
        stored_makers(owner.pk),
        Letterhead.objects.filter(owner=owner).exclude(company="", logo=b"").exists(),
        set(Series.objects.filter(owner=owner).values_list("slug", "sizes__key")),
        set(Project.objects.filter(owner=owner).values_list("id", "deleted")),
        set(SavedCalculation.objects.filter(owner=owner).values_list("id", "revision_number")),
        set(DriveList.objects.filter(owner=owner).values_list("id")),
    ]


def _write(owner: User, plan: Plan) -> None:
    if plan.letterhead:
        Letterhead.objects.update_or_create(owner=owner, defaults=fields_of(plan.letterhead))
    if plan.default_makers:
        MakerChoice.objects.update_or_create(owner=owner, defaults={"makers": plan.default_makers})
    if plan.series:
        added = Series.objects.bulk_create(plan.series)
        plan.sizes.insert(series_id={position: series.pk for position, series in enumerate(added)})
        _refuse_too_many_series(owner)
        renew_own_stamp(owner.pk)
    for key, latest in plan.revised:
        SavedCalculation.objects.filter(pk=key).update(**latest)
    for rows in plan.rows.values():
        rows.insert()


def _refuse_too_many_series(owner: User) -> None:
    for what, count, most in (
        ("series", Series.objects.filter(owner=owner).count(), MOST_SERIES),
        ("sizes", Size.objects.filter(series__owner=owner).count(), MOST_SIZES_IN_ALL),
    ):
        if count > most:
            raise ArchiveError(f"At series: you would have {count:,} {what} of your own, and the most is {most:,}.")
