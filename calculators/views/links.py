"""Addresses of calculators with their fields filled in."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from urllib.parse import parse_qs, urlencode

from django.urls import reverse

from ..engineering.worksheet.result import Link, Setting
from ..forms import CalculatorForm
from ..forms.base import Typed
from ..panels.calculation import Calculation, as_query, typed_settings
from ..panels.registry import CALCULATORS

LONGEST_ADDRESS = 7000  # proxies commonly refuse 8 kB
SIZING_SLUG = "sizing"  # a calculator opened from a sizing keeps that sizing's query in `origin`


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
        if source.slug == SIZING_SLUG != target.slug:
            fields["origin"] = [self.own.partition("?")[2]]
        elif target.slug == SIZING_SLUG != source.slug:
            fields = self._sizing_inputs(link) | fields | {"origin": []}
        return calculator_url(target.slug, {name: texts for name, texts in (fields | settings).items() if any(texts)})

    def _sizing_inputs(self, link: Link) -> Typed:
        """The originating sizing in this page's units, less whatever the link carries over in its place."""
        form, units = self.calculation.form, self.calculation.units
        if not (origin := form.text("origin")):
            return typed_settings(link.defaults, units)
        inputs = CALCULATORS[SIZING_SLUG].form(as_query(parse_qs(origin)), form.tables).in_units(units)
        return {name: texts for name, texts in inputs.items() if not (link.carry and name in form.fields)}
