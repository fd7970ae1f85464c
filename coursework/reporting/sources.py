"""What a report is made from: the student's answers to each task, and their words."""

from collections.abc import Mapping
from dataclasses import dataclass

from calculators.engine.text import Shown
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from coursework.grading.records import Record, TaskRecord
from coursework.marking.problem import Problem
from coursework.marking.questions import Kind
from coursework.marking.quiz import Quiz
from coursework.models import Assignment, Deal, ReportDraft, Submission

CONCLUSION = "conclusion"


@dataclass(frozen=True)
class Answers:
    """Those to one task that go into the report, beside the numbers they were given for."""

    task: TaskRecord
    # None for what stands in the form.
    sent: Submission | None

    @classmethod
    def of(cls, record: Record, task: TaskRecord) -> "Answers":
        # In an exam, which attempt counts would tell which was the better.
        counted = task.counted if record.shows_marks else None
        return cls(task, counted or next(reversed(task.attempts), None))

    @property
    def deal(self) -> Deal:
        return self.task.variant.deal_of(self.sent) if self.sent else self.task.variant

    @property
    def attempt(self) -> int | None:
        attempts = self.task.attempts
        return attempts.index(self.sent) + 1 if self.sent and self.sent in attempts else None

    def typed_in(self, language: str) -> dict[str, str]:
        """A quiz has words, whose commas and points must stay as they are."""
        if isinstance(self.deal.paper, Quiz):
            return dict(self.sent.typed if self.sent else self.deal.draft)
        return self.sent.typed_in(language) if self.sent else self.deal.draft_in(language)

    @property
    def has_changed(self) -> bool:
        """Whether the form now holds other answers than these."""
        variant = self.task.variant
        draft = variant.draft_in("en")
        if self.sent is None or all(map(is_blank, draft.values())):
            return False
        return self.deal is not variant or not self.sent.says(draft, "en")

    @property
    def free_questions(self) -> dict[str, Shown]:
        paper = self.deal.paper
        posed = paper.posed if isinstance(paper, Quiz) else {}
        return {n: p.question.text for n, p in posed.items() if p.question.kind is Kind.FREE}

    @property
    def names(self) -> list[str]:
        """Of the answers that the report prints."""
        paper = self.deal.paper
        return paper.answer_names if isinstance(paper, Problem) else list(self.free_questions)

    @property
    def blanks(self) -> int:
        typed = self.typed_in("en")
        return sum(is_blank(typed.get(name, "")) for name in self.names)


def answers_of(record: Record) -> list[Answers]:
    every = (Answers.of(record, task) for task in record.tasks)
    return [answers for answers in every if answers.names]


def prompts_of(assignment: Assignment) -> dict[str, Shown]:
    """What the student writes in words, by the name under which it is stored."""
    questions = assignment.brief.questions.items()
    return {CONCLUSION: _("Conclusion"), **{f"question-{name}": text for name, text in questions}}


def words_of(record: Record) -> dict[str, str]:
    theirs = ReportDraft.objects.filter(assignment=record.assignment, student=record.student)
    stored: Mapping[str, str] = theirs.values_list("draft", flat=True).first() or {}
    return {name: stored.get(name, "") for name in prompts_of(record.assignment)}
