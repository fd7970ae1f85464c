"""A choice whose options each have a usual range of some number, as a table of the handbook."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from calculators.engine.inputs import Choice, Range, Values
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.units import PLAIN, Unit
from calculators.standards.sources import USUAL_VALUES


def with_ranges(
    choice: Choice,
    ranges: Mapping[str, Range],
    slug: str,
    title: Text,
    notation: str | Text,
    unit: Unit = PLAIN,
    source: Shown = USUAL_VALUES,
) -> Choice:
    heading = joined(", ", Symbol(notation), unit.label) if unit.label else Symbol(notation)
    rows = {name: (choice.options[name], usual.show(PLAIN)) for name, usual in ranges.items()}
    table = HandbookTable.of(slug, title, source, (choice.label, heading), rows)
    return replace(choice, tables=(table,))


def range_by(choice: str, ranges: Mapping[str, Range]) -> Callable[[Values], Range | None]:
    return lambda values: ranges.get(str(values.get(choice)))
