"""Browsing the coupling series, and what other makers offer in place of one size."""

from typing import Any
from urllib.parse import urlencode

from django.core.paginator import Paginator
from django.db.models import Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.safestring import mark_safe
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from ...engineering.catalogue.coverage import coverage_charts
from ...engineering.catalogue.finding import find_sizes, size_meant, size_name
from ...engineering.catalogue.series import Family, Series, Spacer
from ...engineering.catalogue.sizes import SIZE_FIGURES, Coupling
from ...engineering.catalogue.tables import Tables
from ...engineering.selection.replacement import (
    DIFFERENCE_COLUMNS,
    Original,
    Replacement,
    difference_caption,
    difference_cells,
    replacements,
    slower_matches,
)
from ...engineering.selection.section import coupling_section
from ...engineering.worksheet.kinds import Kind
from ...engineering.worksheet.result import Column, Link, Row, Table, settings
from ...models import Size
from ...models.lookup import current_tables, visible_series
from ...panels.calculation import typed_settings
from ...quantities import Units
from ...rendering.charts import chart_html
from ...rendering.drawings import drawing_html
from ...rendering.figures import figure, text
from ...rendering.tables import table_html
from ...views.links import calculator_url
from ...views.preferences import asked_units
from ..series_view import SeriesView
from ..size_search import FILTERS, SearchForm
from ..size_tables import Cell, Footnotes, SizeTable

PAGE_SIZE = 50


_NEAREST = 12
_FACTS = ("rated_torque", "peak_torque", "max_bore", "max_speed", "outer_diameter", "overall_length", "gap")


@require_safe
@cache_control(private=True, no_cache=True)
def index(request: HttpRequest) -> HttpResponse:
    tables = current_tables(request.user)
    sent = request.GET.copy()
    if not (sent.get("torque") or sent.get("bore")):  # a typed figure means the same to everyone
        sent["units"] = asked_units(request).value
    form = SearchForm(sent, tables)
    valid = form.is_valid()
    context = {
        "form": form,
        "units": form.unit_system,
        "unit_queries": {units.value: _query_in(form, units) for units in Units},
        "series_count": len(tables.series),
        "size_count": len(tables.couplings),
    }
    if not form.asked:
        context |= _overview(request, tables, form.unit_system)
    elif valid:
        page, notes = Paginator(form.found(), PAGE_SIZE).get_page(request.GET.get("page")), Footnotes()
        rows = [
            (series.full_name(size), form.row(series, size, notes), _check_url(series, size, form.unit_system))
            for series, size in page
        ]
        context |= {"page": page, "rows": rows, "notes": notes}
    return render(request, "catalogue/index.html", context)


def _query_in(form: SearchForm, units: Units) -> str:
    typed = {name: texts for name, texts in form.in_units(units).items() if name in FILTERS}
    return urlencode(typed | {"units": [units.value]}, doseq=True)


def _overview(request: HttpRequest, tables: Tables, units: Units) -> dict[str, Any]:
    sizes = {each.slug: [size for line in each.lines for size in line] for each in tables.series}
    # The figures come from the tables, so only the sizes that give a series its local note are read again.
    changed = Prefetch("sizes", Size.objects.filter(Q(edited=True) | Q(shipped_digest=""), series__owner=None))
    rows = visible_series(request.user.pk).prefetch_related(None).prefetch_related(changed)
    shown = [SeriesView(row, units, sizes[row.slug]) for row in rows if row.slug in sizes]
    shown.sort(key=lambda view: str(view.series).casefold())
    families = [(family, [view for view in shown if view.series.family == family]) for family in Family]
    return {
        "families": [(family, views) for family, views in families if views],
        "charts": [(chart, mark_safe(chart_html(chart, units))) for chart in coverage_charts(tables)],
    }


@require_safe
@cache_control(private=True, no_cache=True)
def series(request: HttpRequest, slug: str) -> HttpResponse:
    units = asked_units(request)
    rows = visible_series(request.user.pk).prefetch_related("rule__tables__rows", "rule__applications")
    row = get_object_or_404(rows, slug=slug)
    view, notes = SeriesView(row, units), Footnotes()
    couplings = current_tables(request.user).couplings

    def linked(table: SizeTable) -> list[tuple[Coupling, list[Cell], str]]:
        found = ((size, cells, couplings.get(size.key)) for size, cells in table.rows)
        return [(size, cells, _check_url(*it, units) if it and not table.title else "") for size, cells, it in found]

    lines = [(element, [(each, linked(each)) for each in tables]) for element, tables in view.tables(notes)]
    context = {"series": row, "view": view, "lines": lines, "notes": notes, "units": units}
    return render(request, "catalogue/series.html", context | _section(request, slug, units))


def _section(request: HttpRequest, slug: str, units: Units) -> dict[str, Any]:
    """The section drawing of the size asked for, or else of one from the middle of the range."""
    tables = current_tables(request.user)
    found = next((each for each in tables.series if each.slug == slug), None)
    if found is None or not found.lines:
        return {}
    sizes, asked = {size.key: size for line in found.lines for size in line}, request.GET.get("size", "")
    size = sizes.get(asked) or found.lines[0][len(found.lines[0]) // 2]
    drawing = coupling_section(found, size, {}, tables)
    return {
        "drawn": size,
        "drawable": sizes.values(),
        "unknown_size": bool(asked) and asked not in sizes,
        "section": mark_safe(drawing_html(drawing, units)),
        "section_caption": text(drawing.caption, units),
        "unit_queries": {each.value: urlencode({"units": each.value, "size": asked}) for each in Units if asked},
    }


@require_safe
@cache_control(private=True, no_cache=True)
def replacement_page(request: HttpRequest) -> HttpResponse:
    units, typed = asked_units(request), request.GET.get("size", "").strip()
    tables = current_tables(request.user)
    context: dict[str, object] = {"units": units, "typed": typed}
    if not (meant := size_meant(typed, tables)):
        near = [(size.key, size_name(series, size)) for series, size in find_sizes(typed, tables)[:_NEAREST]]
        status = 404 if typed and not near else 200
        return render(request, "catalogue/replace.html", context | {"near": near}, status=status)
    original = Original.as_catalogued(*meant)
    found = replacements(original, tables.series)
    groups = {
        "Drop-in fits": [each for each in found if each.drop_in],
        "Alike, but with a lower top speed": slower_matches(original, tables.series),
        "Other replacements": [each for each in found if not each.drop_in],
    }
    context |= {
        "original": original,
        "facts": _facts(original, units),
        "caption": difference_caption(original),
        "groups": [(title, len(group), _table(group, units)) for title, group in groups.items()],
        "sizing_url": calculator_url("sizing", {"replace": [original.size.key], "units": [units.value]}),
    }
    return render(request, "catalogue/replace.html", context)


def _facts(original: Original, units: Units) -> list[tuple[str, str]]:
    facts, doubts = [], dict(original.size.doubts)
    for name in _FACTS:
        declared, value = SIZE_FIGURES[name], getattr(original.size, name)
        shown = "not published" if value is None else figure(value, declared.kind, units)
        facts.append((declared.label, f"{shown} (doubtful)" if name in doubts else shown))
    return facts


def _table(group: list[Replacement], units: Units) -> str:
    rows = tuple(
        Row(
            (each.series.full_name(each.size), each.series.family.label, *difference_cells(each)),
            link=_check_link(each.size, _gap_to_span(each)),
        )
        for each in group
    )
    table = Table("", (Column("Replacement"), Column("Family"), *DIFFERENCE_COLUMNS), rows)
    return mark_safe(table_html(table, units, lambda link: _address(link, units)))


def _gap_to_span(replacement: Replacement) -> float | None:
    """The machines stay where they are, so the old gap counts wherever either size has a spacer."""
    original = replacement.original
    return original.gap if original.series.has_spacer or replacement.series.has_spacer else None


def _check_link(size: Coupling, gap: float | None) -> Link:
    return Link("Check", "check", settings(coupling=size.key, shaft_gap=(gap, Kind.LENGTH)))


def _address(link: Link, units: Units) -> str:
    return calculator_url(link.calculator, typed_settings(link.settings, units) | {"units": [units.value]})


def _check_url(series: Series, size: Coupling, units: Units) -> str:
    """With its own spacer. A floating shaft has none until its span is stated."""
    has_own = series.has_spacer and series.spacer is not Spacer.FLOATING
    return _address(_check_link(size, size.gap if has_own else None), units)
