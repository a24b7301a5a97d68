"""`check`: a sizing with the coupling chosen, or with its ratings typed."""

from dataclasses import replace

from ...engineering.catalogue.sizes import with_typed
from ...engineering.selection.makers_figures import CLAMP_TORQUE
from ...engineering.selection.one_coupling import check_typed_ratings
from ...engineering.selection.request import Extent
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.result import Link, Worksheet, settings
from ...forms import CouplingField, Panel
from ..calculation import Calculator, Group
from ..demand import assume_field
from ..shared_fields import construction_field
from .makers_figures import FIGURE_FIELDS, blaming_fields
from .sizing import DRIVE_PANELS, PREFERENCES, SizingForm


class CheckForm(SizingForm):
    panels = (
        Panel(
            "Coupling",
            ("coupling", *FIGURE_FIELDS[:2]),
            open=True,
            folds=(Panel("Further ratings", (*FIGURE_FIELDS[2:], "construction")),),
        ),
        *DRIVE_PANELS,
        Panel("For the search of other couplings", ("replace", *PREFERENCES)),
    )

    coupling = CouplingField(
        "Catalogue size", blank="Search by name, or type the ratings below", help="Typed ratings can fill a size's gaps"
    )
    construction = construction_field()
    assume = assume_field("nothing")

    extent = Extent.CHOSEN

    def fold_long_lists(self) -> None:
        """It has none."""

    def calculate(self) -> Worksheet:
        worksheet = super().calculate() if self.cleaned_data["coupling"] else self._check_typed_ratings()
        # A search needs typical shafts, unless the sizing that opened this check did without.
        search = settings(coupling="", assume=None if self.text("origin") else "")
        if not self.cleaned_data["coupling"]:
            search += self.clearing_link().settings
        link = Link("Find other couplings for this drive", "sizing", search, carry=True)
        return replace(worksheet, links=(link, *worksheet.links))

    def annexes(self, worksheet: Worksheet) -> tuple[Worksheet, ...]:
        return super().annexes(worksheet) if worksheet.chosen else ()

    def _check_typed_ratings(self) -> Worksheet:
        figures, demand = self.typed_figures(), self.demand()
        if of_size := sorted(figures.keys() & {CLAMP_TORQUE, "bush_torque", "bush_length"}):
            raise InputError(of_size[0], "This is for a catalogue size. Pick one, or clear this.")
        with blaming_fields():
            size = with_typed(None, figures)
        metallic = self.cleaned_data["construction"] == "metallic"
        return check_typed_ratings(demand, size, self.tables, metallic=metallic, connections=self.connections(demand))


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
        "application": "Water pump",
    },
)
