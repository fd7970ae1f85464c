"""What must hold for the variants of every task."""

import re
from fractions import Fraction
from itertools import permutations, product
from statistics import fmean

from calculators.engine.inputs import Number
from calculators.engine.solution import Check, Formula, Lookup, Numeric, Pick
from calculators.engine.text import ENGLISH
from calculators.joints.registry import all_calculators
from coursework.marking.answers import names_used_through
from coursework.marking.examiner import is_faultless, mark
from coursework.marking.marks import Rules
from coursework.showing.answer_form import answer_fields
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.coursework.by_hand import handed_in, three_figures, work
from tests.coursework.tasks.shares import at_most
from tests.support import sample

NO_CARRYING = Rules(carried_share=Fraction(0))
# Part of the method, not of a table: the two planes of a cross pin, and sizes equal to the nominal.
SELF_EVIDENT = {"shear_planes", "hub_root_diameter", "shaft_tip_diameter"}


def key_of(problem):
    return handed_in(problem, problem.solve().results)


def test_every_calculator_has_a_task_and_no_two_tasks_share_a_slug():
    slugs = [[task.slug for task in c.tasks] for c in all_calculators().values()]
    assert all(slugs)
    assert sorted(all_exercises()) == sorted(["bolt-lab", *(s for some in slugs for s in some)])


def test_givens_are_round_and_the_key_follows_from_them_as_stated(exercise, variants):
    for problem in variants:
        retyped = {}
        for name in exercise.task.drawn:
            asked, value = exercise.calculator.inputs[name], problem.givens[name]
            assert three_figures(value) == value
            is_number = isinstance(asked, Number)
            retyped[name] = ENGLISH.plain(asked.unit.stated(value)) if is_number else value
        assert exercise.pose(retyped).solve().results == problem.solve().results


def test_every_allowed_choice_has_a_solution_inside_the_tables(variants):
    for problem in variants:
        ends = [(c.allowed.low, c.allowed.high) for c in problem.coefficients.values()]
        for corner, reading in product(product(*ends), problem.readings):
            solution = problem.solve(dict(zip(problem.coefficients, corner, strict=True)) | reading)
            assert not solution.warnings
            assert set(problem.asked) <= set(solution.steps)


def test_no_size_or_verdict_turns_on_an_error_within_tolerance(variants):
    for problem in variants:
        key = problem.solve()
        for step in key.steps.values():
            if isinstance(step, Check) and (step.name in problem.asked or not key.unknown):
                assert not 0.98 <= step.utilisation <= 1.02
            if isinstance(step, Pick) and step.fitting:
                assert step.fitting.condition.utilisation < 0.98
                assert not step.too_small or step.too_small.condition.utilisation > 1.02


def test_the_key_and_a_hand_solution_earn_full_marks_without_carrying(variants):
    for problem in variants:
        assert mark(problem, key_of(problem), NO_CARRYING).score == 1
        assert mark(problem, handed_in(problem, work(problem)), NO_CARRYING).score == 1


def test_a_verdict_cannot_be_guessed(exercise, variants):
    asked = [c.name for c in variants[0].solve().checks if c.name in exercise.task.asked]
    for name in asked:
        holds = [problem.solve().results[name] for problem in variants]
        assert at_most(holds, 0.85), name
        assert at_most([not verdict for verdict in holds], 0.7), name
    assert asked or all(problem.solve().holds for problem in variants)


def test_copying_within_a_group_does_not_pay(groups):
    pairs, shares = list(permutations(groups[0], 2)), []
    assert not any(is_faultless(mine, key_of(theirs), 0.02) for mine, theirs in pairs)
    # Naming the slips in a whole wrong paper is slow.
    for mine, theirs in pairs[::6]:
        marking = mark(mine, key_of(theirs))
        assert marking.score < 1
        computed = [n for n in mine.asked if isinstance(mine.solve().steps[n], Formula)]
        computed = computed or mine.asked
        shares.append(fmean(marking.marks[name].verdict == "correct" for name in computed))
    assert at_most(shares, 0.5)


def test_practice_is_varied_and_never_an_issued_variant(exercise, variants):
    def fingerprints(problems):
        return {tuple(sorted(problem.givens.items())) for problem in problems}

    practised = [variant_to_practise(exercise, seed) for seed in range(sample(10, full=100))]
    # A task on nothing but a standard size has only so many variants.
    is_finite = all(isinstance(draw, tuple) for draw in exercise.task.drawn.values())
    assert len(fingerprints(practised)) > (0.5 if is_finite else 0.8) * len(practised)
    assert not fingerprints(practised) & fingerprints([*variants, *exercise.table])
    assert variant_to_practise(exercise, 7).givens == practised[7].givens


def test_the_statement_and_its_tables_hold_all_that_is_needed(exercise, variants):
    stated = set(re.findall(r"\{(\w+)\}", " ".join(p.template for p in exercise.task.statement)))
    assert set(exercise.task.drawn) <= stated
    rows = [row for table in exercise.task.tables for row in table.rows]
    cells = {part for row in rows for c in row for part in re.split(r"; |\s/\s", ENGLISH.plain(c))}
    for problem in variants:
        key = problem.solve()
        needed = names_used_through(key, set(problem.asked)) | set(problem.asked)
        assert needed & set(problem.givens) <= stated
        words = " ".join(map(str, exercise.statement(problem)))
        assert not any(p.template.startswith("Given") for p in exercise.statement(problem))
        for step in (key.steps[name] for name in needed & set(key.steps)):
            if isinstance(step, Lookup):
                value = ENGLISH.plain(step.value)
                is_stated = re.search(rf"(= |[M×]){re.escape(value)}(?![0-9])", words)
                assert value in cells or is_stated or step.name in SELF_EVIDENT, step.name
            if isinstance(step, Formula) and step.citation:
                assert step.citation.table in exercise.task.tables, step.name
            if isinstance(step, Pick):
                assert ENGLISH.plain(step.sizes.show(step.value)).removesuffix("\u00a0mm") in cells


def test_the_answer_form_gives_nothing_away(variants):
    def wording(problem):
        fields = answer_fields(problem, problem.solve())
        return tuple((fields[n].label, fields[n].symbol, fields[n].hint) for n in problem.asked)

    assert len({wording(problem) for problem in variants}) == 1


def test_steps_are_asked_in_the_order_of_the_solution(variants):
    steps, asked = variants[0].solve().steps, list(variants[0].asked)
    assert [name for name in steps if name in asked] == asked
    assert any(isinstance(steps[name], Numeric) for name in asked)
