"""Addresses of calculators with their fields filled in."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from urllib.parse import parse_qs, urlencode

from django.urls import reverse

from ..engineering.worksheet.result import Link, Setting
from ..forms import CalculatorForm
from ..forms.base import Typed
from ..panels.calculation import Calculation, Calculator, as_query, typed_settings
from ..panels.demand import DemandForm
from ..panels.registry import CALCULATORS
from ..panels.selection.sizing import SizingForm
from ..panels.selection.write_back import written_back

LONGEST_ADDRESS = 7000  # proxies commonly refuse 8 kB
SIZING_SLUG = "sizing"  # a calculator opened from a sizing keeps that sizing's query in `origin`
_ONCE_SIZINGS_ALONE = SizingForm.base_fields.keys() - DemandForm.base_fields.keys() - {"coupling"}


def calculator_url(slug: str, typed: Mapping[str, Sequence[str]]) -> str:
    return reverse("calculator", args=[slug]) + f"?{urlencode(typed, doseq=True)}"


class Links:
    """Turns a worksheet's links into addresses."""

    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation

    @cached_property
    def own(self) -> str:
        """The URL of this calculation."""
        return calculator_url(self.calculation.calculator.slug, self._without_defaults)

    @cached_property
    def assuming_nothing(self) -> str:
        """Its URL with `assume=nothing`. Empty if it already assumes nothing."""
        form = self.calculation.form
        assumes = "assume" in form.fields and form.sent_as("assume") == "typical"
        return self(Link("", settings=(Setting("assume", "nothing"),))) if assumes else ""

    @cached_property
    def _without_defaults(self) -> Typed:
        form = self.calculation.form
        return {name: texts for name, texts in form.typed.items() if not form.is_default_choice(name)}

    def __call__(self, link: Link) -> str:
        typed, source = self._without_defaults, self.calculation.calculator
        settings = typed_settings(link.settings, self.calculation.units)
        if not link.calculator and not settings.keys() & typed.keys():
            return f"{self.own}&{urlencode(settings, doseq=True)}"  # fast path, for the many rows of a candidate list
        target = CALCULATORS.get(link.calculator, source)
        kept = (target.form if link.carry or not link.calculator else CalculatorForm).base_fields
        fields = {name: texts for name, texts in typed.items() if name in kept}
        if not issubclass(target.form, SizingForm):
            if target is not source:
                fields["origin"] = [urlencode(self._drive, doseq=True)]
        elif isinstance(self.calculation.form, SizingForm):
            if target is not source:
                fields = self._shared_with(target)
        else:
            drive = self._drive or typed_settings(link.defaults, self.calculation.units)
            if link.carry:
                drive = {name: texts for name, texts in drive.items() if name not in self.calculation.form.fields}
            fields = drive | fields | {"origin": []}
        return calculator_url(target.slug, {name: texts for name, texts in (fields | settings).items() if any(texts)})

    @cached_property
    def _drive(self) -> Typed:
        """The one description of the drive, as a sizing's inputs. Empty on a sheet that no sizing opened."""
        form = self.calculation.form
        origin = as_query(parse_qs(form.text("origin")))
        inputs = SizingForm(origin, form.tables).in_units(self.calculation.units) if origin else {}
        if isinstance(form, SizingForm):
            # A check's address once left the connection and the search in its origin.
            inputs = {name: texts for name, texts in inputs.items() if name in _ONCE_SIZINGS_ALONE}
            inputs |= self._without_defaults | {"assume": [form.sent_as("assume")], "origin": [], "construction": []}
        elif inputs:
            inputs = written_back(self.calculation, inputs)
        is_usual = inputs.get("assume") == ["typical"]
        return {name: texts for name, texts in inputs.items() if any(texts) and not (is_usual and name == "assume")}

    def _shared_with(self, target: Calculator) -> Typed:
        """A check takes the whole drive, so its origin need only say that there is a sizing to go back to."""
        if target.slug == SIZING_SLUG:
            return self._drive
        assume = self._drive.get("assume", ["typical"])
        return self._drive | {"assume": assume, "origin": [f"assume={assume[0]}"]}
