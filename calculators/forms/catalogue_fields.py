"""The fields that pick a catalogue size or a driven machine by name."""

import re
from typing import Any

from django.core.exceptions import ValidationError

from ..engineering.catalogue.finding import (
    NAMES_ONLY,
    find_sizes,
    named_exactly,
    not_in_catalogue,
    size_meant,
    size_name,
    withdrawn_name,
)
from ..engineering.catalogue.machines import main_names
from ..engineering.catalogue.maker_rules import Application, MachineTrait
from ..engineering.catalogue.tables import Tables
from ..engineering.drive.description import Description, read_description
from ..engineering.drive.inferring import Inferred
from ..quantities import Units
from ..rendering.figures import format_assumptions
from .fields import FieldReading, InputField, Text

OFFERING = " You may mean:"  # the page follows it with links
_NEAREST = 5
_KEY = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)+(/[a-z0-9_.-]+){1,2}")


class CouplingField(InputField):
    """Takes a size's key, or any name that means one size. The value is the key. `blank` says what none means."""

    suggestions_route = "size_suggestions"
    tables: Tables

    def __init__(self, label: str, *, blank: str = "Type a name, such as L095", **common: Any) -> None:
        super().__init__(label, **common)
        self.blank = blank

    def use(self, tables: Tables) -> None:
        self.tables = tables

    def read(self, text: str) -> FieldReading:
        if gone := withdrawn_name(text, self.tables):
            raise ValidationError(f"{gone} has been withdrawn from the catalogue. Choose another size.")
        # A key that has lost its size must not be read as the name of a neighbour.
        if _KEY.fullmatch(text) and not named_exactly(text, self.tables):
            why = "The size has been deleted, or is in another account's own series."
            raise ValidationError(f"“{text[:60]}” is not in the catalogue. {why}")
        found = size_meant(text, self.tables)
        if found is None:
            raise ValidationError(self._refusal(text))
        name = size_name(*found)
        return FieldReading(found[1].key, name, "" if named_exactly(text, self.tables) else f"Read as {name}")

    def kept(self, text: str) -> str:
        found = named_exactly(text.strip(), self.tables)
        return found[1].key if found else text

    def shown(self, text: str) -> str:
        found = self.tables.couplings.get(text.strip())
        name = size_name(*found) if found else text
        return name if self.kept(name) == text.strip() else text  # only its key tells a size from its namesake

    @property
    def placeholder(self) -> str:
        return self.blank

    def _refusal(self, text: str) -> str:
        names = [size_name(*found) for found in find_sizes(text, self.tables)]
        if not names:
            return f"“{text[:60]}” is not in the catalogue. Type the series and size, as on the box."
        more = f"; and {len(names) - _NEAREST} more" if len(names) > _NEAREST else ""
        nearest = f"Nearest: {'; '.join(names[:_NEAREST])}{more}."
        if lacking := not_in_catalogue(text, self.tables):
            return f"{lacking} {nearest} {NAMES_ONLY}"
        return f"“{text[:60]}” does not name one size. {nearest}"


def machine_summary(machine: Application) -> str:
    load = f"{machine.load} load" if machine.load else "no load class"
    return ", ".join([load, *(trait.replace("_", " ") for trait in MachineTrait if trait in machine.traits)])


class MachineField(Text):
    """Takes a drive's description in everyday words. The value is the machine, if it names one."""

    suggestions_route = "machine_suggestions"
    tables: Tables
    description: Description | None = None

    def use(self, tables: Tables) -> None:
        self.tables = tables
        self.suggestions = main_names(tables)

    def read(self, text: str) -> FieldReading:
        self.description = description = read_description(text, self.tables)
        if (reading := description.reading) is None:
            if description.phrases:
                return FieldReading(None)
            raise ValidationError(no_machine(text))
        name = reading.machine.name
        note = f"“{text}” fits several machines, and is taken as {reading.basis}: {name}." if reading.basis else ""
        others = tuple(description.with_machine(other.name) for other in reading.others)
        return FieldReading(reading.machine, name, note=note, others=others)


def no_machine(text: str) -> str:
    advice = "Say what it is, such as pump or fan, or clear it and pick a load class."
    return f"“{text[:60]}” names no machine that we know. {advice}"


def describe(description: Description, inferred: Inferred) -> tuple[str, str]:
    """How a description was read: for the report, which lists assumptions apart, and for beside the field."""
    reading = description.reading
    unused = [f"Not used: {', '.join(inferred.unused_words)}"] if inferred.unused_words else []
    asked = [f"Needs a figure: {', '.join(each.words for each in inferred.asked)}"] if inferred.asked else []
    rest = [
        *(f"{each.label}: {each.value}" for each in format_assumptions(inferred.assumed, Units.SI)),
        *asked,
        *unused,
    ]
    if reading is None:
        return ". ".join(["No machine", *unused]), " ".join(f"{each}." for each in rest)
    machine = f"Read as {reading.machine.name}: {machine_summary(reading.machine)}"
    if reading.basis:
        machine += f"; {reading.basis} that fits"
    echo = " ".join(f"{each}." for each in (machine, *rest))
    return ". ".join([reading.machine.name, *unused]), echo + OFFERING * bool(reading.others)
