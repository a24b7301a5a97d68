"""A saved calculation's history, and reopening and printing a revision. Without a number, it is the newest."""

from collections.abc import Callable
from dataclasses import replace
from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from ...engineering.worksheet.status import Status
from ...forms import CalculatorForm
from ...models.saved import Revision, ShareLink
from ...panels.calculation import as_query
from ...panels.registry import CALCULATORS
from ...quantities import Units
from ...rendering import figures
from ...views.access import private_page
from ...views.calculation import calculate
from ...views.calculator import find_calculator, render_page
from ...views.outputs import report_response
from ...views.stale_page import unless_sign_in_lapsed
from .. import codec, forms, reopening
from ..codec import UnreadableRevisionError
from ..ownership import owned_or_404
from ..reopening import Reopened

PAGE_LENGTH = 25


def owned_revision(request: HttpRequest, key: UUID, number: int | None) -> Revision:
    saved = owned_or_404(request, key)
    return get_object_or_404(saved.revisions.all(), number=saved.revision_number if number is None else number)


@private_page
def reopen(request: HttpRequest, key: UUID, number: int | None = None) -> HttpResponse:
    revision = owned_revision(request, key, number)
    extra = {
        "save_fields": forms.opening_fields(revision.calculation, revision.number),
        "saved_report_url": reverse("revision_report", args=[key, revision.number]),
    }
    return _as_saved(request, revision, lambda it: render_page(request, it.calculation, {**extra, "reopened": it}))


@private_page
def today(request: HttpRequest, key: UUID, number: int) -> HttpResponse:
    """A revision's inputs calculated afresh, ready to be saved as the next revision."""
    revision = owned_revision(request, key, number)
    saved = revision.calculation
    calculation = calculate(find_calculator(saved.calculator), as_query(revision.inputs), request.user)
    fields = forms.opening_fields(saved, number) | {"save_note": f"Revision {number}, recalculated"}
    return render_page(request, calculation, {"save_fields": fields, "recalculated": revision})


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@unless_sign_in_lapsed
@login_required
def report(request: HttpRequest, key: UUID, number: int | None = None) -> HttpResponse:
    """The stored report. The reopened page posts its form, so that the report follows any edit, as the page does."""

    def respond(reopened: Reopened) -> HttpResponse:
        stored = reopened.calculation
        if request.method == "POST":
            edited = stored.calculator.form(request.POST, stored.form.tables)
            if _entries(edited) != _entries(stored.form):
                return report_response(request, calculate(stored.calculator, request.POST, request.user, full=True))
        return stored_report(request, reopened)

    return _as_saved(request, owned_revision(request, key, number), respond)


def stored_report(request: HttpRequest, reopened: Reopened) -> HttpResponse:
    calculation = replace(reopened.calculation, worksheet=reopened.printed_worksheet)
    return report_response(request, calculation, reopened.title_block)


def _entries(form: CalculatorForm) -> dict[str, list[str]]:
    """What was typed, without the defaults and respellings that the page's controls submit."""
    return {
        name: [form.sent_as(name)] if form.fields[name].control == "select" else [text.strip() for text in texts]
        for name, texts in form.typed.items()
        if not form.is_default_choice(name)
    }


def _as_saved(request: HttpRequest, revision: Revision, respond: Callable[[Reopened], HttpResponse]) -> HttpResponse:
    """If the stored worksheet cannot be read, offers the inputs instead."""
    try:
        reopened = reopening.reopen(revision)
    except UnreadableRevisionError as error:
        saved = revision.calculation
        query = as_query(revision.inputs).urlencode() if saved.calculator in CALCULATORS else ""
        context = {"saved": saved, "reason": str(error), "query": query}
        return render(request, "saved/unreadable.html", context, status=409)
    return respond(reopened)


@private_page
def history(request: HttpRequest, key: UUID) -> HttpResponse:
    saved = owned_or_404(request, key)
    page = Paginator(saved.revisions.order_by("-number"), PAGE_LENGTH).get_page(request.GET.get("page"))
    links = ShareLink.objects.filter(revision__calculation=saved).order_by("-created")
    context = {
        "saved": saved,
        "page": page,
        "rows": [(revision, *_outcome(revision)) for revision in page],
        "links": [
            (token, number, created, request.build_absolute_uri(reverse("shared", args=[token])))
            for token, number, created in links.values_list("token", "revision__number", "created")
        ],
    }
    return render(request, "saved/history.html", context)


def _outcome(revision: Revision) -> tuple[Status | None, str]:
    try:
        worksheet = codec.decode(revision.worksheet, revision.format_version)
    except codec.UnreadableRevisionError as error:
        return None, str(error)
    units = Units.read("".join(revision.inputs.get("units", ())[:1]))
    subject = figures.text(worksheet.subject, units)
    if not subject and (value := next((each for each in worksheet.values if each.headline), None)):
        subject = f"{figures.text(value.label, units)}: {''.join(figures.value_parts(value, units))}"
    return worksheet.verdict, subject
