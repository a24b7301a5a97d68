"""Functions that version 1.0 offered to programs, and that the site no longer uses."""

import io
import json

import msgspec

from .drive_lists.stored.choices import Choices
from .drive_lists.stored.source import tables_of
from .models.drive_lists import DriveList
from .spreadsheets import Table
from .transfer.archive import Archive
from .transfer.reading import open_archive


def read_archive(content: bytes) -> Archive:
    """The whole of an export in memory."""
    lazy = open_archive(io.BytesIO(content))
    nested = (*(each.revisions for each in lazy.calculations), *(each.rows for each in lazy.drive_lists))
    for records in (lazy.projects, lazy.series, *nested):
        list(records)  # raises ArchiveError for a malformed one
    return msgspec.json.decode(content.decode(json.detect_encoding(content)), type=Archive)


def table_of(drive_list: DriveList, sheet: str = "", encoding: str = "") -> Table:
    """The first, where there are several."""
    return tables_of(drive_list, Choices(sheet, encoding))[0]
