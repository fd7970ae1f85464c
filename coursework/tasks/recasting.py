"""What a task needs once an instructor has given it another mode or another unknown."""

from collections.abc import Collection, Mapping
from contextlib import suppress

from calculators.engine.errors import JointsError
from calculators.engine.inputs import SOLVE_FOR, Number, Size, modes_of
from calculators.engine.numbers import round_size
from calculators.engine.solution import Pick
from calculators.engine.typed import is_blank
from calculators.engine.units import COUNT, MM
from calculators.joints.definition import Calculator


def with_modes(
    calculator: Calculator, typed: Mapping[str, object], own: Collection[str]
) -> dict[str, object]:
    """Setting an input of another mode switches that mode on."""
    inputs, typed = calculator.inputs, dict(typed)
    usual = calculator.read({name: x for name, x in typed.items() if name not in own}).values
    for name in (name for name in own if name in inputs and not is_blank(typed.get(name))):
        for mode in modes_of(inputs[name], inputs):
            if mode.choice not in own and usual.get(mode.choice) not in mode.options:
                typed[mode.choice] = mode.options[0]
    return typed


def with_sizes(calculator: Calculator, typed: Mapping[str, object]) -> dict[str, object]:
    """A task that picked a size now gives it: the one that suits the value it used to give."""
    unknown, given = typed[SOLVE_FOR], dict(typed)
    for name in calculator.unknowns:
        asked = calculator.inputs[name]
        is_a_size = isinstance(asked, Size) or (
            isinstance(asked, Number) and asked.unit in (MM, COUNT)
        )
        if is_a_size and asked.optional and name != unknown and is_blank(given.get(name)):
            with suppress(JointsError):
                step = calculator.solve(calculator.values({**given, SOLVE_FOR: name})).steps[name]
                is_adopted = isinstance(step, Pick) or isinstance(step.value, int)
                given[name] = step.value if is_adopted else round_size(float(step.value))
    return given
