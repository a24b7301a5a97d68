"""Puts the harmonics of an engine, a piston machine or a VFD at their stations."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...catalogue.engines import GenericCylinder, generic_cylinder
from ...catalogue.tables import Tables
from ...worksheet.errors import InputError
from ...worksheet.sheet import Sheet
from ..forced import Shaker, Shaking
from ..harmonics import (
    MECHANICAL_EFFICIENCY,
    Engine,
    Exciter,
    Harmonic,
    cylinder_harmonics,
    engine_exciter,
    firing_angles,
    piston_exciter,
    typed_exciter,
    vfd_exciter,
)
from .inputs import Train
from .model import Model, listed
from .pulses import Machine


class Machines(NamedTuple):
    placed: list[Machine]
    shaking: Shaking  # the same machines, each as one inertia, referred to station 1
    heat_limit: float | None
    needs_lowest_speed: bool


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
        sheet.note(f"{exciter.name}: applied at {listed(stations)}. {exciter.basis}")
        if exciter.source:
            sheet.cite(exciter.source)
    if not found:
        return None
    shakers = [Shaker(exciter, True, ratios[machine.running[0][0]]) for exciter, machine in found]
    placed = [machine for _, machine in found]
    return Machines(placed, Shaking(shakers, span, torque), given.heat_limit, generic and sources.min_speed is None)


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
    idling = 1 - MECHANICAL_EFFICIENCY if engine.bore and engine.diesel else 1.0
    running, starting, dead = (
        [
            (at, cylinder_harmonics(engine, generic, angle, firing=share))
            for at, angle in zip(cranks, angles, strict=True)
        ]
        for share in (1.0, idling, 0.0)
    )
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
