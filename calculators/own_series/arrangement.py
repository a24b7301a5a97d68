"""Where a catalogue's header is, and whether its sizes run down the side or across the top."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..spreadsheets import Cell, Grid, Heading, Row, SheetError, column_letter, find_table
from ..spreadsheets.grid import BLANK, MOST_COLUMNS, MOST_HEAD_ROWS
from .columns import COLUMNS
from .printed_headings import ELEMENT, ParsedHeading, is_unit, read_heading, split_notes

NO_HEADER = "none"
DIRECTIONS = {"down": "One size a row", "across": "Sizes across the top"}

_MOST_TIERS = 4
_FIGURE = re.compile(r"[-−.]?\d")


@dataclass(frozen=True, slots=True)
class Arrangement:
    """One size to each of `rows`. With sizes `across`, a row's number is that of the file's column, and the reverse."""

    across: bool = False
    header: str = ""  # its row's number, or NO_HEADER; empty while it is not known
    columns: tuple[ParsedHeading, ...] = ()
    rows: tuple[Row, ...] = ()
    notes: tuple[str, ...] = ()
    problem: str = ""

    def line(self, number: int) -> str:
        """Where a size is in the file."""
        return f"column {column_letter(number - 1)}" if self.across else f"row {number}"

    @property
    def recognised(self) -> int:
        return len({each.heading.field for each in self.columns} - {""})


def arrange(grid: Grid, direction: str = "", header: str = "") -> Arrangement:
    """What is not chosen is found from the headings. Where fewer than two are known, the user is asked."""
    rows, _ = split_notes(grid.rows)
    grid = replace(grid, rows=tuple(rows))
    if header == NO_HEADER:
        return _headless(grid, across=direction == "across")
    starts = [at for at, row in enumerate(rows[:MOST_HEAD_ROWS]) if str(row.number) == header]
    chosen = bool(starts)
    starts = starts or [at for at, row in enumerate(rows[:MOST_HEAD_ROWS]) if not _has_figures(row)]
    found = []
    if direction != "across" and starts:
        start = max(starts, key=lambda at: _score(_columns(_tiers(rows[at:]))))
        found.append(_down(grid, start))
    if direction != "down" and rows:
        tops = [at for at, row in enumerate(rows[:MOST_HEAD_ROWS]) if _names_sizes(row)]
        if chosen or tops or direction:
            found.append(_across(grid, starts[0] if chosen else next(iter(tops), 0)))
    best = max(found, key=lambda each: (each.recognised, not each.problem), default=Arrangement())
    if chosen or best.recognised >= 2:
        return best
    problem = "No header was recognised. Choose its row under “Layout”, or say that there is none."
    return Arrangement(
        direction == "across", problem=best.problem if direction == "across" and best.problem else problem
    )


def _score(columns: Sequence[ParsedHeading]) -> int:
    return sum(bool(each.heading.field) for each in columns)


def _has_figures(row: Row) -> bool:
    texts = (cell.text for cell in row.cells if _FIGURE.match(cell.text))
    return any(not (ELEMENT.match(text) or is_unit(text) or text.casefold().endswith("100 rpm")) for text in texts)


def _filled(row: Row) -> list[str]:
    return [cell.text for cell in row.cells if cell.text]


def _names_sizes(row: Row) -> bool:
    texts = _filled(row)
    return len(texts) > 1 and read_heading(texts[0]).heading.field == "size"


def _tiers(rows: Sequence[Row]) -> list[Row]:
    """The first row, and those under it that go on with the header: they hold no figure and name no size."""
    tiers = [rows[0]]
    for row in rows[1:_MOST_TIERS]:
        side = min(at for each in (*tiers, row) for at, cell in enumerate(each.cells) if cell.text)
        above, own = {tier.cell(side).text for tier in tiers} - {""}, row.cell(side).text
        if _has_figures(row) or (above and own.strip("()[]-– ") and own not in above and not is_unit(own)):
            break
        tiers.append(row)
    return tiers


def _columns(tiers: Sequence[Row]) -> list[ParsedHeading]:
    """A heading over several columns stands in the first of them only, unless its cells were merged."""
    own, spread = [], []
    carried = [""] * len(tiers)
    for at in range(max(len(tier.cells) for tier in tiers)):
        texts = [tier.cell(at).text if tier.cell(at).text.strip("()[]-– ") else "" for tier in tiers]
        first = next((level for level, text in enumerate(texts) if text), 0)
        carried = carried[:first] + texts[first:]
        own.append(read_heading(*dict.fromkeys(filter(None, texts))))
        spread.append(read_heading(*dict.fromkeys(filter(None, carried))))
    counts = Counter(each.heading.field for each in spread)

    def meant(alone: ParsedHeading, under: ParsedHeading) -> ParsedHeading:
        if not alone.heading.field:
            return under if under.heading.field else alone
        # An element's name does not reach a figure that is given only once, such as the bore.
        is_shared = under.element and not alone.element and counts[under.heading.field] == 1
        return alone if is_shared or not under.heading.field else under

    return list(map(meant, own, spread))


def _down(grid: Grid, start: int) -> Arrangement:
    tiers = _tiers(grid.rows[start:])
    columns, number = _columns(tiers), tiers[0].number
    repeats = {tier.cells for tier in tiers}
    body = [row for row in grid.rows[start + len(tiers) :] if row.cells not in repeats]
    notes = [f"The header is in row {number}" + (f" to {tiers[-1].number}." if tiers[1:] else ".")]
    notes += ["What stands above it is not used."] * bool(start)
    header = Row(number, tuple(Cell(each.heading.text) for each in columns))
    try:
        table = find_table(replace(grid, rows=(header, *body), notes=()), COLUMNS, header_row=number)
    except SheetError as error:
        return Arrangement(False, str(number), tuple(columns), problem=str(error))
    columns += [ParsedHeading(Heading(""))] * (len(table.headings) - len(columns))
    # The cells as printed: their footnote marks are wanted.
    printed = {row.number: row.cells for row in body}
    rows = tuple(row._replace(cells=printed[row.number]) for row in table.rows)
    return Arrangement(False, str(number), tuple(columns), rows, (*notes, *table.notes))


def _across(grid: Grid, start: int) -> Arrangement:
    rows, number = grid.rows[start:], grid.rows[start].number
    if rows[-1].number > MOST_COLUMNS:
        return Arrangement(True, str(number), problem=f"With sizes across the top, {MOST_COLUMNS} rows are the most.")
    turned = _turned(rows)
    sizes = [row.number for row in turned[1:] if row.cell(number - 1).text]
    # Up to the first size, the columns hold labels and units.
    labels = [row for row in turned[:_MOST_TIERS] if row is turned[0] or not _has_figures(row)]
    labels = [row for at, row in enumerate(labels) if row is turned[at] and _is_label(row, turned[0], number - 1)]
    blanked = [row._replace(cells=(*row.cells[: number - 1], BLANK, *row.cells[number:])) for row in labels[1:]]
    columns = _columns([labels[0], *blanked])
    problem = next((f"Row {row.number}: {row.problem}" for row in rows if row.problem), "")
    for row in rows[1:]:
        if any(cell.text for cell in row.cells[max(sizes, default=0) :]):
            problem = f"Row {row.number} has more figures than row {number} has sizes, so they may be out of place."
        elif len(_filled(row)) > 1 and read_heading(_filled(row)[0]).heading.field == "size":
            problem = f"Row {row.number} starts another table of sizes. Import one table at a time."
    notes = (f"The sizes are across the top, in row {number}.",)
    return Arrangement(True, str(number), tuple(columns), tuple(turned[len(labels) :]), notes, problem)


def _is_label(column: Row, first: Row, top: int) -> bool:
    text = column.cell(top).text
    return text in ("", "-", first.cell(top).text) or bool(
        re.fullmatch(r"(?i)units?|einheit|unidad|unité|symbol", text)
    )


def _turned(rows: Sequence[Row]) -> list[Row]:
    by_number = {row.number: row for row in rows}
    lines = [by_number.get(number, Row(number, ())) for number in range(1, rows[-1].number + 1)]
    width = max(len(row.cells) for row in rows)
    turned = (Row(at + 1, tuple(line.cell(at) for line in lines)) for at in range(width))
    return [row for row in turned if _filled(row)]


def _headless(grid: Grid, *, across: bool) -> Arrangement:
    if not grid.rows or (across and grid.rows[-1].number > MOST_COLUMNS):
        return Arrangement(across, NO_HEADER, problem="The file holds no sizes that can be read this way.")
    rows = _turned(grid.rows) if across else list(grid.rows)
    lengths = Counter(len(row.cells) for row in grid.rows)
    usual = lengths.most_common(1)[0][0]
    odd = next((row for row in grid.rows if row.problem or (grid.delimiter and len(row.cells) != usual)), None)
    problem = (
        f"Row {odd.number}: {odd.problem or f'It has {len(odd.cells)} cells, and others have {usual}.'}" if odd else ""
    )
    columns = (ParsedHeading(Heading("")),) * max(len(row.cells) for row in rows)
    return Arrangement(across, NO_HEADER, columns, tuple(rows), problem=problem)
