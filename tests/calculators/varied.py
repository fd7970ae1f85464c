"""Seeded inputs for any calculator, in all of its modes."""

from contextlib import suppress
from random import Random

from calculators import solve
from calculators.engine.errors import JointsError
from calculators.engine.inputs import SOLVE_FOR, Choice, Number
from calculators.engine.rows import Rows, rows_of
from calculators.engine.units import COUNT
from calculators.joints.registry import get_calculator

_SIZES = [
    *("", "M1.6", "M6", "M68", "M12x1", "Tr8x1.5", "H7/t6", "H12/k12", "H5/z5"),
    *("8x32x38", "6x11x14", "20x112x125", "6x0.8", "180x3", "M3x999.129", "b-1x9x2x999"),
]


def changed(slug, **changes):
    """The solution of the example with some changes."""
    return solve(slug, **{**get_calculator(slug).example, **changes})


def _in_a_mode(calculator, chance, finds):
    """With `finds`, it has an unknown if the calculator offers any."""
    typed = {**calculator.samples, **(calculator.example_with_sizes if finds else {})}
    for asked in calculator.inputs.values():
        if asked.name == SOLVE_FOR:
            offered = [name for name in asked.options if calculator.inputs[name].applies(typed)]
            typed |= {SOLVE_FOR: chance.choice(offered)} if finds and offered else {}
        elif isinstance(asked, Choice):
            is_changed = chance.random() < (0.6 if asked.default else 0.3)
            usual = typed.get(asked.name, asked.default)
            typed[asked.name] = chance.choice(list(asked.options)) if is_changed else usual
            typed |= asked.offers.get(typed[asked.name], {}) if asked.applies(typed) else {}
        elif (asked.optional or asked.unless) and chance.random() < 0.4:
            typed.pop(asked.name, None)
    return typed


def _wild(asked, chance):
    if isinstance(asked, Number):
        huge_or_tiny = chance.choice([1, 1, -1]) * 10 ** chance.randint(-15, 15)
        return chance.choice([0, 1, 7, 90, huge_or_tiny, huge_or_tiny])
    if isinstance(asked, Rows):
        row = [_wild(column, chance) for column in asked.columns]
        others = ([_wild(c, chance) for c in asked.columns] for _ in range(chance.randint(0, 3)))
        return [row] * chance.choice([0, 1, 1, 2, 9]) + list(others)
    return chance.choice(_SIZES)


def wild_inputs(calculator, count, *, finds=False):
    chance = Random(calculator.slug)
    values = [asked for asked in calculator.inputs.values() if not isinstance(asked, Choice)]
    for _ in range(count):
        typed = _in_a_mode(calculator, chance, finds)
        changed = chance.sample(values, chance.randint(1, min(3, len(values))))
        yield typed | {asked.name: _wild(asked, chance) for asked in changed}


def plausible_inputs(calculator, count, *, finds=False):
    """The example in random modes, with each number up to twice as large or small."""
    chance = Random(calculator.slug)

    def near(value, unit):
        varied = value * 2 ** chance.uniform(-1, 1)
        return max(round(varied), 1) if unit is COUNT else float(f"{varied:.3g}")

    for _ in range(count):
        typed = _in_a_mode(calculator, chance, finds)
        for name, value in typed.items():
            asked = calculator.inputs[name]
            if isinstance(asked, Number):
                typed[name] = near(value, asked.unit)
            elif isinstance(asked, Rows):
                rows = rows_of(value) * chance.choice([1, 1, 4])
                typed[name] = [
                    list(map(near, row, (c.unit for c in asked.columns))) for row in rows
                ]
        with suppress(JointsError):
            yield calculator.values(typed)


def plausible_solutions(calculator, count, *, finds=False):
    for values in plausible_inputs(calculator, count, finds=finds):
        with suppress(JointsError):
            yield calculator.solve(values)
