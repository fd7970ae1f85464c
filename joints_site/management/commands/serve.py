import socket
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command
from django.core.wsgi import get_wsgi_application
from django.db import connections
from django.urls import reverse
from django.utils.translation import gettext as _
from waitress.server import create_server

from calculators.reports import pdf
from joints_site.accounts.services import setup_token
from joints_site.context import is_loopback
from joints_site.supervisor import keep_worker_running

_EVERY_ADDRESS = ("0.0.0.0", "::")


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

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        listener = self._listen(host, port)
        call_command("migrate", interactive=False, verbosity=0)
        if settings.DEMO:
            call_command("seed_demo")
        if not is_loopback(host):
            # A classroom reaches this machine by whatever name or number it happens to have.
            settings.ALLOWED_HOSTS.append("*")
        server = create_server(get_wsgi_application(), sockets=[listener], threads=8)
        self._announce(host, listener.getsockname()[1])
        connections.close_all()
        if pdf.is_available():
            keep_worker_running()
        server.run()

    def _listen(self, host: str, port: int) -> socket.socket:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            return socket.create_server((host, port), family=family)
        except (OSError, OverflowError) as error:
            raise CommandError(
                _("Cannot listen on %(host)s:%(port)s (%(cause)s). Try another --port.")
                % {"host": host, "port": port, "cause": error}
            ) from error

    def _announce(self, host: str, port: int) -> None:
        name = "127.0.0.1" if host in _EVERY_ADDRESS else f"[{host}]" if ":" in host else host
        address = f"http://{name}:{port}"
        say = self.stdout.write
        if not pdf.is_available():
            say(pdf.installation_advice())
        say(_("Data folder: %(folder)s") % {"folder": settings.DATA_DIR})
        if not settings.DEMO and (token := setup_token()):
            link = address + reverse("setup", args=[token])
            say(_("Create the administrator with this one-time link: %(link)s") % {"link": link})
        say(_("Joints is running at %(address)s (Ctrl+C stops it).") % {"address": f"{address}/"})
