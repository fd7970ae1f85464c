"""The ways in which a line gives its symbol a value: a formula, a table, a word or a choice."""

from dataclasses import dataclass, replace
from typing import Protocol

from calculators.authoring import names
from calculators.authoring.amounts import value_of
from calculators.authoring.dimensions import Term
from calculators.authoring.formulas import Lookup
from calculators.authoring.picks import word_sizes
from calculators.authoring.scope import Env, Name
from calculators.authoring.tables import as_word
from calculators.authoring.units import NUMBER, without_scale
from calculators.engine.expressions import Operation, Quantity
from calculators.engine.inputs import Range, Value
from calculators.engine.numbers import printed, significant
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import COUNT
from calculators.engine.worksheet import Worksheet


@dataclass(frozen=True)
class Target:
    name: Name
    label: Text

    def look_up(self, sheet: Worksheet, env: Env, value: float, source: Text) -> None:
        name, unit = self.name, self.name.unit or NUMBER
        env[name.stored] = sheet.lookup(name.stored, self.label, name.notation, value, unit, source)

    def adopt(self, sheet: Worksheet, env: Env, allowed: Range, source: Text) -> None:
        """The key takes the middle."""
        middle = significant(allowed.ends_and_middle[1], 12)
        shown = Range(printed(allowed.low), printed(allowed.high))
        remark = _("Any value within {range} will do.", range=shown.show(self.name.unit or NUMBER))
        # A student's ends are rounded, as ours are in print.
        slack = 0.002 * max(abs(allowed.low), abs(allowed.high))
        lenient = Range(allowed.low - slack, allowed.high + slack)

        def admits(value: Value) -> bool:
            return float(value) in lenient

        self.look_up(sheet, env, printed(middle), joined(" ", source, remark))
        sheet.amend(self.name.stored, admits=admits)

    def say(self, sheet: Worksheet, env: Env, word: str, source: Text) -> None:
        sizes = word_sizes(self.name.words)
        env[self.name.stored] = sheet.named(self.name.stored, self.label, sizes, word, source)


class Result(Protocol):
    def write(self, target: Target, sheet: Worksheet, env: Env, grounds: Text | None) -> None:
        """`grounds` say why this arm of a branch is the one."""


def _after(grounds: Text | None, source: Text) -> Text:
    return joined(" ", grounds, source) if grounds else source


@dataclass(frozen=True)
class Calculated:
    term: Term
    is_empirical: bool

    def write(self, target: Target, sheet: Worksheet, env: Env, grounds: Text | None) -> None:
        name, unit = target.name, target.name.unit or NUMBER
        own, tree = without_scale(unit) if self.is_empirical else unit, self.term.build(env)
        if self.term.constant is not None and not isinstance(tree, Operation):
            target.look_up(sheet, env, value_of(self.term, own, env), grounds or joined(""))
            return
        if unit is COUNT and isinstance(tree, Operation) and tree.operator == "ceil_to":
            tree = Operation("ceil", tree.operands)
        quantity = sheet.step(name.stored, target.label, name.notation, tree, own, signed=True)
        env[name.stored] = quantity if own is unit else replace(quantity, unit=unit)
        if grounds:
            sheet.amend(name.stored, remark=grounds)


@dataclass(frozen=True)
class Tabled:
    lookup: Lookup

    def write(self, target: Target, sheet: Worksheet, env: Env, grounds: Text | None) -> None:
        found, table, unit = self.lookup.read(env), self.lookup.table, target.name.unit
        source = _after(grounds, _("From the table “{table}”.", table=table.shown.title))
        cell = found.cell
        if unit is None or isinstance(cell, str | None):
            target.say(sheet, env, as_word(cell), source)
            return
        # A column with no unit is in that of the line.
        given = unit if self.lookup.unit is NUMBER else self.lookup.unit
        share = given.scale / unit.scale
        if isinstance(cell, Range):
            target.adopt(sheet, env, Range(cell.low * share, cell.high * share), source)
        elif found.between is None:
            target.look_up(sheet, env, significant(cell * share, 12), source)
            self._tell_of_neighbours(sheet, env[target.name.stored], cell, share)
        else:
            depth, x1, y1, x2, y2 = found.between
            x, name = env[self.lookup.keys[depth]], target.name
            assert isinstance(x, Quantity)
            across = x.unit if table.columns[depth].unit is NUMBER else table.columns[depth].unit
            column = names.notation(table.columns[self.lookup.place].written)
            before, after, start, end = (
                Quantity(
                    f"{name.stored}.{place}", f"{symbol}{'″' if place % 2 else '′'}", v, u, False
                )
                for place, (symbol, v, u) in enumerate(
                    [
                        (column, y1, given),
                        (column, y2, given),
                        (x.notation, x1, across),
                        (x.notation, x2, across),
                    ]
                )
            )
            line = before + (after - before) * (x - start) / (end - start)
            env[name.stored] = sheet.step(name.stored, target.label, name.notation, line, unit)
            sheet.amend(name.stored, remark=source)

    def _tell_of_neighbours(
        self, sheet: Worksheet, read: Quantity | str, cell: float, share: float
    ) -> None:
        assert isinstance(read, Quantity)
        table, place = self.lookup.table, self.lookup.place
        rows = [n for n, row in enumerate(table.rows) if row[place] == cell]
        if not rows:
            return
        first, last, unit = rows[0], rows[-1], table.columns[place].unit
        beside = (n for n in (place - 1, place + 1) if len(self.lookup.keys) <= n)
        by_row = _("Did you read a neighbouring row of the table “{table}”?")
        by_column = _("Did you read {symbol} from a neighbouring column?")
        for hint, cells in (
            (
                by_row.fill(table=table.shown.title),
                [table.rows[n][place] for n in (first - 1, last + 1) if 0 <= n < len(table.rows)],
            ),
            (
                by_column.fill(symbol=read.symbol),
                [
                    table.rows[first][n]
                    for n in beside
                    if n < len(table.columns) and table.columns[n].unit == unit
                ],
            ),
        ):
            if others := [x * share for x in cells if isinstance(x, float) and x != cell]:
                sheet.slip(read, *others, hint=hint)


@dataclass(frozen=True)
class Worded:
    word: str

    def write(self, target: Target, sheet: Worksheet, env: Env, grounds: Text | None) -> None:
        target.say(sheet, env, self.word, grounds or joined(""))


@dataclass(frozen=True)
class Adopted:
    ends: list[Term]
    written: str

    def write(self, target: Target, sheet: Worksheet, env: Env, grounds: Text | None) -> None:
        low, high = sorted(value_of(end, target.name.unit or NUMBER, env) for end in self.ends)
        is_fixed = all(end.constant is not None for end in self.ends)
        rule = joined("") if is_fixed else joined("", self.written, ".")
        target.adopt(sheet, env, Range(low, high), _after(grounds, rule))
