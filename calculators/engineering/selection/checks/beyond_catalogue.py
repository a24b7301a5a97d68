"""Drives that need more than a catalogue. Each is a caution on every coupling, with what to do next."""

import math
from collections.abc import Callable

from ...catalogue.maker_rules import MachineTrait, PrimeMover
from ...drive.inferring import OPEN_POINTS, in_words
from ...drive.start import StartingMethod
from ...worksheet.kinds import RPM, Kind, q
from ...worksheet.status import Grade, within
from ..series_in_drive import SeriesInDrive
from .check import CAUTION, CouplingCheck, Words

STANDARD_SPEEDS_END = 4000 * RPM  # ISO 14691
# Our own judgement of where a VFD calls for a torsional analysis: on any machine, and with pistons or a large inertia.
LARGE_VFD_POWER, SENSITIVE_VFD_POWER = 500e3, 75e3


def _caution(
    key: str, label: str, applies: Callable[[SeriesInDrive], object], words: Callable[[SeriesInDrive], Words]
) -> CouplingCheck:
    grade = Grade(key, CAUTION, None, None, None)
    return CouplingCheck(
        key=key,
        label=label,
        kind=Kind.NUMBER,
        applies=applies,
        grade=lambda in_drive, size: grade,
        words=lambda grade, in_drive, size: words(in_drive),
        of_drive=True,
    )


def _is_large_for_a_vfd(in_drive: SeriesInDrive) -> bool:
    demand = in_drive.demand
    is_sensitive = demand.drives_pistons or demand.drive.duty.has(MachineTrait.LARGE_INERTIA)
    power = math.tau * demand.drive.speed * demand.drive.drivers_torque
    return within(SENSITIVE_VFD_POWER if is_sensitive else LARGE_VFD_POWER, power)


def _pulsing_sources(in_drive: SeriesInDrive) -> list[str]:
    duty = in_drive.demand.drive.duty
    sources = {
        "an engine": duty.prime_mover.is_engine,
        "a piston machine": in_drive.demand.drives_pistons,
        "a VFD": in_drive.demand.starting is StartingMethod.VFD and _is_large_for_a_vfd(in_drive),
    }
    return [name for name, present in sources.items() if present]


def _torsion(in_drive: SeriesInDrive) -> Words:
    sources = " and ".join(_pulsing_sources(in_drive))
    return (
        f"The torque of {sources} pulses, and a resonance can break a coupling of any rating.",
        "Enter both inertias to check resonance, or ask the maker for a torsional analysis.",
    )


def _lacks_lowest_speed(in_drive: SeriesInDrive) -> bool:
    demand = in_drive.demand
    return demand.has_inertias and demand.speed_varies and demand.min_speed is None


def _speed_range(in_drive: SeriesInDrive) -> Words:
    return (
        "The speed of this drive can vary, but vibration is judged at the running speed alone.",
        "Enter the lowest speed at which it runs: the running speed again, if that never varies.",
    )


def _lifting(in_drive: SeriesInDrive) -> Words:
    return (
        "A failure would drop the load.",
        "Have the maker approve it for lifting, keep the brake on the load's side, and follow the crane or lift code.",
    )


def _is_referred(in_drive: SeriesInDrive) -> bool:
    application = in_drive.demand.drive.duty.application
    return application is not None and application.refer_to_maker and application.load is None


def _consult(in_drive: SeriesInDrive) -> Words:
    return "Makers ask to be consulted on this machine.", "Send the maker the duty, with its peaks and reversals."


def _speed(in_drive: SeriesInDrive) -> Words:
    return (
        f"ISO 14691, for general-purpose couplings, stops at {q(STANDARD_SPEEDS_END, Kind.SPEED)}.",
        "Agree the balance grade and the hubs' fit with the maker.",
    )


def _pto(in_drive: SeriesInDrive) -> Words:
    return (
        "A tractor's PTO needs a guarded, telescopic driveline with overload protection, and the catalogue has none.",
        "Take the design torque to a driveline's maker, and size its shear pin or slip clutch.",
    )


CHECKS = (
    _caution("description", OPEN_POINTS, lambda it: it.demand.open_points, lambda it: in_words(it.demand.open_points)),
    _caution("pto", "The tractor's PTO", lambda it: it.demand.drive.duty.prime_mover is PrimeMover.PTO, _pto),
    _caution(
        "torsional_analysis",
        "Torsional vibration",
        lambda it: _pulsing_sources(it) and not it.demand.has_inertias,
        _torsion,
    ),
    _caution("speed_range", "Speed range", _lacks_lowest_speed, _speed_range),
    _caution("lifting", "Lifting duty", lambda it: it.demand.drive.duty.has(MachineTrait.LIFTING), _lifting),
    _caution("consult_maker", "Maker's advice", _is_referred, _consult),
    _caution("high_speed", "High speed", lambda it: not within(it.speed, STANDARD_SPEEDS_END), _speed),
)
