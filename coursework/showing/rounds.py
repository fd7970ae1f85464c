"""A report's rounds, reviews and replies, as one story."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import prefetch_related_objects

from coursework.grading.records import Record, photos_of
from coursework.grading.rounds import Round
from coursework.models import Attachment, Reply, Review


@dataclass(frozen=True)
class Event:
    """A round handed in; or, with one of the other two, that."""

    at: datetime
    round: Round | None = None
    review: Review | None = None
    reply: Reply | None = None


@dataclass(frozen=True)
class Story:
    events: list[Event]
    # The id of the last reply in it.
    through: int
    awaits_answer: bool


def story_of(record: Record, *, for_student: bool) -> Story:
    """An exam keeps what instructors say from the student until its release."""
    is_told, rounds = record.shows_marks or not for_student, record.report.rounds
    theirs = Reply.objects.filter(assignment=record.assignment, student=record.student)
    replies = [r for r in theirs.select_related("author") if is_told or not r.is_answer]
    events = [Event(one.hand_in.created_at, one) for one in rounds]
    events += [Event(reply.created_at, reply=reply) for reply in replies]
    if is_told:
        prefetch_related_objects([review for one in rounds for review in one.reviews], "author")
        events += [Event(said.created_at, one, said) for one in rounds for said in one.reviews]
    asked = max((reply.pk for reply in replies if not reply.is_answer), default=0)
    answered = max((reply.answers_through or 0 for reply in replies), default=0)
    through = max((reply.pk for reply in replies), default=0)
    return Story(sorted(events, key=lambda event: event.at), through, asked > answered)


def unsent_photos(record: Record) -> list[Attachment]:
    """Those attached since the round that counts."""
    current = record.report.current
    sent = set(current.hand_in.attachments.all()) if current else set()
    return [photo for photo in photos_of(record) if photo not in sent]
