"""A drive as the engineer describes it, and the speed and torque that reach the coupling."""

from dataclasses import dataclass, field
from functools import cached_property

from ..worksheet.errors import Guarded, InputError, Share
from ..worksheet.formula import Formula, parse_formula
from ..worksheet.kinds import Kind
from ..worksheet.sheet import Sheet
from .duty import Duty

COUPLING_SPEED = Formula("n = n_1 / i")
NOMINAL_TORQUE = Formula("T_n = z * T_1 * i * eta")


# A load given as a power and a speed, in place of a torque.


def torque_from_power(torque: str = "T", power: str = "P", speed: str = "n") -> Formula:
    """The formula, in the symbols that a worksheet uses."""
    return parse_formula(f"{torque} = {power} / (2 * pi * {speed})")


def refuse_power_with_torque(power: float | None, torque: float | None, field: str = "torque") -> None:
    if power is not None and torque is not None:
        raise InputError(field, "Give power or torque, not both: clear one of them.")


def speed_needed() -> InputError:
    return InputError("speed", "The speed is needed to turn the power into a torque.")


DRIVER_TORQUE = torque_from_power("T_1", speed="n_1")


@dataclass(frozen=True)
class Drive(Guarded):
    """Power or torque is that of one driver, at `speed`; the coupling sits after any gearbox."""

    speed: float
    power: float | None = None
    torque: float | None = None
    motors: int = 1
    gear_ratio: float = 1.0
    efficiency: Share = 1.0
    absorbed: bool = False  # the power is what the machine takes, not the driver's nameplate
    duty: Duty = field(default_factory=Duty)

    def _refuse_conflicts(self) -> None:
        if self.power is None and self.torque is None:
            raise InputError("power", "Enter the driver's power, or its torque.")
        refuse_power_with_torque(self.power, self.torque)

    @cached_property
    def coupling_speed(self) -> float:
        return COUPLING_SPEED(n_1=self.speed, i=self.gear_ratio)

    @cached_property
    def nominal_torque(self) -> float:
        driver_torque = self.torque or DRIVER_TORQUE(P=self.power or 0.0, n_1=self.speed)
        return NOMINAL_TORQUE(z=self.motors, T_1=driver_torque, i=self.gear_ratio, eta=self.efficiency)

    @property
    def drivers_torque(self) -> float:
        """Of all drivers together, on their own shaft."""
        return self.nominal_torque / (self.gear_ratio * self.efficiency)


@dataclass(frozen=True, slots=True)
class TorqueDrive(Guarded):
    """A drive known by its torque alone, which is enough for a design torque."""

    torque: float
    motors: int = 1
    gear_ratio: float = 1.0
    efficiency: Share = 1.0
    absorbed: bool = False
    duty: Duty = field(default_factory=Duty)


def show_nominal_torque(sheet: Sheet, drive: Drive | TorqueDrive) -> None:
    """Defines the gear ratio `i`, the nominal torque `T_n` and, where there is one, the coupling speed `n`."""
    sheet.section("Torque at the coupling")
    basis = "absorbed by the machine" if drive.absorbed else "nameplate"
    if isinstance(drive, Drive):
        sheet.given("n_1", "Driver speed", drive.speed, Kind.SPEED)
    if isinstance(drive, Drive) and drive.power is not None:
        sheet.given("P", f"Power per driver, {basis}", drive.power, Kind.POWER)
        sheet.step(DRIVER_TORQUE, "Torque of one driver", Kind.TORQUE)
    elif drive.torque is not None:
        sheet.given("T_1", f"Torque of one driver, {basis}", drive.torque, Kind.TORQUE)
    sheet.given("z", "Number of drivers", drive.motors, Kind.COUNT)
    sheet.given("i", "Gear ratio", drive.gear_ratio)
    sheet.given("eta", "Efficiency up to the coupling", drive.efficiency, Kind.PERCENT)
    if isinstance(drive, Drive):
        sheet.step(COUPLING_SPEED, "Coupling speed", Kind.SPEED, key="coupling_speed", headline=True)
    sheet.step(NOMINAL_TORQUE, "Nominal torque", Kind.TORQUE, key="nominal_torque", headline=True)
    if drive.absorbed:
        sheet.note(
            "The torque is based on absorbed power. The driver can deliver more, up to its nameplate and beyond."
        )
