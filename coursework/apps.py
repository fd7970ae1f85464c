from typing import Any

from django.apps import AppConfig
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate


def _complete_older_variants(**_signal: Any) -> None:
    """It needs the calculators and today's models, which a migration may not use."""
    from coursework.services.issuing import complete_older_variants

    executor = MigrationExecutor(connection)
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        complete_older_variants()


class Coursework(AppConfig):
    name = "coursework"

    def ready(self) -> None:
        post_migrate.connect(_complete_older_variants, sender=self)
