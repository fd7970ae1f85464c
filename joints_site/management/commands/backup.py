from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.utils.translation import gettext as _

from joints_site.backups.restoring import has_accounts
from joints_site.backups.writing import new_path, write_backup
from joints_site.management.faults import file_faults_named, require_database


class Command(BaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.description = _("Write the whole site to one file. The site may keep running.")
        parser.add_argument(
            "path",
            nargs="?",
            type=Path,
            help=_("a new file, or a folder for it; by default, backups/ in the data folder"),
        )

    def handle(self, *args: Any, path: Path | None, **options: Any) -> None:
        require_database()
        if not has_accounts():
            raise CommandError(
                _("There is no site in %(folder)s. Check JOINTS_DATA_DIR and DATABASE_URL.")
                % {"folder": settings.DATA_DIR}
            )
        with file_faults_named(path or settings.DATA_DIR):
            path = new_path("joints", path) if path is None or path.is_dir() else path
            if path.exists() and path.stat().st_size:
                raise CommandError(_("%(path)s exists already.") % {"path": path})
            written = write_backup(path)
        for name in written.lost_files:
            self.stderr.write(_("The attachment %(name)s is missing.") % {"name": name})
        self.stdout.write(
            _("Written to %(path)s. Rows: %(rows)s; attachments: %(files)s.")
            % {"path": path, "rows": sum(written.rows.values()), "files": len(written.files)}
        )
