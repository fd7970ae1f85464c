"""The names and tables that a line may use, and a formula once it is compiled."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import TYPE_CHECKING, TypeAlias

from calculators.authoring import names
from calculators.authoring.dimensions import Term
from calculators.authoring.errors import Edit, Fault
from calculators.authoring.keywords import FUNCTIONS
from calculators.engine.expressions import Quantity
from calculators.engine.text import message as _
from calculators.engine.units import Unit
from calculators.engine.worksheet import Worksheet

if TYPE_CHECKING:
    from calculators.authoring.tables import DataTable

# What each name stands for in one solution: a quantity, or a word.
Env: TypeAlias = dict[str, Quantity | str]
# Writes one line of the solution.
Action: TypeAlias = Callable[[Worksheet, Env], None]


@dataclass(frozen=True)
class Name:
    written: str
    line: int
    # None for a word.
    unit: Unit | None
    # The words that it can be, if it is one.
    words: tuple[str, ...] = ()
    # The table from which it was picked.
    table: DataTable | None = None

    @property
    def stored(self) -> str:
        return names.stored(self.written)

    @property
    def notation(self) -> str:
        return names.notation(self.written)


@dataclass
class Scope:
    language: str
    tables: list[DataTable]
    known: dict[str, Name] = field(default_factory=dict)
    # Those that the text has used, to be shown beside the statement.
    used_tables: list[DataTable] = field(default_factory=list)
    # In a pick's condition: the columns of the row that is being tried.
    columns: Mapping[str, Term] = field(default_factory=dict)
    # The names that stand further down, to say so.
    later: Mapping[str, int] = field(default_factory=dict)

    def __contains__(self, stored: str) -> bool:
        return stored in self.known or stored in self.columns

    def with_name(self, name: Name, columns: Mapping[str, Term]) -> Scope:
        return replace(self, known={**self.known, name.stored: name}, columns=columns)

    def use(self, table: DataTable) -> None:
        if table not in self.used_tables:
            self.used_tables.append(table)

    def check_is_new(self, written: str) -> None:
        if not names.is_name(written):
            raise Fault(
                _(
                    "“{text}” is not a name. A name starts with a letter, like d1, k_з or [σ]. "
                    "A label ends with a colon.",
                    text=written[:60],
                )
            )
        if len(written) > names.LONGEST_NAME:
            raise Fault(_("Too long: at most {limit} characters.", limit=names.LONGEST_NAME))
        if written in ("π", "pi") or written in FUNCTIONS:
            raise Fault(_("“{name}” has a meaning of its own. Choose another name.", name=written))
        if earlier := self.known.get(names.stored(written)):
            raise Fault(
                _(
                    "“{name}” is defined in line {line} already. Give this one another name.",
                    name=written,
                    line=earlier.line,
                )
            )

    def unknown(self, written: str) -> Fault:
        if line := self.later.get(names.stored(written)):
            return Fault(
                _(
                    "“{name}” is defined only in line {line}. A line may use only what stands "
                    "above it.",
                    name=written,
                    line=line,
                )
            )
        folded = {name.stored.casefold(): name.written for name in self.known.values()}
        refusal = _("“{name}” is not defined.", name=written[:60])
        if names.stored(written) == "e":
            return Fault(refusal, Edit(_("Write {text}", text="exp(…)"), f"{written}^(", "exp("))
        for near in get_close_matches(names.stored(written[:60]).casefold(), folded, 1, 0.5):
            refusal = _("“{name}” is not defined. The nearest is “{near}”.", name=written[:60])
            cure = Edit(_("Write {text}", text=folded[near]), written, folded[near])
            return Fault(refusal.fill(near=folded[near]), cure)
        return Fault(refusal)
