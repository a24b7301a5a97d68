"""The home page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from ..engineering.catalogue.machines import main_names
from ..models.lookup import current_tables
from ..panels.calculation import as_query
from ..panels.registry import CALCULATORS
from ..rendering.page import ResultPage
from .calculation import calculate
from .links import Links
from .preferences import asked_units


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    tables = current_tables(request.user)
    sizing, units = CALCULATORS["sizing"], asked_units(request)
    example = sizing.form(as_query(sizing.example), tables).in_units(units)
    sized = calculate(sizing, as_query(example), tables=tables)
    context = {
        "units": units,
        "example": example,
        "view": ResultPage(sized.worksheet, units) if sized.worksheet else None,
        "example_url": Links(sized).own,
        "applications": main_names(tables),
        "series_count": len(tables.series),
        "size_count": len(tables.couplings),
    }
    return render(request, "home.html", context)
