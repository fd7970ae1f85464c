"""A factor that is typed in, or filled from a table by the name of its case."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range, Values
from calculators.engine.tables import Table
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.standards.spline_factors import Factor


@dataclass(frozen=True)
class NamedFactor:
    name: str
    label: Text
    cases: Mapping[str, Factor]
    number: Number

    @property
    def inputs(self) -> tuple[Choice, Number]:
        options = {name: case.label for name, case in self.cases.items()}
        return (
            Choice(self.name, self.label, options, optional=True, when=self.number.when),
            replace(self.number, unless=self.name, handbook=self._usual),
        )

    @property
    def table(self) -> Table:
        rows = [(case.label, case.value) for case in self.cases.values()]
        return Table(self.number.label, (self.label, _("Value")), rows)

    def on(self, sheet: Worksheet) -> Quantity:
        number = self.number
        if sheet.has(number.name):
            return sheet.given(number.name)
        case = self.cases[sheet.option(self.name)]
        source = _("From the table: {case}.", case=case.label)
        return sheet.lookup(
            number.name, number.label, number.notation, case.value, number.unit, source
        )

    def _usual(self, values: Values) -> Range:
        named = self.cases.get(str(values.get(self.name)))
        factors = [case.value for case in ([named] if named else self.cases.values())]
        return Range(min(factors), max(factors))
