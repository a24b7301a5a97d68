"""How the stored figures of a series and its sizes are read and shown, and torque printed as a power."""

import math
import re
from dataclasses import dataclass

from django.core.exceptions import ValidationError

from ..engineering.catalogue import declaring
from ..engineering.catalogue.sizes import SIZE_FIGURES
from ..engineering.worksheet.kinds import RPM, Kind
from ..forms import Quantity
from ..models import Size
from ..quantities import Units, from_display, read_quantity, to_display
from ..rendering import figures

STORED_DIGITS = 12  # drops a conversion's rounding error


POWER_RATINGS = {
    f"{power} per {f'{speed} ' if speed > 1 else ''}rpm": (power, speed)
    for power in ("hp", "kW", "PS")
    for speed in (100, 1000, 1)
}
_POWERS = {"hp": "hp", "horsepower": "hp", "kw": "kW", "ps": "PS", "cv": "PS"}
_POWER = re.compile(r"(?i)\b(hp|horsepower|kw|ps|cv)\b")
_PER_SPEED = re.compile(
    r"(?i)(?:\b(?:per|at|pro|bei|je|por|par|[aà])|[/@]) ?(100|1[,. ]?000)? ?"
    r"(?:rpm|r/min|rev/min|1/min|u/min|tr/min|min-1|min⁻¹)"
)


@dataclass(frozen=True, slots=True)
class Figure:
    """`name` is a model's field, which holds the figure in the unit that SI pages show."""

    name: str
    label: str
    kind: Kind
    help: str = ""
    zero: bool = False
    headings: tuple[str, ...] = ()

    @classmethod
    def of(cls, declared: declaring.Figure) -> "Figure":
        return cls(declared.column, declared.label, declared.kind, declared.help, declared.zero, declared.headings)

    def read(self, text: str, units: Units) -> tuple[float, str]:
        """The figure to store, and a note where the text could have meant another. Raises ValidationError."""
        field = Quantity(self.label, self.kind, zero=self.zero)
        field.units = units
        try:
            read = field.read(text)
        except ValidationError as error:
            raise ValidationError(figures.text(error.messages[0], units)) from None
        return self.stored(read.value), read.note

    def stored(self, si_value: float) -> float:
        return float(f"{to_display(si_value, self.kind, Units.SI):.{STORED_DIGITS}g}")

    def in_si(self, stored: float) -> float:
        return from_display(stored, self.kind, Units.SI)

    def shown(self, stored: float | None, units: Units) -> str:
        return figures.MISSING if stored is None else figures.number(self.in_si(stored), self.kind, units, 6)

    def with_unit(self, stored: float, units: Units) -> str:
        return self.shown(stored, units) + figures.unit_suffix(self.kind, units)


GROUPS = {
    group.value: tuple(Figure.of(each) for each in SIZE_FIGURES.values() if each.group is group)
    for group in declaring.Group
}
FIGURES = {figure.name: figure for group in GROUPS.values() for figure in group}
RATED_TORQUE = "rated_torque_nm"


def contradictions(size: Size, units: Units) -> dict[str, str]:
    """A message, by field, for each figure that another makes impossible."""
    return {
        high: f"{FIGURES[high].with_unit(getattr(size, high), units)} cannot be less than "
        f"the {FIGURES[low].label.lower()}, {FIGURES[low].with_unit(getattr(size, low), units)}."
        for low, high in size.columns_out_of_order()
    }


def filled_figures(sizes: list[Size]) -> list[Figure]:
    return [figure for name, figure in FIGURES.items() if any(getattr(size, name) is not None for size in sizes)]


def split_power_rating(heading: str) -> tuple[str, str]:
    """The rest of the heading, and the one of POWER_RATINGS that it names, if any."""
    speed, power = _PER_SPEED.search(heading), _POWER.search(heading)
    if not (speed and power) or (not speed[1] and not speed[0].casefold().startswith(("/", "per"))):
        return heading, ""
    named = (_POWERS[power[1].casefold()], int(re.sub(r"\D", "", speed[1] or "1")))
    unit = next(unit for unit, rating in POWER_RATINGS.items() if rating == named)
    return _POWER.sub("", _PER_SPEED.sub("", heading)), unit


def as_torque(power: str, unit: str) -> str:
    """The text of a power, such as “2.09 hp”, as that of a torque. Raises QuantityError."""
    watts = read_quantity(power, Kind.POWER, Units.SI).value
    return f"{watts / (math.tau * POWER_RATINGS[unit][1] * RPM):.5e} N·m"
