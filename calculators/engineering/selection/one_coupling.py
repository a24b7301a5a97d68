"""Checks a given coupling against a drive: a catalogue size, typed ratings, or a few sizes side by side."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..catalogue.series import Coupling, Family, Series
from ..catalogue.sizes import refuse_out_of_order, with_typed
from ..catalogue.tables import Tables
from ..drive.demand import Demand
from ..drive.series_rating import rate_series
from ..worksheet.result import Link, Worksheet, settings
from ..worksheet.sheet import Sheet
from .explain.order import show_order
from .explain.working import coupling_name, show_coupling
from .grading import Grader
from .hubs.shaft_fatigue import show_shaft_fatigue
from .hubs.working import show_hubs
from .request import SizingRequest
from .section import coupling_section, drawn_shafts


def check_catalogue_size(
    demand: Demand, series: Series, size: Coupling, tables: Tables, supplied: Mapping[str, float] | None = None
) -> Worksheet:
    """`supplied` holds figures that the catalogue lacks and the user has from the maker, by `Coupling` attribute."""
    source = f"{series.title} catalogue"
    if supplied:
        size = with_typed(size, supplied)
        source += ", or typed where it has no figure"
    grader = Grader(series, demand, rate_series(series, demand, tables))
    sheet = _check(grader, size, source)
    sheet.chosen = size.key
    sheet.drawings.insert(0, coupling_section(series, grader.supplied(size), drawn_shafts(demand), tables))
    show_order(sheet, grader, size, tables)
    if supplied:
        sheet.note("Typed ratings fill gaps in the catalogue: see the inputs for which.", warning=True)
    return sheet.finish()


def check_typed_ratings(demand: Demand, size: Coupling, tables: Tables, *, metallic: bool = False) -> Worksheet:
    refuse_out_of_order(size)
    # Of a family, the checks ask only whether it is all metal.
    series = Series("", Family.DISC if metallic else Family.JAW, "", "", "", ((size,),))
    return _check(Grader(series, demand, rate_series(series, demand, tables), typed=True), size, "Typed").finish()


def _check(grader: Grader, size: Coupling, source: str) -> Sheet:
    sheet = Sheet("Coupling check")
    sheet.subject = coupling_name(grader, size)
    show_coupling(sheet, grader, size, source)
    sheet.not_assessed.append("Keys and other shaft-hub connections.")
    sheet.links.append(Link("Find other couplings for this drive", "sizing", settings(assume=""), carry=True))
    return sheet


@dataclass(frozen=True, slots=True)
class Compared:
    series: Series
    size: Coupling  # as supplied for this drive, with its spacer and hubs
    running_margin: float  # rated over running torque
    worksheet: Worksheet


def compare_sizes(request: SizingRequest, keys: Iterable[str], tables: Tables) -> list[Compared]:
    """Each is checked just as it would be if chosen, so one that no longer fits shows where it fails."""
    compared = []
    for series, size in (tables.couplings[key] for key in keys):
        grader = Grader(series, request.demand, rate_series(series, request.demand, tables))
        sheet = Sheet(series.full_name(size))
        show_coupling(sheet, grader, size, f"{series.title} catalogue")
        joints = show_hubs(sheet, grader, size, request.connections, tables)
        show_shaft_fatigue(sheet, grader, size, joints, tables)
        margin = size.rated_torque / grader.nominal_torque
        compared.append(Compared(series, grader.supplied(size), margin, sheet.finish()))
    return compared
