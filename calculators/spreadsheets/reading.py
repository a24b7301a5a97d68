"""A file or pasted text to a grid. The content tells the format; the file's name plays no part."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from .delimited import decode, read_delimited
from .grid import MEGABYTE, MOST_BYTES, MOST_ROWS, Grid, NoTableError, SheetError, too_many_rows
from .headings import Column
from .table import Table, find_table
from .workbook import WORKBOOK_STARTS, Workbook, listed

_MOST_SHEETS_TRIED = 20
_MOST_SHEETS_READ = 100
_MOST_ROWS_OF_A_BOOK = 5 * MOST_ROWS
_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"\x1f\x8b": "a compressed file",
    b"<?xml": "an XML file",
    b"<html": "a web page",
    b"<!DOCTYPE": "a web page",
}


def read_table(
    data: bytes, columns: Sequence[Column], *, encoding: str = "", sheet: str = "", header_row: int | None = None
) -> Table:
    """With no `sheet`, from the visible sheet that has the most of `columns`; of equals, the first."""
    table, _ = _lists(_grids(data, encoding, sheet), columns, header_row)
    if others := tuple(name for name in table.grid.sheets if name != table.grid.sheet):
        table = replace(table, notes=(f"Only sheet “{table.grid.sheet}” was read, not {listed(others)}.", *table.notes))
    return table


def read_tables(data: bytes, columns: Sequence[Column], *, encoding: str = "") -> list[Table]:
    """One for each visible sheet that holds a list, so that each keeps its own header and columns."""
    _, (first, *rest) = _lists(_grids(data, encoding, sheet=None), columns, None)
    if sum(len(table.rows) for table in (first, *rest)) > MOST_ROWS:
        raise too_many_rows()
    read = {table.grid.sheet for table in (first, *rest)}
    if others := tuple(name for name in first.grid.sheets if name not in read):
        note = f"Hidden, or with no list, and not read: {listed(others)}."
        first = replace(first, grid=replace(first.grid, notes=(note, *first.grid.notes)), notes=(note, *first.notes))
    return [first, *rest]


def _lists(grids: Iterator[Grid], columns: Sequence[Column], header_row: int | None) -> tuple[Table, list[Table]]:
    """The table with the most of `columns`, and all that hold a list."""
    tables, refusals = [], []
    for grid in grids:
        try:
            tables.append(find_table(grid, columns, header_row))
        except NoTableError as refusal:
            refusals.append(refusal)
    if not tables:
        raise refusals[0]
    best = max(tables, key=lambda table: len(_fields(table)))
    figures = {column.name for column in columns if column.kind}
    return best, [table for table in tables if table is best or _fields(table) & figures]


def _fields(table: Table) -> set[str]:
    return {heading.field for heading in table.headings} - {""}


def read_file(data: bytes, *, encoding: str = "", sheet: str = "") -> Grid:
    """With no `sheet`, the first visible one that holds anything."""
    return next(_grids(data, encoding, sheet))


def read_pasted(text: str) -> Grid:
    _require_within_limit(len(text.encode(errors="replace")))
    grid = read_delimited(text)
    if not grid.rows:
        raise SheetError("The list is empty.")
    return grid


def _grids(data: bytes, encoding: str, sheet: str | None) -> Iterator[Grid]:
    """At least one, and none that is empty. A `sheet` of None is every visible one."""
    _require_within_limit(len(data))
    for start, name in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise SheetError(f"This is {name}. Save the list as XLSX, XLS, ODS or CSV.")
    grids = _sheets(Workbook(data), sheet) if data.startswith(WORKBOOK_STARTS) else iter([_text_grid(data, encoding)])
    filled = (grid for grid in grids if grid.rows)
    if not (first := next(filled, None)):
        raise SheetError("The sheet is empty." if sheet else "The file is empty.")
    yield first
    yield from filled


def _sheets(book: Workbook, sheet: str | None) -> Iterator[Grid]:
    if sheet is not None:
        names = (book.find(sheet),) if sheet else book.visible_sheets[:_MOST_SHEETS_TRIED]
    elif len(names := book.visible_sheets) > _MOST_SHEETS_READ:
        raise SheetError(f"The workbook has more than {_MOST_SHEETS_READ} sheets, which is the limit. Choose one.")
    rows = 0
    for name in names:
        if rows > _MOST_ROWS_OF_A_BOOK:
            raise SheetError(f"Together the sheets have more than {_MOST_ROWS_OF_A_BOOK:,} rows. Choose one sheet.")
        try:
            grid = book.grid(name)
            rows += len(grid.rows)
            yield grid
        except SheetError as error:
            if len(names) == 1:
                raise
            raise SheetError(f"{error} This is in sheet “{name}”; if the list is in another, choose that.") from error


def _text_grid(data: bytes, encoding: str) -> Grid:
    text, encoding, guessed = decode(data, encoding)
    note = f"The file does not name its encoding, and was read as {encoding}. If letters look wrong, choose another."
    return replace(read_delimited(text), encoding=encoding, notes=(note,) if guessed else ())


def _require_within_limit(size: int) -> None:
    if size > MOST_BYTES:
        raise SheetError(f"This is larger than the limit of {MOST_BYTES // MEGABYTE} MB. Split the list.")
