"""Fresh numbers for a student's next attempt. They ask for them, so no submission waits."""

from collections.abc import Sequence
from contextlib import suppress
from enum import Enum, auto
from typing import Any

from calculators.engine.errors import JointsError
from coursework.grading.records import record_of
from coursework.marking.papers import Paper
from coursework.marking.questions import Kind
from coursework.marking.quiz import Quiz
from coursework.models import EarlierDeal, Part, Variant
from coursework.models.issued import Issued
from coursework.services.dealer import Redealer
from coursework.services.issuing import COLUMNS, put_paper
from coursework.services.locking import in_turn, lock
from coursework.services.numbers_met import Seat

_PAPER = ("number", "naming", *COLUMNS)
_DEAL = (*_PAPER, "turn", "draft", "draft_stamps")


class Dealt(Enum):
    FRESH = auto()
    # The task has none left that they have not met.
    REPEATED = auto()
    # None were due: it is a second tap, or the task has closed.
    NOTHING = auto()


def deal_afresh(*, variant: Variant, turn: int) -> Dealt:
    """Put away the deal of this turn, if it is used up, and give the student the next."""
    if not (before := _if_owed(variant, turn)):
        return Dealt.NOTHING
    new, dealt = _drawn(before)
    with in_turn():
        lock(Variant.objects.filter(pk=variant.pk))
        if not (stored := _if_owed(variant, turn)):
            return Dealt.NOTHING
        if _edition(stored.part) == _edition(before.part):
            _replace(stored, new)
            return dealt
    # The instructor has reworded or re-keyed the task while it was being drawn.
    return deal_afresh(variant=variant, turn=turn)


def _if_owed(variant: Variant, turn: int) -> Variant | None:
    record = record_of(variant, scores_only=True)
    task = record.task_of(variant.pk)
    return task.variant if task.variant.turn == turn and record.owes_fresh_numbers(task) else None


def _edition(part: Part) -> tuple[object, ...]:
    return part.statement, part.revision_id, part.method_revision, part.rekeyed_at


def drawn_afresh(
    variant: Variant, had: Sequence[Issued]
) -> tuple[int, Paper, dict[str, Any]] | None:
    """A number, a paper and its naming, unlike those that the student and the class have had."""
    part, seat = variant.part, Seat.of(variant.student)
    dealer = Redealer(part, seat, had)
    for rows in () if part.is_quiz else (part.earlier_deals, part.variants):
        others = rows.exclude(student=variant.student).select_related("student__user")
        for other in others.defer("solution"):
            dealer.note(Seat.of(other.student), other)
    found = dealer.deal_again()
    return found and (*found, dealer.naming(seat, *found))


def _drawn(variant: Variant) -> tuple[Variant, Dealt]:
    """An unsaved row that holds the next paper."""
    part, had = variant.part, variant.deals
    with suppress(JointsError):
        if found := drawn_afresh(variant, had):
            number, paper, naming = found
            return put_paper(Variant(part=part, number=number, naming=naming), paper), Dealt.FRESH
    last_met = {repr(sorted(deal.key.items())): deal for deal in had}
    oldest = min(last_met.values(), key=lambda deal: deal.turn)
    return Variant(part=part, **{name: getattr(oldest, name) for name in _PAPER}), Dealt.REPEATED


def _replace(variant: Variant, new: Variant) -> None:
    EarlierDeal.objects.create(
        variant=variant,
        part=variant.part,
        student=variant.student,
        **{name: getattr(variant, name) for name in _DEAL},
    )
    # An answer in one's own words is as good for the same question on the new paper.
    posed = new.paper.posed if new.part.is_quiz and isinstance(new.paper, Quiz) else {}
    kept = {name for name, each in posed.items() if each.question.kind is Kind.FREE}
    new.turn = variant.turn + 1
    new.draft = {name: x for name, x in variant.draft.items() if name in kept}
    new.draft_stamps = {name: x for name, x in variant.draft_stamps.items() if name in kept}
    Variant.objects.filter(pk=variant.pk).update(**{name: getattr(new, name) for name in _DEAL})
