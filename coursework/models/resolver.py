"""The one way from stored work to a calculator. Nothing else looks up what a row names."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from calculators.engine.text import Prose, joined
from calculators.joints.definition import Calculator
from calculators.joints.registry import get_calculator
from coursework.issued.stand_in import outdated
from coursework.marking.papers import Paper, read_paper
from coursework.marking.problem import Problem
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.exercise import Exercise

if TYPE_CHECKING:
    from coursework.models.assignments import Part
    from coursework.models.issued import Issued


def latest_exercise_of(part: Part) -> Exercise:
    return all_exercises()[part.task]


def exercise_of(part: Part) -> Exercise:
    """At the revision that the part was set with, and without the instructor's changes."""
    return latest_exercise_of(part).at(part.method_revision)


def solvable_paper_of(row: Issued, *, latest: bool = False) -> Paper:
    """With the code that runs now behind it, whatever key that gives."""

    def calculator(slug: str) -> Calculator:
        of_the_task = latest_exercise_of(row.part).calculator
        return of_the_task if of_the_task.slug == slug else get_calculator(slug)

    paper = read_paper(row.issued, calculator)
    if not isinstance(paper, Problem):
        return paper
    if latest:
        return paper.solved_by(calculator(paper.calculator.slug))
    return replace(paper, statement=[joined("", Prose.of(dict(p))) for p in row.statement])


def paper_of(row: Issued) -> Paper:
    """As it was issued. If its key is not what the code now gives, it cannot mark."""
    paper = solvable_paper_of(row)
    if isinstance(paper, Problem) and not paper.gives(row.key):
        return outdated(paper, row.key, row.kept_solutions())
    return paper
