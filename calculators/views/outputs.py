"""A calculation as a PDF report or as JSON. Like the page, these routes need no account and no CSRF token."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt

from ..panels.calculation import Calculation
from ..rendering.answer import Refusal
from ..rendering.json_result import as_json, result_json
from ..reports.documents import Document, NoSuchDocumentError, read_document
from ..reports.letterhead import with_letterhead
from ..reports.report import PdfUnavailableError, report_html, report_pdf
from ..reports.title_block import TitleBlock
from .access import get_or_post
from .calculation import calculate
from .calculator import find_calculator, render_page, submitted
from .downloads import pdf_download
from .ended_sign_in import sign_in_lapsed


@csrf_exempt
@get_or_post
def report(request: HttpRequest, slug: str) -> HttpResponse:
    return report_response(request, calculate(find_calculator(slug), submitted(request), request.user, full=True))


@csrf_exempt
@get_or_post
def result(request: HttpRequest, slug: str) -> HttpResponse:
    sent = submitted(request)
    calculation = calculate(find_calculator(slug), sent, request.user)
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
