"""The fields that describe a drive and its duty, shared by several calculators."""

from ..engineering.drive.duty import DEFAULT_HOURS_PER_DAY, DEFAULT_STARTS_PER_HOUR, ROOM_TEMPERATURE, Duty
from ..engineering.drive.transmission import Drive
from ..engineering.worksheet.kinds import Kind, q
from ..forms import Choice, Count, Panel, Quantity, options
from .described import DescribedForm
from .shared_fields import gear_ratio_field

POWER_PANEL = Panel(
    "Power and speed",
    ("power", "speed"),
    open=True,
    folds=(Panel("Gearbox, several motors, torque", ("gear_ratio", "efficiency", "motors", "torque", "power_basis")),),
)
DUTY_PANEL = Panel(
    "Duty",
    ("application", "prime_mover", "load", "service_factor"),
    open=True,
    folds=(
        Panel(
            "Hours, starts, temperature",
            ("hours_per_day", "starts_per_hour", "temperature"),
        ),
        Panel(
            "Type the sub-factors",
            ("application_factor", "start_factor", "temperature_factor", "duty_factor"),
            intro="Each replaces its own part alone. A blank one follows the machine, temperature or hours, or is 1.",
        ),
    ),
)


def _factor(label: str, help: str) -> Quantity:
    return Quantity(label, low=0.8, high=20, help=help)


def service_factor_field(help: str) -> Quantity:
    return _factor("Service factor", help)


class DriveForm(DescribedForm):
    power = Quantity("Power", Kind.POWER, help="Of one driver: 15 kW, 20 hp")
    speed = Quantity("Speed", Kind.SPEED, required=True, help="Of the driver: 1450, 1750")
    torque = Quantity("Torque", Kind.TORQUE, help="Of one driver, in place of power")
    power_basis = Choice(
        "Power is",
        options({"nameplate": "Nameplate", "absorbed": "Absorbed"}),
        default="nameplate",
        help="Nameplate is the safe choice",
    )
    motors = Count("Drivers", high=50, default=1, help="That share this coupling")
    gear_ratio = gear_ratio_field()
    efficiency = Quantity("Efficiency", Kind.PERCENT, low=0.1, default=1.0, help="Of the gearbox: 95 to 98")

    service_factor = service_factor_field("Blank uses each maker's own table")
    hours_per_day = Quantity(
        "Hours a day", low=0.01, high=24, default=DEFAULT_HOURS_PER_DAY, help="24 for continuous duty"
    )
    starts_per_hour = Quantity(
        "Starts an hour", low=0, high=1e5, default=DEFAULT_STARTS_PER_HOUR, help="1 or fewer for most pumps"
    )
    temperature = Quantity(
        "Temperature",
        Kind.TEMPERATURE,
        help=f"At the coupling. Blank takes factors at {q(ROOM_TEMPERATURE, Kind.TEMPERATURE)}",
    )
    application_factor = _factor("Application, fA", "1 smooth to 3 heavy impact")
    start_factor = _factor("Start, fS", "1 to 1.5 soft start; 1.5 to 3.5 direct on line")
    temperature_factor = _factor(
        "Temperature, fT", f"Elastomers: 1 up to {q(50, Kind.TEMPERATURE)}, 1.5 at {q(80, Kind.TEMPERATURE)}"
    )
    duty_factor = _factor("Duty, fH", "1 up to 8 h a day, 1.25 at 24 h")

    def drive(self) -> Drive:
        return self.build(Drive, duty=self.build(Duty), absorbed=self.cleaned_data["power_basis"] == "absorbed")
