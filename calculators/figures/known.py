"""What a sketch knows. It may be handed any part of the inputs and results."""

from collections.abc import Mapping

from calculators.engine.inputs import Values
from calculators.engine.numbers import displayed, printed
from calculators.engine.solution import Solution
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.units import Unit
from calculators.figures.drawing import Drawing

WIDTH = 560
_CAPTION = 30


class Known:
    def __init__(self, values: Values) -> None:
        self.values = values

    @classmethod
    def of(cls, solution: Solution) -> "Known":
        return cls({**solution.inputs, **solution.results})

    def number(self, name: str, otherwise: float) -> float:
        return float(self.values.get(name, otherwise))

    def option(self, name: str, otherwise: str = "") -> str:
        return str(self.values.get(name, otherwise))

    def sheet(
        self, title: Text, height: float, caption: Mapping[str, tuple[str | Text, Unit]]
    ) -> Drawing:
        """A blank sheet. Below `height` stand the values of the inputs named in `caption`."""
        drawing = Drawing(WIDTH, height + _CAPTION, title)
        stated: list[Shown] = [
            joined(" = ", Symbol(notation), unit.stated(_short(self.number(name, 0))))
            for name, (notation, unit) in caption.items()
            if name in self.values
        ]
        drawing.label((WIDTH / 2, height + _CAPTION - 9), joined(";  ", *stated))
        return drawing


def clamp(size: float, least: float, most: float) -> float:
    """Keep a size to scale as far as the sheet allows."""
    return min(max(size, least), most)


def _short(value: float) -> float:
    """A whole number is taken for a given, which keeps all its digits."""
    return value if value == printed(value) else displayed(value)
