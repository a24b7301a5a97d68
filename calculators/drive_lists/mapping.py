"""Which field each column of a list holds, and in what unit: suggested from the header, corrected by the user."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any, Self

from ..engineering.worksheet.kinds import Kind
from ..quantities import QuantityError, Units, display_unit, find_unit
from ..quantities.numbers import split_number
from ..quantities.reading import MAX_LENGTH
from ..spreadsheets import Cell, SheetError, Table, column_letter, is_blank
from ..spreadsheets.mapping import ColumnUse as ColumnUse
from ..spreadsheets.mapping import repeated
from .cell_words import UNDECIDED, is_valid_for_field
from .column_guesses import guess_columns
from .columns import COLUMN_NAMED

_UNIT_HEADING = re.compile(r"(?i)|(.*[ _])?(units?|uom|einheit|unité|unidad)( of measure)?|kw ?/ ?hp|hp ?/ ?kw")
_US_UNIT_MARKS = ("hp", "in", "ft", "lb", "°F", "si", "mil")


@dataclass(frozen=True, slots=True)
class ListMapping:
    columns: tuple[ColumnUse, ...]  # one for each of the table's headings
    units: str = ""  # "si" or "us", for numbers that have no unit in cell or column
    decimal_mark: str = ""  # "." or ","; empty goes by the file
    assumed_speed: str = ""  # for rows that give no speed, as typed: "1500"

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"columns": [asdict(use) for use in self.columns]}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        columns = tuple(ColumnUse(**use) for use in data["columns"])
        return cls(columns, data.get("units", ""), data.get("decimal_mark", ""), data.get("assumed_speed", ""))

    def positions(self, field: str) -> list[int]:
        return [at for at, use in enumerate(self.columns) if use.field == field]

    def kinds(self) -> dict[int, Kind]:
        """Of the columns that hold quantities, by position."""
        return {at: kind for at, use in enumerate(self.columns) if use.field and (kind := COLUMN_NAMED[use.field].kind)}


@dataclass(frozen=True, slots=True)
class Review:
    errors: tuple[str, ...]  # no row can be sized until these are fixed
    warnings: tuple[str, ...]  # with one for each column that is set aside, or that the user must confirm
    unused: tuple[str, ...] = ()  # the names of the other columns that are left out
    needs_speed: bool = False  # some rows give no speed: offer the mapping's `assumed_speed`


def suggest_mapping(table: Table, *, units: str = "", decimal_mark: str = "") -> ListMapping:
    uses = [ColumnUse(column.field, column.unit) for column in guess_columns(table)]
    # Of "Item" and "Tag No", or "No" and "Equipment No", the second is the tag.
    tags = [at for at, use in enumerate(uses) if use.field == "tag"]
    for at in sorted(tags, key=lambda at: _tag_rank(table, at))[1:]:
        uses[at] = ColumnUse()
    # "Units" may head each row's kW or hp rather than its system of units.
    for at in [at for at, use in enumerate(uses) if use.field == "units"]:
        spare = ListMapping((*uses[:at], ColumnUse(), *uses[at + 1 :]))
        if at in unit_columns(table, spare).values():
            uses[at] = ColumnUse()
    return ListMapping(tuple(uses), units, decimal_mark)


def _tag_rank(table: Table, position: int) -> tuple[bool, bool]:
    only_counts = all(row.cell(position).text.isdigit() for row in table.rows if not is_blank(row.cell(position)))
    return "tag" not in table.headings[position].text.casefold(), only_counts


def unit_columns(table: Table, mapping: ListMapping) -> dict[int, int]:
    """By a quantity's position, the spare column on its right that holds each row's unit."""
    return {
        at: at + 1
        for at, kind in mapping.kinds().items()
        if at + 1 in mapping.positions("")
        and _UNIT_HEADING.fullmatch(table.headings[at + 1].text)
        and any(find_unit(text, kind) for text in {row.cell(at + 1).text for row in table.rows} - {""})
    }


def corrected_position(table: Table, correction: str) -> int:
    """Of the column that a correction names by its letter or heading."""
    column, equals, _ = correction.rpartition("=")
    letters = {column_letter(at).casefold(): at for at in range(len(table.headings))}
    headed = {heading.text.casefold(): at for at, heading in enumerate(table.headings)}
    position = (headed | letters).get(column.strip().casefold())
    if not equals or position is None:
        raise SheetError(f"“{correction}” names no column of the list. Give its letter or heading, as in C=power:hp.")
    return position


def corrected(table: Table, mapping: ListMapping, correction: str) -> ListMapping:
    """With one column changed as in "C=power:hp" or "Rating=power"; "C=" leaves the column out."""
    position = corrected_position(table, correction)
    field, _, unit = (part.strip() for part in correction.rpartition("=")[2].partition(":"))
    columns = list(mapping.columns)
    columns[position] = ColumnUse(field, unit or (columns[position].unit if field == columns[position].field else ""))
    return replace(mapping, columns=tuple(columns))


def review(table: Table, mapping: ListMapping) -> Review:
    """What the user should know before the list is sized. The table's own notes are not repeated."""
    if invalid := tuple(_mapping_errors(table, mapping)):
        return Review(invalid, ())
    errors = []
    if not (mapping.positions("power") or mapping.positions("torque")):
        errors.append("No column gives the power or the torque. Head one “Power (kW)”, “Power (hp)” or “Torque (N·m)”.")
    speeds = [at for field in ("speed", "poles", "output_speed") for at in mapping.positions(field)]
    if not (speeds or mapping.assumed_speed):
        errors.append("No column gives the speed. Give a speed to assume, or head a column “Speed (rpm)”.")
    if mapping.assumed_speed and not is_valid_for_field("speed", mapping.assumed_speed):
        errors.append(f"“{mapping.assumed_speed[:40]}” is not a speed to assume. Type one such as 1450.")
    needs_speed = any(
        all(is_blank(row.cell(at)) or UNDECIDED.fullmatch(row.cell(at).text) for at in speeds)
        for row in table.rows
        if not row.problem
    )
    notes, unused = _column_notes(table, mapping)
    warnings = (*notes, *_unit_warnings(table, mapping), *_repeat_warnings(table, mapping))
    return Review(tuple(errors), warnings, tuple(unused), needs_speed)


def column_name(table: Table, position: int) -> str:
    text = table.headings[position].text
    return f"{column_letter(position)} “{text}”" if text else column_letter(position)


def unit_in(cell: Cell) -> str | None:
    """What follows the cell's number; None where it holds no number."""
    try:
        number = split_number(cell.text.lstrip("'")) if len(cell.text) <= MAX_LENGTH else None
    except QuantityError:
        return None
    return number.rest if number else None


def differs_by_system(kind: Kind) -> bool:
    return display_unit(kind, Units.SI) is not display_unit(kind, Units.US)


def assumed_units(table: Table, mapping: ListMapping) -> Units | None:
    """For numbers with no unit: as chosen, else SI, unless the list has US units elsewhere."""
    if mapping.units:
        return Units(mapping.units)
    beside = unit_columns(table, mapping)
    for at, kind in mapping.kinds().items():
        if differs_by_system(kind):
            stated = {row.cell(beside[at]).text for row in table.rows} if at in beside else set()
            for spelling in {mapping.columns[at].unit, *stated, *map(unit_in, {row.cell(at) for row in table.rows})}:
                unit = find_unit(spelling, kind) if spelling else None
                if unit and any(mark in unit.symbol for mark in _US_UNIT_MARKS):
                    return None
    return Units.SI


def _mapping_errors(table: Table, mapping: ListMapping) -> Iterator[str]:
    if len(mapping.columns) != len(table.headings):
        yield "The columns chosen are not those of this list."
        return
    if mapping.units not in ("", *Units) or mapping.decimal_mark not in ("", ".", ","):
        yield "The units are si or us, and the decimal mark is a point or a comma."
    for at, use in enumerate(mapping.columns):
        column = COLUMN_NAMED.get(use.field)
        if use.field and not column:
            yield f"Column {column_name(table, at)}: “{use.field[:40]}” is not a field of the sizing."
        elif column and use.unit and not (column.kind and find_unit(use.unit, column.kind)):
            yield f"Column {column_name(table, at)}: “{use.unit[:40]}” is not a unit for {column.label.lower()}."


def _column_notes(table: Table, mapping: ListMapping) -> tuple[list[str], list[str]]:
    """A note for each column in doubt, and the names of the others that are left out."""
    beside = unit_columns(table, mapping).values()
    notes, unused = [], []
    for at, (use, guess, heading) in enumerate(zip(mapping.columns, guess_columns(table), table.headings, strict=True)):
        name = column_name(table, at)
        doubt = (guess.doubt if use.field == guess.field else "") or ("" if use.field else heading.problem)
        if at in beside:
            notes.append(f"Column {name} is taken for the unit of column {column_name(table, at - 1)}.")
        elif doubt:
            notes.append(f"Column {name}: {doubt}" if use.field else f"Column {name} is set aside. {doubt}")
        elif not use.field and (heading.text or guess.cells):
            unused.append(name)
    return notes, unused


def _unit_warnings(table: Table, mapping: ListMapping) -> Iterator[str]:
    beside = unit_columns(table, mapping)
    bare = {
        at: kind
        for at, kind in mapping.kinds().items()
        if differs_by_system(kind)
        and not mapping.columns[at].unit
        and any(unit_in(row.cell(at)) == "" for row in table.rows if at not in beside or is_blank(row.cell(beside[at])))
    }
    units = assumed_units(table, mapping) if bare else None
    for at, kind in bare.items():
        if mapping.positions("units"):
            taken = "Its bare numbers go by each row's units."
        elif units:
            other = display_unit(kind, Units.US if units is Units.SI else Units.SI).symbol
            taken = f"Its bare numbers are taken as {display_unit(kind, units).symbol}, not {other}."
        else:
            taken = "The list has US units elsewhere, so rows with a bare number are not sized until you choose one."
        yield f"Column {column_name(table, at)} states no unit. {taken}"


def _repeat_warnings(table: Table, mapping: ListMapping) -> Iterator[str]:
    for field, positions in repeated(use.field for use in mapping.columns).items():
        if field not in ("", "description", "family", "orders"):
            names = " and ".join(column_name(table, at) for at in positions)
            yield (
                f"Columns {names} give the same field, {COLUMN_NAMED[field].label.lower()}. "
                "A row in which they disagree is not sized."
            )
