"""The description of a drive, and its prime mover: the fields that every calculator with a driven machine shares."""

from dataclasses import replace
from typing import Any

from ..engineering.catalogue.maker_rules import Load, PrimeMover
from ..engineering.drive.description import Description
from ..engineering.drive.inferring import Inferred
from ..engineering.drive.phrases import find_phrases
from ..engineering.worksheet.errors import InputError
from ..engineering.worksheet.result import Note
from ..forms import CalculatorForm, Choice, options
from ..forms.catalogue_fields import MachineField, describe, no_machine

LOADS = options({Load.UNIFORM: "Uniform", Load.MODERATE: "Moderate shock", Load.HEAVY: "Heavy shock"})
PRIME_MOVERS = options({each: each.label for each in PrimeMover})


class DescribedForm(CalculatorForm):
    """Cleaning fills blank fields from the description's words."""

    application = MachineField(
        "Driven machine", default=None, longest=600, help="In your own words: diesel fire pump, conveyor on a VFD…"
    )
    prime_mover = Choice("Prime mover", PRIME_MOVERS, blank="From your words, or a motor")
    load = Choice("Load class", LOADS, blank="By machine", help="With neither, moderate is assumed")

    inferred: Inferred

    def clean(self) -> dict[str, Any] | None:
        data, field = self.cleaned_data, self.fields["application"]
        assert isinstance(field, MachineField)
        description = field.description or Description()
        figures = " ".join(map(self.text, ("power", "speed", "torque"))).replace(".", "")
        if "pto" in figures.casefold():  # "25 PTO hp" is a tractor's rating
            description = replace(description, phrases=(*description.phrases, *find_phrases("pto")))
        stated = {name: data[name] for name in self.typed if data.get(name) is not None}
        self.inferred = inferred = Inferred(description, stated, self.fields)
        data |= inferred.values
        data["prime_mover"] = data.get("prime_mover") or PrimeMover.MOTOR
        if field.result and not (description.reading or (description.phrases and "load" in stated)):
            self.refuse(InputError("application", no_machine(self.text("application"))))
        elif field.result:
            reading, echo = describe(description, inferred)
            field.result = replace(field.result, reading=reading, echo=echo)
        self.assumed += inferred.assumed
        self.unused_words = inferred.unused_words
        if ignored := inferred.ignored:
            self.remarks.append(Note(f"This result takes no account of “{'”, “'.join(ignored)}”.", warning=True))
        return super().clean()
