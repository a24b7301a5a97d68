"""Fields that repeat in row order, and the editing of their rows."""

from collections.abc import Mapping, Sequence
from typing import Any, Self

from django.core.exceptions import ValidationError

from ..engineering.catalogue.tables import Tables
from ..quantities import Units
from .fields import Count, FieldReading, InputField
from .layout import RowPanel


class RowNumber(Count):
    """Refers to another row of the same panel, and follows it as rows come and go. Blank means the row above."""


class Repeated(InputField):
    """One column of a RowPanel. Each cell is read by `cell`; the value is a tuple, with None for a blank."""

    control = "column"
    repeats = True

    def __init__(self, cell: InputField) -> None:
        super().__init__(str(cell.label), help=str(cell.help_text), default=())
        self.cell = cell
        self.longest = cell.longest
        self.reads: list[FieldReading | None] = []

    def copy(self) -> Self:
        column = super().copy()
        column.cell = self.cell.copy()
        return column

    def clean(self, texts: list[str] | None) -> tuple[Any, ...]:
        self.cell.units = self.units
        self.reads, errors = [], []
        for row, text in enumerate(texts or (), 1):
            try:
                self.check_length(text)
                self.reads.append(self.cell.read_all([text]) if text else None)
            except ValidationError as error:
                self.reads.append(None)
                errors.append(ValidationError(error.messages[0], code=str(row)))
        if errors:
            raise ValidationError(errors)
        return tuple(read.value if read else None for read in self.reads)

    def use(self, tables: Tables) -> None:
        self.cell.use(tables)

    def kept(self, text: str) -> str:
        return self.cell.kept(text)

    def convert(self, text: str, new_units: Units) -> str:
        self.cell.units = self.units
        return self.cell.convert(text, new_units)

    @property
    def unit(self) -> str:
        self.cell.units = self.units
        return self.cell.unit


def typed_rows(panel: RowPanel, typed: Mapping[str, Sequence[str]]) -> list[dict[str, str]]:
    """The panel's cells row by row, blank rows included."""
    columns = {name: typed.get(name, ()) for name in panel.all_fields()}
    count = max(map(len, columns.values()))
    return [{name: texts[row] if row < len(texts) else "" for name, texts in columns.items()} for row in range(count)]


def used_row_count(panel: RowPanel, typed: Mapping[str, Sequence[str]]) -> int:
    """The number of the last row that holds anything."""
    filled = (row for name in panel.all_fields() for row, text in enumerate(typed.get(name, ()), 1) if text.strip())
    return max(filled, default=0)


def insert_row(rows: list[dict[str, str]], after: int, references: Sequence[str]) -> None:
    for row in rows:
        for name in references:
            if (target := _row_number(row[name])) > after:
                row[name] = str(target + 1)
    rows.insert(after, dict.fromkeys(rows[0], ""))


def remove_row(rows: list[dict[str, str]], number: int, references: Sequence[str]) -> None:
    """Rows that referred to the one removed now refer to what it referred to."""
    removed = rows.pop(number - 1)
    for name in references:
        inherited = _row_number(removed[name])
        for position, row in enumerate(rows, 1):
            target = _row_number(row[name])
            if target == number or (position == number and inherited and not row[name].strip()):
                target = inherited or number - 1
            elif not target:
                continue
            row[name] = str(target - (target > number) or "")


def _row_number(text: str) -> int:
    """Zero for anything else, which is then left as typed."""
    text = text.strip()
    return int(text) if text.isascii() and text.isdigit() and len(text) < 6 else 0
