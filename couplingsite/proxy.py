"""Working behind a proxy: whose forwarding headers count, and redirects too long for it to pass on."""

from collections.abc import Callable
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest, HttpResponseBase
from django.http.request import split_domain_port
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers

Address = IPv4Address | IPv6Address


# By default nginx answers 502 when all the headers together pass 4 kB. The others take up to about 1 kB.
LONGEST_LOCATION = 2500


# The client's address. Forwarding headers are believed only from a trusted proxy.


def client_address(request: HttpRequest) -> str | None:
    """Each proxy appends the address it heard from, so the client is the last that is not a proxy of ours."""
    client = _address(request.META.get("REMOTE_ADDR", ""))
    hops = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    while _is_our_proxy(client) and hops and (earlier := _address(hops.pop())):
        client = earlier
    if isinstance(client, IPv6Address):  # one subscriber has a whole /64 to choose from
        client = ip_network((client.packed, 64), strict=False).network_address
    return str(client) if client else None


def proxy_middleware(
    get_response: Callable[[HttpRequest], HttpResponseBase],
) -> Callable[[HttpRequest], HttpResponseBase]:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        meta = request.META
        if request.path_info == "/healthz":
            # A load balancer asks each machine by its address, which is no allowed host.
            host, _ = split_domain_port(meta.get("HTTP_HOST", ""))
            if host == "localhost" or _address(host.strip("[]")):
                meta["HTTP_HOST"] = an_allowed_host()
        elif settings.HTTPS and "HTTP_X_FORWARDED_PROTO" in meta:
            # To ignore the header would redirect for ever, and leave the administrator guessing why.
            peer = _address(meta.get("REMOTE_ADDR", ""))
            if not _is_our_proxy(peer):
                reason = f"This request was forwarded by {peer}, which is not in COUPLINGSITE_TRUSTED_PROXIES.\n"
                return HttpResponseBadRequest(reason, content_type="text/plain")
        return get_response(request)

    return middleware


def an_allowed_host() -> str:
    return settings.ALLOWED_HOSTS[0].lstrip(".").replace("*", "localhost")


def _is_our_proxy(address: Address | None) -> bool:
    return address is not None and any(address in network for network in settings.TRUSTED_PROXIES)


def _address(text: str) -> Address | None:
    text = text.strip()
    if text.startswith("[") or text.count(":") == 1:  # some proxies add the port
        text = split_domain_port(text)[0].strip("[]")
    try:
        address = ip_address(text)
    except ValueError:
        return None
    return (address.ipv4_mapped or address) if isinstance(address, IPv6Address) else address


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
