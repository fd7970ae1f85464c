"""Where a student stands. Marks are worked out from the submissions and today's terms."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from fractions import Fraction

from django.db.models import Exists, OuterRef, Prefetch, Q, QuerySet, prefetch_related_objects
from django.utils import timezone

from coursework.marking.marks import Verdict
from coursework.marking.scales import mean, to_hundredths
from coursework.models import (
    Assignment,
    Attachment,
    Deal,
    EarlierDeal,
    Extension,
    Part,
    Student,
    Submission,
    Variant,
)
from coursework.models.assignments import LAST_MINUTE
from joints_site.prepared import Prepared


@dataclass(frozen=True)
class Terms:
    """An assignment's rules for one student."""

    assignment: Assignment
    extension: Extension | None = None

    @property
    def deadline(self) -> datetime:
        own = self.extension.deadline if self.extension else None
        return max(self.assignment.deadline, own or self.assignment.deadline)

    @property
    def closes_at(self) -> datetime:
        return max(self.deadline, self.assignment.late_until or self.deadline)

    @property
    def attempts(self) -> int | None:
        extra = self.extension.extra_attempts if self.extension else 0
        return self.assignment.attempts and self.assignment.attempts + extra

    @property
    def is_released(self) -> bool:
        return self.is_released_at(timezone.now())

    def is_released_at(self, moment: datetime) -> bool:
        is_extended = self.extension and self.extension.runs_at(moment)
        return self.assignment.is_released_at(moment) and not is_extended

    def admits(self, moment: datetime) -> bool:
        return moment < self.closes_at + LAST_MINUTE

    def is_over_at(self, moment: datetime) -> bool:
        return self.is_released_at(moment) or not self.admits(moment)

    @property
    def ended_at(self) -> datetime:
        """For work that is over: when that came about."""
        closed, released = self.closes_at + LAST_MINUTE, self.assignment.released_at
        is_extended = self.extension and released and self.extension.runs_at(released)
        return min(closed, timezone.now(), released if released and not is_extended else closed)

    def seconds_left(self, moment: datetime) -> float:
        """Until the deadline, or after it until closing."""
        is_in_time = moment < self.deadline + LAST_MINUTE
        end = (self.deadline if is_in_time else self.closes_at) + LAST_MINUTE
        return (end - moment).total_seconds()

    def penalty_at(self, moment: datetime) -> int:
        is_late = self.assignment.late_until and moment >= self.deadline + LAST_MINUTE
        return self.assignment.late_penalty if is_late else 0

    def after_penalty(self, score: Decimal, sent: Submission | None) -> Decimal:
        return to_hundredths(self.exactly_after_penalty(Fraction(score), sent))

    def exactly_after_penalty(self, score: Fraction, sent: Submission | None) -> Fraction:
        penalty = self.penalty_at(sent.created_at) if sent else 0
        return score * (100 - penalty) / 100 if penalty else score


@dataclass
class TaskRecord:
    """One student's work on one task."""

    variant: Variant
    terms: Terms
    submissions: list[Submission]
    # Whether they have typed or attached anything.
    is_begun: bool = False

    @property
    def part(self) -> Part:
        return self.variant.part

    @property
    def attempts(self) -> list[Submission]:
        marked = (s for s in self.submissions if s.status == Submission.Status.MARKED)
        return [s for s in marked if self.terms.admits(s.created_at)][: self.terms.attempts]

    @property
    def attempts_left(self) -> int | None:
        return self.terms.attempts and self.terms.attempts - len(self.attempts)

    def sent_for(self, deal: Deal) -> list[Submission]:
        return [sent for sent in self.submissions if sent.turn == deal.turn]

    def last_attempt_at(self, deal: Deal) -> Submission | None:
        return next((sent for sent in reversed(self.attempts) if sent.turn == deal.turn), None)

    def is_used_up(self, deal: Deal) -> bool:
        """Whether another attempt needs other numbers than these."""
        assignment = self.terms.assignment
        if deal.turn != self.variant.turn:
            return True
        if not assignment.deals_afresh or not (last := self.last_attempt_at(deal)):
            return False
        # Or keeping one's numbers would tell that the answers were right.
        return assignment.is_exam or _falls_short(last)

    @property
    def counted_deal(self) -> Deal:
        return self.variant.deal_of(self.counted)

    @property
    def is_manual(self) -> bool:
        return self.variant.manual_score is not None

    @property
    def counted(self) -> Submission | None:
        if self.is_manual:
            return next((s for s in self.submissions if s.pk == self.variant.manual_for_id), None)
        latest_first = [sent for sent in reversed(self.attempts) if not sent.is_held]
        if self.terms.assignment.last_counts:
            return next(iter(latest_first), None)
        if len(latest_first) == 1:
            return latest_first[0]
        return max(latest_first, key=self.score_of, default=None)

    def score_of(self, sent: Submission) -> Decimal:
        return to_hundredths(self._exactly(sent.score, sent.exact_score, sent))

    def _exactly(self, score: Decimal, exact: str, sent: Submission | None) -> Fraction:
        if exact:
            return self.terms.exactly_after_penalty(Fraction(exact), sent)
        # Older work keeps the mark that it was given, which was rounded at each stage.
        return Fraction(self.terms.after_penalty(score, sent))

    @property
    def exact_score(self) -> Fraction | None:
        counted, variant = self.counted, self.variant
        if variant.manual_score is not None:
            return self._exactly(variant.manual_score, variant.exact_manual_score, counted)
        return self._exactly(counted.score, counted.exact_score, counted) if counted else None

    @property
    def score(self) -> Decimal | None:
        exact = self.exact_score
        return None if exact is None else to_hundredths(exact)

    @property
    def is_late(self) -> bool:
        """Whether what counts came after the deadline, or later work does not count."""
        sent = self.submissions[-1:] + ([self.counted] if self.counted else [])
        return any(s.created_at >= self.terms.deadline + LAST_MINUTE for s in sent)

    @property
    def has_newer_work(self) -> bool:
        """Sent after a manual mark, which therefore does not reflect it."""
        readable = (s for s in self.submissions if s.status != Submission.Status.UNREADABLE)
        return self.is_manual and any(s.pk > self.variant.reviewed_through for s in readable)

    @property
    def awaits_marking(self) -> bool:
        """Whether the work that counts has free text that no instructor has marked."""
        return not self.is_manual and any(
            sent.has_free_text and sent == self.counted for sent in self.submissions
        )

    @property
    def is_held(self) -> bool:
        """Whether an attempt waits for the instructor to review a changed key."""
        return not self.is_manual and any(sent.is_held for sent in self.attempts)

    def credits(self, sent: Submission | None) -> dict[str, int]:
        """The per cent that the marker gives each step."""
        share = Fraction(self.terms.assignment.carried_percent, 100)
        marks = sent.marks if sent else {}
        asked = self.variant.deal_of(sent).issued["asked"]
        return {n: int(100 * marks[n].credit(share)) if n in marks else 0 for n in asked}

    def credits_given(self, sent: Submission | None) -> dict[str, int]:
        """The same, with those set by hand in their place."""
        return {**self.credits(sent), **self.variant.manual_steps}


def _falls_short(sent: Submission) -> bool:
    """As far as is known before the instructor has marked it."""
    if sent.has_free_text:
        return not all(m.earns or m.verdict is Verdict.PENDING for m in sent.marks.values())
    return not sent.is_held and sent.score < 100


@dataclass
class Record:
    """One student's work on one assignment."""

    student: Student
    terms: Terms
    tasks: list[TaskRecord]

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def score(self) -> Decimal | None:
        scores = [task.exact_score for task in self.tasks]
        if all(score is None for score in scores):
            return None
        return mean(
            (score or 0, task.part.weight) for score, task in zip(scores, self.tasks, strict=True)
        )

    @property
    def is_shut_out(self) -> bool:
        return self.is_shut_out_at(timezone.now())

    def is_shut_out_at(self, moment: datetime) -> bool:
        """Whether what they send then can never count, whatever becomes of the deadline."""
        return (
            self.terms.is_released_at(moment)
            or self.student.is_withdrawn
            or self.assignment.course.is_archived
        )

    @property
    def is_over(self) -> bool:
        return self.is_shut_out or not self.terms.admits(timezone.now())

    @property
    def is_open(self) -> bool:
        return not (self.assignment.is_draft or self.assignment.is_upcoming or self.is_over)

    @property
    def penalty_now(self) -> int:
        return self.terms.penalty_at(timezone.now()) if self.is_open else 0

    @property
    def shows_marks(self) -> bool:
        return not self.assignment.is_exam or self.terms.is_released

    @property
    def is_begun(self) -> bool:
        return any(task.is_begun or task.submissions or task.is_manual for task in self.tasks)

    @property
    def is_excused(self) -> bool:
        return bool(self.terms.extension and self.terms.extension.excuse)

    @property
    def is_engaged(self) -> bool:
        """Whether they or their instructor have put anything into it."""
        extension = self.terms.extension
        is_extended = bool(extension and (extension.deadline or extension.extra_attempts))
        return self.is_begun or is_extended or any(task.variant.comment for task in self.tasks)

    @property
    def is_manual(self) -> bool:
        return any(task.is_manual for task in self.tasks)

    @property
    def is_late(self) -> bool:
        return any(task.is_late for task in self.tasks)

    @property
    def has_newer_work(self) -> bool:
        return any(task.has_newer_work for task in self.tasks)

    @property
    def awaits_marking(self) -> bool:
        return self.is_held or any(task.awaits_marking for task in self.tasks)

    @property
    def is_held(self) -> bool:
        return any(task.is_held for task in self.tasks)

    def takes_answers(self, task: TaskRecord) -> bool:
        return self.is_open and task.attempts_left != 0

    def owes_fresh_numbers(self, task: TaskRecord) -> bool:
        return self.takes_answers(task) and task.is_used_up(task.variant)

    def task_of(self, variant_id: int) -> TaskRecord:
        return next(task for task in self.tasks if task.variant.pk == variant_id)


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
            is_begun=~Q(draft={}) | Exists(Attachment.objects.filter(variant=OuterRef("pk")))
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
    if students is None:
        everyone = Student.objects.filter(pk__in=chosen.values("student")).select_related(
            "user", "group"
        )
        students = list(everyone.order_by("group__name", "number"))

    records = []
    for assignment in assignments:
        for student in students:
            terms, tasks = Terms(assignment, extensions.get((assignment.pk, student.pk))), []
            for variant in dealt.get((assignment.pk, student.pk), []):
                variant.student = student
                tasks.append(TaskRecord(variant, terms, sent[variant.pk], variant.is_begun))
            if tasks:
                records.append(Record(student, terms, tasks))
    return records


@Prepared
def _variants(assignment: int, student: int) -> QuerySet[Variant]:
    theirs = Variant.objects.filter(part__assignment=assignment, student=student)
    whole = theirs.select_related("part__assignment__course", "student")
    return whole.defer("solution", "part__questions").order_by("part_id")


@Prepared
def _extensions(assignment: int, student: int) -> QuerySet[Extension]:
    return Extension.objects.filter(assignment=assignment, student=student)


def _sent(assignment: int, student: int) -> QuerySet[Submission]:
    sent = Submission.objects.filter(variant__part__assignment=assignment, variant__student=student)
    return sent.defer("solution")


_submissions = Prepared(_sent)
_scores = Prepared(lambda *whose: _sent(*whose).defer("stored_marks"))


def record_of(variant: Variant, *, scores_only: bool = False) -> Record:
    """As it is stored now, with the assignment's settings read afresh.

    Every submission waits for this, so it does not look for attachments in telling whether a
    task is begun.
    """
    whose = variant.part.assignment_id, variant.student_id
    variants = _variants(*whose)
    terms = Terms(variants[0].part.assignment, next(iter(_extensions(*whose)), None))
    tasks = {theirs.pk: TaskRecord(theirs, terms, [], bool(theirs.draft)) for theirs in variants}
    for sent in (_scores if scores_only else _submissions)(*whose):
        tasks[sent.variant_id].submissions.append(sent)
    return Record(variants[0].student, terms, list(tasks.values()))


@Prepared
def attachments_of(variant: int) -> QuerySet[Attachment]:
    return Attachment.objects.filter(variant=variant)
