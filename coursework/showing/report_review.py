"""One round of a report as its reviewer reads it: files and words beside the variant's key."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculators.engine.text import Shown
from calculators.engine.typed import is_blank
from calculators.figures.placing import Passage
from coursework.grading.records import Record, TaskRecord
from coursework.grading.rounds import Round
from coursework.marking.papers import mark_paper
from coursework.models import Attachment, Deal, Submission
from coursework.reporting.sources import prompts_of, words_of
from coursework.showing.review import AnswerRow, answer_rows
from coursework.showing.rounds import unsent_photos


@dataclass(frozen=True)
class TaskInView:
    work: TaskRecord
    # Unsaved, for answers that stood in the form and were no attempt.
    sent: Submission | None

    @property
    def deal(self) -> Deal:
        return self.work.variant.deal_of(self.sent)

    @cached_property
    def rows(self) -> list[AnswerRow]:
        return answer_rows(self.work.variant, self.sent)

    @property
    def statement(self) -> Passage:
        part = self.work.part
        return () if part.is_quiz else part.page(self.deal.problem).statement

    @property
    def has_default_coefficients(self) -> bool:
        return not self.sent and any(row.is_coefficient for row in self.rows)


@dataclass(frozen=True)
class ReportInView:
    record: Record
    # None where nothing has been handed in.
    round: Round | None

    @cached_property
    def later_files(self) -> list[Attachment]:
        return unsent_photos(self.record) if self.round == self.record.report.current else []

    @cached_property
    def files(self) -> list[Attachment]:
        sent = self.round.hand_in.attachments.all() if self.round else []
        return [*sent, *self.later_files]

    @property
    def _content(self) -> Mapping[str, Any]:
        return self.round.hand_in.content if self.round else {"words": words_of(self.record)}

    @cached_property
    def words(self) -> list[tuple[Shown, str]]:
        written, prompts = self._content.get("words", {}), prompts_of(self.record.assignment)
        names = (name for name in {**prompts, **written} if not is_blank(written.get(name, "")))
        return [(prompts.get(name, ""), written[name]) for name in names]

    @property
    def tasks(self) -> list[TaskInView]:
        kept = {task["variant"]: task for task in self._content.get("tasks", [])}
        asking = (task for task in self.record.tasks if task.variant.paper.asked)
        return [TaskInView(task, self._sent(task, kept.get(task.variant.pk))) for task in asking]

    def _sent(self, task: TaskRecord, kept: Mapping[str, Any] | None) -> Submission | None:
        if not (kept and self.round):
            return task.counted
        for sent in task.submissions:
            if sent.pk == kept["submission"]:
                return sent
        if all(map(is_blank, kept["typed"].values())):
            return None
        typed, language = kept["typed"], self.round.hand_in.language
        paper = task.variant.deal_at(kept["turn"]).paper
        marks = mark_paper(paper, typed, task.part.rules, language).marks
        stored = {name: mark.to_json() for name, mark in marks.items()}
        return Submission(turn=kept["turn"], typed=typed, language=language, stored_marks=stored)

    @property
    def penalty(self) -> int:
        """What lateness takes off, if this round is accepted."""
        if any(one.reviews for one in self.record.report.rounds):
            return self.record.report_penalty
        attached_at = max((file.created_at for file in self.files), default=None)
        moment = self.round.hand_in.created_at if self.round else attached_at
        return self.record.terms.penalty_at(moment) if moment else 0
