import re

import pytest

from calculators.figures.chart import draw_chart
from calculators.figures.svg import to_svg
from calculators.joints.registry import all_calculators
from calculators.reports.document import Report
from calculators.reports.html import to_html
from calculators.reports.language import in_every_language, locale_of
from calculators.reports.worked import givens, worked_steps
from coursework.issued.stand_in import outdated
from coursework.issued.writing import written_down
from coursework.marking.problem import Problem
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.calculators import ledger
from tests.support import some_of


def as_printed(calculator, solution, locale):
    def html(*shown):
        return [to_html(words, locale) for words in shown if words is not None]

    yield [html(g.label, g.symbol, g.value) for g in givens(calculator, solution.inputs)]
    yield html(*solution.conclusions, *(warning.message for warning in solution.warnings))
    for chart in Report(calculator, solution, "").charts:
        # Coordinates may differ in their last digit.
        yield (
            html(chart.title, chart.caption),
            re.sub(r'"[^"]*"', "", to_svg(draw_chart(chart), locale)),
        )
    for step in worked_steps(solution, locale):
        yield html(step.label, step.remark), step.lines, step.table_lines
        yield step.table and [html(*row) for row in (step.table.columns, *step.table.rows)]


@pytest.mark.parametrize("calculator", all_calculators().values(), ids=all_calculators())
def test_a_kept_solution_prints_as_the_solved_one(calculator):
    cases, _digests = ledger.read(ledger.path_of(calculator))
    covered = set()
    for number, case in enumerate(some_of(cases[::-1], each=5)):
        taken = ledger.branches(calculator, case["inputs"])
        if "results" in case and taken - covered:
            covered |= taken
            problem = Problem(calculator, case["inputs"], ()).solved_by(calculator)
            solved, locale = problem.solve(), locale_of(("ru", "uk", "en")[number % 3])
            written = written_down(calculator, [solved], in_every_language)
            kept = outdated(problem, solved.results, [written])
            assert kept.solve().results == solved.results
            assert list(as_printed(kept.calculator, kept.solve(), locale)) == list(
                as_printed(calculator, solved, locale)
            )


def test_a_kept_statement_prints_as_the_worded_one():
    for exercise in all_exercises().values():
        for paragraph in exercise.statement(variant_to_practise(exercise, 1)):
            for locale in map(locale_of, ("ru", "uk", "en")):
                assert to_html(in_every_language(paragraph), locale) == to_html(paragraph, locale)
