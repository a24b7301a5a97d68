"""`sizing`: describe a drive once, and see every maker's fitting coupling."""

import dataclasses
from functools import cached_property
from typing import ClassVar

from ...engineering.catalogue.series import Family
from ...engineering.catalogue.tables import Tables, derived
from ...engineering.selection.explain.annexes import work_annexes
from ...engineering.selection.ranking import Ranking, rank
from ...engineering.selection.replacing import Replacing
from ...engineering.selection.request import Extent, SizingRequest
from ...engineering.selection.sizing import size_drive
from ...engineering.selection.suitability_rules import Preferences
from ...engineering.worksheet.result import Worksheet
from ...forms import Choices, CouplingField, Flag, Option, Panel, options
from ..calculation import Calculator, Group
from ..demand import (
    GAP_PANEL,
    INERTIA_PANEL,
    MISALIGNMENT_PANEL,
    PEAK_PANEL,
    SHAFT_FIELDS,
    SPECIFICATION_PANEL,
    assume_field,
)
from ..drive import DUTY_PANEL, POWER_PANEL
from .hubs import HUBS_PANEL
from .makers_figures import FIGURE_FIELDS, ChosenCoupling, MakersFiguresForm

DRIVE_PANELS = (
    POWER_PANEL,
    DUTY_PANEL,
    Panel("Shafts and start", SHAFT_FIELDS, open=True, folds=(GAP_PANEL, HUBS_PANEL)),
    SPECIFICATION_PANEL,
    PEAK_PANEL,
    MISALIGNMENT_PANEL,
    INERTIA_PANEL,
)
PREFERENCES = ("maker", "family", "no_lubrication", "no_backlash", "insulating", "single_flex")


@derived
def _maker_options(tables: Tables) -> tuple[Option, ...]:
    return options({maker: maker for maker in tables.makers})


class SizingForm(MakersFiguresForm):
    panels: ClassVar[tuple[Panel, ...]] = (
        *DRIVE_PANELS,
        Panel(
            "The maker's answers", FIGURE_FIELDS, intro="For what the catalogue lacks. They stay with the size shown."
        ),
        Panel("Replace a coupling", ("replace",)),
        Panel("Makers, families and preferences", PREFERENCES),
    )

    coupling: CouplingField = ChosenCoupling("Chosen coupling")
    replace = CouplingField("Size to replace", help="Lists sizes that rate at least as high")
    maker = Choices("Makers", help="None ticked searches all")
    family = Choices("Families", options({family: family.label for family in Family}), help="None ticked searches all")
    no_lubrication = Flag("Prefer no lubrication")
    no_backlash = Flag("Prefer no backlash")
    insulating = Flag("Prefer electrical isolation")
    single_flex = Flag("One flexing plane", help="Only where the other shaft has no bearing beside the coupling")
    assume = assume_field("typical")

    extent = Extent.ALL  # set it before calculating

    def prepare(self) -> None:
        super().prepare()
        self.choice("maker").options = _maker_options(self.tables)

    def calculate(self) -> Worksheet:
        worksheet = size_drive(self.request, self.tables, self.ranking, misses=self.shows_tables)
        if (figures := self.request.figures) and figures.size.key != worksheet.chosen:
            return dataclasses.replace(worksheet, links=(self.clearing_link(), *worksheet.links))
        return worksheet

    def fold_long_lists(self) -> None:
        if not (self.text("coupling") or self.text("replace")):  # these are shown beside their own series' other sizes
            self.extent = Extent.SHORTLIST

    @cached_property
    def ranking(self) -> Ranking:
        return rank(self.request, self.tables, self.extent)

    @cached_property
    def request(self) -> SizingRequest:
        """Built once, as building it adds remarks."""
        return self.sizing_request()

    def sizing_request(self) -> SizingRequest:
        data, demand = self.cleaned_data, self.demand()
        connections = self.connections(demand)
        replacing = Replacing(data["replace"], demand, self.tables, connections) if data["replace"] else None
        demand = replacing.demand if replacing else demand
        families, makers = frozenset(data["family"]), frozenset(data["maker"])
        preferences = self.build(Preferences)
        request = SizingRequest(demand, families, data["coupling"] or "", preferences, connections, makers, replacing)
        return self.with_figures(request)

    def annexes(self, worksheet: Worksheet) -> tuple[Worksheet, ...]:
        annexes = work_annexes(self.request.demand, worksheet, self.tables)
        self.not_assessed += annexes.not_assessed
        return annexes.worksheets


CALCULATOR = Calculator(
    "sizing",
    "Size a coupling",
    "Describe the drive once, and see the smallest fitting size of every series.",
    Group.SELECTION,
    SizingForm,
    {"power": "15", "speed": "1450", "application": "Water pump"},
)
