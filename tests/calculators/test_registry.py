"""What must hold for every calculator."""

import math
import random
from xml.etree import ElementTree

import pytest

from calculators import solve
from calculators.engine.errors import JointsError
from calculators.engine.inputs import Choice, Number
from calculators.engine.text import ENGLISH
from calculators.figures.chart import draw_chart
from calculators.figures.svg import to_svg
from calculators.joints.registry import all_calculators
from calculators.reports.document import Report
from calculators.reports.plain import as_text
from tests.support import data

CASES = [case for case in data("cases.json") if case["calculator"] in all_calculators()]
every_calculator = pytest.mark.parametrize("slug", all_calculators())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["calculator"])
def test_known_cases(case):
    results = solve(case["calculator"], **case["inputs"]).results
    for name, expected in case["expect"].items():
        exact = isinstance(expected, str | bool)
        assert results[name] == (expected if exact else pytest.approx(expected, case["tolerance"]))


@every_calculator
def test_there_is_a_known_case(slug):
    assert slug in {case["calculator"] for case in CASES}


@every_calculator
def test_the_example_holds_without_warnings(slug):
    solution = solve(slug)
    assert solution.holds
    assert solution.headline
    assert not solution.warnings


@every_calculator
def test_wild_inputs_give_a_drawable_solution_or_a_named_error(slug):
    calculator, chance, solved = all_calculators()[slug], random.Random(slug), 0
    for _ in range(400):
        typed = dict(calculator.example)
        for asked in chance.sample(list(calculator.inputs.values()), 3):
            if isinstance(asked, Number):
                typed[asked.name] = chance.choice([0, -1, 7, 10 ** chance.randint(-15, 15)])
            elif isinstance(asked, Choice):
                typed[asked.name] = chance.choice(list(asked.options))
            else:
                typed[asked.name] = chance.choice(["M1.6", "M68", "M12x1", "8x32x38", ""])
        try:
            solution = solve(slug, **typed)
        except JointsError:
            calculator.sketch(calculator.read(typed).values)
            continue
        solved += 1
        assert all(isinstance(v, str) or math.isfinite(v) for v in solution.results.values())
        assert as_text(calculator, solution, ENGLISH)
        report = Report(calculator, solution, "")
        for drawing in [report.sketch, *([draw_chart(report.chart)] if report.chart else [])]:
            svg = to_svg(drawing, ENGLISH)
            assert len(ElementTree.fromstring(svg)) < 2000
            assert "nan" not in svg
    assert solved > 20
