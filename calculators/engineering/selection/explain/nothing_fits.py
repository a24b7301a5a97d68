"""What a sizing says when no size fits: what to relax, and whether an assumption is to blame."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import combinations

from ...catalogue.families import Family
from ...catalogue.series import Coupling
from ...catalogue.tables import Tables
from ...drive.demand import Demand
from ...drive.drive_factor import at_least, drive_factor
from ...drive.service_factor import show_design_torque
from ...drive.transmission import show_nominal_torque
from ...drive.typical import without_assuming
from ...worksheet.kinds import Kind
from ...worksheet.result import Check, Column, Link, Row, Table, settings
from ...worksheet.sheet import Sheet
from ...worksheet.status import Grade, Status
from ..checks import CHECKS, explain, in_brief
from ..checks.peak_torque import show_peak
from ..checks.specification import ask_the_maker
from ..grading import Grader
from ..rank_key import RankedSize
from ..search import Miss, failures
from .links import dynamics_links
from .working import coupling_name

_ASSUMPTIONS = {"start": {"peak_ratio"}, "shaft size": {"driver_shaft", "driven_shaft"}, "inertia": {"driver_inertia"}}
_MOST_SHOWN = 5


def show_nothing_fits(
    sheet: Sheet, demand: Demand, misses: list[Miss], tables: Tables, *, families: bool, makers: bool
) -> None:
    """The last two say whether the search was narrowed."""
    sheet.assumed += demand.assumed
    show_nominal_torque(sheet, demand.drive)
    service = drive_factor(demand.drive.duty, tables, elastomer=True)  # the element may turn out to be one
    show_design_torque(sheet, demand.drive.duty, at_least(service, demand, Family.DISC))
    ask_the_maker(sheet, demand)
    if demand.largest_peak is not None:
        show_peak(sheet, demand)
        sheet.step("T_req = S_p * T_p", "Required peak rating", Kind.TORQUE, key="required_peak_rating")
    sheet.subject = "No coupling in the catalogue fits"
    failed_by_all = _failed_by_all(misses)
    if thin_shaft := [check for check in failed_by_all if check.key == "shaft_size"]:
        sheet.subject = "A shaft is too thin for any coupling"
        sheet.checks += thin_shaft
        return
    options = what_to_relax(misses)
    advice = f"{options[0][0]}. Nearest is {options[0][1]}." if options else "Add a series to the catalogue."
    if families:
        advice += " Or search more families."
        sheet.links.append(Link("Search every family", settings=settings(family="")))
    if makers:
        advice += " Or search more makers."
        sheet.links.append(Link("Search every maker", settings=settings(maker="")))
    detail = "Every size that was searched fails at least one check."
    sheet.checks.append(
        Check("selection", "A size that fits", Status.FAIL, None, None, Kind.NUMBER, None, detail, advice)
    )
    sheet.checks[-1:-1] = failed_by_all
    sheet.note(f"No size fits. {advice}")
    sheet.links += dynamics_links(demand, None, sheet["T_d"])
    if options:
        columns = (Column("Change"), Column("Then this comes nearest"))
        sheet.tables.append(Table("What to relax", columns, tuple(Row(option) for option in options)))


def _failed_by_all(misses: Sequence[Miss]) -> list[Check]:
    """Each check that every size fails, as it came out for a size that fails least else."""
    failed = [(miss.grader, size, failures(miss.grader, size)) for miss in misses for size in miss.line]
    if not failed:
        return []
    common = set.intersection(*({grade.key for grade in grades} for *_, grades in failed))
    grader, size, grades = min(failed, key=lambda each: (len(each[2]), max(it.utilisation or 0.0 for it in each[2])))
    return [explain(grade, grader, grader.supplied(size)) for grade in grades if grade.key in common]


def show_without_assumptions(
    sheet: Sheet, demand: Demand, ranked_for: Callable[[Demand], Sequence[RankedSize]]
) -> None:
    """Names the fewest assumptions that rule everything out, if any do, and lists what fits without them."""
    made = [name for name, fields in _ASSUMPTIONS.items() if any(each.field in fields for each in demand.assumed)]
    for names in (names for count in range(1, len(made) + 1) for names in combinations(made, count)):
        if sizes := ranked_for(without_assuming(demand, {field for name in names for field in _ASSUMPTIONS[name]})):
            blamed = f"the assumed {' and '.join(names)}"
            sheet.summary = f"Only {blamed} rules everything out. Type the real figure."
            sheet.note(sheet.summary, warning=True)
            sheet.checks[-1] = replace(sheet.checks[-1], detail=sheet.summary)
            rows = (
                Row((coupling_name(it.graded.grader, it.graded.size),), it.graded.verdict) for it in sizes[:_MOST_SHOWN]
            )
            sheet.tables.insert(
                0, Table(f"What fits without {blamed}", (Column("Coupling"),), tuple(rows), leading=True)
            )
            sheet.links.insert(0, Link("Size it with nothing assumed", settings=settings(assume="nothing")))
            return


def what_to_relax(misses: Sequence[Miss]) -> list[tuple[str, str]]:
    """The fewest changes that let some size fit, as (what to change, the size that comes nearest then)."""
    nearest: dict[tuple[str, ...], tuple[float, Grader, Coupling, list[Grade]]] = {}
    for miss in misses:
        for size in miss.line:
            failed = failures(miss.grader, size)
            keys = tuple(grade.key for grade in failed)
            excess = max(grade.utilisation or float("inf") for grade in failed)
            if keys not in nearest or excess < nearest[keys][0]:
                nearest[keys] = (excess, miss.grader, size, failed)
    fewest = min(map(len, nearest), default=0)
    options = sorted((option for keys, option in nearest.items() if len(keys) == fewest), key=lambda option: option[0])
    return [
        (
            "; and ".join(CHECKS[grade.key].relax.lower() for grade in failed).capitalize(),
            f"{coupling_name(grader, size)}: {'; '.join(map(in_brief, failed))}",
        )
        for _, grader, size, failed in options[:4]
    ]
