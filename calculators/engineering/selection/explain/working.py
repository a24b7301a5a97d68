"""Writes out the working and the checks of one coupling."""

import re

from ...catalogue.maker_rules import Load, MachineTrait
from ...catalogue.series import Coupling
from ...drive.demand import Demand
from ...drive.service_factor import show_design_torque
from ...drive.transmission import show_nominal_torque
from ...worksheet.kinds import EMBEDDED_FIGURE, Kind
from ...worksheet.result import Assumed
from ...worksheet.sheet import Sheet
from ..checks import CHECKS, explain
from ..grading import Grader

_WHEN_HOT = re.compile(rf"will run above {EMBEDDED_FIGURE.pattern}")


def coupling_name(grader: Grader, size: Coupling) -> str:
    return grader.series.full_name(size)


def show_coupling(sheet: Sheet, grader: Grader, size: Coupling, source: str) -> None:
    """Everything from the drive's torque to the last check. `source` is where the ratings came from."""
    demand, size = grader.demand, grader.supplied(size)
    sheet.assumed += demand.assumed
    if (asking := demand.spacer_requirement) and grader.series.has_spacer and size.gap:
        why = f"This size's next spacer that is long enough for {asking.specification.label}"
        sheet.assumed.append(Assumed("shaft_gap", "Shaft gap", size.gap, Kind.LENGTH, why))
    show_nominal_torque(sheet, demand.drive)
    show_design_torque(sheet, demand.drive.duty, grader.rating.service)
    for check in grader.checks:
        if check.working:
            check.working(sheet, grader, size, source)
    grades = {grade.key: grade for grade in grader.grades(size)}
    sheet.checks += [explain(grade, grader, size) for grade in grades.values()]
    sheet.not_assessed += [
        f"{check.label}: {check.not_assessed}."
        for key, check in CHECKS.items()
        if check.not_assessed
        and key not in grades
        and not (check.working and check in grader.checks)
        and _bears_on(key, grader)
    ]
    if demand.reversing and not grader.series.rates_reversing:
        sheet.not_assessed.append("Reversing torque: the ratings used are for one direction. Ask the maker.")
    if demand.drive.duty.has(MachineTrait.GENERATOR) and not demand.states_drives_peak:
        sheet.not_assessed.append("A short circuit, or synchronising out of phase.")
        sheet.note("A generator's short circuit is its largest peak. Get it from the maker, and type it.", warning=True)
    if len(demand.shafts) == 1:
        sheet.not_assessed.append(f"The {'driven' if demand.driver_shaft else 'driver'} shaft: it is not stated.")
    if grader.misalignments and (blank := [n for n in ("angular", "radial", "axial") if n not in demand.misalignments]):
        sheet.not_assessed.append(f"{' and '.join(blank).capitalize()} misalignment: not stated.")
    for caution in grader.series.cautions:
        if grader.series.own or _concerns(caution, demand):
            sheet.note(f"{grader.series.title}: {caution}")
    if not grader.typed:
        sheet.cite(f"{grader.series.title}: {grader.series.source}")


def _bears_on(key: str, grader: Grader) -> bool:
    """Whether this drive or coupling makes a check's absence worth a line. The method page has the rest."""
    traits, demand = grader.series.family.traits, grader.demand
    if key == "shaft_gap":
        return grader.series.has_spacer and not demand.spacer_requirement
    if key == "misalignment":
        return traits.cardan
    if key == "temperature":
        return not traits.metallic
    if key == "resonance":
        excited = demand.pulses or demand.speed_varies or demand.drive.duty.has(MachineTrait.LARGE_INERTIA)
        return excited or bool(demand.driver_inertia or demand.driven_inertia)
    return True


def _concerns(caution: str, demand: Demand) -> bool:
    """A maker's caution counts unless it names a condition that this drive is known not to meet."""
    duty = demand.drive.duty
    if re.search(r"\bengines?\b", caution) and "piston machines" not in caution:
        return duty.prime_mover.in_tables.is_engine
    if "piston machines" in caution:
        return demand.pulses or duty.known_load in (Load.HEAVY, None)
    if "'s misalignment limits" in caution:
        return bool(demand.misalignments)
    if (hot := _WHEN_HOT.search(caution)) and hot[1] == Kind.TEMPERATURE:
        return duty.assumed_temperature > float(hot[2]) or bool(demand.open_points)
    return True
