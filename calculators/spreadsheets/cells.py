"""A cell as text that the forms read rightly, given its heading's unit and the file's decimal mark."""

import re
from collections.abc import Iterable

from ..engineering.worksheet.kinds import Kind
from ..quantities import QuantityError, Units, read_quantity
from ..quantities.known_units import MEASURES
from ..quantities.labels import split_labels
from ..quantities.numbers import TwoFiguresError, split_number
from ..quantities.reading import MAX_LENGTH
from .grid import Cell, CellError, CellType
from .table import Table

_NOT_STATED = frozenset({"", "-", "--", "–", "—", "n/a", "n.a."})
_SPREADSHEET_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?]|#+)")
_DATE = re.compile(
    r"(?i)\d{1,4}([-/.])\d\d?\1\d{2}(\d\d)?(?!\d)|\d\d?[-. ]+(jan|feb|mar|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])"
)
_DIGITS = re.compile(r"[-+−–]? ?([0-9.,]*[0-9])")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_EXPONENT = re.compile(r"[eE][-+]?[0-9]")
_SHOWS_POINT = re.compile(r"[0-9]*\.[0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?")
_SHOWS_COMMA = re.compile(r"[0-9]*,[0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?")


def is_blank(cell: Cell) -> bool:
    """Empty, or a dash or "n/a" in place of a figure."""
    return cell.text.casefold() in _NOT_STATED


def unit_symbols(kind: Kind | None) -> list[str]:
    """The units that a column may be said to be in."""
    return [unit.symbol for unit in MEASURES[kind].units if unit.symbol] if kind else []


def decimal_marks(table: Table, positions: Iterable[int]) -> dict[int, str]:
    """For each column of numbers "." or ",": as its own cells show, else as all the others do, else ""."""
    rows = [row for row in table.rows if not row.problem]
    shown = {at: set(map(_mark_shown, {row.cell(at) for row in rows})) - {""} for at in positions}
    everywhere = set[str]().union(*shown.values())
    return {at: min(marks) if len(marks := own or everywhere) == 1 else "" for at, own in shown.items()}


def plain_text(cell: Cell) -> str:
    if cell.type is CellType.ERROR or _SPREADSHEET_ERROR.fullmatch(cell.text):
        raise CellError(f"The cell holds {cell.text}, not a value. Mend it in the spreadsheet and save again.")
    return cell.text


def quantity_text(
    cell: Cell, kind: Kind, unit: str = "", mark: str = "", *, possible: tuple[float, float] | None = None
) -> str:
    """Empty for a blank cell. A unit in the cell overrules `unit`. Text that is no number is left for the parser.

    With no `mark`, 1.450 and 1,450 are refused, unless just one reading is in the `possible` range (in SI).
    """
    text = "" if is_blank(cell) else plain_text(cell).lstrip("'")
    if cell.type is CellType.DATE or _DATE.match(text):
        raise CellError(
            f"The cell holds a date or time ({text[:40]}), not a number. Format it as a number and retype it."
        )
    if not text or len(text) > MAX_LENGTH:
        return text
    if _is_bare(text) or (labelled := split_labels(text)).figure == text:
        return _figure_text(text, cell, kind, unit, mark, possible)
    return labelled.around(_figure_text(labelled.figure, cell, kind, unit, mark, possible))


def _is_bare(text: str) -> bool:
    """Nearly every cell of a long list, which need not be searched for labels."""
    return _DIGITS.fullmatch(text) is not None


def _figure_text(text: str, cell: Cell, kind: Kind, unit: str, mark: str, possible: tuple[float, float] | None) -> str:
    try:
        number = split_number(text)
    except QuantityError:
        return text
    if number and not number.rest:
        text = f"{text} {unit}".strip()
    if number and number.slashed:
        _refuse_two_figures(text, kind)
    digits = _DIGITS.match(text)
    if cell.type is CellType.NUMBER or not digits or not (either := _EITHER_WAY.fullmatch(digits[1])):
        return text
    decimal, thousands = (text.replace(either[1], new, 1) for new in (".", ""))
    if _EXPONENT.match(text, digits.end()):
        return decimal
    if mark:
        return decimal if either[1] == mark else thousands
    readings = [each for each in (decimal, thousands) if not possible or _is_possible(each, kind, possible)]
    if len(readings) == 1:
        return readings[0]
    small = f"{float(digits[1].replace(',', '.')):g}"
    raise CellError(
        f"“{digits[1]}” is ambiguous: it could be {small} or {digits[1].replace(either[1], '')}, and the file does not "
        "show which. Choose the decimal mark, or write it without a thousands separator."
    )


def _refuse_two_figures(text: str, kind: Kind) -> None:
    """Said here, where the message can name the cell. Any other fault is left for the form."""
    try:
        read_quantity(text, kind, Units.SI)
    except TwoFiguresError as error:
        raise CellError(str(error)) from None
    except QuantityError:
        return


def _is_possible(text: str, kind: Kind, possible: tuple[float, float]) -> bool:
    try:
        return any(possible[0] <= read_quantity(text, kind, units).value <= possible[1] for units in Units)
    except QuantityError:
        return False


def _mark_shown(cell: Cell) -> str:
    if cell.type is not CellType.TEXT:
        return ""
    digits = _DIGITS.match(cell.text)
    if not digits and len(cell.text) <= MAX_LENGTH:
        digits = _DIGITS.match(split_labels(cell.text).figure)
    if not digits or _EITHER_WAY.fullmatch(digits[1]):
        return ""
    return "." if _SHOWS_POINT.fullmatch(digits[1]) else "," if _SHOWS_COMMA.fullmatch(digits[1]) else ""
