"""The PAES 318 reference section."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from ...engineering.catalogue.paes_corrections import SLUGS, corrected_table
from ...engineering.paes.types import CLUTCH_ADVICE, TYPES, Group
from ...models.lookup import current_tables
from ...quantities import Units
from ..paes_pages import TypeView, table_view


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    views = [TypeView(part, _units(request)) for part in TYPES.values()]
    groups = [
        (_plural(group), CLUTCH_ADVICE.get(group, ""), [view for view in views if view.part.group is group])
        for group in Group
    ]
    return _render(request, "paes/index.html", {"groups": groups})


@require_safe
def part_type(request: HttpRequest, slug: str) -> HttpResponse:
    if slug not in TYPES:
        raise Http404("No such type")
    part, units = TYPES[slug], _units(request)
    context = {
        "part": part,
        "view": TypeView(part, units),
        "group": _plural(part.group),
        "advice": CLUTCH_ADVICE.get(part.group, ""),
        "siblings": [other for other in TYPES.values() if other.group is part.group and other is not part],
        "table": table_view(corrected_table(part.table, current_tables()), units) if part.table else None,
    }
    return _render(request, "paes/type.html", context)


@require_safe
def tables(request: HttpRequest) -> HttpResponse:
    stored, parts = current_tables(), {part.table: part for part in TYPES.values()}
    shown = [(table_view(corrected_table(number, stored), _units(request)), parts.get(number)) for number in SLUGS]
    return _render(request, "paes/tables.html", {"tables": shown})


def _plural(group: Group) -> str:
    return group.capitalize() + ("es" if group.endswith("ch") else "s")


def _units(request: HttpRequest) -> Units:
    return Units.read(request.GET.get("units"))


def _render(request: HttpRequest, template: str, context: dict[str, Any]) -> HttpResponse:
    units = _units(request)
    return render(request, template, context | {"units": units, "query": "?units=us" if units is Units.US else ""})
