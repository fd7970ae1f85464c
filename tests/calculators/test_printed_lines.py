"""What a student reads is what was computed: each line of numbers is worked out from its text."""

import ast
import math
import operator
import re
from itertools import pairwise

import pytest

from calculators.engine.expressions import Constant, Quantity, check_in_full
from calculators.engine.numbers import FROM_SUPERSCRIPT
from calculators.engine.solution import Check, Formula
from calculators.engine.text import ENGLISH
from calculators.joints.registry import all_calculators
from calculators.reports.by_hand import chosen
from calculators.reports.worked import worked_steps
from tests.calculators.varied import plausible_solutions
from tests.support import sample

OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
FUNCTIONS = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "abs": abs,
    "ceil": lambda size, step=1: step * math.ceil(size / step),
    "floor": math.floor,
    "max": max,
    "min": min,
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    **{f.__name__: lambda x, f=f: f(math.radians(x)) for f in (math.sin, math.cos, math.tan)},
}
# In newtons and millimetres.
UNITS = {"N·m": 1000, "µm": 0.001, "1/m": 0.001, "%": 0.01}
NUMBER = r"[0-9][0-9.\u00a0]*[0-9]|[0-9]"
AMOUNT = re.compile(rf"(−?(?:{NUMBER})(?:·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)(?:°|\s((?:1/)?[^\d\s]\S*))?")


def parsed(text):
    """The text as a Python tree, or None if it holds a symbol."""
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda run: "**" + run[0].translate(FROM_SUPERSCRIPT), text)
    text = re.sub(r"(sin|cos|tan)\u00a0([0-9.]+)", r"\1(\2)", text)
    text = re.sub(r"\|(.*?)\|", r"abs(\1)", text).replace("∛", "cbrt")
    for sign, spelled in zip(
        "−·√;π^\u00a0°", ["-", "*", "sqrt", ",", "pi", "**", "", ""], strict=True
    ):
        text = text.replace(sign, spelled)
    if set(re.findall(r"[^\W\d]\w*|[\[′″×]", text)) <= {"pi", *FUNCTIONS}:
        return ast.parse(text, mode="eval").body
    return None


def value_of(node, nudged=None):
    """`nudged` is one number of the tree, to be taken half a unit of its fourth figure higher."""
    match node:
        case ast.Constant(value=value):
            has_slack = node is nudged and value
            return value + (5 * 10 ** (math.floor(math.log10(value)) - 4) if has_slack else 0)
        case ast.Name():
            return math.pi
        case ast.UnaryOp(operand=operand):
            return -value_of(operand, nudged)
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return value_of(left, nudged) ** value_of(right)
        case ast.BinOp(left=left, op=sign, right=right):
            return OPERATORS[type(sign)](value_of(left, nudged), value_of(right, nudged))
    return FUNCTIONS[node.func.id](*(value_of(argument, nudged) for argument in node.args))


def worked_out(text):
    """The value of a piece of a line, and how far rounding for print may have moved it."""
    amount = AMOUNT.fullmatch(text)
    tree, scale = (parsed(amount[1]), UNITS.get(amount[2], 1)) if amount else (parsed(text), 1)
    if tree is None:
        return None
    value = value_of(tree)
    numbers = [node for node in ast.walk(tree) if isinstance(node, ast.Constant)]
    slack = sum(abs(value_of(tree, number) - value) for number in numbers)
    return scale * value, scale * slack


def scale_of(text):
    return UNITS.get(amount[2], 1) if (amount := AMOUNT.fullmatch(text)) else 1


def is_one_quantity(tree):
    is_rounded = getattr(tree, "operator", "") in ("ceil", "ceil_to")
    governing = chosen(tree.operands[0] if is_rounded else tree, None)[0]
    return isinstance(governing, Quantity | Constant)


def check_dimensions(solution):
    """A rule of thumb says that it is one, with `empirical`."""
    for step in solution.steps.values():
        if isinstance(step, Formula):
            check_in_full(step.expression, step.quantity.unit)
        elif isinstance(step, Check):
            check_in_full(step.condition.demand, step.unit)


def test_the_reader_of_lines_follows_the_rules_of_arithmetic():
    assert worked_out("2 / (250·10³) + √(3² + (−4)²)")[0] == pytest.approx(5.000008)
    assert worked_out("1\u00a0200·tan(45°)")[0] == pytest.approx(1200)
    assert worked_out("1.5\u00a0N·m")[0] == 1500
    assert worked_out("2·T / d") is None


@pytest.mark.parametrize("slug", all_calculators())
def test_each_printed_line_of_numbers_gives_its_printed_result(slug):
    solutions = list(plausible_solutions(all_calculators()[slug], sample(16, full=120)))
    assert len(solutions) > 2
    solutions += plausible_solutions(all_calculators()[slug], sample(2, full=60), finds=True)
    for solution in solutions:
        check_dimensions(solution)
        counts = {name for name in solution.steps if "count" in name}
        for step in worked_steps(solution, ENGLISH):
            compared = 0
            for line in step.lines:
                for before, after in pairwise(line.pieces):
                    left, right = worked_out(before.text.rstrip(":")), worked_out(after.text)
                    if after.sign == "=" and left and right:
                        compared += 1
                        # As by hand, a line whose numbers share the result's unit stays in it.
                        unit = 1 if AMOUNT.fullmatch(before.text) else scale_of(after.text)
                        gap = abs(unit * left[0] - right[0])
                        # A count before it is rounded up has three figures.
                        figures = 10 if step.name in counts else 1
                        assert gap <= unit * left[1] + figures * right[1], line.text
            computed = solution.steps[step.name]
            is_a_plain_sum = getattr(getattr(computed, "expression", 0), "operator", "") == "sum"
            if isinstance(computed, Formula):
                is_a_copy = is_one_quantity(computed.expression)
                assert compared or is_a_plain_sum or is_a_copy, step.lines[0].text
            if step.table and is_a_plain_sum:
                summed = computed.expression.operands[0].notation
                column = [c.cells[0].notation for c in computed.columns].index(summed) + 1
                added = sum(row[column] for row in step.table.rows)
                assert added == pytest.approx(computed.quantity.printed, rel=1e-3, abs=1e-9)
