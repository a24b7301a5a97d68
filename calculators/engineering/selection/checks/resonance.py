"""The drive's excitations against the natural frequency of its two masses on the coupling."""

from dataclasses import replace

from ...catalogue.series import Coupling
from ...catalogue.sizes import SupplyOption
from ...dynamics.forced import needing_separation_margin, resonance_covered_by_torque
from ...dynamics.two_mass import (
    DAMPING_RATIO,
    FAILS_ABOVE,
    FAILS_BELOW,
    Excitation,
    depends_on_unknown_inertia,
    explain_resonance,
    grade_resonance,
    most_clear_inertia,
    show_natural_frequency,
    show_resonance,
    show_sides,
    unchecked_without_inertia,
)
from ...worksheet.kinds import Kind, q
from ...worksheet.result import Check
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade
from ..series_in_drive import SeriesInDrive
from .check import PASS, UNCHECKED, CouplingCheck, Words, missing


def grade(in_drive: SeriesInDrive, size: Coupling) -> Grade:
    frequency = in_drive.natural_frequency(size)
    if frequency is None:
        return Grade("resonance", UNCHECKED, None, None, None, "unpublished")
    if not in_drive.typed and depends_on_unknown_inertia(size, _sides(in_drive), in_drive.excitations):
        return Grade("resonance", UNCHECKED, None, None, None, "inertia")
    if unjudged := _unjudged(in_drive, size, frequency):
        return grade_resonance(unjudged, frequency)[0]
    return Grade("resonance", PASS, None, None, None, "judged")


def _sides(in_drive: SeriesInDrive) -> tuple[float, float]:
    demand = in_drive.demand
    return (demand.driver_inertia or 0.0) * demand.drive.gear_ratio**2, demand.driven_inertia or 0.0


def _unjudged(in_drive: SeriesInDrive, size: Coupling, frequency: float) -> tuple[Excitation, ...]:
    running = in_drive.findings(size).get("vibratory_torque")
    grade, sources = running.grade if running else None, in_drive.harmonic_sources
    left = set(needing_separation_margin(in_drive.excitations, frequency, sources, grade))
    # A typed order is there whichever machine it is, so each that is possible must cover it.
    typed = in_drive.excitations[: len(in_drive.demand.orders)]
    left.update(*(needing_separation_margin(typed, frequency, [source], grade) for source in sources))
    return tuple(each for each in in_drive.excitations if each in left)


def words(grade: Grade, in_drive: SeriesInDrive, size: Coupling) -> Words | Check:
    frequency = in_drive.natural_frequency(size)
    if not frequency:
        return missing(in_drive, "torsional stiffness", clear_stiffness(in_drive, size))
    if grade.reason == "judged":
        return resonance_covered_by_torque(frequency)
    among = in_drive.excitations if grade.status is UNCHECKED else _unjudged(in_drive, size, frequency)
    check = explain_resonance(*grade_resonance(among, frequency), frequency, among)
    if grade.status is not UNCHECKED:
        return check
    return unchecked_without_inertia(check, most_clear_inertia(size.stiffness or 0.0, _sides(in_drive), among))


def clear_stiffness(in_drive: SeriesInDrive, size: Coupling) -> str:
    """The natural frequency goes with the root of the stiffness, so the failing zone is a range of stiffness."""
    at_unit_stiffness = in_drive.natural_frequency(replace(size, stiffness=1.0)) or 1.0
    lowest = min(each.low for each in in_drive.excitations) / FAILS_BELOW
    highest = max(each.high for each in in_drive.excitations) / FAILS_ABOVE
    soft, stiff = (q((each / at_unit_stiffness) ** 2, Kind.TORSIONAL_STIFFNESS) for each in (lowest, highest))
    return f"outside {soft} to {stiff}" if lowest else f"of {stiff} or more"


def working(sheet: Sheet, in_drive: SeriesInDrive, size: Coupling, source: str) -> None:
    if not (frequency := in_drive.natural_frequency(size)):
        return
    demand = in_drive.demand
    sheet.section("Torsional resonance of two masses")
    own_source = "Not known, and neglected" if size.inertia is None else source
    show_sides(sheet, demand.driver_inertia or 0.0, demand.driven_inertia or 0.0, size.inertia or 0.0, own_source)
    share = q(in_drive.nominal_torque / size.rated_torque, Kind.PERCENT)
    at_load = f", by load, read at {share} of the rated torque" if SupplyOption.PART_LOAD in size.options else ""
    sheet.given("C", "Torsional stiffness", size.stiffness or 0.0, Kind.TORSIONAL_STIFFNESS, source=source + at_load)
    damping_ratio = 0.0
    if size.relative_damping:
        sheet.given("psi", "Relative damping", size.relative_damping, source=source)
        damping_ratio = sheet.step(DAMPING_RATIO, "Damping ratio")
    if unjudged := _unjudged(in_drive, size, frequency):
        show_resonance(sheet, unjudged, damping_ratio, elastomer=not in_drive.series.family.metallic)
    else:
        show_natural_frequency(sheet)
    sheet.note("The two-mass model takes the shafts as rigid. Their own flexibility lowers the natural frequency.")


CHECK = CouplingCheck(
    key="resonance",
    label="Torsional resonance",
    kind=Kind.NUMBER,
    applies=lambda in_drive: in_drive.demand.has_inertias,
    grade=grade,
    words=words,
    figures=("stiffness", "inertia"),
    failure=lambda grade: "torsional resonance",
    working=working,
    not_assessed="it needs the inertias of both sides",
    relax="Change an inertia or the speed range",
)
