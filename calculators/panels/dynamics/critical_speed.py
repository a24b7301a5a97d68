"""`critical-speed`: the lateral critical speed of a span or spacer."""

from ...engineering.catalogue.steel import STEEL_DENSITY, STEEL_MODULUS
from ...engineering.dynamics.critical_speed.beam import Supports
from ...engineering.dynamics.critical_speed.worksheet import PointMass, Rotor, critical_speed
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Setting, Worksheet
from ...forms import Choice, Flag, Panel, Quantity, Repeated, RowPanel, options
from ..calculation import Calculator, Group
from .of_drive import DriveSheet

MASS_PANEL = RowPanel(
    "Point masses",
    ("mass", "position"),
    noun="Mass",
    most=20,
    intro="Hubs, discs or pulleys. Measure from the left support, which is a cantilever's fixed end. "
    "A blank position takes the worst place.",
)


class CriticalSpeedForm(DriveSheet):
    panels = (
        Panel("Span", ("diameter", "bore", "wall", "span", "supports", "speed", "universal_joints"), open=True),
        MASS_PANEL,
        Panel("Material", ("modulus", "density"), intro="Steel, unless you enter other figures."),
    )

    diameter = Quantity("Diameter", Kind.LENGTH, required=True, help="Outside, of the shaft or tube")
    bore = Quantity("Bore", Kind.LENGTH, zero=True, help="Blank for a solid shaft")
    wall = Quantity("Wall thickness", Kind.LENGTH, help="Of a tube, in place of the bore")
    span = Quantity("Span", Kind.LENGTH, help="Between bearings or flexing planes. Blank finds the longest")
    supports = Choice(
        "Supports",
        options({Supports.PINNED: "Pinned ends", Supports.FIXED: "Fixed ends", Supports.CANTILEVER: "Cantilever"}),
        default=Supports.PINNED,
        help="Pinned for a spacer between flexible elements",
    )
    speed = Quantity("Running speed", Kind.SPEED, help="The highest: 1450, 2950")
    universal_joints = Flag("Driven through universal joints", help="They excite whirl at half the critical speed")
    mass = Repeated(Quantity("Mass", Kind.MASS))
    position = Repeated(Quantity("Position", Kind.LENGTH, zero=True))
    modulus = Quantity("Modulus of elasticity", Kind.MODULUS, default=STEEL_MODULUS, help="Along the shaft")
    density = Quantity(
        "Density", Kind.DENSITY, zero=True, high=1e5, default=STEEL_DENSITY, help="0 neglects the shaft's mass"
    )

    def work(self) -> Worksheet:
        masses = tuple(PointMass(row["mass"], row["position"]) for row in self.rows(MASS_PANEL))
        # The working tells an assumed figure from a typed one.
        assumed = {name: None for name in ("modulus", "density") if name not in self.typed}
        return critical_speed(self.build(Rotor, masses=masses, **assumed))

    def described(self) -> tuple[Setting, ...]:
        return self.driver_behind(None, None, self.cleaned_data["speed"])


CALCULATOR = Calculator(
    "critical-speed",
    "Lateral critical speed",
    "Estimate where a shaft or spacer whirls, and the longest span for a speed.",
    Group.DYNAMICS,
    CriticalSpeedForm,
    {
        "diameter": "90",
        "bore": "80",
        "span": "2200",
        "supports": "pinned",
        "speed": "1480",
        "mass": ["6"],
        "position": ["800"],
    },
)
