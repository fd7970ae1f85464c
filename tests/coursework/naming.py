"""How often slips and guesses are given a name. Run it for the table in docs/marking.md."""

from math import isclose
from random import Random
from statistics import fmean

from calculators.engine.solution import Formula, Numeric
from coursework.marking.examiner import mark
from coursework.marking.outcomes import outcomes
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.coursework.by_hand import above, handed_in, slips, solved_after, three_figures, work


def formulas(problem):
    steps = problem.solve().steps
    return [
        steps[name]
        for name in problem.asked
        if isinstance(steps[name], Formula) and not steps[name].before_rounding_up
    ]


def one_slip_in_each_step(variants):
    chance, cases = Random(1), []
    for problem in variants:
        notebook = work(problem)
        for name in problem.asked:
            before = above(notebook, name)
            possible = slips(problem, before, name)
            for code, wrong in chance.sample(possible, len(possible)):
                if spoiled := work(problem, before | {name: wrong}):
                    cases.append((problem, name, code, mark(problem, handed_in(problem, spoiled))))
                    break
    return cases


def offered_or_the_same(problem, name, marking):
    """The slips offered, and those that give the very same number, which no marker tells apart."""
    said = set(marking.marks[name].slips)
    shown = above(
        {n: marking.marks[n].read_as for n in problem.solve().steps if n in problem.asked}, name
    )
    path = solved_after(problem, shown)
    if not isinstance(path.steps[name], Numeric):
        return said
    answer = marking.marks[name].read_as
    near = [o for o in outcomes(path.steps[name], path, shown) if abs(o.result / answer - 1) < 0.02]
    results = [each.result for each in near if each.slip.code in said]
    return said | {o.slip.code for o in near if any(isclose(o.result, x) for x in results)}


def guesses_named(variants, spread, shows_work):
    chance, named = Random(2), []
    for problem in variants:
        notebook = shows_work and work(problem)
        for step in formulas(problem):
            guess = three_figures(step.value * spread ** chance.uniform(-1, 1))
            earlier = above(notebook, step.name) if shows_work else {}
            typed = {**problem.default_choices, **earlier, step.name: guess}
            given = mark(problem, typed).marks[step.name]
            if given.verdict == "wrong":
                named.append(bool(given.diagnosis))
    return named


def main():
    shares = {
        what: [] for what in ("named rightly", "itself", "one hint", "misnamed", "far", "near")
    }
    for exercise in all_exercises().values():
        variants = [variant_to_practise(exercise, seed) for seed in range(1, 21)]
        for problem, name, code, marking in one_slip_in_each_step(variants[:10]):
            if code:
                said, same = marking.marks[name].slips, offered_or_the_same(problem, name, marking)
                shares["named rightly"].append(code in same)
                shares["itself"].append(code in said)
                shares["one hint"].append(len(said) == 1)
                shares["misnamed"].append(bool(said) and code not in same)
        shares["far"] += guesses_named(variants, 10, True)
        shares["near"] += guesses_named(variants, 2, False)
    for what, cases in shares.items():
        print(f"{what}: {fmean(cases):.1%} of {len(cases)}")


if __name__ == "__main__":
    main()
