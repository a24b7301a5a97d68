"""The fields for what a drive asks of its coupling, shared by sizing and checking."""

from typing import Any

from ..engineering.catalogue.maker_rules import PrimeMover
from ..engineering.drive.demand import DEFAULT_BEARING_LIFE, SURROUNDINGS, Demand
from ..engineering.drive.motors import MotorFrame, frame_names, likely_poles, read_frame
from ..engineering.drive.specifications import Specification
from ..engineering.drive.start import StartingMethod
from ..engineering.drive.typical import complete_drive
from ..engineering.worksheet.errors import InputError
from ..engineering.worksheet.kinds import MM, Kind, q
from ..engineering.worksheet.result import Assumed, Note
from ..forms import Choice, Choices, Count, CouplingField, Flag, NumberList, Panel, Quantity, Text, options
from ..forms.fields import FieldReading
from .drive import DriveForm
from .shared_fields import misfire_trip_field

SHAFT_FIELDS = ("driver_shaft", "driven_shaft", "motor", "starting")
SPECIFICATION_PANEL = Panel("Specifications and surroundings", ("spec", "surroundings"))
GAP_PANEL = Panel("Gap and hubs", ("shaft_gap", "hub"))
PEAK_PANEL = Panel(
    "Peaks and margins",
    (
        "peak_ratio",
        "peak_torque",
        "start_peak",
        "brake_torque",
        "reversing",
        "peak_safety",
        "min_safety_factor",
        "min_service_factor",
        "assume",
    ),
)
MISALIGNMENT_PANEL = Panel(
    "Misalignment", ("angular", "radial", "axial", "bearing_life"), intro="As the machines run hot and loaded."
)
INERTIA_PANEL = Panel(
    "Inertias and speed range",
    (
        "driver_inertia",
        "driven_inertia",
        "min_speed",
        "cylinders",
        "misfire_trip",
        "orders",
        "line_frequency",
        "failed_size",
    ),
    intro="With both inertias, resonance is checked, and the vibratory torque of an engine, pistons or a VFD.",
)


def shaft(label: str, help: str) -> Quantity:
    return Quantity(label, Kind.LENGTH, low=0.5 * MM, high=3.0, help=help)


def assume_field(default: str) -> Choice:
    choices = options({"typical": "Typical figures", "nothing": "Nothing"})
    return Choice("For blanks, assume", choices, default=default, help="With nothing, a blank is not assessed")


class DemandForm(DriveForm):
    assume = assume_field("nothing")
    driver_shaft = shaft("Driver shaft", "Diameter: 42 mm, 1 5/8 in")
    driven_shaft = shaft("Driven shaft", "Diameter at the coupling")
    motor = Text("Motor frame", default=None, help="From the nameplate, in place of the shaft: 160M, 284T")
    shaft_gap = Quantity("Shaft gap", Kind.LENGTH, zero=True, help="Between the shaft ends; finds a spacer")
    hub = Choice("Hubs", options({"bored": "Bored to size", "taper-bush": "Taper bushes"}), default="bored")

    starting = Choice(
        "Starting", options({each: each.label for each in StartingMethod}), blank="Not stated, or no motor"
    )
    min_service_factor = Quantity("Least service factor", low=0.8, high=20, help="A company's floor, such as 1.5")
    cylinders = Count("Cylinders", high=24, help="Of the engine, or else of the piston machine")
    misfire_trip = misfire_trip_field()
    peak_ratio = Quantity("Peak ÷ nominal", low=1, high=100, help="Direct-on-line start 2 to 4; jam 3 to 5")
    peak_torque = Quantity("Peak torque", Kind.TORQUE, help="At the coupling. The largest peak counts")
    start_peak = Quantity(
        "Start-up peak", Kind.TORQUE, help="At the coupling. Replaces the typical and the simulated start"
    )
    brake_torque = Quantity("Brake torque", Kind.TORQUE, help="The brake's setting, referred to this coupling")
    peak_safety = Quantity("Safety on peaks", low=1, high=10, help="Blank is 1.5, or 2 for heavy shock")
    min_safety_factor = Quantity("Least safety factor", low=1, high=20, default=1.0, help="Rated over design torque")
    reversing = Flag("The torque reverses")
    spec = Choices("Specifications", options({each: each.label for each in Specification}), help="As we read them")
    surroundings = Choices("Exposed to", options({each: each.capitalize() for each in SURROUNDINGS}))

    angular = Quantity("Angular", Kind.ANGLE, zero=True, help="0.05° to 0.5°; more for cardan shafts")
    radial = Quantity("Radial", Kind.LENGTH, zero=True, help=f"Parallel offset: about {q(0.1 * MM, Kind.LENGTH)}")
    axial = Quantity("Axial", Kind.LENGTH, zero=True, help="Travel from the installed position")
    bearing_life = Quantity("Bearing life", Kind.HOURS, default=DEFAULT_BEARING_LIFE, help="For cardan shafts only")

    driver_inertia = Quantity("Driver inertia", Kind.INERTIA, help="All drivers together, at the driver's speed")
    driven_inertia = Quantity("Driven inertia", Kind.INERTIA, help="At the coupling's speed")
    min_speed = Quantity("Lowest speed", Kind.SPEED, zero=True, help="Of the driver, if its speed varies")
    orders = NumberList("Orders", low=0.01, high=1000, default=(1.0,), help="Pulses per turn of the coupling: 1 2 6")
    line_frequency = Quantity(
        "Line frequency", Kind.FREQUENCY, low=10, high=1000, help="Of a direct start. Blank follows from the speed"
    )
    failed_size = CouplingField("Size that a sheet failed", help="It cannot pass here until you clear this")

    def prepare(self) -> None:
        super().prepare()
        field = self.fields["motor"]
        assert isinstance(field, Text)
        field.suggestions = frame_names(self.tables)

    def clean(self) -> dict[str, Any] | None:
        text, speed = self.cleaned_data.get("motor"), self.cleaned_data.get("speed")
        if text and speed:
            self._read_motor(text, speed)
        cleaned = super().clean()
        if self.cleaned_data.get("assume") == "typical" and "prime_mover" not in {*self.typed, *self.inferred.values}:
            why = "No other driver is stated"
            self.assumed.insert(0, Assumed("prime_mover", "Prime mover", PrimeMover.MOTOR.value, Kind.NUMBER, why))
        return cleaned

    def _read_motor(self, text: str, speed: float) -> None:
        """Not in the field itself, as an IEC frame's shaft depends on the speed."""
        try:
            frame = self.cleaned_data["motor"] = read_frame(text, likely_poles(speed), self.tables)
        except InputError as error:
            self.refuse(error)
            return
        echo = f"{frame.name}: a shaft of {q(frame.shaft_diameter, Kind.LENGTH)}. Makers differ, so measure it."
        self.fields["motor"].result = FieldReading(frame, frame.name, echo)

    def coupled_motor(self) -> MotorFrame | None:
        """The motor named, where it is its shaft that carries the coupling."""
        frame: MotorFrame | None = self.cleaned_data["motor"]
        if frame is None or self.cleaned_data["gear_ratio"] != 1:
            return None
        typed = self.cleaned_data["driver_shaft"]
        return frame if typed is None or abs(typed - frame.shaft_diameter) < 0.01 * MM else None

    def demand(self) -> Demand:
        return complete_drive(self._stated_demand(), self.tables, assume=self.cleaned_data["assume"] == "typical")

    def _stated_demand(self) -> Demand:
        given: dict[str, Any] = {"drive": self.drive(), "taper_bush": self.cleaned_data["hub"] == "taper-bush"}
        given["open_points"] = tuple(self.inferred.open_points)
        given["motor"] = None  # the demand's is an assumed frame, not the field of that name
        if motor := self.coupled_motor():
            self.remarks.append(
                Note(f"The driver shaft of {q(motor.shaft_diameter, Kind.LENGTH)} is that of {motor.name}.")
            )
            return self.build(Demand, driver_shaft=motor.shaft_diameter, **given)
        if self.cleaned_data["motor"]:
            geared = "With a gearbox the driver shaft is its output shaft. Make sure it is not the motor’s."
            differs = "The driver shaft as typed is used. It is not that of the motor frame."
            self.remarks.append(Note(geared if self.cleaned_data["gear_ratio"] != 1 else differs, warning=True))
        return self.build(Demand, **given)
