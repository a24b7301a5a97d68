"""The excitations of a train, with orders per turn of station 1, and the torques that act at them."""

import math
from collections.abc import Collection
from typing import NamedTuple

from ...worksheet.errors import InputError
from ...worksheet.sheet import Sheet
from ..excitations import ExcitationSources, excitations
from ..two_mass import Excitation
from .model import Model, station_numbers

MOST_LOADS = 24


class Load(NamedTuple):
    station: int
    torque: float  # the amplitude, on the station's own shaft
    excitation: Excitation


def excitations_and_loads(
    sheet: Sheet, model: Model, sources: ExcitationSources, sized: Collection[float] = ()
) -> tuple[list[Excitation], list[Load]]:
    """`sized` are the orders whose torque is known from harmonics."""
    general = _general(sheet, model, sources)
    everything, loads = _distinct(general + _shaft_speeds(model, sources)), []
    for index, station in enumerate(model.stations):
        if not station.exciting_torque:
            continue
        speeds = sources.speed_range()
        if speeds is None and (station.exciting_orders or not general):
            raise InputError("speed", f"Enter the running speed: station {index + 1} has an exciting torque.")
        acting = general
        if speeds and station.exciting_orders:
            orders = {own: own * model.layout.ratios[index] for own in station.exciting_orders}
            acting = [
                Excitation(f"{own:g}× station {index + 1}", order * speeds[0], order * speeds[1], order)
                for own, order in orders.items()
            ]
        loads += [Load(index, station.exciting_torque, each) for each in acting]
        everything = _distinct(everything + acting)
        if len(loads) > MOST_LOADS:
            message = f"At most {MOST_LOADS} torques can act together, counting each order at each station."
            raise InputError("exciting_torque", message, index + 1)
    unsized = [each for each in everything if round(each.order or 0.0, 6) not in sized]
    idle = [each.label for each in unsized if not any(_same(each, load.excitation) for load in loads)]
    if loads and idle:
        sheet.not_assessed.append(f"Vibratory torque from {'; '.join(idle)}: no exciting torque is given for it.")
    return everything, loads


def _general(sheet: Sheet, model: Model, sources: ExcitationSources) -> list[Excitation]:
    marked = [index for index, station in enumerate(model.stations) if station.driven]
    driven, ratios = model.driven, model.layout.ratios
    if sources.vanes or sources.compressor_pistons or sources.universal_joint:
        sheet.note(f"The driven machine's excitations are taken at the speed of {station_numbers(driven)}.")
    elif marked:
        sheet.note("“Driven machine” is used only with vanes, pistons or a universal joint among the excitations.")
    found = [each for index in driven for each in excitations(sources, driven_ratio=ratios[index])]
    # Unbalance and misalignment act at every shaft's speed, not only the first and the driven one's.
    speeds = sources.speed_range()
    for picked, name, multiple in ((sources.unbalance, "Unbalance", 1), (sources.misalignment, "Misalignment", 2)):
        if picked and speeds:
            orders = (multiple * ratio for ratio in dict.fromkeys(ratios))
            found += [Excitation(f"{name} {m:.4g}×", m * speeds[0], m * speeds[1], m) for m in orders]
    return _distinct(found)


def _shaft_speeds(model: Model, sources: ExcitationSources) -> list[Excitation]:
    """Blank orders are 1×, and in a geared train every shaft has its own."""
    speeds = sources.speed_range()
    if not speeds or sources.orders or sources.excitation_frequency:
        return []
    return [
        Excitation(f"1× station {index + 1}", ratio * speeds[0], ratio * speeds[1], ratio)
        for index, ratio in enumerate(model.layout.ratios)
        if model.layout.geared(index)
    ]


def _same(one: Excitation, other: Excitation) -> bool:
    return (one.order is None) == (other.order is None) and math.isclose(one.high, other.high, rel_tol=1e-9)


def _distinct(found: list[Excitation]) -> list[Excitation]:
    return [each for index, each in enumerate(found) if not any(_same(each, other) for other in found[:index])]
