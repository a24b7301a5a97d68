"""A list as one or several sheets, each with its own header and columns, and a command line's corrections to them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ..spreadsheets import EVERY_SHEET, SheetError, Table, find_table, read_table, read_tables
from .columns import COLUMNS
from .mapping import ListMapping, Review, column_name, corrected, corrected_position, review
from .rows import DriveRow, reviewed_rows

HeaderRows = Mapping[str, int]  # by sheet; "" stands for any other


@dataclass(frozen=True, slots=True)
class ListSheet:
    name: str  # empty where it is the only one
    table: Table
    mapping: ListMapping
    findings: Review
    drives: list[DriveRow]  # one for each of the table's rows, or none if `findings` has errors

    def set_aside(self) -> dict[int, str]:
        """By position, the note on each column that is left out until the user says what it holds."""
        return {
            at: note
            for at in self.mapping.positions("")
            for note in self.findings.warnings
            if note.startswith(f"Column {column_name(self.table, at)} is set aside")
        }

    def said(self, note: str) -> str:
        return f"Sheet “{self.name}”: {note}" if self.name else note


def list_tables(data: bytes, encoding: str, sheet: str, header_rows: HeaderRows) -> list[Table]:
    """Of the sheet named, or else of every sheet that holds a list."""
    if sheet in ("", EVERY_SHEET):
        try:
            tables = read_tables(data, COLUMNS, encoding=encoding)
        except SheetError:
            if not header_rows:
                raise
            return [read_table(data, COLUMNS, encoding=encoding, header_row=next(iter(header_rows.values())))]
    elif row := header_rows.get(sheet, header_rows.get("")):
        return [read_table(data, COLUMNS, encoding=encoding, sheet=sheet, header_row=row)]
    else:
        tables = [read_table(data, COLUMNS, encoding=encoding, sheet=sheet)]
    return [with_header(table, header_rows) for table in tables]


def with_header(table: Table, header_rows: HeaderRows) -> Table:
    row = header_rows.get(table.grid.sheet, header_rows.get(""))
    return find_table(table.grid, COLUMNS, header_row=row) if row else table


def header_row_number(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) < 8 and int(text)):
        raise SheetError("Give the header row as its number in the file, counted from 1.")
    return int(text)


def read_sheets(tables: Sequence[Table], mappings: Sequence[ListMapping]) -> list[ListSheet]:
    sheets = []
    for table, mapping in zip(tables, mappings, strict=True):
        name, findings = table.grid.sheet if len(tables) > 1 else "", review(table, mapping)
        drives = [] if findings.errors else reviewed_rows(table, mapping)
        if name:
            drives = [replace(drive, sheet=name) for drive in drives]
        sheets.append(ListSheet(name, table, mapping, findings, drives))
    return sheets


def all_drives(sheets: Sequence[ListSheet]) -> list[DriveRow]:
    """Empty if no sheet can be read. Otherwise a sheet that cannot gives bad rows, so no drive goes missing."""
    if not any(sheet.drives for sheet in sheets):
        return []
    return [drive for sheet in sheets for drive in sheet.drives or _refused(sheet)]


def unused_columns(sheets: Sequence[ListSheet]) -> list[str]:
    return [f"{name} in {sheet.name}" if sheet.name else name for sheet in sheets for name in sheet.findings.unused]


def _refused(sheet: ListSheet) -> list[DriveRow]:
    tags, problems = sheet.mapping.positions("tag"), list(sheet.findings.errors)
    return [
        DriveRow(row.number, row.cell(tags[0]).text if tags else "", "", {}, problems=problems, sheet=sheet.name)
        for row in sheet.table.rows
    ]


def header_rows_named(options: Iterable[str]) -> dict[str, int]:
    return {sheet: header_row_number(row) for sheet, _, row in (option.rpartition("!") for option in options)}


def corrected_sheets(tables: Sequence[Table], mappings: Sequence[ListMapping], correction: str) -> list[ListMapping]:
    """With no sheet named, every sheet that has the column is corrected, provided that they head it alike."""
    sheet, _, rest = correction.partition("!")
    named = [at for at, table in enumerate(tables) if rest and table.grid.sheet.casefold() == sheet.casefold()]
    changed, headings, refusals = list(mappings), set(), []
    for at in named or range(len(tables)):
        table, text = tables[at], rest if named else correction
        try:
            changed[at] = corrected(table, mappings[at], text)
        except SheetError as refusal:
            refusals.append(refusal)
        else:
            headings.add(table.headings[corrected_position(table, text)].text.casefold())
    if not headings:
        raise refusals[0]
    if len(headings) > 1:
        example = f"{tables[0].grid.sheet}!{correction}"
        raise SheetError(f"“{correction}” is a different column in each sheet. Name the sheet, as in “{example}”.")
    return changed
