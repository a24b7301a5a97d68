"""Which requests are rate-limited. Any other, such as a recalculation, costs no query."""

import logging
from dataclasses import dataclass

from django.conf import settings
from django.db import OperationalError
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from ..proxy import client_address
from .models import take_turn
from .refusal import too_many

logger = logging.getLogger(__name__)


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
