"""Sizes as tables in the reader's units, with no empty columns, and a numbered note for each doubtful figure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..engineering.catalogue.declaring import Figure, Group, Listing, Word
from ..engineering.catalogue.sizes import SIZE_FIGURES, SIZE_LISTINGS, SIZE_WORDS, Coupling
from ..engineering.worksheet.kinds import Kind
from ..quantities import Units
from ..rendering import figures
from ..rendering.figures import DIGITS, MISSING, number, unit_suffix

PUBLISHED_DIGITS = 9  # more than any maker prints, so that a figure in its own unit is not rounded

# What decides a choice comes first, and the rest follow as they are declared.
_LEADING = ("rated_torque", "peak_torque", "vibratory_torque", "max_speed", "min_bore", "max_bore", "approval_bore")
_LIMITS = tuple(name for name, figure in SIZE_FIGURES.items() if figure.group is Group.MISALIGNMENT)
FIGURE_ORDER = tuple(dict.fromkeys((*_LEADING, *_LIMITS, *SIZE_FIGURES)))
_DECLARED: dict[str, Figure | Word] = {**SIZE_FIGURES, **SIZE_WORDS}
_SEPARATE_TABLES = (Group.HUBS, Group.SPACER)
_MIN_SIZES_TO_SHARE = 3


class Cell(NamedTuple):
    text: str
    note: int = 0  # the number of its footnote
    doubt: str = ""


class Row(NamedTuple):
    size: Coupling
    cells: list[Cell]


class SizeTable(NamedTuple):
    title: str
    headings: list[tuple[str, str]]  # label and unit
    rows: list[Row]
    shared: list[tuple[str, Cell, str]]  # label, figure and unit of what is the same for every size


@dataclass
class Footnotes:
    reasons: list[str] = field(default_factory=list)

    def cell(self, text: str, size: Coupling, attribute: str, units: Units) -> Cell:
        doubt = figures.text(" ".join(why for name, why in size.doubts if name == attribute), units)
        if not doubt or text == MISSING:
            return Cell(text)
        if doubt not in self.reasons:
            self.reasons.append(doubt)
        return Cell(text, self.reasons.index(doubt) + 1, doubt)


def published(value: float | None, kind: Kind, units: Units) -> str:
    return MISSING if value is None else number(value, kind, units, PUBLISHED_DIGITS if units is Units.SI else DIGITS)


def heading(attribute: str, units: Units) -> tuple[str, str]:
    declared = _DECLARED[attribute]
    return declared.label, unit_suffix(declared.kind, units).strip() if isinstance(declared, Figure) else ""


def figure_cell(size: Coupling, attribute: str, units: Units, notes: Footnotes) -> Cell:
    declared, value = _DECLARED[attribute], getattr(size, attribute)
    if isinstance(declared, Figure):
        return notes.cell(published(value, declared.kind, units), size, attribute, units)
    return notes.cell((declared.choices or {}).get(value, value) or MISSING, size, attribute, units)


def size_tables(sizes: Sequence[Coupling], units: Units, notes: Footnotes) -> Iterator[SizeTable]:
    """The main table, which has no title, and then those that only some series fill."""
    order = (*FIGURE_ORDER, *SIZE_WORDS)
    yield _table("", [name for name in order if _DECLARED[name].group not in _SEPARATE_TABLES], sizes, units, notes)
    for group in _SEPARATE_TABLES:
        names = [name for name in order if _DECLARED[name].group is group]
        if having := [size for size in sizes if any(_has(size, name) for name in names)]:
            yield _table(group.value, names, having, units, notes, whole=len(having) == len(sizes))
    for listing in SIZE_LISTINGS.values():
        if any(getattr(size, listing.attribute) for size in sizes):
            yield _listing(listing, sizes, units, notes)


def _has(size: Coupling, attribute: str) -> bool:
    return getattr(size, attribute) not in (None, "")


def _table(
    title: str, names: list[str], sizes: Sequence[Coupling], units: Units, notes: Footnotes, *, whole: bool = True
) -> SizeTable:
    columns = {
        name: [figure_cell(size, name, units, notes) for size in sizes]
        for name in names
        if any(_has(size, name) for size in sizes)
    }
    alike = [name for name, cells in columns.items() if len(set(cells)) == 1 and name not in _LEADING]
    shared = []
    if whole and len(sizes) >= _MIN_SIZES_TO_SHARE and len(alike) < len(columns):
        for name in alike:
            label, unit = heading(name, units)
            shared.append((label, columns.pop(name)[0], unit))
    rows = [Row(size, [cells[place] for cells in columns.values()]) for place, size in enumerate(sizes)]
    return SizeTable(title, [heading(name, units) for name in columns], rows, shared)


def _listing(listing: Listing, sizes: Sequence[Coupling], units: Units, notes: Footnotes) -> SizeTable:
    lines = [(size, line) for size in sizes for line in getattr(size, listing.attribute)]
    columns = {
        place: column
        for place, column in enumerate(listing.columns)
        if any(line[place] is not None for _, line in lines)
    }
    rows = []
    for size, line in lines:
        first, *texts = (published(line[place], kind, units) for place, (_, kind) in columns.items())
        rows.append(Row(size, [notes.cell(first, size, listing.attribute, units), *map(Cell, texts)]))
    headings = [(label, unit_suffix(kind, units).strip()) for label, kind in columns.values()]
    return SizeTable(listing.label, headings, rows, [])
