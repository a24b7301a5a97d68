"""The exciting torque of an engine, a piston machine or a VFD, by order of its own shaft and against speed."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..catalogue.engines import GenericCylinder
from ..worksheet.errors import POSITIVE, Guarded, InputError

Floats = NDArray[np.float64]

# Our own judgement.
MECHANICAL_EFFICIENCY = 0.85
COMPRESSION_SHARE = 0.4  # of the sine terms at full load: what a cylinder still gives when it does not fire
VFD_RIPPLE = {1: 0.01, 2: 0.01, 6: 0.02, 12: 0.01}  # of the rated torque, by multiple of the output frequency
UNLOADED_SHARE = 0.5  # of its full-load harmonics: what a turbocharged diesel gives unloaded. Others give nearly all
BUILD_UP = 0.8  # of a steady resonance: what an engine reaches as it runs quickly through
_CANCELLED = 1e-9


class Harmonic(NamedTuple):
    """Phasors of torque, as the sine term plus j times the cosine term. `inertial` is at one turn a second."""

    order: float
    gas: complex
    inertial: complex = 0j


Harmonics = tuple[Harmonic, ...]


class Exciter(NamedTuple):
    """One machine, as a single inertia. Its orders and torques are those of its own shaft."""

    name: str
    running: Harmonics  # at full load, whatever the speed
    starting: Harmonics  # on the way up to its lowest speed
    misfiring: Harmonics = ()
    basis: str = ""  # where the figures come from, as a note for the worksheet
    source: str = ""
    estimate: bool = True
    starts_loaded: bool = True
    start_is_bound: bool = False  # the swept volume is unknown, so `starting` may be too low by `UNLOADED_SHARE`


@dataclass(frozen=True, slots=True)
class Engine(Guarded):
    """Fires at even intervals. `torque` is at full load."""

    cylinders: int
    torque: float
    strokes: int = 4
    diesel: bool = True
    firing_order: tuple[int, ...] = ()
    bore: float | None = None
    stroke: float | None = None
    reciprocating_mass: float | None = None  # of one cylinder

    def _refuse_conflicts(self) -> None:
        if self.strokes not in (2, 4):
            raise InputError("engine_strokes", "An engine has two strokes or four.")
        if self.firing_order and sorted(self.firing_order) != list(range(1, self.cylinders + 1)):
            raise InputError("firing_order", f"Name each cylinder from 1 to {self.cylinders} once.")
        if self.stroke is None and (self.bore or self.reciprocating_mass):
            raise InputError("engine_stroke", "Enter the stroke too: the bore and the reciprocating mass need it.")


def firing_angles(engine: Engine, generic: GenericCylinder) -> tuple[float, ...]:
    """The crank angle at which each cylinder fires, from cylinder 1. It matters only with several crank stations."""
    numbers = range(1, engine.cylinders + 1)
    usual = next((each for each in generic.firing_orders if len(each) == engine.cylinders), tuple(numbers))
    sequence = engine.firing_order or usual
    return tuple(sequence.index(number) * math.pi * engine.strokes / engine.cylinders for number in numbers)


def cylinder_harmonics(
    engine: Engine, generic: GenericCylinder, angle: float = 0.0, *, firing: float = 1.0
) -> Harmonics:
    """One cylinder that fires at `angle`. `firing` is its share of full combustion: 0 leaves the compression."""
    mean = engine.torque / (MECHANICAL_EFFICIENCY * engine.cylinders)
    crank = (engine.stroke or 0.0) / 2
    compressed = mean
    if engine.bore and engine.diesel:
        # Compression goes with the swept volume, however little power is taken from it.
        swept = generic.diesel_pressure * math.pi * engine.bore**2 / 4 * crank * 4 / engine.strokes
        compressed = max(mean, swept)
    inertia, moving = dict(generic.inertia), (engine.reciprocating_mass or 0.0) * (math.tau * crank) ** 2
    harmonics = []
    for order, term in generic.diesel if engine.diesel else generic.petrol:
        if engine.strokes == 4 or order.is_integer():
            compression, delay = COMPRESSION_SHARE * term.real, cmath.exp(-1j * order * angle)
            gas = compression * compressed + firing * (term - compression) * mean
            harmonics.append(Harmonic(order, gas * delay, moving * inertia.get(order, 0j) * delay))
    return tuple(harmonics)


def starting_harmonics(engine: Engine, generic: GenericCylinder, angle: float) -> Harmonics:
    """One cylinder with no load, reduced as the resonance has no time to build up."""
    swept = engine.bore and engine.diesel
    harmonics = cylinder_harmonics(engine, generic, angle, firing=1 - MECHANICAL_EFFICIENCY if swept else 1.0)
    share = BUILD_UP * (1.0 if swept else UNLOADED_SHARE)
    return tuple(Harmonic(each.order, share * each.gas, BUILD_UP * each.inertial) for each in harmonics)


def summed(cylinders: Sequence[Harmonics]) -> Harmonics:
    """Cylinders on one rigid crank, without the orders that cancel."""
    totals = []
    for terms in zip(*cylinders, strict=True):
        gas, inertial = sum((each.gas for each in terms), 0j), sum((each.inertial for each in terms), 0j)
        if abs(gas) > _CANCELLED * max(abs(each.gas) for each in terms):
            totals.append(Harmonic(terms[0].order, gas, inertial))
    return tuple(totals)


def engine_exciter(engine: Engine, generic: GenericCylinder) -> Exciter:
    angles = firing_angles(engine, generic)
    cylinders = [cylinder_harmonics(engine, generic, angle) for angle in angles]
    running = summed(cylinders)
    if not running:
        raise InputError("engine_cylinders", "The generic harmonics end below this firing order. Type the maker's.")
    dead = cylinder_harmonics(engine, generic, angles[0], firing=0.0)
    fuel = "diesel" if engine.diesel else "petrol"
    basis = (
        f"The engine's harmonics are an estimate from a generic {fuel} cylinder, with even firing, at full load over "
        "the whole speed range. Have the engine's maker confirm them."
    )
    if engine.diesel and not engine.bore:
        basis += " With no bore and stroke, they are low for a diesel that has no turbocharger."
    return Exciter(
        f"{fuel.capitalize()} engine of {_cylinders(engine.cylinders)}",
        running,
        summed([starting_harmonics(engine, generic, angle) for angle in angles]),
        summed([dead, *cylinders[1:]]) if engine.cylinders > 1 else (),
        basis,
        generic.diesel_source if engine.diesel else generic.petrol_source,
        starts_loaded=False,
        start_is_bound=not (engine.bore and engine.diesel),
    )


def piston_exciter(pistons: int, torque: float) -> Exciter:
    """Evenly spaced and single-acting, taking a mean `torque`."""
    orders = range(pistons, max(12, 2 * pistons) + 1, pistons)
    harmonics = tuple(Harmonic(float(order), torque * min(2 / order, 6 / order**2)) for order in orders)
    basis = (
        "The piston machine's harmonics are an estimate, and our own judgement: at order k, the lesser of 2/k and 6/k² "
        "of the mean torque, with every cylinder loaded. Have its maker confirm them."
    )
    return Exciter(f"Machine with {_cylinders(pistons)}", harmonics, harmonics, basis=basis)


def vfd_exciter(poles: int, torque: float) -> Exciter:
    harmonics = tuple(Harmonic(multiple * poles / 2, share * torque) for multiple, share in VFD_RIPPLE.items())
    basis = (
        "The VFD's ripple is an estimate, and our own judgement for a PWM drive: 2 % of the rated torque at 6 times "
        "its output frequency, and 1 % at 1, 2 and 12 times. Have its maker confirm it."
    )
    return Exciter("VFD ripple", harmonics, harmonics, basis=basis)


def typed_exciter(amplitudes: Sequence[tuple[float, float]], name: str = "Maker's harmonics") -> Exciter:
    """From pairs of order and torque amplitude, for the whole machine."""
    harmonics = tuple(Harmonic(order, torque) for order, torque in amplitudes)
    basis = "The typed harmonics are taken as the same at every speed. For a misfire, type the maker's figures for it."
    return Exciter(name, harmonics, harmonics, basis=basis, estimate=False)


def _cylinders(count: int) -> str:
    return f"{count} cylinder{'s' * (count > 1)}"


@dataclass(frozen=True, slots=True)
class HarmonicInputs(Guarded):
    """The inputs that set the excitations' amplitudes. The machines themselves are named in `ExcitationSources`."""

    power: float | None = None
    fuel: str = "diesel"
    engine_bore: float | None = None
    engine_stroke: float | None = None
    reciprocating_mass: float | None = None
    driver_harmonics: tuple[tuple[float, float], ...] = ()
    driven_harmonics: tuple[tuple[float, float], ...] = ()
    heat_limit: float | None = None
    misfire_trip: bool = False

    def _refuse_conflicts(self) -> None:
        for field in ("driver_harmonics", "driven_harmonics"):
            for pair in getattr(self, field):
                if not (isinstance(pair, Sequence) and len(pair) == 2 and all(map(POSITIVE.admit, pair))):
                    raise InputError(field, f"“{field}” must be pairs of order and torque above zero, not {pair!r}.")

    def engine(self, cylinders: int, strokes: int, torque: float, firing_order: tuple[int, ...] = ()) -> Engine:
        sizes = self.engine_bore, self.engine_stroke, self.reciprocating_mass
        return Engine(cylinders, torque, strokes, self.fuel == "diesel", firing_order, *sizes)
