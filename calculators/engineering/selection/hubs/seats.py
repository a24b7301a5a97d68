"""Where each hub of a size sits on its shaft, and how it fares there."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from ...catalogue.series import Coupling
from ...catalogue.sizes import SupplyOption
from ...catalogue.spacers import SETBACK
from ...catalogue.tables import Tables
from ...connections.key.stresses import KeyStandard, key_section, likely_standard
from ...drive.drive_factor import drive_factor
from ...drive.duty import Duty
from ...drive.service_factor import ServiceFactor
from ...worksheet.errors import Guarded
from ...worksheet.status import Status
from ..grading import Grader
from .boss import boss_of
from .choosing import simplest_way
from .joint import Fastening, FasteningChoice, Joint, Seat
from .rating import rate_joint


@dataclass(frozen=True, slots=True)
class Hub(Guarded):
    standard: KeyStandard | None = None  # None goes by the shaft diameter
    key_length: float | None = None  # where the keyway or spline is shorter than the hub
    way: FasteningChoice = field(default_factory=FasteningChoice)
    stated: bool = False  # its connection, or its key's size or length

    @property
    def undecided(self) -> bool:
        """Whether a completed drive may take another way than one key."""
        return not self.stated and self.way.fastening is Fastening.KEY


@dataclass(frozen=True, slots=True)
class Connections(Guarded):
    driver: Hub = Hub()
    driven: Hub = Hub()
    allowable_shear: float | None = None  # None takes the default
    allowable_pressure: float | None = None


def connection_factor(duty: Duty, tables: Tables) -> ServiceFactor:
    """The drive's own, whichever maker's hub is on the shaft. A temperature factor is for elastomers alone."""
    cool = duty if duty.temperature_factor is None else replace(duty, temperature_factor=1.0)
    return drive_factor(cool, tables, elastomer=False)


def _engaged_length(grader: Grader, size: Coupling) -> float | None:
    if size.hub_length is None:
        return None
    engaged = size.hub_length
    gap = grader.demand.shaft_gap
    if gap is not None and size.gap is not None and grader.shaft_gap(size).status in (Status.PASS, Status.CAUTION):
        engaged -= max(SETBACK(s=gap, s_K=size.gap), 0.0)
    return engaged


def _keyed_length(engaged: float | None, hub: Hub) -> float | None:
    return hub.key_length if engaged is None else min(engaged, hub.key_length or engaged)


class HubRater:
    """Rates the hubs of many sizes in one drive. Sizes with like hubs share the work.

    `on_offer` gives the sizes, best first, on which to look for a way out.
    """

    def __init__(
        self,
        connections: Connections,
        tables: Tables,
        on_offer: Callable[[], Iterable[tuple[Grader, Coupling]]] = tuple,
    ) -> None:
        self.connections, self.tables, self.on_offer = connections, tables, on_offer
        self._torque = 0.0
        self._rated: dict[tuple[object, ...], Joint] = {}

    def of(self, grader: Grader, size: Coupling, *, with_boss: bool = False, choosing: bool = True) -> dict[str, Joint]:
        """By side. Clamp hubs have none. Without `choosing`, which is dear, an undecided hub keeps its one key.

        Fewer seats are alike `with_boss`, which rating other ways needs.
        """
        if grader.series.clamp_hubs or not (shafts := grader.demand.keyed_shafts):
            return {}
        joints, motor, engaged = {}, grader.demand.motor, _engaged_length(grader, size)
        start = grader.starting_peak(size)
        for side in shafts:
            hub: Hub = getattr(self.connections, side)
            if motor and side == "driver" and hub.key_length is None and size.hub_length:
                hub = replace(hub, key_length=motor.key_length)
            length = _keyed_length(engaged, hub)
            alike = side, length, size.hub_material, start, SupplyOption.TAPER_BUSH in size.options
            if (joint := self._rated.get(alike)) is None:
                seat = self._seat(grader, hub, *alike)
                joint = self._rated[alike] = rate_joint(seat, hub.way, self.tables)
            to_choose = hub.undecided and grader.demand.completed and not joint.holds and joint.overload
            if with_boss or (choosing and to_choose) or hub.way.fastening.by_friction:
                boss, metallic = boss_of(grader, size, self.tables), grader.series.family.metallic
                if (*alike, boss, metallic) not in self._rated:
                    joint = rate_joint(replace(joint.seat, boss=boss, all_metal=metallic), hub.way, self.tables)
                    self._rated[*alike, boss, metallic] = (to_choose and simplest_way(joint, self.tables)) or joint
                joint = self._rated[*alike, boss, metallic]
            joints[side] = joint
        return joints

    def _seat(
        self, grader: Grader, hub: Hub, side: str, length: float | None, metal: str, start: float | None, bushed: bool
    ) -> Seat:
        demand, tables = grader.demand, self.tables
        if not self._torque:  # a typed factor under 1 is for the coupling alone
            self._torque = max(connection_factor(demand.drive.duty, tables).value, 1.0) * grader.nominal_torque
        diameter = demand.shafts[side]
        standard = hub.standard or likely_standard(diameter)
        return Seat(
            diameter,
            length,
            standard,
            key_section(diameter, standard, tables),
            self._torque,
            grader.peak,
            self.connections.allowable_shear,
            self.connections.allowable_pressure,
            metal,
            start,
            bushed=bushed,
            peak_known=demand.states_drives_peak,
        )
