"""The one way from stored work to a calculator. Nothing else looks up what a row names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

from calculators.engine.text import Prose, joined
from calculators.joints.definition import Calculator
from calculators.joints.registry import get_calculator
from coursework.exchange.own_problems import Written, read_problem
from coursework.issued.stand_in import outdated
from coursework.marking.papers import Paper, read_paper
from coursework.marking.problem import Problem
from coursework.models.problems import OWN_PREFIX, ProblemRevision
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.exercise import Exercise
from coursework.tasks.variant_tables import Reading

if TYPE_CHECKING:
    from coursework.models.assignments import Part
    from coursework.models.issued import Issued


_KEPT_REVISIONS = 64


@lru_cache(_KEPT_REVISIONS)
def written_of(slug: str) -> Written:
    """A revision of an own problem. Its slug is a hash of its problem's id and all its content."""
    revision = ProblemRevision.objects.get(slug=slug)
    pictures = {row.name: picture for row in revision.pictures.all() if (picture := row.read())}
    return read_problem(revision.text, slug=slug, pictures=pictures)


@lru_cache(_KEPT_REVISIONS)
def _by_digits(
    slug: str, digits: Sequence[Reading], by_column: Sequence[tuple[str, Reading]]
) -> Exercise:
    return written_of(slug).for_digits(digits, dict(by_column))


def latest_exercise_of(part: Part) -> Exercise:
    """An own problem has no later method until the part is moved to another revision."""
    if part.revision:
        slug, readings = part.revision.slug, (tuple(part.digits), tuple(part.column_digits.items()))
        return _by_digits(slug, *readings) if part.digits else written_of(slug).exercise
    return all_exercises()[part.task]


def exercise_of(part: Part) -> Exercise:
    """At the revision that the part was set with, and without the instructor's changes."""
    return latest_exercise_of(part).at(part.method_revision)


def exercise_behind(part: Part, problem: Problem) -> Exercise:
    if part.revision and problem.calculator.slug != part.revision.slug:
        return written_of(problem.calculator.slug).exercise
    return part.exercise


def solvable_paper_of(row: Issued, *, latest: bool = False) -> Paper:
    """With the code that runs now behind it, whatever key that gives."""

    def calculator(slug: str) -> Calculator:
        if slug.startswith(OWN_PREFIX):
            return written_of(slug).compiled.calculator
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
