"""The hot misalignment against the size's limits, by the rule of the misalignment calculator."""

from ...catalogue.series import Coupling
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade
from ..series_in_drive import SeriesInDrive
from .check import CouplingCheck


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    return in_drive.limits.grade(in_drive.misalignments, size)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Check:
    return in_drive.limits.explain(grade, in_drive.misalignments, size)


def failure(grade: Grade) -> str:
    if grade.demand is None or grade.limit is None:
        return "misalignment of a kind that it cannot take"
    return f"misalignment at {q(grade.demand, Kind.PERCENT)} of its allowance"


def working(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling, source: str) -> None:
    in_drive.limits.show(sheet, in_drive.misalignments, size, source)


CHECK = CouplingCheck(
    key="misalignment",
    label="Misalignment",
    kind=Kind.NUMBER,
    applies=lambda in_drive: in_drive.misalignments,
    grade=grade,
    words=words,
    figures=("max_angular", "max_radial", "max_axial"),
    failure=failure,
    working=working,
    not_assessed="none is stated",
    relax="Align more closely",
)
