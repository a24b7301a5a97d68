"""`paes-clutch`: a centrifugal, cone or jaw clutch from the standard's tables."""

from ...engineering.paes.worksheet import CLUTCHES, select_clutch
from ...engineering.worksheet.result import Worksheet
from ...forms import Choice, Option
from ..calculation import Calculator, Group
from .fields import DRIVE_PANEL, SERVICE_PANEL, PaesDriveForm


class PaesClutchForm(PaesDriveForm):
    panels = (DRIVE_PANEL, SERVICE_PANEL)

    type = Choice("Type", [Option(part.slug, part.name) for part in CLUTCHES], blank="Compare all")

    def calculate(self) -> Worksheet:
        return select_clutch(self.drive(), self.tables)


CALCULATOR = Calculator(
    "paes-clutch",
    "PAES 318 clutch",
    "Centrifugal, cone and jaw clutches from the standard's tables, and which kind suits.",
    Group.FARM_MACHINES,
    PaesClutchForm,
    {
        "power": "4.5",
        "speed": "1750",
        "shaft_diameter": "25",
        "prime_mover": "single-cylinder",
        "application": "Grinder",
    },
)
