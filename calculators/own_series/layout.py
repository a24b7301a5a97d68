"""What each column of an import is taken for: as its heading says, or as the user has corrected it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from django.core.exceptions import ValidationError

from ..engineering.worksheet.kinds import Kind
from ..quantities import QuantityError, Units
from ..spreadsheets import Cell, CellError, Heading, Row, column_letter, quantity_text
from ..spreadsheets.headings import normalised_name
from ..spreadsheets.mapping import repeated, sample_rows
from ..text import one_line
from .arrangement import Arrangement
from .columns import LABELS, MAPPER, stored_unit
from .figures import FIGURES, POWER_RATINGS, RATED_TORQUE, as_torque
from .printed_headings import split_marks

LONGEST_ELEMENT = 80
_ROUNDING = 1.1  # between one figure printed in two units


@dataclass(frozen=True, slots=True)
class ColumnUse:
    position: int
    heading: Heading
    sample: str
    field: str  # empty for a column that is left out
    unit: str  # of its bare numbers
    unit_assumed: bool
    element: str = ""  # the only one that its figures hold for
    marks: tuple[str, ...] = ()  # of its heading's footnotes
    across: bool = False  # it is a row of the file
    is_repeated: bool = False  # another column has the same figure

    @property
    def letter(self) -> str:
        return str(self.position + 1) if self.across else column_letter(self.position)

    @property
    def noun(self) -> str:
        return "row" if self.across else "column"

    @property
    def place(self) -> str:
        return f"{self.noun} {self.letter} ({self.heading.text or LABELS.get(self.field, 'no heading')})"

    @property
    def units(self) -> list[str]:
        return MAPPER.units(self.field)

    @property
    def is_torque(self) -> bool:
        return self.field in FIGURES and FIGURES[self.field].kind is Kind.TORQUE

    def unmarked(self, row: Row) -> Cell:
        cell = row.cell(self.position)
        return cell._replace(text=split_marks(cell.text)[0])

    def figure(self, row: Row, mark: str) -> tuple[float | None, str]:
        """The figure to store, and any note on how it was read. Raises CellError or ValidationError."""
        figure, cell = FIGURES[self.field], self.unmarked(row)
        if self.unit not in POWER_RATINGS:
            text = quantity_text(cell, figure.kind, self.unit, mark)
        elif text := quantity_text(cell, Kind.POWER, POWER_RATINGS[self.unit][0], mark):
            try:
                text = as_torque(text, self.unit)
            except QuantityError as error:
                raise CellError(str(error)) from None
        return figure.read(text, Units.SI) if text else (None, "")


def column_uses(table: Arrangement, chosen: Mapping[str, object]) -> list[ColumnUse]:
    """Of the columns that hold anything, or that are recognised."""
    found = _without_duplicates(_uses(table, {}), table.rows)
    defaults = {f"field-{use.position}": use.field for use in found}
    headings = {use.position: use.heading for use in found}
    uses = _uses(table, defaults | {name: chosen[name] for name in chosen})
    twice = repeated(use.field for use in uses if use.field in FIGURES)
    return [replace(use, heading=headings[use.position], is_repeated=use.field in twice) for use in uses]


def _uses(table: Arrangement, chosen: Mapping[str, object]) -> list[ColumnUse]:
    uses = []
    for at, (heading, element, marks) in enumerate(table.columns):
        sample = "".join(table.rows[index].cell(at).text for index in sample_rows(table.rows, at, 1))
        if not (sample or heading.field):
            continue
        field = str(chosen.get(f"field-{at}", heading.field))
        field = field if field in LABELS else ""
        unit, assumed = "", False
        if figure := FIGURES.get(field):
            # A unit that was chosen for another field says nothing of this one.
            picked = str(chosen.get(f"unit-{at}", "")) if chosen.get(f"was-{at}") == field else ""
            is_field_name = normalised_name(heading.text) == normalised_name(field)  # which ends in its unit
            stated = stored_unit(figure) if is_field_name else MAPPER.unit_for(heading, field)
            unit = picked if picked in MAPPER.units(field) else stated or stored_unit(figure)
            bare = any(split_marks(row.cell(at).text)[0][-1:].isdigit() for row in table.rows)
            assumed = bare and not stated and bool(unit) and unit == stored_unit(figure)
        named = one_line(str(chosen.get(f"element-{at}", element)))[:LONGEST_ELEMENT] if figure else ""
        uses.append(ColumnUse(at, heading, sample[:40], field, unit, assumed, named, marks, table.across))
    return uses


def _without_duplicates(uses: list[ColumnUse], rows: Sequence[Row]) -> list[ColumnUse]:
    """Of one figure printed in two units, the first is kept; a torque goes before a power."""
    kept: dict[tuple[str, str], ColumnUse] = {}
    duplicates = {}
    for use in sorted(uses, key=lambda use: use.unit in POWER_RATINGS):
        first = kept.setdefault((use.field, use.element.casefold()), use)
        if use.unit != first.unit and any(_agree(first, use, rows, mark) for mark in ".,"):
            why = f"{first.noun.capitalize()} {first.letter} gives the same in {first.unit}."
            duplicates[use.position] = replace(use, field="", heading=replace(use.heading, problem=why))
    return [duplicates.get(use.position, use) for use in uses]


def _agree(first: ColumnUse, second: ColumnUse, rows: Sequence[Row], mark: str) -> bool:
    try:
        pairs = [(first.figure(row, mark)[0], second.figure(row, mark)[0]) for row in rows]
    except (CellError, ValidationError):
        return False
    return all(not other or (one and 1 / _ROUNDING <= one / other <= _ROUNDING) for one, other in pairs)


def uses_by_element(uses: Sequence[ColumnUse]) -> dict[str, dict[str, ColumnUse]]:
    """For each element that has a column, the column of each field. With no such columns, the one key is ""."""
    rated = [use for use in uses if use.field == RATED_TORQUE] or [use for use in uses if use.element]
    shared = {use.field: use for use in uses if use.field and not use.element}
    return {
        element: shared | {use.field: use for use in uses if use.field and use.element.casefold() == element.casefold()}
        for element in [use.element for use in rated] or [""]
    }


def layout_problems(uses: list[ColumnUse], *, adding: bool) -> list[str]:
    """A file that only fills gaps in sizes that exist needs no rated torque."""
    problems = []
    noun = uses[0].noun if uses else "column"
    for field, label in LABELS.items():
        same = [use for use in uses if use.field == field]
        advice = "Keep one, or name the element of each." if field in FIGURES else "Keep one."
        for positions in repeated(use.element.casefold() for use in same).values():
            letters = " and ".join(same[at].letter for at in positions)
            problems.append(f"{noun.capitalize()}s {letters} are each read as “{label}”. {advice}")
        if not same and (field == "size" or (adding and field == RATED_TORQUE)):
            problems.append(f"No {noun} is read as “{label}”. Choose it under “{noun.capitalize()}s”.")
    elements = {element.casefold() for element in uses_by_element(uses)}
    for use in uses:
        if use.element and any(each.field == "element" for each in uses):
            problems.append(f"Another {noun} names the elements, so {use.place} cannot have its own. Clear one.")
        elif use.element and use.element.casefold() not in elements:
            problems.append(f"No rated torque is given for {use.element}, the element of {use.place}.")
    return problems
