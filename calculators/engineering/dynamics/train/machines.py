"""The harmonics of an engine, a piston machine or a VFD at their stations, and each shaft's torque under them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...catalogue.engines import GenericCylinder, generic_cylinder
from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.sheet import Sheet
from ..din740 import Response, SpeedRange, speed_range_edges
from ..forced import HarmonicSource, PlacedExciter
from ..harmonics import (
    Engine,
    Exciter,
    Harmonic,
    Harmonics,
    cylinder_harmonics,
    engine_exciter,
    firing_angles,
    piston_exciter,
    starting_harmonics,
    typed_exciter,
    vfd_exciter,
)
from .inputs import Train
from .loading import Load
from .model import Model, station_numbers
from .modes import Complexes, Floats
from .response import harmonic_response, load_frequencies, load_torques, resolving_frequencies

_GRID = 120
_MOST_WORK = 6e7  # bodies × speeds × orders × stations: a few seconds

PlacedHarmonics = Sequence[tuple[int, Harmonics]]  # the parts of one machine, each at its station, with the same orders


class Machine(NamedTuple):
    """Its parts keep their phases. Orders and torques are those of its own shaft."""

    running: PlacedHarmonics
    starting: PlacedHarmonics
    misfires: Sequence[tuple[int, Harmonics]] = ()  # what each cylinder adds to `running` when it does not fire


class Responses(NamedTuple):
    """At the shaft's own speed, against the speed of station 1."""

    running: Response
    starting: Response
    misfires: list[Response]


def speeds_to_try(model: Model, machines: Sequence[Machine], loads: Sequence[Load], span: SpeedRange) -> Floats:
    """From near rest to beyond the range, with every order's every resonance traced."""
    ratios, top = model.layout.ratios, speed_range_edges(span)[-1]
    parts = [part for machine in machines for part in (*machine.running, *machine.misfires)]
    orders = {each.order * ratios[station] for station, harmonics in parts for each in harmonics}
    orders |= {load.excitation.order for load in loads if load.excitation.order}
    grid = np.linspace(top / _GRID, top, _GRID)
    lowest = min(orders) * grid[0] / _GRID
    peaks = resolving_frequencies(model.tree, np.geomspace(lowest, max(orders) * top, _GRID))
    speeds = np.unique(np.concatenate((grid, speed_range_edges(span), *(peaks / order for order in orders))))
    speeds = speeds[(speeds > 0) & (speeds <= top)]
    if len(model.tree) * len(speeds) * len(orders) * len({station for station, _ in parts}) > _MOST_WORK:
        message = "Too many resonances lie below this speed to trace. Join some stations, or type fewer harmonics."
        raise InputError("speed", message)
    return speeds


def shaft_responses(
    model: Model, machines: Sequence[Machine], loads: Sequence[Load], speeds: Floats, shafts: Sequence[int]
) -> tuple[dict[int, Responses], Floats]:
    """In full for `shafts`; and for every body, the sum of all orders in running, referred to station 1."""
    bodies, ratios = [model.bodies[index] for index in shafts], model.layout.ratios
    totals = np.zeros((len(model.tree), len(speeds)))
    frequencies, cases = [], []  # a row for each order; in `cases`, running, starting and then each misfire
    count = max(len(machine.misfires) for machine in machines)
    for machine in machines:
        ratio = ratios[machine.running[0][0]]
        parts = (*machine.running, *machine.starting, *machine.misfires)
        for order in sorted({each.order for _, harmonics in parts for each in harmonics}):
            frequencies.append(order * ratio * speeds)
            unit = {
                station: harmonic_response(model.tree, frequencies[-1], {model.bodies[station]: ratio})[1]
                for station in {station for station, _ in parts}
            }
            running = _torques(unit, machine.running, order, ratio * speeds)
            totals += np.abs(running)
            unit, running = {station: each[bodies] for station, each in unit.items()}, running[bodies]
            misfires = [running + _torques(unit, [each], order, ratio * speeds) for each in machine.misfires]
            starting = _torques(unit, machine.starting, order, ratio * speeds)
            cases.append(np.abs([running, starting, *(misfires or [running] * count)]))
    for load in loads:
        frequencies.append(load_frequencies(load, speeds))
        torques = load_torques(model, model.tree, load, frequencies[-1])
        totals += torques
        cases.append(np.array([torques[bodies]] * (2 + count)))
    rates, found = np.array(frequencies), {}
    for place, index in enumerate(shafts):
        by_case = np.stack([each[:, place] for each in cases], axis=1) / ratios[index]
        first, second, *others = (Response(speeds, rates, each) for each in by_case)
        found[index] = Responses(first, second, others)
    return found, totals


def _torques(unit: Mapping[int, Complexes], parts: PlacedHarmonics, order: float, speeds: Floats) -> Complexes:
    total = np.zeros_like(next(iter(unit.values())))
    for station, harmonics in parts:
        for each in harmonics:
            if each.order == order:
                total += unit[station] * (each.gas + each.inertial * speeds**2)
    return total


class Machines(NamedTuple):
    placed: list[Machine]
    harmonic_source: HarmonicSource  # the same machines, each as one inertia, referred to station 1
    heat_limit: float | None
    needs_lowest_speed: bool
    misfire_trip: bool = False


def pulsing_machines(sheet: Sheet, model: Model, train: Train, tables: Tables | None) -> Machines | None:
    """None unless the amplitude of every harmonic source that is named is known."""
    sources, given, ratios = train.sources, train.pulsation, model.layout.ratios
    cranks, span = _cranks(model, train), sources.speed_range()
    if span is None:
        if given.driver_harmonics or given.driven_harmonics:
            raise InputError("speed", "Enter the running speed: the harmonics depend on it.")
        return None
    torque = (given.power or 0.0) / (math.tau * span[1])
    generic = bool(sources.engine_cylinders or sources.vfd_poles) and not given.driver_harmonics
    if not torque and (generic or (sources.compressor_pistons and not given.driven_harmonics)):
        return None
    found = list(_drivers(sheet, model, train, tables, cranks, torque))
    for index in model.driven:
        if given.driven_harmonics:
            found.append(_at_one_station(typed_exciter(given.driven_harmonics, "Driven machine's harmonics"), index))
        elif sources.compressor_pistons:
            found.append(_at_one_station(piston_exciter(sources.compressor_pistons, torque / ratios[index]), index))
    for exciter, machine in found:
        stations = sorted({station for station, _ in machine.running})
        if held := [each for each in stations if model.bodies[each] in model.tree.held]:
            message = f"This station is held to the frame, so “{exciter.name}” cannot act on it. Fix another station."
            raise InputError("fixed", message, held[0] + 1)
        sheet.note(f"{exciter.name}: applied at {station_numbers(stations)}. {exciter.basis}")
        if exciter.source:
            sheet.cite(exciter.source)
    if not found:
        return None
    placed_exciters = [PlacedExciter(exciter, True, ratios[machine.running[0][0]]) for exciter, machine in found]
    placed = [machine for _, machine in found]
    source = HarmonicSource(placed_exciters, span, torque)
    return Machines(placed, source, given.heat_limit, generic and sources.min_speed is None, given.misfire_trip)


def _at_one_station(exciter: Exciter, station: int) -> tuple[Exciter, Machine]:
    return exciter, Machine([(station, exciter.running)], [(station, exciter.starting)])


def _drivers(
    sheet: Sheet, model: Model, train: Train, tables: Tables | None, cranks: list[int], torque: float
) -> Iterator[tuple[Exciter, Machine]]:
    sources, given = train.sources, train.pulsation
    if given.driver_harmonics:
        yield _at_one_station(typed_exciter(given.driver_harmonics), cranks[0] if cranks else 0)
        return
    if sources.engine_cylinders:
        if tables is None:
            raise TypeError("An engine's generic harmonics need the tables.")
        firing_order = train.firing_order
        engine = given.engine(sources.engine_cylinders, sources.engine_strokes, torque, firing_order)
        generic = generic_cylinder(tables)
        if len(set(cranks)) > 1:
            angles = firing_angles(engine, generic)
            sequence = "-".join(str(index + 1) for index in sorted(range(len(angles)), key=angles.__getitem__))
            text = f"The firing order is {sequence}."
            sheet.note(
                text if firing_order else f"{text} That is assumed: enter the engine's.", warning=not firing_order
            )
        yield engine_exciter(engine, generic), _by_cylinder(engine, generic, cranks or [0] * engine.cylinders)
    if sources.vfd_poles:
        yield _at_one_station(vfd_exciter(sources.vfd_poles, torque), 0)


def _by_cylinder(engine: Engine, generic: GenericCylinder, cranks: list[int]) -> Machine:
    angles = firing_angles(engine, generic)
    placed = list(zip(cranks, angles, strict=True))
    running, dead = (
        [(at, cylinder_harmonics(engine, generic, angle, firing=share)) for at, angle in placed] for share in (1.0, 0.0)
    )
    starting = [(at, starting_harmonics(engine, generic, angle)) for at, angle in placed]
    # Cylinders at one station misfire alike, but for their phase, so one of each is tried.
    tried = [cranks.index(station) for station in dict.fromkeys(cranks)] if engine.cylinders > 1 else []
    misfires = []
    for index in tried:
        pairs = zip(dead[index][1], running[index][1], strict=True)
        misfires.append((cranks[index], tuple(Harmonic(off.order, off.gas - on.gas) for off, on in pairs)))
    return Machine(running, starting, misfires)


def _cranks(model: Model, train: Train) -> list[int]:
    """The station of each cylinder, from cylinder 1; empty where none is marked."""
    count, places = train.sources.engine_cylinders, dict[int, int]()
    marked = [(index, number) for index, station in enumerate(model.stations) for number in station.cylinders_here]
    if not count and (marked or train.firing_order):
        raise InputError("engine_cylinders", "Enter the number of cylinders too.")
    for index, number in marked:
        if number in places or number > (count or 0):
            message = f"Name each cylinder from 1 to {count} once: {number} cannot be here."
            raise InputError("cylinders_here", message, index + 1)
        if not math.isclose(model.layout.ratios[index], 1):
            raise InputError(
                "cylinders_here", "An engine's cylinders turn at station 1's speed. Start at the engine.", index + 1
            )
        places[number] = index
    if marked and (missing := [number for number in range(1, (count or 0) + 1) if number not in places]):
        raise InputError("cylinders_here", f"Cylinder {missing[0]} of {count} is at no station.", marked[-1][0] + 1)
    if train.pulsation.driver_harmonics and len(set(places.values())) > 1:
        message = (
            "These are the whole engine's, and cannot be shared out. Put every cylinder at one station, or clear them."
        )
        raise InputError("driver_harmonics", message)
    return [places[number] for number in sorted(places)]
