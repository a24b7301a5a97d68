"""What other makers offer in place of one size."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from ...engineering.catalogue.finding import find_sizes, size_meant, size_name
from ...engineering.catalogue.sizes import SIZE_FIGURES
from ...engineering.selection.replacement import (
    DIFFERENCE_COLUMNS,
    Original,
    Replacement,
    difference_caption,
    difference_cells,
    replacements,
    slower_matches,
)
from ...engineering.worksheet.result import Column, Link, Row, Table, settings
from ...models.lookup import current_tables
from ...quantities import Units
from ...rendering.figures import figure
from ...rendering.tables import table_html
from ...views.links import calculator_url

_NEAREST = 12
_FACTS = ("rated_torque", "peak_torque", "max_bore", "max_speed", "outer_diameter", "overall_length", "gap")


@require_safe
@cache_control(private=True, no_cache=True)
def page(request: HttpRequest) -> HttpResponse:
    units, typed = Units.read(request.GET.get("units")), request.GET.get("size", "").strip()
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
    def check_url(link: Link) -> str:
        return calculator_url(link.calculator, {"coupling": [str(link.settings[0].value)], "units": [units.value]})

    rows = tuple(
        Row(
            (each.series.full_name(each.size), each.series.family.label, *difference_cells(each)),
            link=Link("Check", "check", settings(coupling=each.size.key)),
        )
        for each in group
    )
    table = Table("", (Column("Replacement"), Column("Family"), *DIFFERENCE_COLUMNS), rows)
    return mark_safe(table_html(table, units, check_url))
