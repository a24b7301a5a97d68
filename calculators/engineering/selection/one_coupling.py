"""Checks a given coupling against a drive: a catalogue size, typed ratings, or a few sizes side by side."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..catalogue.series import Coupling, Family, Series
from ..catalogue.sizes import refuse_out_of_order
from ..catalogue.tables import Tables
from ..drive.demand import Demand
from ..drive.series_rating import rate_series
from ..worksheet.result import Worksheet
from ..worksheet.sheet import Sheet
from .explain.connections import show_connections
from .explain.working import coupling_name, show_coupling
from .grading import Grader
from .hubs.seats import Connections
from .makers_figures import MakersFigures
from .ranking import rank
from .request import Extent, SizingRequest
from .search import Graders
from .sizing import size_drive


def check_catalogue_size(
    demand: Demand, series: Series, size: Coupling, tables: Tables, supplied: Mapping[str, float] | None = None
) -> Worksheet:
    """`supplied` holds figures that the catalogue lacks and the user has from the maker, by `Coupling` attribute."""
    request = SizingRequest(demand, chosen=size.key, figures=MakersFigures.fill(series, size, supplied or {}, demand))
    return size_drive(request, tables, rank(request, tables, Extent.CHOSEN))


def check_typed_ratings(
    demand: Demand, size: Coupling, tables: Tables, *, metallic: bool = False, connections: Connections | None = None
) -> Worksheet:
    refuse_out_of_order(size)
    # Of a family, the checks ask only whether it is all metal.
    series = Series("", Family.DISC if metallic else Family.JAW, "", "", "", ((size,),))
    grader = Grader(series, demand, rate_series(series, demand, tables), typed=True)
    sheet = Sheet("Coupling check")
    sheet.subject = coupling_name(grader, size)
    show_coupling(sheet, grader, size, "Typed")
    if size.hub_length or connections not in (None, Connections()):
        show_connections(sheet, grader, size, connections or Connections(), tables)
    else:
        sheet.not_assessed.append("Keys and other shaft-hub connections: the hub length is not stated.")
    return sheet.finish()


@dataclass(frozen=True, slots=True)
class Compared:
    series: Series
    size: Coupling  # as supplied for this drive, with its spacer and hubs
    running_margin: float  # rated over running torque
    worksheet: Worksheet


def compare_sizes(request: SizingRequest, keys: Iterable[str], tables: Tables) -> list[Compared]:
    """Each is checked just as it would be if chosen, so one that no longer fits shows where it fails."""
    compared = []
    for series, size in (request.find(key, tables) for key in keys):
        grader = Graders(request.demand, tables).of(series)
        sheet = Sheet(series.full_name(size))
        show_coupling(sheet, grader, size, f"{series.title} catalogue")
        show_connections(sheet, grader, size, request.connections, tables)
        margin = size.rated_torque / grader.nominal_torque
        compared.append(Compared(series, grader.supplied(size), margin, sheet.finish()))
    return compared
