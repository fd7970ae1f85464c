"""Where the tables come from, as the handbook names it."""

from calculators.engine.text import Text, joined
from calculators.engine.text import message as _

USUAL_VALUES = _("values usual in teaching")


def gost(number: str, *alike: str) -> Text:
    return joined(", ", _("GOST {number}", number=number), *alike)
