"""Loads students' records, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from django.db.models import Exists, Max, OuterRef, Prefetch, Q, QuerySet, prefetch_related_objects

from coursework.grading.rounds import report_of
from coursework.grading.standing import Record, TaskRecord, Terms
from coursework.models import (
    Assignment,
    Attachment,
    EarlierDeal,
    Extension,
    HandIn,
    Reply,
    ReportDraft,
    Review,
    Student,
    Submission,
    Variant,
)
from joints_site.prepared import Prepared

__all__ = [
    "Record",
    "TaskRecord",
    "Terms",
    "attachments_of",
    "load_records",
    "photos_of",
    "record_of",
]

# The ids of an assignment and a student.
_Place: TypeAlias = tuple[int, int]


def load_records(
    assignments: Iterable[Assignment],
    students: Sequence[Student] | None = None,
    *,
    scores_only: bool = False,
) -> list[Record]:
    """In the order of the assignments, then of the registers, and in a fixed number of queries."""
    assignments = list(assignments)
    prefetch_related_objects(assignments, "parts", "course")
    parts = {part.pk: part for assignment in assignments for part in assignment.parts.all()}
    whose = Q() if students is None else Q(student__in=students)
    chosen = Variant.objects.filter(whose, part__in=list(parts))
    variants = (
        chosen.annotate(
            is_typed=~Q(draft={}),
            has_photos=Exists(Attachment.objects.filter(variant=OuterRef("pk"))),
        )
        .defer("solution")
        .order_by("part_id")
    )
    submissions = Submission.objects.filter(variant__in=chosen).defer("solution")
    if scores_only:
        variants = variants.defer(
            "issued", "key", "statement", "draft", "draft_stamps", "manual_steps"
        )
        submissions = submissions.defer("typed", "choices", "stored_marks")

    sent = defaultdict(list)
    for submission in submissions:
        sent[submission.variant_id].append(submission)
    dealt = defaultdict(list)
    for variant in variants:
        variant.part = parts[variant.part_id]
        dealt[variant.part.assignment_id, variant.student_id].append(variant)
    if not scores_only:
        earlier = Prefetch("earlier_deals", EarlierDeal.objects.defer("solution"))
        prefetch_related_objects([variant for variant in variants if variant.turn], earlier)
    extensions = {
        (e.assignment_id, e.student_id): e
        for e in Extension.objects.filter(whose, assignment__in=assignments)
    }
    theirs = whose & Q(assignment__in=assignments)
    hand_ins, reviews = _rounds_by_place(theirs)
    unanswered = _unanswered_by_place(theirs)
    drafts = ReportDraft.objects.filter(theirs).exclude(draft={})
    written = {*drafts.values_list("assignment", "student"), *unanswered}
    if students is None:
        everyone = Student.objects.filter(pk__in=chosen.values("student")).select_related(
            "user", "group"
        )
        students = list(everyone.order_by("group__name", "number"))

    records = []
    for assignment in assignments:
        for student in students:
            place = assignment.pk, student.pk
            terms, tasks = Terms(assignment, extensions.get(place)), []
            for variant in dealt.get(place, []):
                variant.student, has_photos = student, variant.has_photos
                is_begun = variant.is_typed or has_photos
                tasks.append(TaskRecord(variant, terms, sent[variant.pk], is_begun, has_photos))
            if tasks:
                report = report_of(hand_ins.get(place, ()), reviews.get(place, ()), terms.admits)
                record = Record(student, terms, tasks, report, has_written=place in written)
                if place in unanswered:
                    record.awaits_answer = unanswered[place]
                    record.is_answered = not record.awaits_answer
                records.append(record)
    return records


def _rounds_by_place(theirs: Q) -> tuple[dict[_Place, list[HandIn]], dict[_Place, list[Review]]]:
    chosen = HandIn.objects.filter(theirs)
    hand_ins, reviews, places = defaultdict(list), defaultdict(list), {}
    for hand_in in chosen.defer("content"):
        places[hand_in.pk] = hand_in.assignment_id, hand_in.student_id
        hand_ins[places[hand_in.pk]].append(hand_in)
    for review in Review.objects.filter(hand_in__in=chosen):
        # Or its round came between the two queries.
        if review.hand_in_id in places:
            reviews[places[review.hand_in_id]].append(review)
    return hand_ins, reviews


def _unanswered_by_place(theirs: Q) -> dict[_Place, bool]:
    """Wherever anyone has written: whether the student's last reply waits for an answer."""
    by_place = Reply.objects.filter(theirs).values_list("assignment", "student").order_by()
    lasts = by_place.annotate(
        asked=Max("pk", filter=Q(answers_through=None)), answered=Max("answers_through")
    )
    return {(a, s): (asked or 0) > (answered or 0) for a, s, asked, answered in lasts}


@Prepared
def _variants(assignment: int, student: int) -> QuerySet[Variant]:
    theirs = Variant.objects.filter(part__assignment=assignment, student=student)
    whole = theirs.select_related("part__assignment__course", "student")
    return whole.defer("solution", "part__questions").order_by("part_id")


@Prepared
def _extensions(assignment: int, student: int) -> QuerySet[Extension]:
    return Extension.objects.filter(assignment=assignment, student=student)


@Prepared
def _hand_ins(assignment: int, student: int) -> QuerySet[HandIn]:
    return HandIn.objects.filter(assignment=assignment, student=student).defer("content")


def _sent(assignment: int, student: int) -> QuerySet[Submission]:
    sent = Submission.objects.filter(variant__part__assignment=assignment, variant__student=student)
    return sent.defer("solution")


_submissions = Prepared(_sent)
_scores = Prepared(lambda *whose: _sent(*whose).defer("stored_marks"))


def record_of(variant: Variant, *, scores_only: bool = False) -> Record:
    """As it is stored now, with the assignment's settings read afresh.

    Every submission waits for this, so it does not look for attachments, the report's words or
    replies: what follows from those is known only to `load_records`.
    """
    whose = variant.part.assignment_id, variant.student_id
    variants = _variants(*whose)
    terms = Terms(variants[0].part.assignment, next(iter(_extensions(*whose)), None))
    tasks = {theirs.pk: TaskRecord(theirs, terms, [], bool(theirs.draft)) for theirs in variants}
    for sent in (_scores if scores_only else _submissions)(*whose):
        tasks[sent.variant_id].submissions.append(sent)
    hand_ins = _hand_ins(*whose)
    reviews = list(Review.objects.filter(hand_in__in=hand_ins)) if hand_ins else []
    report = report_of(hand_ins, reviews, terms.admits)
    return Record(variants[0].student, terms, list(tasks.values()), report)


@Prepared
def attachments_of(variant: int) -> QuerySet[Attachment]:
    return Attachment.objects.filter(variant=variant, is_left_out=False)


def photos_of(record: Record) -> list[Attachment]:
    """The attachments of all its tasks that would go into its next round."""
    return [photo for task in record.tasks for photo in attachments_of(task.variant.pk)]
