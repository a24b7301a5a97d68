"""Which requests are limited or wait for a PDF, and the page that refuses one. Typing passes without a query."""

import logging
import threading
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from math import ceil

from django.conf import settings
from django.db import OperationalError
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin

from ..pool import THREADS_PER_WORKER
from ..proxy import client_address
from .models import take_turn

# These are asked for again, and never written into a page.
_PASSWORDS = {
    "password": "Password",
    "old_password": "Present password",
    "new_password1": "New password",
    "new_password2": "New password again",
}


logger = logging.getLogger(__name__)


PLACES = THREADS_PER_WORKER // 3
_TRY_AGAIN_IN = timedelta(seconds=10)
_HAS_PLACE = "couplingsite.has_pdf_place"


# The 429 and 503 page. It holds the posted fields, so that one click sends them again.


def too_many(request: HttpRequest, reason: str, wait: timedelta) -> HttpResponse:
    return _please_wait(request, reason, wait, 429)


def busy(request: HttpRequest, reason: str, wait: timedelta) -> HttpResponse:
    response = _please_wait(request, reason, wait, 503)
    response["X-Busy"] = reason  # for the page's script, which cannot otherwise tell this from a proxy's 503
    return response


def _please_wait(request: HttpRequest, reason: str, wait: timedelta, status: int) -> HttpResponse:
    seconds = ceil(wait.total_seconds())
    left_out = {"csrfmiddlewaretoken", *_PASSWORDS}
    context = {
        "reason": reason,
        "seconds": seconds if status == 503 else None,
        "minutes": ceil(seconds / 60),
        "kept": [(name, value) for name, values in request.POST.lists() if name not in left_out for value in values],
        "passwords": {name: label for name, label in _PASSWORDS.items() if name in request.POST},
        "files": dict(request.FILES.items()),
    }
    response = render(request, "429.html", context, status=status)
    response["Retry-After"] = seconds
    add_never_cache_headers(response)
    return response


def locked_out(request: HttpRequest, response: HttpResponse, credentials: object) -> HttpResponse:
    """Called by django-axes."""
    reason = "There have been too many wrong passwords for that username from your network address."
    return too_many(request, reason, settings.LIMIT_PERIOD)


# Which requests are rate-limited. Any other, such as a recalculation, costs no query.


@dataclass(frozen=True)
class Limit:
    name: str  # in settings.LIMITS
    counts: str
    by_account: bool = True  # when signed in, so that colleagues behind one address do not share it


PDF = Limit("PDF", "PDF reports")
# Failed sign-ins to one account have a far lower limit, which django-axes keeps.
_POSTS = {
    Limit("SIGN_IN", "sign-ins", by_account=False): ("sign_in", "admin:login"),
    Limit("SIGN_UP", "sign-ups", by_account=False): ("sign_up",),
    Limit("RESET", "password resets", by_account=False): ("password_reset", "password_reset_confirm"),
    Limit("PASSWORD", "password confirmations"): ("account", "account_delete", "admin:password_change"),
    Limit("UPLOAD", "uploads"): ("import", "drive_lists", "own_series_import", "own_series_import_new", "letterhead"),
}
_POST_LIMITS = {route: limit for limit, routes in _POSTS.items() for route in routes}


class LimitMiddleware(MiddlewareMixin):
    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        limit = _limit_of(request)
        if limit is None or not (most := settings.LIMITS[limit.name]):
            return None
        by_account = limit.by_account and request.user.is_authenticated
        who = f"account {request.user.pk}" if by_account else client_address(request)
        try:
            wait = take_turn(f"{limit.name} {who}", most)
        except OperationalError as error:  # a report needs no write, so a full disk should not stop it
            logger.warning("A request was not counted: %s", error)
            return None
        if wait is None:
            return None
        source = "account" if by_account else "network address"
        return too_many(request, f"There have been too many {limit.counts} from your {source}.", wait)


def asks_for_pdf(request: HttpRequest) -> bool:
    return request.resolver_match is not None and request.resolver_match.route.endswith(".pdf")


def _limit_of(request: HttpRequest) -> Limit | None:
    match = request.resolver_match
    assert match is not None
    if asks_for_pdf(request):
        return PDF
    return _POST_LIMITS.get(match.view_name) if request.method == "POST" else None


class PdfQueueMiddleware:
    """A slot is held for the whole request, so that a project is never refused halfway through."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        self._places = threading.BoundedSemaphore(PLACES)

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        try:
            return self.get_response(request)
        finally:
            if request.META.pop(_HAS_PLACE, False):
                self._places.release()

    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        if not asks_for_pdf(request):
            return None
        if not self._places.acquire(blocking=False):
            return busy(request, "The server is busy making other PDFs.", _TRY_AGAIN_IN)
        request.META[_HAS_PLACE] = True
        return None
