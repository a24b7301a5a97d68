"""Sizes a list of drives, a row at a time.

table = read_table(data, COLUMNS)                       # from `spreadsheets`
mapping = suggest_mapping(table)                        # for the user to correct; see `review`
results = [size_row(drive, tables) for drive in drive_rows(table, mapping)]
write_xlsx(result_table(results, [table]))
"""

from .columns import COLUMNS
from .download import result_table
from .mapping import ColumnUse, ListMapping, Review, corrected, review, suggest_mapping
from .results import ERROR, DriveResult, failures_first
from .row_sizing import size_row
from .rows import DriveRow, drive_rows

__all__ = [
    "COLUMNS",
    "ERROR",
    "ColumnUse",
    "DriveResult",
    "DriveRow",
    "ListMapping",
    "Review",
    "corrected",
    "drive_rows",
    "failures_first",
    "result_table",
    "review",
    "size_row",
    "suggest_mapping",
]
