"""An engine's, a piston machine's or a VFD's vibratory torque, and its passage through resonance."""

from dataclasses import replace

from ...catalogue.series import Coupling
from ...dynamics.din740 import LABELS, explain
from ...dynamics.forced import show_forced
from ...dynamics.line_start import typical_damping
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade
from ..series_in_drive import SeriesInDrive
from .check import UNCHECKED, CouplingCheck, Words, missing
from .resonance import clear_stiffness

_UNKNOWN = Grade("vibratory_torque", UNCHECKED, None, None, None, "unpublished")


def _applies(in_drive: SeriesInDrive) -> bool:
    return in_drive.demand.has_inertias and in_drive.demand.pulses


def grade_running(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    finding = in_drive.findings(size).get("vibratory_torque")
    return finding.grade if finding else _UNKNOWN


def grade_passage(in_drive: SeriesInDrive, size: Coupling) -> Grade | None:
    finding = in_drive.findings(size).get("resonance_passage")
    return finding.grade if finding else None


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words | Check:
    finding, forced = in_drive.findings(size).get(grade.key), in_drive.forced(size)
    if finding and forced:
        check = explain(grade, finding.vibration, forced[1])
        if len(in_drive.harmonic_sources) == 1:
            return check
        detail = f"{check.detail} That is the worst case: {finding.harmonic_source.name.lower()}."
        return replace(check, detail=detail, advice=check.advice and f"Enter the cylinders. {check.advice}")
    figures = {
        "torsional stiffness": size.stiffness,
        "relative damping": size.relative_damping,
        "vibratory rating": size.vibratory_torque,
    }
    if lacking := [name for name, figure in figures.items() if figure is None]:
        advice = missing(in_drive, _listed(lacking, "and"))[1]
        return missing(in_drive, _listed(lacking, "or"))[0], f"{advice} {_needed(in_drive, size)}".strip()
    return "The exciting torque is not known.", "Ask the maker for a torsional analysis."


def _needed(in_drive: SeriesInDrive, size: Coupling) -> str:
    """What the missing figures must be, as far as the others tell."""
    if size.stiffness is None:
        return f"It needs a stiffness {clear_stiffness(in_drive, size)}."
    damping = size.relative_damping or typical_damping(in_drive.series.family)
    typical = replace(size, relative_damping=damping, vibratory_torque=None)
    if not (finding := in_drive.findings(typical).get("vibratory_torque")):
        return ""
    rating = q((finding.grade.demand or 0.0) / in_drive.vibration_derating, Kind.TORQUE)
    return f"With a typical relative damping of {q(damping)}, it needs a vibratory rating of {rating} or more."


def _listed(names: list[str], joint: str) -> str:
    return f" {joint} ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def working(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling, source: str) -> None:
    finding, forced = in_drive.findings(size).get("vibratory_torque"), in_drive.forced(size)
    if finding and forced:
        show_forced(sheet, finding, *forced)
        if in_drive.demand.drive.duty.prime_mover.is_engine:
            sheet.note("The engine is taken as a four-stroke. The torsion calculator takes its maker's own harmonics.")


CHECKS = (
    CouplingCheck(
        key="vibratory_torque",
        label=LABELS["vibratory_torque"],
        kind=Kind.TORQUE,
        applies=_applies,
        grade=grade_running,
        words=words,
        working=working,
        figures=("stiffness", "relative_damping", "vibratory_torque"),
        relax="Change an inertia or the speed range",
    ),
    CouplingCheck(
        key="resonance_passage",
        label=LABELS["resonance_passage"],
        kind=Kind.TORQUE,
        applies=_applies,
        grade=grade_passage,
        words=words,
        figures=("relative_damping", "peak_torque"),
        relax="Add inertia beside the pulsing machine",
    ),
)
