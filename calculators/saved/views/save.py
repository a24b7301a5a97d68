"""Saving from a calculator's page, and keeping its inputs across signing in or up."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_POST
from django_htmx.http import HttpResponseClientRedirect

from ...models.saved import SavedCalculation
from ...panels.calculation import Calculation, as_query
from ...views.access import sign_in_lapsed
from ...views.calculation import calculate
from ...views.calculator import find_calculator, render_page
from ...views.save_fields import sent_fields
from .. import drafts, forms, revisions
from ..drafts import Draft
from ..forms import SaveForm
from ..ownership import find_owned, owned
from .compare import compare_url

INPUT_ERRORS = "Not saved: correct the marked inputs, then save again."
GONE = (
    "Not saved: the calculation that this revises was deleted, or is another account’s. Save again to make a new one."
)
SIGN_IN_ENDED = "Not saved yet: your sign-in has ended. Your inputs are kept."
OTHER_ACCOUNT = "Not saved: another account is now signed in. Save again to keep this in that account."
TOO_LARGE = "These inputs are too long to keep while you sign in. Shorten the marked ones, or sign in from another tab."
NO_PROJECT = "Not saved: that project was deleted, or is another account’s. Choose another, or none, and save again."


@require_POST
@never_cache
def save(request: HttpRequest, slug: str) -> HttpResponse:
    calculation = calculate(find_calculator(slug), request.POST, request.user, full=True)
    response = _save(request, calculation, sent_fields(request.POST), as_new="as_new" in request.POST)
    return _redirect_for_script(request, response)


@require_POST
def keep(request: HttpRequest, slug: str) -> HttpResponse:
    calculation = calculate(find_calculator(slug), request.POST, request.user)
    destination = "sign_up" if request.GET.get("to") == "sign_up" else "sign_in"
    draft = Draft(slug, calculation.typed, panel=sent_fields(request.POST))
    return _redirect_for_script(request, _keep_draft_and_sign_in(request, calculation, draft, destination))


@require_GET
@never_cache
def resume(request: HttpRequest, token: str) -> HttpResponse:
    """Shows a held draft, or completes the save that its author asked for before signing in."""
    draft = drafts.find(request.session, token)
    if draft is None:
        return redirect("saved_list" if request.user.is_authenticated else "home")
    drafts.stop_waiting(request.session, token)
    saving = bool(draft.name) and request.user.is_authenticated
    calculation = calculate(find_calculator(draft.calculator), as_query(draft.typed), request.user, full=saving)
    fields = draft.panel | ({"save_name": draft.name, "saved": draft.revises} if draft.name else {})
    if not saving:
        return render_page(request, calculation, {"save_fields": fields})
    drafts.discard(request.session, token)
    return _save(request, calculation, fields)


def _redirect_for_script(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """The page's script cannot read where a redirect leads, and following it would use up the messages."""
    if "X-From-Script" in request.headers and "Location" in response:
        return HttpResponseClientRedirect(response["Location"])
    return response


def _save(request: HttpRequest, calculation: Calculation, fields: dict[str, str], as_new: bool = False) -> HttpResponse:
    slug, typed, worksheet = calculation.calculator.slug, calculation.typed, calculation.worksheet
    form = SaveForm(fields)
    if not form.is_valid():
        at_fault, reasons = next(iter(form.errors.items()))
        return _refuse(request, calculation, fields, " ".join(map(str, reasons)), at_fault)
    name, note = form.cleaned_data["save_name"], form.cleaned_data["save_note"]
    revises, into = "" if as_new else fields.get("saved", ""), fields.get("into", "")
    if not request.user.is_authenticated:
        # Whoever revises has an account already, and their sign-in has expired. Their own series return with it.
        returning = bool(fields.get("saved") or into) or sign_in_lapsed(request)
        if sign_in_lapsed(request):
            messages.warning(request, SIGN_IN_ENDED)
        if worksheet is None and not returning:
            return _refuse(request, calculation, fields, INPUT_ERRORS)
        draft = Draft(slug, typed, name, revises, fields)
        return _keep_draft_and_sign_in(request, calculation, draft, "sign_in" if returning else "sign_up")
    if sign_in_lapsed(request):
        return _refuse(request, calculation, fields, OTHER_ACCOUNT)
    if worksheet is None:
        return _refuse(request, calculation, fields, INPUT_ERRORS)
    earlier = find_owned(request, revises, calculator=slug)
    if revises and earlier is None:
        return _refuse(request, calculation, fields, GONE, status=404)
    # A choice that was left alone must not undo a move made since the page was opened.
    places = earlier is None or into != fields.get("was_in", "")
    project = forms.project_choices(request).get(into)
    if places and into and project is None:
        return _refuse(request, calculation, fields, NO_PROJECT, "into", status=404)
    units = calculation.units
    if earlier is None:
        saved = revisions.save_new(request.user, name, slug, typed, worksheet, units, project=project, note=note)
        messages.success(request, f"Saved “{name}” in {project.name}." if project else f"Saved “{name}”.")
        return redirect(saved)
    based_on = forms.revision_number(fields.get("based_on", ""))
    saved = revisions.add_revision(earlier.pk, name, typed, worksheet, units, note=note, based_on=based_on)
    if places:
        owned(request).filter(pk=saved.pk).update(project=project)
    _announce_revision(request, saved, forms.revision_number(fields.get("newest_seen", "")))
    return redirect(saved)


def _announce_revision(request: HttpRequest, saved: SavedCalculation, newest_seen: int | None) -> None:
    number, previous = saved.revision_number, saved.revision_number - 1
    done = f"Saved “{saved.name}” as revision {number}."
    if newest_seen is None or newest_seen >= previous:
        messages.success(request, done)
        return
    missed = (
        f"Revision {previous} was" if newest_seen + 1 == previous else f"Revisions {newest_seen + 1} to {previous} were"
    )
    warning = format_html(
        "{} {} saved elsewhere while this page was open. "
        "Nothing is lost, but revision {} lacks the changes made there. "
        '<a href="{}">Compare revisions {} and {}</a>',
        done,
        missed,
        number,
        compare_url(saved.pk, previous, number),
        previous,
        number,
    )
    messages.warning(request, warning)


def _keep_draft_and_sign_in(
    request: HttpRequest, calculation: Calculation, draft: Draft, destination: str
) -> HttpResponse:
    try:
        token = drafts.stash(request.session, draft)
    except drafts.TooLargeError:
        return _refuse(request, calculation, draft.panel, TOO_LARGE, status=413)
    return redirect_to_login(reverse("resume", args=[token]), destination if settings.SIGN_UP_OPEN else "sign_in")


def _refuse(
    request: HttpRequest,
    calculation: Calculation,
    fields: dict[str, str],
    reason: str,
    at_fault: str = "",
    status: int = 200,
) -> HttpResponse:
    extra = {"save_error": reason, "save_fields": fields, "save_at_fault": at_fault}
    return render_page(request, calculation, extra, status)
