"""Where each hub of a size sits on its shaft, and how it fares there."""

from dataclasses import dataclass, field, replace

from ...catalogue.series import Coupling
from ...catalogue.spacers import SETBACK
from ...catalogue.tables import Tables
from ...connections.key.stresses import KeyStandard, key_section, likely_standard
from ...worksheet.errors import Guarded
from ...worksheet.status import Status
from ..grading import Grader
from ..peak_rules import recurring_on_shaft
from .boss import boss_of
from .joint import FasteningChoice, Joint, Seat
from .rating import rate_joint


@dataclass(frozen=True, slots=True)
class Hub(Guarded):
    standard: KeyStandard | None = None  # None goes by the shaft diameter
    key_length: float | None = None  # where the keyway or spline is shorter than the hub
    way: FasteningChoice = field(default_factory=FasteningChoice)


@dataclass(frozen=True, slots=True)
class Connections(Guarded):
    driver: Hub = Hub()
    driven: Hub = Hub()
    allowable_shear: float | None = None  # None takes the default
    allowable_pressure: float | None = None


def _seat(
    grader: Grader,
    size: Coupling,
    diameter: float,
    length: float | None,
    hub: Hub,
    connections: Connections,
    tables: Tables,
) -> Seat:
    standard = hub.standard or likely_standard(diameter)
    # A maker's factor under 1 applies to its coupling alone; the key still carries the running torque.
    torque = max(grader.design_torque, grader.nominal_torque)
    section = key_section(diameter, standard, tables)
    typed = connections.allowable_shear, connections.allowable_pressure
    return Seat(
        diameter,
        length,
        standard,
        section,
        torque,
        grader.peak,
        *typed,
        size.hub_material,
        grader.start,
        recurring=recurring_on_shaft(grader.demand),
        peak_known=grader.demand.states_drives_peak,
    )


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
    """Rates the hubs of many sizes in one drive. Sizes with like hubs share the work."""

    def __init__(self, connections: Connections, tables: Tables, *, for_ways_out: bool = False) -> None:
        self.connections, self.tables = connections, tables
        self._for_ways_out = for_ways_out  # keyed seats then have their boss too, so fewer are alike
        self._rated: dict[tuple[object, ...], Joint] = {}

    def of(self, grader: Grader, size: Coupling) -> dict[str, Joint]:
        """By side. Clamp hubs have none."""
        if grader.series.clamp_hubs:
            return {}
        joints, motor, engaged = {}, grader.demand.motor, _engaged_length(grader, size)
        for side, diameter in grader.demand.keyed_shafts.items():
            hub: Hub = getattr(self.connections, side)
            if motor and side == "driver" and hub.key_length is None and size.hub_length:
                hub = replace(hub, key_length=motor.key_length)
            boss = boss_of(grader, size, self.tables) if self._for_ways_out or hub.way.fastening.by_friction else None
            length = _keyed_length(engaged, hub)
            alike = side, grader.design_torque, length, size.hub_material, boss
            if alike not in self._rated:
                seat = _seat(grader, size, diameter, length, hub, self.connections, self.tables)
                self._rated[alike] = rate_joint(replace(seat, boss=boss) if boss else seat, hub.way, self.tables)
            joints[side] = self._rated[alike]
        return joints
