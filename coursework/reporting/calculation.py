"""A student's own calculation as blocks.

The key is solved here for its labels, units and formulas. Every number that is printed is one
that the statement gives or that the student typed.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from calculators.engine.errors import UnreadableValue
from calculators.engine.expressions import Expression, Quantity, quantities_in, with_quantities
from calculators.engine.inputs import SOLVE_FOR, Number, Value
from calculators.engine.numbers import Converted, printed, significant
from calculators.engine.solution import Check, Formula, Named, Numeric, Step
from calculators.engine.tables import Table
from calculators.engine.text import ENGLISH, Shown, Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank, read_number
from calculators.figures.drawing import Drawing
from calculators.figures.placing import Passage
from calculators.reports import worked
from calculators.reports.blocks import Block, Equation, Grid, Heading, Paragraph
from calculators.reports.legends import legend_of, symbols_in
from calculators.reports.step_blocks import lead_of
from calculators.reports.worked import Line, Piece, StepWriter
from coursework.marking.answers import (
    is_calculated,
    names_used_through,
    read_answer,
    read_with_working,
    show_answer,
)
from coursework.marking.marks import Rules
from coursework.marking.problem import Problem

NO_ANSWER = _("No answer is given.")
_COLUMNS, _WIDTHS = (_("Quantity"), _("Symbol"), _("Value")), (0.5, 0.2, 0.3)
_OPPOSITE = {"≤": ">", "≥": "<", "<": "≥", ">": "≤"}


def stated_givens(problem: Problem, statement: Passage) -> dict[str, Value]:
    """A variant also holds defaults that nobody was told, so the statement has the last word."""
    text = " ".join(ENGLISH.plain(x) for x in statement if not isinstance(x, Drawing))
    needed, stated = names_used_through(problem.solve(), set(problem.asked)), {}
    for name, value in problem.givens.items():
        asked = problem.calculator.inputs.get(name)
        if asked is None or name == SOLVE_FOR or name in problem.either:
            continue
        shown = asked.unit.stated(float(value)) if isinstance(asked, Number) else asked.show(value)
        written = re.escape(ENGLISH.plain(shown))
        if isinstance(asked, Number) and name not in needed:
            # A small number may stand there for something else.
            written = rf"{re.escape(ENGLISH.plain(Symbol(asked.notation)))}\s=\s{written}"
        if re.search(rf"(?<![\w.]){written}(?!\w|\.\d)", text):
            stated[name] = value
    return stated


def givens_table(problem: Problem, givens: Mapping[str, Value]) -> list[Block]:
    rows = [x.cells for x in worked.givens(problem.calculator, givens)]
    return [Grid(Table(_("Given"), _COLUMNS, rows), _WIDTHS)] if rows else []


def _piece(sign: str, source: Shown | Expression, *, in_numbers: bool = False) -> Piece:
    """It is set in a language when the report is read back."""
    return Piece(sign, "", "", source, in_numbers)


class OwnCalculation:
    """`typed` is spelled as in English."""

    def __init__(
        self,
        problem: Problem,
        givens: Mapping[str, Value],
        typed: Mapping[str, str],
        *,
        shows_formulas: bool,
    ) -> None:
        self._problem, self._typed, self._shows_formulas = problem, typed, shows_formulas
        self._key = problem.solve()
        self._introduced: set[str] = set()
        # What the student has been given or has typed so far.
        self._known = {n: x for n, x in givens.items() if n not in problem.asked}

    def blocks(self) -> list[Block]:
        blocks: list[Block] = []
        if rows := [self._coefficient(name) for name in self._problem.coefficients]:
            blocks.append(Grid(Table(_("Adopted values"), _COLUMNS, rows), _WIDTHS))
        for name in self._problem.asked:
            blocks += self._step(self._key.steps[name])
        return blocks

    def _coefficient(self, name: str) -> tuple[Shown, Shown, Shown]:
        number, text = self._problem.calculator.inputs[name], self._typed.get(name, "")
        assert isinstance(number, Number)
        shown: Shown
        try:
            self._known[name] = read_number(text, number.unit, "en", adopted=True)
            shown = number.show(self._known[name])
        except UnreadableValue:
            shown = text.strip() or "—"
        return number.label, Symbol(number.notation), shown

    def _step(self, step: Step) -> list[Block]:
        blocks: list[Block] = [Heading(step.label, 2)]
        if isinstance(step, Numeric):
            self._introduced.add(step.name)
        formula = StepWriter(ENGLISH).method(step) if self._shows_formulas else None
        if formula:
            new = [x for x in symbols_in(formula) if x.name not in self._introduced]
            legend = legend_of(new, self._problem.calculator, self._key)
            blocks += [Paragraph(lead_of(step)), Equation(formula, is_general=True, legend=legend)]
        text = self._typed.get(step.name, "")
        if is_blank(text):
            return [*blocks, Paragraph(NO_ANSWER, "remark")]
        try:
            if isinstance(step, Numeric):
                return [*blocks, Equation(Line(self._number(step, text)))]
            return [*blocks, *self._in_words(step, read_answer(step, text, "en"), formula)]
        except UnreadableValue:
            return [*blocks, Paragraph(text.strip())]

    def _number(self, step: Numeric, text: str) -> list[Piece]:
        calculation, unit = read_with_working(step, text, "en", Rules()), step.quantity.unit
        pieces, working = [_piece("", step.quantity.symbol)], calculation.working
        value = calculation.value
        if working:
            pieces.append(_piece("=", working.tree, in_numbers=True))
        elif numbers := self._put_in(step):
            pieces.append(_piece("=", numbers, in_numbers=True))
            if unit.scale != 1:
                in_working_units = significant(value * unit.scale, 12)
                pieces.append(
                    _piece("=", joined(" ", in_working_units, unit.dimension.working_unit))
                )
        if working and calculation.result is None and working.readings[1:]:
            # Only the key could tell which unit this working is in.
            return [*pieces, _piece("=", printed(working.value))]
        value = printed(value) if isinstance(value, Converted) else value
        self._known[step.name] = value
        return [*pieces, _piece("=", unit.amount(value))]

    def _put_in(self, step: Step) -> Expression | None:
        """The formula with their numbers, if they have every one of them."""
        if not (self._shows_formulas and isinstance(step, Formula) and is_calculated(step)):
            return None
        if step.columns or not all(map(self._is_known, quantities_in(step.expression))):
            return None
        return with_quantities(step.expression, self._theirs)

    def _is_known(self, quantity: Quantity) -> bool:
        """A size may lend its name to one of its dimensions, which is another number."""
        name = quantity.name
        source = self._key.results.get(name, self._key.inputs.get(name))
        return name in self._known and quantity.value == source

    def _theirs(self, quantity: Quantity) -> Quantity:
        return replace(quantity, value=float(self._known[quantity.name]), exact=True)

    def _in_words(self, step: Step, value: Value, rule: Line | None) -> Iterator[Block]:
        if isinstance(step, Named):
            self._known[step.name] = value
            size, symbol = show_answer(step, value), step.sizes.notation
            size = joined(" = ", Symbol(symbol), size) if symbol else size
            yield Paragraph(_("Adopted: {size}.", size=size))
            return
        assert isinstance(step, Check)
        sides = [piece.source for piece in rule.pieces] if rule else []
        known = [self._theirs(x) for x in sides if isinstance(x, Quantity) and self._is_known(x)]
        if rule and len(known) == len(sides) == 2:
            sign = rule.pieces[1].sign if value else _OPPOSITE[rule.pieces[1].sign]
            yield Equation(Line([_piece("", known[0].amount), _piece(sign, known[1].amount)]))
        yield Paragraph(_("The condition is met.") if value else _("The condition is not met."))
