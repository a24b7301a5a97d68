"""A sheet's cells as texts, whatever file they came from, and the limits on reading one."""

import re
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from ..text import UNPRINTABLE, single_spaced

MEGABYTE = 1024 * 1024
MOST_BYTES = 10 * MEGABYTE
MOST_UNPACKED_BYTES = 64 * MEGABYTE
MOST_ROWS = 20_000
MOST_COLUMNS = 200
MOST_HEAD_ROWS = 50  # the header and what stands above it
EVERY_SHEET = "*"  # no sheet can have this name

_LONGEST_CELL = 4000  # more than any field takes
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_WIDE_NUMBER = re.compile("\uff0d?[\uff10-\uff19]")
_WIDE_TO_ASCII = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


class SheetError(ValueError):
    """The file cannot be read. The message is for the person who sent it."""


class NoTableError(SheetError):
    """The grid has no header, or nothing under it."""


class CellError(ValueError):
    """A cell cannot be read. The message gives the cause; the caller adds the row and column."""


class CellType(StrEnum):
    TEXT = "text"
    NUMBER = "number"  # from a workbook: a point is always its decimal mark
    DATE = "date"
    ERROR = "error"


class Cell(NamedTuple):
    text: str = ""
    type: CellType = CellType.TEXT


BLANK = Cell()


class Row(NamedTuple):
    number: int  # as a spreadsheet program shows it
    cells: tuple[Cell, ...]
    problem: str = ""  # why its cells cannot be trusted to stand in their columns

    def cell(self, position: int) -> Cell:
        return self.cells[position] if position < len(self.cells) else BLANK


@dataclass(frozen=True, slots=True)
class Grid:
    rows: tuple[Row, ...]  # without the empty ones
    delimiter: str = ""  # empty for a workbook
    encoding: str = ""
    sheet: str = ""
    sheets: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()  # what was assumed or left out
    spans: tuple[tuple[int, int, int], ...] = ()  # cells merged across: row number, first and last position
    merged_down: tuple[tuple[int, int], ...] = ()  # row number and position of cells merged with the one below


def text_cell(text: str) -> Cell:
    """On one line, trimmed, and with nothing that a database or a workbook would refuse."""
    if not text:
        return BLANK
    text = single_spaced(text)
    if len(text) > _LONGEST_CELL:
        text = text[:_LONGEST_CELL] + "…"
    if not text.isprintable():
        text = UNPRINTABLE.sub("\ufffd", _INVISIBLE.sub("", text)).strip()
    if _WIDE_NUMBER.match(text):
        text = to_half_width(text)
    return Cell(text) if text else BLANK


def to_half_width(text: str) -> str:
    """With ASCII in place of the full-width forms that East Asian keyboards type."""
    return text.translate(_WIDE_TO_ASCII)


def too_many_rows() -> SheetError:
    return SheetError(f"There are more than {MOST_ROWS:,} rows, which is the limit. Split the list.")
