"""Reads a driven machine's name as a person would: the noun decides, and the other words narrow it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from .machine_words import correct_spelling, in_english, words_of
from .maker_rules import Application, Load, MachineTrait
from .tables import Tables, derived

_MOST_OTHERS = 5
# What follows one of these says what the machine serves: "pump for crusher".
_PREPOSITIONS = frozenset({"for", "of", "to", "on", "at", "in", "from", "with", "under", "near", "feeding", "serving"})
# Nouns that name a machine only where no other does: "fan belt", "pump servo".
_WEAK_NOUNS = frozenset({"belt", "screw", "servo", "stepper", "pto", "propeller", "grate", "damper", "spindle"})
# Nouns only among English words: a Spanish "tacho" is a sugar pan.
_FALSE_FRIENDS = frozenset({"tacho"})


class MachineReading(NamedTuple):
    machine: Application
    others: tuple[Application, ...] = ()  # what else the text could mean


class _Name(NamedTuple):
    """An everyday name, less its noun."""

    qualifiers: frozenset[str]
    machine: Application


class _Index:
    def __init__(self, tables: Tables) -> None:
        self.by_words: dict[frozenset[str], Application] = {}
        self.by_noun: dict[str, list[_Name]] = {}
        self.words: dict[str, set[str]] = {}
        for machine in tables.applications.values():
            self.words[machine.name] = set(words_of(machine.name))
            self.by_words.setdefault(frozenset(self.words[machine.name]), machine)
            for words in filter(None, map(words_of, machine.names)):
                self.by_noun.setdefault(words[-1], []).append(_Name(frozenset(words[:-1]), machine))
                self.words[machine.name].update(words)
        self.known = _PREPOSITIONS.union(*self.words.values())

    def named(self, noun: str, words: Sequence[str]) -> list[_Name]:
        """The names with this noun that the words spell out, less any that a fuller one contains."""
        names = [name for name in self.by_noun.get(noun, ()) if name.qualifiers.issubset(words)]
        return [name for name in names if not any(name.qualifiers < other.qualifiers for other in names)]

    def head(self, clause: Sequence[str]) -> str | None:
        """The last noun, unless it only narrows an earlier one, as in "pump, dredge"."""
        named = {word: names for word in clause if (names := self.named(word, clause))}
        narrowing = {word for names in named.values() for name in names for word in name.qualifiers}

        def is_weak(noun: str) -> bool:
            return noun in _WEAK_NOUNS and not named[noun][0].qualifiers

        nouns = [word for word in reversed(clause) if word in named]
        return min(nouns, key=lambda noun: (noun in narrowing, is_weak(noun)), default=None)


@derived
def _index(tables: Tables) -> _Index:
    return _Index(tables)


def read_machine(text: str, tables: Tables) -> MachineReading | None:
    """None where the text has no machine in it."""
    if machine := tables.applications.get(text.strip()):
        return MachineReading(machine)
    return _read(tuple(words_of(text)), _index(tables))


@lru_cache(maxsize=4096)  # by words, so that "Pump P-1" and "Pump P-2" are read once
def _read(typed: tuple[str, ...], index: _Index) -> MachineReading | None:
    words = [
        correct_spelling(word, index.known)
        for word in in_english(typed, index.by_noun.keys() - _FALSE_FRIENDS) or typed
    ]
    if not index.known.issuperset(words):
        words = [word for word in words if word not in _FALSE_FRIENDS]
    if machine := index.by_words.get(frozenset(words)):
        return MachineReading(machine)
    clauses = [list(clause) for between, clause in groupby(words, _PREPOSITIONS.__contains__) if not between]
    for clause in (*clauses, words):
        if noun := index.head(clause):
            return _most_severe(index.named(noun, words), index.by_noun[noun])
    return None


def _most_severe(names: list[_Name], of_noun: list[_Name]) -> MachineReading:
    usual = [name.machine for name in of_noun if not name.qualifiers]  # what the noun means alone

    def severity(name: _Name) -> tuple[int, bool, int, bool, int]:
        machine = name.machine
        load = list(Load).index(machine.load or Load.HEAVY)
        return (
            load,
            MachineTrait.PISTON in machine.traits,
            len(machine.traits),
            machine not in usual,
            len(name.qualifiers),
        )

    machines = [name.machine for name in sorted(names, key=severity, reverse=True)]
    if not names[0].qualifiers:
        machines += sorted((name.machine for name in of_noun), key=lambda machine: -len(machine.names))
    first, *others = dict.fromkeys(machines)
    return MachineReading(first, tuple(others[:_MOST_OTHERS]))


def find_machines(text: str, tables: Tables) -> list[Application]:
    """To suggest: the text's readings, and the machines with a word that begins as each typed one does."""
    typed, index = words_of(text), _index(tables)
    begun = [
        tables.applications[name]
        for name, words in index.words.items()
        if typed and all(any(word.startswith(start) for word in words) for start in typed)
    ]
    begun.sort(key=lambda machine: (not machine.name.casefold().startswith(typed[-1]), -len(machine.names)))
    reading = read_machine(text, tables)
    return list(dict.fromkeys((reading.machine, *begun, *reading.others) if reading else begun))


def main_names(tables: Tables) -> list[str]:
    """The machines that have an everyday name, for a list that cannot search."""
    return list(_main_names(tables))


@derived
def _main_names(tables: Tables) -> tuple[str, ...]:
    return tuple(sorted(name for name, machine in tables.applications.items() if machine.names))
