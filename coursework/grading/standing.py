"""Where a student stands. Marks are worked out from the submissions and today's terms."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from fractions import Fraction

from django.utils import timezone

from coursework.grading.rounds import Report, State
from coursework.marking.marks import Verdict
from coursework.marking.scales import mean, to_hundredths
from coursework.models import (
    Assignment,
    Deal,
    Extension,
    Part,
    Student,
    Submission,
    Variant,
)
from coursework.models.assignments import LAST_MINUTE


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
    has_photos: bool = False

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
    report: Report = field(default_factory=Report)
    # Whether they have written in their report, or to their instructor.
    has_written: bool = False
    awaits_answer: bool = False
    is_answered: bool = False

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def score(self) -> Decimal | None:
        report, share = self._exact_report_score, self.assignment.report_percent
        stood_for = [] if report is None else [task.part for task in self.marked_by_report]
        scores = [report if task.part in stood_for else task.exact_score for task in self.tasks]
        weights = [task.part.weight for task in self.tasks]
        parts = [(x, weight * (100 - share)) for x, weight in zip(scores, weights, strict=True)]
        parts.append((report, sum(weights) * share))
        if all(score is None for score, weight in parts if weight):
            return None
        return mean((score or 0, weight) for score, weight in parts)

    @property
    def marked_by_report(self) -> list[TaskRecord]:
        """The tasks with no typed attempt, for which the report's mark stands.

        Concept questions are among them only if no problem was typed either.
        """
        untried = [task for task in self.tasks if not (task.attempts or task.is_manual)]
        is_on_paper = all(task.part.is_quiz or not task.attempts for task in self.tasks)
        return [task for task in untried if is_on_paper or not task.part.is_quiz]

    @property
    def report_bears_on_mark(self) -> bool:
        return bool(self.assignment.report_percent or self.marked_by_report)

    @property
    def report_penalty(self) -> int:
        moment = self.report.handed_in_at
        return self.terms.penalty_at(moment) if moment else 0

    @property
    def _exact_report_score(self) -> Fraction | None:
        score = self.report.score
        return None if score is None else Fraction(score) * (100 - self.report_penalty) / 100

    @property
    def report_score(self) -> Decimal | None:
        exact = self._exact_report_score
        return None if exact is None else to_hundredths(exact)

    @property
    def shown_state(self) -> State:
        """Of the report, as its student may know it: an exam hides what became of it."""
        state = self.report.state
        return state if self.shows_marks or state is State.UNSENT else State.WAITING

    @property
    def is_in_rework(self) -> bool:
        """Whether a return lets them hand in again, whatever the deadline and the release."""
        is_gone = self.student.is_withdrawn or self.assignment.course.is_archived
        return self.report.is_in_rework and self.shows_marks and not is_gone

    @property
    def takes_files(self) -> bool:
        return self.is_open or self.is_in_rework

    @property
    def takes_report(self) -> bool:
        return self.takes_files and self.shown_state is not State.ACCEPTED

    @property
    def has_unsent_photos(self) -> bool:
        """Attached, but with no report ever handed in."""
        return not self.report.rounds and any(task.has_photos for task in self.tasks)

    @property
    def awaits_reading(self) -> bool:
        """Whether the page of its report has anything for an instructor to do."""
        return (
            self.report.state is State.WAITING
            or self.report.has_uncounted_round
            or self.awaits_answer
            or (self.has_unsent_photos and not self.is_manual)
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
        has_work = any(task.is_begun or task.submissions or task.is_manual for task in self.tasks)
        return has_work or self.has_written or bool(self.report.rounds)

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
        moment = self.report.handed_in_at
        is_report_late = moment is not None and moment >= self.terms.deadline + LAST_MINUTE
        return is_report_late or any(task.is_late for task in self.tasks)

    @property
    def has_newer_work(self) -> bool:
        return any(task.has_newer_work for task in self.tasks)

    @property
    def awaits_marking(self) -> bool:
        """Whether its mark may yet rise on what has been handed in."""
        awaits_report = self.report.is_pending and self.report_bears_on_mark
        return awaits_report or self.is_held or any(task.awaits_marking for task in self.tasks)

    @property
    def is_held(self) -> bool:
        return any(task.is_held for task in self.tasks)

    def takes_answers(self, task: TaskRecord) -> bool:
        return self.is_open and task.attempts_left != 0

    def owes_fresh_numbers(self, task: TaskRecord) -> bool:
        return self.takes_answers(task) and task.is_used_up(task.variant)

    def task_of(self, variant_id: int) -> TaskRecord:
        return next(task for task in self.tasks if task.variant.pk == variant_id)
