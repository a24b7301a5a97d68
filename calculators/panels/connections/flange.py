"""`flange`: a rigid flange coupling's bolts, flange, hub, shaft and key."""

from ...engineering.connections.flange.inputs import DEFAULT_SLIP_MARGIN, TABLE_5, Flange, Joint, size_of, sizes_in
from ...engineering.connections.flange.worksheet import flange_coupling
from ...engineering.connections.materials import DEFAULT_SAFETY_FACTOR
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Worksheet
from ...forms import CalculatorForm, Choice, Count, Option, Panel, Quantity, options
from ..calculation import Calculator, Group
from ..shared_fields import material_options

FITTED = {"joint": (Joint.FITTED.value,)}
FRICTION = {"joint": (Joint.FRICTION.value,)}


class FlangeForm(CalculatorForm):
    panels = (
        Panel(
            "Load",
            ("torque", "service_factor"),
            open=True,
            folds=(Panel("From power and speed", ("power", "speed")),),
        ),
        Panel(
            "Bolts",
            (
                *("paes_size", "joint", "bolts", "bolt_circle", "bolt_diameter"),
                *("allowable_shear", "allowable_bearing"),
                *("friction", "preload", "stress_area", "allowable_tension", "slip_margin", "friction_diameter"),
            ),
            open=True,
            folds=(Panel("Second bolt circle", ("inner_bolts", "inner_bolt_circle")),),
        ),
        Panel(
            "Flange and hub",
            ("flange_diameter", "flange_thickness", "hub_diameter", "hub_length"),
            intro="Of one half. Where the halves differ, rate each in turn.",
        ),
        Panel("Shaft and key", ("shaft_diameter", "key_length", "key_width", "key_height")),
        Panel(
            "Materials",
            ("flange_material", "shaft_material", "key_material", "safety_factor"),
            intro="Each gives its part's allowable stresses.",
        ),
        Panel(
            "Allowable stresses",
            ("flange_allowable_shear", "shaft_allowable_shear", "key_allowable_shear", "key_allowable_pressure"),
            intro="In place of those from the materials.",
        ),
    )

    torque = Quantity("Torque", Kind.TORQUE, help="Blank gives the capacity")
    service_factor = Quantity("Service factor", low=1, high=20, help="Blank is 1, for a peak torque")
    power = Quantity("Power", Kind.POWER, help="In place of the torque")
    speed = Quantity("Speed", Kind.SPEED, help="The lowest at that power")

    paes_size = Choice(
        "Start from PAES 318 Table 5", blank="No", help="Gives the bolts, shaft and keyway, but not the flange or hub"
    )
    joint = Choice(
        "Joint",
        options({Joint.FITTED: "Fitted bolts", Joint.FRICTION: "Friction grip"}),
        default=Joint.FITTED,
        help="Bolts in clearance holes need friction grip",
    )
    bolts = Count("Number of bolts", high=200, help="Equally spaced: 4, 6, 8")
    bolt_circle = Quantity("Bolt circle", Kind.LENGTH, help="Diameter through the centres")
    inner_bolts = Count("Number of inner bolts", high=200, help="The same size as the outer ones")
    inner_bolt_circle = Quantity("Inner bolt circle", Kind.LENGTH, help="Diameter, inside the bolt circle")
    bolt_diameter = Quantity("Bolt diameter", Kind.LENGTH, help="Where the flanges meet; the root, if threaded there")
    allowable_shear = Quantity(
        "Allowable bolt shear", Kind.STRESS, only_when=FITTED, help="Half the yield, over a safety factor"
    )
    allowable_bearing = Quantity(
        "Allowable bolt bearing", Kind.STRESS, only_when=FITTED, help="The weaker of bolt and flange"
    )
    friction = Quantity("Friction coefficient", low=0.01, high=1, only_when=FRICTION, help="The least for the faces")
    preload = Quantity("Preload per bolt", Kind.FORCE, only_when=FRICTION, help="The least, after settling")
    stress_area = Quantity("Stress area", Kind.AREA, only_when=FRICTION, help="Of the thread, from a bolt table")
    allowable_tension = Quantity(
        "Allowable bolt tension", Kind.STRESS, only_when=FRICTION, help="Well under the proof stress"
    )
    slip_margin = Quantity(
        "Margin against slip", low=1, high=20, default=DEFAULT_SLIP_MARGIN, only_when=FRICTION, help="Less is a caution"
    )
    friction_diameter = Quantity("Friction diameter", Kind.LENGTH, only_when=FRICTION, help="Blank is the bolt circle")

    flange_diameter = Quantity("Flange diameter", Kind.LENGTH, help="Outside")
    flange_thickness = Quantity("Flange thickness", Kind.LENGTH, help="The least, from hub to bolts")
    hub_diameter = Quantity("Hub diameter", Kind.LENGTH, help="Outside; often twice the shaft")
    hub_length = Quantity("Hub length", Kind.LENGTH, help="With the flange; often 1.5 × the shaft")

    shaft_diameter = Quantity("Shaft diameter", Kind.LENGTH, help="Solid, in the hub")
    key_length = Quantity("Effective key length", Kind.LENGTH, help="Less any round ends")
    key_width = Quantity("Key width", Kind.LENGTH, help="Blank is the standard key")
    key_height = Quantity("Key height", Kind.LENGTH, help="Blank is the standard key")

    flange_material = Choice("Flange and hub material", blank="Not stated")
    shaft_material = Choice("Shaft material", blank="Not stated")
    key_material = Choice("Key material", blank="Not stated")
    safety_factor = Quantity("Safety factor", low=1, high=20, default=DEFAULT_SAFETY_FACTOR, help="On yield")
    flange_allowable_shear = Quantity("Allowable flange and hub shear", Kind.STRESS, help="Needed for grey iron")
    shaft_allowable_shear = Quantity("Allowable shaft shear", Kind.STRESS, help="Nominal; allow for the keyway")
    key_allowable_shear = Quantity("Allowable key shear", Kind.STRESS, help="Blank suits C45 steel")
    key_allowable_pressure = Quantity("Allowable key bearing", Kind.STRESS, help="The weakest of key, shaft and hub")

    def prepare(self) -> None:
        for name in ("flange_material", "shaft_material", "key_material"):
            self.choice(name).options = material_options(self.tables)
        self.choice("paes_size").options = [
            Option(
                size_of(row), f"{size_of(row)} mm shaft, {row.text('bolts')} bolts", fills=tuple(sizes_in(row).items())
            )
            for row in self.tables.standards[TABLE_5]
        ]

    def calculate(self) -> Worksheet:
        return flange_coupling(self.build(Flange), self.tables)


CALCULATOR = Calculator(
    "flange",
    "Flange coupling",
    "Fitted or friction-grip bolts, with the flange, hub, shaft and key.",
    Group.CONNECTIONS,
    FlangeForm,
    {
        "torque": "600",
        "service_factor": "1.5",
        "bolts": "4",
        "bolt_circle": "150",
        "bolt_diameter": "12",
        "allowable_shear": "60",
        "allowable_bearing": "100",
        "flange_diameter": "200",
        "flange_thickness": "20",
        "hub_diameter": "100",
        "hub_length": "75",
        "shaft_diameter": "50",
        "key_length": "63",
        "flange_material": "c45-normalised",
        "shaft_material": "c45-normalised",
        "key_material": "c45-normalised",
    },
)
