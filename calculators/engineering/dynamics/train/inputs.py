"""A train as its user describes it, and the refusal of one that cannot be built.

Each station's figures are in SI units at its own speed. Stations count from 0 here, and rows from 1.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from ...catalogue.series import Coupling, Series
from ...worksheet.errors import Guarded, InputError, NotNegative
from ...worksheet.kinds import q
from ..excitations import ExcitationSources
from ..harmonics import HarmonicInputs

MOST_STATIONS = 200


class Joint(StrEnum):
    """What joins a station to its parent. Unstated, it follows from the stiffness and the speed ratio."""

    SHAFT = "shaft"
    RIGID = "rigid"
    GEARED_SHAFT = "geared-shaft"
    ELASTOMER = "elastomer"
    GEAR_OR_DISC = "gear-or-disc"


@dataclass(frozen=True, slots=True)
class Station(Guarded):
    """An inertia, and what joins it to its parent. The attributes are named as the form's columns are."""

    name: str = ""
    inertia: NotNegative | None = None
    stiffness: float | None = None
    speed_ratio: float | None = None
    parent: int | None = None  # counted from 1
    joint: Joint | None = None
    coupling: tuple[Series, Coupling] | None = None
    vibratory_rating: float | None = None
    relative_damping: NotNegative | None = None
    damping: NotNegative | None = None
    frame_damping: NotNegative | None = None
    shaft_diameter: float | None = None
    shaft_bore: NotNegative | None = None
    shaft_length: float | None = None
    disc_diameter: float | None = None
    disc_bore: NotNegative | None = None
    disc_width: float | None = None
    exciting_torque: NotNegative | None = None
    exciting_orders: tuple[float, ...] = ()
    driven: bool = False
    fixed: bool = False  # held to the frame
    joint_rating: float | None = None
    cylinders_here: tuple[int, ...] = ()  # the numbers of the engine's cylinders that act here

    @property
    def flexible(self) -> bool:
        return bool(self.stiffness or self.shaft_diameter or self.coupling)

    @property
    def is_coupling(self) -> bool:
        return bool(self.coupling) or self.joint in (Joint.ELASTOMER, Joint.GEAR_OR_DISC)

    @property
    def elastomer(self) -> bool:
        return not self.coupling[0].family.metallic if self.coupling else self.joint is Joint.ELASTOMER

    @property
    def gear_or_disc(self) -> bool:
        """Whether its vibratory rating holds at any frequency."""
        if self.coupling:
            return self.coupling[0].family.traits.any_frequency
        return self.joint is Joint.GEAR_OR_DISC

    @property
    def rating(self) -> float | None:
        return self.vibratory_rating or (self.coupling[1].vibratory_torque if self.coupling else None)

    @property
    def peak(self) -> float | None:
        return self.joint_rating or (self.coupling[1].peak_torque if self.coupling else None)


@dataclass(frozen=True, slots=True)
class Train(Guarded):
    stations: tuple[Station, ...]
    sources: ExcitationSources
    damping_ratio: NotNegative = 0.0  # of each shaft that has no damping of its own
    shear_modulus: float | None = None
    density: float | None = None
    massless_shafts: bool = False
    pulsation: HarmonicInputs = field(default_factory=HarmonicInputs)
    firing_order: tuple[int, ...] = ()


class Layout(NamedTuple):
    parents: tuple[int, ...]  # the first station is its own
    order: tuple[int, ...]  # depth first
    ratios: tuple[float, ...]

    def geared(self, index: int) -> bool:
        """Whether a mesh lies between a station and its parent."""
        return not math.isclose(self.ratios[index], self.ratios[self.parents[index]], rel_tol=1e-9)


def checked_layout(stations: Sequence[Station]) -> Layout:
    if not stations:
        raise InputError("inertia", "Enter at least two inertias, and the stiffness between them.", 1)
    if len(stations) > MOST_STATIONS:
        raise InputError("inertia", f"A train has at most {MOST_STATIONS} stations.", MOST_STATIONS + 1)
    parents = _parents(stations)
    _check_first(stations[0])
    order = _depth_first(parents)
    ratios = [1.0] * len(stations)
    for index in order[1:]:
        ratios[index] = stations[index].speed_ratio or ratios[parents[index]]
    layout = Layout(parents, order, tuple(ratios))
    for index, station in enumerate(stations):
        _check_dimensions(station, index + 1)
        _check_stiffness(station, index + 1)
        _check_speeds(station, index, layout)
        if station.exciting_orders and not station.exciting_torque:
            raise InputError("exciting_torque", "Enter the torque that acts at these orders.", index + 1)
    return layout


def _parents(stations: Sequence[Station]) -> tuple[int, ...]:
    for row, station in enumerate(stations, 1):
        if station.parent and station.parent > len(stations):
            raise InputError("parent", f"There is no station {station.parent}: the last is {len(stations)}.", row)
    parents = [station.parent - 1 if station.parent else index - 1 for index, station in enumerate(stations)]
    for start in range(len(stations)):
        path: dict[int, None] = {}
        index = start
        while index >= 0 and index not in path:
            path[index] = None
            index = parents[index]
        if index >= 0:
            loop = list(path)[list(path).index(index) :]
            typed = next(each for each in loop if stations[each].parent)
            names = [str(each + 1) for each in (*loop, index)]
            route = " → ".join(names if len(names) <= 8 else (*names[:3], "…", *names[-3:]))
            message = f"This makes a loop, {route}. Parents must lead back to station 1, which has none."
            raise InputError("parent", message, typed + 1)
    return (0, *parents[1:])


def _depth_first(parents: Sequence[int]) -> tuple[int, ...]:
    children: list[list[int]] = [[] for _ in parents]
    for index in range(len(parents) - 1, 0, -1):
        children[parents[index]].append(index)
    order, waiting = [], [0]
    while waiting:
        order.append(waiting.pop())
        waiting += children[order[-1]]
    return tuple(order)


def _check_first(station: Station) -> None:
    for name in ("stiffness", "coupling", "shaft_diameter", "shaft_length", "joint"):
        if getattr(station, name):
            raise InputError(name, "Station 1 has no parent to be joined to. Give this at the shaft's far end.", 1)
    if station.speed_ratio not in (None, 1):
        raise InputError("speed_ratio", "Speed ratios are to station 1, so its own is 1.", 1)


def _check_dimensions(station: Station, row: int) -> None:
    for part, extent in (("shaft", "length"), ("disc", "width")):
        diameter, bore, length = (getattr(station, f"{part}_{name}") for name in ("diameter", "bore", extent))
        if (bore or length) and not diameter:
            raise InputError(f"{part}_diameter", f"Enter the {part}'s diameter too.", row)
        if diameter and not length:
            raise InputError(f"{part}_{extent}", f"Enter the {part}'s {extent} too.", row)
        if bore and bore >= diameter:
            raise InputError(f"{part}_bore", f"The bore must be less than the {part}'s diameter.", row)


def _check_stiffness(station: Station, row: int) -> None:
    if station.shaft_diameter and (station.stiffness or station.is_coupling):
        other = "coupling" if station.is_coupling else "stiffness"
        message = f"This row also has a {other}. Clear one, or give the shaft a row of its own."
        raise InputError("shaft_diameter", message, row)
    if station.coupling:
        if station.joint:
            raise InputError("joint", "The catalogue coupling is the joint. Clear one of the two.", row)
        if not (station.stiffness or station.coupling[1].stiffness):
            raise InputError("stiffness", "This coupling has no published stiffness. Enter its maker's figure.", row)
    if station.flexible:
        if station.joint is Joint.RIGID:
            raise InputError("joint", "A rigid joint has no stiffness or shaft. Clear one of the two.", row)
        return
    if station.joint not in (None, Joint.RIGID):
        raise InputError("stiffness", "This joint needs a stiffness.", row)
    for name in ("damping", "relative_damping", "vibratory_rating", "joint_rating"):
        if getattr(station, name):
            raise InputError(name, "This belongs to a shaft or coupling, and this row has no stiffness.", row)


def _check_speeds(station: Station, index: int, layout: Layout) -> None:
    if layout.geared(index) and (station.is_coupling or station.joint is Joint.SHAFT):
        parent = layout.parents[index]
        message = (
            f"Both ends of a {'coupling' if station.is_coupling else 'shaft'} turn at the same speed, but station "
            f"{parent + 1} has a ratio of {q(layout.ratios[parent])} and this one {q(layout.ratios[index])}. "
            "Put a gear between them: a row with this ratio and no stiffness."
        )
        raise InputError("speed_ratio", message, index + 1)
