"""Read-only links to one revision, for a checker who has no account."""

from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import AnonymousUser
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from ...models.saved import ShareLink
from ...rendering.page import ResultPage
from ..codec import UnreadableRevisionError
from ..ownership import owned_or_404
from ..reopening import Reopened, reopen
from .compare import title_texts
from .saved import owned_revision, stored_report

# Under "no-referrer" a browser's posts fail the CSRF check, so these pages carry no form, not even to sign out.
_AS_A_VISITOR = {"user": AnonymousUser()}


@require_POST
@login_required
def create(request: HttpRequest, key: UUID, number: int) -> HttpResponse:
    ShareLink.objects.create(revision=owned_revision(request, key, number))
    messages.success(request, f"Made a link to revision {number}. Anyone who has it can read that revision.")
    return redirect("saved_history", key)


@require_POST
@login_required
def revoke(request: HttpRequest, key: UUID, token: str) -> HttpResponse:
    get_object_or_404(ShareLink, token=token, revision__calculation=owned_or_404(request, key)).delete()
    messages.success(request, "Revoked the link. It no longer opens.")
    return redirect("saved_history", key)


@require_safe
@never_cache
def page(request: HttpRequest, token: str) -> HttpResponse:
    def respond(reopened: Reopened) -> HttpResponse:
        context = {
            "reopened": reopened,
            "view": ResultPage(reopened.worksheet, reopened.calculation.units),
            "title_texts": {label: text for label, text in title_texts(reopened).items() if text},
            "report_url": reverse("shared_report", args=[token]),
        }
        return render(request, "saved/shared.html", context | _AS_A_VISITOR)

    return _shared_response(request, token, respond)


@require_safe
@never_cache
def report(request: HttpRequest, token: str) -> HttpResponse:
    return _shared_response(request, token, lambda reopened: stored_report(request, reopened))


def _shared_response(request: HttpRequest, token: str, respond: Callable[[Reopened], HttpResponse]) -> HttpResponse:
    link = (
        ShareLink.objects.select_related("revision__calculation__owner")
        .filter(
            token=token,
            revision__calculation__deleted=None,
            revision__calculation__project__deleted=None,
            revision__calculation__owner__is_active=True,
        )
        .first()
    )
    if link is None:
        response = _unavailable(request, "It was revoked or mistyped, or its calculation was deleted.", 404)
    else:
        try:
            response = respond(reopen(link.revision, for_checker=True))
        except UnreadableRevisionError as error:
            response = _unavailable(request, str(error), 409)
    response["X-Robots-Tag"] = "noindex, nofollow"
    response["Referrer-Policy"] = "no-referrer"
    return response


def _unavailable(request: HttpRequest, reason: str, status: int) -> HttpResponse:
    return render(request, "saved/dead_link.html", {"reason": reason, **_AS_A_VISITOR}, status=status)
