"""Draws the givens of tasks on a shaft and a hub."""

from collections.abc import Callable

from calculators.engine.inputs import Values
from calculators.engine.numbers import significant
from calculators.engine.task import Span

USUAL_SHAFTS = (
    *(20, 22, 24, 25, 26, 28, 30, 32, 34, 35, 36, 38, 40, 42, 45, 48),
    *(50, 52, 55, 56, 60, 63, 65, 70, 75, 80, 85, 90),
)


def round_values(low: float, high: float) -> Span:
    """Of two figures, or of three that end in 5, whatever their size."""
    decade = 10.0 ** (len(str(int(high))) - 1)
    return Span(
        low, high, significant(decade / (20 if high < 2 * decade and decade > 10 else 10), 1)
    )


def times(name: str, low: float, high: float) -> Callable[[Values], Span]:
    """A whole number in proportion to an earlier given."""
    return lambda givens: Span(low * float(givens[name]), high * float(givens[name]), 1)


def torque_for(name: str, low: float = 8, high: float = 30) -> Callable[[Values], Span]:
    """A torque that twists the shaft of diameter `name` by `low` to `high` MPa."""

    def draw(givens: Values) -> Span:
        per_megapascal = 0.2 * float(givens[name]) ** 3 / 1000
        return round_values(low * per_megapascal, high * per_megapascal)

    return draw
