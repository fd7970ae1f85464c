"""Any text ends in a problem that can be shown and marked, or in an error with its line."""

import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calculators.authoring import TextError
from calculators.engine.text import ENGLISH
from calculators.reports.plain import as_text
from coursework.exchange.own_problems import read_problem, samples
from coursework.marking.examiner import mark
from tests.properties.support import assert_showable, mutated, noise, seeded
from tests.support import ROOT

TEXTS = [
    path.read_text("utf-8") for path in sorted((ROOT / "tests/data/own-problems").glob("*.joint"))
]
PIECES = [
    *"·/^²√|…;:,=≤<«»{}[]°%\t\n",
    *(", если ", ", иначе ", " и ", " или ", ", на выбор", ", эмпирически", ", шаг 0", ", вес 2"),
    *("из ряда ", "из таблицы ", ", где ", "вверх(", "sin", " мм", " кН", "0", "1e15", "^99", "−"),
    *("Дано:\n", "Решение:\n", "Таблица:\n", "Варианты:\n", "Отбор: ", "Вывод: ", "Рисунок: "),
]


def try_out(text):
    try:
        written = read_problem(text)
    except TextError as error:
        fault = error
    else:
        for _number, problem in samples(written, 2):
            solution = problem.solve()
            assert as_text(problem.calculator, solution, ENGLISH)
            assert all(map(str, written.exercise.statement(problem)))
            assert written.exercise.page(problem).statement
            assert mark(problem, problem.default_choices | dict.fromkeys(problem.asked, "7")).marks
        return
    assert 1 <= fault.line <= len(re.split("\r\n?|\n", text))
    assert_showable(fault.message)


@seeded(120)
@given(mutated(st.sampled_from(TEXTS), noise | st.sampled_from(PIECES)))
def test_a_spoiled_text(text):
    try_out(text)


def _joined(parts):
    sign, (left, a), (right, b) = parts
    value = {"+": a + b, "−": a - b, "·": a * b, "/": a / (b or 1e-300)}[sign]
    return f"({left} {sign} {right})", value


_LEAVES = st.sampled_from([("a", 1.5), ("[b]_1", 4.0), ("2a", 3.0), ("a²", 2.25), ("0,25", 0.25)])
_TREES = st.recursive(
    _LEAVES,
    lambda inner: (
        st.tuples(st.sampled_from("+−·/"), inner, inner.map(lambda x: (f"({x[0]})", x[1]))).map(
            _joined
        )
        | inner.map(lambda x: (f"|−{x[0]}|", abs(x[1])))
    ),
    max_leaves=8,
)


@seeded(60)
@given(_TREES)
def test_a_formula_has_the_value_that_python_gives_it(tree):
    formula, value = tree
    assume(abs(value) < 1e9)
    try:
        written = read_problem(f"T\nGiven:\na = 1.5\n[b]_1 = 4\nSolution:\nx = {formula}")
    except TextError as error:
        assume("divides by zero" not in str(error))
        raise
    assert samples(written, 1)[0][1].solve().results["x"] == pytest.approx(value, abs=1e-9)
