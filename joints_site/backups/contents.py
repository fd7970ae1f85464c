"""What a backup holds. docs/deployment.md describes the format."""

from collections.abc import Collection, Iterable
from typing import Any

from django.core.management import CommandError
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, Model
from django.utils.translation import gettext as _

FORMAT = 1
MANIFEST = "manifest.json"
# Counters, queues and packs are made again. Files are kept as files, wherever they lay.
_LEFT_OUT = (
    "axes_",
    "django_tasks_",
    "coursework_pack",
    "joints_site_usage",
    "joints_site_sentform",
    "joints_site_filepiece",
)

Migration = tuple[str, str]


def applied_migrations() -> list[Migration]:
    return sorted(MigrationLoader(connection).applied_migrations or ())


def refuse_if_newer(migrations: Iterable[Migration], file_format: int = FORMAT) -> None:
    loader = MigrationLoader(None)
    known = loader.graph.nodes
    if file_format > FORMAT or any(
        app in loader.migrated_apps and (app, name) not in known for app, name in migrations
    ):
        raise CommandError(_("This data was written by a newer release. Update Joints first."))


def tables_at(migrations: Collection[Migration]) -> dict[str, type[Model]]:
    """The models as they were then, so that no backup depends on today's code."""
    refuse_if_newer(migrations)
    loader = MigrationLoader(None)
    known: Any = [key for key in migrations if key in loader.graph.nodes]
    models = loader.project_state(known).apps.get_models(include_auto_created=True)
    tables = {model._meta.db_table: model for model in models}
    return {name: model for name, model in sorted(tables.items()) if not name.startswith(_LEFT_OUT)}


def columns_of(model: type[Model]) -> "dict[str, Field[Any, Any]]":
    return {field.attname: field for field in model._meta.concrete_fields}
