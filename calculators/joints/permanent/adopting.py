"""From a required size to one that can go on a drawing."""

from calculators.engine.expressions import Expression, Quantity, apply
from calculators.engine.numbers import round_size
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet

UNROUNDED = _("Give lengths as calculated, without rounding them to a size.")


def adopt(
    sheet: Worksheet, name: str, label: Text, notation: str | Text, least: Expression, step: int = 1
) -> Quantity:
    """`least`, rounded up to a multiple of `step` millimetres."""
    rounded = apply("ceil_to", least) if step == 1 else apply("ceil_to", least, step)
    return sheet.step(name, label, notation, rounded, MM)


def take(*sizes: Quantity) -> Text:
    return _("Take {size}.", size=joined("; ", *(_stated(x, x.value) for x in sizes)))


def conclude_on_given(sheet: Worksheet, given: Quantity, least: float) -> None:
    """Name the size to take in place of one that is too small, or larger than it need be."""
    size = round_size(least)
    if size < given.value:
        sheet.conclude(_("{size} would be enough.", size=_stated(given, size)))
    elif not all(check.value for check in sheet.checks) and given.value < least:
        sheet.conclude(_("Take {size}.", size=_stated(given, size)))


def _stated(quantity: Quantity, size: float) -> Shown:
    return joined(" = ", quantity.symbol, MM.amount(size))
