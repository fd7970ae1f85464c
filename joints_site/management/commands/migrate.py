from argparse import SUPPRESS
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.management.base import CommandParser
from django.core.management.commands import migrate
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.utils.translation import gettext as _

from joints_site.backups.contents import applied_migrations, refuse_if_newer
from joints_site.backups.restoring import has_accounts
from joints_site.backups.writing import new_path, write_backup
from joints_site.management.faults import file_faults_named, require_database

_KIND = "before-migration"
# Any number, as long as every process of the site takes the same.
_LOCK = 4_000_001


class Command(migrate.Command):
    """Django's own, after a backup of SQLite, and one process at a time on PostgreSQL."""

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--no-backup", dest="backup", action="store_false", help=SUPPRESS)

    def execute(self, *args: Any, **options: Any) -> Any:
        require_database()
        return super().execute(*args, **options)

    def handle(self, *args: Any, backup: bool, **options: Any) -> None:
        with _alone():
            applied = applied_migrations()
            refuse_if_newer(applied)
            may_change = options["app_label"] or set(MigrationLoader(None).graph.nodes) - set(
                applied
            )
            only_looks = options["plan"] or options["check_unapplied"]
            if backup and may_change and not only_looks and connection.vendor == "sqlite":
                self._back_up()
            super().handle(*args, **options)

    def _back_up(self) -> None:
        if has_accounts():
            # A migration leaves the attachments alone, and they may run to gigabytes.
            with file_faults_named(settings.DATA_DIR):
                write_backup(path := new_path(_KIND), with_files=False)
            self.stdout.write(_("The data as it was is saved in %(path)s.") % {"path": path})


@contextmanager
def _alone() -> Iterator[None]:
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_LOCK])
