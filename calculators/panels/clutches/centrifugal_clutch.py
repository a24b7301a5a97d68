"""`centrifugal-clutch`: capacity, shoes, springs, lining and slip of a centrifugal clutch."""

import math

from ...engineering.clutches.centrifugal import Centrifugal, centrifugal_clutch
from ...engineering.clutches.duty import ClutchDuty
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Worksheet
from ...forms import Count, Panel, Quantity
from ..calculation import Calculator, Group
from .fields import DUTY_PANEL, SLIP_PANEL, ClutchForm


class CentrifugalClutchForm(ClutchForm):
    panels = (
        DUTY_PANEL,
        Panel(
            "Shoes and drum",
            ("shoes", "shoe_mass", "shoe_radius", "drum_diameter", "friction", "engagement_speed", "spring_force"),
            open=True,
            intro="With a duty, leave the shoe mass blank to have it found; or the engagement speed and spring force.",
            folds=(
                Panel("From spring rate and clearance", ("spring_rate", "clearance", "spring_preload", "rest_radius")),
            ),
        ),
        Panel("Lining", ("shoe_width", "shoe_arc", "allowable_pressure", "lining_area")),
        SLIP_PANEL,
    )

    shoes = Count("Shoes", high=24, help="How many, all alike")
    shoe_mass = Quantity("Shoe mass", Kind.MASS, help="Of one shoe, with its lining")
    shoe_radius = Quantity("Shoe radius", Kind.LENGTH, help="Axis to centre of mass, engaged")
    drum_diameter = Quantity("Drum diameter", Kind.LENGTH, help="Inside, where the shoes rub")
    engagement_speed = Quantity("Engagement speed", Kind.SPEED, zero=True, help="Where the shoes touch; above idle")
    spring_force = Quantity("Spring force", Kind.FORCE, zero=True, help="Or this: radial, on one engaged shoe")
    spring_rate = Quantity("Spring rate", Kind.LINEAR_STIFFNESS, help="Radial, of all springs on one shoe")
    clearance = Quantity("Clearance", Kind.LENGTH, help="Radial, lining to drum, at rest")
    spring_preload = Quantity("Spring preload", Kind.FORCE, zero=True, help="At rest. An engagement speed finds it")
    rest_radius = Quantity("Shoe radius at rest", Kind.LENGTH, help="In place of the engaged radius")
    shoe_width = Quantity("Shoe width", Kind.LENGTH, help="Along the shaft. Blank finds it")
    shoe_arc = Quantity("Shoe arc", Kind.ANGLE, low=math.radians(1), high=math.pi, help="That one lining spans")
    lining_area = Quantity("Lining area", Kind.AREA, help="In place of the width: chord × width")

    def calculate(self) -> Worksheet:
        return centrifugal_clutch(self.build(Centrifugal, duty=self.build(ClutchDuty)))


CALCULATOR = Calculator(
    "centrifugal-clutch",
    "Centrifugal clutch",
    "Torque against speed, shoe mass and springs for a duty, lining pressure, slip time and heat.",
    Group.FARM_MACHINES,
    CentrifugalClutchForm,
    {
        "power": "5",
        "speed": "3000",
        "service_factor": "1.5",
        "shoes": "3",
        "shoe_mass": "0.18",
        "shoe_radius": "48",
        "drum_diameter": "125",
        "friction": "0.3",
        "engagement_speed": "1800",
        "shoe_width": "25",
        "shoe_arc": "80",
        "allowable_pressure": "0.4",
        "driven_inertia": "0.12",
    },
)
