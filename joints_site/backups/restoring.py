"""Brings a backup back: the tables as they were then, and then today's migrations."""

import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.apps import apps
from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model
from django.utils.translation import gettext as _

from joints_site.backups.contents import (
    MANIFEST,
    Migration,
    columns_of,
    refuse_if_newer,
    tables_at,
)
from joints_site.environment import keep_secret

_BATCH = 500


class Backup:
    def __init__(self, archive: ZipFile) -> None:
        """Reads all of it, so that a damaged one is refused before anything is touched."""
        self._archive = archive
        manifest = json.loads(archive.read(MANIFEST))
        refuse_if_newer((), manifest["format"])
        self.migrations: set[Migration] = {(app, name) for app, name in manifest["migrations"]}
        self.tables = tables_at(self.migrations)
        self.files: list[str] = manifest["files"]
        self.secret: str = manifest["secret"]
        self.row_count = sum(manifest["rows"].values())
        for table in self.tables:
            if sum(1 for _row in self.rows(table)) != manifest["rows"][table]:
                raise ValueError(table)
        for name in self.files:
            self.file(name)

    def rows(self, table: str) -> Iterator[Model]:
        model = self.tables[table]
        columns = columns_of(model)
        with self._archive.open(f"tables/{table}.jsonl") as lines:
            for row in map(json.loads, lines):
                yield model(
                    **{name: column.to_python(row[name]) for name, column in columns.items()}
                )

    def file(self, name: str) -> bytes:
        return self._archive.read(f"files/{name}")


@contextmanager
def opened(path: Path) -> Iterator[Backup]:
    unsound = _("%(path)s is not a backup of Joints, or is damaged. Nothing was changed.")
    with path.open("rb") as file:
        try:
            backup = Backup(ZipFile(file))
        except (
            BadZipFile,
            EOFError,
            LookupError,
            OSError,
            TypeError,
            ValueError,
            zlib.error,
        ) as error:
            raise CommandError(unsound % {"path": path}) from error
        yield backup


def has_accounts() -> bool:
    users = apps.get_model(settings.AUTH_USER_MODEL)
    return users._meta.db_table in connection.introspection.table_names() and users.objects.exists()


def restore(backup: Backup) -> None:
    # SQLite cannot change tables inside a transaction. If it is cut short, it is left empty.
    with transaction.atomic() if connection.vendor == "postgresql" else nullcontext():
        _drop_our_tables()
        executor = MigrationExecutor(connection)
        whole = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
        executor.migrate([], [s for s in whole if (s[0].app_label, s[0].name) in backup.migrations])
        _load(backup)
    call_command("migrate", interactive=False, verbosity=0, backup=False)
    for name in backup.files:
        default_storage.delete(name)
        default_storage.save(name, ContentFile(backup.file(name)))
    keep_secret(settings.DATA_DIR, backup.secret)


def _drop_our_tables() -> None:
    ours = ("django_", *(f"{config.label}_" for config in apps.get_app_configs()))
    with connection.schema_editor() as editor:
        for table in connection.introspection.table_names():
            if table.startswith(ours):
                editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})


@transaction.atomic
def _load(backup: Backup) -> None:
    if connection.vendor == "postgresql":
        # Migrations leave some of them immediate, and tables are not in the order of their keys.
        connection.cursor().execute("SET CONSTRAINTS ALL DEFERRED")
    for table, model in backup.tables.items():
        for column in columns_of(model).values():
            # Or it would be stamped with today's date.
            column.auto_now = column.auto_now_add = False  # type: ignore[attr-defined]
        rows = backup.rows(table)
        while batch := list(islice(rows, _BATCH)):
            model._base_manager.bulk_create(batch)
    models: Any = backup.tables.values()
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
