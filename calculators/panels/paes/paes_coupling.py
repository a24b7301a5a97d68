"""`paes-coupling`: the smallest adequate row of each of the standard's eight types."""

from ...engineering.paes.worksheet import COUPLINGS, select_coupling
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Worksheet
from ...forms import Choice, Option, Panel, Quantity
from ..calculation import Calculator, Group
from .fields import DRIVE_PANEL, SERVICE_PANEL, PaesDriveForm


class PaesCouplingForm(PaesDriveForm):
    panels = (
        DRIVE_PANEL,
        SERVICE_PANEL,
        Panel("Misalignment", ("radial", "angular"), intro="Any misalignment rules out the rigid types."),
    )

    type = Choice("Type", [Option(part.slug, part.name) for part in COUPLINGS], blank="Compare all eight")
    radial = Quantity("Radial", Kind.LENGTH, zero=True, help="Parallel offset. Only Table 6 has a limit for it")
    angular = Quantity("Angular", Kind.ANGLE, zero=True, help="No table has a limit for it")

    def calculate(self) -> Worksheet:
        return select_coupling(self.drive(), self.tables)


CALCULATOR = Calculator(
    "paes-coupling",
    "PAES 318 coupling",
    "Service factor, Eq. 1 and the smallest adequate size of eight types, side by side.",
    Group.FARM_MACHINES,
    PaesCouplingForm,
    {"power": "7.5", "speed": "1750", "shaft_diameter": "32", "application": "Hammer mill"},
)
