"""`torque`: design torque alone."""

from ...engineering.drive.drive_factor import design_torque
from ...engineering.drive.duty import Duty
from ...engineering.drive.transmission import TorqueDrive, speed_needed
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Note, Worksheet
from ...forms import Quantity
from ..calculation import Calculator, Group
from ..drive import DUTY_PANEL, POWER_PANEL, DriveForm, service_factor_field


class TorqueForm(DriveForm):
    panels = (POWER_PANEL, DUTY_PANEL)

    speed = Quantity("Speed", Kind.SPEED, help="Of the driver: 1450, 1750")
    service_factor = service_factor_field("Blank looks it up in PAES 318")

    def calculate(self) -> Worksheet:
        data = self.cleaned_data
        self.remarks += [Note(f"{each.detail} {each.advice}", warning=True) for each in self.inferred.open_points]
        if data["speed"] is not None:
            return design_torque(self.drive(), self.tables)
        if data["torque"] is None or data["power"] is not None:
            raise speed_needed()
        drive = self.build(TorqueDrive, duty=self.build(Duty), absorbed=data["power_basis"] == "absorbed")
        return design_torque(drive, self.tables)


CALCULATOR = Calculator(
    "torque",
    "Design torque",
    "Nominal and design torque from power, speed and duty.",
    Group.SELECTION,
    TorqueForm,
    {"power": "15", "speed": "1450", "service_factor": "1.5"},
)
