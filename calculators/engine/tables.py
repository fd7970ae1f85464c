"""A handbook table as a reader sees it."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.text import Shown, Text


@dataclass(frozen=True)
class Table:
    title: Text
    columns: Sequence[Shown]
    rows: Sequence[Sequence[Shown]]
