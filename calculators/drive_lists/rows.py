"""A row of a list as the inputs that would be typed into `sizing`."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

import msgspec

from ..engineering.catalogue.maker_rules import PrimeMover
from ..engineering.worksheet.kinds import RPM, Kind
from ..forms.fields import Quantity
from ..quantities import QuantityError, Units, display_unit, read_quantity
from ..spreadsheets import Cell, CellError, Row, SheetError, Table, decimal_marks, is_blank, plain_text, quantity_text
from .cell_words import (
    NO_SPECIFICATION,
    POLES,
    SAME_MOTOR,
    UNDECIDED,
    as_choice,
    is_valid_for_field,
    one_rating,
    specifications_in,
    without_poles,
    without_remark,
)
from .column_guesses import is_absorbed
from .columns import COLUMN_NAMED, FIELDS
from .deriving import RowError, derive, describe_drive
from .heading_words import heading_meanings
from .mapping import ListMapping, assumed_units, column_name, differs_by_system, review, unit_columns, unit_in

_FASTEST_ON_MAINS = 3600  # two poles at 60 Hz
_FEWEST_ROWS = 10
_MOST_STRAYS = 0.1
_NEAR = 0.05


_LONGEST_TEXT = 500
_JOINED_BY = {"description": "; ", "family": ";", "spec": ";", "orders": " "}
# Without one of these a typical figure is assumed, so an unreadable cell does not refuse its row.
_OPTIONAL = ("motor", "starting", "load", "hours_per_day")
_HERTZ = re.compile(r"(?i)[\d.,]+ ?hz")
_SAME_FIGURE = 0.001


# A speed with a digit too many would be sized for a tenth of its torque; it is found as an outlier in its list.


def stray_speeds(speeds: Mapping[int, str]) -> dict[int, str]:
    """By row, a message for each speed that is ten times another's in a list of mains motors."""
    read = {text: _rpm(text) for text in set(speeds.values())}
    rpm = {row: speed for row, text in speeds.items() if (speed := read[text])}
    usual = {speed for speed in rpm.values() if speed <= _FASTEST_ON_MAINS}
    fast = {row: speed for row, speed in rpm.items() if speed > 2 * _FASTEST_ON_MAINS}
    if len(rpm) < _FEWEST_ROWS or len(fast) > _MOST_STRAYS * len(rpm):
        return {}
    return {
        row: f"{speed:g} rpm is ten times other speeds in the list, and may have a digit too many. "
        "Correct it or, if it is right, size this drive on its own."
        for row, speed in fast.items()
        if any(abs(speed / 10 - other) <= _NEAR * other for other in usual)
    }


def _rpm(text: str) -> float:
    try:
        return read_quantity(text, Kind.SPEED, Units.SI).value / RPM
    except QuantityError:
        return 0.0


@dataclass(frozen=True)  # slots would slow its pickling
class DriveRow:
    number: int  # in the file
    tag: str
    description: str
    typed: dict[str, str]  # by field of `sizing`
    places: dict[str, str] = field(default_factory=dict)  # the column of each field, for messages
    problems: list[str] = field(default_factory=list)  # with any, the row is not sized
    notes: list[str] = field(default_factory=list)
    standard: str = ""  # the key of the size that standardising gives it in place of its own
    sheet: str = ""  # where the list has several
    compare: bool = False  # whether to find the other sizes that would serve it, for standardising

    def to_json(self) -> dict[str, Any]:
        return msgspec.to_builtins(self)  # type: ignore[no-any-return]

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        return cls(**data)


def drive_rows(table: Table, mapping: ListMapping) -> list[DriveRow]:
    """One for every row of the table, in its order. Raises SheetError where `review` has errors."""
    if errors := review(table, mapping).errors:
        raise SheetError(" ".join(errors))
    return reviewed_rows(table, mapping)


def reviewed_rows(table: Table, mapping: ListMapping) -> list[DriveRow]:
    """As `drive_rows`, for a mapping in which `review` has found no errors."""
    drives = list(map(_RowReader(table, mapping).read, table.rows))
    for at, message in stray_speeds({at: drive.typed.get("speed", "") for at, drive in enumerate(drives)}).items():
        if place := drives[at].places.get("speed"):
            drives[at].problems.append(f"Row {drives[at].number}, column {place}: {message}")
    return drives


class _RowReader:
    def __init__(self, table: Table, mapping: ListMapping) -> None:
        self.mapping = mapping
        self.cell_cache: dict[tuple[int, Cell], tuple[str, list[str]]] = {}  # a column repeats few texts
        self.kinds = mapping.kinds()
        self.units = assumed_units(table, mapping)
        chosen = mapping.decimal_mark
        self.marks = dict.fromkeys(self.kinds, chosen) if chosen else decimal_marks(table, self.kinds)
        # "1,480" is a usual speed, and the only figure with a point may be the current.
        spare = [at for at in mapping.positions("") if heading_meanings(table.headings[at].text) - {"other"}]
        if len(shown := set(decimal_marks(table, spare).values()) - {""}) == 1:
            self.marks |= {at: self.marks[at] or min(shown) for at in mapping.positions("speed")}
        self.names = [column_name(table, at) for at in range(len(mapping.columns))]
        self.positions = {use.field: mapping.positions(use.field) for use in mapping.columns if use.field}
        self.places = {name: " and ".join(self.names[at] for at in each) for name, each in self.positions.items()}
        self.unit_columns = unit_columns(table, mapping)
        self.by_row = "units" in self.positions or bool(self.unit_columns)  # a cell's unit may be in another
        self.headings = [heading.text for heading in table.headings]
        self.naming = [
            at for at in mapping.positions("description") if "remark" not in heading_meanings(self.headings[at])
        ]
        self.remarks = [at for at in mapping.positions("description") if at not in self.naming]
        self.absorbed = bool(powers := mapping.positions("power")) and all(
            is_absorbed(self.headings[at]) for at in powers
        )
        self.motor_shaft = any(
            re.search("(?i)mot(o|eu)r", self.headings[at]) for at in mapping.positions("driver_shaft")
        )

    def read(self, row: Row) -> DriveRow:
        typed: dict[str, str] = {}
        problems: list[str] = []
        notes: list[str] = []
        for name, positions in self.positions.items():
            try:
                texts = [text for at in positions if (text := self._text(row, at, notes))]
                if texts:
                    typed[name] = _one_of(name, texts)
            except CellError as error:
                problems.append(f"Row {row.number}, column {self.places[name]}: {error}")
        try:
            self._complete(row, typed, notes)
        except RowError as error:
            place = self.places.get(error.field) or self.places.get("speed")
            problems = problems or [f"Row {row.number}{f', column {place}' if place else ''}: {error}"]
        if row.problem:
            problems = [f"Row {row.number}: {row.problem}"]
        if "efficiency" in typed and "gear_ratio" not in typed:
            notes.append(
                f"Column {self.places['efficiency']} is taken for a gearbox's efficiency, and lowers the torque. "
                "If it is the motor's, leave the column out."
            )
        if self.mapping.units == Units.US:
            typed.setdefault("units", Units.US.value)
        description = typed.pop("description", "")
        return DriveRow(row.number, typed.get("tag", ""), description, typed, self.places, problems, notes)

    def _complete(self, row: Row, typed: dict[str, str], notes: list[str]) -> None:
        speed = typed.get("speed", "")
        in_hertz = any(self.mapping.columns[at].unit == "Hz" for at in self.positions.get("speed", ()))
        if POLES.fullmatch(speed) or (speed in ("2", "4", "6", "8") and typed.get("poles", speed) == speed):
            typed["poles"] = typed.pop("speed")
        elif _HERTZ.fullmatch(speed) and not in_hertz:
            typed["frequency"] = typed.pop("speed")
            notes.append(f"{speed} is taken for the supply's frequency, not the shaft's speed.")
        name, remarks = (
            " ".join(row.cell(at).text[:_LONGEST_TEXT] for at in columns).strip()
            for columns in (self.naming, self.remarks)
        )
        driver = " ".join(row.cell(at).text for at in self.positions.get("prime_mover", ()))
        if typed.get("prime_mover") == PrimeMover.DIESEL != driver.casefold():  # its class goes by its power
            del typed["prime_mover"]
            remarks = f"{driver}; {remarks}".strip("; ")
        describe_drive(typed, notes, name, remarks)
        if self.absorbed and "power" in typed:
            typed.setdefault("power_basis", "absorbed")
        stated_ratio = "gear_ratio" in typed
        derive(typed, notes, self.mapping.assumed_speed)
        if self.motor_shaft and not stated_ratio and "gear_ratio" in typed and typed.pop("driver_shaft", ""):
            notes.append("The motor's shaft is not used, as the coupling is after the gearbox.")

    def _text(self, row: Row, at: int, notes: list[str]) -> str:
        if self.by_row:
            return self._read_cell(row, at, notes)
        key = at, row.cell(at)
        if known := self.cell_cache.get(key):
            notes += known[1]
            return known[0]
        earlier = len(notes)
        text = self._read_cell(row, at, notes)
        self.cell_cache[key] = text, notes[earlier:]
        return text

    def _read_cell(self, row: Row, at: int, notes: list[str]) -> str:
        cell, use = row.cell(at), self.mapping.columns[at]
        if use.field in ("tag", "description"):
            return cell.text[:_LONGEST_TEXT]
        if is_blank(cell):
            return ""
        if use.field == "spec" and not is_valid_for_field("spec", cell.text):
            if not (found := specifications_in(cell.text, self.headings[at])) and not NO_SPECIFICATION.fullmatch(
                cell.text
            ):
                notes.append(f"“{cell.text[:40]}” in column {self.names[at]} is no specification that we check.")
            return found
        undecided = UNDECIDED.fullmatch(cell.text) and use.field not in ("power", "gear_ratio", "output_speed")
        if (undecided and at in self.kinds) or (
            use.field in _OPTIONAL and not is_valid_for_field(use.field, cell.text)
        ):
            notes.append(f"“{cell.text[:40]}” in column {self.names[at]} is not used.")
            return ""
        if (choice := as_choice(use.field, cell.text)) != cell.text:
            return choice
        if at not in self.kinds:
            return plain_text(cell)[:_LONGEST_TEXT]
        kind, quantity = self.kinds[at], FIELDS["speed" if use.field == "output_speed" else use.field]
        paired = one_rating if kind is Kind.POWER else without_poles
        if (figure := without_remark(paired(cell.text, self.headings[at]), kind)) != cell.text:
            notes.append(f"“{cell.text}” is read as {figure}.")
            cell = cell._replace(text=figure)
        assert isinstance(quantity, Quantity)
        unit = use.unit
        if at in self.unit_columns and not is_blank(beside := row.cell(self.unit_columns[at])):
            unit = beside.text
        if not unit and differs_by_system(kind) and unit_in(cell) == "":
            unit = self._assumed_unit(row, cell, at, notes)
        return quantity_text(cell, kind, unit, self.marks[at], possible=(quantity.low, quantity.high))[:_LONGEST_TEXT]

    def _assumed_unit(self, row: Row, cell: Cell, at: int, notes: list[str]) -> str:
        symbols = {units.value: display_unit(self.kinds[at], units).symbol for units in Units}
        for position in self.positions.get("units", ()):
            if symbol := symbols.get(row.cell(position).text.casefold()):
                return symbol
        if self.units is None:
            either = " or ".join(symbols.values())
            raise CellError(f"{cell.text} has no unit, and could be {either}. Put the unit in the header or the cell.")
        if not self.mapping.units:
            notes.append(f"Column {self.names[at]} is taken as {symbols[self.units]}.")
        return symbols[self.units]


def _one_of(name: str, texts: list[str]) -> str:
    """What several columns for one field come to. Of figures that agree, the largest."""
    if name in _JOINED_BY or len({text.casefold() for text in texts}) == 1:
        return _JOINED_BY[name].join(texts) if name in _JOINED_BY else texts[0]
    if kind := COLUMN_NAMED[name].kind:
        try:
            values = {read_quantity(text, kind, Units.SI).value: text for text in texts}
        except QuantityError as error:
            raise CellError(str(error)) from None
        if math.isclose(min(values), max(values), rel_tol=SAME_MOTOR if kind is Kind.POWER else _SAME_FIGURE):
            return values[max(values)]
    raise CellError(f"They disagree: {' and '.join(texts)}. Clear one, or leave its column out.")
