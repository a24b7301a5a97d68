"""The routes that give a calculation as a PDF, as JSON or as a DXF drawing."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.text import slugify
from django.views.decorators.csrf import csrf_exempt

from ..engineering.selection.section.drawing import TITLE
from ..models.lookup import current_tables
from ..panels.calculation import Calculation, calculate_form
from ..rendering.answer import Refusal
from ..rendering.dxf import drawing_dxf
from ..rendering.json_result import as_json, result_json
from ..reports.documents import Document, NoSuchDocumentError, read_document
from ..reports.letterhead import with_letterhead
from ..reports.report import PdfUnavailableError, report_html, report_pdf
from ..reports.title_block import TitleBlock
from .access import get_or_post, sign_in_lapsed
from .calculation import calculate
from .calculator import find_calculator, render_page, submitted
from .downloads import attachment, pdf_download

_NOTHING_TO_DRAW = {
    "sizing": "There is no drawing, as no catalogue size fits this drive. The result says what rules each one out.",
    "check": "There is no drawing of typed ratings. Pick a catalogue size.",
}


# A calculation as a PDF report or as JSON. Like the page, these routes need no account and no CSRF token.


@csrf_exempt
@get_or_post
def report(request: HttpRequest, slug: str) -> HttpResponse:
    return report_response(request, calculate(find_calculator(slug), submitted(request), request.user, full=True))


@csrf_exempt
@get_or_post
def result(request: HttpRequest, slug: str) -> HttpResponse:
    sent = submitted(request)
    calculator = find_calculator(slug)
    form = calculator.form(sent, current_tables(request.user))
    form.shows_tables = False
    calculation = calculate_form(calculator, form)
    if calculation.worksheet is None:
        return _json(as_json(Refusal(calculation.form.messages_by_field())), 422)
    body = result_json(slug, calculation.worksheet)
    if unknown := sorted(set(sent) - set(calculation.form.fields)):
        body["notes"].append(f"Ignored, as this calculator has no such field: {', '.join(unknown)}.")
    return _json(body, 200)


def report_response(
    request: HttpRequest, calculation: Calculation, title_block: TitleBlock | None = None
) -> HttpResponse:
    """By default the title block is the one typed, under the letterhead of whoever is signed in."""
    if calculation.worksheet is None or sign_in_lapsed(request):
        return page_with_errors(request, calculation)
    try:
        document = read_document(submitted(request).get("report"), calculation.calculator.slug)
    except NoSuchDocumentError as error:
        return no_such_document(request, error)
    worksheet, units = calculation.worksheet, calculation.units
    title_block = title_block or with_letterhead(calculation.title_block, request.user.pk)
    try:
        pdf = report_pdf(worksheet, units, title_block, document)
    except PdfUnavailableError as error:
        return HttpResponse(report_html(worksheet, units, title_block, str(error), document))
    name = "report" if document is Document.FULL else document
    return pdf_download(pdf, f"{title_block.tag[:60]} {calculation.calculator.slug} {name}")


def page_with_errors(request: HttpRequest, calculation: Calculation) -> HttpResponse:
    """Sent in place of a file when the sign-in has expired or the inputs are invalid."""
    return render_page(request, calculation, status=409 if sign_in_lapsed(request) else 422)


def no_such_document(request: HttpRequest, error: NoSuchDocumentError) -> HttpResponse:
    return render(request, "report/refused.html", {"reason": str(error)}, status=422)


def _json(body: dict[str, Any], status: int) -> JsonResponse:
    return JsonResponse(body, status=status, json_dumps_params={"ensure_ascii": False, "allow_nan": False})


@csrf_exempt
@get_or_post
def drawing(request: HttpRequest, slug: str) -> HttpResponse:
    if slug not in _NOTHING_TO_DRAW:
        raise Http404("This calculator has no DXF drawing")
    calculation = calculate(find_calculator(slug), submitted(request), request.user)
    if (worksheet := calculation.worksheet) is None or sign_in_lapsed(request):
        return page_with_errors(request, calculation)
    section = next((each for each in worksheet.drawings if each.title == TITLE), None)
    if section is None:
        if "on_page" in request.POST and "X-From-Script" not in request.headers:
            return render_page(request, calculation, {"unsent": _NOTHING_TO_DRAW[slug]}, status=422)
        return HttpResponse(_NOTHING_TO_DRAW[slug], content_type="text/plain; charset=utf-8", status=422)
    name = slugify(f"{calculation.title_block.tag[:60]} {worksheet.chosen[:100]}") or "coupling"
    return attachment(drawing_dxf(section, worksheet.subject), "image/vnd.dxf", f"{name}.dxf")
