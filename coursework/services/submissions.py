"""A student's drafts and submissions."""

from collections.abc import Mapping
from decimal import Decimal

from django.db import transaction

from calculators.engine.numbers import round_half_up
from calculators.engine.typed import is_blank
from coursework.marking.examiner import mark
from coursework.models import Submission, Variant


@transaction.atomic
def save_draft(*, variant: Variant, typed: Mapping[str, str], submissions_seen: int) -> None:
    """Keep what is in the form, unless a submission has overtaken this request."""
    Variant.objects.select_for_update().get(pk=variant.pk)
    if Submission.objects.filter(variant=variant).count() == submissions_seen:
        restore_draft(variant=variant, typed=typed)


def restore_draft(*, variant: Variant, typed: Mapping[str, str]) -> None:
    variant.draft = dict(typed)
    variant.save(update_fields=["draft"])


def submit(*, variant: Variant, typed: Mapping[str, str], language: str) -> Submission | None:
    """Mark and store the answers. With no step answered there is only a draft: None."""
    problem, assignment = variant.problem, variant.assignment
    is_open = assignment.is_open
    # Saved first and apart, so that not even a fault in marking loses what was typed.
    restore_draft(variant=variant, typed=typed)
    if all(is_blank(typed.get(name)) for name in problem.asked):
        return None

    marking = mark(problem, typed, assignment.rules, language)
    if not is_open:
        status = Submission.Status.LATE
    elif marking.obstacles:
        status = Submission.Status.UNREADABLE
    else:
        status = Submission.Status.MARKED

    with transaction.atomic():
        Variant.objects.select_for_update().get(pk=variant.pk)
        earlier = Submission.objects.filter(variant=variant)
        last = earlier.last()
        # The same again is a double tap or a reload, not a new attempt.
        if last and (last.typed, last.status, last.language) == (typed, status, language):
            return last
        attempts = earlier.filter(status=Submission.Status.MARKED).count()
        return Submission.objects.create(
            variant=variant,
            typed=dict(typed),
            language=language,
            status=status,
            attempt=attempts + 1 if status is Submission.Status.MARKED else None,
            choices=dict(marking.choices),
            stored_marks={name: mark.to_json() for name, mark in marking.marks.items()},
            score=Decimal(str(round_half_up(float(100 * marking.score), 2))),
        )
