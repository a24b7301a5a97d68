"""Finding a unit in the closed list: the one that was typed, or the one in which a kind of quantity is shown."""

import re
from enum import StrEnum
from functools import cache, lru_cache

from ..engineering.worksheet.kinds import Kind
from .known_units import MEASURES
from .prefixes import prefixed_unit
from .unit import Unit

_LOOK_ALIKES = str.maketrans("¹²³⁴⁻−–µμº˚″”“′’‘⁄∕", "1234---uu°°\"\"\"'''//")
_IGNORED = re.compile(r"[\s·⋅•∙*.^_()\[\]]|-(?!1)|(?<=\w)×(?=\w)")
_MEGA = re.compile("M[WNPJp]")


@lru_cache(maxsize=256)
def find_unit(text: str, kind: Kind, *, any_prefix: bool = False) -> Unit | None:
    """The unit of this kind that `text` spells. In a listed unit, case matters only in telling mega from milli.

    Prefixes beyond giga and micro need `any_prefix`: with no figure before them, PN, TN and nN are headings.
    """
    typed = _tidy(text)
    matches = _index(kind).get(typed.lower(), [])
    if len(matches) > 1:
        if typed.islower():
            return None
        matches = [unit for unit in matches if unit.symbol[0] == typed[0]]
    elif matches and _MEGA.match(matches[0].symbol) and re.match("m[A-Z]", typed):
        matches = []
    return matches[0] if matches else prefixed_unit(typed, kind, any_prefix)


def why_not_a_unit(text: str, kind: Kind) -> str:
    matches = _index(kind).get(_tidy(text).lower(), [])
    if len(matches) > 1:
        return f"{text} could be {matches[0].symbol} or {matches[1].symbol}; type the one you mean, with its capitals."
    for other, measure in MEASURES.items():
        if (unit := find_unit(text, other)) and not unit.note:
            return f"{text} is a unit of {measure.name}; this needs {describe_kind(kind)}."
    if re.match(r"[-+−–/×x*,;:&~\s]*(to|or|and)?\s*[\d.]*\d(?!\s*/\s*[^\d\s])|\D+\s\d", text):
        return f"This looks like more than one number; type just one: {describe_kind(kind)}."
    return f"“{text}” is not a known unit; this needs {describe_kind(kind)}."


def describe_kind(kind: Kind) -> str:
    """What a field takes, for messages: "a power, such as kW or hp"."""
    measure = MEASURES[kind]
    if not measure.si:
        return "a plain number"
    if kind is Kind.EXPANSION:
        return f"a coefficient of expansion, such as {measure.si} or {measure.us}"
    symbols = list(dict.fromkeys([measure.si, measure.us, *(unit.symbol for unit in measure.units)]))
    article = "an" if measure.name[0] in "aeiou" else "a"
    return f"{article} {measure.name}, such as {' or '.join(symbols[:2])}"


def _tidy(text: str) -> str:
    text = text.replace("℃", "°C").replace("℉", "°F").translate(_LOOK_ALIKES)
    return _IGNORED.sub("", re.sub(r"(?i)\bper\b", "/", text))


@cache
def _index(kind: Kind) -> dict[str, list[Unit]]:
    index: dict[str, list[Unit]] = {}
    for unit in MEASURES[kind].units:
        for key in {_tidy(spelling).lower() for spelling in (unit.symbol, *unit.spellings.split(","))} - {""}:
            index.setdefault(key, []).append(unit)
    return index


class Units(StrEnum):
    SI = "si"
    US = "us"

    @classmethod
    def read(cls, text: str | None) -> "Units":
        return cls.US if (text or "").strip().lower() == "us" else cls.SI


_SHOWN = {
    (kind, units): next(unit for unit in measure.units if unit.symbol == symbol)
    for kind, measure in MEASURES.items()
    for units, symbol in ((Units.SI, measure.si), (Units.US, measure.us))
}


def display_unit(kind: Kind, units: Units) -> Unit:
    return _SHOWN[kind, units]


def to_display(value: float, kind: Kind, units: Units) -> float:
    return _SHOWN[kind, units].from_si(value)


def from_display(value: float, kind: Kind, units: Units) -> float:
    return _SHOWN[kind, units].to_si(value)
