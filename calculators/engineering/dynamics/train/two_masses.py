"""A train as sizing describes a drive: a driver, any gearbox, one coupling and a driven machine."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...worksheet.kinds import Kind
from ...worksheet.result import Setting, settings
from .inputs import Station, checked_layout


class TwoMasses(NamedTuple):
    driver_inertia: float  # on its own shaft
    driven_inertia: float  # at the coupling
    gear_ratio: float
    joint: Station
    is_whole: bool  # the train has no other spring

    @property
    def key(self) -> str | None:
        return self.joint.coupling[1].key if self.joint.coupling else None

    @property
    def described(self) -> tuple[Setting, ...]:
        return settings(
            gear_ratio="" if math.isclose(self.gear_ratio, 1) else self.gear_ratio,
            driver_inertia=(self.driver_inertia or None, Kind.INERTIA),
            driven_inertia=(self.driven_inertia or None, Kind.INERTIA),
        )


def about_its_coupling(stations: Sequence[Station]) -> TwoMasses | None:
    """What turns on each side of its one coupling, or of its one spring. None if it has no such joint."""
    springs = [index for index, station in enumerate(stations) if station.flexible]
    joints = [index for index in springs if stations[index].is_coupling] or springs
    if len(joints) != 1 or any(station.fixed or station.disc_diameter for station in stations):
        return None
    (parents, order, ratios), beyond, sides = checked_layout(stations), set(joints), [0.0, 0.0]
    for index in order:
        beyond |= {index} if parents[index] in beyond else set()
        sides[index in beyond] += (stations[index].inertia or 0.0) * ratios[index] ** 2
    ratio = ratios[joints[0]]
    return TwoMasses(sides[0], sides[1] / ratio**2, 1 / ratio, stations[joints[0]], len(springs) == 1)


def as_two_masses(stations: Sequence[Station]) -> TwoMasses | None:
    """Only where nothing is lost."""
    found = about_its_coupling(stations)
    return found if found and found.is_whole else None
