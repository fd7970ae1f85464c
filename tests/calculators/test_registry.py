"""What must hold for every calculator."""

import io
import json
import math
import re
from urllib.parse import parse_qsl
from xml.etree import ElementTree

import pytest
from django.core.management import call_command

from calculators import solve
from calculators.engine.errors import JointsError
from calculators.engine.inputs import Choice
from calculators.engine.text import ENGLISH
from calculators.figures.chart import draw_chart
from calculators.figures.svg import to_svg
from calculators.joints.registry import all_calculators
from calculators.reports.document import Report
from calculators.reports.plain import as_text
from calculators.web.forms import CalculatorForm
from tests.calculators.varied import wild_inputs
from tests.support import TIMES, data, pdf_text, right_edge_mm, sample, some_of

CASES = data("cases.json") + data("cases-more.json") + data("cases-bar.json")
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


def _choosing(choice, option):
    return {choice.name: option, **choice.offers.get(option, {})}


def _leading_to(calculator, asked):
    """What must be chosen for this input to show."""
    if not asked.when:
        return {}
    above = calculator.inputs[asked.when.choice]
    return _leading_to(calculator, above) | _choosing(above, asked.when.options[0])


@every_calculator
def test_every_option_of_every_choice_solves_from_the_form(client, slug):
    """As a browser sends it: every field, the hidden ones with what they were offered."""
    calculator = all_calculators()[slug]
    page = f"/calculators/{slug}/"
    sent = {
        f.name: f.text
        for _title, fields in client.get(page).context["form"].sections
        for f in fields
    }
    for choice in (asked for section in calculator.sections for asked in section.inputs):
        for option in choice.options if isinstance(choice, Choice) else ():
            cleared = {
                other.name: ""
                for other in calculator.inputs.values()
                if other.unless == choice.name
            }
            chosen = _leading_to(calculator, choice) | _choosing(choice, option)
            form = CalculatorForm(calculator, sent | cleared | chosen, ENGLISH)
            if (slug, option) == ("key-parallel", "sliding"):
                # At a tenth of the example's allowable stress, no key is long enough.
                assert "Use two keys" in str(form.errors["torque"])
                continue
            assert not form.errors, option
            again = CalculatorForm(calculator, dict(parse_qsl(form.query, True)), ENGLISH)
            assert again.solution.results == form.solution.results


@every_calculator
def test_the_json_route_and_the_command_line_agree_with_the_solver(client, slug):
    listed = {c["slug"]: c for c in client.get("/api/v1/calculators/").json()["calculators"]}
    example = listed[slug]["example"]
    posted = client.post(f"/api/v1/calculators/{slug}/", example, content_type="application/json")
    output = io.StringIO()
    call_command("calc", slug, *(f"{n}={v}" for n, v in example.items()), "--json", stdout=output)
    assert (
        posted.json()["results"] == json.loads(output.getvalue())["results"] == solve(slug).results
    )


@pytest.mark.parametrize("slug", some_of(all_calculators(), each=14))
@pytest.mark.usefixtures("pango")
def test_the_pdf_holds_every_step_and_nothing_runs_off_the_page(client, slug):
    response = client.get(f"/calculators/{slug}/report.pdf", headers={"Accept-Language": "uk"})
    text = pdf_text(response.content)
    assert f" {len(solve(slug).steps)}. " in text
    assert "Висновок" in text
    assert right_edge_mm(response.content) <= 210 - 16 + 0.5


@every_calculator
def test_wild_inputs_give_a_drawable_solution_or_a_named_error(slug):
    calculator, solved = all_calculators()[slug], 0
    for typed in wild_inputs(calculator, sample(20, full=200 * TIMES)):
        try:
            solution = solve(slug, **typed)
        except JointsError as error:
            refusal = error
        else:
            refusal = None
        if refusal:
            assert str(refusal.message)
            assert "nan" not in to_svg(calculator.sketch(calculator.read(typed).values), ENGLISH)
            continue
        solved += 1
        assert all(isinstance(v, str) or math.isfinite(v) for v in solution.results.values())
        assert as_text(calculator, solution, ENGLISH)
        report = Report(calculator, solution, "")
        for drawing in [report.sketch, *map(draw_chart, report.charts)]:
            svg = to_svg(drawing, ENGLISH)
            assert len(ElementTree.fromstring(svg)) < 2000
            assert not re.search(r"\b(nan|inf)\b", svg)
    assert solved > sample(0, full=15)
