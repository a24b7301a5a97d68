"""A calculation's address holds its inputs, and can be too long for a proxy to pass on in a header."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers

# By default nginx answers 502 when all the headers together pass 4 kB. The others take up to about 1 kB.
LONGEST_LOCATION = 2500


def long_redirect_middleware(
    get_response: Callable[[HttpRequest], HttpResponseBase],
) -> Callable[[HttpRequest], HttpResponseBase]:
    """Replaces a redirect whose URL is too long with a page that forwards to it. Its cookies are kept."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        address = response.get("Location", "")
        if len(address) > LONGEST_LOCATION and response.status_code in (301, 302, 303):
            assert isinstance(response, HttpResponse)
            del response["Location"], response["Content-Length"]
            response.status_code = 200
            response.content = render_to_string("onward.html", {"address": address})
            add_never_cache_headers(response)
        return response

    return middleware
