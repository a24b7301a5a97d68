"""Spreadsheet names that version 1.0 offered and that nothing here uses."""

from collections.abc import Mapping

from .spreadsheets.grid import CellType
from .spreadsheets.number_formats import FormatUnit
from .spreadsheets.sheet import SheetContent


class Survey(SheetContent):
    """The errors, units and hidden cells of one sheet of an unpacked XLSX workbook."""

    def __init__(self, parts: Mapping[str, bytes], sheet: str) -> None:
        from .spreadsheets.xlsx import XlsxReader

        super().__init__(sheet)
        self.errors: dict[tuple[int, int], str] = {}
        self.units: dict[tuple[int, int], FormatUnit] = {}
        XlsxReader({name.lower(): part for name, part in parts.items()}).fill(self)

    def put(self, row: int, column: int, value: object, unit: FormatUnit | None = None) -> None:
        super().put(row, column, value, unit)
        if (cell := self.rows[row].get(column)) and cell.type is CellType.ERROR:
            self.errors[row, column] = cell.text
        elif unit and unit.unit:
            self.units[row, column] = unit
