"""Shows a calculator's page again, with its inputs, when its sign-in or CSRF token has expired."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.views import csrf

from ..panels.registry import CALCULATORS
from .access import sign_in_lapsed
from .calculation import calculate
from .calculator import render_page

EXPIRED = "Nothing was done: this page had expired, as after signing in or out in another tab. Try again."


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return _redisplay(request, 403, save_error=EXPIRED) or csrf.csrf_failure(request, reason)


def unless_sign_in_lapsed(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Goes above `login_required`, whose redirect would drop what was posted."""

    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        return (sign_in_lapsed(request) and _redisplay(request, 409)) or view(request, **arguments)

    return guarded


def _redisplay(request: HttpRequest, status: int, **extra: str) -> HttpResponse | None:
    calculator = CALCULATORS.get(request.POST.get("on_page", ""))
    if calculator is None:
        return None
    return render_page(request, calculate(calculator, request.POST, request.user), extra, status)
