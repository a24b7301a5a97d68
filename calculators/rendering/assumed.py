"""The values assumed for blank fields, formatted in the reader's units."""

from collections.abc import Iterable
from typing import NamedTuple

from ..engineering.worksheet.result import Assumed
from ..quantities import Units
from .figures import figure, text


class ShownAssumption(NamedTuple):
    field: str
    label: str
    value: str
    why: str


def shown_assumptions(assumed: Iterable[Assumed], units: Units) -> list[ShownAssumption]:
    return [ShownAssumption(it.field, it.label, _value(it, units), text(it.why, units)) for it in assumed]


def assumed_in_brief(assumed: Iterable[Assumed], units: Units) -> str:
    return "; ".join(f"{it.label}: {it.value}" for it in shown_assumptions(assumed, units))


def _value(assumed: Assumed, units: Units) -> str:
    if isinstance(assumed.value, str):
        return assumed.reading or assumed.value
    return figure(assumed.value, assumed.kind, units)
