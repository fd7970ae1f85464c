"""Puts into a variant's row all that it needs in order to stay as it was issued."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import Any, TypeVar

from django.db import transaction

from calculators.engine.inputs import Values
from calculators.engine.text import Text
from calculators.reports.language import in_every_language
from coursework.issued.writing import written_down
from coursework.marking.papers import Paper, key_of
from coursework.marking.problem import Problem
from coursework.models import BlankVariant, Part, Submission, Variant
from coursework.models.issued import Issued
from coursework.tasks.course_project import PROJECT
from coursework.tasks.naming import Naming
from coursework.tasks.question_bank import QUESTIONS

Row = TypeVar("Row", bound=Issued)
COLUMNS = ("issued", "key", "statement", "solution")


def put_paper(row: Row, paper: Paper) -> Row:
    """Unsaved."""
    row.issued, row.key = paper.to_json(), key_of(paper)
    if isinstance(paper, Problem):
        paper = replace(paper, left_out=row.part.exercise.left_out(replace(paper, left_out=None)))
        row.issued |= {"left_out": asdict(paper.left_out)} if paper.left_out else {}
        row.statement, row.solution = _statement(row.part, paper), _solutions(paper)
    for cached in ("paper", "problem"):
        vars(row).pop(cached, None)
    return row


def stored_naming(naming: Naming) -> dict[str, Any]:
    """In every language, so that it reads the same after a message has been reworded."""
    if not naming.origin:
        return {}
    return {
        "label": dict(in_every_language(naming.label).versions),
        "origin": dict(in_every_language(naming.origin).versions),
        "is_own": naming.is_own,
    }


def solution_for(paper: Paper, choices: Values) -> str:
    """What a submission keeps: nothing, if the variant has the solution for its choices."""
    if not isinstance(paper, Problem) or paper.is_outdated:
        return ""
    if paper.inputs(choices) in map(paper.inputs, paper.readings):
        return ""
    return written_down(paper.calculator, [paper.solve(choices)], in_every_language)


def restate(part: Part) -> None:
    """After the instructor has reworded the task."""
    for rows in (
        part.variants.all(),
        part.earlier_deals.all(),
        part.blanks.all(),
        part.set_aside.all(),
    ):
        stated: list[Any] = [row for row in rows if not part.is_quiz]
        for row in stated:
            row.statement = _statement(part, row.problem)
        rows.bulk_update(stated, ["statement"], batch_size=100)


def complete_older_variants() -> None:
    """Release 0.1.0 kept no statement or solution, and no key for a blank."""
    wanting = {"statement": [], "solution": ""}
    for part in Part.objects.exclude(task__in=(QUESTIONS, PROJECT)).iterator():
        variants = list(Variant.objects.filter(part=part, **wanting))
        blanks = list(BlankVariant.objects.filter(part=part, **wanting))
        sent = list(Submission.objects.filter(variant__in=variants)) if variants else []
        for row in (*variants, *blanks):
            _complete(row, part)
        papers, seen = {variant.pk: variant.paper for variant in variants}, set()
        for submission in sent:
            whose = submission.variant_id, repr(sorted(submission.choices.items()))
            if whose not in seen:
                seen.add(whose)
                submission.solution = solution_for(papers[whose[0]], submission.choices)
        with transaction.atomic():
            Variant.objects.bulk_update(variants, ["statement", "solution"], batch_size=100)
            BlankVariant.objects.bulk_update(blanks, COLUMNS[1:], batch_size=100)
            Submission.objects.bulk_update(sent, ["solution"], batch_size=100)


def _complete(row: Issued, part: Part) -> None:
    row.part = part
    row.statement = _statement(part, row.problem)
    if not row.is_outdated:
        row.key, row.solution = row.key or key_of(row.problem), _solutions(row.problem)


def _statement(part: Part, problem: Problem) -> list[Any]:
    return stored_statement(part.exercise_for(problem).statement(replace(problem, statement=())))


def stored_statement(paragraphs: Iterable[Text]) -> list[Any]:
    return [[list(version) for version in in_every_language(p).versions] for p in paragraphs]


def _solutions(problem: Problem) -> str:
    others = [r for r in problem.readings if problem.inputs(r) != problem.inputs()]
    solutions = [problem.solve(), *map(problem.solve, others)]
    return written_down(problem.calculator, solutions, in_every_language)
