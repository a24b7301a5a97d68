"""The orders at which an engine, a piston machine or a VFD shakes a drive."""

from collections.abc import Iterator
from typing import NamedTuple

from ..catalogue.maker_rules import MachineTrait, PrimeMover
from .duty import Duty
from .motors import likely_poles
from .start import StartingMethod
from .transmission import Drive

_ENGINE_CYLINDERS = {
    PrimeMover.MULTI_CYLINDER: (4, 6, 8),
    PrimeMover.DIESEL: (4, 5, 6, 8, 10, 12, 16),
    PrimeMover.FEW_CYLINDER: (2, 3),
    PrimeMover.SINGLE_CYLINDER: (1,),
}
_ANY_PISTONS = (1, 2, 3, 4, 5, 6)
VFD_HARMONICS = (1, 2, 6, 12)  # of its output frequency


class ExcitationOrder(NamedTuple):
    source: str
    order: float  # per turn of the coupling


def allowed_cylinders(duty: Duty) -> tuple[int, ...]:
    """Of the engine, or else of the piston machine; empty where there is neither."""
    return _ENGINE_CYLINDERS.get(duty.prime_mover) or _pistons(duty)


def cylinder_counts(drive: Drive, cylinders: int | None) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Those that the engine and the piston machine may have. `cylinders` is the engine's, if there is one."""
    engine, pistons = _ENGINE_CYLINDERS.get(drive.duty.prime_mover, ()), _pistons(drive.duty)
    if cylinders and engine:
        engine = (cylinders,)
    elif cylinders:
        pistons = (cylinders,)
    return engine, pistons


def source_orders(drive: Drive, cylinders: int | None, starting: StartingMethod | None) -> Iterator[ExcitationOrder]:
    """An engine is taken as a four-stroke."""
    engine, pistons = cylinder_counts(drive, cylinders)
    for count in engine:
        yield ExcitationOrder(f"Firing of {_cylinders(count)}", drive.gear_ratio * count / 2)
    for count in pistons:
        yield ExcitationOrder(f"Machine with {_cylinders(count)}", float(count))
    if starting is StartingMethod.VFD:
        for harmonic in VFD_HARMONICS:
            yield ExcitationOrder(
                f"VFD ripple at {harmonic}f", drive.gear_ratio * harmonic * likely_poles(drive.speed) / 2
            )


def _pistons(duty: Duty) -> tuple[int, ...]:
    return (duty.application.pistons or _ANY_PISTONS) if duty.application and duty.has(MachineTrait.PISTON) else ()


def _cylinders(count: int) -> str:
    return f"{count} cylinder{'s' * (count > 1)}"
