"""The vibratory torque in the coupling between two inertias, in closed form."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..worksheet.status import Grade, Status, gravity
from .din740 import Ratings, Response, Span, Vibration, edges, grades
from .harmonics import Exciter, Floats, Harmonics
from .two_mass import Excitation, grade_excitation

_CHART_POINTS, _RANGE_POINTS = 120, 9
_AROUND = (0.94, 0.97, 0.985, 1.015, 1.03, 1.06)  # of a resonant speed, to draw its peak


class Shaker(NamedTuple):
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
    def of(cls, machines: Sequence[tuple[Shaker, Harmonics]]) -> "Spectrum":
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


class Shaking:
    """The harmonic sources of one drive. What does not depend on the coupling is computed once."""

    def __init__(self, shakers: Sequence[Shaker], span: Span, mean_torque: float) -> None:
        self.shakers, self.span, self.mean_torque = tuple(shakers), span, mean_torque
        self.running = Spectrum.of([(each, each.exciter.running) for each in shakers])
        self.starting = Spectrum.of([(each, each.exciter.starting) for each in shakers])
        self.misfiring = None
        if any(each.exciter.misfiring for each in shakers):
            self.misfiring = Spectrum.of([(each, each.exciter.misfiring or each.exciter.running) for each in shakers])
        self.estimate = any(each.exciter.estimate for each in shakers)
        self._starting_torque = mean_torque * any(each.exciter.starts_loaded for each in shakers)
        self.start_is_bound = all(each.exciter.start_is_bound for each in shakers)
        self._orders = np.unique((self.misfiring or self.running).orders)
        self._speeds = np.concatenate((edges(span), np.linspace(*span, _RANGE_POINTS)))
        self._highest_order = float(self.running.orders.max())

    @property
    def name(self) -> str:
        return "; ".join(each.exciter.name for each in self.shakers)

    @cached_property
    def judged_orders(self) -> set[float]:
        """The orders of known amplitude. A misfire excites 1× far more than unbalance does, so it covers 1× too."""
        misfires = [each.ratio for each in self.shakers if each.exciter.misfiring]
        return {round(order, 6) for order in (*self.running.orders.ravel().tolist(), *misfires)}

    def vibration(self, masses: Masses, relative_damping: float, *, drawn: bool = False) -> Vibration:
        """Between the ends of the range and the resonances the torque has no peak, so few speeds are needed."""
        resonant, top = masses.frequency / self._orders, edges(self.span)[-1]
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


class Finding(NamedTuple):
    grade: Grade
    shaking: Shaking
    vibration: Vibration


def worst_findings(shakings: Sequence[Shaking], masses: Masses, ratings: Ratings) -> dict[str, Finding]:
    """By check, the worst of the machines that the drive may have."""
    worst: dict[str, Finding] = {}
    for shaking in shakings:
        vibration = shaking.vibration(masses, ratings.relative_damping)
        for grade in grades(vibration, ratings):
            if grade.key not in worst or _severity_key(grade) > _severity_key(worst[grade.key].grade):
                worst[grade.key] = Finding(grade, shaking, vibration)
    return worst


def _severity_key(grade: Grade) -> tuple[int, float, float]:
    return *gravity(grade), grade.demand or 0.0


def left_to_separation(
    excitations: Sequence[Excitation], frequency: float, shakings: Sequence[Shaking], running: Grade | None
) -> tuple[Excitation, ...]:
    """The excitations that still need a separation margin: if the torque is acceptable, those of unknown size.

    Passing through 1× on the way up is then no caution either, as that order is only unbalance.
    """
    if running is None or running.status not in (Status.PASS, Status.CAUTION):
        return tuple(excitations)
    judged = set().union(*(each.judged_orders for each in shakings))
    return tuple(
        each
        for each in excitations
        if round(each.order or 0.0, 6) not in judged
        and not (each.order == 1 and grade_excitation(each, frequency).reason == "above")
    )
