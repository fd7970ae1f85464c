"""Worked examples: chosen apart from all that a course has dealt, and kept apart afterwards."""

from collections.abc import Iterator
from contextlib import suppress

from django.db.models import QuerySet

from calculators.engine.errors import JointsError
from coursework.marking.problem import Problem
from coursework.models import (
    Assignment,
    BlankVariant,
    EarlierDeal,
    Part,
    SetAsideVariant,
    Variant,
    WorkedExample,
)
from coursework.models.issued import Issued
from coursework.services.issuing import put_paper
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.examples import Answers, example_for


def _kindred(part: Part) -> QuerySet[Part]:
    """The course's parts with its calculator, itself among them."""
    slug = part.original.calculator.slug
    tasks = [task for task, each in all_exercises().items() if each.calculator.slug == slug]
    return Part.objects.filter(
        assignment__course=part.assignment.course_id, task__in=[*tasks, part.task]
    )


def answers_of(held: Issued | Problem) -> Answers:
    if isinstance(held, Problem):
        return Answers.of(held)
    return Answers(held.issued["givens"], held.key, held.issued["asked"])


def _held(part: Part) -> Iterator[Answers]:
    parts = list(_kindred(part))
    for model in (Variant, EarlierDeal, BlankVariant, SetAsideVariant):
        for issued, key in model.objects.filter(part__in=parts).values_list("issued", "key"):
            yield Answers(issued["givens"], key, issued["asked"])
    for other in parts:
        is_edited = other.table or other.ranges or other.conventions or other.asked
        # After an update, a table may no longer be readable.
        with suppress(JointsError):
            yield from map(Answers.of, other.original.table)
            yield from map(Answers.of, other.exercise.table if is_edited else ())


def _drawn(part: Part) -> WorkedExample | None:
    try:
        problem = example_for(part.exercise, list(_held(part)), part.rules.tolerance)
        row = WorkedExample(part=part, number=0)
        return put_paper(row, problem.with_usual_choices()) if problem else None
    except JointsError:
        return None


def example_of(part: Part) -> WorkedExample | None:
    """Whether or not it is shown. A draft's follows the draft, and is not kept."""
    if part.is_quiz:
        return None
    return _drawn(part) if part.assignment.is_draft else part.examples.first()


def fix_examples(*, assignment: Assignment) -> None:
    """Gives each part of a published assignment an example for good, if its brief has them."""
    if assignment.is_draft or not assignment.whole_brief.has_example:
        return
    for part in assignment.parts.filter(examples=None):
        if not part.is_quiz and (example := _drawn(part)):
            WorkedExample.objects.bulk_create([example], ignore_conflicts=True)


def examples_to_avoid(part: Part) -> list[Answers]:
    if part.is_quiz:
        return []
    examples = WorkedExample.objects.filter(part__in=_kindred(part))
    return list(map(answers_of, examples.defer("solution", "statement")))
