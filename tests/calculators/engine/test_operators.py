import math

import pytest

from calculators.engine.errors import DimensionError, DomainError
from calculators.engine.expressions import (
    PI,
    Constant,
    Quantity,
    apply,
    cbrt,
    check_in_full,
    empirical,
    largest,
    rounded_up,
    sin,
    sqrt,
    total,
)
from calculators.engine.operators import OPERATORS
from calculators.engine.text import ENGLISH, Text
from calculators.engine.typed import read_number
from calculators.engine.units import (
    DEGREE,
    KILONEWTON,
    LENGTH,
    MM,
    MPA,
    NEWTON,
    NEWTON_METRE,
    PLAIN,
    SPEED,
    STRESS,
    Dimension,
    Unit,
)
from calculators.engine.worksheet import Worksheet
from calculators.reports.notation import Notation, PlainText
from calculators.reports.worked import StepWriter

F, P = Quantity("F", "F", 800, NEWTON), Quantity("P", "P", 2, KILONEWTON)
d, T = Quantity("d", "d", 20, MM), Quantity("T", "T", 50, NEWTON_METRE)
stress, angle = Quantity("s", "σ", 100, MPA), Quantity("a", "α", 30, DEGREE)
x, y, z = (Quantity(name, name, value, PLAIN) for name, value in [("x", 0.4), ("y", 3), ("z", 5)])
INCH = Unit("in", LENGTH, "in", floor=0.0002, factor=25.4)


@pytest.mark.parametrize(
    "formula",
    [
        lambda: F + d,
        lambda: T - F,
        lambda: total([F, F, d]),
        lambda: largest(F / d, stress),
        lambda: F / (PI / 4 * d) <= stress,
        lambda: sqrt(F / stress) + d**2,
        lambda: d + angle,
        lambda: check_in_full(1 + sin(d), PLAIN),
        lambda: check_in_full(sin(x), PLAIN),
        lambda: check_in_full(x**d, PLAIN),
        lambda: check_in_full(d.through("ln"), PLAIN),
        lambda: check_in_full(F / d, MPA),
    ],
)
def test_unlike_quantities_are_refused(formula):
    with pytest.raises(DimensionError):
        formula()


def test_the_refusal_names_both_units():
    with pytest.raises(DimensionError, match=r"N·mm\^−2 and mm\.$"):
        stress + d


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        (lambda: F + P, 2800),
        (lambda: T / d + F, 3300),
        (lambda: d + 15, 35),
        (lambda: sqrt(F / stress * 2) + d, 24),
        (lambda: cbrt(d) * cbrt(d) * cbrt(d) + d, 40),
        (lambda: F * sin(angle) + P, 2400),
        (lambda: d**y / d**2 + d, 40),
        (lambda: empirical(3 * sqrt(d + 5)) * y + d, 65),
    ],
)
def test_like_quantities_add_in_whatever_units_they_came(formula, value):
    assert formula().evaluate() == pytest.approx(value)


def test_a_dimension_that_states_no_powers_is_not_checked():
    viscosity = Unit("Pa·s", Dimension(Text("a viscosity"), "Pa·s", {}), "Pa·s", floor=0)
    assert (F / Quantity("mu", "μ", 2, viscosity) + d).evaluate() == 420


@pytest.mark.parametrize(
    ("unit", "typed", "number", "working"),
    [
        (INCH, "50,8 мм", 2, 50.8),
        (Unit("kgf/cm²", STRESS, "kgf/cm²", 0.05, factor=0.0980665), "9,80665 МПа", 100, 9.80665),
        (Unit("rad/s", SPEED, "rad/s", 0.005, factor=30 / math.pi), "60 об/мин", 2 * math.pi, 60),
    ],
)
def test_a_unit_need_not_be_a_power_of_ten(unit, typed, number, working):
    assert read_number(typed, unit, "ru") == pytest.approx(number)
    assert Quantity("q", "q", number, unit).evaluate() == pytest.approx(working)
    assert Constant(working).value_in(unit) == pytest.approx(number)


def test_a_conversion_is_printed_where_it_happens():
    sheet = Worksheet({}, {})
    sheet.step("sum", Text("Sum"), "L", Quantity("l", "l", 2, INCH) + 76.2, INCH)
    (line,) = StepWriter(ENGLISH).step(sheet.written("sum")).lines
    assert line.text == "L = l + 76.2 = 2·25.4 + 76.2 = 127 mm = 5\u00a0in"


INVERTED = [
    *(x + y, x - y, x * y * z, x / y, x**y, x**2, x**3, x**0.94, sqrt(y), cbrt(y)),
    *(angle.through(name) for name in ("sin", "cos", "tan")),
    *(x.through(name) for name in ("asin", "acos", "atan", "ln", "exp", "neg", "lg")),
]


@pytest.mark.parametrize("tree", INVERTED, ids=Notation(PlainText(ENGLISH), numbers=False).write)
def test_an_inverse_gives_each_operand_back(tree):
    for place, operand in enumerate(tree.operands):
        found = tree.operand_for(Constant(tree.evaluate()), place)
        assert found.evaluate() == pytest.approx(operand.evaluate())


def test_what_loses_its_operand_has_no_inverse():
    without = set(OPERATORS) - {tree.operator for tree in INVERTED}
    roundings = {"ceil", "ceil_to", "floor_to", "round_to"}
    assert without == {"abs", "cot", "max", "mean", "min", "sum", *roundings}
    assert {apply(name, x).operand_for(y, 0) for name in without} == {None}


def test_an_inverse_reads_as_by_hand():
    write = Notation(PlainText(ENGLISH), numbers=False).write
    assert write((PI * d * x).operand_for(F, 1)) == "F / (π·x)"
    assert write((d**3).operand_for(T / stress, 0)) == "∛(T / σ)"


@pytest.mark.parametrize(
    ("count", "whole"), [(2.01, 3), (0.1 * 3 * 10, 3), (-2.0, -2), (-2.5, -2), (0, 0)]
)
def test_rounding_up_ignores_float_noise_on_both_sides_of_zero(count, whole):
    assert rounded_up(Constant(count)).evaluate() == whole


@pytest.mark.parametrize(
    ("tree", "cause"), [(y.through("asin"), "sine"), ((x - y).through("ln"), "logarithm")]
)
def test_a_function_outside_its_domain_says_why(tree, cause):
    with pytest.raises(DomainError, match=cause):
        tree.evaluate()
