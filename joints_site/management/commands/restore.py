from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.utils.translation import gettext as _

from joints_site.backups.restoring import has_accounts, opened, restore
from joints_site.backups.writing import new_path, write_backup
from joints_site.management.faults import file_faults_named, require_database


class Command(BaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.description = _("Bring a site back from its backup. Stop the site first.")
        parser.add_argument("path", type=Path)
        parser.add_argument(
            "--replace", action="store_true", help=_("over a site that is there, saving it first")
        )

    def handle(self, *args: Any, path: Path, replace: bool, **options: Any) -> None:
        require_database()
        with file_faults_named(path), opened(path) as backup, file_faults_named(settings.DATA_DIR):
            if has_accounts():
                if not replace:
                    raise CommandError(
                        _(
                            "There is a site here already. To put the backup in its place, add "
                            "--replace."
                        )
                    )
                write_backup(saved := new_path("before-restore"))
                self.stdout.write(_("The data as it was is saved in %(path)s.") % {"path": saved})
            restore(backup)
        self.stdout.write(
            _("Restored. Rows: %(rows)s; attachments: %(files)s.")
            % {"rows": backup.row_count, "files": len(backup.files)}
        )
