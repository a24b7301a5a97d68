"""Which methods a view takes, who may see it, and whether the sign-in that opened a page has ended."""

from collections.abc import Callable
from typing import TypeVar

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse, QueryDict
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

View = TypeVar("View", bound=Callable[..., HttpResponse])


def private(*methods: str) -> Callable[[View], View]:
    """For a view of a user's own work: it needs a sign-in, and nothing may cache its answer."""
    return lambda view: require_http_methods(list(methods))(never_cache(login_required(view)))


get_or_post = require_http_methods(["GET", "HEAD", "POST"])
private_page = private("GET", "HEAD")
private_form = private("GET", "HEAD", "POST")


def posted_data(request: HttpRequest) -> QueryDict | None:
    """What to bind a form to. An empty POST still binds it."""
    return request.POST if request.method == "POST" else None


# Detects an expired sign-in. A page posts who opened it, as own series and the letterhead depend on the user.


def sign_in_lapsed(request: HttpRequest) -> bool:
    """Whether the page that posted this was opened under a sign-in that has since ended. Not for access control."""
    return request.POST.get("opened_by", "") not in ("", str(request.user.pk))
