"""Taking turns to write."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from django.db import connection, transaction
from django.db.models import QuerySet

from coursework.models import Course, OwnProblem, Variant

_SQLITE_WRITER = threading.RLock()


@contextmanager
def in_turn() -> Iterator[None]:
    """A transaction for a rush. SQLite makes its writers sleep and try again, in no fair order."""
    with _SQLITE_WRITER if connection.vendor == "sqlite" else nullcontext(), transaction.atomic():
        yield


def lock(variants: QuerySet[Variant]) -> None:
    """Hold off their submissions until this transaction ends. In one order, against deadlocks."""
    list(variants.select_for_update(of=["self"]).order_by("pk").values("pk"))


def lock_course(pk: int) -> None:
    """Until this transaction ends, so that a double click or a colleague waits its turn."""
    Course.objects.select_for_update().get(pk=pk)


def lock_problem(pk: int) -> None:
    list(OwnProblem.objects.select_for_update().filter(pk=pk).values("pk"))
