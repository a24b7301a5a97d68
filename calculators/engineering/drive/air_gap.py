"""The air-gap torque of a generic induction motor, in a start or a short circuit."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..catalogue.tables import MissingFigureError, Tables, derived
from .motors import KW

_TABLE_FREQUENCY = 50.0


class Term(NamedTuple):
    """amplitude · exp(−decay · t) · sin(2π · frequency · t + phase). By default it is a constant."""

    amplitude: float
    decay: float = 0.0
    frequency: float = 0.0
    phase: float = math.pi / 2


class GenericMotor(NamedTuple):
    power: float
    breakdown_ratio: float
    terms: tuple[Term, ...]  # in multiples of its rated torque, at 50 Hz

    @property
    def name(self) -> str:
        return f"generic {self.power / KW:,g} kW motor"

    def scaled(self, breakdown_torque: float, line_frequency: float) -> list[Term]:
        larger, quicker = breakdown_torque / self.breakdown_ratio, line_frequency / _TABLE_FREQUENCY
        return [Term(it.amplitude * larger, it.decay * quicker, it.frequency * quicker, it.phase) for it in self.terms]


def generic_motor(power: float, event: str, tables: Tables) -> GenericMotor:
    """The nearest in power."""
    if not (motors := _generic_motors(tables, str(event))):
        raise MissingFigureError(f"The table of air-gap torques has no terms for “{event}”.")
    return min(motors, key=lambda motor: abs(math.log(motor.power / power)))


@derived
def _generic_motors(tables: Tables, event: str) -> list[GenericMotor]:
    terms: dict[tuple[float, float], list[Term]] = {}
    for row in tables.standards["air_gap_terms"]:
        if row.text("event") == event:
            figures = map(row.number, ("amplitude_over_rated_torque", "decay_per_s", "frequency_hz"))
            motor = row.number("power_kw", KW), row.number("breakdown_torque_ratio")
            terms.setdefault(motor, []).append(Term(*figures)._replace(phase=math.radians(row.number("phase_deg"))))
    return [GenericMotor(*motor, tuple(each)) for motor, each in terms.items()]


def with_mean_torque(terms: Sequence[Term], mean: float) -> list[Term]:
    """A single cage has far less mean torque at standstill than a real motor, which would understate a start."""
    generic = sum(term.amplitude for term in terms if not term.frequency and not term.decay)
    if not generic:
        raise MissingFigureError("The table of air-gap torques has no mean torque for a start.")
    # The terms that swing cancel the others at t = 0, so the added torque rises as the quickest term dies.
    return [*terms, Term(mean - generic), Term(generic - mean, max(term.decay for term in terms))]
