"""`universal-joint`: the uneven speed of one or two joints, and its loads."""

import math

from ...engineering.dynamics.universal_joint.worksheet import Joints, universal_joint
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Setting, Worksheet, settings
from ...forms import Panel, Quantity
from ..calculation import Calculator, Group
from .of_drive import DriveSheet


class UniversalJointForm(DriveSheet):
    panels = (
        Panel("Joint", ("speed", "angle", "allowed_fluctuation"), open=True),
        Panel(
            "Second joint",
            ("second_angle", "phase"),
            open=True,
            intro="Phasing is correct when each yoke of the intermediate shaft lies in its own joint's plane of bend "
            "at the same moment. With all three shafts in one plane, those yokes are in line.",
        ),
        Panel(
            "Loads",
            ("torque", "power", "driven_inertia", "intermediate_inertia"),
            intro="For the secondary couple and the inertia torque.",
        ),
    )

    speed = Quantity("Input speed", Kind.SPEED, help="Taken as steady: 540, 1450")
    angle = Quantity("Joint angle", Kind.ANGLE, zero=True, help="Between the shafts; best up to 15°")
    allowed_fluctuation = Quantity(
        "Allowed fluctuation", Kind.PERCENT, help="Peak to peak, so ±1 % is 2. Gives the largest angle"
    )
    second_angle = Quantity("Second angle", Kind.ANGLE, zero=True, help="Blank for a single joint")
    phase = Quantity("Phase", Kind.ANGLE, low=-2 * math.pi, high=2 * math.pi, help="Blank or 0° is correct; 90° worst")
    torque = Quantity("Torque", Kind.TORQUE, help="Steady, at the input")
    power = Quantity("Power", Kind.POWER, help="In place of the torque")
    driven_inertia = Quantity("Driven inertia", Kind.INERTIA, help="All that turns with the output")
    intermediate_inertia = Quantity("Intermediate inertia", Kind.INERTIA, help="The shaft between two joints")

    def work(self) -> Worksheet:
        return universal_joint(self.build(Joints))

    def described(self) -> tuple[Setting, ...]:
        data = self.cleaned_data
        angle = max(data["angle"] or 0.0, data["second_angle"] or 0.0) or None
        stated = settings(angular=(angle, Kind.ANGLE), driven_inertia=(data["driven_inertia"], Kind.INERTIA))
        return stated + self.driver_behind(data["power"], data["torque"], data["speed"])


CALCULATOR = Calculator(
    "universal-joint",
    "Universal joint",
    "Speed fluctuation, inertia torque and secondary couple of one or two joints, at any phase.",
    Group.DYNAMICS,
    UniversalJointForm,
    {
        "speed": "1000",
        "angle": "12",
        "second_angle": "11.5",
        "phase": "0",
        "allowed_fluctuation": "3",
        "torque": "400",
        "driven_inertia": "0.25",
    },
)
