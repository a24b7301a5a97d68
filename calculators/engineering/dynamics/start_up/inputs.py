"""What is known of a drive's start, and which combinations of it make sense."""

from dataclasses import dataclass

from ...worksheet.errors import AtLeastOne, Guarded, InputError, NotNegative, Temperature
from ...worksheet.kinds import Kind, q

DEFAULT_PEAK_SAFETY = 1.5


@dataclass(frozen=True, slots=True)
class Start(Guarded):
    """The driver's figures are on its own shaft; the load's and the coupling's are at the coupling."""

    driver_inertia: NotNegative | None = None
    driven_inertia: float | None = None
    coupling_inertia: NotNegative | None = None
    gear_ratio: float = 1.0
    speed: float | None = None
    initial_speed: NotNegative = 0.0
    load_torque: NotNegative | None = None
    start_time: float | None = None
    motor_torque: float | None = None

    power: float | None = None
    nominal_torque: float | None = None
    torque_cap: float | None = None  # a multiple of nominal torque
    starter: str = "fluid"

    motor_peak_torque: float | None = None
    load_peak_torque: float | None = None
    running_torque: str = "load"  # whose shocks come on top of the running torque: load, both or neither

    factor_table: str = ""
    shock: str = ""
    starts_per_hour: NotNegative | None = None
    temperature: Temperature | None = None
    shock_factor: AtLeastOne | None = None
    start_factor: AtLeastOne | None = None
    temperature_factor: AtLeastOne | None = None

    peak_rating: float | None = None
    peak_safety: AtLeastOne = DEFAULT_PEAK_SAFETY

    motors: int = 1  # the power or the nominal torque is that of each
    direct_start: bool = False  # fills in a standard motor's peak, and simulates the start where it can
    stiffness: float | None = None
    relative_damping: float | None = None
    line_frequency: float | None = None

    @property
    def has_nominal(self) -> bool:
        return bool(self.power or self.nominal_torque)

    @property
    def has_shock(self) -> bool:
        return bool(self.motor_peak_torque or self.load_peak_torque or self.direct_start)

    @property
    def has_inertia(self) -> bool:
        return bool(self.driver_inertia or self.driven_inertia)

    @property
    def has_both_inertias(self) -> bool:
        return self.driver_inertia is not None and self.driven_inertia is not None

    @property
    def has_peak(self) -> bool:
        return bool(self.start_time or self.motor_torque or self.torque_cap or self.has_shock)


def refuse_unworkable(start: Start) -> None:
    if start.power and start.nominal_torque:
        raise InputError("nominal_torque", "Give the power or the nominal torque, not both.")
    if start.speed is None and (start.power or start.start_time or start.initial_speed):
        needs = "power" if start.power else "run-up"
        raise InputError("speed", f"Enter the running speed: the {needs} gives no torque without it.")
    if start.speed is not None and start.initial_speed >= start.speed:
        raise InputError("initial_speed", f"This must be under the running speed of {q(start.speed, Kind.SPEED)}.")
    if start.direct_start and not (start.has_nominal and start.speed):
        raise InputError("speed" if start.has_nominal else "power", "A direct start needs the motor's power and speed.")
    if start.torque_cap and not start.has_nominal:
        raise InputError("power", "Enter the power or the nominal torque: the cap is a multiple of it.")
    if start.running_torque == "both" and not (start.has_nominal or start.load_torque):
        raise InputError("power", "Enter the power or the nominal torque, to add the running torque to a shock.")
    if start.motor_torque and start.motor_peak_torque and start.motor_peak_torque < start.motor_torque:
        raise InputError("motor_peak_torque", "The motor's peak cannot be under its mean torque during the start.")
    if start.start_time and not start.driven_inertia:
        raise InputError("driven_inertia", "Enter the driven inertia: the acceleration torque depends on it.")
    if not start.has_inertia and (start.motor_torque or not start.has_peak):
        raise InputError("driven_inertia", "There is no inertia to accelerate. Enter that of the driven machine.")
    if not start.has_peak and (start.peak_rating or not start.has_both_inertias):
        raise InputError("motor_torque", "Enter the motor torque, the run-up time or a peak torque.")
