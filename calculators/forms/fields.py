"""Form fields. Each reads the texts sent under its name, and says how it read them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from django import forms
from django.core.exceptions import ValidationError

from ..engineering.catalogue.tables import Tables
from ..engineering.worksheet.kinds import RANGES, Kind, q
from ..engineering.worksheet.status import within
from ..quantities import QuantityError, Units, convert_typed, display_unit, read_quantity

SPARE_CHARACTERS = 1000  # kept beyond a field's limit, so that a text somewhat too long can be shortened by hand

_PLAIN_NUMBER = re.compile(r"-?\d+(\.\d+)?")


@dataclass(frozen=True, slots=True)
class FieldReading:
    """What a field made of its text. All three texts may embed figures."""

    value: Any
    reading: str = ""  # for the report's list of inputs
    echo: str = ""  # beside the field, where the reading is not obvious
    note: str = ""  # for the worksheet, where the text could have meant something else
    others: tuple[str, ...] = ()  # texts to offer in its place, at a click


class InputField(forms.Field):
    """`only_when` maps another field to the texts for which this one applies; otherwise it is hidden and ignored."""

    control = "text"
    repeats = False
    longest = 500  # characters
    suggestions_route = ""  # the name of a route that suggests as you type: see static/js/suggest.js

    def __init__(
        self,
        label: str,
        *,
        help: str = "",
        required: bool = False,
        default: Any = None,
        only_when: Mapping[str, tuple[str, ...]] | None = None,
    ) -> None:
        super().__init__(label=label, help_text=help, required=required)
        self.default = default
        self.only_when = only_when or {}
        self.units = Units.SI
        self.result: FieldReading | None = None

    def copy(self) -> Self:
        """For one form to fill in. Nothing mutable is shared, and `copy.copy` takes several times as long."""
        field = object.__new__(type(self))
        field.__dict__ = self.__dict__.copy()
        return field

    def clean(self, texts: list[str] | None) -> Any:
        """`texts` are as `entered` leaves them."""
        if not texts:
            if self.required:
                raise ValidationError("This is needed for the calculation.")
            return self.default
        if not self.repeats and len(set(texts)) > 1:
            raise ValidationError("This is given more than once, with different values.")
        self.check_length(texts[0])
        self.result = self.read_all(texts)
        return self.result.value

    def check_length(self, text: str) -> None:
        if len(text) >= self.longest + SPARE_CHARACTERS:
            raise ValidationError(f"This is far too long: the most is {self.longest} characters. Its end was cut off.")
        if len(text) > self.longest:
            raise ValidationError(f"This has {len(text)} characters, and the most is {self.longest}.")

    def read_all(self, texts: list[str]) -> FieldReading:
        return self.read(texts[0])

    def read(self, text: str) -> FieldReading:
        raise NotImplementedError

    def use(self, tables: Tables) -> None:
        """Take what is needed from the form's tables."""

    def kept(self, text: str) -> str:
        """The text as addresses and saved inputs hold it."""
        return text

    def shown(self, text: str) -> str:
        """The kept text as its box shows it."""
        return text

    def convert(self, text: str, new_units: Units) -> str:
        """The text that means the same once the page has changed its units."""
        return text

    @property
    def unit(self) -> str:
        return ""

    @property
    def placeholder(self) -> str:
        return ""


class Quantity(InputField):
    """A number with an optional unit. `low`, `high` and `default` are in SI; `zero` also allows exactly zero."""

    control = "quantity"
    longest = 100

    def __init__(
        self,
        label: str,
        kind: Kind = Kind.NUMBER,
        *,
        low: float | None = None,
        high: float | None = None,
        zero: bool = False,
        **common: Any,
    ) -> None:
        super().__init__(label, **common)
        self.kind = kind
        self.low = RANGES[kind][0] if low is None else low
        self.high = RANGES[kind][1] if high is None else high
        self.zero = zero

    def read(self, text: str) -> FieldReading:
        try:
            reading = read_quantity(text, self.kind, self.units, str(self.label))
        except QuantityError as error:
            raise ValidationError(str(error)) from None
        value = reading.value + 0.0
        self._check_range(value)
        figure = q(value, self.kind)
        return FieldReading(value, figure, "" if _PLAIN_NUMBER.fullmatch(text) else f"Read as {figure}", reading.note)

    def _check_range(self, value: float) -> None:
        if self.low < value < self.high or (value == 0 and self.zero):
            return
        read_as = f"Read as {q(value, self.kind)}, which"
        if value < 0 <= self.low:
            raise ValidationError("This cannot be negative.")
        if value == 0 < self.low:
            raise ValidationError("This must be more than zero.")
        if not within(self.low, value):
            raise ValidationError(f"{read_as} is too small: the least is {q(self.low, self.kind)}.")
        if not within(value, self.high):
            raise ValidationError(f"{read_as} is too large: the most is {q(self.high, self.kind)}.")

    def convert(self, text: str, new_units: Units) -> str:
        return convert_typed(text, self.kind, self.units, new_units)

    @property
    def unit(self) -> str:
        return display_unit(self.kind, self.units).symbol

    @property
    def placeholder(self) -> str:
        return "" if self.default is None else q(self.default, self.kind)


class Count(Quantity):
    def __init__(self, label: str, **common: Any) -> None:
        super().__init__(label, Kind.COUNT, **common)

    def read(self, text: str) -> FieldReading:
        read = super().read(text)
        if read.value != int(read.value):
            raise ValidationError("This must be a whole number.")
        return FieldReading(int(read.value), read.reading, read.echo, read.note)


class NumberList(Quantity):
    """Several numbers: in one box, separated by spaces, semicolons or commas, or as a repeated field."""

    repeats = True
    most = 24
    longest = 600

    def read_all(self, texts: list[str]) -> FieldReading:
        parts: list[str] = []
        for word in re.split(r"[\s;]+", " ".join(texts)):
            word = word.strip(",")
            parts += word.split(",") if word.count(",") > 1 or "." in word else [word]
        parts = [part for part in parts if part]
        if not parts or len(parts) > self.most:
            raise ValidationError(f"Give from 1 to {self.most} numbers, parted by spaces.")
        values = tuple(dict.fromkeys(self.read(part).value for part in parts))
        reading = "; ".join(q(value, self.kind) for value in values)
        joined = next((part for part in parts if "," in part), "")
        note = f"“{joined}” is read as one number. Part two numbers with a space." if joined else ""
        return FieldReading(values, reading, f"Read as {reading}", note)

    @property
    def placeholder(self) -> str:
        return " ".join(q(value, self.kind) for value in self.default or ())


class Option(NamedTuple):
    value: Any  # what the form gets; its `str` is what is sent
    label: str
    group: str = ""
    fills: tuple[tuple[str, float], ...] = ()  # other quantity fields that picking this fills in, in SI


def options(labels: Mapping[Any, str]) -> tuple[Option, ...]:
    return tuple(Option(value, label) for value, label in labels.items())


def _loosely(text: str) -> str:
    return re.sub(r"[\s_-]+", " ", text).casefold()


class Choice(InputField):
    """One of `options`, which a form may set in `prepare`. `blank` labels choosing none, where there is no default."""

    control = "select"

    def __init__(self, label: str, options: Sequence[Option] = (), *, blank: str = "—", **common: Any) -> None:
        super().__init__(label, **common)
        self.options = options
        self.blank = blank

    def find(self, text: str) -> Option | None:
        for option in self.options:
            if str(option.value) == text:
                return option
        loose = _loosely(text)
        return next((each for each in self.options if loose in (_loosely(str(each.value)), _loosely(each.label))), None)

    def read(self, text: str) -> FieldReading:
        if option := self.find(text):
            return FieldReading(option.value, option.label)
        listed = f": {', '.join(str(each.value) for each in self.options)}" if len(self.options) <= 12 else ""
        raise ValidationError(f"“{text[:60]}” is not one of the choices{listed}.")


class Choices(Choice):
    """Any number of `options`, as tick boxes."""

    control = "checkboxes"
    longest = 4000
    repeats = True

    def __init__(self, label: str, options: Sequence[Option] = (), **common: Any) -> None:
        super().__init__(label, options, **{"default": (), **common})

    def parts(self, texts: Sequence[str]) -> list[str]:
        for mark in ";,":  # in turn, as a maker's name may hold a comma
            texts = [part.strip() for text in texts for part in ([text] if self.find(text) else text.split(mark))]
        return [text for text in texts if text]

    def read_all(self, texts: list[str]) -> FieldReading:
        picked = {read.value: read.reading for read in map(self.read, self.parts(texts))}
        return FieldReading(tuple(picked), ", ".join(picked.values()))


class Flag(InputField):
    control = "checkbox"
    YES = ("1", "on", "yes", "y", "true", "x")
    NO = ("0", "off", "no", "n", "false")

    def __init__(self, label: str, **common: Any) -> None:
        super().__init__(label, default=False, **common)

    def read(self, text: str) -> FieldReading:
        if text.casefold() not in self.YES + self.NO:
            raise ValidationError(f"“{text[:60]}” is neither yes nor no.")
        ticked = text.casefold() in self.YES
        return FieldReading(ticked, "yes" if ticked else "no")


class Text(InputField):
    """Free text. `suggestions` are offered while typing."""

    def __init__(self, label: str, *, longest: int = 200, **common: Any) -> None:
        super().__init__(label, **{"default": "", **common})
        self.longest = longest
        self.suggestions: Sequence[str] = ()

    def read(self, text: str) -> FieldReading:
        return FieldReading(text, text)
