"""Solving and marking every calculator, and the lab against efficalc."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import partial

from django.template.loader import render_to_string
from efficalc import PI, Calculation, Comparison, Input, TextBlock, sqrt
from efficalc.report_builder import ReportBuilder

from calculators.engine.errors import JointsError
from calculators.engine.expressions import Constant, quantities_in, with_quantities
from calculators.joints.registry import all_calculators
from calculators.reports.document import Report
from calculators.standards.threads import SERIES, THREADS
from coursework.marking.examiner import mark
from coursework.marking.problem import Problem
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from coursework.tasks.lab import BOLT_LAB
from tests.benchmarks.measuring import medians, show
from tests.coursework.by_hand import above, handed_in, slips, three_figures, work
from tests.coursework.tasks.test_every_working import calculated, in_full, written

ROUNDS = 51


def slowest(what, actions, at_most):
    taken = medians(ROUNDS, *actions.values())
    times = {name: 1000 * seconds for name, seconds in zip(actions, taken, strict=True)}
    ranked = sorted(times, key=times.get)
    middle, worst = ranked[len(ranked) // 2], ranked[-1]
    show(f"{what}: the middle one of {len(times)}", times[middle], "ms")
    show(f"the slowest, {worst}", times[worst], "ms", at_most=at_most)


def marking(exercise, *, with_a_slip):
    problem = variant_to_practise(exercise, 1)
    notebook = work(problem)
    if with_a_slip:
        spoiled = (
            work(problem, above(notebook, name) | {name: wrong})
            for name in problem.asked
            for _code, wrong in slips(problem, above(notebook, name), name)
        )
        notebook = next(filter(None, spoiled))
    issued, typed = problem.to_json(), handed_in(problem, notebook)
    return lambda: mark(Problem.from_json(issued), typed)


def marking_working(exercise, slips):
    """Every step with its working. The last has a wrong number, and then a factor left out too."""
    problem = variant_to_practise(exercise, 1)
    typed = in_full(problem)
    for step in calculated(problem)[-1:] if slips else ():
        first, *others = dict.fromkeys(quantities_in(step.expression))
        wrong = {first: replace(first, value=three_figures(1.37 * first.value))}
        wrong |= dict.fromkeys(others[-1:] if slips > 1 else (), Constant(1))
        typed[step.name] = written(with_quantities(step.expression, lambda q, w=wrong: w.get(q, q)))
    issued = problem.to_json()
    return lambda: mark(Problem.from_json(issued), typed, language="ru")


def findings():
    """Each unknown that a calculator offers for its example."""
    for slug, c in all_calculators().items():
        for name in c.unknowns:
            with suppress(JointsError):
                values = c.values({**c.example_with_sizes, "solve_for": name})
                c.solve(values)
                yield f"{slug}, {name}", partial(c.solve, values)


def lab_in_efficalc():
    """The steps of our lab's first variant."""
    load, bolts, faces = Input("Q", 280, "N", "Load"), Input("z", 4), Input("i", 1)
    slip, friction, factor = Input("K", 1.2), Input("f", 0.14), Input("k", 1.3)
    strength, safety = Input(r"\sigma_y", 186, "MPa"), Input("n", 2)
    allowed = Calculation(r"\sigma_a", strength / safety, "MPa", "Allowable tensile stress")
    preload = Calculation("F_0", slip * load / (bolts * friction * faces), "N", "Preload")
    root = sqrt(4 * factor * slip * load / (PI * bolts * friction * faces * allowed))
    needed = Calculation("d_p", root, "mm", "Design diameter")
    fits = (
        t
        for t in map(THREADS.get, SERIES["second"])
        if t.diameter >= needed.result() + 0.9 * t.pitch
    )
    thread = next(fits)
    for size, step in ((3.5, 0.6), (thread.diameter, thread.pitch)):
        diameter, pitch = Input("d", size, "mm"), Input("P", step, "mm", "Pitch")
        Comparison(diameter, ">=", needed + 0.9 * pitch, description="Thread")
    TextBlock(f"Take M{thread.diameter}.")
    core = Calculation("d_c", diameter - 0.9 * pitch, "mm", "Loaded diameter")
    stress = Calculation(r"\sigma", 4 * factor * preload / (PI * core**2), "MPa", "Design stress")
    Comparison(stress, "<=", allowed, description="Strength of the bolts")
    trial = Calculation("d_t", Input("d'", 5, "mm") - 0.9 * Input("P'", 0.8, "mm"), "mm", "Trial")
    held = PI * trial**2 * bolts * friction * faces * allowed / (4 * factor * slip)
    capacity = Calculation("Q_t", held, "N", "Load that the trial bolts would hold")
    Comparison(load, "<=", capacity, description="Strength of the trial bolts")
    return capacity


def our_lab():
    problem = BOLT_LAB.table[0]
    report = Report(problem.calculator, problem.calculator.solve(problem.inputs()), "")
    return render_to_string("parts/steps.html", {"report": report, "on_paper": True})


def run():
    slowest(
        "reading and solving an example",
        {slug: lambda c=c: c.solve(c.values(c.example)) for slug, c in all_calculators().items()},
        at_most=2,
    )
    slowest("solving for another unknown", dict(findings()), at_most=20)
    for what, with_a_slip in (("marking a right answer", False), ("marking one with a slip", True)):
        actions = {s: marking(e, with_a_slip=with_a_slip) for s, e in all_exercises().items()}
        slowest(what, actions, at_most=10)
    for count, what in enumerate(("that is right", "with a slip", "with two slips in a step")):
        actions = {slug: marking_working(e, count) for slug, e in all_exercises().items()}
        slowest(f"marking working {what}", actions, at_most=10)
    assert math.isclose(
        lab_in_efficalc().result(), BOLT_LAB.table[0].solve().results["trial_capacity"]
    )
    ours, theirs = medians(
        ROUNDS, our_lab, lambda: ReportBuilder(lab_in_efficalc).get_html_as_str()
    )
    show("the lab solved and set as HTML", 1000 * ours, "ms")
    show("the same steps in efficalc, which leaves the setting to MathJax", 1000 * theirs, "ms")
    show("ours / efficalc", ours / theirs, at_most=1)
