"""`cone-clutch`: capacity, forces, lining and slip of a cone clutch."""

import math

from ...engineering.clutches.cone import Cone, cone_clutch
from ...engineering.clutches.duty import ClutchDuty
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Worksheet
from ...forms import Panel, Quantity
from ..calculation import Calculator, Group
from .fields import DUTY_PANEL, SLIP_PANEL, ClutchForm


class ConeClutchForm(ClutchForm):
    panels = (
        DUTY_PANEL,
        Panel(
            "Cone",
            ("mean_diameter", "half_angle", "friction", "axial_force"),
            open=True,
            intro="With a duty, leave the axial force or the mean diameter blank to have it found.",
        ),
        Panel(
            "Lining",
            ("face_width", "allowable_pressure"),
            folds=(Panel("Other ways to give the face", ("outer_diameter", "inner_diameter", "width_ratio")),),
        ),
        SLIP_PANEL,
    )

    mean_diameter = Quantity("Mean diameter", Kind.LENGTH, help="At the middle of the face")
    half_angle = Quantity(
        "Half angle", Kind.ANGLE, low=math.radians(1), high=math.pi / 2, help="Face to axis: half the included angle"
    )
    axial_force = Quantity("Axial force", Kind.FORCE, help="Of the spring or lever")
    face_width = Quantity("Face width", Kind.LENGTH, help="Along the slope. Blank finds it")
    outer_diameter = Quantity("Large end", Kind.LENGTH, help="Diameter, in place of the mean")
    inner_diameter = Quantity("Small end", Kind.LENGTH, help="Diameter, in place of the mean")
    width_ratio = Quantity("Width ratio", low=0.01, high=5, help="Face width over mean diameter")

    def calculate(self) -> Worksheet:
        return cone_clutch(self.build(Cone, duty=self.build(ClutchDuty)))


CALCULATOR = Calculator(
    "cone-clutch",
    "Cone clutch",
    "Torque, axial and engaging force, face width, lining pressure, slip time and heat.",
    Group.FARM_MACHINES,
    ConeClutchForm,
    {
        "power": "7.5",
        "speed": "1450",
        "service_factor": "1.5",
        "mean_diameter": "240",
        "half_angle": "12.5",
        "friction": "0.2",
        "axial_force": "1400",
        "face_width": "45",
        "allowable_pressure": "0.25",
        "driven_inertia": "0.8",
    },
)
