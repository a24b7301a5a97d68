"""`involute-spline`: geometry to ANSI B92.1, ISO 4156 or DIN 5480, and Dudley's rating."""

import re

from django.core.exceptions import ValidationError

from ...engineering.connections.involute.factors import DEFAULT_TORQUE_CYCLES, material_name, materials
from ...engineering.connections.involute.geometry import MOST_TEETH
from ...engineering.connections.involute.inputs import STANDARD_NAMES, SplineDuty, SplineSize
from ...engineering.connections.involute.worksheet import involute_spline
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Worksheet
from ...forms import CalculatorForm, Choice, Count, Panel, Quantity, options
from ...forms.fields import FieldReading, Flag
from ...quantities import Units
from ..calculation import Calculator, Group

FLEXIBLE = {"mounting": ("flexible",)}
_PITCH_PAIR = re.compile(r"(\d+(?:\.\d+)?)\s*/\s*(\d+(?:\.\d+)?)\s*(?:DP)?", re.IGNORECASE)


class DiametralPitch(Quantity):
    """Drawings give the pitch and the stub pitch, as in 16/32, which is no fraction."""

    def read(self, text: str) -> FieldReading:
        if not (pair := _PITCH_PAIR.fullmatch(text)):
            return super().read(text)
        if float(pair[2]) != 2 * float(pair[1]):
            raise ValidationError("In a pitch such as 16/32, the second number is twice the first.")
        read = super().read(pair[1])
        return FieldReading(read.value, read.reading, f"Read as {read.reading}")

    def convert(self, text: str, new_units: Units) -> str:
        return text  # per inch in both systems


def _length(label: str, help: str) -> Quantity:
    return Quantity(label, Kind.LENGTH, help=help)


class InvoluteSplineForm(CalculatorForm):
    panels = (
        Panel(
            "Spline",
            ("standard", "teeth", "module", "diametral_pitch", "reference_diameter"),
            open=True,
            folds=(
                Panel("Pressure angle, root and fit", ("pressure_angle", "root", "fit", "cutting")),
                Panel("Minor diameters and bore", ("hub_minor_diameter", "shaft_minor_diameter", "shaft_bore")),
            ),
        ),
        Panel(
            "Rating",
            ("torque", "length", "speed", "hub_outer_diameter", "material", "mounting"),
            open=True,
            intro="Leave the torque and length blank for the geometry alone.",
            folds=(Panel("Power, or another hub material", ("power", "hub_material")),),
        ),
        Panel(
            "Duty",
            ("power_source", "load", "torque_cycles", "misalignment", "life", "revolutions", "reversing", "crowned"),
        ),
        Panel(
            "Effective length and depth",
            ("effective_length", "contact_depth"),
            intro="Dudley's chart for the length and the handbook's rules for the depth were not found. "
            "Type the figures if you have them.",
        ),
        Panel(
            "Type the factors",
            ("application_factor", "load_distribution_factor", "fatigue_life_factor", "wear_life_factor"),
            intro="Each replaces its look-up.",
        ),
        Panel(
            "Type the allowable stresses",
            ("allowable_shear", "allowable_pressure", "allowable_tension"),
            intro="Each replaces the materials' figure. They are on Dudley's basis, far below yield.",
        ),
    )

    standard = Choice("Standard", options(STANDARD_NAMES), blank="From the size given")
    teeth = Count("Teeth", high=MOST_TEETH, help="The 38 of DIN 120×3×38")
    module = Quantity("Module", Kind.LENGTH, low=1e-4, high=0.05, help="ISO and DIN: 1.25 mm, 3 mm")
    diametral_pitch = DiametralPitch("Diametral pitch", Kind.PER_LENGTH, help="ANSI: 16, or 16/32")
    reference_diameter = _length("Reference diameter", "DIN only: 120 mm in 120×3×38")
    pressure_angle = Quantity("Pressure angle", Kind.ANGLE, help="30° if blank; 37.5°, 45°")
    root = Choice("Root", options({"flat": "Flat", "fillet": "Fillet"}), blank="Flat where listed")
    fit = Choice("Fit", options({"side": "Side", "major-diameter": "Major diameter"}), default="side")
    cutting = Choice(
        "Shaft cutting",
        options({"hobbed": "Hobbed", "broached": "Broached"}),
        default="hobbed",
        help="DIN only: hobbing cuts deeper",
    )
    hub_minor_diameter = _length("Hub minor diameter", "From the drawing. Blank is the standard's")
    shaft_minor_diameter = _length("Shaft minor diameter", "Where the root differs, as when rolled")
    shaft_bore = Quantity("Shaft bore", Kind.LENGTH, zero=True, help="Blank for a solid shaft")

    torque = Quantity("Torque", Kind.TORQUE, help="The application factor comes on top")
    length = _length("Engaged length", "Where shaft and hub teeth overlap")
    speed = Quantity("Speed", Kind.SPEED, zero=True, help="For hub bursting and wear life")
    hub_outer_diameter = _length("Hub outside diameter", "The least, over the teeth")
    material = Choice("Material", blank="Softest steel listed")
    mounting = Choice(
        "Mounting",
        options({"fixed": "Fixed", "flexible": "Flexible"}),
        default="fixed",
        help="Flexible if it can rock or slide under load",
    )
    power = Quantity("Power", Kind.POWER, help="In place of the torque")
    hub_material = Choice("Hub material", blank="Same as the shaft")

    power_source = Choice(
        "Power source",
        options({"uniform": "Motor or turbine", "light": "Hydraulic motor", "medium": "Combustion engine"}),
        default="uniform",
    )
    load = Choice(
        "Load",
        options(
            {"uniform": "Uniform", "light": "Light shock", "intermittent": "Intermittent shock", "heavy": "Heavy shock"}
        ),
        default="uniform",
        help="From a fan (uniform) to a punch (heavy)",
    )
    torque_cycles = Quantity(
        "Torque cycles", low=1, high=1e12, help=f"Starts or reversals; {DEFAULT_TORQUE_CYCLES:,.0f} if blank"
    )
    reversing = Flag("The torque reverses fully")
    misalignment = Quantity("Misalignment", Kind.SLOPE, zero=True, help="Of hub to shaft: 0.1°, 2 mrad")
    life = Quantity("Life", Kind.HOURS, only_when=FLEXIBLE, help="Running time, for wear")
    revolutions = Quantity("Revolutions", low=1, high=1e14, only_when=FLEXIBLE, help="In place of the life: 1e8")
    crowned = Flag("The teeth are crowned", only_when=FLEXIBLE)
    effective_length = _length("Effective length", "Blank counts up to one pitch diameter")
    contact_depth = _length("Depth of contact", "Blank is the teeth's whole overlap")

    application_factor = Quantity("Application factor Ka", low=1, high=20, help="1 to 2.8 in the table")
    load_distribution_factor = Quantity("Load distribution factor Km", low=1, high=20, help="1 to 3 in the table")
    fatigue_life_factor = Quantity("Fatigue life factor Kf", low=0.01, high=1.8, help="0.2 to 1.8 in the table")
    wear_life_factor = Quantity(
        "Wear life factor Kw", low=0.01, high=4, only_when=FLEXIBLE, help="0.5 to 4 in the table"
    )
    allowable_shear = Quantity("Allowable shear", Kind.STRESS, help="In the shaft, teeth and hub")
    allowable_pressure = Quantity("Allowable flank pressure", Kind.STRESS, help="Of the softer part")
    allowable_tension = Quantity("Allowable tension", Kind.STRESS, help="In the hub")

    def prepare(self) -> None:
        steels = options({key: material_name(row) for key, row in materials(self.tables).items()})
        self.choice("material").options = self.choice("hub_material").options = steels

    def calculate(self) -> Worksheet:
        return involute_spline(self.build(SplineSize), self.build(SplineDuty), self.tables)


CALCULATOR = Calculator(
    "involute-spline",
    "Involute spline",
    "Geometry to ANSI B92.1, ISO 4156 or DIN 5480, and Dudley's rating of the shaft, teeth and hub.",
    Group.CONNECTIONS,
    InvoluteSplineForm,
    {
        "standard": "din",
        "teeth": "18",
        "module": "3",
        "reference_diameter": "60",
        "torque": "2500",
        "length": "50",
        "speed": "1450",
        "hub_outer_diameter": "90",
        "material": "302-351-hb",
        "load": "light",
        "torque_cycles": "100000",
    },
)
