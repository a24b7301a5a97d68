"""`plate-clutch`: capacity, force, lining and slip of a plate clutch or a slipping torque limiter."""

from ...engineering.clutches.duty import ClutchDuty
from ...engineering.clutches.overload import Overload
from ...engineering.clutches.plate import SLIP_LIMITER, Plates, PressureTheory, plate_clutch
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Worksheet
from ...forms import Choice, Count, Panel, Quantity, options
from ..calculation import Calculator, Group
from .fields import OVERLOAD_FIELDS, SLIP_PANEL, ClutchForm, OverloadForm, scatter_field


class PlateClutchForm(ClutchForm, OverloadForm):
    panels = (
        Panel(
            "Plates",
            ("outer_diameter", "inner_diameter", "faces", "friction"),
            open=True,
            folds=(Panel("New lining, or find the diameters", ("theory", "diameter_ratio")),),
        ),
        Panel(
            "Load",
            ("axial_force", "torque", "max_pressure", "speed"),
            open=True,
            intro="Give the force, the torque or the pressure. Any others are checked.",
            folds=(Panel("Power and service factor", ("power", "service_factor")),),
        ),
        Panel("As a torque limiter", OVERLOAD_FIELDS, intro="With no force or torque, the setting is found."),
        SLIP_PANEL,
    )

    allowable_pressure = None  # type: ignore[assignment]
    outer_diameter = Quantity("Outer diameter", Kind.LENGTH, help="Of the lining")
    inner_diameter = Quantity("Inner diameter", Kind.LENGTH, help="Of the lining")
    faces = Count("Friction faces", low=1, high=100, default=2, help="All the discs, less one")
    friction = Quantity("Friction coefficient", low=0.01, high=1.5, help="The lowest; for a limiter, the mean")
    theory = Choice(
        "Lining",
        options({PressureTheory.WEAR: "Run in: uniform wear", PressureTheory.PRESSURE: "New: uniform pressure"}),
        default=PressureTheory.WEAR,
    )
    diameter_ratio = Quantity("Outer ÷ inner", low=1, high=20, help="In place of one diameter, or both")
    axial_force = Quantity("Axial force", Kind.FORCE, help="Of the springs or piston")
    torque = Quantity("Torque", Kind.TORQUE, help="To carry, or to slip at")
    max_pressure = Quantity("Greatest pressure", Kind.STRESS, help="From the lining maker's data")
    scatter = scatter_field(SLIP_LIMITER)

    def calculate(self) -> Worksheet:
        return plate_clutch(self.build(Plates, duty=self.build(ClutchDuty), overload=self.build(Overload)))


CALCULATOR = Calculator(
    "plate-clutch",
    "Plate clutch",
    "Torque, axial force, lining pressure and heat of a plate clutch or a slipping torque limiter.",
    Group.FARM_MACHINES,
    PlateClutchForm,
    {
        "outer_diameter": "200",
        "inner_diameter": "130",
        "faces": "4",
        "friction": "0.3",
        "axial_force": "4000",
        "max_pressure": "0.35",
        "speed": "1450",
        "normal_peak": "280",
        "weakest_limit": "560",
        "scatter": "20",
    },
)
