"""`misalignment`: the hot state against a coupling's limits, cold targets, field tolerance and reactions."""

import dataclasses
import math

from ...engineering.alignment.bearing_life import BEARINGS, Bearing
from ...engineering.alignment.combined import KINDS
from ...engineering.alignment.hot_state import Readings
from ...engineering.alignment.limits import Limits
from ...engineering.alignment.reactions import PRESSURE_ANGLE, FlexingMode, Reactions
from ...engineering.alignment.thermal import ALUMINIUM, CAST_IRON, MILD_STEEL, MOST_SLOPE, Machine
from ...engineering.alignment.worksheet import Alignment, assess_alignment
from ...engineering.worksheet.errors import InputError
from ...engineering.worksheet.kinds import MM, Kind, q
from ...engineering.worksheet.result import Setting, Worksheet, settings
from ...forms import CalculatorForm, Choice, CouplingField, Panel, Quantity, options
from ..calculation import Calculator, Group

_FLEXING = {"action": (FlexingMode.FLEXING.value,)}
_SLIDING = {"action": (FlexingMode.GEAR.value, FlexingMode.CHAIN.value, FlexingMode.OLDHAM.value)}
_FEET = ("near_feet", "far_feet", "far_rise", "far_height")
_METALS = (
    f"Blank is mild steel, {q(MILD_STEEL, Kind.EXPANSION)}. "
    f"Cast iron {q(CAST_IRON, Kind.EXPANSION)}; aluminium {q(ALUMINIUM, Kind.EXPANSION)}"
)


def _signed_length(label: str, help: str) -> Quantity:
    return Quantity(label, Kind.LENGTH, low=-1.0, high=1.0, help=help)


def _signed_slope(label: str, help: str) -> Quantity:
    return Quantity(label, Kind.SLOPE, low=-MOST_SLOPE, high=MOST_SLOPE, help=help)


def _length(label: str, help: str, *, zero: bool = False) -> Quantity:
    return Quantity(label, Kind.LENGTH, low=MM, high=20.0, zero=zero, help=help)


def _rise(label: str, help: str) -> Quantity:
    return Quantity(label, Kind.TEMPERATURE_RISE, help=help)


class MisalignmentForm(CalculatorForm):
    panels = (
        Panel(
            "Misalignment, cold",
            ("angular", "radial", "axial"),
            open=True,
            intro="Thermal growth is added to these. If they were measured hot, leave the temperatures blank.",
            folds=(
                Panel(
                    "Readings with their direction",
                    ("vertical_offset", "horizontal_offset", "vertical_angle", "horizontal_angle", "gap_error"),
                    intro="In place of those above. Only these can offset thermal growth, so mind the signs.",
                ),
            ),
        ),
        Panel(
            "Coupling and speed",
            ("coupling", "max_angular", "max_radial", "max_axial", "speed", "spacer_length"),
            open=True,
        ),
        Panel(
            "Thermal growth",
            ("driver_height", "driver_rise", "driven_height", "driven_rise", "expansion", "driven_expansion"),
            folds=(
                Panel(
                    "Each pair of feet",
                    tuple(f"{side}_{name}" for side in ("driver", "driven") for name in _FEET),
                    intro="The height and rise above are then those of the feet nearest the coupling.",
                ),
                Panel(
                    "Axial growth",
                    ("driver_shaft_length", "driver_shaft_rise", "driven_shaft_length", "driven_shaft_rise"),
                ),
            ),
        ),
        Panel(
            "Reactions and bearing load",
            tuple(field.name for field in dataclasses.fields(Reactions)),
            intro="An estimate, from the coupling maker's stiffness or friction.",
        ),
        Panel(
            "Bearing life",
            ("bearing", "bearing_radial_load", "bearing_axial_load"),
            intro="Of the ball bearing nearest the coupling, with and without the reactions above.",
            folds=(
                Panel(
                    "Another ball bearing",
                    ("bearing_rating", "bearing_static_rating", "bearing_f0", "bearing_x", "bearing_y"),
                ),
            ),
        ),
    )

    angular = Quantity("Angular", Kind.ANGLE, zero=True, help="Between the shafts, in any direction")
    radial = Quantity("Radial", Kind.LENGTH, zero=True, help="Parallel offset: half a rim indicator's total reading")
    axial = Quantity("Axial", Kind.LENGTH, zero=True, help="Travel from the nominal gap, either way")
    vertical_offset = _signed_length("Vertical offset", "Positive if the driven shaft is the higher")
    horizontal_offset = _signed_length("Horizontal offset", "To either side")
    vertical_angle = _signed_slope("Vertical angle", "Positive if the gap is wider at the bottom")
    horizontal_angle = _signed_slope("Horizontal angle", "To either side")
    gap_error = _signed_length("Gap over nominal", "Positive if the hubs are too far apart")

    coupling = CouplingField(
        "Catalogue size", blank="Search by name, or type the limits below", help="Typed limits can fill a size's gaps"
    )
    max_angular = Quantity("Angular limit", Kind.ANGLE, zero=True, help="For the whole coupling")
    max_radial = Quantity("Radial limit", Kind.LENGTH, zero=True, help="0 if it takes no offset")
    max_axial = Quantity("Axial limit", Kind.LENGTH, zero=True, help="Travel one way")
    speed = Quantity("Speed", Kind.SPEED, help="Of the coupling. Sets the field tolerance")
    spacer_length = _length("Spacer length", "Between the flexing planes. Blank for a short coupling")

    driver_height = _length("Driver shaft height", "From the underside of the feet", zero=True)
    driver_rise = _rise("Driver warms by", "Mean of the supports, since aligning")
    driven_height = _length("Driven shaft height", "From the underside of the feet", zero=True)
    driven_rise = _rise("Driven warms by", "Negative if it runs cold")
    expansion = Quantity("Expansion", Kind.EXPANSION, help=_METALS)
    driven_expansion = Quantity("Driven expansion", Kind.EXPANSION, help="If that machine is of another metal")
    driver_near_feet = _length("Driver near feet", "Distance from the coupling centre", zero=True)
    driver_far_feet = _length("Driver far feet", "Distance from the coupling centre")
    driver_far_rise = _rise("Driver rise, far feet", "Blank is as the near feet")
    driver_far_height = _length("Driver height, far feet", "Blank is as the near feet")
    driven_near_feet = _length("Driven near feet", "Distance from the coupling centre", zero=True)
    driven_far_feet = _length("Driven far feet", "Distance from the coupling centre")
    driven_far_rise = _rise("Driven rise, far feet", "Blank is as the near feet")
    driven_far_height = _length("Driven height, far feet", "Blank is as the near feet")
    driver_shaft_length = _length("Driver shaft length", "From its locating bearing to its end")
    driver_shaft_rise = _rise("Driver shaft rise", "Blank is as the supports; a shaft is often hotter")
    driven_shaft_length = _length("Driven shaft length", "From its locating bearing to its end")
    driven_shaft_rise = _rise("Driven shaft rise", "Blank is as the supports; a shaft is often hotter")

    action = Choice(
        "The coupling",
        options(
            {
                FlexingMode.FLEXING: "Flexes",
                FlexingMode.GEAR: "Slides: gear",
                FlexingMode.CHAIN: "Slides: chain",
                FlexingMode.OLDHAM: "Slides: Oldham",
            }
        ),
        default=FlexingMode.FLEXING,
    )
    radial_stiffness = Quantity("Radial stiffness", Kind.LINEAR_STIFFNESS, only_when=_FLEXING, help="Force per offset")
    axial_stiffness = Quantity("Axial stiffness", Kind.LINEAR_STIFFNESS, only_when=_FLEXING, help="Force per travel")
    angular_stiffness = Quantity(
        "Angular stiffness", Kind.TORSIONAL_STIFFNESS, only_when=_FLEXING, help="In bending, not in torsion"
    )
    power = Quantity("Power", Kind.POWER, help="For a sliding type's friction, and to go on to sizing")
    torque = Quantity("Torque", Kind.TORQUE, only_when=_SLIDING, help="That the coupling carries, in place of power")
    friction = Quantity("Friction coefficient", low=0.001, high=1.5, only_when=_SLIDING, help="For worn lubricant")
    pitch_diameter = Quantity(
        "Pitch diameter", Kind.LENGTH, low=MM, only_when=_SLIDING, help="Oldham: between a slot's two contact centres"
    )
    pressure_angle = Quantity(
        "Pressure angle",
        Kind.ANGLE,
        zero=True,
        high=math.radians(45),
        default=PRESSURE_ANGLE,
        only_when={"action": (FlexingMode.GEAR.value,)},
        help="Of the teeth",
    )
    mesh_distance = Quantity(
        "Mesh distance",
        Kind.LENGTH,
        low=MM,
        only_when={"action": (FlexingMode.GEAR.value, FlexingMode.CHAIN.value)},
        help="Between the two rows of teeth",
    )
    bearing_overhang = _length("Overhang", "Coupling to the nearest bearing", zero=True)
    bearing_span = _length("Bearing span", "Between that machine's two bearings")
    bearing = Choice("Bearing number", blank="Not listed", help="Deep-groove, 62 and 63 series")
    bearing_radial_load = Quantity("Own radial load", Kind.FORCE, help="From the rotor's weight and the process")
    bearing_axial_load = Quantity("Own axial load", Kind.FORCE, zero=True, help="Thrust and preload")
    bearing_rating = Quantity("Dynamic rating C", Kind.FORCE, help="In place of a number")
    bearing_static_rating = Quantity("Static rating C0", Kind.FORCE, help="With f0, sets X and Y")
    bearing_f0 = Quantity("Factor f0", low=1, high=30, help="From the bearing's catalogue")
    bearing_x = Quantity("Radial factor X", low=0.1, high=1, help="Blank is the deep-groove table's")
    bearing_y = Quantity("Axial factor Y", low=0.1, high=10, help="Blank is the deep-groove table's")

    def prepare(self) -> None:
        numbers = (row.text("designation") for row in self.tables.standards[BEARINGS])
        self.choice("bearing").options = options({number: number for number in numbers})

    def calculate(self) -> Worksheet:
        data = self.cleaned_data
        typed_limits = {name: data[f"max_{name}"] for name in KINDS if data[f"max_{name}"] is not None}
        alignment = self.build(
            Alignment,
            readings=self.build(Readings),
            limits=Limits(data["coupling"] or "", typed_limits),
            driver=self._machine("driver"),
            driven=self._machine("driven"),
            reactions=self.build(Reactions),
            bearing=self.build(Bearing),
        )
        return assess_alignment(alignment, self.tables)

    def drive_settings(self) -> tuple[Setting, ...]:
        data = self.cleaned_data
        try:
            hot = next((link.settings for link in self.calculate().links if link.calculator == "sizing"), ())
        except InputError:
            hot = ()  # as a drive with no misalignment opens it
        limits = settings(**{f"max_{name}": (data[f"max_{name}"], kind) for name, kind in KINDS.items()})
        of_size = (*limits, Setting("figures_for", data["coupling"])) if limits and data["coupling"] else ()
        return (*hot, *of_size, *settings(coupling=data["coupling"], coupling_speed=(data["speed"], Kind.SPEED)))

    def _machine(self, side: str) -> Machine:
        stated = {field.name: self.cleaned_data.get(f"{side}_{field.name}") for field in dataclasses.fields(Machine)}
        stated["expansion"] = stated["expansion"] or self.cleaned_data["expansion"]
        return Machine(side, **{name: value for name, value in stated.items() if value is not None})


CALCULATOR = Calculator(
    "misalignment",
    "Misalignment",
    "The three limits and their sum, thermal growth and cold targets, field tolerance and bearing life.",
    Group.DYNAMICS,
    MisalignmentForm,
    {
        "angular": "0.02",
        "radial": "0.05",
        "axial": "0.2",
        "max_angular": "1",
        "max_radial": "0.4",
        "max_axial": "1",
        "speed": "1450",
        "driver_height": "225",
        "driver_rise": "20",
        "driven_height": "280",
        "driven_rise": "60",
        "power": "45",
        "radial_stiffness": "2000",
        "bearing_overhang": "120",
        "bearing_span": "400",
    },
)
