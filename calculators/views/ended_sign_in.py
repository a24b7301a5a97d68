"""Detects an expired sign-in. A page posts who opened it, as own series and the letterhead depend on the user."""

from django.http import HttpRequest


def sign_in_lapsed(request: HttpRequest) -> bool:
    """Whether the page that posted this was opened under a sign-in that has since ended. Not for access control."""
    return request.POST.get("opened_by", "") not in ("", str(request.user.pk))
