"""`start-up`: run-up time, and the torque in the coupling at a start or a shock."""

from ...engineering.drive.duty import DEFAULT_STARTS_PER_HOUR, ROOM_TEMPERATURE
from ...engineering.dynamics.start_up.factors import factor_makers
from ...engineering.dynamics.start_up.inputs import DEFAULT_PEAK_SAFETY, Start
from ...engineering.dynamics.start_up.worksheet import described, start_up
from ...engineering.worksheet.kinds import Kind, q
from ...engineering.worksheet.result import Setting, Worksheet
from ...forms import Choice, Count, Flag, Panel, Quantity, options
from ..calculation import Calculator, Group
from ..shared_fields import gear_ratio_field
from .of_drive import DriveSheet


def _factor(label: str, help: str) -> Quantity:
    return Quantity(label, low=1, high=20, help=help)


class StartUpForm(DriveSheet):
    panels = (
        Panel(
            "Drive",
            ("driver_inertia", "driven_inertia", "speed", "power"),
            open=True,
            folds=(
                Panel(
                    "Gearbox, torque, coupling inertia", ("gear_ratio", "motors", "nominal_torque", "coupling_inertia")
                ),
            ),
        ),
        Panel(
            "Run-up",
            ("motor_torque", "start_time", "load_torque", "initial_speed"),
            open=True,
            folds=(Panel("Fluid coupling or soft starter", ("torque_cap", "starter")),),
        ),
        Panel(
            "Shock",
            ("direct_start", "motor_peak_torque", "load_peak_torque", "running_torque"),
            open=True,
            folds=(
                Panel("Simulate a direct start", ("stiffness", "relative_damping", "line_frequency")),
                Panel("Look up the factors", ("factor_table", "shock", "starts_per_hour", "temperature")),
                Panel("Type the factors", ("shock_factor", "start_factor", "temperature_factor")),
            ),
        ),
        Panel("Coupling's rating", ("peak_rating", "peak_safety")),
    )

    driver_inertia = Quantity("Driver inertia", Kind.INERTIA, zero=True, help="At the driver's speed")
    driven_inertia = Quantity("Driven inertia", Kind.INERTIA, help="At the coupling's speed")
    speed = Quantity("Speed", Kind.SPEED, help="Of the driver, once running")
    power = Quantity("Power", Kind.POWER, help="Gives the nominal torque")
    gear_ratio = gear_ratio_field()
    motors = Count("Motors", high=50, default=1, help="Of this power. Other figures are for all together")
    nominal_torque = Quantity("Nominal torque", Kind.TORQUE, help="Of the driver, in place of power")
    coupling_inertia = Quantity("Coupling inertia", Kind.INERTIA, zero=True, help="Half goes to each side")

    motor_torque = Quantity("Motor torque", Kind.TORQUE, help="Mean over the start, on its own shaft")
    start_time = Quantity("Run-up time", Kind.TIME, help="In place of motor torque; with it, a limit")
    load_torque = Quantity("Load torque", Kind.TORQUE, zero=True, help="Mean, at the coupling. Blank is none")
    initial_speed = Quantity("Initial speed", Kind.SPEED, zero=True, default=0.0, help="Of the driver, if turning")
    torque_cap = Quantity("Cap ÷ nominal", low=0.1, high=10, help="From the device's data sheet or setting")
    starter = Choice("Capped by", options({"fluid": "Fluid coupling", "soft": "Soft starter or VFD"}), default="fluid")

    direct_start = Flag("A motor starts at full voltage", help="A blank peak or shock factor is then a typical one")
    stiffness = Quantity("Torsional stiffness", Kind.TORSIONAL_STIFFNESS, help="The coupling's, dynamic")
    relative_damping = Quantity("Relative damping ψ", high=6, help="Blank is as for an all-metal coupling")
    line_frequency = Quantity("Line frequency", Kind.FREQUENCY, low=10, high=1000, help="Blank follows from the speed")
    motor_peak_torque = Quantity("Motor peak torque", Kind.TORQUE, help="Direct on line: 2 to 4 × nominal")
    load_peak_torque = Quantity("Load peak torque", Kind.TORQUE, help="A jam or a brake, at the coupling")
    running_torque = Choice(
        "Add running torque to",
        options({"load": "The load's shock", "both": "Both shocks", "neither": "Neither"}),
        default="load",
        help="Where a shock strikes a loaded drive",
    )

    factor_table = Choice("Maker's tables", blank="None", help="They hold for that maker's series")
    shock = Choice(
        "Shock class",
        options({"light": "Light", "medium": "Medium", "heavy": "Heavy"}),
        help="Blank is medium",
    )
    starts_per_hour = Quantity("Starts an hour", low=0, high=1e5, help=f"Blank is {q(DEFAULT_STARTS_PER_HOUR)}")
    temperature = Quantity("Temperature", Kind.TEMPERATURE, help=f"Blank is {q(ROOM_TEMPERATURE, Kind.TEMPERATURE)}")
    shock_factor = _factor("Shock factor", "SA or SL. Blank is the table's, or 1")
    start_factor = _factor("Start factor", "Sz. Blank is the table's, or 1")
    temperature_factor = _factor("Temperature factor", "St. Blank is the table's, or 1")

    peak_rating = Quantity("Peak rating", Kind.TORQUE, help="Short-duration, TKmax")
    peak_safety = Quantity("Safety on peaks", low=1, high=10, default=DEFAULT_PEAK_SAFETY, help="2 for heavy shock")

    coupling_checks = ("peak_torque",)

    def prepare(self) -> None:
        super().prepare()
        self.choice("factor_table").options = options({maker: maker for maker in factor_makers(self.tables)})

    def work(self) -> Worksheet:
        return start_up(self.build(Start), self.tables)

    def described(self) -> tuple[Setting, ...]:
        start = self.build(Start)
        return described(start) + self.driver(start.power, start.nominal_torque, start.speed, start.motors)


CALCULATOR = Calculator(
    "start-up",
    "Start-up and shock",
    "Run-up time, the torque in the coupling, and the peak rating that a start or a shock needs.",
    Group.DYNAMICS,
    StartUpForm,
    {
        "driver_inertia": "0.4",
        "driven_inertia": "6",
        "speed": "1475",
        "power": "37",
        "motor_torque": "430",
        "load_torque": "120",
        "motor_peak_torque": "670",
        "factor_table": "SATI SG",
        "shock": "medium",
        "temperature": "35",
    },
)
