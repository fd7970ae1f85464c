"""What a student and their instructors say to each other about one assignment."""

from django.db.models import QuerySet

from coursework.grading.records import Record
from coursework.models import Reply, Variant
from coursework.services.locking import in_turn, lock
from joints_site.accounts.models import User


def replies_of(record: Record) -> QuerySet[Reply]:
    return Reply.objects.filter(assignment=record.assignment, student=record.student)


def ask(*, record: Record, text: str) -> Reply:
    return _add(record, author_id=record.student.user_id, text=text, answers_through=None)


def answer(*, record: Record, author: User, text: str, through: int) -> Reply:
    """`through` is the id of the last reply in sight. With no text, they need no answer."""
    latest = replies_of(record).values_list("pk", flat=True).last() or 0
    return _add(record, author_id=author.pk, text=text, answers_through=min(through, latest))


def _add(record: Record, **row: object) -> Reply:
    """The same as the last is a double tap."""
    with in_turn():
        lock(Variant.objects.filter(pk=record.tasks[0].variant.pk))
        last = replies_of(record).last()
        if last and (last.author_id, last.text) == (row["author_id"], row["text"]):
            return last
        return Reply.objects.create(assignment=record.assignment, student=record.student, **row)
