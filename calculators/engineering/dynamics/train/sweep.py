"""Vibratory torque over a speed range, with every load acting and every peak found."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...worksheet.errors import InputError
from ..din740 import frequency_factors
from .loading import Load
from .model import Model
from .modes import Modes, unbounded_shafts
from .response import resolving_frequencies, respond
from .tree import Floats, Tree

_GRID, _ZOOMS = 160, 4
_MOST_WORK = 1e7  # bodies × speeds × loads: about a second
_NEARLY_STILL = 1e-4  # of the top speed. A free train has no steady response at rest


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
    return np.abs(respond(tree, frequencies, {model.bodies[load.station]: referred})[1])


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
