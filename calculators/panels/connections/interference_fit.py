"""`interference-fit`: the grip, stresses and mounting of a shrunk or pressed hub."""

from ...engineering.connections.fit.inputs import InterferenceFit
from ...engineering.connections.fit.limits import FIT_NAMES, MICRON
from ...engineering.connections.fit.worksheet import interference_fit
from ...engineering.selection.hubs.joint import Fastening, Joint
from ...engineering.worksheet.kinds import Kind, q
from ...engineering.worksheet.result import Setting, Worksheet
from ...forms import Choice, Panel, Quantity, options
from ..calculation import Calculator, Group
from ..shared_fields import material_options
from .of_hub import HubSheetForm


def _roughness(label: str) -> Quantity:
    example = f"Rz, such as {q(6.3 * MICRON, Kind.ROUGHNESS)}"
    return Quantity(label, Kind.LENGTH, low=MICRON / 100, high=200 * MICRON, zero=True, help=example)


class InterferenceFitForm(HubSheetForm):
    slug = "interference-fit"
    goes_back = frozenset(("diameter", "length", "hub_material", "shaft_material"))
    panels = (
        Panel(
            "Hub and shaft",
            ("diameter", "length", "hub_diameter", "fit", "torque", "speed", "hub_material", "shaft_material"),
            open=True,
        ),
        Panel(
            "Typed interference or taper",
            ("interference", "max_interference", "taper", "advance"),
            intro="In place of an ISO fit. Interference is on the diameter.",
        ),
        Panel("Friction and load", ("friction", "slip_safety", "axial_load", "hub_roughness", "shaft_roughness")),
        Panel(
            "Strength and stiffness",
            (
                "hub_yield",
                "shaft_yield",
                "yield_safety",
                "shaft_bore",
                "modulus",
                "shaft_modulus",
                "poisson",
                "density",
            ),
        ),
        Panel("Heating", ("temperature", "expansion", "clearance")),
    )

    diameter = Quantity("Shaft diameter", Kind.LENGTH, required=True, help="The mean, on a taper")
    length = Quantity("Length", Kind.LENGTH, required=True, help="In contact, less chamfers")
    hub_diameter = Quantity("Hub diameter", Kind.LENGTH, required=True, help="Outside, at its smallest")
    fit = Choice(
        "ISO fit", options({name: name for name in FIT_NAMES}), blank="Find one, or as typed", help="Bore/shaft"
    )
    torque = Quantity("Torque", Kind.TORQUE, help="The highest peak")
    speed = Quantity("Speed", Kind.SPEED, zero=True, help="The highest: it loosens the hub")
    hub_material = Choice("Hub material", blank="Not stated", help="Read at the shaft diameter")
    shaft_material = Choice("Shaft material", blank="Not stated", help="Read at the shaft diameter")
    interference = Quantity("Interference", Kind.LENGTH, low=MICRON / 10, help="The least, if it has a range")
    max_interference = Quantity("Greatest interference", Kind.LENGTH, low=MICRON / 10, help="Blank is the same")
    taper = Quantity("Taper, 1 in", low=5, high=200, help="On the diameter: 24 is ½ in per foot")
    advance = Quantity("Advance", Kind.LENGTH, help="Along the taper, in place of the interference")
    friction = Quantity("Friction", low=0.01, high=1, help="Blank is 0.12. Shrunk steel: 0.14–0.20 (one source)")
    slip_safety = Quantity("Safety on slip", low=1, high=20, default=1.0, help="Multiplies the load")
    axial_load = Quantity("Axial load", Kind.FORCE, zero=True, help="Acting with the torque")
    hub_roughness = _roughness("Bore roughness")
    shaft_roughness = _roughness("Shaft roughness")
    hub_yield = Quantity("Hub yield strength", Kind.STRESS, help="Overrides the material")
    shaft_yield = Quantity("Shaft yield strength", Kind.STRESS, help="Overrides the material")
    yield_safety = Quantity("Safety on yield", low=1, high=20, default=1.0, help="Divides both strengths")
    shaft_bore = Quantity("Shaft bore", Kind.LENGTH, zero=True, help="Blank is solid")
    modulus = Quantity("Hub modulus", Kind.MODULUS, help="Blank is steel")
    shaft_modulus = Quantity("Shaft modulus", Kind.MODULUS, help="Blank is the hub's")
    poisson = Quantity("Poisson's ratio", low=0.1, high=0.5, help="Of both. Blank is steel")
    density = Quantity("Hub density", Kind.DENSITY, help="Blank is steel")
    temperature = Quantity("Shaft temperature", Kind.TEMPERATURE, low=0, high=100, default=20.0, help="At mounting")
    expansion = Quantity("Hub expansion", Kind.EXPANSION, help="Blank is mild steel")
    clearance = Quantity(
        "Mounting clearance", Kind.LENGTH, low=MICRON, zero=True, help="Blank is a thousandth of the diameter"
    )

    def prepare(self) -> None:
        for name in ("hub_material", "shaft_material"):
            self.choice(name).options = material_options(self.tables)

    def work(self) -> Worksheet:
        return interference_fit(self.build(InterferenceFit), self.tables)

    def changes(self, side: str, joint: Joint) -> tuple[Setting, ...]:
        data = self.cleaned_data
        return (
            Setting(f"{side}_connection", Fastening.FIT.value),
            Setting(f"{side}_material", self.as_stated("hub_material", "shaft_material")),
            *self.if_changed("diameter", Setting(f"{side}_shaft", data["diameter"], Kind.LENGTH)),
            *self.if_changed("length", Setting(f"{side}_key_length", data["length"], Kind.LENGTH)),
        )


CALCULATOR = Calculator(
    "interference-fit",
    "Interference fit",
    "Slip torque, hub stress and heating or advance of a shrunk hub, and the ISO fits that would work.",
    Group.CONNECTIONS,
    InterferenceFitForm,
    {
        "diameter": "80",
        "length": "100",
        "hub_diameter": "160",
        "torque": "3000",
        "slip_safety": "1.5",
        "speed": "1480",
        "hub_material": "c45-quenched-and-tempered",
        "shaft_material": "c45-normalised",
    },
)
