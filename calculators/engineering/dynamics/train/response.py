"""Steady response of a tree to harmonic torques, by elimination from the tips, and its peaks over a speed range."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...worksheet.errors import InputError
from ..din740 import frequency_factors
from .loading import Load
from .model import Model
from .modes import Complexes, Floats, Modes, Tree, unbounded_shafts

# Losses only ever add to a pivot's imaginary part, so with this much in every shaft no pivot is zero.
_LEAST_LOSS = 1e-10
_PHASE_STEP = math.pi / 16  # samples this close in phase are within 0.5 % of the top of a resonance
_FINEST = 1e-9
_SPLIT = np.arange(1, 4) / 4


_GRID, _ZOOMS = 160, 4
_MOST_WORK = 1e7  # bodies × speeds × loads: about a second
_NEARLY_STILL = 1e-4  # of the top speed. A free train has no steady response at rest


class _Elimination(NamedTuple):
    """A row per body, and a column per frequency."""

    shafts: list[Complexes]  # each one's complex stiffness
    branches: Complexes  # the dynamic stiffness of a body with all that hangs from it
    passed: Complexes  # the share of a branch's load that its shaft hands to a held parent


def _eliminate(tree: Tree, frequencies: Floats) -> _Elimination:
    """Only ratios of stiffnesses pass along the tree. Transfer matrices multiply, and overflow in a long train."""
    omega = 2 * math.pi * frequencies
    branches, passed = np.empty((2, len(tree), len(omega)), dtype=complex)
    np.multiply.outer(-tree.inertia, omega**2, out=branches.real)
    np.multiply.outer(tree.frame_damping, omega, out=branches.imag)
    springs, rate = tree.stiffness * (1 + 1j * np.maximum(tree.loss_factor, _LEAST_LOSS)), 1j * omega
    shafts = [k + c * rate if c else k for k, c in zip(springs, tree.damping, strict=True)]
    for body in range(len(tree) - 1, 0, -1):
        if body in tree.held:
            passed[body] = 0
            branches[tree.parent[body]] += shafts[body]
            continue
        np.divide(shafts[body], shafts[body] + branches[body], out=passed[body])
        branches[tree.parent[body]] += passed[body] * branches[body]
    return _Elimination(shafts, branches, passed)


def harmonic_response(tree: Tree, frequencies: Floats, loads: Mapping[int, complex]) -> tuple[Complexes, Complexes]:
    """Each body's angle and each shaft's torque, elastic and damping together, for torques on some bodies."""
    shafts, branches, passed = _eliminate(tree, frequencies)
    carried: dict[int, complex | Complexes] = {0: 0j, **loads}
    for body in range(len(tree) - 1, 0, -1):
        if body in carried:
            carried[tree.parent[body]] = carried.get(tree.parent[body], 0) + passed[body] * carried[body]
    # Results overwrite the rows that are finished with: fresh memory would cost as much as the arithmetic.
    angles, torques = passed, branches
    angles[0], torques[0] = 0 if 0 in tree.held else carried[0] / branches[0], 0
    for body in range(1, len(tree)):
        before, load = angles[tree.parent[body]], carried.get(body, 0j)
        if body in tree.held:
            torques[body] = -shafts[body] * before
            continue
        np.multiply(passed[body], load - branches[body] * before, out=torques[body])
        angles[body] *= before + load / shafts[body] if body in carried else before
    return angles, torques


def _phase(tree: Tree, frequencies: Floats) -> Floats:
    """The determinant's phase, unwrapped. It rises by π across every resonance, however sharp."""
    shafts, pivots, _ = _eliminate(tree, frequencies)
    for body in range(1, len(tree)):
        pivots[body] += shafts[body]
    pivots[list(tree.held)] = 1
    phase: Floats = np.abs(np.angle(pivots)).sum(axis=0)
    return phase


def resolving_frequencies(tree: Tree, grid: Floats) -> Floats:
    """Further frequencies, between those of a rising grid, that trace every damped resonance."""
    frequencies, phase = grid, _phase(tree, grid)
    while True:
        widths = np.diff(frequencies)
        coarse = np.flatnonzero((np.abs(np.diff(phase)) > _PHASE_STEP) & (widths > _FINEST * frequencies[1:]))
        if not coarse.size:
            return np.setdiff1d(frequencies, grid)
        added = (frequencies[coarse, None] + widths[coarse, None] * _SPLIT).ravel()
        places = np.repeat(coarse + 1, len(_SPLIT))
        frequencies = np.insert(frequencies, places, added)
        phase = np.insert(phase, places, _phase(tree, added))


@dataclass(frozen=True, eq=False)
class Sweep:
    """Arrays have a row per body of the tree. Torques are referred to station 1."""

    speeds: Floats
    torques: Floats
    weighted: Floats  # with each load's frequency factor
    unbounded: NDArray[np.bool_]


def load_frequencies(load: Load, speeds: Floats) -> Floats:
    order = load.excitation.order
    return order * speeds if order else np.full_like(speeds, load.excitation.high)


def load_torques(model: Model, tree: Tree, load: Load, frequencies: Floats) -> Floats:
    referred = load.torque * model.layout.ratios[load.station]
    return np.abs(harmonic_response(tree, frequencies, {model.bodies[load.station]: referred})[1])


def sweep(
    model: Model, tree: Tree, modes: Modes, loads: Sequence[Load], low: float, high: float, *, zoom: bool = True
) -> Sweep:
    """Amplitudes are added, as the loads' phases are unknown. Without `zoom` a peak may be 0.5 % low."""
    unbounded = np.zeros(len(tree), dtype=bool)
    for load in loads:
        unbounded |= unbounded_shafts(tree, modes, *load_frequencies(load, np.array([low, high])))
    speeds = grid = np.unique(np.linspace(max(low, high * _NEARLY_STILL), high, _GRID if low < high else 1))
    for order in {load.excitation.order for load in loads}:
        if order:
            speeds = np.union1d(speeds, np.clip(resolving_frequencies(tree, order * grid) / order, grid[0], high))
        if len(tree) * len(speeds) * len(loads) > _MOST_WORK:
            message = "Too many resonances lie below this speed to trace. Use fewer exciting torques or orders."
            raise InputError("speed", message)
    sums = _sums(model, tree, loads, speeds)
    for _ in range(_ZOOMS if zoom else 0):
        added = _around_peaks(speeds, sums[:, ~unbounded].reshape(-1, len(speeds)))
        if not added.size:
            break
        speeds, places = np.unique(np.concatenate((speeds, added)), return_index=True)
        sums = np.concatenate((sums, _sums(model, tree, loads, added)), axis=2)[:, :, places]
    return Sweep(speeds, sums[0], sums[1], unbounded)


def _sums(model: Model, tree: Tree, loads: Sequence[Load], speeds: Floats) -> Floats:
    sums = np.zeros((2, len(tree), len(speeds)))
    for load in loads:
        frequencies = load_frequencies(load, speeds)
        torques = load_torques(model, tree, load, frequencies)
        sums[0] += torques
        sums[1] += torques * frequency_factors(frequencies)
    return sums


def _around_peaks(speeds: Floats, curves: Floats) -> Floats:
    """Further speeds at each side of every sample that may be next to a curve's highest point."""
    padded = np.pad(curves, ((0, 0), (1, 1)), mode="edge")
    before, after = padded[:, :-2], padded[:, 2:]
    peaks = (curves >= np.maximum(before, after)) & (curves > np.minimum(before, after) * (1 + 1e-9))
    found = (peaks & (curves > 0.98 * curves.max(axis=1, keepdims=True))).any(axis=0)
    gaps = np.flatnonzero(found[:-1] | found[1:])
    added: Floats = np.linspace(speeds[gaps], speeds[gaps + 1], 5)[1:-1].ravel()
    return added
