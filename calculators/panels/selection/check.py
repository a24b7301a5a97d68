"""`check`: verify one coupling, from the catalogue or from typed ratings."""

from ...engineering.catalogue.declaring import Figure
from ...engineering.catalogue.sizes import SIZE_FIGURES, with_typed
from ...engineering.selection.one_coupling import check_catalogue_size, check_typed_ratings
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.result import Worksheet
from ...forms import CouplingField, Panel, Quantity
from ..calculation import Calculator, Group
from ..demand import (
    GAP_PANEL,
    INERTIA_PANEL,
    MISALIGNMENT_PANEL,
    PEAK_PANEL,
    SHAFT_FIELDS,
    SPECIFICATION_PANEL,
    DemandForm,
)
from ..drive import DUTY_PANEL, POWER_PANEL
from ..shared_fields import construction_field

# Fields are named after their attributes, except where the drive has a field of that name.
_FIELD_NAMES = {"peak_torque": "peak_rating", "gap": "hub_gap", "vibratory_torque": "vibratory_rating"}
_LABELS = {"peak_torque": "Peak rating", "vibratory_torque": "Vibratory rating"}
_LEADING = ("rated_torque", "peak_torque", "max_bore", "min_bore", "max_speed", "stiffness")
_LIMITS = ("max_angular", "max_radial", "max_axial")
_RATINGS = {
    _FIELD_NAMES.get(attribute, attribute): SIZE_FIGURES[attribute]
    for attribute in (*_LEADING, *_LIMITS, *SIZE_FIGURES)
    if SIZE_FIGURES[attribute].typed
}


def _rating_field(figure: Figure) -> Quantity:
    return Quantity(_LABELS.get(figure.attribute, figure.label), figure.kind, zero=figure.zero, help=figure.typed)


class CheckForm(DemandForm):
    panels = (
        Panel(
            "Coupling",
            ("coupling", "rated_torque", "peak_rating"),
            open=True,
            folds=(Panel("Further ratings", (*list(_RATINGS)[2:], "construction")),),
        ),
        POWER_PANEL,
        DUTY_PANEL,
        Panel("Shafts and start", SHAFT_FIELDS, open=True, folds=(GAP_PANEL,)),
        SPECIFICATION_PANEL,
        PEAK_PANEL,
        MISALIGNMENT_PANEL,
        INERTIA_PANEL,
    )

    coupling = CouplingField(
        "Catalogue size", blank="Search by name, or type the ratings below", help="Typed ratings can fill a size's gaps"
    )
    vars().update({name: _rating_field(figure) for name, figure in _RATINGS.items()})
    construction = construction_field()

    def calculate(self) -> Worksheet:
        data = self.cleaned_data
        typed = {figure.attribute: data[name] for name, figure in _RATINGS.items() if data[name] is not None}
        series, size = self.tables.couplings[data["coupling"]] if data["coupling"] else (None, None)
        try:
            filled = with_typed(size, typed)
        except InputError as error:
            raise InputError(_FIELD_NAMES.get(error.field, error.field), error.message) from None
        if series and size:
            return check_catalogue_size(self.demand(), series, size, self.tables, typed)
        return check_typed_ratings(self.demand(), filled, self.tables, metallic=data["construction"] == "metallic")


CALCULATOR = Calculator(
    "check",
    "Check a coupling",
    "Verify one coupling against a drive, from the catalogue or from typed ratings.",
    Group.SELECTION,
    CheckForm,
    {
        "coupling": "sati-sg-m/42-55/polyurethane-92-shore-a",
        "power": "15",
        "speed": "1450",
        "service_factor": "1.5",
        "driver_shaft": "42",
        "driven_shaft": "38",
    },
)
