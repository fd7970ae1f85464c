"""A solution's steps as blocks: compactly, or as GOST 2.105 and DSTU 3008 want them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculators.engine.expressions import Operation, Quantity
from calculators.engine.solution import Check, Formula, Named, Numeric, Pick, Solution, Step
from calculators.engine.text import Shown, Symbol, joined
from calculators.engine.text import message as _
from calculators.joints.definition import Calculator
from calculators.joints.literature import source_of_method, source_of_table, standards_named_in
from calculators.reports.blocks import Block, Equation, Grid, Heading, Paragraph, Source
from calculators.reports.language import active_locale
from calculators.reports.legends import is_in_symbols, legend_of, symbols_in, with_unit
from calculators.reports.sentences import ending_with
from calculators.reports.worked import Line, Piece, StepWriter, WorkedStep


def compact_step(worked: WorkedStep) -> Iterator[Block]:
    yield Heading(worked.label, 2, runs_on=worked.brief)
    yield from map(Equation, worked.table_lines)
    if worked.table:
        yield Grid(worked.table)
    yield from map(Equation, worked.lines)
    if worked.remark:
        yield Paragraph(worked.remark, "remark")


class StrictSteps:
    """Give it the steps in their order: a symbol that a step has introduced needs no legend."""

    def __init__(self, calculator: Calculator, solution: Solution) -> None:
        self._calculator, self._solution = calculator, solution
        self._introduced: set[Symbol] = set()

    def __call__(self, worked: WorkedStep) -> Iterator[Block]:
        step = self._solution.steps[worked.name]
        if isinstance(step, Numeric):
            self._introduced.add(step.quantity.symbol)
        source = source_of_method(self._calculator.slug, step.name)
        cited = [Source(source, is_cited=True)] if source else []
        yield Heading(worked.label, 2)
        general, lines = _split(step, worked.lines)
        if general:
            yield Paragraph(lead_of(step))
            yield from cited
            yield self._equation(general, is_general=True)
        if isinstance(step, Formula) and worked.table_lines:
            yield Paragraph(
                _("Each row of the table is found by the formulas")
                if worked.table_lines[1:]
                else _("Each row of the table is found by the formula")
            )
            yield from cited
            cells = (column.cells[0] for column in step.columns if column.formula)
            for cell, line in zip(cells, worked.table_lines, strict=True):
                yield self._equation(line, cell, is_general=True)
        if worked.table:
            yield Grid(worked.table)
        if isinstance(step, Named) and not isinstance(step, Pick):
            yield Paragraph(
                _("Result: {value}.", value=ending_with(step.sizes.show(step.value), ""))
            )
        else:
            yield from map(self._equation, lines)
        yield from _remarks(worked)

    def _equation(self, line: Line, *found: Quantity, is_general: bool = False) -> Equation:
        new = [q for q in (*found, *symbols_in(line)) if q.symbol not in self._introduced]
        return Equation(line, is_general, legend_of(new, self._calculator, self._solution))


def lead_of(step: Step) -> Shown:
    if not isinstance(step, Numeric):
        is_check = isinstance(step, Check)
        return _("The condition to check is") if is_check else _("The choice is by the condition")
    symbol, unit = step.quantity.symbol, step.quantity.unit
    named = joined("", with_unit(symbol, unit), "," if unit.label else "")
    return _("The value of {symbol} is found by the formula", symbol=named)


def _split(step: Step, lines: Sequence[Line]) -> tuple[Line | None, Sequence[Line]]:
    """The rule in symbols, and the lines with numbers."""
    if isinstance(step, Check):
        return _rule(step, lines[0]), [_without_formulas(x) for x in lines]
    if not lines or not any(symbols_in(lines[0])):
        return None, lines
    first, *others = lines
    if isinstance(step, Formula):
        symbol, formula, numbers, *rest = first.pieces
        if isinstance(formula.source, Quantity):
            return None, lines
        put_in = Line([symbol, replace(numbers, sign=formula.sign), *rest])
        return Line([symbol, formula]), [put_in, *others]
    return (first, others) if all(map(is_in_symbols, first.pieces)) else (None, lines)


def _rule(check: Check, line: Line) -> Line | None:
    """With the sign that must hold, and each side as the line has it."""
    rule, written = (
        StepWriter(active_locale()).method(check),
        list(filter(is_in_symbols, line.pieces)),
    )
    if rule and len(written) == len(rule.pieces):
        return Line([replace(x, sign=y.sign) for x, y in zip(written, rule.pieces, strict=True)])
    return rule


def _without_formulas(line: Line) -> Line:
    pieces: list[Piece] = []
    sign = None
    for piece in line.pieces:
        if is_in_symbols(piece) and isinstance(piece.source, Operation):
            sign = piece.sign
        else:
            pieces.append(piece if sign is None else replace(piece, sign=sign))
            sign = None
    return Line(pieces)


def _remarks(worked: WorkedStep) -> Iterator[Block]:
    """With the table that a value was read from, and where that is to be found."""
    said = [worked.remark] if worked.remark else []
    sources = standards_named_in(worked.remark or "")
    if worked.citation:
        table = worked.citation.table
        # A table that is called after its standard has been named along with it.
        if not (sources and standards_named_in(table.title)):
            said.append(_("See the table “{title}”.", title=table.title))
        sources = sources or [source_of_table(table)]
    if said:
        yield Paragraph(joined(" ", *said), "remark")
        yield from (Source(source, is_cited=True) for source in sources)
