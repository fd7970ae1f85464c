"""A solution in one language, line by line: what the page, the PDF and the terminal all show."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from calculators.engine.expressions import (
    Condition,
    Constant,
    Expression,
    Operation,
    Quantity,
    with_quantities,
)
from calculators.engine.inputs import Input, Number, Values
from calculators.engine.numbers import (
    HAND_DIGITS,
    NO_BREAK_SPACE,
    PRINTED_DIGITS,
    displayed,
    round_half_up,
)
from calculators.engine.rows import Rows
from calculators.engine.solution import (
    Check,
    Formula,
    Interpolation,
    Lookup,
    Named,
    Pick,
    Solution,
    Step,
    Trial,
    names_used_in,
)
from calculators.engine.tables import Citation, Table, cite_among
from calculators.engine.text import ENGLISH, Locale, Shown, Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM, PERCENT, PLAIN, Unit
from calculators.joints.definition import Calculator
from calculators.reports import by_hand
from calculators.reports.html import Html
from calculators.reports.notation import MOST_TERMS_WRITTEN, Notation, PlainText, T, Typesetter

_MOST_DIGITS = 11
_SHORT_PIECE = 45


@dataclass(frozen=True)
class Piece:
    """A stretch of a line that is kept together, with the sign that leads into it."""

    sign: str
    text: str
    html: str
    # What was set, for setting it another way: words, or a tree in symbols or in numbers.
    source: Shown | Expression = field(default="", compare=False)
    in_numbers: bool = False

    def set_by(self, typesetter: Typesetter[T]) -> T:
        if isinstance(self.source, Expression):
            return Notation(typesetter, numbers=self.in_numbers).write(self.source)
        return typesetter.text(self.source)

    @property
    def is_short(self) -> bool:
        """It never needs to break, so on paper it is spared a box, which is slow to lay out."""
        return len(self.text) <= _SHORT_PIECE


@dataclass(frozen=True)
class Line:
    pieces: Sequence[Piece]

    @property
    def text(self) -> str:
        return " ".join(f"{piece.sign} {piece.text}".strip() for piece in self.pieces)


@dataclass(frozen=True)
class WorkedStep:
    name: str
    label: Shown
    lines: Sequence[Line]
    remark: Shown | None = None
    # Short enough to share a line with its label.
    brief: bool = False
    # A table worked out on the way, and the formulas of its columns.
    table: Table | None = None
    table_lines: Sequence[Line] = ()
    citation: Citation | None = None


@dataclass(frozen=True)
class Given:
    label: Shown
    symbol: Shown
    value: Shown
    citation: Citation | None = None

    @property
    def cells(self) -> tuple[Shown, Shown, Shown]:
        """For a table, in which no cell may be empty."""
        return self.label, self.symbol or "—", self.value


def givens(calculator: Calculator, values: Values, steps: Collection[Step] = ()) -> list[Given]:
    """The data of the joint. A default of zero is left out, unless one of the `steps` uses it."""
    used = {name for step in steps for name in names_used_in(step)}

    def is_a_blank(asked: Input) -> bool:
        return values[asked.name] == asked.default == 0 and asked.name not in used

    return [
        _given(asked, values)
        for name, asked in calculator.inputs.items()
        if name in values and asked.is_reported(values[name]) and not is_a_blank(asked)
    ]


def _given(asked: Input, values: Values) -> Given:
    value = values[asked.name]
    symbol: Shown = asked.symbols if isinstance(asked, Rows) else ""
    shown = asked.show(value)
    if isinstance(asked, Number):
        scale = asked.scale_among(values)
        symbol = "" if scale else Symbol(asked.notation)
        shown = joined(NO_BREAK_SPACE, shown, scale) if scale else shown
    return Given(asked.label, symbol, shown, cite_among(asked.selects_from, value))


def utilisation(check: Check) -> Shown:
    if math.isinf(check.utilisation):
        return "∞"
    percent = round_half_up(100 * check.utilisation, 0)
    if not check.derived and percent <= 100:
        percent = _told_apart(100 * check.utilisation, 100)[0]
    return PERCENT.amount(percent)


def worked_steps(solution: Solution, locale: Locale) -> list[WorkedStep]:
    rough = {name for step in solution.steps.values() for name in _counts_rounded_by(step)}
    return [
        StepWriter(locale).step(_with_rough_counts(step, rough)) for step in solution.steps.values()
    ]


def _counts_rounded_by(step: Step) -> list[str]:
    """The earlier results that it does no more than round up, such as 3.91 rivets."""
    count = step.before_rounding_up if isinstance(step, Formula) else None
    is_a_choice = isinstance(count, Operation) and count.operator == "max"
    parts = count.operands if isinstance(count, Operation) and is_a_choice else (count,)
    return [part.name for part in parts if isinstance(part, Quantity) and part.unit is PLAIN]


def _with_rough_counts(step: Step, rough: Collection[str]) -> Step:
    def shortened(count: Quantity) -> Quantity:
        is_rough = count.name in rough and not count.exact
        return replace(count, value=_rough_count(count.value), exact=True) if is_rough else count

    # An author's tolerance may be too tight for three figures.
    if not isinstance(step, Formula) or step.tolerance:
        return step
    if _counts_rounded_by(step):
        return replace(step, expression=with_quantities(step.expression, shortened))
    return replace(step, quantity=shortened(step.quantity)) if step.name in rough else step


def _rough_count(count: float) -> float:
    """Three figures, or as many as show that 4.002 is more than 4."""
    rounded = (displayed(count, digits) for digits in range(HAND_DIGITS, _MOST_DIGITS))
    return next((x for x in rounded if _whole(x) == _whole(count)), count)


def _whole(count: float) -> float:
    return Operation("ceil", (Constant(count),)).evaluate()


class StepWriter:
    def __init__(self, locale: Locale) -> None:
        self._plain, self._html = PlainText(locale), Html(locale)

    def step(self, step: Step) -> WorkedStep:
        return replace(self._worked(step), citation=step.citation)

    def _worked(self, step: Step) -> WorkedStep:
        match step:
            case Formula():
                return self._formula(step)
            case Lookup(quantity=quantity):
                # What is read off is marked to the digit.
                entry = quantity.unit.amount(quantity.printed)
                line = Line([self._text("", quantity.symbol), self._text("=", entry)])
                return WorkedStep(step.name, step.label, [line], step.source, brief=True)
            case Pick():
                return self._pick(step)
            case Named():
                result = Line([self._text("", step.sizes.show(step.value))])
                return WorkedStep(
                    step.name, step.label, [result], step.source, not step.table, step.table
                )
            case Check():
                return self._check(step)
        raise TypeError(step)

    def method(self, step: Step) -> Line | None:
        """How a step is found, in symbols alone."""
        match step:
            case Formula():
                return self._equation(step, numbers=False)
            case Pick() if step.fitting:
                return self._rule(step.fitting.condition)
            case Check():
                return self._rule(step.condition)
        return None

    def numbers_put_in(self, step: Step, known: Collection[str]) -> Line | None:
        """`method` with numbers for the `known` quantities, and no result."""
        match step:
            case Formula():
                return self._equation(step, numbers=True)
            case Pick() if step.fitting:
                condition = step.fitting.condition
            case Check():
                condition = step.condition
            case _:
                return None

        def put_in(quantity: Quantity) -> Expression:
            number = Constant(quantity.displayed * quantity.unit.scale)
            return number if quantity.name in known else quantity

        demand, capacity = (
            with_quantities(s, put_in) for s in (condition.demand, condition.capacity)
        )
        rule = self._rule(replace(condition, demand=demand, capacity=capacity))
        # Whether it holds is the student's to say.
        return Line([*rule.pieces, self._text("", "?")]) if isinstance(step, Check) else rule

    def working(self, tree: Expression, result: Shown) -> Line:
        return Line([self._tree("", tree, numbers=True), self._text("=", result)])

    def _rule(self, condition: Condition) -> Line:
        left, right = _sides(condition)
        sign = _relation(condition, holds=True)
        return Line([self._tree("", left, numbers=False), self._tree(sign, right, numbers=False)])

    def _formula(self, step: Formula) -> WorkedStep:
        quantity, unit = step.quantity, step.quantity.unit
        if adopted := self._adopted(step):
            return adopted
        tree, choices = by_hand.chosen(_written_out(step), unit)
        count = step.before_rounding_up
        pieces = [
            self._text("", quantity.symbol),
            *self._worked_out("≥" if count else "=", tree, unit),
        ]
        result: Shown = quantity.amount
        remark = step.source if isinstance(step, Interpolation) else step.remark
        if count:
            result = _rough_count(count.evaluate())
            remark = _("Rounded up: {count}.", count=quantity.amount)
        remark = joined(" ", *choices, *filter(None, [remark])) if choices else remark
        line = Line([*pieces, self._text("=" if pieces[1:] or not count else "≥", result)])
        return WorkedStep(
            step.name,
            step.label,
            [line],
            remark,
            table=_table(step) if step.columns else None,
            table_lines=[
                Line([self._text("", c.cells[0].symbol), self._tree("=", c.formula, numbers=False)])
                for c in step.columns
                if c.formula
            ],
        )

    def _adopted(self, step: Formula) -> WorkedStep | None:
        """A size is written as by hand: k ≥ 3.3 mm, and then rounded up in words."""
        tree, quantity, unit = step.expression, step.quantity, step.quantity.unit
        if not isinstance(tree, Operation) or tree.operator != "ceil_to":
            return None
        # An own problem's millimetre, and a stored one, are not the engine's own object.
        if ENGLISH.plain(unit.label) != MM.code:
            return None
        least, *multiple = tree.operands
        if step.remark or not all(isinstance(x, Constant) for x in multiple):
            return None
        least, choices = by_hand.chosen(least, unit)
        pieces = [self._text("", quantity.symbol), *self._worked_out("≥", least, unit)]
        value, below = (
            least.evaluate(),
            quantity.value - (multiple[0].evaluate() if multiple else 1),
        )
        shown = _told_apart(value, below)[0] if displayed(value) == below else displayed(value)
        remark = _("Rounded up: {count}.", count=quantity.amount)
        if multiple:
            remark = _("Rounded up to a multiple of {step}: {size}.", size=quantity.amount)
            remark = remark.fill(step=multiple[0].evaluate())
        line = Line([*pieces, self._text("=" if pieces[1:] else "≥", MM.amount(shown))])
        return WorkedStep(step.name, step.label, [line], joined(" ", *choices, remark))

    def _worked_out(
        self, sign: str, tree: Expression, unit: Unit, *, symbols: bool = True
    ) -> list[Piece]:
        """What stands between a sign and the result: the formula, and its numbers."""
        if isinstance(tree, Constant):
            return []
        pieces = [self._tree(sign, tree, numbers=False)] if symbols else []
        tree = by_hand.with_enough_figures(tree)
        direct = by_hand.numbers_in(tree, unit)
        numbers = direct or by_hand.factored(tree)
        if not _is_one_number(numbers):
            pieces.append(self._tree("=" if pieces else sign, numbers, numbers=True))
        if not direct:
            pieces.append(self._text("=", _in_working_units(tree, unit)))
        return pieces

    def _equation(self, step: Formula, *, numbers: bool) -> Line:
        sign = "≥" if step.before_rounding_up else "="
        symbol = self._text("", step.quantity.symbol)
        return Line([symbol, self._tree(sign, _written_out(step), numbers)])

    def _pick(self, step: Pick) -> WorkedStep:
        size = step.sizes.show(step.value)
        if not step.fitting:
            return WorkedStep(step.name, step.label, [], _("Given: {size}.", size=size))
        trials = [trial for trial in (step.too_small, *step.passed_over, step.fitting) if trial]
        if isinstance(step.fitting.condition.capacity, Constant) and isinstance(
            step.fitting.condition.demand, Constant
        ):
            lines = [self._trial(step, trial) for trial in step.passed_over]
            return WorkedStep(
                step.name,
                step.label,
                lines,
                _("Take {size} ({source}).", size=size, source=step.source),
            )
        lines = [self._rule(step.fitting.condition), *(self._trial(step, t) for t in trials)]
        remark = _(
            "Take {size}, the smallest that is enough ({source}).", size=size, source=step.source
        )
        if step.admits:
            remark = _(
                "Take {size} ({source}). Any that qualifies will do.", size=size, source=step.source
            )
        return WorkedStep(step.name, step.label, lines, remark)

    def _trial(self, step: Pick, trial: Trial) -> Line:
        is_a_check = trial.label is not None
        comparison = self._comparison(trial.condition, trial.unit or step.unit, symbols=is_a_check)
        if trial.label:
            failed = joined("", step.sizes.show(trial.size), ". ", trial.label, ":")
            return Line([self._text("", failed), *comparison])
        # A size that is a length is itself the left side.
        if step.sizes.notation:
            return Line(comparison)
        return Line([self._text("", joined("", step.sizes.show(trial.size), ":")), *comparison])

    def _check(self, step: Check) -> WorkedStep:
        remark = (
            _("The condition is met; utilisation is {share}.")
            if step.derived
            else _("The condition is not met; utilisation is {share}.")
        )
        if not step.is_of_strength:
            remark = _("The condition is met.") if step.derived else _("The condition is not met.")
        line = Line(self._comparison(step.condition, step.unit, symbols=True))
        remark = remark.fill(share=utilisation(step))
        return WorkedStep(step.name, step.label, [line], remark, brief=len(line.pieces) == 4)

    def _comparison(self, condition: Condition, unit: Unit, *, symbols: bool) -> list[Piece]:
        sides = _sides(condition)
        values = [side.value_in(unit) for side in sides]
        shown = [by_hand.number_of(side, unit) for side in sides]
        demand, capacity = shown[::-1] if condition.capacity_first else shown
        if (demand < capacity if condition.strict else demand <= capacity) != condition.holds:
            shown = list(_told_apart(*values))

        pieces = []
        signs = ("", _relation(condition, condition.holds))
        for sign, side, value in zip(signs, sides, shown, strict=True):
            tree = by_hand.chosen(side, unit)[0]
            if isinstance(tree, Operation):
                before = self._worked_out(sign, tree, unit, symbols=symbols)
            else:
                is_named = symbols and isinstance(tree, Quantity)
                before = [self._tree(sign, tree, numbers=False)] if is_named else []
            pieces += [*before, self._text("=" if before else sign, unit.amount(value))]
        return pieces

    def _text(self, sign: str, shown: Shown) -> Piece:
        return Piece(sign, self._plain.text(shown), self._html.text(shown).html, shown)

    def _tree(self, sign: str, expression: Expression, numbers: bool) -> Piece:
        return Piece(
            sign,
            Notation(self._plain, numbers=numbers).write(expression),
            Notation(self._html, numbers=numbers).write(expression).html,
            expression,
            numbers,
        )


def _written_out(step: Formula) -> Expression:
    """A count is written as by hand: z ≥ 3.2, and then rounded up in words."""
    return step.before_rounding_up or step.expression


def _is_one_number(tree: Expression) -> bool:
    if isinstance(tree, Operation) and tree.operator == "sum":
        return not 1 < len(tree.operands) <= MOST_TERMS_WRITTEN
    return isinstance(tree, Quantity) and tree.unit.scale == 1


def _in_working_units(tree: Expression, unit: Unit) -> Shown:
    return joined(" ", displayed(tree.evaluate()), unit.dimension.working_unit)


def _table(step: Formula) -> Table:
    heads = (
        joined(", ", first.symbol, first.unit.label) if first.unit.label else first.symbol
        for first in (column.cells[0] for column in step.columns)
    )
    rows = zip(*(column.cells for column in step.columns), strict=True)
    return Table(
        step.label,
        (Symbol("i"), *heads),
        [(number, *(cell.displayed for cell in row)) for number, row in enumerate(rows, start=1)],
    )


def _sides(condition: Condition) -> tuple[Expression, Expression]:
    if condition.capacity_first:
        return condition.capacity, condition.demand
    return condition.demand, condition.capacity


def _relation(condition: Condition, holds: bool) -> str:
    below, above = ("<", "≥") if condition.strict else ("≤", ">")
    if condition.capacity_first:
        below, above = (">", "≤") if condition.strict else ("≥", "<")
    return below if holds else above


def _told_apart(first: float, second: float) -> tuple[float, float]:
    """Both rounded as far as leaves them different, so that no line reads `112.5 > 112.5`."""
    for digits in range(PRINTED_DIGITS, _MOST_DIGITS):
        if displayed(first, digits) != displayed(second, digits):
            return displayed(first, digits), displayed(second, digits)
    return displayed(first), displayed(second)
