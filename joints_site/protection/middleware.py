"""What is done to every request: finding who is behind a proxy, and the content policy."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from joints_site.protection.addresses import read_address

Handler = Callable[[HttpRequest], HttpResponse]

# Formulas and Plotly need inline styles. Nothing needs an inline script.
_POLICY = (
    "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'none'"
)


def content_policy(respond: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        # On a PDF it would stop the browser's own viewer.
        if response.get("Content-Type", "").startswith("text/html"):
            response["Content-Security-Policy"] = _POLICY
        return response

    return middleware


def _is_proxy(text: str) -> bool:
    address = read_address(text)
    return address is not None and any(address in network for network in settings.PROXIES)


def behind_proxy(respond: Handler) -> Handler:
    """Only our own proxies are believed, or anyone could choose their address."""

    def middleware(request: HttpRequest) -> HttpResponse:
        meta = request.META
        if _is_proxy(meta.get("REMOTE_ADDR", "")):
            meta.setdefault("HTTP_X_FORWARDED_PROTO", "https")
            hops = [hop.strip() for hop in meta.get("HTTP_X_FORWARDED_FOR", "").split(",")]
            client = next((hop for hop in reversed(hops) if not _is_proxy(hop)), "")
            meta["REMOTE_ADDR"] = str(read_address(client) or meta["REMOTE_ADDR"])
        else:
            meta.pop("HTTP_X_FORWARDED_PROTO", None)
        return respond(request)

    return middleware
