"""One sheet as a workbook's reader fills it, within the limits on size, and its conversion to a grid."""

import datetime
import itertools
from collections.abc import Iterator
from decimal import Decimal

from .grid import (
    BLANK,
    MEGABYTE,
    MOST_COLUMNS,
    MOST_HEAD_ROWS,
    MOST_ROWS,
    MOST_UNPACKED_BYTES,
    Cell,
    CellType,
    Grid,
    Row,
    SheetError,
    text_cell,
    too_many_rows,
)
from .headings import column_letter
from .number_formats import FormatUnit

UNCALCULATED = Cell("a formula with no saved result", CellType.ERROR)
MOST_CELLS = 4_200_000  # in the rectangle from A1 to the last row and column

_LAST_ROW = 100_000
_MOST_MERGES = 500_000
_CHANGING_UNIT = Cell("a format whose unit changes with the number", CellType.ERROR)


class SheetContent:
    """Rows and columns count from 0."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.rows: dict[int, dict[int, Cell]] = {}
        self.merges: list[tuple[int, int, int, int]] = []
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.height = self.width = self.characters = 0

    def extend_to(self, row: int, column: int) -> None:
        if row < 0:
            raise ValueError("A cell above the first row")
        self.rows.setdefault(row, {})
        if len(self.rows) > MOST_ROWS + MOST_HEAD_ROWS:
            raise too_many_rows()
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
        if self.height > _LAST_ROW or self.width > MOST_COLUMNS or self.height * self.width > MOST_CELLS:
            raise SheetError(
                f"Sheet “{self.name}” has a cell as far out as {column_letter(column)}{row + 1}. "
                f"The limit is {MOST_ROWS:,} rows and {MOST_COLUMNS} columns: delete what lies outside the list."
            )

    def count_characters(self, count: int) -> None:
        """A text that the file stores once is copied into each cell that shows it."""
        self.characters += count
        if self.characters > MOST_UNPACKED_BYTES:
            raise too_large()

    def put(self, row: int, column: int, value: object, unit: FormatUnit | None = None) -> None:
        """A number needs its format's `unit`, as `format_unit` gives it."""
        self.extend_to(row, column)
        if isinstance(value, str):
            self.count_characters(len(value))
        if (cell := _cell(value, unit)).text:
            self.rows[row][column] = cell

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        self.merges.append((top, left, bottom, min(right, MOST_COLUMNS)))
        if len(self.merges) > _MOST_MERGES:
            raise too_large()

    def grid(self, sheets: tuple[str, ...]) -> Grid:
        self._apply_merges()
        rows = {row: cells for row, cells in sorted(self.rows.items()) if cells}
        return Grid(
            tuple(
                Row(row + 1, tuple(cells.get(column, BLANK) for column in range(max(cells) + 1)))
                for row, cells in rows.items()
            ),
            sheet=self.name,
            sheets=sheets,
            notes=tuple(self._hidden_notes(rows)),
            spans=tuple((top + 1, left, right) for top, left, _, right in self.merges if right > left),
            merged_down=tuple(
                (row + 1, left)
                for top, left, bottom, _ in self.merges
                for row in range(top, min(bottom, top + 3))  # as deep as a header goes
            ),
        )

    def _apply_merges(self) -> None:
        """Drops values hidden under a merged cell, and repeats the one shown in each row that holds anything else."""
        area, repeats = 0, []
        for top, left, bottom, right in self.merges:
            rows, columns = range(top, min(bottom + 1, self.height)), range(left, min(right + 1, self.width))
            area += len(rows) * max(len(columns), 1)
            if area > MOST_CELLS:
                raise ValueError("Merged cells overlap")
            for row, column in itertools.product(rows, columns):
                if (row, column) != (top, left):
                    self.rows.get(row, {}).pop(column, None)
            if shown := self.rows.get(top, {}).get(left):
                repeats.append((rows, left, shown))
        for rows, column, shown in repeats:
            for cells in filter(None, map(self.rows.get, rows)):
                cells[column] = shown

    def _hidden_notes(self, rows: dict[int, dict[int, Cell]]) -> Iterator[str]:
        columns = {column for cells in rows.values() for column in self.hidden_columns.intersection(cells)}
        for kind, names in (
            ("rows", [str(row + 1) for row in sorted(self.hidden_rows.intersection(rows))]),
            ("columns", [column_letter(column) for column in sorted(columns)]),
        ):
            if names:
                more = f" and {len(names) - 10:,} more" if len(names) > 10 else ""
                yield f"Hidden {kind} were read too: {', '.join(names[:10])}{more}."


def _cell(value: object, unit: FormatUnit | None) -> Cell:
    if isinstance(value, Cell):
        return value
    if isinstance(value, bool):
        return Cell("true" if value else "false")
    if isinstance(value, int | float):
        if unit is None:
            return _CHANGING_UNIT
        figure = Decimal(f"{value:.15g}").scaleb(unit.exponent)  # the digits that a spreadsheet program keeps
        digits = f"{figure.normalize():f}" if abs(figure.adjusted()) < 20 else str(figure)
        return Cell(f"{digits} {unit.unit}".strip(), CellType.NUMBER)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), CellType.DATE)
    return text_cell(str(value))


def error_cell(text: str) -> Cell:
    return Cell(text_cell(text).text or "#N/A", CellType.ERROR)


def too_large() -> SheetError:
    return SheetError(
        f"Unpacked, the workbook is larger than the limit of {MOST_UNPACKED_BYTES // MEGABYTE} MB. "
        "Copy the list into a new workbook, or save it as CSV."
    )


def has_password() -> SheetError:
    return SheetError("The workbook has a password. Save it without one.")
