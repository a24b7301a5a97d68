"""Hubs that grip their shafts with no key, and can slip below the coupling's rating."""

from ...catalogue.sizes import Coupling
from ...worksheet.kinds import Kind, q
from ...worksheet.status import Grade, within
from ..series_in_drive import SeriesInDrive
from .check import CouplingCheck, Words, grade_grip, over_by_estimate


def slip_torque(in_drive: SeriesInDrive, size: Coupling) -> float | None:
    """On the thinner shaft. Between two tabulated bores, that of the smaller."""
    shaft = min(in_drive.shafts)
    if size.clamp_slip:
        return next((float(torque) for bore, torque in reversed(size.clamp_slip) if within(bore, shaft)), None)
    return size.rated_torque if in_drive.series.rated_grip else None


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    return grade_grip("clamp", in_drive, size, slip_torque(in_drive, size))


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words:
    if grade.reason == "unpublished":
        return (
            "The hubs clamp the shafts, and can slip below the coupling's rating. No slip torque is published.",
            f"Ask the maker for a slip torque of {q(grade.demand or 0.0, Kind.TORQUE)} or more at these bores.",
        )
    if grade.reason == "simulated":
        return "The estimated starting peak would slip a hub.", over_by_estimate(grade.limit or 0.0)
    return f"What the hub holds on a shaft of {q(min(in_drive.shafts), Kind.LENGTH)}.", "Choose a larger size or shaft."


CHECK = CouplingCheck(
    key="clamp",
    label="Hub clamp",
    kind=Kind.TORQUE,
    applies=lambda in_drive: in_drive.series.clamp_hubs and in_drive.shafts,
    grade=grade,
    words=words,
    relax="Use a thicker shaft, or a keyed type",
)
