"""The worksheet of a train: its model, modes, crossings and forced response."""

from collections.abc import Sequence

import numpy as np

from ...catalogue.tables import Tables
from ...worksheet.graphics import Axis, Chart, Curve
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Column, Row, Table, Worksheet
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, Status
from ..din740 import SpeedRange
from ..forced import needing_separation_margin
from ..two_mass import ELASTOMER_SCATTER
from .crossings import allowing_for_inertia, show_crossings
from .inputs import Train
from .loading import Load, excitations_and_loads
from .machines import Machines, pulsing_machines
from .model import Model, build_model, checked_modes, coupling_name, most_twisted
from .modes import Floats, Modes, natural_modes
from .ratings import lacking_figures, show_ratings
from .sketch import sketches
from .vibration import note_no_loads, show_vibration

_WIDEST_SPREAD = 1e10  # of highest to lowest frequency, at which the lowest still has six good figures
_SHAPES_DRAWN, _SHAPES_LISTED, _LONG_TABLE = 3, 6, 20


def analyse_train(train: Train, tables: Tables | None = None) -> Worksheet:
    """`tables` hold the generic harmonics of an engine."""
    sheet = Sheet("Torsional vibration of a train")
    model = build_model(sheet, train)
    modes = checked_modes(model, _WIDEST_SPREAD)
    frequencies = modes.frequencies.tolist()
    bands = _scatter_bands(sheet, model)
    _show_frequencies(sheet, model, modes)
    sheet.drawings += sketches(model)
    sheet.tables.append(_frequency_table(model, modes, bands))

    machines = pulsing_machines(sheet, model, train, tables)
    harmonic_sources = [machines.harmonic_source] if machines else []
    excitations, loads = excitations_and_loads(
        sheet, model, train.sources, harmonic_sources[0].judged_orders if harmonic_sources else ()
    )
    vibration, torque_grades = _show_forced(sheet, train, model, modes, machines, loads)
    speeds, lowest = train.sources.speed_range(), q(frequencies[0], Kind.FREQUENCY)
    if excitations:
        spans = bands or [(frequency, frequency) for frequency in frequencies]
        # A mode that strains mostly an unrated shaft must stay clear, even if the couplings pass.
        unjudged = [
            needing_separation_margin(excitations, frequency, harmonic_sources, torque_grades.get(shaft))
            for frequency, shaft in zip(frequencies, most_twisted(model, modes), strict=True)
        ]
        sheet.summary = show_crossings(sheet, frequencies, spans, excitations, speeds, unjudged)
        sheet.checks.insert(0, allowing_for_inertia(sheet.checks.pop(), model, frequencies, excitations))
        if sheet.checks[0].status is Status.UNCHECKED:
            sheet.summary = "A coupling's inertia is not published, and could bring a mode into resonance."
    else:
        sheet.summary = f"The lowest natural frequency is {lowest}. Enter a speed to check for resonance."
        sheet.not_assessed.append("Resonance: enter the running speed.")
    sheet.summary = f"{sheet.summary} {vibration}".strip()
    _note_damping(sheet, train, model, forced=bool(loads or machines))
    sheet.charts.append(_shape_chart(model, modes))
    sheet.tables += [_shape_table(model, modes), _station_table(model)]
    if any(station.is_coupling for station in model.stations):
        sheet.not_assessed.append("A coupling's steady torque rating, and any derating for temperature.")
    sheet.subject = f"{len(model.stations)} stations, first mode at {lowest}"
    return sheet.finish()


def _show_forced(
    sheet: Sheet, train: Train, model: Model, modes: Modes, machines: Machines | None, loads: Sequence[Load]
) -> tuple[str, dict[int, Grade]]:
    """Returns the finding, and the grades of the shafts that are judged by DIN 740."""
    sources, given = train.sources, train.pulsation
    pulses = machines or sources.engine_cylinders or sources.compressor_pistons or sources.vfd_poles
    lacking = lacking_figures(model, machines) if pulses else None
    if machines and not lacking:
        return show_ratings(sheet, model, modes, machines, loads)
    sheet.not_assessed.append("Passing through resonance, and heat in an elastomer: they need a machine's harmonics.")
    if not pulses and (given.power or given.heat_limit):
        sheet.note("The power and its limit are used only with an engine, pistons, a VFD or harmonics.", warning=True)
    finding = show_vibration(sheet, model, modes, loads, sources.speed_range()) if loads else ""
    if lacking and (machines or not loads):
        # Without the machine's harmonics, the typed torques are a lower bound: they can fail but not pass.
        sheet.checks[:] = [each for each in sheet.checks if each.status is Status.FAIL] or [lacking]
    elif not loads:
        note_no_loads(sheet, model)
    return finding, {}


def _scatter_bands(sheet: Sheet, model: Model) -> list[SpeedRange]:
    """No frequency falls as a stiffness rises, so the two extremes bound every mixture of elastomers."""
    if not any(station.elastomer for station in model.stations):
        return []
    soft, stiff = (
        natural_modes(model.with_elastomers_at(1 + sign * ELASTOMER_SCATTER)).frequencies.tolist() for sign in (-1, 1)
    )
    band = f"{q(soft[0], Kind.FREQUENCY)} to {q(stiff[0], Kind.FREQUENCY)}"
    sheet.note(f"An elastomer's stiffness is uncertain by ±20 %, which puts the first mode at {band}.")
    return list(zip(soft, stiff, strict=True))


def _show_frequencies(sheet: Sheet, model: Model, modes: Modes) -> None:
    tree, scale = model.tree, float(np.abs(modes.angles[:, 0]).max()) ** 2
    sheet.section("Natural frequencies")
    sheet.value("natural_frequencies", "Natural frequencies", modes.frequencies.tolist(), Kind.FREQUENCY)
    inertia = float(tree.inertia @ modes.angles[:, 0] ** 2) / scale
    stiffness = (modes.torques[1:, 0] ** 2 / tree.stiffness[1:]).sum() / scale
    sheet.given("J_m", "Modal inertia of mode 1", inertia, Kind.INERTIA, source="Sum of referred inertia × angle²")
    source = "Sum of referred stiffness × twist²"
    sheet.given("k_m", "Modal stiffness of mode 1", stiffness, Kind.TORSIONAL_STIFFNESS, source=source)
    label = "First natural frequency"
    sheet.step("f_1 = sqrt(k_m / J_m) / (2 * pi)", label, Kind.FREQUENCY, key="first_frequency", headline=True)
    sheet.step("n_1 = f_1", "Critical speed at 1×", Kind.SPEED, key="critical_speed", headline=True)


def _note_damping(sheet: Sheet, train: Train, model: Model, *, forced: bool) -> None:
    damped = model.tree.damped
    if damped and not forced:
        sheet.note("Damping is used only with an exciting torque. Natural frequencies are undamped.")
    if forced and not damped:
        sheet.note("No damping is given, so the response is undamped.")
    own = [model.stations[index] for index in model.shafts]
    if train.damping_ratio and all(each.damping is not None or each.relative_damping is not None for each in own):
        sheet.note("“Damping ratio” is not used, as every shaft has its own damping.")


def _frequency_table(model: Model, modes: Modes, bands: list[SpeedRange]) -> Table:
    columns = (
        Column("Mode", Kind.COUNT),
        Column("Frequency", Kind.FREQUENCY),
        Column("Frequency", Kind.CYCLES_PER_MINUTE),
        *((Column("Softest", Kind.FREQUENCY), Column("Stiffest", Kind.FREQUENCY)) if bands else ()),
        Column("Most strain in"),
    )
    twisted = most_twisted(model, modes)
    rows = tuple(
        Row((mode + 1, frequency, frequency, *(bands[mode] if bands else ()), model.shaft_name(twisted[mode])))
        for mode, frequency in enumerate(modes.frequencies.tolist())
    )
    caption = "Undamped. To move a mode, change the shaft that holds most of its strain energy."
    return Table("Natural frequencies", columns, rows, caption, folded=len(rows) > _LONG_TABLE)


def _shapes(model: Model, modes: Modes, count: int) -> Floats:
    """A row per station, and a column per mode with its largest angle at 1."""
    angles = modes.angles[list(model.bodies), :count]
    shapes: Floats = angles / angles[np.abs(angles).argmax(axis=0), range(angles.shape[1])]
    return shapes.round(4) + 0.0


def _shape_chart(model: Model, modes: Modes) -> Chart:
    parents, order, _ = model.layout
    path: list[int | None] = [0]
    for index in order[1:]:
        path += [index] if path[-1] == parents[index] else [None, parents[index], index]
    curves = tuple(
        Curve(
            f"Mode {mode + 1}, {q(modes.frequencies[mode], Kind.FREQUENCY)}",
            tuple(float(index or 0) + 1 for index in path),
            tuple(None if index is None else shape[index] for index in path),
            "line-points" if len(order) <= _LONG_TABLE else "line",
        )
        for mode, shape in enumerate(_shapes(model, modes, _SHAPES_DRAWN).T.tolist())
    )
    stations, angles = Axis("Station", Kind.COUNT, 1, len(order)), Axis("Relative angle", low=-1.1, high=1.1)
    caption = (
        "Angles are referred to station 1. Each station is joined to its parent; a node is where a line crosses 0."
    )
    return Chart("Mode shapes", stations, angles, curves, caption=caption)


def _shape_table(model: Model, modes: Modes) -> Table:
    shapes = _shapes(model, modes, _SHAPES_LISTED)
    columns = (Column("Station"), *(Column(f"Mode {mode + 1}", Kind.NUMBER) for mode in range(shapes.shape[1])))
    rows = tuple(Row((model.name(index), *shape)) for index, shape in enumerate(shapes.tolist()))
    caption = "The lowest modes, referred to station 1. Multiply by a station's speed ratio for its own angle."
    return Table("Mode shapes, station by station", columns, rows, caption, folded=True)


def _station_table(model: Model) -> Table:
    columns = (
        Column("Station"),
        Column("Joined by"),
        Column("Speed ratio", Kind.NUMBER),
        Column("Inertia", Kind.INERTIA),
        Column("Referred", Kind.INERTIA),
        Column("Stiffness", Kind.TORSIONAL_STIFFNESS),
        Column("Referred", Kind.TORSIONAL_STIFFNESS),
    )
    rows = []
    for index, station in enumerate(model.stations):
        ratio, inertia = model.layout.ratios[index], float(model.inertias[index])
        stiffness = float(model.stiffnesses[index])
        rigid = f"{'Mesh' if model.layout.geared(index) else 'Rigid'} {model.layout.parents[index] + 1}–{index + 1}"
        joint = f"{model.shaft_name(index)} {coupling_name(station)}".strip() if stiffness else rigid if index else ""
        spring = (stiffness, stiffness * ratio**2) if stiffness else ()
        rows.append(Row((model.name(index), joint, ratio, inertia, inertia * ratio**2, *spring)))
    caption = (
        "A referred figure is multiplied by the square of the speed ratio. "
        "Inertias include half of each catalogue coupling or dimensioned shaft beside them."
    )
    return Table("The model", columns, tuple(rows), caption, folded=True)
