import argparse
import logging
import os
import sys
import threading
import time
from datetime import timedelta
from typing import Any

from django.core.management import BaseCommand, call_command
from django.db import DatabaseError, close_old_connections
from django.utils import timezone
from django.utils.translation import gettext as _
from django_tasks_db.models import DBTaskResult

from coursework.printing.jobs import revive_abandoned
from joints_site.management.faults import require_database

_POLL_SECONDS = 0.25
_PATROL_SECONDS = 5
_KEPT = timedelta(days=7)


class Command(BaseCommand):
    def add_arguments(self, parser: argparse.ArgumentParser) -> None:
        parser.description = _("Make class packs. `joints serve` starts one of these by itself.")
        parser.add_argument("--attached", action="store_true", help=argparse.SUPPRESS)

    def handle(self, *args: Any, attached: bool, **options: Any) -> None:
        require_database()
        if attached:
            threading.Thread(target=_leave_with_server, daemon=True).start()
        else:
            call_command("migrate", interactive=False, verbosity=0)
            self.stdout.write(_("The worker is waiting for packs to make (Ctrl+C stops it)."))
        DBTaskResult.objects.filter(started_at__lt=timezone.now() - _KEPT).delete()
        threading.Thread(target=_patrol, daemon=True).start()
        call_command(
            "db_worker", interval=_POLL_SECONDS, startup_delay=False, reload=False, verbosity=0
        )


def _leave_with_server() -> None:
    # The server holds the other end of this pipe, which closes however the server ends.
    while os.read(sys.stdin.fileno(), 1):
        pass
    os._exit(0)


def _patrol() -> None:
    while True:
        try:
            close_old_connections()
            revive_abandoned()
        except DatabaseError:
            logging.getLogger(__name__).exception("Cannot look for abandoned packs")
        time.sleep(_PATROL_SECONDS)
