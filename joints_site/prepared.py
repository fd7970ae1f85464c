"""Queries that every submission makes. Django takes longer to write their SQL than to run it."""

import threading
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from django.db.models import Model, QuerySet

M = TypeVar("M", bound=Model)

_LARGEST_ID = 2**63 - 1


class Prepared(Generic[M]):
    """A queryset that is compiled once. Its only parameters must be the ids that it is given."""

    def __init__(self, build: Callable[..., QuerySet[M]]) -> None:
        self._build = build
        # A compiler is bound to its thread's connection.
        self._here = threading.local()

    def __call__(self, *ids: int) -> list[M]:
        if max(ids) > _LARGEST_ID:
            return []
        if not hasattr(self._here, "run"):
            self._here.run = self._compile(len(ids))
        rows: list[M] = self._here.run(ids)
        return rows

    def _compile(self, count: int) -> Callable[[tuple[int, ...]], list[M]]:
        # Each id stands in as its own place, so the parameters tell where it goes.
        queryset: Any = self._build(*range(count))
        compiler = queryset.query.get_compiler(queryset.db)
        sql, places = compiler.as_sql()
        assert sorted(places) == list(range(count)), "a parameter is not one of the ids"
        converters = compiler.get_converters([column[0] for column in compiler.select])
        compiler.get_converters = lambda expressions: converters
        queryset.query.get_compiler = lambda using: compiler

        def run(ids: tuple[int, ...]) -> list[M]:
            compiler.as_sql = lambda: (sql, tuple(ids[place] for place in places))
            return list(queryset._iterable_class(queryset))

        return run
