"""The largest magnitude of each of some sums of exponentials, wherever it lies between samples."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..train.tree import Floats
from .response import Signals

_STEP = math.pi / 6  # radians of the quickest wave, from one sample to the next
_NEGLIGIBLE = 5e-5  # of a signal's size
_MOST_WORK = 4e6  # samples × exponentials, in one stretch of time
_MAXIMA = 6  # local maxima of each signal that are refined by Newton's method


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
