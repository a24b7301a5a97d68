"""Finds the header in a grid, and tells the entries below it from headings, totals and footnotes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .delimited import DELIMITERS
from .footnotes import without_marks
from .grid import MOST_ROWS, CellType, Grid, NoTableError, Row, too_many_rows
from .header import Header, header_signature
from .headings import Column, Heading, column_letter

_SUM = r"(?:(?:sub|sous|grand)[- ]?)?(?:totals?|totaux|totales|sum|suma|soma|(?:zwischen|gesamt)?summe|gesamt)"
_TOTAL = re.compile(rf"(?i){_SUM} ?:?")
_NAMED_TOTAL = re.compile(rf"(?i){_SUM}[ :].*|.* {_SUM}(?: ?\(.*\))? ?:?")
_FOOTNOTE = re.compile(
    r"(?i)(?:notes?|notas?|n\.?b\.?|remarks?|anmerkung(?:en)?|hinweis|remarques?)(?: ?\d* ?[:.)-]|$)|[*†‡¹²³⁴-⁹⁽]"
)
_NUMBERED_NOTE = re.compile(r"\(?\d\d?[.)] ")
_WORD = re.compile(r"[^\W\d_]{4}|(?i:\bmcc\b)")
_FIGURE = re.compile(r"[~≈<>-]? ?[.,]?\d")


def entries(rows: Sequence[Row], header: Header, headings: Sequence[Heading], notes: list[str]) -> list[Row]:
    """Whatever is left out is added to `notes`."""
    figures = [at for at, heading in enumerate(headings) if heading.field and heading.field not in header.worded]
    rows = list(_without_repeats(rows, header, notes))
    full = [row for row in rows if len(_texts(row)) > 1]
    usual = Counter(len(_texts(row)) for row in full if not _total_label(row)).most_common(1)
    shapes = {(at, _shape(cell.text)) for row in full for at, cell in enumerate(row.cells[:3])}
    kept, remarks, totals = [], [], []
    for row in _with_later_lists_marked(rows, headings, header):
        if usual and _is_remark(row, figures, shapes):
            remarks.append(row)
        elif not (label := _total_label(row)):
            kept.append(row)
        elif usual and len(_texts(row)) < usual[0][0]:
            totals.append(row)
        else:
            problem = f"“{label}” marks a sum of other rows. If it is not one, give it another name."
            kept.append(row._replace(problem=problem))
    for name, left_out in (("headings or footnotes", remarks), ("totals", totals)):
        if left_out:
            quoted = [f"row {row.number} “{_texts(row)[0][:60]}”" for row in left_out]
            notes.append(f"Left out as {name}: {_first_of(quoted)}.")
    return _without_marks(kept, headings, header, notes)


def row_numbers(rows: Sequence[Row]) -> str:
    return f"row{'s' if len(rows) > 1 else ''} {_first_of([str(row.number) for row in rows])}"


def _first_of(names: Sequence[str]) -> str:
    return ", ".join(names[:10]) + (f" and {len(names) - 10:,} more" if len(names) > 10 else "")


def _texts(row: Row) -> list[str]:
    return [cell.text for cell in row.cells if cell.text]


def _shape(text: str) -> str:
    return re.sub(r"\d+", "0", text)


def _is_remark(row: Row, figures: Sequence[int], shapes: set[tuple[int, str]]) -> bool:
    """A tag with nothing beside it is an entry that lacks its figures, and stays to be reported."""
    (at, first), *others = ((at, cell) for at, cell in enumerate(row.cells) if cell.text)
    if first.type is not CellType.TEXT:
        return False
    if others:
        return bool(_FOOTNOTE.match(first.text)) and not any(_FIGURE.match(cell.text) for _, cell in others)
    if _FOOTNOTE.match(first.text) or _NUMBERED_NOTE.match(first.text) or not any(map(str.isalnum, first.text)):
        return True
    like_an_entry = (at, _shape(first.text)) in shapes or (at in figures and _FIGURE.match(first.text))
    return bool(_WORD.search(first.text)) and not like_an_entry


def _total_label(row: Row) -> str:
    texts = _texts(row)
    words = [text for text in texts if not _FIGURE.match(text)]
    if words and (_TOTAL.fullmatch(words[0]) or (_NAMED_TOTAL.fullmatch(texts[0]) and len(words) == 1)):
        return words[0]
    return ""


def _without_repeats(rows: Sequence[Row], header: Header, notes: list[str]) -> Iterator[Row]:
    tiers = [header_signature(row) for row in header.tiers]
    top = len(tiers[0])
    repeats: list[Row] = []
    index, problem = 0, ""
    while index < len(rows):
        row = rows[index]
        if len(_texts(row)) == top and header_signature(row) == tiers[0]:
            again = rows[index : index + len(tiers)]
            same = [header_signature(each) == tier for each, tier in zip(again, tiers, strict=False)]
            count = same.index(False) if False in same else len(same)
            if count == len(tiers):
                problem = ""
            elif count < len(again) and not any(map(_FIGURE.match, _texts(again[count]))):
                problem = _other_list(row, header)
            repeats += again[:count]
            index += count
        else:
            yield row._replace(problem=problem) if problem else row
            index += 1
    if repeats:
        notes.append(f"The header is repeated in {row_numbers(repeats)}.")


def _with_later_lists_marked(rows: Sequence[Row], headings: Sequence[Heading], header: Header) -> Iterator[Row]:
    """Under a second header with other units or another order, the first header would misread every figure."""
    known = [(at, heading) for at, heading in enumerate(headings) if heading.field]
    problem = ""
    for row in rows:
        if not any(cell.text[:1].isdigit() and cell.text != "1/min" for cell in row.cells):
            named = [(heading, found) for at, heading in known if (found := header.match(row.cell(at).text)).field]
            only_a_unit = len(_texts(row)) == 1 and any(found.unit for _, found in named)
            if (only_a_unit or len({found.field for _, found in named}) >= 2) and any(
                found.field != heading.field or found.unit not in ("", heading.unit) for heading, found in named
            ):
                problem = _other_list(row, header)
        yield row._replace(problem=problem) if problem else row


def _other_list(row: Row, header: Header) -> str:
    return (
        f"Row {row.number} starts a list with other columns or units than the header in row {header.tiers[0].number}. "
        "Save that list as a file of its own."
    )


def _without_marks(rows: Sequence[Row], headings: Sequence[Heading], header: Header, notes: list[str]) -> list[Row]:
    worded = {at for at, heading in enumerate(headings) if heading.field in header.worded}
    marked, bare = [], []
    for row in rows:
        cells = list(row.cells)
        for at, cell in enumerate(cells):
            if cell.type is CellType.TEXT and (cell.text.endswith(("*", ")", "]")) or not cell.text.isascii()):
                cells[at] = cell._replace(text=without_marks(cell.text, figure=at not in worded))
                if cells[at] != cell:
                    marked.append(f"{column_letter(at)}{row.number} “{cell.text[:30]}”")
        bare.append(row._replace(cells=tuple(cells)))
    if marked:
        notes.append(f"Read without their footnote marks: {_first_of(marked)}. See whether the footnotes matter.")
    return bare


@dataclass(frozen=True, slots=True)
class Table:
    grid: Grid
    header_row: int
    headings: tuple[Heading, ...]  # one for each position that any row fills
    rows: tuple[Row, ...]
    notes: tuple[str, ...]  # the grid's too

    @property
    def source(self) -> str:
        grid = self.grid
        text = f"{grid.encoding} text".strip() + f" parted by {DELIMITERS.get(grid.delimiter)}"
        return f"{f'sheet “{grid.sheet}”' if grid.sheet else text}, with the header in row {self.header_row}"


def find_table(grid: Grid, columns: Sequence[Column], header_row: int | None = None) -> Table:
    """`header_row` is the header's top row, counted as in the file. With none, the header is searched for."""
    header = Header(grid, columns, header_row)
    top, *lower = tiers = header.tiers
    above = [row for row in grid.rows if row.number < top.number]
    rows: Sequence[Row] = grid.rows[len(above) + len(tiers) :]
    notes = [*grid.notes]
    notes += [f"Row {row.number} is taken for part of the header." for row in lower]
    if above:
        notes.append(f"What stands above the header ({row_numbers(above)}) is taken for a title, and is not used.")
    if grid.delimiter and rows:
        rows = _with_overflow_marked(rows, max(tiers, key=lambda row: (_width(row), len(row.cells))), grid.delimiter)
    headings = header.headings(_width(*tiers, *(row for row in rows if not row.problem)))
    rows = entries(rows, header, headings, notes)
    if not rows:
        raise NoTableError(f"There is nothing under the header in row {top.number}.")
    if len(rows) > MOST_ROWS:
        raise too_many_rows()
    width = _width(*tiers, *(row for row in rows if not row.problem))
    return Table(grid, top.number, headings[:width], tuple(rows), tuple(notes))


def _width(*rows: Row) -> int:
    return max(at + 1 for row in rows for at, cell in enumerate(row.cells) if cell.text)


def _with_overflow_marked(rows: Sequence[Row], header: Row, delimiter: str) -> tuple[Row, ...]:
    """A delimiter inside a cell, as in an unquoted 7,5, moves every later figure into the wrong column."""
    width = len(header.cells)
    usual = max(width, Counter(len(row.cells) for row in rows).most_common(1)[0][0])

    def marked(row: Row) -> Row:
        overflows = any(cell.text for cell in row.cells[_width(header) if delimiter == "," else width :])
        if row.problem or len(row.cells) <= width or not (overflows or (delimiter == "," and len(row.cells) > usual)):
            return row
        return row._replace(
            problem=f"It has {len(row.cells)} cells and the header has {width}, so its figures may be in the wrong "
            f"columns. Put quotation marks round any cell with {DELIMITERS[delimiter]} in it."
        )

    return tuple(map(marked, rows))
