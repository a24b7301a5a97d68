"""A hub on its shaft: how it is fastened, where it sits, and the outcome of its checks."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from ...connections.key.stresses import KeySection, KeyStandard
from ...connections.materials import Allowables, Material
from ...worksheet.kinds import Kind
from ...worksheet.result import Check
from ...worksheet.status import Status, severity_key, within, worst
from .boss import Boss
from .grips import Grip
from .spline import HubSpline


class Fastening(StrEnum):
    KEY = "key"
    TWO_KEYS = "two-keys"
    SPLINE = "spline"
    FIT = "interference-fit"
    LOCKING = "locking-assembly"

    @property
    def label(self) -> str:
        return "One key" if self is Fastening.KEY else self.value.replace("-", " ").capitalize()

    @property
    def is_keyed(self) -> bool:
        return self in (Fastening.KEY, Fastening.TWO_KEYS)

    @property
    def by_friction(self) -> bool:
        return self in (Fastening.FIT, Fastening.LOCKING)

    @property
    def keys(self) -> int:
        return 2 if self is Fastening.TWO_KEYS else 1


@dataclass(frozen=True, slots=True)
class FasteningChoice:
    """The default is one key at the drive's allowables."""

    fastening: Fastening = Fastening.KEY
    material: Material | None = None  # of key, shaft and hub alike, as the weakest decides


@dataclass(frozen=True, slots=True)
class Seat:
    """What is the same however the hub is held. Hubs with equal seats fare alike."""

    diameter: float
    length: float | None  # None where the maker gives no hub length
    standard: KeyStandard
    section: KeySection | None  # None outside the key table
    torque: float
    peak: float | None
    typed_shear: float | None
    typed_pressure: float | None
    hub_material: str = ""  # as the catalogue gives it
    start: float | None = None  # a typical starting peak
    boss: Boss | None = None  # only where a friction joint is to be rated
    all_metal: bool = False  # of the coupling; given with the boss
    bushed: bool = False  # a taper bush has one keyway, and is of its maker's metal
    peak_known: bool = True  # not where `peak` is only a brake's

    @property
    def highest_peak(self) -> float | None:
        return max(self.peak or 0.0, self.start or 0.0) or None

    def may_propose(self, way: FasteningChoice) -> bool:
        """A hub of unknown metal may well be iron, which no friction joint suits. An all-metal coupling's seldom is."""
        return bool(not way.fastening.by_friction or way.material or self.hub_material or self.all_metal)


@dataclass(frozen=True)
class Joint:
    """A seat held in one way. Where that cannot be rated it has no allowables, and its checks say why."""

    seat: Seat
    way: FasteningChoice
    checks: tuple[Check, ...]
    allowed: Allowables | None = None
    spline: HubSpline | None = None
    at_start: Check | None = None  # where a typical start would yield it
    grip: Grip | None = None
    instead_of: "Joint | None" = None  # the one key that does not hold, where this way is our assumption

    @property
    def noun(self) -> str:
        return "key" if self.way.fastening.is_keyed else self.way.fastening.label.lower()

    @property
    def governing(self) -> Check:
        return max(self.checks, key=severity_key)

    @property
    def may_slip(self) -> bool:
        """It holds the known loads, but the peak is unknown, or only typical and near to its grip."""
        if not self.grip or (self.seat.peak and self.seat.peak_known) or self.checks[0].status is not Status.PASS:
            return False
        return not (self.seat.start and within(START_SPREAD * self.seat.start, self.grip.capacity))

    @cached_property
    def all_checks(self) -> tuple[Check, ...]:
        checks = self.checks
        if self.may_slip:
            checks = (replace(checks[0], status=Status.CAUTION), *checks[1:])
        if self.at_start and self.status is not Status.FAIL:
            checks += (self.at_start,)
        return (_ASSUMED, *checks) if self.instead_of else checks

    @cached_property
    def verdict(self) -> Status:
        """Unlike `status`, it counts what is only assumed."""
        return worst(check.status for check in self.all_checks) or Status.PASS

    @property
    def holds(self) -> bool:
        return self.verdict in (Status.PASS, Status.CAUTION)

    @property
    def overload(self) -> Check | None:
        """The check that is furthest over its limit, by a known load if any."""
        over = (check for check in self.all_checks if not within(check.utilisation or 0.0, 1.0))
        return max(over, key=severity_key, default=None)

    @property
    def drawback(self) -> int:
        """Of an assumed way: a caution of its own, or worse, a new shaft, and more so a steel hub in an iron series."""
        special_hub = bool(self.way.material) and self.seat.hub_material not in ("", "steel")
        doubt = self.status is Status.CAUTION or self.may_slip
        return 2 * bool(self.way.material or self.spline) + special_hub + doubt

    @property
    def at_design_torque(self) -> float | None:
        """The utilisation of the key or spline, which goes with the torque."""
        return max((check.utilisation or 0.0 for check in self.checks[:2]), default=0.0) or None

    @property
    def status(self) -> Status:
        return self.governing.status

    @property
    def at_peak(self) -> float | None:
        """Of the limit at a stated peak."""
        if self.grip:
            return self.seat.peak / self.grip.capacity if self.seat.peak else None
        return next((check.utilisation for check in self.checks if check.key == "connection_peak"), None)

    @property
    def suffices(self) -> bool:
        """With no caution, at the peak and the start too."""
        return self.verdict is Status.PASS

    @property
    def name(self) -> str:
        size = self.seat.section if self.way.fastening.is_keyed else self.spline or self.grip
        return self.way.fastening.label.lower() + (f" {size.name}" if size else "")

    @property
    def description(self) -> str:
        return self.name + (f", all in {self.way.material.name}" if self.way.material else "")


_ASSUMED = Check("connection", "Assumed connection", Status.CAUTION, None, None, Kind.NUMBER, None)
START_SPREAD = 1.25  # IEC 34-1 lets a starting torque be this much above its catalogue figure
