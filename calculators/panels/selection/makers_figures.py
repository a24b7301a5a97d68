"""The fields for figures that the maker has given for one size."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from urllib.parse import parse_qsl, urlencode

from ...engineering.catalogue.declaring import Figure
from ...engineering.catalogue.finding import size_name
from ...engineering.catalogue.sizes import SIZE_FIGURES
from ...engineering.selection.makers_figures import CLAMP_TORQUE, MakersFigures
from ...engineering.selection.ranking import rank
from ...engineering.selection.request import Extent, SizingRequest
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Link, Setting
from ...forms import CouplingField, Quantity, Text
from .hubs import HubsForm

# Fields are named after their attributes, except where the drive has a field of that name.
_FIELD_NAMES = {"peak_torque": "peak_rating", "gap": "hub_gap", "vibratory_torque": "vibratory_rating"}
_LABELS = {"peak_torque": "Peak rating", "vibratory_torque": "Vibratory rating"}
_LEADING = ("rated_torque", "peak_torque", "max_bore", "min_bore", "max_speed", "stiffness")
_LIMITS = ("max_angular", "max_radial", "max_axial")
_FIGURES = {
    _FIELD_NAMES.get(attribute, attribute): SIZE_FIGURES[attribute]
    for attribute in (*_LEADING, *_LIMITS, *SIZE_FIGURES)
    if SIZE_FIGURES[attribute].typed
}
FIGURE_FIELDS = (*_FIGURES, CLAMP_TORQUE)
TIE_FIELDS = ("figures_for", "figures_were")
_ROUNDING = 1e-3  # of a figure that has been converted to other units


class ChosenCoupling(CouplingField):
    """Set by the result, not typed."""

    control = "hidden"


class FiguresWere(Text):
    """A query string by attribute, in SI. It tells a figure that is retyped for another size from one left over."""

    control = "hidden"


def _field(figure: Figure) -> Quantity:
    return Quantity(_LABELS.get(figure.attribute, figure.label), figure.kind, zero=figure.zero, help=figure.typed)


class MakersFiguresForm(HubsForm):
    vars().update({name: _field(figure) for name, figure in _FIGURES.items()})
    clamp_torque = Quantity("Clamp's torque", Kind.TORQUE, help="At which it slips on the thinner shaft")
    figures_for = ChosenCoupling("Size that the maker's figures are for")
    figures_were = FiguresWere("Maker's figures when they were tied to that size", longest=1000)

    def prepare(self) -> None:
        super().prepare()
        if self.typed.keys().isdisjoint(FIGURE_FIELDS):
            for name in TIE_FIELDS:
                self.typed.pop(name, None)

    def typed_figures(self) -> dict[str, float]:
        """By attribute."""
        given = (name for name in FIGURE_FIELDS if self.cleaned_data[name] is not None)
        return {_FIGURES[name].attribute if name in _FIGURES else name: self.cleaned_data[name] for name in given}

    def with_figures(self, request: SizingRequest) -> SizingRequest:
        """A figure is for the size on show when it is typed. From then on every link ties it to that size."""
        if not (typed := self.typed_figures()):
            return request
        with blaming_fields():
            key = self._size_meant(request, typed)
            request = self._filled(request, key, typed)
        were = urlencode({name: f"{value:.6g}" for name, value in typed.items()})
        self.typed |= {"figures_for": [key], "figures_were": [were]}
        return request

    def _size_meant(self, request: SizingRequest, typed: dict[str, float]) -> str:
        tied = self.cleaned_data["figures_for"]
        try:
            were = {name: float(text) for name, text in parse_qsl(self.text("figures_were")) if name in typed}
        except ValueError:
            raise InputError("figures_were", "This part of the address is damaged.") from None
        kept = {name: typed[name] for name in were if math.isclose(were[name], typed[name], rel_tol=_ROUNDING)}
        if tied and (kept == typed or not self.text("figures_were")):
            return str(tied)
        if not (shown := request.chosen):
            before = self._filled(request, tied, were) if tied else request
            if not (sizes := rank(before, self.tables, Extent.FIRST_CHOICE).sizes):
                raise InputError(next(iter(typed)), "No size fits, so this is for none. Clear it.")
            shown = sizes[0].graded.size.key
        if tied and tied != shown and kept:
            name = size_name(*self.tables.couplings[tied])
            raise InputError(next(iter(kept)), f"This was typed for {name}. Clear it to go on with this size.")
        return shown

    def _filled(self, request: SizingRequest, key: str, figures: dict[str, float]) -> SizingRequest:
        return replace(request, figures=MakersFigures.fill(*self.tables.couplings[key], figures, request.demand))

    def clearing_link(self) -> Link:
        typed = filter(self.typed.__contains__, (*FIGURE_FIELDS, *TIE_FIELDS))
        return Link("Clear the maker's figures", settings=tuple(Setting(name, "") for name in typed))


@contextmanager
def blaming_fields() -> Iterator[None]:
    """Moves an error about a size's attribute to its field."""
    try:
        yield
    except InputError as error:
        raise InputError(_FIELD_NAMES.get(error.field, error.field), error.message) from None
