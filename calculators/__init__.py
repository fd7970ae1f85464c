"""Joint calculators. `solve` needs no Django set-up, so it works in any Python shell."""

from calculators import moved  # noqa: F401
from calculators.engine.inputs import Values
from calculators.engine.solution import Solution


def solve(
    slug: str, /, *, language: str = "en", substitutes: Values | None = None, **inputs: object
) -> Solution:
    """Solve with inputs given as numbers or as typed; with none, solve the example.

    >>> solve("bolt-friction", load="16 kN", bolt_count=4, friction=0.14,
    ...       steel="St3", safety_factor=2).results["thread"]
    'M27'
    """
    # Imported here, or importing any part of the engine would load every calculator.
    from calculators.joints.registry import get_calculator

    calculator = get_calculator(slug)
    return calculator.solve(calculator.values(inputs or calculator.example, language), substitutes)
