"""A built-in task printed as a text gives the results of its original."""

from contextlib import suppress
from itertools import islice
from random import Random

import pytest
from django.core.management import CommandError, call_command

from calculators.engine.errors import JointsError
from calculators.reports.language import locale_of
from coursework.exchange.own_problems import read_problem, samples
from coursework.exchange.task_text import BEYOND_THE_FORMAT, Inexpressible, print_task, task_text
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import draw_givens
from tests.support import sample

PRINTED = [slug for slug in all_exercises() if slug not in BEYOND_THE_FORMAT]
CASES = sample(
    [("bolt-friction-design", "ru"), ("key-parallel-design", "uk"), ("screw-pair-analyse", "en")],
    full=[(slug, language) for slug in PRINTED for language in ("ru", "uk", "en")],
)


def fresh_variants(exercise):
    """Not those from which the text was derived."""
    yield from exercise.table
    chance = Random(2024)
    for _draw in range(300):
        with suppress(JointsError):
            problem = exercise.pose(draw_givens(exercise.task, chance, {}))
            if set(problem.asked) <= set(problem.solve().steps):
                yield problem


@pytest.mark.parametrize(("slug", "language"), CASES)
def test_a_text_gives_the_results_of_its_original(slug, language):
    exercise = all_exercises()[slug]
    printed = print_task(exercise, locale_of(language))
    written = read_problem(printed.text)
    calculator = written.compiled.calculator
    assert written.compiled.language == language
    assert written.compiled.pictures == [exercise.calculator.slug]
    assert {printed.names[name] for name in exercise.task.asked} <= set(written.compiled.task.asked)
    issued = [problem for _number, problem in samples(written, 3)]
    assert [problem.solve().is_wanted for problem in issued] == [True] * 3
    assert calculator.figures[0].draw(issued[0].givens).height
    problems = list(islice(fresh_variants(exercise), sample(20, full=100)))
    assert problems
    for problem in problems:
        key = problem.solve()
        original = printed.as_in_the_text({**key.inputs, **key.results})
        givens = {name: original[name] for name in calculator.own_inputs}
        results = calculator.solve(givens, printed.adopted_in(original)).results
        shared = results.keys() & original.keys()
        assert {n: results[n] for n in shared} == pytest.approx({n: original[n] for n in shared})


def test_a_text_is_the_same_each_time():
    exercise, locale = all_exercises()["pin-design"], locale_of("en")
    assert task_text(exercise, locale) == task_text(exercise, locale)


@pytest.mark.parametrize("slug", sample(["bolt-group-force"], full=sorted(BEYOND_THE_FORMAT)))
def test_a_task_beyond_the_format_is_refused(slug):
    with pytest.raises(Inexpressible, match="a problem’s text cannot"):
        task_text(all_exercises()[slug], locale_of("en"))


def test_the_command_prints_in_the_language_asked_for(capsys):
    call_command("task_text", "weld-fillet-design", "--lang", "ru")
    lines = capsys.readouterr().out.splitlines()
    assert "Рисунок: weld-fillet" in lines
    assert "Катет шва: k = 4…10 мм, шаг 1" in lines


def test_the_command_lists_the_tasks_if_it_knows_none_of_that_name():
    with pytest.raises(CommandError, match=r"no task “rivet”.*rivet-seam-design"):
        call_command("task_text", "rivet", "--lang", "en")
