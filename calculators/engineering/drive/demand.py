"""What a drive asks of its coupling besides running torque. None is "not stated", and is not assessed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..catalogue.engines import GenericCylinder
from ..catalogue.maker_rules import Load, MachineTrait, PrimeMover
from ..worksheet.errors import Angle, AtLeastOne, Guarded, InputError, NotNegative
from ..worksheet.formula import Formula
from ..worksheet.kinds import HOUR, Kind, q
from ..worksheet.result import Assumed
from ..worksheet.status import within
from .inferring import OpenPoint
from .motors import MotorFrame
from .orders import ExcitationOrder, source_orders
from .specifications import Requirement, Specification
from .start import LineStart, StartingMethod, TypicalStart
from .transmission import Drive

SURROUNDINGS = ("oil", "water", "acid", "ozone")
DEFAULT_BEARING_LIFE = 10_000 * HOUR
PEAK_FROM_RATIO = Formula("T_p = k_p * T_n")


@dataclass(frozen=True)
class Demand(Guarded):
    drive: Drive
    driver_shaft: float | None = None
    driven_shaft: float | None = None
    shaft_gap: NotNegative | None = None
    peak_ratio: AtLeastOne | None = None
    peak_torque: float | None = None
    start_peak: float | None = None
    peak_safety: AtLeastOne | None = None
    reversing: bool = False
    min_safety_factor: AtLeastOne = 1.0
    angular: Angle | None = None
    radial: NotNegative | None = None
    axial: NotNegative | None = None
    bearing_life: float = DEFAULT_BEARING_LIFE
    driver_inertia: float | None = None
    driven_inertia: float | None = None
    min_speed: NotNegative | None = None
    orders: tuple[float, ...] = (1.0,)
    taper_bush: bool = False  # the hubs are to take taper bushes, in place of finished bores
    starting: StartingMethod | None = None
    cylinders: int | None = None  # of the engine, or else of the piston machine
    min_service_factor: float | None = None  # a company's floor
    # The rest are filled in by `typical.complete_drive`.
    completed: bool = False
    start: TypicalStart | None = None
    motor: MotorFrame | None = None  # the standard motor whose shaft is assumed
    assumed: tuple[Assumed, ...] = ()
    cylinder: GenericCylinder | None = None  # of an engine, for its harmonics
    brake_torque: float | None = None  # at the coupling
    spec: tuple[Specification, ...] = ()
    surroundings: tuple[str, ...] = ()  # of `SURROUNDINGS`
    open_points: tuple[OpenPoint, ...] = ()
    # `complete_drive` looks these up for `spec` and `surroundings`.
    requirements: tuple[Requirement, ...] = ()
    resistances: Mapping[tuple[str, str], str] = field(default_factory=dict, hash=False)  # by polymer and agent
    line_frequency: float | None = None
    misfire_trip: bool = False  # the engine stops or slows down on a misfire
    failed_size: str = ""  # the key of a size that another sheet has failed in this drive
    # `complete_drive` fills these in for a start at full voltage with both inertias.
    line_frequencies: tuple[float, ...] = ()  # that the supply may have
    line_start: LineStart | None = None  # None where the real peak of the start is stated

    def _refuse_conflicts(self) -> None:
        if self.min_speed is not None and not within(self.min_speed, self.drive.speed):
            top = q(self.drive.speed, Kind.SPEED)
            raise InputError("min_speed", f"The lowest speed is above the running speed of {top}.")
        mover = self.drive.duty.prime_mover
        if self.starting not in (None, StartingMethod.FLUID) and mover not in (PrimeMover.MOTOR, PrimeMover.SERVO):
            raise InputError("starting", "This starts an electric motor. Clear it, or change the prime mover.")

    @cached_property
    def source_orders(self) -> tuple[ExcitationOrder, ...]:
        return tuple(source_orders(self.drive, self.cylinders, self.starting))

    @cached_property
    def all_orders(self) -> tuple[float, ...]:
        return tuple(dict.fromkeys((*self.orders, *(each.order for each in self.source_orders))))

    @cached_property
    def drives_pistons(self) -> bool:
        duty = self.drive.duty
        return duty.has(MachineTrait.PISTON) or bool(self.cylinders and not duty.prime_mover.is_engine)

    @cached_property
    def pulses(self) -> bool:
        return self.drive.duty.prime_mover.is_engine or self.drives_pistons or self.starting is StartingMethod.VFD

    @cached_property
    def spacer_requirement(self) -> Requirement | None:
        """The specification that asks for the longest spacer, where no gap is stated."""
        asking = [each for each in self.requirements if each.least_spacer and self.shaft_gap is None]
        return max(asking, key=lambda each: each.least_spacer or 0.0, default=None)

    @cached_property
    def speed_varies(self) -> bool:
        """By the kind of drive, whether or not a lowest speed is stated."""
        duty = self.drive.duty
        return self.starting is StartingMethod.VFD or (
            duty.prime_mover.is_engine and not duty.has(MachineTrait.GENERATOR)
        )

    @cached_property
    def speed_range(self) -> tuple[float, float]:
        """The coupling's lowest and running speeds."""
        speed = self.drive.coupling_speed
        return speed if self.min_speed is None else min(self.min_speed / self.drive.gear_ratio, speed), speed

    @cached_property
    def has_inertias(self) -> bool:
        return self.driver_inertia is not None and self.driven_inertia is not None

    @cached_property
    def keyed_shafts(self) -> dict[str, float]:
        """Without those estimated from the torque: a key check on a guessed diameter would mean nothing."""
        estimated = () if self.motor else [each.field for each in self.assumed]
        return {side: diameter for side, diameter in self.shafts.items() if f"{side}_shaft" not in estimated}

    @cached_property
    def shafts(self) -> dict[str, float]:
        """The diameters that are stated, by side: "driver" or "driven"."""
        sides = {"driver": self.driver_shaft, "driven": self.driven_shaft}
        return {side: diameter for side, diameter in sides.items() if diameter is not None}

    @cached_property
    def misalignments(self) -> dict[str, float]:
        stated = {"angular": self.angular, "radial": self.radial, "axial": self.axial}
        return {name: amount for name, amount in stated.items() if amount is not None}

    @cached_property
    def largest_peak(self) -> float | None:
        """The largest peak stated, a brake's included, and never less than the running torque."""
        stated = [peak for peak in (self.peak_torque, self.start_peak, self.brake_torque) if peak is not None]
        if self.peak_ratio is None and not stated:
            return None
        from_ratio = PEAK_FROM_RATIO(k_p=self.peak_ratio or 1.0, T_n=self.drive.nominal_torque)
        return max([from_ratio, *stated])

    @property
    def states_drives_peak(self) -> bool:
        """A brake's torque says nothing of the start or of a fault."""
        return bool(self.peak_ratio or self.peak_torque or self.start_peak)

    @cached_property
    def peak_margin(self) -> float:
        """The default safety factor on peaks, and the recommended ratio of peak rating to design torque."""
        return 2.0 if self.drive.duty.known_load is Load.HEAVY else 1.5
