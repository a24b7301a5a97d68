"""A start at full voltage through one coupling: the transient of two masses, quick enough for a whole catalogue."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..catalogue.families import Damping, Family
from ..drive.air_gap import GenericMotor, with_mean_torque
from ..worksheet.kinds import Kind
from ..worksheet.sheet import Sheet

LINE_MARGIN = 0.2  # our own judgement of how near to the supply's frequency a mode is shaken
LEAST_DURATION, PERIODS = 1.0, 10  # what is searched: in seconds, or swings of the first mode
TYPICAL_DAMPING_SOURCE = "Typical of its family (our own judgement)"
_SAMPLES_A_CYCLE, _CYCLES_AT_ONCE = 14, 7
_QUICKEST = 40  # times the supply's frequency. A mode above it rings too little to be worth following


def typical_damping(family: Family) -> float:
    """ψ. The least in the catalogue for a jaw and for any elastomer, and a damping ratio of 2 % for the rest."""
    if family.metallic or family.traits.damping is Damping.NONE:
        return 0.25
    return 0.75 if family is Family.JAW else 0.6


class SimulatedStart(NamedTuple):
    motor: GenericMotor
    line_frequency: float
    relative_damping: float
    factor: float  # the coupling's peak, over its share of the motor's greatest torque

    def show(self, sheet: Sheet, torque: str, damping_source: str = "") -> float:
        """Defines `T_sim`, from the mass factor `M_A`. `torque` is an expression for the motor's greatest."""
        sheet.given("f_L", "Line frequency", self.line_frequency, Kind.FREQUENCY)
        sheet.given("psi", "Relative damping", self.relative_damping, source=damping_source)
        source = f"Simulated as in the transient calculator, with the air-gap torque of a {self.motor.name}"
        sheet.given("V_S", "Magnification of the start", self.factor, source=source)
        return sheet.step(f"T_sim = {torque} * M_A * V_S", "Simulated start", Kind.TORQUE)


def simulate_start(
    motor: GenericMotor, line_frequencies: Sequence[float], frequency: float, relative_damping: float
) -> SimulatedStart:
    """On the worst of the supplies. `frequency` is the natural one."""
    factor, line = max((_factor(motor, each, frequency, relative_damping), each) for each in line_frequencies)
    return SimulatedStart(motor, line, relative_damping, factor)


@lru_cache(maxsize=16)
def _air_gap(motor: GenericMotor, line_frequency: float) -> dict[complex, complex]:
    """The real part of Σ weight · exp(exponent · t), by exponent, for a greatest torque of 1."""
    weights: dict[complex, complex] = {}
    for term in with_mean_torque(motor.scaled(1.0, line_frequency), 1.0):
        exponent = complex(-term.decay, math.tau * term.frequency)
        weights[exponent] = weights.get(exponent, 0j) - 1j * term.amplitude * cmath.exp(1j * term.phase)
    return weights


@lru_cache(maxsize=4096)
def _factor(motor: GenericMotor, line_frequency: float, frequency: float, relative_damping: float) -> float:
    omega, zeta = math.tau * frequency, min(max(relative_damping / (4 * math.pi), 1e-6), 0.999)
    pole = omega * complex(-zeta, math.sqrt(1 - zeta**2))
    residue, free, waves = -(pole**2) / (2j * pole.imag), 0j, []
    for exponent, weight in _air_gap(motor, line_frequency).items():
        passed = omega * (2 * zeta * exponent + omega) / ((exponent - pole) * (exponent - pole.conjugate()))
        waves.append((exponent, weight * passed))
        free += residue * (weight / (pole - exponent) + weight.conjugate() / (pole - exponent.conjugate()))
    quickest = min(max(frequency, line_frequency), _QUICKEST * line_frequency)
    slowest = max(min(frequency, line_frequency), line_frequency / _QUICKEST)
    count = int(_SAMPLES_A_CYCLE * max(_CYCLES_AT_ONCE, 2 * quickest / slowest))
    duration = min(max(LEAST_DURATION, PERIODS / frequency), PERIODS * _QUICKEST / line_frequency)
    return _highest([*waves, (pole, free)], 1 / (_SAMPLES_A_CYCLE * quickest), count, duration)


def _highest(waves: list[tuple[complex, complex]], step: float, count: int, duration: float) -> float:
    """Takes `count` samples at a time, until the sum of the amplitudes that are left can give no higher crest."""
    exponents, weights = np.array(waves).T
    stretch = np.exp(np.arange(count + 2)[:, None] * (step * exponents))
    start = highest = time = 0.0
    while start < duration and np.abs(weights).sum() > highest:
        samples = np.abs((stretch @ weights).real)
        before, middle, after = samples[:-2], samples[1:-1], samples[2:]
        bend = 2 * middle - before - after
        crests = middle + (after - before) ** 2 / (8 * np.maximum(bend, 1e-12)) * (bend >= np.abs(after - before))
        if crests[best := int(crests.argmax())] > highest:
            highest, time = float(crests[best]), start + (best + 1) * step
        start, weights = start + count * step, weights * stretch[count]
    for _ in range(3):  # Newton's method on the slope
        parts = [(exponent, weight * cmath.exp(exponent * time)) for exponent, weight in waves]
        value, slope, curve = (sum(part * exponent**power for exponent, part in parts).real for power in range(3))
        time += min(max(-slope / curve, -step), step) if value * curve < 0 else 0.0
    return abs(value) if abs(value) > 0.99 * highest else highest
