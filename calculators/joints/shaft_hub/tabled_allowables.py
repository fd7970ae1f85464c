"""An allowable stress that is read from a table of usual ranges."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.standards.sources import USUAL_VALUES


@dataclass(frozen=True)
class TabledAllowable:
    slug: str
    title: Text
    allowable: Number
    # The name and the label of the input that selects a row.
    name: str
    label: Text
    rows: Mapping[str, tuple[Text, Range]]

    @cached_property
    def ranges(self) -> dict[str, Range]:
        return {option: usual for option, (_label, usual) in self.rows.items()}

    @cached_property
    def table(self) -> HandbookTable:
        headings = (self.label, _("Least, MPa"), _("Greatest, MPa"))
        rows = {option: (label, x.low, x.high) for option, (label, x) in self.rows.items()}
        return HandbookTable.of(self.slug, self.title, USUAL_VALUES, headings, rows)

    @property
    def choice(self) -> Choice:
        options = {option: label for option, (label, _usual) in self.rows.items()}
        return Choice(self.name, self.label, options, tables=(self.table,))

    def look_up(self, sheet: Worksheet) -> Quantity:
        option, number = sheet.option(self.name), self.allowable
        label, usual = self.rows[option]
        source = _("The least value of the table for this case: {case}.", case=label)
        row = self.table.cite(option)
        found = sheet.lookup(
            number.name, number.label, number.notation, usual.low, number.unit, source, row
        )
        hint = _("Did you take the greatest value of the table? The least is the safe one.")
        sheet.slip(found, usual.high, hint=hint)
        return found
