"""The vibratory torque in the coupling between two inertias, in closed form, with its working and chart."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..worksheet.kinds import Kind, q
from ..worksheet.result import Check, Column, Row, Table
from ..worksheet.sheet import Sheet
from ..worksheet.status import Grade, Status, severity_key
from .din740 import (
    FACTOR_SOURCE,
    MISFIRES,
    RATED_FREQUENCY,
    Ratings,
    Response,
    SpeedRange,
    Vibration,
    frequency_factors,
    grades,
    rating_needed,
    speed_range_edges,
    vibration_chart,
)
from .harmonics import Exciter, Floats, Harmonics
from .two_mass import Excitation, grade_excitation

_CHART_POINTS, _RANGE_POINTS = 120, 9
_AROUND = (0.94, 0.97, 0.985, 1.015, 1.03, 1.06)  # of a resonant speed, to draw its peak


class PlacedExciter(NamedTuple):
    exciter: Exciter
    on_driver: bool
    ratio: float = 1.0  # its own speed over the coupling's


class Masses(NamedTuple):
    frequency: float
    driver_share: float  # of a slow torque on the driver side, which reaches the coupling: J_2 / (J_1 + J_2)


class Spectrum(NamedTuple):
    """Columns with a row for each harmonic, referred to the coupling."""

    orders: Floats
    gas: Floats
    inertial: Floats
    on_driver: Floats

    @classmethod
    def of(cls, machines: Sequence[tuple[PlacedExciter, Harmonics]]) -> "Spectrum":
        rows = [
            (each.order * ratio, each.gas * ratio, each.inertial * ratio**3, on_driver)
            for (_, on_driver, ratio), harmonics in machines
            for each in harmonics
        ]
        return cls(*(np.array(column)[:, None] for column in zip(*rows, strict=True)))

    def exciting(self, speeds: Floats) -> Floats:
        return np.abs(self.gas + self.inertial * speeds**2)

    def response(self, speeds: Floats, masses: Masses, relative_damping: float) -> Response:
        """The damping is that of rubber, whose loss in a cycle does not depend on the frequency."""
        frequencies, loss = self.orders * speeds, (relative_damping / math.tau) ** 2
        magnifier = np.sqrt((1 + loss) / ((1 - (frequencies / masses.frequency) ** 2) ** 2 + loss))
        share = np.where(self.on_driver, masses.driver_share, 1 - masses.driver_share)
        return Response(speeds, frequencies, self.exciting(speeds) * share * magnifier)


class HarmonicSource:
    """The harmonic sources of one drive. What does not depend on the coupling is computed once."""

    def __init__(self, placed_exciters: Sequence[PlacedExciter], span: SpeedRange, mean_torque: float) -> None:
        self.placed_exciters, self.span, self.mean_torque = tuple(placed_exciters), span, mean_torque
        self.running = Spectrum.of([(each, each.exciter.running) for each in placed_exciters])
        self.starting = Spectrum.of([(each, each.exciter.starting) for each in placed_exciters])
        self.misfiring = None
        if any(each.exciter.misfiring for each in placed_exciters):
            self.misfiring = Spectrum.of(
                [(each, each.exciter.misfiring or each.exciter.running) for each in placed_exciters]
            )
        self.estimate = any(each.exciter.estimate for each in placed_exciters)
        self._starting_torque = mean_torque * any(each.exciter.starts_loaded for each in placed_exciters)
        self.start_is_bound = any(each.exciter.start_is_bound for each in placed_exciters)
        self._orders = np.unique((self.misfiring or self.running).orders)
        self._speeds = np.concatenate((speed_range_edges(span), np.linspace(*span, _RANGE_POINTS)))
        self._highest_order = float(self.running.orders.max())

    @property
    def name(self) -> str:
        return "; ".join(each.exciter.name for each in self.placed_exciters)

    @cached_property
    def judged_orders(self) -> set[float]:
        """The orders of known amplitude. A misfire excites 1× far more than unbalance does, so it covers 1× too."""
        misfires = [each.ratio for each in self.placed_exciters if each.exciter.misfiring]
        return {round(order, 6) for order in (*self.running.orders.ravel().tolist(), *misfires)}

    def vibration(self, masses: Masses, relative_damping: float, *, drawn: bool = False) -> Vibration:
        """Between the ends of the range and the resonances the torque has no peak, so few speeds are needed."""
        resonant, top = masses.frequency / self._orders, speed_range_edges(self.span)[-1]
        speeds = np.concatenate((self._speeds, resonant))
        if drawn:
            top = 1.25 * self.span[1]
            speeds = np.concatenate((speeds, np.outer(resonant, _AROUND).ravel(), np.linspace(0, top, _CHART_POINTS)))
        speeds = np.unique(speeds[speeds <= top])

        def response(spectrum: Spectrum) -> Response:
            return spectrum.response(speeds, masses, relative_damping)

        crossed = masses.frequency < self._highest_order * self.span[0]
        return Vibration(
            self.span,
            response(self.running),
            response(self.misfiring) if self.misfiring else None,
            response(self.starting) if crossed else None,
            self.mean_torque,
            self._starting_torque,
            self.estimate,
            self.start_is_bound,
        )


class GradedVibration(NamedTuple):
    grade: Grade
    harmonic_source: HarmonicSource
    vibration: Vibration


def worst_findings(
    harmonic_sources: Sequence[HarmonicSource], masses: Masses, ratings: Ratings
) -> dict[str, GradedVibration]:
    """By check, the worst of the machines that the drive may have."""
    worst: dict[str, GradedVibration] = {}
    for harmonic_source in harmonic_sources:
        vibration = harmonic_source.vibration(masses, ratings.relative_damping)
        for grade in grades(vibration, ratings):
            if grade.key not in worst or _severity_key(grade) > _severity_key(worst[grade.key].grade):
                worst[grade.key] = GradedVibration(grade, harmonic_source, vibration)
    return worst


def _severity_key(grade: Grade) -> tuple[int, float, float]:
    return *severity_key(grade), grade.demand or 0.0


def needing_separation_margin(
    excitations: Sequence[Excitation],
    frequency: float,
    harmonic_sources: Sequence[HarmonicSource],
    running: Grade | None,
) -> tuple[Excitation, ...]:
    """The excitations that still need a separation margin: if the torque is acceptable, those of unknown size.

    Passing through 1× on the way up is then no caution either, as that order is only unbalance.
    """
    if running is None or not (running.status in (Status.PASS, Status.CAUTION) or running.reason in MISFIRES):
        return tuple(excitations)
    judged = set().union(*(each.judged_orders for each in harmonic_sources))
    return tuple(
        each
        for each in excitations
        if round(each.order or 0.0, 6) not in judged
        and not (each.order == 1 and grade_excitation(each, frequency).reason == "above")
    )


def resonance_covered_by_torque(frequency: float) -> Check:
    detail = (
        f"The natural frequency is {q(frequency, Kind.FREQUENCY)}. The size of each excitation is allowed for, "
        "so the vibratory torque decides in place of a margin from resonance."
    )
    return Check("resonance", "Torsional resonance", Status.PASS, None, None, Kind.NUMBER, None, detail)


def caution_without_min_speed(check: Check) -> Check:
    if check.status is not Status.PASS:
        return check
    detail = f"{check.detail} Only the running speed is judged, as no lowest speed is given."
    advice = "Enter the lowest speed at which it runs: the running speed again, if that never varies."
    return replace(check, status=Status.CAUTION, detail=detail, advice=advice)


def vibration_in_brief(check: Check) -> str:
    if check.demand is None or check.limit is None or check.status is Status.FAIL:
        return ""
    if check.status is Status.UNCHECKED:
        return "By our estimate, a misfiring cylinder would overload it."
    about = "an estimated " * check.estimate
    return f"Its vibratory torque is {about}{q(check.demand, Kind.TORQUE)}, of {q(check.limit, Kind.TORQUE)} allowed."


def show_forced(sheet: Sheet, finding: GradedVibration, masses: Masses, ratings: Ratings) -> None:
    """From `f_n` and, unless the driven side is fixed, `J_1` and `J_2`."""
    harmonic_source = finding.harmonic_source
    need = rating_needed(finding.vibration.running, ratings, harmonic_source.span)
    sheet.section("Vibratory torque", estimate=harmonic_source.estimate)
    sheet.given("psi", "Relative damping", ratings.relative_damping)
    sheet.step("eta_d = psi / (2 * pi)", "Loss factor")
    if masses.driver_share == 1:
        sheet.given("M_A", "Mass factor, with the driven side fixed", 1.0)
    else:
        sheet.step("M_A = J_2 / (J_1 + J_2)", "Mass factor of the driver side")
    sheet.given("n_W", "Worst speed of the coupling", need.speed, Kind.SPEED, source="Searched over the range")
    _show_orders(sheet, harmonic_source, masses, ratings, need.speed)
    drawn = harmonic_source.vibration(masses, ratings.relative_damping, drawn=True)
    sheet.charts.insert(0, vibration_chart(drawn, ratings))
    for exciter, *_ in harmonic_source.placed_exciters:
        sheet.note(exciter.basis)
        if exciter.source:
            sheet.cite(exciter.source)
    if ratings.elastomer and ratings.heat is None:
        sheet.not_assessed.append(
            f"Heat in the element: no limit is known. Running, it must shed {q(_heat(finding, ratings), Kind.POWER)}."
        )


def _heat(finding: GradedVibration, ratings: Ratings) -> float:
    running, (low, high) = finding.vibration.running, finding.harmonic_source.span
    return float(running.heat(ratings)[(running.speeds >= low) & (running.speeds <= high)].max())


def _show_orders(sheet: Sheet, harmonic_source: HarmonicSource, masses: Masses, ratings: Ratings, speed: float) -> None:
    spectrum, speeds = harmonic_source.running, np.array([speed])
    response = spectrum.response(speeds, masses, ratings.relative_damping)
    orders, exciting, torques = spectrum.orders[:, 0], spectrum.exciting(speeds)[:, 0], response.torques[:, 0]
    factors = np.ones_like(orders) if ratings.any_frequency else frequency_factors(orders * speed)
    main = int((torques * factors).argmax())
    sheet.given("k", "Largest order", orders[main])
    sheet.given("T_ex", "Its exciting torque", exciting[main], Kind.TORQUE, source=harmonic_source.name)
    sheet.step("f = k * n_W", "Its frequency", Kind.FREQUENCY)
    sheet.step("V_k = sqrt((1 + eta_d**2) / ((1 - (f / f_n)**2)**2 + eta_d**2))", "Its magnification")
    share = "M_A" if spectrum.on_driver[main, 0] else "(1 - M_A)"
    sheet.step(f"T_k = T_ex * {share} * V_k", "Its torque in the coupling", Kind.TORQUE)
    if not ratings.any_frequency:
        sheet.given("f_0", "Frequency up to which the rating holds", RATED_FREQUENCY, Kind.FREQUENCY, source="Flender")
        sheet.step("S_f = max(1, sqrt(f / f_0))", "Its frequency factor")
        sheet.cite(FACTOR_SOURCE)
    others = float(np.delete(torques * factors, main).sum())
    sheet.given("T_rest", "The other orders, worked alike", others, Kind.TORQUE, source="Vibratory torque by order")
    formula = f"T_W = {'' if ratings.any_frequency else 'S_f * '}T_k + T_rest"
    sheet.step(formula, "Vibratory rating needed", Kind.TORQUE, key="required_vibratory_rating", headline=True)
    columns = (
        Column("Order", Kind.NUMBER),
        Column("Resonant at", Kind.SPEED),
        Column("Exciting torque", Kind.TORQUE),
        Column("In the coupling", Kind.TORQUE),
        Column("Frequency factor", Kind.NUMBER),
    )
    cells = np.column_stack((orders, masses.frequency / orders, exciting, torques, factors)).tolist()
    caption = (
        f"{harmonic_source.name}. Amplitudes at {q(speed, Kind.SPEED)}, the worst speed, referred to the coupling."
    )
    sheet.tables.append(Table("Vibratory torque by order", columns, tuple(Row(tuple(row)) for row in cells), caption))
