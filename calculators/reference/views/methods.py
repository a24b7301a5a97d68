"""The method pages: each calculator's formulas, assumptions, limits and sources."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from ...panels.registry import calculator_groups
from ...views.calculator import find_calculator
from ..method_pages import method_page, tables_read_by


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "methods/index.html", {"groups": calculator_groups()})


@require_safe
def page(request: HttpRequest, slug: str) -> HttpResponse:
    calculator = find_calculator(slug)
    method = method_page(slug)
    context = {"calculator": calculator, "method": method, "uses_paes": "PAES 318" in method.html}
    return render(request, "methods/page.html", context | {"tables": tables_read_by(slug)})
