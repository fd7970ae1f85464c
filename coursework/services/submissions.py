"""A student's drafts and submissions."""

from collections.abc import Mapping
from datetime import datetime
from fractions import Fraction

from django.utils import timezone

from calculators.reports.language import active_locale
from coursework.grading.gradebook import cell_of
from coursework.grading.records import Record, TaskRecord, record_of
from coursework.marking.marks import Marking, Verdict
from coursework.marking.papers import mark_paper
from coursework.marking.scales import to_hundredths
from coursework.models import MarkChange, Submission, Variant
from coursework.services.attachments import MOST_ATTACHMENTS, attach, detach
from coursework.services.drafts import Edits, edits_of, put_edits, save_edits
from coursework.services.issuing import solution_for
from coursework.services.locking import in_turn, lock
from coursework.services.totals import last_logged

__all__ = [
    "MOST_ATTACHMENTS",
    "attach",
    "detach",
    "hand_in",
    "put_marks",
    "restore_draft",
    "save_draft",
    "submit",
]


def save_draft(*, variant: Variant, typed: Mapping[str, str], submissions_seen: int) -> None:
    """Keep what is in the form, unless a submission has overtaken this request."""
    with in_turn():
        lock(Variant.objects.filter(pk=variant.pk))
        is_current = Variant.objects.filter(pk=variant.pk, turn=variant.turn).exists()
        if is_current and Submission.objects.filter(variant=variant).count() == submissions_seen:
            restore_draft(variant=variant, typed=typed)


def restore_draft(*, variant: Variant, typed: Mapping[str, str]) -> None:
    edits = edits_of(typed, timezone.now(), active_locale().language)
    variant.draft, variant.draft_stamps = {}, {}
    put_edits(variant, edits)


def put_score(sent: Submission, share: Fraction) -> None:
    sent.score, sent.exact_score = to_hundredths(100 * share), str(100 * share)


def put_marks(sent: Submission, marking: Marking) -> None:
    sent.choices = dict(marking.choices)
    sent.stored_marks = {name: given.to_json() for name, given in marking.marks.items()}
    put_score(sent, marking.score)
    is_pending = any(given.verdict is Verdict.PENDING for given in marking.marks.values())
    sent.is_held, sent.has_free_text = marking.is_held, is_pending and not marking.is_held


def submit(*, variant: Variant, typed: Mapping[str, str], language: str) -> Submission | None:
    """Mark and store the answers. With no step answered there is only a draft: None."""
    return hand_in(variant=variant, typed=typed, language=language)[1]


def hand_in(
    *,
    variant: Variant,
    typed: Mapping[str, str],
    language: str,
    arrived_at: datetime | None = None,
    edits: Edits | None = None,
    turn: int | None = None,
) -> tuple[Record, Submission | None]:
    """`submit`, and the record as it then stands. With `edits`, only those reach the draft.

    `turn` names the deal that the form showed, if that may not be the variant's latest.
    """
    # Taken before any waiting, which must not make the work late.
    now, rules = arrived_at or timezone.now(), variant.part.rules
    deal = variant if turn is None else variant.deal_at(turn)

    def for_the_draft() -> Edits:
        return edits_of(typed, timezone.now(), language) if edits is None else edits

    try:
        marking = mark_paper(deal.paper, typed, rules, language)
        with in_turn():
            lock(Variant.objects.filter(pk=variant.pk))
            record = record_of(variant, scores_only=True)
            task = record.task_of(variant.pk)
            stored = task.variant.deal_at(deal.turn)
            put_edits(stored, for_the_draft())
            deal.draft, deal.draft_stamps = stored.draft, stored.draft_stamps
            is_rekeyed = (stored.issued, stored.key) != (deal.issued, deal.key)
            if is_rekeyed or task.part.rules != rules:
                variant, deal = task.variant, stored
                marking = mark_paper(deal.paper, typed, task.part.rules, language)
            marks = (marking.marks.get(name) for name in deal.paper.asked)
            if all(mark is None or mark.verdict is Verdict.BLANK for mark in marks):
                return record, None
            sent = Submission(variant=variant, created_at=now, typed=dict(typed), language=language)
            sent.turn = deal.turn
            return record, _store(sent, marking, record, task)
    except Exception:
        # Not even a fault in marking loses what was typed.
        save_edits(variant=variant, edits=for_the_draft(), turn=deal.turn)
        raise


def _store(sent: Submission, marking: Marking, record: Record, task: TaskRecord) -> Submission:
    deal = sent.variant.deal_of(sent)
    before = task.sent_for(deal)
    if record.is_shut_out_at(sent.created_at) or task.attempts_left == 0:
        sent.status = Submission.Status.SPARE
    elif task.is_used_up(deal):
        sent.status = Submission.Status.STALE
    else:
        sent.status = (
            Submission.Status.UNREADABLE if marking.obstacles else Submission.Status.MARKED
        )
    # The same again is a double tap or a reload, unless it can now count and then could not.
    for last in before[-1:]:
        is_same = last.typed_in("en") == sent.typed_in("en")
        if is_same and sent.status in (
            last.status,
            Submission.Status.SPARE,
            Submission.Status.STALE,
        ):
            return last
    old_mark = cell_of(record).mark
    put_marks(sent, marking)
    if all(earlier.is_held or earlier.choices != sent.choices for earlier in before):
        sent.solution = solution_for(deal.paper, sent.choices)
    sent.save()
    task.submissions.append(sent)
    if (new_mark := cell_of(record).mark) != old_mark:
        MarkChange.objects.create(
            assignment=record.assignment,
            student=record.student,
            # Work that came in time may be stored after closing, when it was missing for a moment.
            old=last_logged(record.assignment, record.student) if record.is_over else old_mark,
            new=new_mark,
            author_id=record.student.user_id,
            cause=MarkChange.Cause.ATTEMPT,
        )
    return sent
