"""What each column of a list holds, judged by its heading, its unit, its cells and its neighbours together."""

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import permutations, product
from statistics import median

from ..engineering.worksheet.kinds import Kind
from ..quantities import QuantityError, Units, find_unit, read_quantity
from ..spreadsheets import CellError, Table, decimal_marks, is_blank, quantity_text
from ..spreadsheets.grid import text_cell
from .cell_words import POLES, SAME_MOTOR, UNDECIDED, as_choice, is_valid_for_field, specifications_in, without_remark
from .columns import COLUMN_NAMED, FIELDS
from .heading_words import condition_named, heading_meanings, unit_named, words_in

_MOST_SAMPLES = 300
_POLE_COUNTS = {"2", "4", "6", "8", "10", "12"}
_TAG = re.compile(r"(?=.*\d)(?=.*[A-Z])[A-Z\d]+(([-_./]| (?=\d))[A-Z\d]+){0,5}")
_COUNT = re.compile(r"(?i)\b(qty|quant|qt[deé]|cant|anz|stück|count|nos?\b|number|units|installed)")
_SMALL_WHOLE = re.compile(r"[0-9]{1,3}")
_DIRECTION = re.compile(r"(?i)\D*(cc?w|clockwise|hor[aá]ri|horaire|left|right|links|rechts)\D*")
_ALWAYS_KEPT = ("", "tag", "description", "application", "power", "speed", "torque")
_KEPT_FOR_ANY_CELL = ("spec", "motor", "starting", "load", "prime_mover", "gear_ratio", "output_speed")
_OF_A_FIGURE = {"motor", "rated", "output", "machine", "shaft", "load", "absorbed", "electrical", "greatest"}
_OF_POWER = _OF_A_FIGURE | {"power", "power unit", "total", "size", "frequency"}
_OF_SPEED = _OF_A_FIGURE | {"speed", "synchronous", "gear", "frequency", "poles"}
_OF_DRIVER = re.compile(r"(?i)driver|driven by|drive|drive type|power source")
_NOT_THE_DRIVE = re.compile(r"(?i)heat|heiz|calef|loss|cooling|aux|kva|kwh")


@dataclass(slots=True)
class ColumnGuess:
    """A column, with the field and unit guessed for it."""

    heading: str
    senses: set[str]
    cells: dict[int, str]  # some of those that are filled, by row
    mark: str
    field: str
    unit: str
    doubt: str = ""  # why it is set aside or, where it keeps its field, what to check

    def set_aside(self, doubt: str) -> None:
        self.field, self.unit, self.doubt = "", "", doubt

    def share(self, test: Callable[[str], object]) -> float:
        counts = Counter(self.cells.values())
        return sum(count for text, count in counts.items() if test(text)) / max(len(self.cells), 1)

    def figure(self, text: str, kind: Kind) -> float | None:
        try:
            typed = quantity_text(text_cell(without_remark(text, kind)), kind, self.unit, self.mark or ".")
            return read_quantity(typed, kind, Units.SI).value
        except (CellError, QuantityError):
            return None

    def figures(self, kind: Kind) -> dict[int, float]:
        return {row: figure for row, text in self.cells.items() if (figure := self.figure(text, kind))}


def guess_columns(table: Table) -> list[ColumnGuess]:
    rows = [row for row in table.rows if not row.problem]
    marks = decimal_marks(table, range(len(table.headings)))
    rows = rows[:: len(rows) // _MOST_SAMPLES + 1]
    columns = []
    for at, heading in enumerate(table.headings):
        cells = {index: row.cell(at).text[:200] for index, row in enumerate(rows) if not is_blank(row.cell(at))}
        # "#REF!" and "TBD" say nothing of what a column holds.
        cells = {index: text for index, text in cells.items() if not (text[0] == "#" or UNDECIDED.fullmatch(text))}
        columns.append(
            ColumnGuess(heading.text, heading_meanings(heading.text), cells, marks[at], heading.field, heading.unit)
        )
    for column in columns:
        _by_words(column)
        _by_cells(column)
    headings = {column.heading for column in columns}
    for column in columns:
        is_field_name = column.heading == column.field and (column.field != "efficiency" or "gear_ratio" in headings)
        if not is_field_name and (doubt := _why_to_confirm(column, columns)):
            column.set_aside(doubt)
    _set_aside_totals(columns)
    _choose_power([column for column in columns if column.field == "power"])
    _choose_speed([column for column in columns if column.field == "speed"])
    _find_torque(columns)
    _find_tag(columns)
    return columns


def is_absorbed(heading: str) -> bool:
    """Whether a power with this heading is what the machine takes, rather than the motor's rating."""
    said = heading_meanings(heading)
    of_machine = said & {"machine", "shaft", "load"} and not said & {"motor", "output"}
    return "absorbed" in said or bool(of_machine and not (said >= {"load", "rated"} and "machine" not in said))


def _by_words(column: ColumnGuess) -> None:
    """Headings that the table of names lacks, or takes for the wrong thing."""
    said = column.senses
    if column.field == "speed" and column.unit == "Hz":
        column.field, column.unit = "frequency", ""
    if column.field or not column.share(lambda text: re.search(r"\d", text)):
        return
    of_motor = said >= {"motor", "power unit"} and not _NOT_THE_DRIVE.search(column.heading)
    if (said & {"power", "power unit"} and said <= _OF_POWER) or (of_motor and not said & {"speed", "efficiency"}):
        column.field, column.unit = "power", unit_named(column.heading, Kind.POWER)
    elif "speed" in said and said <= _OF_SPEED and not {"min", "minimum"} & set(words_in(column.heading)):
        column.unit = unit_named(column.heading, Kind.SPEED)
        driven = said & {"output", "machine", "gear"} and not said & {"electrical", "synchronous"}
        column.field = "output_speed" if driven and (said & {"gear", "output"} or "motor" not in said) else "speed"
        if "frequency" in said and not column.unit:
            column.field, column.unit = "frequency", ""
    elif column.heading == "i" or ("ratio" in said and "gear" in said and not said & {"torque", "efficiency"}):
        column.field = "gear_ratio"
    elif "poles" in said and said <= {"poles", "motor", "name"}:
        column.field = "poles"
    elif "frequency" in said and said <= {"frequency", "motor", "rated"}:
        column.field = "frequency"
    elif "frame" in said and said <= {"frame", "motor", "size"}:
        column.field = "motor"
    elif "name" in said and said <= {"name", "machine", "motor", "load"} and column.share(str.isdigit) < 0.5:
        column.field = "description"
    elif field := condition_named(column.heading):
        degrees = re.search(r"\b[CF]\b", column.heading.upper().replace("º", " "))
        units = {"temperature": f"°{degrees[0]}" if degrees else "", "peak_torque": "N·m"}
        column.field, column.unit = field, units.get(field, "")
    elif "efficiency" in said:
        column.field, column.unit = "efficiency", "%" if "%" in column.heading else ""


def _by_cells(column: ColumnGuess) -> None:
    if not column.cells:
        return
    only_poles = column.share(lambda text: text in _POLE_COUNTS or POLES.fullmatch(text)) == 1
    if column.field == "speed" and only_poles and not column.unit:
        column.field, column.doubt = "poles", "Its cells are taken for numbers of poles, not speeds."
    elif column.field in ("speed", "output_speed") and column.share(_DIRECTION.fullmatch) > 0.5:
        column.set_aside("It gives the direction of rotation, not the speed.")
    elif column.field == "speed" and only_poles:
        column.doubt = "Its cells look like numbers of poles. If they are, choose Poles for it."
    elif column.field in ("", "motor") and column.senses and column.senses <= {"motor", "size", "rated"}:
        if column.share(lambda text: find_unit(text.lstrip("0123456789.,/- "), Kind.POWER)) > 0.5:
            column.field = "power"
        elif column.share(lambda text: not text.isdigit() and is_valid_for_field("motor", text)) > 0.5:
            column.field = "motor"
        elif column.field and column.heading != "motor":
            column.set_aside("Its cells are not motor frames.")
    if not column.field and _OF_DRIVER.fullmatch(column.heading) and column.share(_names_driver) > 0.5:
        column.field = "prime_mover"
    if column.field == "load" and not _cells_fit(column) and _names_loads(column):
        column.field = "description"
    if column.field not in _ALWAYS_KEPT and not _cells_fit(column):
        example = next((text for text in column.cells.values() if not _fits(column, text)), "")[:40]
        column.set_aside(f"Its cells, such as “{example}”, do not give the {COLUMN_NAMED[column.field].label.lower()}.")


def _names_driver(text: str) -> bool:
    return is_valid_for_field("prime_mover", text)


def _names_loads(column: ColumnGuess) -> bool:
    """To an electrician a "load" is the thing that is fed."""
    distinct = len(set(column.cells.values())) > len(column.cells) / 2
    return distinct and column.share(lambda text: re.match(r"\D*[^\W\d]{3}", text)) > 0.8


def _cells_fit(column: ColumnGuess) -> bool:
    if column.heading == column.field and column.field not in ("load", "motor"):
        return True  # our own name for it: a bad cell is the row's fault, and a size may be of the user's own series
    share = column.share(lambda text: _fits(column, text))
    return share > 0 if column.field in _KEPT_FOR_ANY_CELL else share >= 0.5


def _fits(column: ColumnGuess, text: str) -> bool:
    if column.field not in FIELDS or column.field == "gear_ratio":
        return bool(re.search(r"\d", as_choice(column.field, text)))
    if column.field == "units" and find_unit(text, Kind.POWER):
        return True
    if column.field == "spec" and specifications_in(text, column.heading):
        return True
    kind = COLUMN_NAMED[column.field].kind
    if kind and column.field != "hours_per_day":
        return column.figure(text, kind) is not None
    return is_valid_for_field(column.field, text)


def _why_to_confirm(column: ColumnGuess, columns: Sequence[ColumnGuess]) -> str:
    """Why a column that would change the demand is left out until the user confirms it."""
    if column.field == "efficiency" and "gear" not in column.senses:
        return "A motor's or a pump's efficiency does not lower the torque. If it is a gearbox's, choose Efficiency."
    if column.field == "motors" and "coupling" not in column.senses and column.heading.casefold() != "drivers":
        return "It is taken for a count of units, each with its own coupling. If they share one, choose Drivers."
    if column.field == "service_factor" and "coupling" not in column.senses:
        factors = list(column.figures(Kind.NUMBER).values())
        electrical = any(each.senses & {"supply", "frame", "poles", "frequency"} for each in columns)
        if factors and (median(factors) <= 1.15 or max(factors) <= (1.4 if electrical else 1.25)):
            return "It looks like the motor's service factor. If it is the coupling's, choose Service factor."
    bare_peak = column.field in ("peak_torque", "start_peak") and not column.unit and "torque" in column.senses
    if bare_peak and column.share(lambda text: re.fullmatch(r"[\d.,]+", text)) > 0.5:
        return "With no unit, it may be a ratio or a percentage. If it is a torque, choose its field and unit."
    return ""


def _set_aside_totals(columns: Sequence[ColumnGuess]) -> None:
    """Whatever its heading, a power that is another one times a count of units is their total."""
    powers = [(column, column.figures(Kind.POWER)) for column in columns if column.field == "power"]
    counts = [
        {row: int(text) for row, text in column.cells.items()}
        for column in columns
        if len(powers) > 1 and _COUNT.search(column.heading) and column.share(_SMALL_WHOLE.fullmatch) == 1
    ]
    for ((total, totals), (_, each)), count in product(permutations(powers, 2), counts):
        rows = totals.keys() & each.keys() & count.keys()
        multiplied = all(math.isclose(totals[row], each[row] * count[row], rel_tol=0.01) for row in rows)
        if multiplied and any(count[row] > 1 for row in rows):
            total.set_aside("It is the total of several units; one unit's power is sized instead.")


def _choose_power(powers: Sequence[ColumnGuess]) -> None:
    """The motor's rating before what it draws, and that before what the machine absorbs."""

    def rank(column: ColumnGuess) -> int:
        drawn = column.senses & {"electrical", "total"} and "output" not in column.senses
        return 3 if not column.cells else 2 if is_absorbed(column.heading) else 1 if drawn else 0

    if not powers:
        return
    best = min(map(rank, powers))
    for column in powers:
        if rank(column) > best:
            what = "the absorbed power" if rank(column) == 2 else "an input or a total"
            column.set_aside(f"It is taken for {what}; the motor's rating is sized instead." if column.cells else "")
        elif best == 1:
            column.doubt = "It looks like an input or a total, which is more than one motor's shaft gives."
        elif best == 2:
            column.doubt = "It looks like absorbed power. The motor can give more, so size on its rating if you can."
    _keep_agreeing([column for column in powers if column.field], Kind.POWER, max, "A greater power is sized instead.")


def _choose_speed(speeds: Sequence[ColumnGuess]) -> None:
    rated = [column for column in speeds if column.cells and not column.senses & {"synchronous", "greatest"}]
    for column in speeds:
        if rated and column not in rated:
            column.set_aside("The rated speed is sized instead." if column.cells else "")
        elif "greatest" in column.senses:
            column.doubt = "It is a greatest speed. If the full power comes at a lower one, the torque is higher."
    _keep_agreeing([column for column in speeds if column.field], Kind.SPEED, min, "A lower speed is sized instead.")


def _keep_agreeing(columns: Sequence[ColumnGuess], kind: Kind, severest: Callable[..., float], doubt: str) -> None:
    """Columns that differ in most rows hold different figures. Where only a few rows differ, those are at fault."""
    figures = [column.figures(kind) for column in columns] if len(columns) > 1 else []
    tolerance = SAME_MOTOR if kind is Kind.POWER else 0.001
    for column, own in zip(columns, figures, strict=False):
        for other, theirs in zip(columns, figures, strict=True):
            pairs = [(own[row], theirs[row]) for row in own.keys() & theirs.keys()]
            milder = sum(severest(a, b) == b and not math.isclose(a, b, rel_tol=tolerance) for a, b in pairs)
            never_severer = all(severest(a, b) == b or math.isclose(a, b, rel_tol=tolerance) for a, b in pairs)
            twins = column.unit != other.unit and column.senses == other.senses  # "kW" and "hp" must agree
            if other.field and not twins and never_severer and milder and milder >= len(pairs) / 2:
                column.set_aside(doubt)


def _find_torque(columns: Sequence[ColumnGuess]) -> None:
    """An output torque may be all that shows a gearbox, so it must agree with the power and speed."""
    if {column.field for column in columns} & {"torque", "gear_ratio", "output_speed"}:
        return
    for column in columns:
        named = "torque" in column.senses and column.senses - {"other"} <= {
            "torque",
            "output",
            "gear",
            "motor",
            "rated",
        }
        ending = re.fullmatch(r"(.+?)[(\[](.+)[)\]]", column.heading)
        unit = find_unit(ending[2], Kind.TORQUE) if ending and "other" not in heading_meanings(ending[1]) else None
        if named and unit and not column.field:
            column.field, column.unit = "torque", unit.symbol
            return


def _find_tag(columns: Sequence[ColumnGuess]) -> None:
    """Where no heading names one: the first column of codes that differ, such as P-101."""
    if any(column.field == "tag" and column.share(str.isdigit) < 1 for column in columns):
        return
    for column in columns[:4]:
        distinct = len(set(column.cells.values())) > 0.8 * len(column.cells)
        if column.field in ("", "description") and distinct and column.share(_TAG.fullmatch) > 0.8:
            column.field, column.doubt = "tag", ""
            return
