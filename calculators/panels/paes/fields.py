"""The fields that the two PAES 318 calculators share."""

from ...engineering.paes.need import MACHINES, PaesDrive
from ...engineering.worksheet.kinds import Kind
from ...forms import Choice, Option, Panel, Quantity
from ..described import DescribedForm

DRIVE_PANEL = Panel(
    "Type and drive",
    ("type", "power", "speed", "shaft_diameter"),
    open=True,
    folds=(Panel("Second shaft, torque", ("second_shaft", "torque")),),
)
SERVICE_PANEL = Panel(
    "Service factor, Table 13",
    ("application", "prime_mover", "load"),
    open=True,
    folds=(Panel("Pick from Table 13, or type the factor", ("machine", "service_factor")),),
)


class PaesDriveForm(DescribedForm):
    power = Quantity("Power", Kind.POWER, help="Transmitted: 7.5 kW, 10 hp")
    speed = Quantity("Speed", Kind.SPEED, help="Of this shaft: 540, 1750")
    shaft_diameter = Quantity("Shaft diameter", Kind.LENGTH, help="30 mm, 1 3/8 in")
    second_shaft = Quantity("Second shaft", Kind.LENGTH, help="Where the two differ")
    torque = Quantity("Torque", Kind.TORQUE, help="Running, in place of power")

    machine = Choice(
        "Machine in Table 13",
        [Option(slug, name, f"{load.capitalize()} load") for slug, (name, load) in MACHINES.items()],
        blank="From your words",
        help="Sets the load class",
    )
    service_factor = Quantity("Service factor", low=0.8, high=1e3, help="Replaces Table 13, which runs from 1 to 3")

    def drive(self) -> PaesDrive:
        return self.build(PaesDrive, words=self.text("application"), open_points=tuple(self.inferred.open_points))
