"""A calculator's page. It changes nothing and needs no account, so it needs no CSRF token."""

import re
from collections.abc import Mapping
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.vary import vary_on_headers

from ..engineering.catalogue.tables import MissingFigureError
from ..engineering.selection.one_coupling import Compared, compare_sizes
from ..engineering.worksheet.errors import InputError, report_arithmetic
from ..engineering.worksheet.result import Link, Setting
from ..forms.display import RowsView, panel_views
from ..forms.messages import field_messages, only_lacks_inputs
from ..models.lookup import current_tables
from ..panels.calculation import Calculation, Calculator, as_query, calculate_form
from ..panels.registry import CALCULATORS
from ..panels.selection.sizing import SizingForm
from ..quantities import Units
from ..rendering.comparison import check_lines, figure_lines, outlines_block
from ..rendering.page import MOST_COMPARED, PageState, ResultPage, shows_long_lists
from ..reports.documents import documents_of
from .access import get_or_post, sign_in_lapsed
from .links import LONGEST_ADDRESS, SIZING_SLUG, Links
from .preferences import preferred_makers, preferred_units, remember_units
from .save_fields import holds_work

# A request with only these fields, as from the catalogue or the PAES 318 reference, opens on the example.
_OPENING_FIELDS = {"units", "coupling", "type"}
_ROW_EDIT = re.compile(r"(?P<action>add|insert|remove):(?P<panel>[a-z-]+):(?P<row>[0-9]{1,5})")


# The sizes ticked on a sizing's page, side by side.


def comparison_context(calculation: Calculation, page: ResultPage) -> dict[str, Any] | None:
    form, keys, units = calculation.form, page.page_state.compare, calculation.units
    if not keys or not isinstance(form, SizingForm):
        return None
    sizes: list[Compared] = []
    left_out = []
    for key in keys:
        if key not in form.tables.couplings:
            left_out.append((key, "the catalogue has no such size"))
        elif len(sizes) == MOST_COMPARED:
            left_out.append((key, f"at most {MOST_COMPARED} can be compared"))
        else:
            try:
                sizes += compare_sizes(form.request, [key], form.tables)
            except (InputError, MissingFigureError, ArithmeticError) as error:
                if isinstance(error, ArithmeticError):
                    report_arithmetic(error)
                left_out.append((key, "it cannot be checked against these inputs"))
    return {
        "columns": [
            {"compared": it, "choose_url": page.url_choosing(it.size.key), "remove_url": page.url_toggling(it.size.key)}
            for it in sizes
        ],
        "outlines": outlines_block(sizes, units) if sizes else None,
        "lines": figure_lines(sizes, units) + check_lines(sizes, units),
        "left_out": [(key, why, page.url_toggling(key)) for key, why in left_out],
    }


def find_calculator(slug: str) -> Calculator:
    if slug not in CALCULATORS:
        raise Http404("No such calculator")
    return CALCULATORS[slug]


@csrf_exempt
@get_or_post
@vary_on_headers("HX-Request")
def page(request: HttpRequest, slug: str) -> HttpResponse:
    calculator = find_calculator(slug)
    inputs = _page_inputs(request, calculator)
    if edit := _ROW_EDIT.fullmatch(request.POST.get("edit_rows", "")):
        tables = current_tables(request.user)
        form = calculator.form(inputs, tables)
        if panel := form.row_panels().get(edit["panel"]):
            inputs = as_query(form.with_rows_edited(edit["action"], panel, int(edit["row"])))
            if request.headers.get("HX-Request"):
                rows = RowsView(calculator.form(inputs, tables), panel, {})
                return render(request, "calculator/rows.html", {"rows": rows})
    form = calculator.form(inputs, current_tables(request.user))
    if not shows_long_lists(PageState.read(submitted(request))):
        form.fold_long_lists()
    calculation = calculate_form(calculator, form)
    if request.headers.get("HX-Request"):
        return render(request, "calculator/page.html#result", _result_context(request, calculation))
    # Without JavaScript, a redirect puts the inputs in the URL, unless that would lose the save panel's fields.
    from_page = "csrfmiddlewaretoken" in request.POST
    if from_page and calculation.typed and not holds_work(request.POST) and not sign_in_lapsed(request):
        own = Links(calculation).own
        address = PageState.read(submitted(request)).added_to(own)
        if len(address) <= LONGEST_ADDRESS and not own.endswith("?"):
            return remember_units(request, HttpResponseRedirect(address, status=303))
    return remember_units(request, render_page(request, calculation))


def render_page(
    request: HttpRequest, calculation: Calculation, extra: Mapping[str, Any] | None = None, status: int = 200
) -> HttpResponse:
    context = _result_context(request, calculation, stored="reopened" in (extra or {})) | {
        "documents": documents_of(calculation.calculator.slug),
        "panels": panel_views(calculation.form, calculation.worksheet.assumed if calculation.worksheet else ()),
        "has_rows": bool(calculation.form.row_panels()),
        "units": calculation.units,
        "unit_systems": list(Units),
    }
    return render(request, "calculator/page.html", {**context, **(extra or {})}, status=status)


def submitted(request: HttpRequest) -> QueryDict:
    """The query's and the POST's fields together. The POST's take precedence."""
    if request.GET and request.POST:
        return as_query(dict(request.GET.lists()) | dict(request.POST.lists()))
    return request.POST or request.GET


def _page_inputs(request: HttpRequest, calculator: Calculator) -> QueryDict:
    sent = submitted(request)
    new_units = sent.get("switch_units")
    if not sent.keys() & calculator.form.base_fields.keys() and preferred_units(request) is Units.US:
        new_units = new_units or Units.US
    # A size picked for a check is the user's own problem, which no example's figures may enter.
    is_own = calculator.slug == "check" and "coupling" in sent
    if not is_own and not (sent.keys() - _OPENING_FIELDS) & calculator.form.base_fields.keys():
        new_units = new_units or sent.get("units")
        is_new_sizing = calculator.slug == SIZING_SLUG and "coupling" not in sent
        example = {**calculator.example, "maker": preferred_makers(request)} if is_new_sizing else calculator.example
        sent = as_query({**example, **{name: sent.getlist(name) for name in sent if name != "units"}})
    if new_units:
        return as_query(calculator.form(sent, current_tables(request.user)).in_units(Units.read(new_units)))
    return sent


def _result_context(request: HttpRequest, calculation: Calculation, *, stored: bool = False) -> dict[str, Any]:
    links, worksheet = Links(calculation), calculation.worksheet
    form = calculation.form
    messages = field_messages(form, worksheet.assumed if worksheet else ())
    hidden = {name: form.text(name) for name, field in form.fields.as_they_stand() if field.control == "hidden"}
    makers = list(form.cleaned_data.get("maker", ())) if worksheet else []
    by_default = makers and set(makers) == set(preferred_makers(request))
    page_state, view = PageState.read(submitted(request)), None
    if worksheet and stored:
        view = ResultPage(worksheet, calculation.units, links)
    elif worksheet:
        view = ResultPage(worksheet, calculation.units, links, links.own, page_state)
    page_state = view.page_state if view else page_state
    address = page_state.added_to(links.own)

    def amended(*settings: Setting) -> str:
        return page_state.added_to(links(Link("", settings=settings)))

    return {
        "calculator": calculation.calculator,
        "default_makers": makers if by_default else [],
        "every_maker": amended(Setting("maker", "")) if by_default else "",
        "view": view,
        "page_state": page_state,
        "comparison": comparison_context(calculation, view) if view else None,
        "worksheet": worksheet,
        "assuming_nothing": links.assuming_nothing and page_state.added_to(links.assuming_nothing),
        "lapsed": sign_in_lapsed(request),
        "field_messages": messages,
        "other_readings": [
            (name, text, amended(Setting(name, text)))
            for name, field in form.fields.as_they_stand()
            if field.result and name not in form.errors
            for text in field.result.others
        ],
        "errors": [message for message in messages if message.is_error],
        "incomplete": only_lacks_inputs(form),
        "hidden_fields": hidden,
        "without_hidden": amended(*(Setting(name, "") for name in hidden)) if form.errors else "",
        "origin_url": links(Link("", SIZING_SLUG)) if form.text("origin") else "",
        "address": address,
        "address_fits": len(address) <= LONGEST_ADDRESS,
    }
