"""Reads a drive's description whole: its machine, what else it says, and the words that did nothing."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from ..catalogue.machine_words import in_lower_case, spelt_words
from ..catalogue.machines import MachineReading, read_machine
from ..catalogue.tables import Tables
from .phrases import Phrase, find_phrases

# These only join other words, or are true of any drive.
_FILLERS = frozenset(
    {"an", "and", "at", "by", "drive", "for", "from", "in", "motor", "no", "nr", "of", "on", "or", "the", "to", "unit"}
    | {"with", "set", "coupling", "driven", "a", "through", "via", "coupled"}
)
_TAG = re.compile(
    r"\b(?:[a-z]{1,4}[-_]?)?\d++(?:[-_./]?+[a-z]{0,4}[-_]?\d++)*[a-z]{0,2}(?:/[a-z])*\b(?![ -]*(?:cyl|throw|plung))"
)
_FIGURE = re.compile(r"(?<![\w.-])[-−]?\d[\d.,]* ?(?:kw|mw|hp|rpm|nm|mm|° ?[cf])\b|\b\d[\d.]* ?: ?1\b|\bapi[ -]?\d+")


@dataclass(frozen=True, slots=True)
class Description:
    reading: MachineReading | None = None  # None where it names no machine
    phrases: tuple[Phrase, ...] = ()
    unread: tuple[str, ...] = ()  # the words that are neither of the machine nor of a phrase

    @property
    def phrase_words(self) -> str:
        """What it says besides the machine."""
        return ", ".join(dict.fromkeys(phrase.alone for phrase in self.phrases if phrase.value is not None))

    def with_machine(self, name: str) -> str:
        """A text for another machine that still says the rest."""
        return f"{name}; {self.phrase_words}" if self.phrase_words else name

    def unused(self, acted: Collection[Phrase]) -> list[str]:
        """The unread words, and those of the phrases that did not act."""
        idle = (word for each in self.phrases if each not in acted for word in each.words.split())
        return list(dict.fromkeys((*self.unread, *idle)))


def read_description(text: str, tables: Tables) -> Description:
    plain = " ".join(in_lower_case(text).split())
    phrases = find_phrases(plain)
    reading = read_machine(text, tables)
    is_own_name = reading and any(part.strip() == reading.machine.name for part in text.split(";"))
    rest = _without(plain, [phrase.span for phrase in phrases if not phrase.names_machine])
    if any(phrase.field == "cylinders" for phrase in phrases):  # an engine's must not make a piston pump
        reading = read_machine(rest, tables) or reading
    elif not is_own_name and rest != plain:
        reading = _fuller(read_machine(rest, tables), reading)
    rest = _without(plain, [phrase.span for phrase in phrases])
    figures = list(_FIGURE.finditer(rest))
    rest = _without(rest, [match.span() for match in (*figures, *_TAG.finditer(rest))])
    used = reading.used if reading else frozenset()
    if is_own_name and reading:
        rest = rest.replace(in_lower_case(reading.machine.name), " ")
    unread = [
        match[0] for match, word in spelt_words(rest) if word not in used and not _FILLERS.issuperset(match[0].split())
    ]
    return Description(reading, tuple(phrases), tuple(dict.fromkeys((*unread, *(match[0] for match in figures)))))


def _fuller(of_rest: MachineReading | None, of_all: MachineReading | None) -> MachineReading | None:
    """A phrase's word may narrow the machine, as in "API 610 pump", but not replace it: "fan with gear unit"."""
    return of_all if of_all and (of_rest is None or of_rest.used < of_all.used) else of_rest


def _without(text: str, spans: list[tuple[int, int]]) -> str:
    for start, end in spans:
        text = text[:start] + " " * (end - start) + text[end:]
    return text
