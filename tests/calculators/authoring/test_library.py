"""The ready problems. Their expected results were worked out apart from the compiler."""

from functools import cache
from itertools import product
from random import Random

import pytest

from calculators.authoring.drawings import DRAWINGS
from calculators.authoring.keywords import LANGUAGES
from calculators.authoring.library import entries
from calculators.figures.drawing import Label
from coursework.exchange.own_problems import read_problem, samples
from coursework.tasks.generator import variant_to_issue
from tests.support import data, sample, some_of

ENTRIES = {entry.slug: entry for entry in entries()}
EXPECTED = data("own-library.json")


@cache
def written(slug, language):
    return read_problem(ENTRIES[slug].text(language), slug=slug)


def test_every_problem_has_expected_results_and_a_title_in_each_language():
    assert list(ENTRIES) == list(EXPECTED)
    assert [ENTRIES["screw-jack"].title(language) for language in (*LANGUAGES, "de")] == [
        "Винтовой домкрат",
        "Гвинтовий домкрат",
        "Screw jack",
        "Screw jack",
    ]


@pytest.mark.parametrize("slug", ENTRIES)
def test_a_problem_gives_its_results(slug):
    compiled = written(slug, "en").compiled
    for case in EXPECTED[slug]:
        solution = compiled.calculator.solve({**compiled.task.fixed, **case["givens"]})
        for name, value in case["results"].items():
            expected = value if isinstance(value, str) else pytest.approx(value, rel=1e-5)
            assert solution.results[name] == expected, name
        assert all(check.value for check in solution.checks) is case["holds"]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("slug", some_of(ENTRIES))
def test_a_problem_reads_with_no_warning_and_has_a_drawing(slug, language):
    problem = written(slug, language)
    assert problem.warnings == []
    assert problem.compiled.language == language
    assert problem.compiled.calculator.figures[0].draw({}).shapes


def outcomes(slug, language):
    """Words differ by language, so each stands for the first variant that has it."""
    rows = [
        [*problem.givens.values(), *problem.solve().results.values()]
        for _number, problem in samples(written(slug, language), sample(5, full=30))
    ]
    return [
        [column.index(x) if isinstance(x, str) else x for x in column]
        for column in zip(*rows, strict=True)
    ]


@pytest.mark.parametrize("slug", some_of(ENTRIES))
def test_the_languages_agree(slug):
    assert outcomes(slug, "ru") == outcomes(slug, "uk") == outcomes(slug, "en")


@pytest.mark.full
@pytest.mark.parametrize("slug", ENTRIES)
def test_thirty_students_get_different_variants_that_any_choice_solves(slug):
    exercise, chance, group = written(slug, "ru").exercise, Random(1), []
    for number in range(1, 31):
        if exercise.rows:
            group.append(exercise.row_for(number)[1])
        else:
            group.append(variant_to_issue(exercise, chance, 0.02, group))
    assert len({tuple(problem.givens.items()) for problem in group}) == 30
    for problem in group:
        ends = [(c.allowed.low, c.allowed.high) for c in problem.coefficients.values()]
        for choices in product(*ends):
            solution = problem.solve(dict(zip(problem.coefficients, choices, strict=True)))
            assert set(problem.asked) <= set(solution.steps)


@pytest.mark.parametrize("name", DRAWINGS)
def test_a_drawing_keeps_its_labels_on_the_sheet(name):
    drawing = DRAWINGS[name]({})
    places = [shape.at for shape in drawing.shapes if isinstance(shape, Label)]
    assert places
    assert all(10 < x < drawing.width - 15 and 12 < y < drawing.height for x, y in places)
