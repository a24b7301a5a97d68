"""The worksheet of an event in a train: the torque in every shaft against time, and its peak."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...catalogue.tables import Tables
from ...drive.start import SHOCK_RATIO
from ...worksheet.errors import InputError, TooExtremeError
from ...worksheet.graphics import Axis, Band, Chart, Curve, Marker
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check, Column, Link, Row, Table, Worksheet, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Status, severity_key
from ..line_start import LEAST_DURATION, PERIODS, TYPICAL_DAMPING_SOURCE, typical_damping
from ..train.inputs import Station, Train
from ..train.model import Model, build_model, checked_modes
from ..train.modes import Floats, Tree, natural_modes
from ..train.two_masses import as_two_masses
from ..two_mass import ELASTOMER_SCATTER
from .events import Loading, event_loading
from .inputs import Event, Transient
from .rating import ShaftPeak, peak_checks, peak_ratings
from .response import Peaks, Signals, as_signal, find_peaks, shaft_torques, steady_torques

MOST_CURVES = 3
_SLICES, _SAMPLES_A_SLICE = 300, 40


_WIDEST_SPREAD = 1e6  # of highest to lowest frequency
_GROWTH = 1.02  # of the peak over the last quarter of the time
_MOST_TUNINGS, _MOST_LINKS, _LONG_TABLE = 3, 4, 20
_LEFT_OUT = {
    Event.START: "The run-up and its breakdown torque, and a synchronous motor's start: the terms hold near rest.",
    Event.THREE_PHASE: "Reclosing onto a turning motor, which can be worse than a short circuit.",
    Event.LINE_TO_LINE: "Reclosing onto a turning motor, which can be worse than a short circuit.",
    Event.STEP: "A dead stop at speed, whose torque depends on the energy of the train.",
}


# Torque against time.


def time_chart(
    title: str, names: Sequence[str], signals: Signals, peaks: Peaks, end: float, rating: float | None, caption: str
) -> Chart:
    """The first signal's peak is marked, and `rating` is its limit."""
    step = end / (_SLICES * _SAMPLES_A_SLICE)
    samples = signals.every(0.0, step, _SLICES * _SAMPLES_A_SLICE)
    curves = tuple(_thinned(name, values, step) for name, values in zip(names, samples, strict=True))
    time = float(peaks.times[0])
    peak = float(np.copysign(peaks.sizes[0], signals.at(peaks.times[:1])[0, 0]))
    bands: tuple[Band, ...] = ()
    if rating and rating < 3 * abs(peak):
        limit = float(np.copysign(rating, peak))
        bands = (Band(f"Peak rating, {q(rating, Kind.TORQUE)}", "y", limit, limit, Status.FAIL),)
    axes = Axis("Time", Kind.TIME, 0.0, end), Axis("Torque", Kind.TORQUE)
    return Chart(title, *axes, curves, bands, (Marker("", time, peak),), caption)


def _thinned(name: str, values: Floats, step: float) -> Curve:
    """The highest and lowest sample of each slice, so that the curve keeps its peaks."""
    slices, starts = values.reshape(_SLICES, -1), np.arange(_SLICES) * _SAMPLES_A_SLICE
    kept = np.unique([starts + slices.argmin(axis=1), starts + slices.argmax(axis=1)])
    return Curve(name, tuple((kept * step).tolist()), tuple(values[kept].tolist()))


def analyse_transient(transient: Transient, tables: Tables) -> Worksheet:
    sheet = Sheet("Transient torque in a train")
    model = build_model(sheet, _with_typical_damping(sheet, transient.train))
    loading = event_loading(sheet, transient, model, tables)
    ratings = peak_ratings(sheet, transient, model)
    sheet.section("Duration")
    frequencies = checked_modes(model, _WIDEST_SPREAD).frequencies
    duration = _show_duration(sheet, transient, float(frequencies[0]))
    sheet.section("Response", estimate=loading.estimate)
    signals = _torques(model, model.tree, loading, duration)
    found = find_peaks(signals, duration)
    peaks = _shaft_peaks(model, loading, signals, found, duration)
    checks = peak_checks(model, peaks, ratings, loading)
    largest = max(peaks, key=lambda each: each.torque)
    _show_peak(sheet, transient, model, largest)
    if transient.shock_factor and transient.event is Event.START:
        _show_shock(sheet, transient.shock_factor, model)
    _note_doubts(sheet, model, peaks, found)
    if checks:
        sheet.checks.append(max(checks.values(), key=severity_key))
    else:
        sheet.not_assessed.append("Peak torque: pick a catalogue coupling, or enter a peak rating.")
    sheet.tables.append(_peak_table(model, peaks, checks))
    _draw_shafts(sheet, model, signals, found, checks, transient.duration)
    if loading.air_gap:
        _show_air_gap(sheet, loading, duration)
    sheet.not_assessed.append(_LEFT_OUT[transient.event])
    if checks:
        sheet.not_assessed.append("The maker's factors for temperature and starts, and a safety on peaks: see sizing.")
    sheet.links += _sizing_links(transient, model, peaks, loading)
    sheet.subject = f"{transient.event.label}, {len(model.stations)} stations"
    return sheet.finish()


def _with_typical_damping(sheet: Sheet, train: Train) -> Train:
    """For a catalogue coupling with none published or typed, as sizing takes it."""

    def damped(row: int, station: Station) -> Station:
        given = train.damping_ratio or station.damping is not None or station.relative_damping is not None
        if given or not station.coupling or station.coupling[1].relative_damping:
            return station
        damping = typical_damping(station.coupling[0].family)
        sheet.note(f"Station {row}: a relative damping of {q(damping)} is taken. {TYPICAL_DAMPING_SOURCE}.")
        return replace(station, relative_damping=damping)

    return replace(train, stations=tuple(damped(row, each) for row, each in enumerate(train.stations, 1)))


def _show_shock(sheet: Sheet, factor: float, model: Model) -> None:
    """The one starting peak of two masses, which is DIN 740's shock where that is more than the simulation."""
    if len(model.shafts) > 1 or model.tree.held or "k_b" not in sheet:
        sheet.note("The shock factor is used only for two free masses and a generic air-gap torque.")
        return
    sheet.section("Starting peak", estimate=True)
    share = model.tree.inertia[1] / model.tree.inertia.sum()
    sheet.given("M_A", "Mass factor", share, source="The driven side's share of the referred inertia")
    sheet.given("k_A", "Motor's greatest over rated torque", max(sheet["k_A"], sheet["k_b"]))
    sheet.given("S_A", "Shock factor", factor)
    sheet.step(SHOCK_RATIO, "Shock over rated torque", source="DIN 740-2, or the torque balance if that is more")
    label, simulated = "Starting peak", sheet["T_p"]
    peak = sheet.step("T_S = max(k_S * T_N / i, T_p)", label, Kind.TORQUE, key="starting_torque")
    if peak > simulated:
        sheet.value("peak_torque", "Simulated peak", simulated, Kind.TORQUE)
        sheet.value("starting_torque", label, peak, Kind.TORQUE, headline=True)
        sheet.summary = (
            f"The starting peak is DIN 740's shock of {q(peak, Kind.TORQUE)}. "
            f"The simulation gives less: {q(simulated, Kind.TORQUE)}."
        )


def _show_duration(sheet: Sheet, transient: Transient, lowest: float) -> float:
    sheet.given("f_1", "First natural frequency", lowest, Kind.FREQUENCY, source="Solved", key="first_frequency")
    if transient.duration and transient.duration * lowest < 1:
        message = f"The train would not finish one swing. Enter {q(1 / lowest, Kind.TIME)} or more."
        raise InputError("duration", message)
    source = "" if transient.duration else f"{LEAST_DURATION:g} s, or {PERIODS} swings of the first mode"
    duration = transient.duration or max(LEAST_DURATION, PERIODS / lowest)
    return sheet.given("t_e", "Duration searched", duration, Kind.TIME, source=source)


def _own_shafts(model: Model, referred: Floats) -> Floats:
    """From a row for each shaft of the tree to one for each of `model.shafts`, at its own speed."""
    rows, ratios = [model.bodies[index] - 1 for index in model.shafts], np.array(model.layout.ratios)[model.shafts]
    own: Floats = (referred[rows].T / ratios).T
    return own


def _torques(model: Model, tree: Tree, loading: Loading, duration: float) -> Signals:
    try:
        referred = shaft_torques(tree, loading.forcings, duration, loading.steady)
    except np.linalg.LinAlgError as error:
        raise TooExtremeError("The modes cannot be told apart") from error
    return Signals(referred.exponents, _own_shafts(model, np.eye(len(tree) - 1)) @ referred.weights)


def _shaft_peaks(model: Model, loading: Loading, signals: Signals, found: Peaks, duration: float) -> list[ShaftPeak]:
    steady, running = (_own_shafts(model, steady_torques(model.tree, each)) for each in (loading.steady, loading.after))
    growing = found.times > 0.75 * duration
    if growing.any():
        growing &= found.sizes > _GROWTH * find_peaks(signals, 0.75 * duration).sizes + 1e-6 * found.sizes.max()
    scattered = found.sizes
    for factor in _scatter_factors(model, loading):
        tried = find_peaks(_torques(model, model.with_elastomers_at(factor), loading, duration), duration)
        scattered = np.maximum(scattered, tried.sizes)
    figures = (steady, found.sizes, found.times, scattered, growing, np.abs(running))
    return [ShaftPeak(*each) for each in zip(model.shafts, *(column.tolist() for column in figures), strict=True)]


def _scatter_factors(model: Model, loading: Loading) -> list[float]:
    """Both ends of an elastomer's scatter, and the stiffnesses between that tune a mode to the strongest waves."""
    if not any(station.elastomer for station in model.stations):
        return []
    ends = [1 - ELASTOMER_SCATTER, 1 + ELASTOMER_SCATTER]
    soft, stiff = (natural_modes(model.with_elastomers_at(end)).frequencies for end in ends)
    waves = sorted(loading.air_gap, key=lambda term: -abs(term.amplitude) / (1 + term.decay))
    tuned = [
        float(np.interp(frequency**2, (low**2, high**2), ends))
        for frequency in dict.fromkeys(term.frequency for term in waves)
        for low, high in zip(soft, stiff, strict=True)
        if low < frequency < high
    ]
    return ends + tuned[:_MOST_TUNINGS]


def _show_peak(sheet: Sheet, transient: Transient, model: Model, peak: ShaftPeak) -> None:
    name, source = model.shaft_name(peak.station), "The sum of the modes' exact responses"
    sheet.given("T_p", "Peak torque", peak.torque, Kind.TORQUE, source=source, key="peak_torque", headline=True)
    sheet.given("t_p", "Time of the peak", peak.time, Kind.TIME, key="peak_time", headline=True)
    sheet.summary = f"{name} carries the most: {q(peak.torque, Kind.TORQUE)}, after {q(peak.time, Kind.TIME)}."
    if transient.power or transient.nominal_torque:
        sheet.given("i", f"{name}: speed ratio", model.layout.ratios[peak.station])
        sheet.step("k_p = T_p * i / T_N", "Peak over rated torque", key="peak_ratio", headline=True)


def _note_doubts(sheet: Sheet, model: Model, peaks: Sequence[ShaftPeak], found: Peaks) -> None:
    if not model.tree.damped:
        sheet.note("No damping is given, so the response is undamped.")
    if any(peak.growing for peak in peaks):
        text = "The torque is still growing at the end, as in resonance. Lengthen the duration, or enter the damping."
        sheet.note(text, warning=True)
    if (found.allowances > 1e-3 * found.sizes + 1e-6 * found.sizes.max()).any():
        sheet.note("Some modes are too quick to follow for so long. Their full height is added, which errs high.")


def _peak_table(model: Model, peaks: Sequence[ShaftPeak], checks: dict[int, Check]) -> Table:
    scatter = any(station.elastomer for station in model.stations)
    columns = [Column("Shaft"), Column("Before", Kind.TORQUE), Column("Peak", Kind.TORQUE), Column("At", Kind.TIME)]
    columns += [Column("With scatter", Kind.TORQUE)] * scatter + [Column("Rating", Kind.TORQUE)] * bool(checks)
    rows, noise = [], 1e-9 * max(peak.torque for peak in peaks)
    for peak in peaks:
        steady = peak.steady if abs(peak.steady) > noise else 0.0
        figures = [steady, peak.torque, peak.time] + [peak.scattered] * scatter
        name, check = model.shaft_name(peak.station), checks.get(peak.station)
        rows.append(Row((name, *figures, check.limit), check.status) if check else Row((name, *figures)))
    caption = "Each at its own speed, in either direction, with the steady torque."
    caption += " Scatter is ±20 % on elastomer stiffness." if scatter else ""
    return Table("Peak torque in each shaft", tuple(columns), tuple(rows), caption, folded=len(rows) > _LONG_TABLE)


def _window(sheet: Sheet, peak_time: float) -> float:
    """Long enough to show the peak and the first mode's ringing, and short enough to tell the swings apart."""
    return min(sheet["t_e"], max(2 * peak_time, 8 / sheet["f_1"]))


def _draw_shafts(
    sheet: Sheet, model: Model, signals: Signals, found: Peaks, checks: dict[int, Check], typed: float | None
) -> None:
    """The shaft that governs the check comes first, then those with the most torque."""
    shafts, governing = model.shafts, max(checks, key=lambda each: severity_key(checks[each]), default=None)
    order = sorted(range(len(shafts)), key=lambda place: (shafts[place] != governing, -found.sizes[place]))
    for start in range(0, min(len(order), 3 * MOST_CURVES), MOST_CURVES):
        places = order[start : start + MOST_CURVES]
        check, peaks = checks.get(shafts[places[0]]), Peaks(*(column[places] for column in found))
        caption = (
            f"Positive torque drives away from station 1. The peak of {model.shaft_name(shafts[places[0]]).lower()}"
        )
        caption += " is marked." + (" The table has every shaft." if len(order) > 3 * MOST_CURVES else "")
        chart = time_chart(
            "Torque in the shafts" if not start else f"Torque in further shafts ({start // MOST_CURVES + 1})",
            [model.shaft_name(shafts[place]) for place in places],
            Signals(signals.exponents, signals.weights[places]),
            peaks,
            typed or _window(sheet, float(peaks.times.max())),
            check.limit if check else None,
            caption,
        )
        sheet.charts.append(chart)


def _show_air_gap(sheet: Sheet, loading: Loading, duration: float) -> None:
    signal = as_signal(loading.air_gap)
    peak = find_peaks(signal, duration)
    sheet.given("T_e", "Peak air-gap torque", peak.sizes[0], Kind.TORQUE, source="Sum of the terms", key="air_gap_peak")
    whose = "Generic terms: an estimate." if loading.estimate else "The maker's terms."
    end = max(sheet.charts[0].x.high or duration, float(peak.times[0]))
    sheet.charts.append(time_chart("Air-gap torque", ["Motor"], signal, peak, end, None, whose))
    columns = (
        Column("Amplitude", Kind.TORQUE),
        Column("Decay, 1/s", Kind.NUMBER),
        Column("Frequency", Kind.FREQUENCY),
        Column("Phase", Kind.ANGLE),
    )
    caption = f"{whose} Each adds amplitude × exp(−decay × t) × sin(2π × frequency × t + phase)."
    rows = tuple(Row(tuple(term)) for term in loading.air_gap)
    sheet.tables.append(Table("Terms of the air-gap torque", columns, rows, caption, folded=True))


def _sizing_links(transient: Transient, model: Model, peaks: Sequence[ShaftPeak], loading: Loading) -> Iterator[Link]:
    """As a stated peak, which leaves sizing's own check of the whole start in force."""
    couplings = [peak for peak in peaks if model.stations[peak.station].is_coupling]
    offered = sorted(couplings or peaks, key=lambda each: -each.torque)[:_MOST_LINKS]
    two_masses = as_two_masses(transient.train.stations)
    # Sizing simulates this very start for each size, and another size would have another peak.
    same_start = two_masses and transient.event is Event.START and loading.typical and not transient.starting_load
    for peak in offered:
        ratio, torque = model.layout.ratios[peak.station], max(peak.torque, transient.known_peak or 0.0)
        drive = settings(
            power=(transient.power, Kind.POWER),
            torque=(transient.nominal_torque, Kind.TORQUE),
            speed=(transient.speed, Kind.SPEED),
            motors=None if transient.motors == 1 else str(transient.motors),
            line_frequency=(transient.line_frequency, Kind.FREQUENCY),
        )
        drive += (
            two_masses.described if two_masses else settings(gear_ratio=None if math.isclose(ratio, 1) else 1 / ratio)
        )
        whose = "this peak" if len(peaks) == 1 else f"the peak in {model.shaft_name(peak.station).lower()}"
        found = settings(peak_torque=(torque, Kind.TORQUE))
        if same_start:
            whose, found = "this start", settings(peak_torque=(transient.known_peak, Kind.TORQUE))
        elif torque > peak.torque:
            whose = "the known peak, which is larger"
        yield Link(f"Size a coupling for {whose}", "sizing", found, defaults=drive)
