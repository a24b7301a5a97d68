"""Checks that the JSON in an imported drive list is what its pages expect."""

from itertools import zip_longest
from typing import Annotated, Any

import msgspec

from ..drive_lists import DriveResult, DriveRow, ListMapping
from ..drive_lists.stored.steps import WORST_FIRST
from .archive import ArchiveError, DriveListRecord, DriveRowRecord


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
