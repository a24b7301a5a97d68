"""How much each route accepts in one request. More is refused before any of it is parsed."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin

_KB, _MB = 1024, 1024**2
_FORM = _MB  # the longest train sends about a fifth of this
_UPLOAD = 64 * _MB  # well over a file's own limit, so that one somewhat too large is refused beside its field
_ACCOUNT_ROUTES = ("sign_in", "sign_up", "password_reset", "password_reset_confirm", "account", "account_delete")
_MOST_BYTES = {
    **dict.fromkeys((*_ACCOUNT_ROUTES, "admin:login"), 64 * _KB),
    **dict.fromkeys(("drive_lists", "own_series_import", "own_series_import_new", "letterhead"), _UPLOAD),
    "drive_list_columns": 4 * _MB,
}
_ADMIN = 8 * _MB  # a whole reference table is one form


class BodyLimitMiddleware(MiddlewareMixin):
    """Must come before the CSRF middleware, which reads the body."""

    def process_view(self, request: HttpRequest, *view: object) -> HttpResponse | None:
        try:
            length = int(request.META.get("CONTENT_LENGTH") or 0)
        except ValueError:  # Django then reads no body
            return None
        if not length or length <= (most := _most_bytes(request)):
            return None
        # A browser that is cut off while sending shows its own error in place of ours.
        if length <= 2 * _UPLOAD:
            while request.read(_MB):
                pass
        limit = f"{most // _MB} MB" if most >= _MB else f"{most // _KB} kB"
        return HttpResponse(render_to_string("413.html", {"limit": limit}), status=413)


def _most_bytes(request: HttpRequest) -> int:
    match = request.resolver_match
    assert match is not None
    if match.view_name == "import":
        most = int(settings.IMPORT_LIMIT_MB) * _MB + _FORM
    else:
        most = _MOST_BYTES.get(match.view_name, _ADMIN if match.namespace == "admin" else _FORM)
    if request.content_type == "multipart/form-data":
        return most
    return min(most, int(settings.DATA_UPLOAD_MAX_MEMORY_SIZE))
