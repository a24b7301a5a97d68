"""A train's couplings under an engine, a piston machine or a VFD, each judged as in the two-mass calculation."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...worksheet.graphics import Chart
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Column, Row, Table
from ...worksheet.sheet import Sheet
from ...worksheet.status import SEVERITY, Grade
from ..din740 import (
    FACTOR_SOURCE,
    LABELS,
    Ratings,
    SpeedRange,
    Vibration,
    grades,
    rating_needed,
    vibration_chart,
    vibration_checks,
    vibration_unchecked,
    worst_between,
)
from ..forced import caution_without_min_speed
from .loading import Load
from .machines import Machines, Responses, shaft_responses, speeds_to_try
from .model import Model
from .modes import Modes
from .vibration import rated_shafts, thinned_curve

_KEY = "vibratory_torque"
_PLAIN = Ratings(1.0, 0.0, None, None, any_frequency=True)
_CANCELLED = 1e-12  # of the whole torque: the rounding error of an order whose cylinders cancel
_MOST_CHARTS, _CHART_POINTS = 3, 240


def lacking_figures(model: Model, machines: Machines | None) -> Check | None:
    """An unchecked vibratory torque if the power or the damping is missing; otherwise None."""
    tree, rated = model.tree, rated_shafts(model)
    damped = [tree.loss_factor[model.bodies[index]] or tree.damping[model.bodies[index]] for index in model.shafts]
    by_shaft = dict(zip(model.shafts, damped, strict=True))
    needed = {"power": machines, "damping": all(by_shaft[index] for index in rated) and any(damped)}
    lacking = " and the ".join(name for name, figure in needed.items() if not figure)
    return vibration_unchecked(lacking) if lacking else None


def show_ratings(
    sheet: Sheet, model: Model, modes: Modes, machines: Machines, loads: Sequence[Load]
) -> tuple[str, dict[int, Grade]]:
    """Returns a sentence for the summary, and the grade of each rated shaft's running vibratory torque."""
    span = machines.harmonic_source.span
    speeds, rated = speeds_to_try(model, machines.placed, loads, span), rated_shafts(model)
    responses, totals = shaft_responses(model, machines.placed, loads, speeds, rated)
    sheet.section("Vibratory torque", estimate=machines.harmonic_source.estimate)
    ratios = model.layout.ratios
    peaks = {index: worst_between(speeds, totals[model.bodies[index]] / ratios[index], *span) for index in model.shafts}
    largest = max(peaks, key=lambda index: peaks[index].figure)
    torque, where = peaks[largest].figure, model.shaft_name(largest)
    label, key = "Largest vibratory torque", "max_vibratory_torque"
    sheet.given("T_max", label, torque, Kind.TORQUE, source=where, key=key, headline=True)
    rows = tuple(Row((model.shaft_name(index), *peak)) for index, peak in peaks.items())
    columns = (Column("Shaft"), Column("Largest torque", Kind.TORQUE), Column("At", Kind.SPEED))
    caption = "Amplitudes in running, all orders added, without the steady torque. “At” is the speed of station 1."
    sheet.tables.append(Table("Vibratory torque in each shaft", columns, rows, caption, folded=len(rows) > 20))

    cases = {index: _case(model, modes, machines, responses[index], index, span) for index in rated}
    checks = [(index, check) for index, case in cases.items() for check in vibration_checks(*case)]
    checks.sort(key=lambda each: (-SEVERITY[each[1].status], -(each[1].utilisation or 0)))
    for key in LABELS:
        for index, check in [each for each in checks if each[1].key == key][:1]:
            sheet.checks.append(replace(check, detail=f"{model.full_shaft_name(index)}. {check.detail}"))
            if key == _KEY:
                _show_need(sheet, model.shaft_name(index), *cases[index])
                if machines.needs_lowest_speed:
                    sheet.checks[-1] = caution_without_min_speed(sheet.checks[-1])
    if rated and largest not in rated:
        sheet.note(f"{where} has no vibratory rating, so its {q(torque, Kind.TORQUE)} is not judged.", warning=True)
    if not rated:
        sheet.checks.append(vibration_unchecked("vibratory rating of a coupling or shaft"))
    if len(rated) > 1:
        sheet.tables.append(_check_table(model, checks))
    for index in list(dict.fromkeys(index for index, _ in checks))[:_MOST_CHARTS]:
        sheet.charts.append(_chart(model.shaft_name(index), *cases[index]))
    if any(ratings.elastomer and ratings.heat is None for _, ratings in cases.values()):
        sheet.not_assessed.append("Heat in an elastomer: enter its damping power limit.")
    finding = f"The largest vibratory torque is {q(torque, Kind.TORQUE)}, in {where.lower()}."
    return finding, {index: grades(*case)[0] for index, case in cases.items()}


def _case(
    model: Model, modes: Modes, machines: Machines, responses: Responses, index: int, span: SpeedRange
) -> tuple[Vibration, Ratings]:
    station, tree, body = model.stations[index], model.tree, model.bodies[index]
    running = responses.running
    # A viscous damper's relative damping rises with frequency, so it is taken at the strongest order's.
    column = np.searchsorted(running.speeds, rating_needed(running, _PLAIN, span).speed)
    omega = math.tau * running.frequencies[running.torques[:, column].argmax(), column]
    loss = float(tree.loss_factor[body] + omega * tree.damping[body] / tree.stiffness[body])
    ratings = Ratings(
        float(model.stiffnesses[index]),
        math.tau * loss,
        station.rating,
        station.peak,
        machines.heat_limit if station.elastomer else None,
        station.gear_or_disc,
        station.elastomer,
        machines.misfire_trip,
    )
    misfiring = max(responses.misfires, key=lambda each: rating_needed(each, ratings, span).figure, default=None)
    lowest = np.searchsorted(running.speeds, span[0])
    felt = running.torques[:, lowest] > _CANCELLED * running.total[lowest]
    passes = bool((running.frequencies[felt, lowest] > modes.frequencies[0]).any())
    harmonic_source = machines.harmonic_source
    mean = harmonic_source.mean_torque / model.layout.ratios[index]
    starting = responses.starting if passes else None
    loaded = mean if any(each.exciter.starts_loaded for each in harmonic_source.placed_exciters) else 0.0
    return Vibration(
        span, running, misfiring, starting, mean, loaded, harmonic_source.estimate, harmonic_source.start_is_bound
    ), ratings


def _show_need(sheet: Sheet, name: str, vibration: Vibration, ratings: Ratings) -> None:
    need = rating_needed(vibration.running, ratings, vibration.span)
    sheet.given("n", f"{name}: worst speed of station 1", need.speed, Kind.SPEED)
    label, key = "Vibratory rating needed", "required_vibratory_rating"
    sheet.given("T_W", label, need.figure, Kind.TORQUE, source="Sum of the orders", key=key)
    if not ratings.any_frequency:
        sheet.cite(FACTOR_SOURCE)
    response, column = vibration.running, np.searchsorted(vibration.running.speeds, need.speed)
    pairs = zip(response.frequencies[:, column].tolist(), response.torques[:, column].tolist(), strict=True)
    rows = tuple(Row((rate / need.speed, rate, torque)) for rate, torque in pairs if torque > 1e-6 * need.figure)
    columns = (Column("Order", Kind.NUMBER), Column("Frequency", Kind.FREQUENCY), Column("Torque", Kind.TORQUE))
    caption = f"At {q(need.speed, Kind.SPEED)}, before the frequency factor. Orders count turns of station 1."
    sheet.tables.append(Table(f"{name}, order by order", columns, rows, caption, folded=True))


def _check_table(model: Model, checks: Sequence[tuple[int, Check]]) -> Table:
    columns = (Column("Coupling"), Column("Check"), Column("Rating used", Kind.PERCENT))
    rows = tuple(Row((model.shaft_name(index), each.label, each.utilisation), each.status) for index, each in checks)
    return Table("Each coupling against its ratings", columns, rows, "Worst first.")


def _chart(name: str, vibration: Vibration, ratings: Ratings) -> Chart:
    chart = vibration_chart(vibration, ratings, "Speed of station 1")
    curves = []
    for curve in chart.curves:
        x, y = thinned_curve(np.array(curve.x), np.array(curve.y), curve.x[-1], _CHART_POINTS)
        curves.append(replace(curve, x=x, y=y))
    return replace(chart, title=f"{chart.title}: {name.lower()}", curves=tuple(curves))
