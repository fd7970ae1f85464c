"""Picks: the first size of a series or row of a table that meets a condition."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from calculators.authoring import names
from calculators.authoring.amounts import read_amounts, value_of
from calculators.authoring.conditions import Comparison, read_test
from calculators.authoring.dimensions import Term
from calculators.authoring.errors import Fault
from calculators.authoring.formulas import Formulas
from calculators.authoring.keywords import any_of
from calculators.authoring.lines import Shape, items_of
from calculators.authoring.scope import Action, Env, Name, Scope
from calculators.authoring.tables import Column, DataTable, Row, as_word, fold
from calculators.authoring.units import NUMBER, powers_of
from calculators.engine.errors import SolveError, UnreadableValue
from calculators.engine.expressions import Condition, Constant, Expression, Quantity
from calculators.engine.inputs import Sizes
from calculators.engine.solution import Check, Trial
from calculators.engine.tables import Table
from calculators.engine.text import Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import read_number, tidy
from calculators.engine.worksheet import Worksheet

PICK = re.compile(
    rf"(?:(?P<series>{any_of('series')})|{any_of('from table')})\s*(?P<source>.*?)"
    rf"(?:,?\s+{any_of('where')}\s+(?P<condition>.*))?"
)
_GOING_BACK = re.compile(rf"(?:^|,?\s+{any_of('and')}\s+){any_of('all checks')}$")
_MOST_SIZES = 200
_REMEMBERED = 100


@dataclass(eq=False)
class Pick:
    name: Name
    label: Text
    source: Text
    sizes: Sizes[Any]
    # Each size, and the values that it puts into the condition.
    rows: Mapping[Any, Env]
    alternatives: Sequence[Sequence[Comparison]]
    goes_back: bool
    is_chosen: bool
    # The lines below it, once they are compiled.
    later: list[Action] = field(default_factory=list)
    _failures: dict[tuple[Any, ...], list[Trial]] = field(default_factory=dict)

    def __call__(self, sheet: Worksheet, env: Env) -> None:
        trials: list[Trial] = []
        failed: list[Trial] = []
        for size in self.rows:
            trial = self._trial(size, env)
            if trial is None:
                continue
            if not trial.condition.holds:
                trials = [trial]
            elif self.goes_back and (failure := self._failure(size, sheet, env)):
                failed += failure
            else:
                trials.append(trial)
                break
        conditions = {trial.size: trial.condition for trial in trials}
        size = sheet.pick(
            self.name.stored,
            self.label,
            self.sizes,
            conditions,
            conditions.__getitem__,
            (trials and trials[-1].unit) or NUMBER,
            source=self.source,
            blame=self.name.stored,
            advice=_("Add larger sizes, or narrow the givens."),
            refusal=_("No size of {source} meets the condition.", source=self.source),
        )
        fitting, too_small = (
            next((trial for trial in trials if trial.condition.holds == holds), None)
            for holds in (True, False)
        )
        admits = partial(self._admits, sheet.scrap(), dict(env)) if self.is_chosen else None
        sheet.amend(
            self.name.stored,
            fitting=fitting,
            too_small=too_small,
            passed_over=tuple(t for t in failed if t.label),
            admits=admits,
        )
        env[self.name.stored] = self._value(size)

    def _value(self, size: Any) -> Quantity | str:
        name = self.name
        return Quantity(name.stored, name.notation, size, name.unit) if name.unit else str(size)

    def _trial(self, size: Any, env: Env) -> Trial | None:
        """With the comparison that decides it. None for a row that lacks a value."""
        tried = {**env, **self.rows[size], self.name.stored: self._value(size)}
        if not self.alternatives:
            return Trial(size, Condition(Constant(0), Constant(1)), NUMBER)
        try:
            governing = (
                max((Trial(size, p.condition(tried), p.unit) for p in parts), key=_severity)
                for parts in self.alternatives
            )
            return min(governing, key=_severity)
        except (KeyError, SolveError):
            return None

    def _failure(self, size: Any, sheet: Worksheet, env: Env) -> list[Trial]:
        """The first later check that this size fails."""
        # Marking and vetting solve again and again with the same values above the pick.
        above = (size, *(x if isinstance(x, str) else x.value for x in env.values()))
        if (failure := self._failures.get(above)) is None:
            if len(self._failures) > _REMEMBERED:
                self._failures.clear()
            failure = self._failures[above] = self._work_through(size, sheet, env)
        return failure

    def _work_through(self, size: Any, sheet: Worksheet, env: Env) -> list[Trial]:
        scrap, tried = sheet.scrap(), {**env, self.name.stored: self._value(size)}
        try:
            for action in self.later:
                action(scrap, tried)
        except SolveError:
            return [Trial(size, Condition(Constant(1), Constant(0)))]
        checks: Sequence[Check] = scrap.checks
        return [Trial(size, c.condition, c.unit, c.label) for c in checks if not c.value][:1]

    def _admits(self, sheet: Worksheet, env: Env, size: Any) -> bool:
        trial = self._trial(size, env) if size in self.rows else None
        if trial is None or not trial.condition.holds:
            return False
        return not (self.goes_back and self._failure(size, sheet, env))


def _severity(trial: Trial) -> tuple[bool, float]:
    return not trial.condition.holds, trial.condition.utilisation


def read_pick(
    found: re.Match[str], shape: Shape, label: Text, line: int, scope: Scope, *, is_chosen: bool
) -> tuple[Pick, int]:
    """And the cost of trying one size."""
    condition, goes_back = _GOING_BACK.subn("", found["condition"] or "")
    if not (condition or goes_back or is_chosen):
        raise Fault(_("A pick needs its condition, such as “…, where d ≥ d_r”."))
    columns: dict[str, Term] = {}
    rows: dict[Any, Env]
    if found["series"]:
        name, values = _series(found["source"], shape, line, scope)
        rows, source = {value: {} for value in values}, _("the series")
    else:
        table = _table(found["source"].strip(" ,:"), scope)
        name, rows, columns = _rows(table, shape, line)
        source = table.shown.title
    formulas = Formulas(scope.with_name(name, columns))
    alternatives = read_test(condition, formulas).inequalities() if condition else []
    sizes = _sizes(name, list(rows))
    pick = Pick(name, label, source, sizes, rows, alternatives, bool(goes_back), is_chosen)
    return pick, formulas.cost + len(scope.known) // 10 + 5


def _series(text: str, shape: Shape, line: int, scope: Scope) -> tuple[Name, list[float]]:
    items = items_of(text.lstrip(": "))
    if not 0 < len(items) <= _MOST_SIZES:
        raise Fault(_("A series has from 1 to {limit} numbers, divided by “;”.", limit=_MOST_SIZES))
    terms, unit = read_amounts(items, shape.unit, Formulas(scope, shape.unit))
    if any(term.constant is None for term in terms):
        raise Fault(_("A series holds only numbers."))
    values = [value_of(term, unit, {}) for term in terms]
    heading = joined(", ", Symbol(names.notation(shape.symbol)), *filter(None, [unit.label]))
    shown = Table(_("Series for {symbol}", symbol=heading), [heading], [[joined("; ", *values)]])
    scope.use(DataTable([], [], [], shown))
    return Name(shape.symbol, line, unit), values


def _table(title: str, scope: Scope) -> DataTable:
    for table in scope.tables:
        if table.is_called(title):
            scope.use(table)
            return table
    own = [table.titles[0] for table in scope.tables if not table.is_of_the_handbook]
    raise Fault(
        _(
            "There is no table “{name}”. Yours are: {names}. A handbook table’s page shows "
            "its name.",
            name=title[:60],
            names="; ".join(own) or "—",
        )
    )


def _rows(
    table: DataTable, shape: Shape, line: int
) -> tuple[Name, dict[Any, Env], dict[str, Term]]:
    first = table.columns[0]
    if table.has_ranges(0) and not table.has_words(0):
        raise Fault(_("To pick from a table, its first column must have numbers or words."))
    unit = None if table.has_words(0) else first.unit
    if unit is NUMBER and shape.unit:
        unit = shape.unit
    numeric = {p: c for p, c in enumerate(table.columns) if not table.has_words(p)}
    if unit:
        numeric[0] = Column(first.written, unit)

    def cells(row: Row) -> Env:
        filled = ((column, row[place]) for place, column in numeric.items())
        return {f"{c.stored}.cell": c.quantity(x) for c, x in filled if isinstance(x, float)}

    rows: dict[Any, Env] = {}
    for row in table.rows:
        rows.setdefault(row[0] if unit else as_word(row[0]), cells(row))
    columns = {
        c.stored: Term(partial(_cell, f"{c.stored}.cell"), powers_of(c.unit), unit=c.unit)
        for c in numeric.values()
    }
    return Name(shape.symbol, line, unit, () if unit else tuple(rows), table), rows, columns


def _cell(name: str, env: Env) -> Expression:
    cell = env[name]
    assert isinstance(cell, Quantity)
    return cell


def _sizes(name: Name, sizes: Sequence[Any]) -> Sizes[Any]:
    if name.unit is None:
        return word_sizes(sizes)
    read = partial(read_number, unit=name.unit, language="ru", adopted=True)
    return Sizes(read, name.unit.amount, float, notation=name.notation, unit=name.unit)


def word_sizes(options: Sequence[str]) -> Sizes[str]:
    by_fold = {fold(option): option for option in options}

    def read(typed: object) -> str:
        # A word from the list may itself hold "=" or "≤", which `tidy` cuts at.
        text = typed if isinstance(typed, str) and fold(typed) in by_fold else tidy(typed)
        if fold(text) not in by_fold:
            refusal = _("“{text}” is not one of: {options}.", options=", ".join(options[:30]))
            raise UnreadableValue(refusal.fill(text=text))
        return by_fold[fold(text)]

    return Sizes(read, str, listed=tuple(options))
