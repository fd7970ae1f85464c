"""What each symbol of a solution's formulas stands for."""

import re
from collections.abc import Collection, Iterator

from calculators.engine.expressions import Expression, Quantity, quantities_in
from calculators.engine.inputs import Number
from calculators.engine.rows import Rows
from calculators.engine.solution import Formula, Numeric, Solution
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.units import Unit
from calculators.joints.definition import Calculator
from calculators.joints.glossary import meaning_in
from calculators.joints.registry import all_calculators
from calculators.reports.worked import Line, Piece

_ROW = re.compile(r"\.\d+$")


def is_in_symbols(piece: Piece) -> bool:
    return isinstance(piece.source, Expression) and not piece.in_numbers


def symbols_in(line: Line) -> Iterator[Quantity]:
    for piece in filter(is_in_symbols, line.pieces):
        assert isinstance(piece.source, Expression)
        yield from quantities_in(piece.source)


def with_unit(words: Shown, unit: Unit) -> Shown:
    label = _("degrees") if unit.label == "°" else unit.label
    return joined(", ", words, label) if label else words


def legend_of(
    quantities: Collection[Quantity], calculator: Calculator, solution: Solution
) -> list[tuple[Shown, Shown]]:
    """In their order, each once. One that an author left without words is left out."""
    first = {quantity.symbol: quantity for quantity in reversed(list(quantities))}
    return [
        (symbol, with_unit(meaning, first[symbol].unit))
        for symbol in dict.fromkeys(quantity.symbol for quantity in quantities)
        if str(meaning := _meaning(first[symbol], calculator, solution))
    ]


def _meaning(quantity: Quantity, calculator: Calculator, solution: Solution) -> Shown:
    step, asked = solution.steps.get(quantity.name), calculator.inputs.get(quantity.name)
    if isinstance(asked, Number):
        return asked.label
    if isinstance(step, Numeric):
        return step.label
    owner, _dot, rest = quantity.name.partition(".")
    if isinstance(between := solution.steps.get(owner), Formula) and rest not in ("", "cell"):
        return _neighbour(quantity, between)
    name = _ROW.sub("", quantity.name)
    # A lecturer's own names mean what the lecturer says.
    if calculator.slug in all_calculators() and (known := meaning_in(calculator.slug, name)):
        return known
    if isinstance(rows := calculator.inputs.get(owner), Rows):
        return next(column.label for column in rows.columns if f"{owner}.{column.name}" == name)
    if rest == "cell":
        return _("Value from the table")
    named = step or asked
    return named.label if named else ""


def _neighbour(quantity: Quantity, step: Formula) -> Shown:
    """Of the entries in y₁ + (y₂ − y₁)·(x − x₁) / (x₂ − x₁)."""
    written = {q.name: q for q in quantities_in(step.expression)}
    entries = [name for name in written if name.startswith(f"{step.name}.")]
    argument = next(q.symbol for name, q in written.items() if name not in entries)
    below, above = (written[name].symbol for name in entries[2:])
    meanings = (
        _("Value in the table at {entry}", entry=below),
        _("Value in the table at {entry}", entry=above),
        _("Nearest smaller {argument} in the table", argument=argument),
        _("Nearest greater {argument} in the table", argument=argument),
    )
    return meanings[entries.index(quantity.name)]
