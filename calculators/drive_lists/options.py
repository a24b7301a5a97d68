"""Corrections written on a command line, which may name a sheet as a spreadsheet does: "Area 2!C=power"."""

from collections.abc import Iterable, Sequence

from ..spreadsheets import SheetError, Table
from .mapping import ListMapping, corrected, corrected_position
from .sheets import header_row_number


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
