"""The checks of a coupling: a module each, with its rule, its words and its working."""

from ...catalogue.series import Coupling
from ...worksheet.result import Check
from ...worksheet.status import Grade
from ..series_in_drive import SeriesInDrive
from . import (
    beyond_catalogue,
    bore,
    bush,
    clamp,
    line_frequency,
    misalignment,
    other_sheet,
    peak_torque,
    rated_torque,
    resonance,
    shaft_gap,
    shaft_size,
    specification,
    speed,
    surroundings,
    temperature,
    vibration,
)

# In the order that they are shown.
CHECKS = {
    check.key: check
    for check in (
        rated_torque.CHECK,
        peak_torque.CHECK,
        bore.CHECK,
        speed.CHECK,
        misalignment.CHECK,
        temperature.CHECK,
        resonance.CHECK,
        line_frequency.CHECK,
        *vibration.CHECKS,
        shaft_gap.CHECK,
        bush.CHECK,
        clamp.CHECK,
        specification.CHECK,
        surroundings.CHECK,
        shaft_size.CHECK,
        other_sheet.CHECK,
        *beyond_catalogue.CHECKS,
    )
}


def explain(grade: Grade, grader: SeriesInDrive, size: Coupling) -> Check:
    return CHECKS[grade.key].explain(grade, grader, size)


def in_brief(grade: Grade) -> str:
    """A failed check in a few words, for lists of sizes."""
    return CHECKS[grade.key].in_brief(grade)
