"""From stations to the tree that the solvers take: dimensions and couplings worked in, and rigid joints merged."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ...catalogue.series import designation
from ...catalogue.steel import STEEL_DENSITY, STEEL_SHEAR_MODULUS, STEEL_SOURCE
from ...worksheet.errors import InputError
from ...worksheet.kinds import Kind, q
from ...worksheet.sheet import Sheet
from .inputs import Layout, Station, Train, checked_layout
from .modes import Floats, Modes, Tree, natural_modes

_MOST_LISTED = 12


@dataclass(frozen=True, eq=False)
class Model:
    stations: tuple[Station, ...]
    layout: Layout
    inertias: Floats  # of each station at its own speed, with its share of the shafts and couplings beside it
    stiffnesses: Floats  # nought for a rigid joint
    bodies: tuple[int, ...]  # the body of the tree that each station is part of
    tree: Tree

    @property
    def shafts(self) -> list[int]:
        """The stations that have a shaft or coupling to their parent."""
        return [index for index, station in enumerate(self.stations) if station.flexible]

    @property
    def driven(self) -> list[int]:
        """The stations marked as driven machines, or else the last that can turn."""
        turning = [index for index, body in enumerate(self.bodies) if body not in self.tree.held]
        return [index for index, station in enumerate(self.stations) if station.driven] or turning[-1:]

    def name(self, index: int) -> str:
        return f"{index + 1} {self.stations[index].name}".strip()

    def shaft_name(self, index: int) -> str:
        kind = "Coupling" if self.stations[index].is_coupling else "Shaft"
        return f"{kind} {self.layout.parents[index] + 1}–{index + 1}"

    def full_shaft_name(self, index: int) -> str:
        name = coupling_name(self.stations[index])
        return f"{self.shaft_name(index)} ({name})" if name else self.shaft_name(index)

    def with_elastomers_at(self, factor: float) -> Tree:
        stiffness = self.tree.stiffness.copy()
        stiffness[[self.bodies[index] for index in self.shafts if self.stations[index].elastomer]] *= factor
        return replace(self.tree, stiffness=stiffness)


def build_model(sheet: Sheet, train: Train) -> Model:
    stations = train.stations
    layout = checked_layout(stations)
    squares = np.array(layout.ratios) ** 2
    inertias, stiffnesses = np.zeros(len(stations)), np.zeros(len(stations))
    sheet.section("Shafts, discs and couplings")
    _give_material(sheet, train)
    for index, station in enumerate(stations):
        stiffnesses[index], joint_inertia = _joint(sheet, station, index + 1, train.massless_shafts)
        inertias[index] += _inertia(sheet, station, index + 1) + joint_inertia / 2
        parent = layout.parents[index]
        inertias[parent] += joint_inertia / 2 * squares[index] / squares[parent]

    heads, bodies = [0], [0] * len(stations)  # a body's head is the station whose shaft holds it
    for index in layout.order[1:]:
        if stations[index].flexible:
            bodies[index] = len(heads)
            heads.append(index)
        else:
            bodies[index] = bodies[layout.parents[index]]
    tree = Tree(
        parent=tuple(bodies[layout.parents[head]] for head in heads),
        inertia=_summed(bodies, inertias * squares),
        stiffness=(stiffnesses * squares)[heads],
        damping=(np.array([station.damping or 0.0 for station in stations]) * squares)[heads],
        loss_factor=np.array([_loss_factor(stations[head], train.damping_ratio) for head in heads]),
        frame_damping=_summed(bodies, np.array([station.frame_damping or 0.0 for station in stations]) * squares),
        held=tuple(sorted({bodies[index] for index, station in enumerate(stations) if station.fixed})),
    )
    _refuse_held_loads(stations, bodies, tree)
    _refuse_without_modes(stations, inertias, tree)
    _refuse_bare_hubs(stations, layout)
    _note_joints(sheet, stations, layout)
    return Model(stations, layout, inertias, stiffnesses, tuple(bodies), tree)


def station_numbers(indices: Iterable[int]) -> str:
    rows = [str(index + 1) for index in indices]
    more = f" and {len(rows) - _MOST_LISTED} more" if len(rows) > _MOST_LISTED else ""
    return f"station{'s' if len(rows) > 1 else ''} {', '.join(rows[:_MOST_LISTED])}{more}"


def _summed(bodies: list[int], figures: Floats) -> Floats:
    return np.bincount(bodies, figures).astype(np.float64)


def _give_material(sheet: Sheet, train: Train) -> None:
    shafts = any(station.shaft_diameter for station in train.stations)
    solids = any(station.disc_diameter for station in train.stations) or (shafts and not train.massless_shafts)
    for symbol, label, typed, steel, kind, used in (
        ("G", "Shear modulus", train.shear_modulus, STEEL_SHEAR_MODULUS, Kind.MODULUS, shafts),
        ("rho", "Density", train.density, STEEL_DENSITY, Kind.DENSITY, solids),
    ):
        if used:
            sheet.given(symbol, label, typed or steel, kind, source="" if typed else "Steel")
        if used and not typed:
            sheet.cite(STEEL_SOURCE)
        if typed and not used:
            sheet.note(f"“{label}” is not used, as no figure that needs it comes from dimensions.")
    if train.massless_shafts and not shafts:
        sheet.note("No shaft is given by its dimensions, so none has an inertia to neglect.")


def _give_dimensions(sheet: Sheet, part: str, diameter: float, bore: float | None, length: float) -> str:
    """Returns the term for the round section."""
    sheet.given("D", f"{part}: diameter", diameter, Kind.LENGTH)
    if bore:
        sheet.given("d", f"{part}: bore", bore, Kind.LENGTH)
    sheet.given("L", f"{part}: length", length, Kind.LENGTH)
    return "(D**4 - d**4)" if bore else "D**4"


def _inertia(sheet: Sheet, station: Station, row: int) -> float:
    if not (station.disc_diameter and station.disc_width):
        return station.inertia or 0.0
    section = _give_dimensions(sheet, f"Disc {row}", station.disc_diameter, station.disc_bore, station.disc_width)
    disc = sheet.step(f"J_d = pi * rho * L * {section} / 32", f"Disc {row}: inertia", Kind.INERTIA)
    if not station.inertia:
        return disc
    sheet.note("Where a station has both an inertia and a disc, they are added.")
    sheet.given("J", f"Station {row}: inertia as typed", station.inertia, Kind.INERTIA)
    return sheet.step(f"J_{row} = J + J_d", f"Station {row}: inertia with its disc", Kind.INERTIA)


def _joint(sheet: Sheet, station: Station, row: int, massless_shafts: bool) -> tuple[float, float]:
    """The stiffness and the inertia of what joins a station to its parent."""
    if station.coupling:
        return _catalogue_coupling(sheet, station, row)
    if not (station.shaft_diameter and station.shaft_length):
        return station.stiffness or 0.0, 0.0
    part = f"Shaft to {row}"
    section = _give_dimensions(sheet, part, station.shaft_diameter, station.shaft_bore, station.shaft_length)
    stiffness = sheet.step(f"k_{row} = pi * G * {section} / (32 * L)", f"{part}: stiffness", Kind.TORSIONAL_STIFFNESS)
    if massless_shafts:
        return stiffness, 0.0
    sheet.note("Half a shaft's own inertia is put at each end. Divide a long, heavy shaft between several stations.")
    return stiffness, sheet.step(f"J_s = pi * rho * L * {section} / 32", f"{part}: inertia", Kind.INERTIA)


def coupling_name(station: Station) -> str:
    if not station.coupling:
        return ""
    series, size = station.coupling
    return series.marked(", ".join(filter(None, (designation(series.maker, series.name, size.size), size.element))))


def _catalogue_coupling(sheet: Sheet, station: Station, row: int) -> tuple[float, float]:
    assert station.coupling
    (series, size), name = station.coupling, coupling_name(station)
    sheet.cite(series.source)
    for caution in series.cautions if series.own else ():
        sheet.note(f"{series.title}: {caution}")
    for label, typed, published, kind in (
        ("stiffness", station.stiffness, size.stiffness, Kind.TORSIONAL_STIFFNESS),
        ("vibratory rating", station.vibratory_rating, size.vibratory_torque, Kind.TORQUE),
        ("peak rating", station.joint_rating, size.peak_torque, Kind.TORQUE),
        ("relative damping", station.relative_damping, size.relative_damping, Kind.NUMBER),
    ):
        if typed is not None and published is not None:
            text = f"Station {row}: the {label} as typed is used in place of the catalogue's {q(published, kind)}."
            sheet.note(text, warning=True)
    stiffness, source = station.stiffness or size.stiffness or 0.0, "" if station.stiffness else name
    sheet.given(f"k_{row}", f"Coupling to {row}: stiffness", stiffness, Kind.TORSIONAL_STIFFNESS, source=source)
    if station.elastomer and not station.stiffness:
        sheet.note("An elastomer's stiffness varies with load and heat. Type its dynamic figure, if you have it.")
    if size.inertia is None:
        sheet.note(f"{name} has no published inertia. Add its hubs to the stations at each side.", warning=True)
        return stiffness, 0.0
    label = f"Coupling to {row}: inertia, half at each end"
    return stiffness, sheet.given("J_c", label, size.inertia, Kind.INERTIA, source=name)


def _loss_factor(station: Station, damping_ratio: float) -> float:
    psi = station.relative_damping
    if psi is None and station.coupling:
        psi = station.coupling[1].relative_damping
    if psi is not None:
        return psi / (2 * math.pi)
    return 2 * damping_ratio if station.damping is None else 0.0


def _refuse_held_loads(stations: tuple[Station, ...], bodies: list[int], tree: Tree) -> None:
    """A torque that went straight into the frame would leave every shaft unloaded, and give a false pass."""
    for index, station in enumerate(stations):
        if station.exciting_torque and bodies[index] in tree.held:
            message = "This station is held to the frame, so a torque here shakes nothing. Put it on one that moves."
            raise InputError("exciting_torque", message, index + 1)


def _refuse_without_modes(stations: tuple[Station, ...], inertias: Floats, tree: Tree) -> None:
    if tree.held:
        if np.delete(tree.inertia, tree.held).any():
            return
        message = "Nothing can vibrate. A fixed end needs an inertia that is joined to it by a stiffness."
        raise InputError("fixed", message, next(row for row, each in enumerate(stations, 1) if each.fixed))
    if not any(station.inertia or station.disc_diameter or station.shaft_diameter for station in stations):
        raise InputError("inertia", "No station has an inertia. A train needs at least two.", 1)
    if np.count_nonzero(tree.inertia) > 1:
        return
    heavy = np.flatnonzero(inertias)
    if len(heavy) > 1:
        message = "Every inertia is joined rigidly to the others, so nothing can vibrate. Enter a stiffness."
        raise InputError("stiffness", message, int(heavy[1]) + 1)
    message = "A train needs at least two inertias with a shaft between them, or one and a fixed end."
    raise InputError("inertia", message, int(np.flatnonzero(inertias == 0)[-1]) + 1 if len(stations) > 1 else 1)


def _refuse_bare_hubs(stations: tuple[Station, ...], layout: Layout) -> None:
    """A hub alone, in place of a forgotten machine, would give a high frequency and a false pass."""
    stated = [
        int(each.inertia is not None or bool(each.disc_diameter or each.shaft_diameter or each.fixed))
        for each in stations
    ]
    for index in reversed(layout.order[1:]):
        stated[layout.parents[index]] += stated[index]
    for index, station in enumerate(stations):
        if station.coupling and stated[index] in (0, stated[0]):
            message = "Nothing on this side of the coupling has an inertia. Enter the machine's, or 0 for a bare hub."
            raise InputError("inertia", message, 1 if stated[index] else index + 1)


def _note_joints(sheet: Sheet, stations: tuple[Station, ...], layout: Layout) -> None:
    if fixed := [index for index, station in enumerate(stations) if station.fixed]:
        sheet.note(f"The frame holds {station_numbers(fixed)} still, so no inertia there plays a part.")
    unstated = [index for index in range(1, len(stations)) if not stations[index].joint]
    if rigid := [index for index in unstated if not stations[index].flexible and not layout.geared(index)]:
        sheet.note(f"With no stiffness given, the joint to the parent is rigid at {station_numbers(rigid)}.")
    if geared := [index for index in unstated if stations[index].flexible and layout.geared(index)]:
        sheet.note(
            f"At {station_numbers(geared)} the shaft turns at the station's speed, with a rigid mesh at its parent."
        )


def checked_modes(model: Model, widest_spread: float) -> Modes:
    """Refuses a train whose highest frequency is over `widest_spread` times its lowest."""
    modes = natural_modes(model.tree)
    if modes.frequencies[-1] > widest_spread * modes.frequencies[0]:
        message = "This is too stiff for its inertia, beside the rest of the train. Check the units, or make it rigid."
        raise InputError("stiffness", message, most_twisted(model, modes)[-1] + 1)
    return modes


def most_twisted(model: Model, modes: Modes) -> list[int]:
    """For each mode, the station whose shaft holds the most strain energy."""
    shafts = model.shafts
    bodies = [model.bodies[index] for index in shafts]
    energies = modes.torques[bodies] ** 2 / model.tree.stiffness[bodies, None]
    return [shafts[place] for place in energies.argmax(axis=0)]
