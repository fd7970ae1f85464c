"""A factor that is typed in, or filled from a table by the name of its case."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range, Values
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Shown, Text
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.standards.spline_factors import STANDARD, Factor


@dataclass(frozen=True)
class NamedFactor:
    name: str
    label: Text
    cases: Mapping[str, Factor]
    number: Number
    source: Shown = STANDARD

    @property
    def inputs(self) -> tuple[Choice, Number]:
        options = {name: case.label for name, case in self.cases.items()}
        return (
            Choice(
                self.name,
                self.label,
                options,
                optional=True,
                when=self.number.when,
                tables=(self.table,),
            ),
            replace(self.number, unless=self.name, handbook=self._usual),
        )

    @cached_property
    def table(self) -> HandbookTable:
        rows = {name: (case.label, case.value) for name, case in self.cases.items()}
        columns = (self.label, _("Value"))
        return HandbookTable.of(
            f"spline-{self.name}", self.number.label, self.source, columns, rows
        )

    def on(self, sheet: Worksheet) -> Quantity:
        number = self.number
        if sheet.has(number.name):
            return sheet.given(number.name)
        case = self.cases[sheet.option(self.name)]
        source = _("From the table: {case}.", case=case.label)
        row = self.table.cite(sheet.option(self.name))
        return sheet.lookup(
            number.name, number.label, number.notation, case.value, number.unit, source, row
        )

    def _usual(self, values: Values) -> Range:
        named = self.cases.get(str(values.get(self.name)))
        factors = [case.value for case in ([named] if named else self.cases.values())]
        return Range(min(factors), max(factors))
