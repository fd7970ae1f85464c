"""The lines under "Given": the calculator's inputs, and how the task draws them."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from calculators.authoring import names
from calculators.authoring.amounts import ends_of, read_amounts, split_unit, value_of
from calculators.authoring.dimensions import Term
from calculators.authoring.errors import Fault, Line, at
from calculators.authoring.formulas import Formulas
from calculators.authoring.keywords import take_clause
from calculators.authoring.lines import Shape, items_of, shape_of, words
from calculators.authoring.scope import Env, Name, Scope
from calculators.authoring.sections import Block
from calculators.authoring.tables import fold, number_in
from calculators.authoring.units import NUMBER, unit_of
from calculators.engine.errors import JointsError
from calculators.engine.expressions import Quantity
from calculators.engine.inputs import ANY_SIGN, Choice, Input, Number, Range, Value, Values
from calculators.engine.numbers import significant
from calculators.engine.task import Draw, Span
from calculators.engine.text import Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import Unit

MOST_GIVENS = 60
MOST_CHOSEN = 30
_MOST_LISTED = 2000
_DIGIT = re.compile(r"(?i)цифр|шифр|digit|последн|останн")
_READ_BY = re.compile(r"(?i) ?\([^()]*(?:цифр|digit|последн|останн)[^()]*\)$")


@dataclass
class Givens:
    scope: Scope
    variant_tables: Sequence[Block]
    inputs: list[Input] = field(default_factory=list)
    fixed: dict[str, Value] = field(default_factory=dict)
    drawn: dict[str, Draw | Callable[[Values], Draw]] = field(default_factory=dict)
    chosen: list[str] = field(default_factory=list)
    cost: int = 0

    def read(self, line: Line) -> None:
        with at(line):
            if len(self.inputs) >= MOST_GIVENS or len(self.chosen) > MOST_CHOSEN:
                raise Fault(_("There are too many givens."))
            shape = shape_of(line.text)
            if not shape.symbol:
                raise Fault(_("A given is written like “Force: F = 10…30 kN, step 2”."))
            self.scope.check_is_new(shape.symbol)
            asked = self._listed(shape) if shape.right is None else self._defined(shape)
        unit = asked.unit if isinstance(asked, Number) else None
        options = tuple(asked.options) if isinstance(asked, Choice) else ()
        self.scope.known[asked.name] = Name(shape.symbol, line.number, unit, options)
        self.inputs.append(asked)

    def _listed(self, shape: Shape) -> Input:
        """A table of variants gives its values."""
        unit, cells = self._in_variant_tables(shape)
        if not cells:
            refusal = _(
                "“{name}” has no value. Give it one after “=”, or a place under “Variants”."
            )
            raise Fault(refusal.fill(name=shape.symbol))
        amounts = [split_unit(cell, self.scope) for cell in cells]
        if shape.unit or unit or all(number_in(number) is not None for number, _unit in amounts):
            return _number(shape, shape.unit or unit or amounts[0][1] or NUMBER, ANY_SIGN)
        return _choice(shape, cells)

    def _in_variant_tables(self, shape: Shape) -> tuple[Unit | None, list[str]]:
        for block in self.variant_tables:
            rows = block.rows
            for top, row in enumerate(rows):
                for left, heading in enumerate(row[: len(row) if top < 3 else 2]):
                    cell = _READ_BY.sub("", heading)
                    head, comma, spelling = re.sub(r" ?\((.*)\)$", r", \1", cell).rpartition(",")
                    unit = unit_of(spelling) if comma else None
                    head = (head if unit else cell).strip()
                    is_symbol = names.stored(head.rpartition(" ")[2]) == names.stored(shape.symbol)
                    if is_symbol or (shape.label and fold(head) == fold(shape.label)):
                        # A line with no name says which digit reads each column.
                        named = (r for r in rows[top + 1 :] if r[0] and not _DIGIT.search(r[0]))
                        below = [r[left] for r in named if r[left:]]
                        is_side = left == 0 or (top > 0 and any(map(str.isdigit, rows[0][-1])))
                        if top == left == 0:
                            # The corner of a table of schemes, which may run either way.
                            is_side = row[-1][:1].isdigit()
                        cells = row[left + 1 :] if is_side else below
                        return unit, [x for x in cells if x and not _DIGIT.search(x)]
        return None, []

    def _defined(self, shape: Shape) -> Input:
        text, measured = take_clause((shape.right or "").rstrip(";"), "measured")
        text, chosen = take_clause(text, "chosen")
        text, step = take_clause(text, "step", r"\s+(.+)")
        name, items = names.stored(shape.symbol), items_of(text)
        if not items:
            raise Fault(_("This value is needed."))
        formulas = Formulas(self.scope, shape.unit)
        ends = ends_of(text)
        if len(ends) == 2 and len(items) == 1:
            terms, unit = read_amounts([*ends, *filter(None, [step])], shape.unit, formulas)
            self.cost += formulas.cost
            if chosen is None and measured is None:
                return self._range(shape, terms, unit)
            return self._chosen(shape, terms[:2], unit, is_measured=measured is not None)
        if chosen is not None or measured is not None or step:
            raise Fault(_("This needs a range, such as 0.12…0.18."))
        if not shape.unit and self._are_words(items):
            self._take(name, [item.strip("«»") for item in items])
            return _choice(shape, [*items, *self._in_variant_tables(shape)[1]])
        terms, unit = read_amounts(items, shape.unit, formulas)
        self.cost += formulas.cost
        if all(term.constant is not None for term in terms):
            values = [value_of(term, unit, {}) for term in terms]
            self._take(name, values)
            return _number(shape, unit, None if min(values) > 0 else ANY_SIGN)
        env_of = self._env_maker(terms)
        self.drawn[name] = lambda known: [value_of(term, unit, env_of(known)) for term in terms]
        return _number(shape, unit, ANY_SIGN)

    def _are_words(self, items: Sequence[str]) -> bool:
        """A lone item that reads as a formula of earlier givens is one."""
        numbers = [split_unit(item, self.scope)[0] for item in items]
        if all(number_in(number) is not None for number in numbers):
            return False
        try:
            read_amounts(items, None, Formulas(self.scope))
        except JointsError:
            if len(items) == 1 and re.search(r"[·*/+^√(]|^[0-9.,]+ ", items[0]):
                raise
            return True
        return all(names.is_name(item) for item in items) and len(items) > 1

    def _take(self, name: str, values: Sequence[Value]) -> None:
        if values[1:]:
            self.drawn[name] = tuple(values)
        else:
            self.fixed[name] = values[0]

    def _range(self, shape: Shape, terms: Sequence[Term], unit: Unit) -> Input:
        name = names.stored(shape.symbol)
        if all(term.constant is not None for term in terms):
            low, high, *step = (value_of(term, unit, {}) for term in terms)
            self.drawn[name] = _draw(low, high, step, from_the_start=True)
            return _number(shape, unit, None if low > 0 else ANY_SIGN)
        env_of = self._env_maker(terms)

        def draw(known: Values) -> Draw:
            low, high, *step = (value_of(term, unit, env_of(known)) for term in terms)
            return _draw(low, high, step, from_the_start=False)

        self.drawn[name] = draw
        return _number(shape, unit, ANY_SIGN)

    def _chosen(
        self, shape: Shape, ends: Sequence[Term], unit: Unit, *, is_measured: bool
    ) -> Input:
        env_of = self._env_maker(ends)
        if all(end.constant is not None for end in ends):
            _check_order(*(value_of(end, unit, {}) for end in ends))

        def allowed(known: Values) -> Range | None:
            try:
                return Range(*sorted(value_of(end, unit, env_of(known)) for end in ends))
            except (KeyError, JointsError):
                return None

        name, label = names.stored(shape.symbol), _label(shape)
        self.chosen.append(name)
        return Number(
            name,
            _("{label} (measured)", label=label) if is_measured else label,
            names.notation(shape.symbol),
            unit,
            limits=ANY_SIGN,
            handbook=allowed,
            left_to="measure" if is_measured else "choose",
        )

    def _env_maker(self, terms: Sequence[Term]) -> Callable[[Values], Env]:
        """For what is drawn from earlier givens, before any student has chosen anything."""
        earlier = [name for name in self.scope.known.values() if name.stored not in self.chosen]
        if self.chosen and not all(term.constant is not None for term in terms):
            trial: Env = {
                n.stored: Quantity(n.stored, "", 1, n.unit) if n.unit else n.words[0]
                for n in earlier
            }
            for term in terms:
                try:
                    term.build(trial)
                except KeyError:
                    raise Fault(
                        _("A given cannot depend on one that the student chooses.")
                    ) from None
                except JointsError:
                    continue
        fixed = self.fixed
        return lambda known: env_from(earlier, {**fixed, **known})


def env_from(known: Sequence[Name], values: Values) -> Env:
    return {
        name.stored: Quantity(name.stored, name.notation, float(values[name.stored]), name.unit)
        if name.unit
        else str(values[name.stored])
        for name in known
        if name.stored in values
    }


def _label(shape: Shape) -> Text:
    return words(shape.label) if shape.label else joined("")


def _number(shape: Shape, unit: Unit, limits: Range | None) -> Number:
    name, notation = names.stored(shape.symbol), names.notation(shape.symbol)
    return Number(name, _label(shape), notation, unit, limits=limits)


def _choice(shape: Shape, items: Sequence[str]) -> Choice:
    options = {fold(item): item.strip("«»") for item in reversed(items)}
    if max(map(len, items)) > 80:
        raise Fault(_("Too long: at most {limit} characters.", limit=80))
    in_order = dict.fromkeys(options[fold(item)] for item in items)
    label = words(shape.label) if shape.label else joined("", Symbol(names.notation(shape.symbol)))
    return Choice(names.stored(shape.symbol), label, {item: item for item in in_order}, fold=fold)


def _check_order(low: float, high: float) -> None:
    if low >= high:
        raise Fault(_("A range goes from the smaller number to the larger."))


def _draw(low: float, high: float, steps: Sequence[float], *, from_the_start: bool) -> Draw:
    if not from_the_start and low == high:
        return (low,)
    _check_order(low, high)
    step = steps[0] if steps else _round_step(high - low)
    if step <= 0 or max(abs(low), abs(high)) / step > 1e9:
        raise Fault(_("The step must be above zero, and not tiny beside the range."))
    span, count = Span(low, high, step), math.floor(significant((high - low) / step, 10))
    first, last = span.multiples
    is_aligned = math.isclose(first * step, low)
    if steps and from_the_start and not is_aligned and count < _MOST_LISTED:
        return tuple(significant(low + place * step, 10) for place in range(count + 1))
    if first > last:
        raise Fault(_("No multiple of the step lies within this range."))
    return span


def _round_step(width: float) -> float:
    """1, 2 or 5 times a power of ten, for ten to twenty-five values."""
    decade = 10.0 ** math.floor(math.log10(width / 25))
    return significant(next(decade * k for k in (1, 2, 5, 10) if decade * k >= width / 25), 1)
