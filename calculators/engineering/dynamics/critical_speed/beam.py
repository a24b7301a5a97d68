"""A uniform round beam with point masses: its supports, and its bending modes from influence coefficients."""

import math
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...worksheet.formula import Formula

# Running speed over critical speed fails between these, and at either.
FAILS_ABOVE, FAILS_BELOW = 0.75, 1.25


_LUMPS = 100
_SHAFT_MODES = 12  # well beyond the fifth, from which each one's failing band overlaps the next
_NOISE = 1e-13


class Supports(StrEnum):
    PINNED = "pinned"
    FIXED = "fixed"
    CANTILEVER = "cantilever"


class BeamCase(NamedTuple):
    description: str
    root: float  # the first root of the frequency equation
    equation: str
    stiffness: Formula  # at a distance a from the left end
    softest: float  # where a mass lowers the critical speed most, as a share of the span


CASES = {
    Supports.PINNED: BeamCase(
        "pinned at both ends", math.pi, "sin λ = 0", Formula("k = 3 * E * I * L / (a**2 * (L - a)**2)"), 0.5
    ),
    Supports.FIXED: BeamCase(
        "fixed at both ends",
        4.730040744862704,
        "cos λ cosh λ = 1",
        Formula("k = 3 * E * I * L**3 / (a**3 * (L - a)**3)"),
        0.5,
    ),
    Supports.CANTILEVER: BeamCase(
        "fixed at one end", 1.875104068711961, "cos λ cosh λ = −1", Formula("k = 3 * E * I / a**3"), 1.0
    ),
}
SHAFT_ALONE = Formula("n_s = lam**2 / (2 * pi * L**2) * sqrt(E * I / mu)")


class PlacedMass(NamedTuple):
    row: int
    mass: float
    share: float  # of the span, from the left end


@dataclass(frozen=True, slots=True)
class Beam:
    """A section and its masses, at any span. The masses keep their shares of the span."""

    supports: Supports
    modulus: float
    second_moment: float
    mass_per_length: float
    masses: tuple[PlacedMass, ...]

    def moves(self, mass: PlacedMass) -> bool:
        """A mass on a support does not."""
        return mass.share > 1e-9 and (self.supports is Supports.CANTILEVER or mass.share < 1 - 1e-9)

    def critical_speed(self, span: float) -> float:
        case, section = CASES[self.supports], {"E": self.modulus, "I": self.second_moment, "L": span}
        total = SHAFT_ALONE(lam=case.root, mu=self.mass_per_length, **section) ** -2 if self.mass_per_length else 0.0
        for each in filter(self.moves, self.masses):
            known = section | {"a": each.share * span}
            stiffness = case.stiffness(**{name: known[name] for name in case.stiffness.operands})
            total += 4 * math.pi**2 * each.mass / stiffness
        return 1 / math.sqrt(total)

    def span_for(self, critical_speed: float) -> float:
        # The speed falls as the span to a power between 1.5 and 2, so each pass cuts the error to a quarter or less.
        span = 1.0
        for _ in range(30):
            span *= math.sqrt(self.critical_speed(span) / critical_speed)
        return span


def critical_speeds(beam: Beam, span: float) -> list[float]:
    """Lowest first. A shaft with no mass has only as many as it has masses at different places."""
    lumps = [(each.share, each.mass) for each in beam.masses if beam.moves(each)]
    wanted = len(lumps)
    if beam.mass_per_length:
        lumps += [((index + 0.5) / _LUMPS, beam.mass_per_length * span / _LUMPS) for index in range(_LUMPS)]
        wanted += _SHAFT_MODES
    shares, masses = np.array(lumps).T
    roots = np.sqrt(masses / masses.max())
    values = np.linalg.eigvalsh(_flexibility(beam.supports, shares) * np.outer(roots, roots))[::-1][:wanted]
    scale = float(masses.max()) * span**3 / (beam.modulus * beam.second_moment)
    return [float((value * scale) ** -0.5 / (2 * np.pi)) for value in values if value > _NOISE * values[0]]


def _flexibility(supports: Supports, shares: NDArray[np.float64]) -> NDArray[np.float64]:
    """The deflection at each place under a unit load at each other, over L³/EI."""
    near, far = np.minimum.outer(shares, shares), np.maximum.outer(shares, shares)
    if supports is Supports.PINNED:
        sixfold = near * (1 - far) * (2 * far - far**2 - near**2)
    elif supports is Supports.FIXED:
        sixfold = near**2 * (1 - far) ** 2 * (3 * far - near - 2 * far * near)
    else:
        sixfold = near**2 * (3 * far - near)
    return np.asarray(sixfold / 6, dtype=np.float64)
