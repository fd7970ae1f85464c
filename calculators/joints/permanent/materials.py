"""A strength that is typed in, or else read from a table by the material."""

from dataclasses import dataclass

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.standards.permanent_joints import Materials


@dataclass(frozen=True)
class Material:
    name: str
    label: Text
    materials: Materials

    @property
    def choice(self) -> Choice:
        return Choice(
            self.name,
            self.label,
            self.materials.names,
            optional=True,
            tables=(self.materials.table,),
            help=_("It gives typical values for the stresses that you leave blank."),
        )

    def strength(self, sheet: Worksheet, name: str) -> Quantity:
        if sheet.has(name):
            return sheet.given(name)
        asked, material = sheet.inputs[name], sheet.option(self.name)
        assert isinstance(asked, Number)
        return sheet.lookup(
            name,
            asked.label,
            asked.notation,
            self.materials.entry(material, name),
            asked.unit,
            _("A typical value from the table: {row}.", row=self.materials.names[material]),
            self.materials.table.cite(material),
        )
