"""A lecturer's text of 30 formulas and givens, with a pick that goes back."""

from random import Random

from calculators.engine.text import ENGLISH
from calculators.reports.worked import worked_steps
from coursework.exchange.own_problems import read_problem, samples
from coursework.tasks.generator import variant_to_issue
from tests.benchmarks.measuring import medians, show
from tests.support import ROOT

TEXT = (ROOT / "tests/data/own-problems/screw-press.joint").read_text(encoding="utf-8")


def preview():
    written = read_problem(TEXT)
    problem = samples(written, 12)[0][1]
    return written.exercise.statement(problem), worked_steps(problem.solve(), ENGLISH)


def deal():
    exercise, chance, group = read_problem(TEXT).exercise, Random(1), []
    for _student in range(30):
        group.append(variant_to_issue(exercise, chance, 0.02, group))


def run():
    previewed, dealt = medians(7, preview, deal)
    show("compile, try 40 variants, and set a solution and 12 samples", previewed, "s", at_most=0.2)
    show("compile and deal 30 vetted variants", dealt, "s", at_most=1)
