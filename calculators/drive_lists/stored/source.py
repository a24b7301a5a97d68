"""Taking in a file or a paste, the options for reading it, and reading it again later."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import PurePath
from typing import Any, Self
from urllib.parse import urlencode

from django import forms
from django.http import QueryDict
from django.utils import timezone

from ...models.drive_lists import DriveList
from ...models.saved import NAME_LENGTH
from ...spreadsheets import EVERY_SHEET, MOST_BYTES, MOST_ROWS, SheetError, Table, find_table, read_pasted
from ...spreadsheets.grid import MEGABYTE, text_cell
from .. import COLUMNS
from ..sheets import header_row_number, list_tables

LIMITS = f"Up to {MOST_BYTES // MEGABYTE} MB and {MOST_ROWS:,} rows."
EXAMPLE = (
    ("Tag", "Description", "Power (kW)", "Speed (rpm)", "Service factor", "Driver shaft (mm)", "Driven shaft (mm)"),
    ("P-01", "Transfer pump", 11, 1460, 1.5, 42, 35),
    ("K-02", "Blower", 37, 2950, 1.75, 55, 45),
    ("A-03", "Agitator", "5 hp", 960, 2, 38, 40),
)
_TOO_LARGE = {
    "data-most-bytes": MOST_BYTES,
    "data-too-large": f"This is larger than the limit of {MOST_BYTES // MEGABYTE} MB. Split the list.",
}


@dataclass(frozen=True, slots=True)
class ReadOptions:
    sheet: str = ""
    encoding: str = ""
    header_rows: dict[str, int] = field(default_factory=dict)

    @classmethod
    def kept(cls, corrections: Mapping[str, Any]) -> Self:
        return cls(corrections.get("sheet", ""), corrections.get("encoding", ""), corrections.get("header_rows", {}))

    def changed_by(self, query: QueryDict) -> "ReadOptions":
        """Each `header_row` is that of the sheet in the `header_of` beside it. May raise SheetError."""
        header_rows = self.header_rows
        if "header_row" in query:
            pairs = zip(query.getlist("header_of") or [""], query.getlist("header_row"), strict=False)
            header_rows = {sheet: header_row_number(text.strip()) for sheet, text in pairs if text.strip()}
        return ReadOptions(query.get("sheet", self.sheet), query.get("encoding", self.encoding), header_rows)

    def settled(self, sheet: str, sheets_read: Sequence[str]) -> "ReadOptions":
        """In terms of the sheets that these choices turned out to mean."""
        rows = {name: row for name in sheets_read if (row := self.header_rows.get(name, self.header_rows.get("")))}
        return ReadOptions(sheet, self.encoding, rows)

    def as_query(self) -> str:
        rows = {"header_of": list(self.header_rows), "header_row": list(map(str, self.header_rows.values())) or [""]}
        return urlencode({"sheet": self.sheet, "encoding": self.encoding, **rows}, doseq=True)

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


def tables_of(drive_list: DriveList, choices: ReadOptions) -> list[Table]:
    source = bytes(drive_list.source)
    if drive_list.file_name:
        return list_tables(source, choices.encoding, choices.sheet, choices.header_rows)
    grid = read_pasted(source.decode(errors="replace"))
    return [find_table(grid, COLUMNS, header_row=choices.header_rows.get(""))]


def sheet_choice(tables: Sequence[Table]) -> str:
    return EVERY_SHEET if len(tables) > 1 else tables[0].grid.sheet


class SourceForm(forms.Form):
    """Once valid, it has a `drive_list` that can be read, still to be given an owner and saved."""

    drive_list: DriveList

    def take(self, field: str, drive_list: DriveList, sheet: str = "", header_row: int | None = None) -> None:
        try:
            tables = tables_of(drive_list, ReadOptions(sheet, header_rows={"": header_row} if header_row else {}))
            header_rows = {table.grid.sheet: header_row for table in tables if header_row}
            drive_list.corrections = ReadOptions(sheet_choice(tables), header_rows=header_rows).to_json()
        except SheetError as error:
            self.add_error(field, str(error))
        self.drive_list = drive_list


class UploadForm(SourceForm):
    file = forms.FileField(
        label="Spreadsheet or CSV file",
        help_text=LIMITS,
        error_messages={"required": "Choose a file.", "empty": "The file is empty."},
        widget=forms.FileInput(attrs={"accept": ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods", **_TOO_LARGE}),
    )
    sheet = forms.CharField(
        label="Sheet", required=False, max_length=100, help_text="Blank reads every sheet that holds a list."
    )
    header_row = forms.IntegerField(
        label="Header row", required=False, min_value=1, max_value=MOST_ROWS, help_text="Blank finds it."
    )

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            file = self.cleaned_data["file"]
            file_name = text_cell(file.name).text[:255] or "list"
            name = PurePath(file_name).stem[:NAME_LENGTH].strip() or "list"
            source = file.read(MOST_BYTES + 1)  # enough for the reader to refuse it
            drive_list = DriveList(name=name, file_name=file_name, source=source)
            self.take("file", drive_list, self.cleaned_data["sheet"], self.cleaned_data["header_row"])
        return self.cleaned_data


class PasteForm(SourceForm):
    text = forms.CharField(
        label="Cells, with their headers",
        strip=False,  # a tab at the start is an empty cell
        help_text=LIMITS,
        error_messages={"required": "Copy the cells in your spreadsheet, and paste them here."},
        widget=forms.Textarea(attrs={"rows": 8, "wrap": "off", "spellcheck": "false", **_TOO_LARGE}),
    )

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            # Browsers lengthen each line end, which must not count against the limit.
            source = self.cleaned_data["text"].replace("\r\n", "\n").encode(errors="replace")
            self.take("text", DriveList(name=f"Pasted list, {timezone.localtime():%d %b %Y %H:%M}", source=source))
        return self.cleaned_data
