"""A visitor's units and a company's choice of makers."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from ..models.lookup import current_tables
from ..models.preferences import MakerChoice, stored_makers
from ..quantities import Units
from .links import SIZING_SLUG

COOKIE = "couplingsite_units"


# A company's choice of makers. It only ticks the boxes of a new sizing or drive list. The choice then travels with the
# inputs, so that an address, a saved revision and the JSON mean the same to everyone.


def preferred_makers(request: HttpRequest) -> list[str]:
    kept = stored_makers(request.user.pk)
    return [maker for maker in current_tables(request.user).makers if maker in kept] if kept else []


@require_POST
@never_cache
def keep(request: HttpRequest) -> HttpResponse:
    """From a sizing, the whole form comes here and is passed back to it, so that no typing is lost."""
    # The page's script sends the form twice: first only to learn whether the site answers.
    if request.user.is_authenticated and "X-From-Script" not in request.headers:
        _keep(request, set(request.POST.getlist("maker")))
    if request.POST.get("on_page") == SIZING_SLUG:
        return redirect("calculator", SIZING_SLUG, preserve_request=True)
    return redirect("account")


def _keep(request: HttpRequest, ticked: set[str]) -> None:
    makers = [maker for maker in current_tables(request.user).makers if maker in ticked]
    if gone := sorted(ticked - set(makers)):
        messages.error(request, f"“{gone[0][:60]}” is not a maker in the catalogue, so your default is unchanged.")
        return
    MakerChoice.objects.update_or_create(owner_id=request.user.pk, defaults={"makers": makers})
    searched = f"only {', '.join(makers)}" if makers else "every maker"
    messages.success(request, f"New sizings and drive lists will search {searched}.")


# The units that a visitor last switched to. They only choose how an example is shown. Typed figures are read by the
# `units` sent with them, so that an address means the same to everyone.


def preferred_units(request: HttpRequest) -> Units:
    return Units.read(request.COOKIES.get(COOKIE))


def asked_units(request: HttpRequest) -> Units:
    """For a page with no typed figures: the units in its address, or else the preferred ones."""
    return Units.read(request.GET.get("units") or request.COOKIES.get(COOKIE))


def remember_units(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    if chosen := request.POST.get("switch_units"):
        response.set_cookie(
            COOKIE, Units.read(chosen), timedelta(days=365), secure=request.is_secure(), httponly=True, samesite="Lax"
        )
    return response
