"""Whether this request may enter the demo without a password."""

from django.conf import settings
from django.http import HttpRequest
from django.http.request import split_domain_port

from joints_site.protection.addresses import is_loopback


def offers_demo_entry(request: HttpRequest) -> bool:
    # The name is checked too, because a proxy on this machine makes everyone look local.
    name, _port = split_domain_port(request.META.get("HTTP_HOST", "localhost"))
    return bool(settings.DEMO) and all(map(is_loopback, (request.META["REMOTE_ADDR"], name)))


def demo(request: HttpRequest) -> dict[str, bool]:
    return {"demo_entry": offers_demo_entry(request)}
