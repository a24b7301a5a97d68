"""The exact response of a damped tree to decaying sinusoids, as sums of complex exponentials, and their peaks."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...drive.air_gap import Term as Term
from ..train.modes import Complexes, Floats, Tree, natural_modes

_INSTANT = 1e-11  # a mode this much quicker than the lowest follows the torque at once
_DETUNING = 1e-6  # radians over the whole event
_OFF_CRITICAL = 1 - math.pi * 1e-8  # round figures can give exactly critical damping, where two modes become one


_STEP = math.pi / 6  # radians of the quickest wave, from one sample to the next
_NEGLIGIBLE = 5e-5  # of a signal's size
_MOST_WORK = 4e6  # samples × exponentials, in one stretch of time
_MAXIMA = 6  # local maxima of each signal that are refined by Newton's method


class Forcing(NamedTuple):
    """A torque that starts at t = 0, and the share of it that acts on each body."""

    shares: Mapping[int, float]
    terms: Sequence[Term]


@dataclass(frozen=True, eq=False)
class Signals:
    """Each signal is the real part of Σ weight · exp(exponent · t), with a row of weights."""

    exponents: Complexes
    weights: Complexes

    def at(self, times: Floats) -> Floats:
        values: Floats = (self.weights @ np.exp(np.outer(self.exponents, times))).real
        return values

    def every(self, start: float, step: float, count: int) -> Floats:
        """On an even grid the exponentials are products of a few, and one real product sums them."""
        side = math.isqrt(count) + 1
        steps = np.outer(np.arange(side) * step, self.exponents)
        waves = np.exp(steps * side + start * self.exponents)[:, None] * np.exp(steps)
        flat = waves.reshape(side * side, -1)[:count].view(np.float64)
        values: Floats = np.ascontiguousarray(self.weights.conj()).view(np.float64) @ flat.T
        return values


def as_signal(terms: Sequence[Term]) -> Signals:
    amplitude, decay, frequency, phase = np.array(terms, dtype=float).T
    return Signals(-decay + 2j * math.pi * frequency, (-1j * amplitude * np.exp(1j * phase))[None])


def shaft_torques(
    tree: Tree, forcings: Sequence[Forcing], duration: float, steady: Mapping[int, float] | None = None
) -> Signals:
    """Row `i` is the torque that shaft `i + 1` hands from its parent to its body, elastic and damping together.

    The train starts at rest, or in equilibrium under the `steady` torques, which go on acting.
    """
    poles, residues, direct = _complex_modes(tree, np.array([_loads(tree, each.shares) for each in forcings]).T)
    signals = [as_signal(each.terms) for each in forcings]
    driving = np.concatenate([each.exponents for each in signals])
    # At exact resonance the answer is t·exp(pt): the limit of two exponentials, here detuned very slightly.
    poles -= 2 * _DETUNING / duration * (np.abs(poles[:, None] - driving).min(axis=1) < _DETUNING / duration)
    free = np.zeros((len(tree) - 1, len(poles)), dtype=complex)
    forced = []
    for column, signal in enumerate(signals):
        amplitudes, exponents = signal.weights[0], signal.exponents
        gains, mirrored = (1 / (each - poles[:, None]) for each in (exponents, exponents.conj()))
        # Only one of each conjugate pair of modes is kept, so it responds to both conjugate parts of a real torque.
        own = residues[:, :, column]
        forced.append((direct[:, column, None] + (own @ gains + (own @ mirrored).conj()) / 2) * amplitudes)
        free -= own * (gains @ amplitudes + mirrored @ amplitudes.conj()) / 2
    before = steady_torques(tree, steady or {})[:, None]
    return Signals(np.concatenate([poles, driving, [0]]), np.hstack([free, *forced, before]))


def steady_torques(tree: Tree, torques: Mapping[int, float]) -> Floats:
    """Of all the shaft torques that balance these, the true ones store the least energy."""
    if not any(torques.values()):
        return np.zeros(len(tree) - 1)
    roots = np.sqrt(tree.stiffness[1:])
    found: Floats = roots * np.linalg.lstsq(_twisting(tree).T * roots, _loads(tree, torques), rcond=1e-14)[0]
    return found


def _moving(tree: Tree) -> list[int]:
    return [body for body in range(len(tree)) if body not in tree.held]


def _loads(tree: Tree, torques: Mapping[int, float]) -> Floats:
    return np.array([torques.get(body, 0.0) for body in _moving(tree)])


def _twisting(tree: Tree) -> Floats:
    """From the angles of the bodies that can move to the twist of each shaft."""
    identity = np.eye(len(tree))
    return (identity[list(tree.parent[1:])] - identity[1:])[:, _moving(tree)]


def _dampers(tree: Tree) -> tuple[Floats, float]:
    """From the shafts' rates of twist to their damping torques; and the lowest mode's angular frequency.

    A loss factor has no meaning in time. It becomes the viscous damping that loses as much in each mode.
    """
    if not tree.loss_factor.any() and tree.inertia.all():  # no shapes are needed, and the frequency only as a scale
        scaled = np.sqrt(tree.stiffness[1:, None] / tree.inertia[_moving(tree)]) * _twisting(tree)
        return np.diag(tree.damping[1:]), float(np.linalg.svd(scaled, compute_uv=False)[-1])
    modes = natural_modes(tree)
    omegas = 2 * math.pi * modes.frequencies
    torques = modes.torques[1:] / omegas
    losses = (torques.T * (tree.loss_factor[1:] / tree.stiffness[1:])) @ torques
    scaled = torques / np.sqrt(omegas)
    return np.diag(tree.damping[1:]) + scaled @ losses @ scaled.T, float(omegas[0])


def _complex_modes(tree: Tree, loads: Floats) -> tuple[Complexes, Complexes, Floats]:
    """The poles, their residues by shaft, pole and load, and the share of each load that reaches a shaft at once.

    The states are twists and speeds, so a free train's angle never enters. The equations are inverted about a real
    shift, which turns the infinite poles of massless bodies into zeros, and keeps the low modes the most accurate.
    """
    twisting, moving, roots = _twisting(tree), _moving(tree), np.sqrt(tree.stiffness[1:])
    dampers, shift = _dampers(tree)
    springs, masses, count = roots[:, None] * twisting, tree.inertia[moving], len(roots)
    drag = _OFF_CRITICAL * (twisting.T @ dampers @ twisting + np.diag(tree.frame_damping[moving]))
    drag += np.diag(shift * masses)
    shifted = np.block([[shift * np.eye(count), -springs], [springs.T, drag]])
    scales = np.concatenate([np.ones(count), np.sqrt(masses)])
    states = np.diag(scales)[:, scales > 0]
    solved = np.linalg.solve(shifted, np.hstack([states, np.vstack([np.zeros((count, loads.shape[1])), loads])]))
    inverse, pushed = np.split(states.T @ solved, [states.shape[1]], axis=1)
    seen, static = np.split(np.hstack([np.diag(roots), dampers @ twisting]) @ solved, [states.shape[1]], axis=1)

    values, vectors = np.linalg.eig(inverse)
    kept = (np.abs(values) * shift > _INSTANT) & (values.imag >= 0)
    shapes, shares = (seen @ vectors)[:, kept], np.linalg.solve(vectors, pushed)[kept]
    values = values[kept].astype(complex)
    parts = (shapes * np.where(values.imag > 0, 2, 1) / values)[:, :, None] * shares
    poles = shift - 1 / values
    poles.real = np.minimum(poles.real, 0)  # rounding must not make an undamped mode grow
    return poles, parts / values[:, None], static - parts.sum(axis=1).real


class Peaks(NamedTuple):
    """An entry for each signal."""

    sizes: Floats
    times: Floats
    allowances: Floats  # the part of each peak that is ripple too fast to sample, added at full amplitude


def find_peaks(signals: Signals, duration: float) -> Peaks:
    found = np.zeros((3, len(signals.weights)))
    for start, end, rate in _intervals(signals, duration):
        # No term grows, so the sum of the amplitudes at `start` is an upper bound from then on.
        rows = np.flatnonzero(~(np.abs(signals.weights) @ np.exp(signals.exponents.real * start) <= found[0]))
        if rows.size:
            peaks = np.array(_highest(Signals(signals.exponents, signals.weights[rows]), start, end, rate))
            found[:, rows] = np.where(peaks[0] <= found[0, rows], found[:, rows], peaks)
    return Peaks(*found)


def _intervals(signals: Signals, duration: float) -> Iterator[tuple[float, float, float]]:
    """Time intervals, each with its fastest significant rate. Fast modes decay early, so later steps are longer."""
    rates = np.abs(signals.exponents)
    order = np.argsort(-rates)
    sizes = np.abs(signals.at(duration * np.linspace(0, 1, 24) ** math.e)).max(axis=1)
    heights = np.abs(signals.weights[:, order]) / np.maximum(sizes, 1e-6 * sizes.max() + 1e-300)[:, None]
    count = math.ceil(math.log(max(rates.max() * duration / 100, 1), 4))
    starts = np.append(0, duration / 4.0 ** np.arange(count, 0, -1))
    left = heights * np.exp(np.outer(starts, signals.exponents.real[order]))[:, None]
    matters = left.cumsum(axis=2).max(axis=1) > _NEGLIGIBLE
    needed = (matters * rates[order]).max(axis=1)
    start, rate = 0.0, needed[0]
    for time, lower in zip(starts[1:], needed[1:], strict=True):
        if lower < rate / 2:
            yield start, time, rate
            start, rate = time, lower
    yield start, duration, rate


def _highest(signals: Signals, start: float, end: float, rate: float) -> Peaks:
    count = int(min(max(rate * (end - start) / _STEP, 32), _MOST_WORK / len(signals.exponents))) + 1
    step = (end - start) / count
    followed = np.abs(signals.exponents) * step <= _STEP
    ripple = np.abs(signals.weights[:, ~followed]) @ np.exp(signals.exponents.real[~followed] * start)
    slow = Signals(signals.exponents[followed], signals.weights[:, followed])
    times = start + step * _local_maxima(np.abs(slow.every(start, step, count + 1)))
    sizes, reached = np.zeros(times.shape), times
    derivatives = slow.weights[:, :, None] * slow.exponents[:, None] ** np.arange(3)
    for _ in range(3):  # Newton's method on the slope
        value, slope, bend = (np.exp(times[:, :, None] * slow.exponents) @ derivatives).real.transpose(2, 0, 1)
        reached, sizes = np.where(np.abs(value) > sizes, times, reached), np.maximum(np.abs(value), sizes)
        move = np.divide(-slope, bend, out=np.zeros_like(slope), where=value * bend < 0)
        times = (times + move.clip(-step, step)).clip(start, end)
    first = np.where(sizes >= (1 - 1e-7) * sizes.max(axis=1, keepdims=True), reached, end).min(axis=1)
    return Peaks(sizes.max(axis=1) + ripple, first, ripple)


def _local_maxima(samples: Floats) -> Floats:
    """Where each row's highest crests lie, in samples, judged by a parabola through each; and both its ends."""
    middle = samples[:, 1:-1]
    high = middle >= 0.9 * samples.max(axis=1, keepdims=True)
    is_crest = high & (middle > samples[:, :-2]) & (middle >= samples[:, 2:])
    rows, places = np.divmod(np.flatnonzero(is_crest), middle.shape[1])
    before, top, after = (samples[rows, places + offset] for offset in range(3))
    offsets = (after - before) / (2 * ((top - before) + (top - after)))
    order = np.lexsort((-top - (after - before) * offsets / 4, rows))
    ranks = np.arange(len(rows)) - np.searchsorted(rows, rows)
    crests = np.zeros((len(samples), _MAXIMA + 3))
    best = order[ranks < _MAXIMA]
    crests[rows[best], ranks[ranks < _MAXIMA]] = (places + 1 + offsets)[best]
    # Of equal crests, as in an undamped step, the first is the one to report.
    crests[rows[ranks == 0], -3] = (places + 1 + offsets)[ranks == 0]
    crests[:, -1] = samples.shape[1] - 1
    return crests
