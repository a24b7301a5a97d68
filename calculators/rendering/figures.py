"""Figures and assumptions as plain text in the reader's units. Nothing here is escaped."""

import math
import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from ..engineering.worksheet.kinds import EMBEDDED_FIGURE, Kind
from ..engineering.worksheet.result import Assumed, Check, Value
from ..engineering.worksheet.status import Status
from ..quantities import Units, display_unit, to_display

DIGITS = 4
MOST_DIGITS = 12
_LONGEST_LIST = 12  # figures of one result; a table and the JSON have them all
MISSING = "–"
NO_BREAK_SPACE = "\u00a0"

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_STRAY_MARKS = re.compile("[\ue000\ue001]")
_KINDS = {kind.value: kind for kind in Kind}


class CheckFigures(NamedTuple):
    demand: str
    limit: str
    utilisation: str


def rounded(shown: float, digits: int = DIGITS) -> float:
    """The figure that `plain_number` prints. Whole digits are kept below 10⁷."""
    if 10 ** (digits - 1) <= abs(shown) < 1e7:
        return float(round(shown))
    return float(f"{shown:.{digits}g}")


@lru_cache(maxsize=8192)
def plain_number(shown: float, digits: int = DIGITS) -> str:
    """A figure that is already in its display unit.

    >>> plain_number(37980.2), plain_number(-0.012345678), plain_number(2.5e9)
    ('37,980', '−0.01235', '2.5×10⁹')
    """
    if not math.isfinite(shown):
        return MISSING
    size = abs(rounded(shown, digits))
    if size == 0:
        return "0"
    sign = "−" if shown < 0 else ""
    mantissa, _, exponent = f"{abs(shown):.{digits - 1}e}".partition("e")
    if not 1e-5 <= size < 1e7:
        return f"{sign}{_trimmed(mantissa)}×10{str(int(exponent)).translate(_SUPERSCRIPT)}"
    return sign + _trimmed(f"{size:,.{max(0, digits - 1 - int(exponent))}f}")


@lru_cache(maxsize=8192)
def number(value: float, kind: Kind, units: Units, digits: int = DIGITS) -> str:
    return plain_number(to_display(value, kind, units), digits)


def figure(value: float, kind: Kind, units: Units, digits: int = DIGITS) -> str:
    return number(value, kind, units, digits) + unit_suffix(kind, units)


@cache
def unit_suffix(kind: Kind, units: Units) -> str:
    """What follows the number: "°" hard against it, any other unit after a no-break space."""
    symbol = display_unit(kind, units).symbol
    if symbol == "deg":
        return "°"
    return NO_BREAK_SPACE + symbol.replace(" ", NO_BREAK_SPACE) if symbol else ""


def text(string: str, units: Units) -> str:
    """Expand the figures embedded by `kinds.q`, with enough digits to tell different ones apart."""
    if "\ue000" not in string:
        return string
    found = {match[0]: _embedded(match) for match in EMBEDDED_FIGURE.finditer(string)}
    figures = [item for item in found.values() if item]
    printed = {}
    for marker, item in found.items():
        if item:
            value, kind = item
            others = [other for other, other_kind in figures if other_kind is kind and other != value]
            digits = 2 if kind is Kind.ROUGHNESS else digits_apart(value, others, kind, units)  # it comes in grades
            printed[marker] = figure(value, kind, units, digits)
    return _STRAY_MARKS.sub("", EMBEDDED_FIGURE.sub(lambda match: printed.get(match[0], MISSING), string))


def si_text(string: str) -> str:
    """Text for machines to read: figures in SI units, with ordinary spaces."""
    return text(string, Units.SI).replace(NO_BREAK_SPACE, " ")


def digits_apart(value: float, others: Sequence[float], kind: Kind, units: Units) -> int:
    """The fewest digits, from four, at which `value` prints unlike every other that really differs from it."""
    digits = DIGITS
    for other in others:
        if not math.isclose(value, other, rel_tol=1e-9):
            while digits < MOST_DIGITS and number(value, kind, units, digits) == number(other, kind, units, digits):
                digits += 1
    return digits


def percentage(utilisation: float | None, status: Status | None = None) -> str:
    """A utilisation, which is "100 %" only when it is at the limit."""
    if utilisation is None or not math.isfinite(utilisation):
        return MISSING
    percent = utilisation * 100
    if 0 < percent < 0.5:
        return f"<{NO_BREAK_SPACE}1{NO_BREAK_SPACE}%"
    places = 0
    if status is Status.FAIL or not math.isclose(utilisation, 1, rel_tol=1e-9):
        while round(percent, places) == 100 and places < 9:
            places += 1
    return f"{plain_number(round(percent, places), DIGITS + places)}{NO_BREAK_SPACE}%"


def check_figures(check: Check, units: Units) -> CheckFigures:
    """Demand, limit and utilisation, never rounded across the limit."""
    digits = DIGITS
    if check.demand is not None and check.limit is not None:
        digits = digits_apart(check.demand, [check.limit], check.kind, units)
    demand, limit = (
        MISSING if value is None else figure(value, check.kind, units, digits) for value in (check.demand, check.limit)
    )
    return CheckFigures(demand, limit, percentage(check.utilisation, check.status))


def value_parts(value: Value, units: Units) -> tuple[str, str]:
    """A named result's number or numbers, and the unit that follows."""
    if value.value is None:
        return text(value.otherwise, units), ""
    figures = value.value if isinstance(value.value, Sequence) else (value.value,)
    if not figures:
        return "none", ""
    listed = "; ".join(number(item, value.kind, units) for item in figures[:_LONGEST_LIST])
    more = f", and {len(figures) - _LONGEST_LIST} more" if len(figures) > _LONGEST_LIST else ""
    return listed, unit_suffix(value.kind, units) + more


def _embedded(match: re.Match[str]) -> tuple[float, Kind] | None:
    try:
        return float(match[2]), _KINDS[match[1]]
    except (KeyError, ValueError):
        return None


def _trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


class FormattedAssumption(NamedTuple):
    field: str
    label: str
    value: str
    why: str


def format_assumptions(assumed: Iterable[Assumed], units: Units) -> list[FormattedAssumption]:
    return [FormattedAssumption(it.field, it.label, _value(it, units), text(it.why, units)) for it in assumed]


def assumed_in_brief(assumed: Iterable[Assumed], units: Units) -> str:
    return "; ".join(f"{it.label}: {it.value}" for it in format_assumptions(assumed, units))


def _value(assumed: Assumed, units: Units) -> str:
    if isinstance(assumed.value, str):
        return assumed.reading or assumed.value
    return figure(assumed.value, assumed.kind, units)
