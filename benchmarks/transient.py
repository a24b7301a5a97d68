"""Peak torque in every shaft over 1 s of a line-to-line short circuit, with openTorsion as the baseline."""

import math
from collections.abc import Iterator

import numpy as np
import opentorsion

from calculators.engineering.dynamics.train.modes import Floats, Tree
from calculators.engineering.dynamics.transient.response import Forcing, Term, as_signal, find_peaks, shaft_torques
from calculators.fixture_tables import shipped_tables

from .report import Figure, best_time

DURATION, ACCURACY = 1.0, 1e-3


def run() -> Iterator[Figure]:
    yield _compared(3, least_gain=10)
    yield _compared(10, least_gain=10)
    yield _compared(30, least_gain=None)


def _terms() -> list[Term]:
    return [
        Term(
            row.number("amplitude_over_rated_torque"),
            row.number("decay_per_s"),
            row.number("frequency_hz"),
            math.radians(row.number("phase_deg")),
        )
        for row in shipped_tables().standards["air_gap_terms"]
        if row.text("event") == "line-to-line" and row.number("power_kw") == 112
    ]


def _compared(count: int, least_gain: float | None) -> Figure:
    """openTorsion gets the longest step, in a series that falls by √2, at which its histories are within 0.1 %."""
    random, terms = np.random.default_rng(count), _terms()
    inertia, stiffness, damping = (random.uniform(low, 10 * low, count) for low in (0.1, 1e5, 5))
    tree = Tree((0, *range(count - 1)), inertia, stiffness, damping, np.zeros(count), np.zeros(count))
    forcings = [Forcing({0: 1.0}, terms)]
    assembly = opentorsion.Assembly(
        [opentorsion.Shaft(body - 1, body, k=stiffness[body], c=damping[body]) for body in range(1, count)],
        [opentorsion.Disk(body, inertia[body]) for body in range(count)],
    )

    def ours() -> Floats:
        return find_peaks(shaft_torques(tree, forcings, DURATION), DURATION).sizes

    def theirs(steps: int) -> Floats:
        times = np.linspace(0, DURATION, steps + 1)
        excitation = opentorsion.TransientExcitation(count, times)
        # It holds each torque for a step, so the one at mid-step serves it best.
        excitation.add_transient(0, as_signal(terms).every(times[1] / 2, times[1], steps + 1)[0])
        torques: Floats = assembly.dsim(excitation)[0]
        return torques

    exact, peaks = shaft_torques(tree, forcings, DURATION), ours()
    for steps in (round(1000 * 2 ** (power / 2)) for power in range(16)):
        stepped = theirs(steps)
        errors = np.abs(stepped - exact.every(0, DURATION / steps, steps + 1)).max(axis=1)
        if (np.maximum(errors, np.abs(np.abs(stepped).max(axis=1) - peaks)) <= ACCURACY * peaks).all():
            break
    else:
        raise ArithmeticError(f"The two responses of {count} stations differ, so their times cannot be compared.")
    baseline = best_time(lambda: theirs(steps), 15)
    label = f"{count} stations, against {steps:,} steps"
    return Figure(label, best_time(ours, 100), baseline, most_ratio=least_gain and 1 / least_gain)
