"""A mode near the supply's frequency, at which a start at full voltage shakes the drive."""

from ...catalogue.sizes import Coupling
from ...dynamics.line_start import LINE_MARGIN
from ...worksheet.kinds import Kind, q
from ...worksheet.status import Grade, within
from ..series_in_drive import SeriesInDrive
from .check import CAUTION, CouplingCheck, Words


def _near(in_drive: SeriesInDrive, frequency: float) -> float | None:
    return next((it for it in in_drive.demand.line_frequencies if within(abs(frequency / it - 1), LINE_MARGIN)), None)


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade | None:
    frequency = in_drive.natural_frequency(size)
    return Grade("line_frequency", CAUTION, None, None, None) if frequency and _near(in_drive, frequency) else None


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    frequency, supplies = in_drive.natural_frequency(size) or 0.0, in_drive.demand.line_frequencies
    low, high = (1 - LINE_MARGIN) * min(supplies), (1 + LINE_MARGIN) * max(supplies)
    return (
        f"A direct start shakes the drive at {q(_near(in_drive, frequency) or 0.0, Kind.FREQUENCY)}, and its natural "
        f"frequency of {q(frequency, Kind.FREQUENCY)} is within {q(LINE_MARGIN, Kind.PERCENT)} of that. "
        "That margin is our own judgement.",
        f"Choose a coupling that puts it outside {q(low, Kind.FREQUENCY)} to {q(high, Kind.FREQUENCY)}, "
        "or use a soft starter or a VFD.",
    )


CHECK = CouplingCheck(
    key="line_frequency",
    label="Resonance at the start",
    kind=Kind.NUMBER,
    applies=lambda in_drive: in_drive.demand.line_frequencies,
    grade=grade,
    words=words,
    figures=("stiffness", "inertia"),
)
