"""A report's rounds: the student hands it in, and an instructor returns or accepts it."""

import json
from collections.abc import Sequence
from contextlib import AbstractContextManager
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.utils import timezone

from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from coursework.grading.log_detail import differences
from coursework.grading.records import Record, photos_of, record_of
from coursework.grading.rounds import Round, State
from coursework.models import Assignment, Attachment, HandIn, MarkChange, ReportDraft, Review
from coursework.services.locking import in_turn
from coursework.services.report_content import content_now
from coursework.services.totals import logged
from joints_site.accounts.models import User


class NotHandedIn(JointsError):
    """There is nothing new to hand in."""


class Overtaken(JointsError):
    """The report is no longer as the instructor saw it. Nothing was saved."""


def _logged(record: Record, **line: Any) -> AbstractContextManager[object]:
    return logged(Assignment.objects.filter(pk=record.assignment.pk), record.student, **line)


def hand_in_report(
    *,
    record: Record,
    language: str,
    content: dict[str, Any] | None = None,
    arrived_at: datetime | None = None,
) -> HandIn:
    """With the photos that are attached now. The same again gives the round that it made before.

    One that comes when it cannot count is kept all the same: see `Round.counts`.
    """
    now = arrived_at or timezone.now()
    with in_turn(), _logged(record, author=record.student.user, cause=MarkChange.Cause.HAND_IN):
        record = record_of(record.tasks[0].variant)
        photos, basis = photos_of(record), _basis(record, now)
        if not (photos or (_has_anything_typed(record) if content is None else content)):
            raise NotHandedIn(
                _("The report is empty. Type an answer or a conclusion, or attach a photo.")
            )
        for last in record.report.rounds[-1:]:
            said = content_now(record, last.hand_in.language) if content is None else content
            if not _is_the_same(last.hand_in, said, photos):
                break
            if last.state is State.RETURNED and record.shows_marks:
                raise NotHandedIn(
                    _(
                        "Nothing has changed since the report was returned. Correct it, or reply "
                        "to the remarks."
                    )
                )
            if last.counts or basis in (last.hand_in.basis, HandIn.Basis.SPARE):
                return last.hand_in
        content = content_now(record, language) if content is None else content
        return _store(record, photos, content=content, language=language, basis=basis, at=now)


def _basis(record: Record, moment: datetime) -> HandIn.Basis:
    if record.is_in_rework:
        return HandIn.Basis.REWORK
    if record.is_shut_out_at(moment) or record.shown_state is State.ACCEPTED:
        return HandIn.Basis.SPARE
    return HandIn.Basis.TERMS


def _has_anything_typed(record: Record) -> bool:
    words = ReportDraft.objects.filter(assignment=record.assignment, student=record.student)
    drafts = [*words.values_list("draft", flat=True), *(t.variant.draft for t in record.tasks)]
    # A matching question with nothing chosen is sent as commas.
    is_typed = any(not is_blank(text.strip(",")) for draft in drafts for text in draft.values())
    return is_typed or any(task.submissions for task in record.tasks)


def _is_the_same(hand_in: HandIn, content: dict[str, Any], photos: Sequence[Attachment]) -> bool:
    as_stored = json.loads(json.dumps(content))
    return hand_in.content == as_stored and set(hand_in.attachments.all()) == set(photos)


def _store(record: Record, photos: Sequence[Attachment], *, at: datetime, **row: Any) -> HandIn:
    hand_in = HandIn.objects.create(
        assignment=record.assignment, student=record.student, created_at=at, **row
    )
    hand_in.attachments.set(photos)
    return hand_in


def sight_of(record: Record) -> str:
    """What a reviewer has before them. Their form sends it back."""
    rounds = record.report.rounds
    if not rounds:
        return f"0/{','.join(str(photo.pk) for photo in photos_of(record))}"
    return f"{len(rounds)}/{sum(len(one.reviews) for one in rounds)}"


def review_report(
    *,
    record: Record,
    number: int,
    seen: str,
    author: User,
    remarks: str,
    score: Decimal | None,
) -> Review:
    """Accepts round `number` with a score, or returns it without one.

    Round 0 is the photos that were never handed in, which become the first.
    """
    outcome = Review.Outcome.RETURNED if score is None else Review.Outcome.ACCEPTED
    detail = differences({"report_score": record.report.score}, {"report_score": score})
    line = {"author": author, "cause": MarkChange.Cause(outcome.value), "detail": detail}
    said = {"outcome": outcome, "remarks": remarks, "score": score, "author_id": author.pk}
    with in_turn(), _logged(record, even_unchanged=True, **line):
        record = record_of(record.tasks[0].variant)
        one = next((one for one in record.report.rounds if one.number == number), None)
        _check_sight(record, one, seen)
        return Review.objects.create(hand_in=one.hand_in if one else _collect(record), **said)


def _check_sight(record: Record, one: Round | None, seen: str) -> None:
    report, sight = record.report, sight_of(record)
    is_superseded = report.is_superseded(one) if one else bool(report.rounds)
    if seen == sight and not is_superseded:
        return
    if report.review and (not one or seen.partition("/")[0] == sight.partition("/")[0]):
        raise Overtaken(
            _(
                "{name} has just reviewed this report. Read that first; send yours again to "
                "replace it.",
                name=str(report.review.author),
            )
        )
    raise Overtaken(
        _("The student has sent newer work, which is shown now. Read it, then send your review.")
    )


def _collect(record: Record) -> HandIn:
    """Photos are attached only in time, so it goes by the time of the last."""
    if not (photos := photos_of(record)):
        raise Overtaken(_("There is no report and no photo to review."))
    language = record.assignment.course.language
    return _store(
        record,
        photos,
        at=max(photo.created_at for photo in photos),
        content=content_now(record, language),
        language=language,
        basis=HandIn.Basis.COLLECTED,
    )
