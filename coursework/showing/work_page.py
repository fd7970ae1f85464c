"""A student's task as their page shows it: the draft, or work that they have handed in."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculators.engine.text import Text
from calculators.engine.typed import is_blank
from calculators.reports.language import active_locale
from coursework.grading.records import Record, TaskRecord
from coursework.marking.marks import Mark
from coursework.marking.papers import mark_paper
from coursework.marking.problem import Problem
from coursework.marking.quiz import Quiz
from coursework.models import Deal, Part, Submission, Variant
from coursework.showing.answer_form import AnswerForm
from coursework.showing.quiz_form import QuizItem, quiz_items
from coursework.showing.review import history


def obstacles_of(variant: Variant, sent: Submission) -> Mapping[str, Text]:
    if sent.status != Submission.Status.UNREADABLE:
        return {}
    paper = variant.deal_of(sent).paper
    return mark_paper(paper, sent.typed, variant.part.rules, sent.language).obstacles


def form_for(
    part: Part, problem: Problem, typed: Mapping[str, str], marks: Mapping[str, Mark] | None = None
) -> AnswerForm:
    """Under the assignment's rules."""
    form = AnswerForm(
        problem,
        typed,
        active_locale(),
        marks,
        shows_formulas=part.shows_formulas(problem),
        required=part.rules.required,
        tables_to_read=part.rules.tables_to_read,
    )
    worth = part.worth_in(problem)
    for question in form.questions:
        question.worth = worth.get(question.name)
        if part.hides_formulas and question.theory and question.theory[0] == "handbook-topic":
            question.theory = None
    return form


def is_limited(record: Record) -> bool:
    """Whether sending is a step to think about, and not just a check."""
    return record.assignment.has_costly_attempts or not record.shows_marks


def blank_steps(deal: Deal, typed: Mapping[str, str]) -> int:
    # A matching question with nothing chosen is sent as commas.
    return sum(is_blank(typed.get(name, "").strip(",")) for name in deal.paper.asked)


@dataclass(frozen=True)
class WorkPage:
    record: Record
    task: TaskRecord
    # Of the deal that is asked for.
    draft: Mapping[str, str]
    # The id of a submission to look back at, or "draft".
    wanted: str = ""
    # Of the deal that is asked for; None for the latest.
    turn: int | None = None

    @property
    def can_send(self) -> bool:
        return self.record.takes_answers(self.task) and not self.task.is_used_up(self._asked_for)

    @property
    def _asked_for(self) -> Deal:
        variant = self.task.variant
        return variant if self.turn is None else variant.deal_at(self.turn)

    @property
    def deal(self) -> Deal:
        """Answers are only ever shown beside the numbers that they were given for."""
        past = self._past_work
        return self.task.variant.deal_of(past) if past else self._asked_for

    @cached_property
    def _past_work(self) -> Submission | None:
        """Once nothing can be sent, the mark stands beside the answers that earned it."""
        task = self.task
        if asked_for := [sent for sent in task.submissions if str(sent.pk) == self.wanted]:
            return asked_for[0]
        if self.can_send or self.wanted == "draft":
            return None
        if self.turn is not None or self.record.takes_answers(task):
            return task.last_attempt_at(self._asked_for)
        # In an exam, which attempt counts would tell which was the better.
        counted = task.counted if self.record.shows_marks else None
        return counted or next(reversed(task.attempts), None)

    def context(self) -> dict[str, Any]:
        record, task, past = self.record, self.task, self._past_work
        language, lines = active_locale().language, history(task)
        deal, goes_on = self.deal, record.takes_answers(task)
        draft = self.draft if deal is self._asked_for else deal.draft_in(language)
        typed = past.typed_in(language) if past else draft
        latest = next((s for s in task.sent_for(deal)[-1:] if s.says(draft, language)), None)
        last_attempt, is_used_up = task.last_attempt_at(deal), task.is_used_up(deal)
        is_attempt = past in task.attempts if past else not self.has_unsent(deal)
        sent, is_edited = past or latest, self.can_send and not past
        context = {
            "record": record,
            "work": task,
            "variant": task.variant,
            "deal": deal,
            "assignment": record.assignment,
            "following": next((t for t in record.tasks if t.part.pk > task.part.pk), None),
            "sent": next((line for line in lines if line.submission == sent), None),
            "attempts": [line for line in lines if line.attempt or line.counts],
            "can_send": is_edited,
            "is_limited": is_limited(record),
            "is_typed": not all(map(is_blank, typed.values())),
            "is_looking_back": past is not None
            and goes_on
            and (not is_used_up or past != last_attempt),
            "has_other_draft": past is not None and not past.says(draft, language),
            "is_attempted": last_attempt is not None,
            "is_stale": goes_on and is_used_up and not is_attempt,
            "owes_fresh_numbers": deal is task.variant and record.owes_fresh_numbers(task),
            "has_moved_on": deal is not task.variant and goes_on,
            "other_drafts": [d for d in task.variant.deals if d is not deal and self.has_unsent(d)],
            "was_sent_in_vain": latest is not None and latest not in task.attempts,
        }
        marked = past or last_attempt
        is_told = record.shows_marks and marked in (*task.attempts, task.counted)
        if not is_told or (marked and marked.is_held):
            marked = None
        if isinstance(deal.paper, Quiz):
            return context | {"items": self._quiz_items(deal.paper, typed, marked)}
        return context | {"form": self._form(typed, marked, sent)}

    def has_unsent(self, deal: Deal) -> bool:
        """Whether its draft holds anything but its last attempt."""
        draft, last = deal.draft_in("en"), self.task.last_attempt_at(deal)
        return not last.says(draft, "en") if last else not all(map(is_blank, draft.values()))

    def _form(
        self, typed: Mapping[str, str], marked: Submission | None, sent: Submission | None
    ) -> AnswerForm:
        variant = self.task.variant
        marks = self._standing_marks(typed, marked) if marked else None
        form = form_for(variant.part, self.deal.problem, typed, marks)
        for name, obstacle in obstacles_of(variant, sent).items() if sent else ():
            form.fields[name].error = obstacle
        return form

    def _standing_marks(self, typed: Mapping[str, str], marked: Submission) -> dict[str, Mark]:
        """Down to the first field that has been changed since."""
        marks, given, language = {}, marked.marks, active_locale().language
        for name in self.deal.problem.answer_names:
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
            and not (name in self.task.variant.manual_steps and self.deal is self.task.counted_deal)
        }
        return quiz_items(quiz, typed, marks, shows_key=self.record.terms.is_released)
