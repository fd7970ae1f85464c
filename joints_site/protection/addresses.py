"""Network addresses, as requests and the command line give them."""

from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

from django.http import HttpRequest


def read_address(text: str) -> IPv4Address | IPv6Address | None:
    try:
        address = ip_address(text.strip("[]"))
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def is_loopback(host: str) -> bool:
    address = read_address(host)
    return address.is_loopback if address else host == "localhost"


def address_of(request: HttpRequest) -> str:
    address = read_address(request.META.get("REMOTE_ADDR", ""))
    if address is None:
        return "unknown"
    # One IPv6 subscriber has a whole network to pick addresses from.
    return str(address if address.version == 4 else ip_network((int(address), 64), strict=False))
