"""Reads a driven machine's name as a person would: the noun decides, and the other words narrow it."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import StrEnum
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from .machine_words import NEGATION, correct_spelling, doer, in_english, in_lower_case, words_of
from .maker_rules import Application, Load, MachineTrait
from .tables import Tables, derived

_MOST_OTHERS = 5
# What follows one of these says what the machine serves: "pump for crusher".
_PREPOSITIONS = frozenset({"for", "of", "to", "on", "at", "in", "from", "with", "under", "near", "feeding", "serving"})
# Nouns that name a machine only where no other does: "fan belt", "pump servo", "oil pump STG-1".
_WEAK_NOUNS = frozenset(
    words_of(
        "belt screw servo stepper pto propeller grate damper spindle valve gate louvre gantry haulage crawler "
        "reactor fermenter autoclave crystalliser diffuser oven freezer conditioner yankee gyratory "
        "ahu fahu fcu mau rtu bfp mdbfp tdbfp cep cwp aop eop jop lop pcp cpp iac wgc idf fdf paf idct aph raph ggh "
        "dg edg stg gtg mov rav vrm vsi hsi eot"
    )
)
# A noun before one of these says where the machine is: "sump pump crusher house".
_PLACES = frozenset(words_of("house room building area bay hall plant shed floor pit"))
# Set apart from a larger machine, these serve it, whichever comes first: "oil pump - cement mill".
_AUXILIARIES = frozenset(words_of("pump fan blower conveyor feeder agitator hoist winch"))
_APART = re.compile(r",|\(| [-–] ")
# Nouns only among English words: a Spanish "tacho" is a sugar pan.
_FALSE_FRIENDS = frozenset({"tacho"})


# After a machine's noun, these name a part of it: "fan damper", "pump discharge valve".
_PARTS = frozenset(
    words_of(
        "damper louvre valve gate mov actuator heater panel starter lighting light transformer cable breaker socket "
        "sensor strainer"
    )
)
# These never turn, so a stretch of text that ends in one names no machine: "pump bearing", but "fan, sleeve bearing".
_FITTINGS = frozenset(
    words_of(
        "bearing seal gasket liner rail guard casing housing baseplate foundation nozzle hose piping duct silencer "
        "aftercooler intercooler receiver switch detector transmitter gauge meter flowmeter indicator probe alarm "
        "thermocouple relay contactor isolator cabinet cubicle controller plc db box lamp scale magnet "
        "filter burner idler pendant plate lining bolt chute basin busbar rtd ring"
    )
)
# After a verb, these stand for whatever does it: "shelling machine", "crushing plant".
_ANY_MACHINE = frozenset(words_of("machine plant unit drum equipment motor drive system line station"))
_NOT_MACHINES = re.compile(
    r"\b(?:electric(?:al)?|cable|power|mcc|spare|outgoing|incoming|lighting|ups|panel|transformer|bank|bus"
    r"|[\d.]+ ?k?v) feeders?\b"
    r"|\b(?:solenoid|check|relief|safety|manual|non\W?return) valves?\b"
    r"|^[^,]*\b(?:oil cooler|spray bar)s?\W*$|\b(?:uv|ultraviolet) sterili[sz]er|\boily?\W?water separator"
    r"|\b(?:single|double|dual|cartridge) (?:mech\w*\.? )?seals?\b"  # says how a pump is built
    r"|^(?:(?!\bwith\b).)*\b(?:space|anti\W?condensation) heaters?\b"
)


class Basis(StrEnum):
    """Why one machine was taken, where the words fit several."""

    COMMONEST = "the commonest"
    MOST_SEVERE = "the most severe"


class MachineReading(NamedTuple):
    machine: Application
    others: tuple[Application, ...] = ()  # what else the text could mean
    basis: Basis | None = None
    used: frozenset[str] = frozenset()  # the words that led to it, as `words_of` gives them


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

    def is_fitting(self, words: Sequence[str]) -> bool:
        last = _last(words)
        if last not in _FITTINGS or self.named(last, words) or not _PREPOSITIONS.isdisjoint(words):
            return False
        # It may only narrow a machine, as in "feeder, plate".
        return len(words) > 1 and not any(last in name.qualifiers for word in words for name in self.named(word, words))

    def head(self, clause: Sequence[str]) -> str | None:
        """The last noun, unless it only narrows an earlier one, as in "pump, dredge"."""
        named = {word: names for word in clause if (names := self.named(word, clause))}
        narrowing = {word for names in named.values() for name in names for word in name.qualifiers}

        places = {word for word, after in pairwise(clause) if after in _PLACES}

        def is_weak(noun: str) -> bool:
            return noun in places or (noun in _WEAK_NOUNS and not named[noun][0].qualifiers)

        nouns = [word for word in reversed(clause) if word in named]
        return min(nouns, key=lambda noun: (noun in narrowing, is_weak(noun)), default=None)


@derived
def _index(tables: Tables) -> _Index:
    return _Index(tables)


def read_machine(text: str, tables: Tables) -> MachineReading | None:
    """None where the text has no machine in it. Of parts between semicolons, the first that has one counts."""
    index = _index(tables)
    for part in text.split(";"):
        if machine := tables.applications.get(part.strip()):
            return MachineReading(machine, used=frozenset(words_of(part)))
        if reading := _read(_in_order(_NOT_MACHINES.sub(" ", in_lower_case(part)), index), index):
            return reading
    return None


def _in_order(text: str, index: _Index) -> tuple[str, ...]:
    """Its words, with an auxiliary after what it serves."""
    first, *others = ([] if index.is_fitting(words) else words for words in map(words_of, _APART.split(text)))
    rest = [word for words in others for word in words]
    leads = _last(first) in _AUXILIARIES and _AUXILIARIES.isdisjoint(map(_last, others))
    if leads and (_PARTS | _PREPOSITIONS).isdisjoint(rest):
        return (*rest, *first)
    return (*first, *rest)


def _last(words: Sequence[str]) -> str:
    """The last word that says what the thing is, which a tag's letters do not."""
    telling = (word for word in reversed(words) if len(word) > 2 or word in _FITTINGS)
    return next((word for word in telling if word not in ("motor", "drive")), "")


@lru_cache(maxsize=4096)  # by words, so that "Pump P-1" and "Pump P-2" are read once
def _read(typed: tuple[str, ...], index: _Index) -> MachineReading | None:
    nouns = index.by_noun.keys() - _FALSE_FRIENDS
    english = in_english(typed, nouns)
    words = [correct_spelling(word, index.known) for word in english or typed]
    if not (reading := _read_english(words, index)):
        words = [doer(word, nouns) if after in _ANY_MACHINE else word for word, after in pairwise((*words, "machine"))]
        if not (reading := _read_english(words, index)):
            return None
    if english:
        used = {word for word in typed if in_english([it for it in typed if it != word], nouns) != english}
    else:
        used = {word for word, read in zip(typed, words, strict=True) if read in reading.used}
    return reading._replace(used=frozenset(used))


def _read_english(words: list[str], index: _Index) -> MachineReading | None:
    if not index.known.issuperset(words):
        words = [word for word in words if word not in _FALSE_FRIENDS]
    if machine := index.by_words.get(frozenset(words)):
        return MachineReading(machine, used=frozenset(words))
    clauses = [list(clause) for between, clause in groupby(words, _PREPOSITIONS.__contains__) if not between]
    for clause in (*clauses, words):
        if noun := index.head(clause):
            is_qualifier = any(clause[-1] in name.qualifiers for name in index.named(noun, words))
            if clause[-1] in _PARTS and clause[-1] != noun and not is_qualifier:
                return _read_english(clause[-1:], index)
            return _choose(noun, words, index)
    return None


def _choose(noun: str, words: Sequence[str], index: _Index) -> MachineReading:
    names, of_noun = index.named(noun, words), index.by_noun[noun]
    usual = [name.machine for name in of_noun if not name.qualifiers]  # what the noun means alone
    used = {noun}.union(*(name.qualifiers for name in names))

    def severity(name: _Name) -> tuple[int, bool, int, bool, int, bool]:
        machine = name.machine
        load = list(Load).index(machine.load or Load.HEAVY)
        is_piston = MachineTrait.PISTON in machine.traits
        is_nearest = any(word in name.qualifiers and after == noun for word, after in pairwise(words))
        return load, is_piston, len(machine.traits), usual != [machine], len(name.qualifiers), is_nearest

    def is_denied(name: _Name) -> set[str]:
        """The negated words that are in its machine's own name: "not centrifugal"."""
        return {word for word in words if word.startswith(NEGATION) and word.removeprefix(NEGATION) in own(name)}

    def own(name: _Name) -> list[str]:
        return words_of(name.machine.name)

    if denials := set().union(*map(is_denied, names)):
        names = (
            [it for it in names if not is_denied(it)] or _likely([it for it in of_noun if not is_denied(it)]) or names
        )
        used |= denials
    names = sorted(names, key=severity, reverse=True)
    machines = list(dict.fromkeys(name.machine for name in names))
    basis = Basis.MOST_SEVERE if len(machines) > 1 else None
    if not names[0].qualifiers:
        machines += sorted((name.machine for name in of_noun), key=lambda machine: -len(machine.names))
    first, *others = dict.fromkeys(machines)
    basis = basis or (Basis.COMMONEST if others else None)
    return MachineReading(first, tuple(others[:_MOST_OTHERS]), basis, frozenset(used.union(own(names[0]))))


def _likely(names: Sequence[_Name]) -> list[_Name]:
    """Those of the commonest machines, which are the ones that go by the most names."""
    counts = Counter(name.machine.name for name in names)
    commonest = dict(counts.most_common(_MOST_OTHERS))
    return [name for name in names if name.machine.name in commonest]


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
