"""The forced response on the worksheet: each shaft's torque, its chart, and the check of vibratory ratings."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...worksheet.graphics import Axis, Band, Chart, Curve
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Column, Row, Table
from ...worksheet.sheet import Sheet
from ...worksheet.status import SEVERITY, Status, utilisation, within
from ..din740 import FACTOR_SOURCE, RATED_FREQUENCY, SpeedRange
from ..two_mass import ELASTOMER_SCATTER
from .loading import Load
from .model import Model
from .modes import Floats, Modes, natural_modes
from .response import Sweep, load_frequencies, load_torques, sweep

_KEY, _LABEL = "vibratory_torque", "Vibratory torque"
_SCATTER_STEPS, _MOST_CURVES, _CHART_POINTS = 5, 4, 160


class Peak(NamedTuple):
    """A shaft's worst over the speed range, at its own speed. None is unbounded."""

    station: int
    torque: float | None
    speed: float
    demand: float | None  # to set against the rating
    demand_speed: float


def note_no_loads(sheet: Sheet, model: Model) -> None:
    sheet.not_assessed.append("Vibratory torque: enter an exciting torque at a station.")
    if any(station.vibratory_rating for station in model.stations):
        sheet.note("A vibratory rating is not checked without an exciting torque or a pulsing machine.", warning=True)


def show_vibration(sheet: Sheet, model: Model, modes: Modes, loads: Sequence[Load], speeds: SpeedRange | None) -> str:
    """Returns the finding. With no speeds, every load has a fixed frequency."""
    low, high = speeds or (1.0, 1.0)
    response = sweep(model, model.tree, modes, loads, low, high)
    peaks = {index: _peak(model, response, index) for index in model.shafts}
    largest = max(peaks.values(), key=lambda peak: _or_infinite(peak.torque))
    sheet.section("Vibratory torque")
    label, key = "Largest vibratory torque", "max_vibratory_torque"
    if largest.torque is None:
        why = "A mode with no damping is in resonance. Enter the damping to get a figure."
        sheet.unbounded("T_max", label, why, key=key, headline=True)
        finding = "With no damping in that resonance, the vibratory torque is unbounded."
    else:
        where = model.shaft_name(largest.station)
        sheet.given("T_max", label, largest.torque, Kind.TORQUE, source=where, key=key, headline=True)
        finding = f"The largest vibratory torque is {q(largest.torque, Kind.TORQUE)}, in {where.lower()}."

    scattered = _scattered_demands(model, loads, low, high)
    checks = {index: _check(model, peaks[index], scattered.get(index, 0.0)) for index in rated_shafts(model)}
    ranked = sorted(checks, key=lambda index: (-SEVERITY[checks[index].status], -(checks[index].utilisation or 0)))
    if ranked:
        sheet.checks.append(checks[ranked[0]])
        _show_demand(sheet, model, loads, peaks[ranked[0]], timed=bool(speeds))
    sheet.tables.append(_table(model, list(peaks.values()), checks, timed=bool(speeds)))
    if speeds and any(load.excitation.order for load in loads):
        by_torque = sorted(peaks, key=lambda index: -_or_infinite(peaks[index].torque))
        sheet.charts.append(_chart(model, modes, loads, speeds, list(dict.fromkeys(ranked + by_torque))))
    if len(loads) > 1:
        sheet.note("The amplitudes from all exciting torques are added, as though their peaks coincided.")
    return finding


def _or_infinite(torque: float | None) -> float:
    return np.inf if torque is None else torque


def rated_shafts(model: Model) -> list[int]:
    return [index for index in model.shafts if model.stations[index].is_coupling or model.stations[index].rating]


def _peak(model: Model, response: Sweep, index: int) -> Peak:
    body, ratio = model.bodies[index], model.layout.ratios[index]
    torques = response.torques[body] / ratio
    demands = torques if model.stations[index].gear_or_disc else response.weighted[body] / ratio
    speed, demand_speed = (float(response.speeds[each.argmax()]) for each in (torques, demands))
    if response.unbounded[body]:
        return Peak(index, None, speed, None, demand_speed)
    return Peak(index, float(torques.max()), speed, float(demands.max()), demand_speed)


def _scattered_demands(model: Model, loads: Sequence[Load], low: float, high: float) -> dict[int, float]:
    """The worst demand on each rated shaft as the elastomers' stiffness varies."""
    demands = {index: 0.0 for index in rated_shafts(model) if model.stations[index].rating}
    if not demands or not any(station.elastomer for station in model.stations):
        return {}
    edges = np.geomspace(1 - ELASTOMER_SCATTER, 1 + ELASTOMER_SCATTER, 2 * _SCATTER_STEPS + 1)
    # A frequency moves by at most the root of the stiffness. Widening the range by as much leaves no gap
    # between one step of stiffness and the next for a resonance to hide in.
    reach = float(np.sqrt(edges[1] / edges[0]))
    orders = [load for load in loads if load.excitation.order]
    fixed = [_as_order(load) for load in loads if not load.excitation.order]
    for factor in edges[1::2]:
        tree = model.with_elastomers_at(factor)
        modes = natural_modes(tree)
        responses = [
            sweep(model, tree, modes, group, start / reach, end * reach, zoom=False)
            for group, start, end in ((orders, low, high), (fixed, 1.0, 1.0))
            if group
        ]
        for index, demand in demands.items():
            demands[index] = max(demand, sum(_or_infinite(_peak(model, each, index).demand) for each in responses))
    return demands


def _as_order(load: Load) -> Load:
    """A fixed frequency as an order of one turn a second, so that it can be swept."""
    return load._replace(excitation=load.excitation._replace(order=load.excitation.high))


def _check(model: Model, peak: Peak, scattered: float) -> Check:
    station, name = model.stations[peak.station], model.full_shaft_name(peak.station)
    rating, used = station.rating, None
    if peak.demand is None:
        status, detail = Status.FAIL, f"{name} is in resonance with no damping, so its torque is unbounded."
        advice = "Move the resonance out of the speed range, or enter the damping."
    elif rating is None:
        status, detail = Status.UNCHECKED, f"{name} has no published vibratory rating."
        advice = f"Ask its maker for a vibratory rating of {q(peak.demand, Kind.TORQUE)} or more, and enter it."
    else:
        used = utilisation(peak.demand, rating)
        status, advice = Status.PASS, ""
        detail = f"{name}, at its worst speed{'' if station.gear_or_disc else ', with the frequency factor'}."
        if scattered:
            figure = f"about {q(max(scattered, peak.demand), Kind.TORQUE)}" if np.isfinite(scattered) else "unbounded"
            detail += f" With ±20 % on elastomer stiffness, the worst is {figure}."
        if not within(peak.demand, rating):
            status, advice = Status.FAIL, "Move the resonance away, add damping, or use a larger coupling."
        elif not within(scattered, rating):
            status, advice = Status.CAUTION, "Scatter could overload it. Get the dynamic stiffness from its maker."
    return Check(_KEY, _LABEL, status, peak.demand, rating, Kind.TORQUE, used, detail, advice)


def _show_demand(sheet: Sheet, model: Model, loads: Sequence[Load], peak: Peak, *, timed: bool) -> None:
    if peak.demand is None:
        return
    station, name = model.stations[peak.station], model.shaft_name(peak.station)
    if timed:
        sheet.given("n", f"{name}: worst speed of station 1", peak.demand_speed, Kind.SPEED)
    if not station.gear_or_disc:
        sheet.given("f_0", "Frequency up to which the rating holds", RATED_FREQUENCY, Kind.FREQUENCY, source="Flender")
        sheet.cite(FACTOR_SOURCE)
    terms = []
    for number, load in enumerate(loads, 1):
        frequencies = load_frequencies(load, np.array([peak.demand_speed]))
        torque = load_torques(model, model.tree, load, frequencies)[model.bodies[peak.station], 0]
        label = f"Torque from station {load.station + 1}: {load.excitation.label}"
        sheet.given(f"T_{number}", label, torque / model.layout.ratios[peak.station], Kind.TORQUE, source="Solved")
        terms.append(f"T_{number}" if station.gear_or_disc else f"S_{number} * T_{number}")
        if not station.gear_or_disc:
            sheet.given("f", "Its frequency", frequencies[0], Kind.FREQUENCY)
            sheet.step(f"S_{number} = max(1, sqrt(f / f_0))", "Its frequency factor")
    sheet.step(f"T_W = {' + '.join(terms)}", "Vibratory rating needed", Kind.TORQUE, key="required_vibratory_rating")


def _table(model: Model, peaks: Sequence[Peak], checks: dict[int, Check], *, timed: bool) -> Table:
    columns = [Column("Shaft"), Column("Largest torque", Kind.TORQUE), Column("At", Kind.SPEED)]
    columns += [Column("Rating needed", Kind.TORQUE), Column("Rating", Kind.TORQUE)] if checks else []
    rows = []
    for peak in peaks:
        check, bounded = checks.get(peak.station), peak.torque is not None
        speed = peak.speed if timed and bounded else None
        cells = (model.shaft_name(peak.station), peak.torque if bounded else "unbounded", speed)
        rows.append(Row((*cells, check.demand, check.limit), check.status) if check else Row(cells))
    caption = "Amplitudes on each shaft at its own speed, without the steady torque. “At” is the speed of station 1."
    return Table("Vibratory torque in each shaft", tuple(columns), tuple(rows), caption, folded=len(rows) > 20)


def _chart(model: Model, modes: Modes, loads: Sequence[Load], speeds: SpeedRange, shafts: list[int]) -> Chart:
    right = 1.25 * speeds[1]
    response = sweep(model, model.tree, modes, loads, 0.0, right, zoom=False)
    shown, curves, top = shafts[:_MOST_CURVES], [], 0.0
    for index in shown:
        torques = response.torques[model.bodies[index]] / model.layout.ratios[index]
        x, y = thinned_curve(response.speeds, torques, right, _CHART_POINTS)
        curves.append(Curve(model.shaft_name(index), x, y))
        top = max(top, 3 * float(np.quantile(y, 0.9)) if response.unbounded[model.bodies[index]] else 1.05 * max(y))
    caption = "Steady running at each speed, before the frequency factor."
    caption += f" {len(shown)} of {len(shafts)} shafts are drawn." if len(shafts) > len(shown) else ""
    axis = Axis("Torque amplitude", Kind.TORQUE, 0.0)
    if any(response.unbounded[model.bodies[index]] for index in shown):
        axis, caption = replace(axis, high=top or None), f"{caption} Peaks with no damping are unbounded."
    return Chart(
        "Vibratory torque over speed",
        Axis("Speed of station 1", Kind.SPEED, 0.0, right),
        axis,
        tuple(curves),
        (Band("Running speed" if speeds[0] == speeds[1] else "Speed range", "x", *speeds),),
        caption=caption,
    )


def thinned_curve(x: Floats, y: Floats, end: float, slices: int) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The highest sample of each slice from 0 to `end`, so that the curve keeps its peaks."""
    starts = np.unique(np.searchsorted(x, np.linspace(0, end, slices, endpoint=False)))
    kept = [start + part.argmax() for start, part in zip(starts, np.split(y, starts[1:]), strict=True)]
    return tuple(x[kept].tolist()), tuple(y[kept].tolist())
