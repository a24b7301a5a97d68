"""A user's work as the bytes of an export."""

import msgspec
from django.contrib.auth.models import User
from django.utils import timezone

from ..models import Project, SavedCalculation, Series
from ..models.drive_lists import DriveList
from ..models.preferences import stored_makers
from ..models.saved import Letterhead
from ..version import __version__
from .archive import (
    FORMAT,
    VERSION,
    Archive,
    CalculationRecord,
    DriveListRecord,
    DriveRowRecord,
    LetterheadRecord,
    ProjectRecord,
    RevisionRecord,
)
from .rows import as_record, series_record


def export_everything(owner: User) -> bytes:
    projects = [as_record(ProjectRecord, row) for row in Project.objects.filter(owner=owner).order_by("created", "id")]
    saved = SavedCalculation.objects.filter(owner=owner).order_by("created", "id")
    # No lock is held, so leave out whatever another tab is making or deleting at this moment.
    calculations = [record for record in map(_calculation, saved) if record.revisions]
    project_ids = {project.id for project in projects}
    for calculation in calculations:
        if calculation.project not in project_ids:
            calculation.project = None
    letterhead = Letterhead.objects.filter(owner=owner).first()
    series = Series.objects.filter(owner=owner).order_by("pk").select_related("rule").prefetch_related("sizes")
    archive = Archive(
        format=FORMAT,
        version=VERSION,
        exported=timezone.now(),
        app_version=__version__,
        letterhead=LetterheadRecord(letterhead.company, bytes(letterhead.logo)) if letterhead else None,
        projects=projects,
        series=[series_record(row) for row in series],
        calculations=calculations,
        drive_lists=[_drive_list(row) for row in DriveList.objects.filter(owner=owner).order_by("created", "id")],
        default_makers=stored_makers(owner.pk),
    )
    return msgspec.json.encode(archive)


def _calculation(saved: SavedCalculation) -> CalculationRecord:
    revisions = [
        as_record(RevisionRecord, row, worksheet=msgspec.Raw(msgspec.json.encode(row.worksheet)))
        for row in saved.revisions.order_by("number").iterator(chunk_size=20)
    ]
    return as_record(CalculationRecord, saved, project=saved.project_id, revisions=revisions)


def _drive_list(drive_list: DriveList) -> DriveListRecord:
    rows = [as_record(DriveRowRecord, row) for row in drive_list.rows.order_by("position")]
    return as_record(DriveListRecord, drive_list, source=bytes(drive_list.source), rows=rows)
