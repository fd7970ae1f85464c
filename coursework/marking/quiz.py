"""Concept questions as one student gets them, and their marking."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from random import Random
from typing import Any

from calculators.engine.text import Prose
from calculators.engine.text import message as _
from coursework.marking.marks import Mark, Marking, Verdict
from coursework.marking.questions import Kind, Question

MOST_QUESTIONS = 100


@dataclass(frozen=True)
class Posed:
    """A question with its options in one order.

    An answer lists the places of the chosen options, from 1 and parted by commas. For matching
    there is one place, or a gap, for each prompt.
    """

    stored: Mapping[str, Any]
    # Indexes into the right options followed by the wrong ones.
    order: Sequence[int]

    @cached_property
    def question(self) -> Question:
        return Question.from_json(self.stored)

    @property
    def options(self) -> dict[str, Prose]:
        listed = [*self.question.right, *self.question.wrong]
        return {str(place): listed[index] for place, index in enumerate(self.order, start=1)}

    @property
    def key(self) -> list[str]:
        places = [self.order.index(index) + 1 for index in range(len(self.question.right))]
        return list(map(str, places if self.question.kind is Kind.MATCHING else sorted(places)))

    def chosen(self, typed: str) -> list[str] | None:
        """None if our form cannot have sent it."""
        places, kind = typed.split(","), self.question.kind
        if not set(places) <= {"", *self.options}:
            return None
        if kind is Kind.MATCHING:
            gaps = len(self.question.prompts) - len(places)
            return places + [""] * gaps if gaps >= 0 else None
        ticked = [place for place in self.options if place in places]
        return None if kind is Kind.SINGLE and len(ticked) > 1 else ticked

    def mark(self, typed: str) -> Mark:
        if self.question.kind is Kind.FREE:
            return Mark(Verdict.PENDING if typed.strip() else Verdict.BLANK)
        chosen = self.chosen(typed)
        if chosen is None:
            return Mark(Verdict.UNREADABLE, diagnosis=_("Choose from the options."))
        if not any(chosen):
            return Mark(Verdict.BLANK)
        return Mark(Verdict.CORRECT if chosen == self.key else Verdict.WRONG, ",".join(chosen))


@dataclass(frozen=True)
class Quiz:
    """Holds its questions whole, so that a later change to the bank cannot alter it."""

    posed: Mapping[str, Posed]

    @classmethod
    def shuffled(cls, questions: Sequence[Mapping[str, Any]], count: int, chance: Random) -> "Quiz":
        """`count` of the questions, or with 0 all of them."""
        posed = {}
        for stored in chance.sample(questions, min(count or len(questions), len(questions))):
            question = Question.from_json(stored)
            options = len(question.right) + len(question.wrong)
            posed[question.name] = Posed(stored, chance.sample(range(options), options))
        return cls(posed)

    @property
    def asked(self) -> list[str]:
        return list(self.posed)

    @property
    def answer_names(self) -> list[str]:
        return self.asked

    @property
    def key(self) -> dict[str, str]:
        return {name: ",".join(posed.key) for name, posed in self.posed.items()}

    def mark(self, typed: Mapping[str, str]) -> Marking:
        """A question is right only as a whole."""
        marks = {name: posed.mark(typed.get(name, "")) for name, posed in self.posed.items()}
        right = sum(mark.verdict is Verdict.CORRECT for mark in marks.values())
        obstacles = {name: mark.diagnosis for name, mark in marks.items() if mark.diagnosis}
        return Marking(marks, {}, Fraction(right, len(marks)), obstacles)

    def to_json(self) -> dict[str, Any]:
        listed = [{"question": p.stored, "order": list(p.order)} for p in self.posed.values()]
        return {"asked": self.asked, "questions": listed}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Quiz":
        posed = (Posed(entry["question"], entry["order"]) for entry in stored["questions"])
        return cls(dict(zip(stored["asked"], posed, strict=True)))
