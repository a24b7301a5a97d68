"""The file or paste of an import, and its cells as the preview's form carries it back."""

from typing import Any

from django import forms
from django.core import signing

from ..spreadsheets import MOST_BYTES, Cell, CellType, Grid, Row, SheetError, read_file, read_pasted, read_table
from ..spreadsheets.grid import MOST_HEAD_ROWS
from .arrangement import arrange
from .columns import COLUMNS
from .forms import Line
from .store import MOST_SIZES

_SALT = "own-series-cells"
_LONGEST_PACKED = 1_000_000  # well within what a form may send


class UploadForm(forms.Form):
    file = forms.FileField(
        required=False,
        help_text="XLSX, XLS, ODS or CSV, up to 10 MB",
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"}),
    )
    sheet = Line(required=False, max_length=40, help_text="Blank finds the sheet with the sizes")
    encoding = Line(required=False, max_length=40, help_text="Only if letters come out wrong: cp1251")
    pasted = forms.Field(
        label="Or paste from a spreadsheet",
        required=False,
        help_text="With the row of headers",
        widget=forms.Textarea({"rows": 6, "wrap": "off", "spellcheck": "false"}),
    )

    def clean(self) -> None:
        data = self.cleaned_data
        if self.errors:
            return
        file, pasted = data["file"], data["pasted"] or ""
        if bool(file) == bool(pasted.strip()):
            self.add_error("file", "Choose a file or paste the sizes" + (", but not both." if file else "."))
            return
        try:
            grid = _grid(file.read(MOST_BYTES + 1), data["encoding"], data["sheet"]) if file else read_pasted(pasted)
            data["packed"] = _packed(grid)
        except SheetError as error:
            self.add_error("file" if file else "pasted", str(error))


def _grid(content: bytes, encoding: str, sheet: str) -> Grid:
    """The first sheet, unless another has more of a catalogue's headings."""
    first = read_file(content, encoding=encoding, sheet=sheet)
    if sheet or len(first.sheets) < 2:
        return first
    try:
        other = read_file(content, sheet=read_table(content, COLUMNS).grid.sheet)
    except SheetError:
        return first
    return max(first, other, key=lambda grid: arrange(grid).recognised)


def _packed(grid: Grid) -> str:
    if len(grid.rows) > MOST_SIZES + MOST_HEAD_ROWS:
        raise SheetError(f"There are {len(grid.rows):,} rows, and a series has at most {MOST_SIZES} sizes.")
    packed = signing.dumps([grid.rows, grid.delimiter, grid.notes], salt=_SALT, compress=True)
    if len(packed) > _LONGEST_PACKED:
        raise SheetError("The rows hold too much text for a catalogue. Delete the columns that are not needed.")
    return packed


def unpack_grid(packed: str) -> Grid | None:
    try:
        rows, delimiter, notes = signing.loads(packed, salt=_SALT)
    except signing.BadSignature:
        return None
    return Grid(tuple(map(_row, rows)), delimiter, notes=tuple(notes))


def _row(packed: list[Any]) -> Row:
    number, cells, problem = packed
    return Row(number, tuple(Cell(text, CellType(kind)) for text, kind in cells), problem)
