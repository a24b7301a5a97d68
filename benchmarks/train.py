"""Forced response of a damped train over 1,000 speeds, with openTorsion as the baseline."""

import math
from collections.abc import Iterator

import numpy as np
import opentorsion

from calculators.engineering.dynamics.train.modes import Complexes, Tree
from calculators.engineering.dynamics.train.response import harmonic_response

from .report import Figure, best_time

FREQUENCIES = np.linspace(1, 200, 1000)


def run() -> Iterator[Figure]:
    yield _compared(10, least_gain=30)
    yield _compared(50, least_gain=30)
    yield _compared(200, least_gain=None)


def _compared(count: int, least_gain: float | None) -> Figure:
    random = np.random.default_rng(count)
    inertia, stiffness, damping = (random.uniform(low, 10 * low, count) for low in (0.1, 1e5, 5))
    tree = Tree((0, *range(count - 1)), inertia, stiffness, damping, np.zeros(count), np.zeros(count))
    assembly = opentorsion.Assembly(
        [opentorsion.Shaft(body - 1, body, k=stiffness[body], c=damping[body]) for body in range(1, count)],
        [opentorsion.Disk(body, inertia[body]) for body in range(count)],
    )
    loads = np.zeros((count, len(FREQUENCIES)), dtype=complex)
    loads[0] = 100

    def ours() -> Complexes:
        return harmonic_response(tree, FREQUENCIES, {0: 100})[0]

    def theirs() -> Complexes:
        angles: Complexes = assembly.ss_response(loads, 2 * math.pi * FREQUENCIES)[0]
        return angles

    expected = theirs()
    if not (np.abs(ours() - expected) <= 1e-6 * np.abs(expected).max(axis=0)).all():
        raise ArithmeticError(f"The two responses of {count} stations differ, so their times cannot be compared.")
    baseline = best_time(theirs, 5 if least_gain else 1)
    return Figure(f"{count} stations", best_time(ours, 100), baseline, most_ratio=least_gain and 1 / least_gain)
