"""The fields for figures that the maker has given for one size."""

from collections.abc import Iterator
from contextlib import contextmanager

from ...engineering.catalogue.declaring import Figure
from ...engineering.catalogue.sizes import SIZE_FIGURES
from ...engineering.selection.makers_figures import CLAMP_TORQUE
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Link, Setting
from ...forms import CouplingField, Quantity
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


class ChosenCoupling(CouplingField):
    """Set by the result, not typed."""

    control = "hidden"


def _field(figure: Figure) -> Quantity:
    return Quantity(_LABELS.get(figure.attribute, figure.label), figure.kind, zero=figure.zero, help=figure.typed)


class MakersFiguresForm(HubsForm):
    vars().update({name: _field(figure) for name, figure in _FIGURES.items()})
    clamp_torque = Quantity("Clamp's torque", Kind.TORQUE, help="At which it slips on the thinner shaft")
    figures_for = ChosenCoupling("Size that the maker's figures are for")

    def prepare(self) -> None:
        super().prepare()
        if "figures_for" in self.typed and self.typed.keys().isdisjoint(FIGURE_FIELDS):
            del self.typed["figures_for"]

    def typed_figures(self) -> dict[str, float]:
        """By attribute."""
        given = (name for name in FIGURE_FIELDS if self.cleaned_data[name] is not None)
        return {_FIGURES[name].attribute if name in _FIGURES else name: self.cleaned_data[name] for name in given}

    def clearing_link(self) -> Link:
        typed = filter(self.typed.__contains__, (*FIGURE_FIELDS, "figures_for"))
        return Link("Clear the maker's figures", settings=tuple(Setting(name, "") for name in typed))


@contextmanager
def blaming_fields() -> Iterator[None]:
    """Moves an error about a size's attribute to its field."""
    try:
        yield
    except InputError as error:
        raise InputError(_FIELD_NAMES.get(error.field, error.field), error.message) from None
