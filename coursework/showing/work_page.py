"""A student's task as their page shows it: the draft, or work that they have handed in."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calculators.engine.text import Text
from calculators.engine.typed import is_blank
from calculators.reports.language import active_locale
from coursework.grading.records import Record, TaskRecord
from coursework.marking.marks import Mark, Rules
from coursework.marking.papers import mark_paper
from coursework.marking.quiz import Quiz
from coursework.models import Submission, Variant
from coursework.showing.answer_form import AnswerForm
from coursework.showing.quiz_form import QuizItem, quiz_items
from coursework.showing.review import history


def obstacles_of(variant: Variant, sent: Submission) -> Mapping[str, Text]:
    if sent.status != Submission.Status.UNREADABLE:
        return {}
    return mark_paper(variant.paper, sent.typed, Rules(), sent.language).obstacles


def is_limited(record: Record) -> bool:
    """Whether sending is a step to think about, and not just a check."""
    return bool(record.terms.attempts) or not record.shows_marks


def blank_steps(variant: Variant, typed: Mapping[str, str]) -> int:
    # A matching question with nothing chosen is sent as commas.
    return sum(is_blank(typed.get(name, "").strip(",")) for name in variant.paper.asked)


@dataclass(frozen=True)
class WorkPage:
    record: Record
    task: TaskRecord
    draft: Mapping[str, str]
    # The id of a submission to look back at, or "draft".
    wanted: str = ""

    @property
    def can_send(self) -> bool:
        return self.record.is_open and self.task.attempts_left != 0

    @property
    def _past_work(self) -> Submission | None:
        """Once nothing can be sent, the mark stands beside the answers that earned it."""
        task = self.task
        if asked_for := [sent for sent in task.submissions if str(sent.pk) == self.wanted]:
            return asked_for[0]
        if self.can_send or self.wanted == "draft":
            return None
        # In an exam, which attempt counts would tell which was the better.
        counted = task.counted if self.record.shows_marks else None
        return counted or next(reversed(task.attempts), None)

    def context(self) -> dict[str, Any]:
        record, task, past = self.record, self.task, self._past_work
        language, lines = active_locale().language, history(task)
        typed = past.typed_in(language) if past else self.draft
        latest = next((s for s in task.submissions[-1:] if s.says(self.draft, language)), None)
        sent, is_edited = past or latest, self.can_send and not past
        context = {
            "record": record,
            "work": task,
            "variant": task.variant,
            "assignment": record.assignment,
            "following": next((t for t in record.tasks if t.part.pk > task.part.pk), None),
            "sent": next((line for line in lines if line.submission == sent), None),
            "attempts": [line for line in lines if line.attempt or line.counts],
            "can_send": is_edited,
            "is_limited": is_limited(record),
            "is_typed": not all(map(is_blank, typed.values())),
            "is_looking_back": past is not None and self.can_send,
            "has_other_draft": past is not None and not past.says(self.draft, language),
            "was_sent_in_vain": latest is not None and latest not in task.attempts,
        }
        marked = next((s for s in ([past] if past else task.attempts[-1:]) if not s.is_held), None)
        if not record.shows_marks or marked not in (*task.attempts, task.counted):
            marked = None
        if isinstance(task.variant.paper, Quiz):
            return context | {"items": self._quiz_items(task.variant.paper, typed, marked)}
        return context | {"form": self._form(typed, marked, sent)}

    def _form(
        self, typed: Mapping[str, str], marked: Submission | None, sent: Submission | None
    ) -> AnswerForm:
        variant = self.task.variant
        form = AnswerForm(
            variant.problem,
            typed,
            active_locale(),
            self._standing_marks(typed, marked) if marked else None,
            shows_formulas=self.task.part.exercise.task.shows_formulas,
        )
        for name, obstacle in obstacles_of(variant, sent).items() if sent else ():
            form.fields[name].error = obstacle
        return form

    def _standing_marks(self, typed: Mapping[str, str], marked: Submission) -> dict[str, Mark]:
        """Down to the first field that has been changed since."""
        marks, given, language = {}, marked.marks, active_locale().language
        for name in self.task.variant.problem.answer_names:
            text = {name: typed.get(name, "")}
            if not is_blank(marked.typed.get(name)) and not marked.says(text, language):
                break
            marks[name] = given[name]
        return marks

    def _quiz_items(
        self, quiz: Quiz, typed: Mapping[str, str], marked: Submission | None
    ) -> list[QuizItem]:
        """Each question keeps its mark until its own answer changes."""
        marks = {
            name: mark
            for name, mark in (marked.marks if marked else {}).items()
            if marked
            and marked.says({name: typed.get(name, "")}, active_locale().language)
            and name not in self.task.variant.manual_steps
        }
        return quiz_items(quiz, typed, marks, shows_key=self.record.terms.is_released)
