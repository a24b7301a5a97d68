"""One unit, and its conversion to the units of the engineering core."""

from dataclasses import dataclass
from functools import cached_property
from importlib import import_module


@dataclass(frozen=True)
class Unit:
    """`definition` is one unit in SI. `spellings` are separated by commas; `zero` is the reading at 0 °C.

    A unit with a `note` is strictly of another kind, and the note tells the reader how it was taken.
    """

    symbol: str
    definition: float | str  # a text is a Pint expression, as in version 1.0, and needs Pint installed
    spellings: str = ""
    zero: float = 0.0
    note: str = ""

    @property
    def in_si(self) -> float:
        if isinstance(self.definition, str):
            return float(import_module("pint").Quantity(f"1.0 * {self.definition}").to_base_units().magnitude)
        return self.definition

    @cached_property
    def factor(self) -> float:
        return float(f"{self.in_si:.15g}")  # drops the rounding error of products: 12 * 0.0254 is 0.30479999999999996

    def to_si(self, figure: float) -> float:
        return (figure - self.zero) * self.factor

    def from_si(self, value: float) -> float:
        if self.zero:
            return round(value / self.factor + self.zero, 12)  # or 0 °F would come back as 4e-15
        return value / self.factor
