"""The 429 and 503 page. It holds the posted fields, so that one click sends them again."""

from datetime import timedelta
from math import ceil

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

# These are asked for again, and never written into a page.
_PASSWORDS = {
    "password": "Password",
    "old_password": "Present password",
    "new_password1": "New password",
    "new_password2": "New password again",
}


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
