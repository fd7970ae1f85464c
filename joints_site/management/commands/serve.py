import errno
import gc
import select
import socket
import sys
from argparse import ArgumentParser
from contextlib import suppress
from ipaddress import ip_address
from typing import Any

import ifaddr
from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command
from django.db import connections
from django.urls import reverse
from django.utils.translation import gettext as _
from waitress.server import create_server

from calculators.reports import pdf
from joints_site.accounts.services import setup_token
from joints_site.protection.addresses import is_loopback
from joints_site.serving import application
from joints_site.serving.arrival import StampingChannel
from joints_site.serving.supervisor import keep_worker_running

_EVERY_ADDRESS = ("0.0.0.0", "::")
_THREADS = 8
# Ten PDFs of the largest size, or the largest photo.
_LARGEST_REQUEST = 110 * 1024 * 1024


class Command(BaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.description = _("Bring the database up to date and serve the site.")
        # An abbreviated --demo would get past the check that picks the demo's data folder.
        parser.allow_abbrev = False
        parser.add_argument(
            "--demo", action="store_true", help=_("a sample course, in a data folder of its own")
        )
        parser.add_argument("--host", default="127.0.0.1", help=_("the address to listen on"))
        parser.add_argument("--port", type=int, default=8000, help=_("the port to listen on"))
        parser.add_argument(
            "--no-worker",
            dest="worker",
            action="store_false",
            help=_("leave packs to `joints worker`"),
        )

    def handle(self, *args: Any, host: str, port: int, worker: bool, **options: Any) -> None:
        listener = _listen(host, port)
        call_command("migrate", interactive=False, verbosity=0)
        if settings.DEMO:
            call_command("seed_demo")
        if not is_loopback(host) and not settings.PUBLIC_HOST:
            # A classroom reaches this machine by whatever name or number it happens to have.
            settings.ALLOWED_HOSTS.append("*")
        server: Any = create_server(
            application.load(),
            sockets=[listener],
            threads=_THREADS,
            connection_limit=_room_for_connections(),
            asyncore_use_poll=hasattr(select, "poll"),
            # Browsers hold idle connections open, and a full table would shut newcomers out.
            channel_timeout=20,
            cleanup_interval=5,
            max_request_body_size=_LARGEST_REQUEST,
            # `behind_proxy` decides whom to believe.
            clear_untrusted_proxy_headers=False,
        )
        server.channel_class = StampingChannel
        if worker and pdf.is_available():
            keep_worker_running()
        self._announce(host, listener.getsockname()[1])
        connections.close_all()
        # Marking builds thousands of short-lived nodes, none of them in a cycle.
        gc.set_threshold(20_000)
        server.run()

    def _announce(self, host: str, port: int) -> None:
        name = "127.0.0.1" if host in _EVERY_ADDRESS else f"[{host}]" if ":" in host else host
        address, say = f"http://{name}:{port}", self.stdout.write
        if not pdf.is_available():
            say(pdf.installation_advice())
        say(_("Data folder: %(folder)s") % {"folder": settings.DATA_DIR})
        public = settings.PUBLIC_HOST and f"https://{settings.PUBLIC_HOST}"
        if not settings.DEMO and (token := setup_token()):
            link = (public or address) + reverse("setup", args=[token])
            say(_("Create the administrator with this one-time link: %(link)s") % {"link": link})
        local = (f"http://{ip}:{port}" for ip in _own_addresses() if host in _EVERY_ADDRESS)
        for link in [public] if public else local:
            say(_("For students: %(link)s") % {"link": link})
        say(_("Joints is running at %(address)s (Ctrl+C stops it).") % {"address": f"{address}/"})


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server(
            (host, port),
            family=socket.AF_INET6 if ":" in host else socket.AF_INET,
            dualstack_ipv6=host == "::" and socket.has_dualstack_ipv6(),
        )
    except (OSError, OverflowError) as error:
        where = {"host": host, "port": port, "cause": getattr(error, "strerror", error)}
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            problem = _(
                "Cannot listen on %(host)s:%(port)s: the port is taken. Joints may be running "
                "already; if not, try another --port."
            )
        else:
            problem = _("Cannot listen on %(host)s:%(port)s (%(cause)s). Check --host and --port.")
        raise CommandError(problem % where) from error


def _own_addresses() -> list[str]:
    addresses = (
        ip_address(str(ip.ip)) for card in ifaddr.get_adapters() for ip in card.ips if ip.is_IPv4
    )
    return [str(a) for a in addresses if not (a.is_loopback or a.is_link_local)]


def _room_for_connections() -> int:
    """Several for each of hundreds of browsers, as far as the system allows open files."""
    if sys.platform == "win32":
        return 500
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    with suppress(ValueError, OSError):
        wanted = 8192 if hard == resource.RLIM_INFINITY else min(hard, 8192)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
    return min(resource.getrlimit(resource.RLIMIT_NOFILE)[0] // 2, 4000)
