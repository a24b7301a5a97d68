"""Typed text to SI, and back to text that reads the same."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from ..engineering.worksheet.kinds import RANGES, Kind
from .known_units import MEASURES
from .labels import DIAMETER, RADIUS, Labelled, split_labels, why_not_a_figure
from .lookup import Units, describe_kind, display_unit, find_unit, why_not_a_unit
from .numbers import QuantityError, SlashedNumbers, TwoFiguresError, split_number
from .unit import Unit

_SUBDIVISIONS = {"deg": "arcmin", "arcmin": "arcsec", "ft": "in", "h": "min", "min": "s", "lb": "oz"}
_UNIT_THEN_FIGURE = re.compile(r"([^0-9]+?)[ -]*([0-9¼-¾⅐-⅞].*)")


MAX_LENGTH = 60
_CONVERTED_DIGITS = 6
_INCH_DIVISIONS = (2, 4, 8, 16, 32, 64)
_MISTYPED_MEGA = ("mW", "mPa", "mN/")
_SMALLEST, _LARGEST = 1e-200, 1e200  # these leave room to show the figure in any other unit


# Figures typed in a unit and its subdivisions: 5° 50', 5 ft 6 in, 1 min 30 s.


def read_subdivisions(rest: str, kind: Kind) -> tuple[Unit, float] | None:
    """Given what follows the first number: its unit, and the share of one such unit that the later figures add."""
    parts = _UNIT_THEN_FIGURE.fullmatch(rest)
    unit = find_unit(parts[1], kind) if parts else None
    if parts is None or unit is None or unit.symbol not in _SUBDIVISIONS:
        return None
    typed = split_number(parts[2])
    if typed is None or typed.labelled:
        return None
    smaller, share = find_unit(typed.rest, kind), 0.0
    if smaller is None and typed.figure.is_integer():
        smaller, share = read_subdivisions(typed.rest, kind) or (None, 0.0)
    if smaller is None or smaller.symbol != _SUBDIVISIONS[unit.symbol]:
        return None
    in_one = round(unit.factor / smaller.factor)
    if typed.figure >= in_one:
        raise QuantityError(f"There are {in_one} {smaller.symbol} in 1 {unit.symbol}, so that part must be less.")
    return unit, (typed.figure + share) / in_one


@dataclass(frozen=True, slots=True)
class Reading:
    value: float
    note: str = ""
    has_unit: bool = False


def read_quantity(text: str, kind: Kind, units: Units, field: str = "") -> Reading:
    """Read a number with any unit and labels; a bare one is in the page's unit. `field` is what the page calls it."""
    text = text.strip()
    if len(text) > MAX_LENGTH:
        raise QuantityError(f"This is too long for a number and its unit (at most {MAX_LENGTH} characters).")
    typed = split_number(text)
    if typed is None:
        _refuse_by_cause(text)
        example = f"; this needs {describe_kind(kind)}" if display_unit(kind, units).symbol else ""
        raise QuantityError(f"“{text}” does not start with a number{example}." if text else "Type a number.")
    unit = find_unit(typed.rest, kind, any_prefix=True) if typed.rest else display_unit(kind, units)
    if unit is None and typed.figure.is_integer() and (compound := read_subdivisions(typed.rest, kind)):
        unit, share = compound
        negative = split_labels(text).figure[0] in "-−–"
        typed = typed._replace(figure=typed.figure + (-share if negative else share))
    if unit is None:
        _refuse_by_cause(text)
        raise QuantityError(why_not_a_unit(typed.rest, kind))
    if typed.slashed and not _is_fraction(typed.slashed, unit, kind):
        raise TwoFiguresError(
            f"“{text}” looks like two figures, as for a two-speed motor. "
            "Calculate each by itself, or write a fraction as a decimal."
        )
    if not abs(unit.to_si(typed.figure)) < _LARGEST:
        raise QuantityError("This number is too large to calculate with.")
    if 0 < abs(typed.figure) < _SMALLEST:
        raise QuantityError("This number is too small to calculate with.")
    if unit.symbol.startswith(_MISTYPED_MEGA) and 0 < unit.to_si(typed.figure) * 1e9 <= RANGES[kind][1]:
        raise QuantityError(
            f"A small m is milli, so {unit.symbol} is a billionth of M{unit.symbol[1:]}. "
            f"Type M{unit.symbol[1:]} or, if so little is meant, give it in {unit.symbol[1:]}."
        )
    note = f"{typed.note} {unit.note}".strip()
    if typed.labelled:
        note = " ".join([note, *_label_notes(typed.labelled, kind, field)]).strip()
    return Reading(_value_meant(typed.figure, unit, kind), note, bool(typed.rest))


def _refuse_by_cause(text: str) -> None:
    if cause := why_not_a_figure(split_labels(text).figure):
        raise QuantityError(f"“{text}” {cause}")


def _label_notes(labelled: Labelled, kind: Kind, field: str) -> list[str]:
    """Refuses a label that does not suit the field."""
    of_radius = "radius" in field.casefold()
    for typed, label in labelled.labels:
        if label.kinds and kind not in label.kinds:
            raise QuantityError(f"“{typed}” marks {label.marks}; this needs {describe_kind(kind)}.")
        if label is (DIAMETER if of_radius else RADIUS):
            advice = "this needs the radius, which is half of it" if of_radius else "for a diameter, type twice as much"
            raise QuantityError(f"“{typed}” marks {label.marks}; {advice}.")
    return [label.note.format(typed) for typed, label in labelled.labels if label.note]


def convert_typed(text: str, kind: Kind, old_units: Units, new_units: Units) -> str:
    """What a field should hold once the page has changed its units: the same value with no unit, and its labels."""
    unit = display_unit(kind, new_units)
    if unit is display_unit(kind, old_units) or len(text.strip()) > MAX_LENGTH:
        return text
    labelled = split_labels(text)
    try:
        value = read_quantity(labelled.figure, kind, old_units).value
    except QuantityError:
        return text
    return labelled.around(_exact_text(value, unit, kind, 17) or repr(unit.from_si(value)))


def as_typed(value: float, kind: Kind, units: Units) -> str:
    """A figure with its unit, as for a link to another calculator: exact if it is round, else to six digits."""
    unit = display_unit(kind, units)
    figure = _exact_text(value, unit, kind, 8) or _plain(_rounded(unit.from_si(value), _CONVERTED_DIGITS))
    return f"{figure} {unit.symbol}".strip()


def _is_fraction(slashed: SlashedNumbers, unit: Unit, kind: Kind) -> bool:
    """Whether people write such a fraction of this unit: 3/4 hp and 7/8 in, but not 20/10 hp or 1750/875 rpm."""
    whole, top, bottom = slashed
    if not MEASURES[kind].si or kind is Kind.PERCENT:
        return True
    if unit.symbol == "in" and top < bottom and bottom in _INCH_DIVISIONS:
        return True
    if whole:
        return bottom <= _INCH_DIVISIONS[-1]  # 1 450/725 is two speeds
    everyday = top == 1 or (top, bottom) == (3, 4)
    return everyday and (unit.symbol in ("hp", "in", "ft") or kind not in (Kind.POWER, Kind.SPEED, Kind.LENGTH))


def _value_meant(figure: float, unit: Unit, kind: Kind) -> float:
    """The SI value, undoing the rounding of a conversion: 2.55906 in is 65 mm, and must fit a 65 mm bore.

    A figure of six digits or more is taken for a conversion if it is just how a figure at least two digits shorter
    prints from the other system. So no figure of five digits moves at all, and none by over 5 parts in a million.
    """
    value = unit.to_si(figure)
    if len(repr(figure)) <= _CONVERTED_DIGITS:  # its point included
        return value
    si, us = display_unit(kind, Units.SI), display_unit(kind, Units.US)
    if si is us or (unit is not si and unit is not us):
        return value
    digits = len(Decimal(repr(figure)).normalize().as_tuple().digits)
    if digits < _CONVERTED_DIGITS:
        return value
    other = us if unit is si else si
    converted, meant = other.from_si(value), value
    for shorter in reversed(range(digits - 1)):  # once one is too far off, so is every shorter one
        original = other.to_si(_rounded(converted, shorter) if shorter else 0.0)
        if _rounded(unit.from_si(original), digits) != figure:
            break
        meant = original
    return meant


def _exact_text(value: float, unit: Unit, kind: Kind, most_digits: int) -> str | None:
    shown = unit.from_si(value)
    for digits in range(_CONVERTED_DIGITS, most_digits + 1):
        figure = _rounded(shown, digits)
        if math.isclose(_value_meant(figure, unit, kind), value, rel_tol=1e-13):
            return _plain(figure)
    return None


def _rounded(figure: float, digits: int) -> float:
    return float(f"{figure:.{digits}g}")


def _plain(figure: float) -> str:
    if figure and not 1e-7 <= abs(figure) < 1e12:
        return f"{Decimal(repr(figure)).normalize():e}".replace("+", "")
    return f"{Decimal(repr(figure + 0.0)).normalize():f}"
