"""The worksheet of a sizing: the chosen coupling worked through, beside the other candidates."""

from dataclasses import replace

from ..catalogue.tables import Tables
from ..worksheet.result import Link, Worksheet, settings
from ..worksheet.sheet import Sheet
from .explain.candidates import listed_candidates, miss_table
from .explain.commissioning import commissioning_checklist
from .explain.connection_links import connection_links, spline_recommendation
from .explain.links import dynamics_links, limiter_links, paes_links
from .explain.nothing_fits import show_nothing_fits, show_without_assumptions
from .explain.order import show_order
from .explain.recommendation import recommendation, unproven_lead
from .explain.working import coupling_name, show_coupling
from .fluid_coupling import show_fluid_coupling
from .hubs.shaft_fatigue import show_shaft_fatigue
from .hubs.working import show_hubs
from .rank_key import RankedSize
from .ranking import Ranking, rank
from .request import Extent, SizingRequest
from .search import grade_size
from .section import coupling_section, drawn_shafts


def size_drive(
    request: SizingRequest, tables: Tables, ranking: Ranking | None = None, *, misses: bool = True
) -> Worksheet:
    """Shows as much as the `ranking` was made for. The default is the whole ranking.

    Without `misses`, the table of series that do not fit is left empty, as it is dear.
    """
    ranking = ranking or rank(request, tables)
    demand, sizes = request.demand, ranking.sizes
    is_check = ranking.extent is Extent.CHOSEN
    working = is_check or ranking.extent in (Extent.SHORTLIST, Extent.ALL)
    sheet = Sheet("Coupling check" if is_check else "Coupling selection", working=working)
    if request.chosen:
        _show_chosen(sheet, _picked(ranking), ranking)
    elif sizes:
        _show_chosen(sheet, sizes[0], ranking)
    else:
        families, makers = bool(request.families), bool(request.makers)
        show_nothing_fits(sheet, demand, ranking.misses(), tables, families=families, makers=makers)
        show_without_assumptions(
            sheet, demand, lambda relaxed: rank(replace(request, demand=relaxed), tables, Extent.SUITED).sizes
        )
    show_fluid_coupling(sheet, demand, tables)
    if request.figures:
        request.figures.show(sheet)
    if is_check:
        return sheet.finish()
    if sheet.chosen and working:
        to_check = Link("Check it with further ratings from the maker", "check", settings(coupling=sheet.chosen), True)
        sheet.links.insert(0, to_check)
    if request.chosen:
        sheet.links.insert(0, Link("Go back to the best-ranked coupling", settings=settings(coupling="")))
    if sheet.working:
        sheet.candidates = listed_candidates(ranking)
    if request.replacing:
        request.replacing.show(sheet, [each.graded for each in sizes])
    if sheet.working:
        sheet.links += paes_links(demand, tables)
        is_whole = misses and ranking.extent is Extent.ALL
        if (missed := ranking.misses() if is_whole else []) or not is_whole:  # a closed fold needs only its title
            sheet.tables.append(miss_table(missed, folded=True))
    return sheet.finish()


def _picked(ranking: Ranking) -> RankedSize:
    series, size = ranking.request.find(ranking.request.chosen, ranking.tables)
    listed = next((each for each in ranking.sizes if each.graded.size.key == size.key), None)
    return listed or ranking.ranked(grade_size(ranking.graders.of(series), size))


def _show_chosen(sheet: Sheet, chosen: RankedSize, ranking: Ranking) -> None:
    grader, size, tables, connections = (
        chosen.graded.grader,
        chosen.graded.size,
        ranking.tables,
        ranking.hubs.connections,
    )
    sheet.subject, sheet.chosen = coupling_name(grader, size), size.key
    figures = ranking.request.figures
    typed = ", or typed where it has no figure" if figures and figures.size.key == size.key else ""
    show_coupling(sheet, grader, size, f"{grader.series.title} catalogue{typed}")
    joints = show_hubs(sheet, grader, size, connections, tables, ranking.hubs)
    if sheet.working:
        show_order(sheet, grader, size, tables, connections, joints)
        section = coupling_section(grader.series, size, drawn_shafts(grader.demand, joints), tables)
        sheet.drawings.insert(0, section)
        sheet.summary = recommendation(chosen, sheet.checks, joints, tables)
    show_shaft_fatigue(sheet, grader, size, joints, tables)
    if not sheet.working:
        return
    if not ranking.request.chosen:
        sheet.summary = f"{sheet.summary} {unproven_lead(ranking)}".strip()
    if spline := spline_recommendation(grader.demand, joints, tables):
        sheet.note(spline)
    sheet.checklist = commissioning_checklist(grader, size, joints, tables)
    sheet.links += connection_links(grader, size, joints, tables)
    sheet.links += dynamics_links(grader.demand, size, grader.design_torque, tables, grader)
    sheet.links += limiter_links(grader, size)
