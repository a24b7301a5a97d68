"""How the core refuses input: its errors, and dataclasses that refuse what is not physical."""

import logging
import math
import sys
from dataclasses import dataclass
from functools import cache
from numbers import Real
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from .status import within

logger = logging.getLogger(__name__)

TOO_EXTREME = "Together these figures are too extreme to calculate with. Check their units."
OUR_FAULT = "A fault in Couplingsite stopped this calculation. Its details are in the log; please report it."


_LARGEST = sys.float_info.max
_SMALLEST = sys.float_info.min
ABSOLUTE_ZERO = -273.15


class InputError(ValueError):
    """Inputs that a method cannot work with. The message is shown beside `field` and may embed figures.

    `row` counts from 1, for a field that repeats.
    """

    def __init__(self, field: str, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.message = message
        self.row = row


class TooExtremeError(ArithmeticError):
    """Inputs that are each valid have together caused an overflow or a loss of precision."""


def report_arithmetic(error: ArithmeticError) -> str:
    """Logs the error, and returns what to tell the user. A division by zero is a bug: an input check is missing."""
    if isinstance(error, TooExtremeError | OverflowError):
        logger.warning("Figures were too extreme to calculate with.", exc_info=error)
        return TOO_EXTREME
    logger.error("A calculation failed.", exc_info=error)
    return OUR_FAULT


# Validation of input dataclasses against physical bounds, whether a form or a script builds them. A figure in a
# `Guarded` dataclass must be finite and more than zero, and an `int` whole, unless its annotation is one of the aliases
# here. These are physical limits; a form's are narrower, to catch a wrong unit.


@dataclass(frozen=True, slots=True)
class Bounds:
    """Both ends are allowed, in SI units."""

    words: str  # completes "must be"
    low: float = _SMALLEST
    high: float = _LARGEST
    whole: bool = False

    def admit(self, value: Any) -> bool:
        if not isinstance(value, Real):
            return False
        figure = float(value)
        # Rounding error from unit conversion is tolerated at either end, but never across zero.
        above = figure >= self.low or (abs(self.low) > _SMALLEST and within(self.low, figure))
        return above and within(figure, self.high) and (figure.is_integer() or not self.whole)

    def require(self, field: str, value: Any, row: int | None = None) -> None:
        if not self.admit(value):
            raise InputError(field, f"“{field}” must be {self.words}, not {value!r}.", row)


POSITIVE = Bounds("a finite number above zero")
NOT_NEGATIVE = Bounds("a finite number, zero or more", low=0.0)
COUNT = Bounds("a whole number, 1 or more", low=1.0, whole=True)

NotNegative = Annotated[float, NOT_NEGATIVE]
Signed = Annotated[float, Bounds("a finite number", low=-_LARGEST)]
Share = Annotated[float, Bounds("a fraction above 0 and up to 1", high=1.0)]
AtLeastOne = Annotated[float, Bounds("a finite number, 1 or more", low=1.0)]
Temperature = Annotated[float, Bounds(f"a finite temperature, {ABSOLUTE_ZERO} °C or more", low=ABSOLUTE_ZERO)]
HoursADay = Annotated[float, Bounds("above 0 and up to 24", high=24.0)]
Angle = Annotated[float, Bounds("an angle from 0 to π radians", low=0.0, high=math.pi)]
Arc = Annotated[float, Bounds("an angle above 0 and up to 2π radians", high=math.tau)]
Taper = Annotated[float, Bounds("an angle above 0 and up to π/2 radians", high=math.pi / 2)]
Acute = Annotated[float, Bounds("an angle of 0 or more, and under π/2 radians", low=0.0, high=math.pi / 2 - 1e-6)]


class Guard(NamedTuple):
    field: str
    bounds: Bounds
    optional: bool
    repeats: bool  # a tuple of figures


class Guarded:
    """The base of every dataclass of inputs. A subclass overrides `_refuse_conflicts`, not `__post_init__`."""

    __slots__ = ()

    def __post_init__(self) -> None:
        for field, bounds, optional, repeats in guards(self.__class__):  # type: ignore[arg-type]
            value = getattr(self, field)
            if value is None and optional:
                continue
            for figure in value if repeats else (value,):
                # A long drive list builds thousands of inputs, so a valid float skips the slower check.
                if bounds.whole or type(figure) is not float or not bounds.low <= figure <= bounds.high:
                    bounds.require(self._field_name(field), figure)
        self._refuse_conflicts()

    def _field_name(self, attribute: str) -> str:
        return attribute

    def _refuse_conflicts(self) -> None:
        """Raises InputError for figures that are each possible, but not together."""


@cache
def guards(inputs: type) -> tuple[Guard, ...]:
    """The bounds of each numeric field, from its annotation."""
    found = []
    for field, hint in get_type_hints(inputs, include_extras=True).items():
        options = get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)
        for option in options:
            repeats = get_origin(option) is tuple
            if bounds := _bounds(get_args(option)[0] if repeats else option):
                found.append(Guard(field, bounds, NoneType in options, repeats))
    return tuple(found)


def _bounds(hint: Any) -> Bounds | None:
    if get_origin(hint) is Annotated:
        return next((each for each in hint.__metadata__ if isinstance(each, Bounds)), None) or _bounds(hint.__origin__)
    return POSITIVE if hint is float else COUNT if hint is int else None
