"""The form in which concept questions are answered, and their answers in words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext

from calculators.engine.text import Shown, joined
from calculators.figures.drawing import Drawing
from calculators.handbook.sketches import SKETCHES
from coursework.marking.marks import Mark, Verdict
from coursework.marking.questions import Kind, Question
from coursework.marking.quiz import Posed, Quiz
from coursework.showing.answer_form import CHOICE_PREFIX, LONGEST_ANSWER, PREFIX


@dataclass(frozen=True)
class QuizItem:
    posed: Posed
    typed: str
    mark: Mark | None
    shows_key: bool
    longest: int = LONGEST_ANSWER

    @property
    def question(self) -> Question:
        return self.posed.question

    @property
    def name(self) -> str:
        return self.question.name

    @property
    def field_name(self) -> str:
        return (PREFIX if self.question.kind is Kind.FREE else CHOICE_PREFIX) + self.name

    @property
    def sketch(self) -> Drawing | None:
        return sketch_of(self.question)

    @property
    def chosen(self) -> list[str]:
        return self.posed.chosen(self.typed) or self.posed.chosen("") or []

    @property
    def pairs(self) -> list[tuple[Shown, str]]:
        return list(zip(self.question.prompts, self.chosen, strict=False))

    @property
    def is_right(self) -> bool:
        return self.mark is not None and self.mark.verdict is Verdict.CORRECT

    @property
    def key(self) -> list[Shown]:
        """Nothing for one who chose it."""
        return in_words(self.posed, self.posed.key) if self.shows_key and not self.is_right else []

    @property
    def explanation(self) -> Shown | None:
        """It gives the answer away."""
        return self.question.explanation if self.shows_key or self.is_right else None


def quiz_items(
    quiz: Quiz, typed: Mapping[str, str], marks: Mapping[str, Mark], *, shows_key: bool = False
) -> list[QuizItem]:
    return [
        QuizItem(posed, typed.get(name, ""), marks.get(name), shows_key)
        for name, posed in quiz.posed.items()
    ]


def sketch_of(question: Question) -> Drawing | None:
    return SKETCHES[question.sketch]() if question.sketch else None


def in_words(posed: Posed, places: Sequence[str]) -> list[Shown]:
    options = posed.options
    if posed.question.kind is Kind.MATCHING:
        pairs = zip(posed.question.prompts, places, strict=False)
        return [joined(" — ", prompt, options[place]) for prompt, place in pairs if place]
    return [options[place] for place in places]


def letter_of(place: str) -> str:
    """What an option is called on paper."""
    return gettext("a b c d e f g h i j").split()[int(place) - 1]
