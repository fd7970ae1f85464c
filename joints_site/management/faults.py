"""Says plainly what a command ran into, in place of a traceback."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.management import CommandError
from django.db import DatabaseError, connection
from django.utils.translation import gettext as _


def require_database() -> None:
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise CommandError(
            _("Cannot open the database %(name)s: %(cause)s")
            % {"name": connection.settings_dict["NAME"], "cause": error}
        ) from error


@contextmanager
def file_faults_named(path: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise CommandError(f"{path}: {error.strerror}") from error
