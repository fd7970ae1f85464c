"""Writing a concept question, and choosing the questions of a task."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine.text import Shown
from calculators.handbook.topics import all_topics
from coursework.marking.questions import Kind, Question
from coursework.marking.quiz import MOST_QUESTIONS
from coursework.models import OwnQuestion, Part
from coursework.tasks.question_bank import OWN, Stored, bank

MOST_OPTIONS = 10
_LONGEST_OPTION = 300
# Spaced, so that an equation or a range may stand on either side.
_PAIR = re.compile(r"\s+(?:->|→)\s+")

KINDS = {
    Kind.SINGLE: _("one right answer"),
    Kind.MULTIPLE: _("several right answers"),
    Kind.MATCHING: _("matching"),
    Kind.FREE: _("free text, marked by you"),
}


class _Lines(forms.CharField):
    def __init__(self, **kwargs: Any) -> None:
        widget = forms.Textarea({"rows": 4})
        super().__init__(required=False, max_length=6000, widget=widget, **kwargs)

    def clean(self, value: Any) -> list[str]:
        lines = [line.strip() for line in super().clean(value).splitlines() if line.strip()]
        if any(len(line) > _LONGEST_OPTION for line in lines):
            problem = _("A line may have at most %(limit)s characters.")
            raise forms.ValidationError(problem, params={"limit": _LONGEST_OPTION})
        return lines


class QuestionForm(forms.Form):
    kind = forms.ChoiceField(label=_("Kind of question"), choices=list(KINDS.items()))
    question = forms.CharField(
        label=_("Question"),
        help_text=_("$σ_1$ is set as a symbol. Your own text is not translated."),
        max_length=2000,
        widget=forms.Textarea({"rows": 3}),
    )
    right = _Lines(
        label=_("Right answers"),
        help_text=_("One a line. For matching, a pair a line: “rivet -> permanent”."),
    )
    wrong = _Lines(
        label=_("Wrong answers"), help_text=_("One a line. Each student gets them shuffled.")
    )
    explanation = forms.CharField(
        label=_("Explanation, or a model answer"),
        help_text=_("A student sees it after a right answer, or with the solutions."),
        max_length=2000,
        required=False,
        widget=forms.Textarea({"rows": 3}),
    )

    def __init__(self, data: QueryDict | None = None, *, question: OwnQuestion | None) -> None:
        initial = {}
        if question:
            text = question.content["text"][OWN]
            pairs = [
                " -> ".join(pair) for pair in zip(text["prompts"], text["right"], strict=False)
            ]
            initial = text | {
                "kind": question.content["kind"],
                "right": "\n".join(pairs or text["right"]),
                "wrong": "\n".join(text["wrong"]),
            }
        super().__init__(data, initial=initial)

    def clean(self) -> None:
        if self.errors:
            return
        text: dict[str, Any] = {**self.cleaned_data, "prompts": []}
        kind = Kind(text.pop("kind"))
        if kind is Kind.MATCHING:
            pairs = [_PAIR.split(line) for line in text["right"]]
            if len(pairs) < 2 or any(len(pair) != 2 for pair in pairs):
                self.add_error("right", _("Give two or more pairs, each with one “ -> ” in it."))
                return
            text["prompts"], text["right"] = map(list, zip(*pairs, strict=True))
        self._check_options(kind, text["prompts"], text["right"], text["wrong"])
        self.content = {"kind": kind.value, "text": {OWN: text}}

    def _check_options(
        self, kind: Kind, prompts: list[str], right: list[str], wrong: list[str]
    ) -> None:
        if kind is Kind.FREE:
            if right or wrong:
                self.add_error("kind", _("A free-text question has no answers to choose from."))
            return
        if kind is Kind.SINGLE and len(right) != 1:
            self.add_error("right", _("Give exactly one right answer."))
        elif not right:
            self.add_error("right", _("Give at least one right answer."))
        if kind is not Kind.MATCHING and not wrong:
            self.add_error("wrong", _("Give at least one wrong answer."))
        if len(right + wrong) > MOST_OPTIONS:
            self.add_error(None, _("At most %(limit)s answers fit.") % {"limit": MOST_OPTIONS})
        for lines in (prompts, right + wrong):
            if twice := next((line for line in lines if lines.count(line) > 1), None):
                self.add_error(None, _("“%(line)s” is listed twice.") % {"line": twice})


class ChooseQuestionsForm(forms.Form):
    count = forms.IntegerField(
        label=_("Questions for each student"),
        help_text=_("Drawn from those ticked. Blank: all of them."),
        min_value=1,
        max_value=MOST_QUESTIONS,
        required=False,
    )

    def __init__(self, data: QueryDict | None = None, *, part: Part) -> None:
        own = [question.content for question in part.assignment.course.questions.all()]
        # The part may hold questions that have since left the course or the bank.
        self._known = {q["name"]: q for q in (*part.questions, *own, *bank().values())}
        initial = {"names": [q["name"] for q in part.questions], "count": part.question_count or ""}
        super().__init__(data, initial=initial)
        self.fields["names"] = forms.MultipleChoiceField(
            choices=[(name, name) for name in self._known],
            error_messages={"required": _("Tick at least one question.")},
        )

    @property
    def shelves(self) -> list[tuple[Shown, Sequence[tuple[Question, bool]], int]]:
        """Each topic's title, its questions with their ticks, and how many are ticked."""
        ticked, by_topic = set(self["names"].value() or ()), defaultdict(list)
        for name, stored in self._known.items():
            by_topic[stored["topic"]].append((Question.from_json(stored), name in ticked))
        titles: dict[str, Shown] = {OWN: str(_("This course’s own questions"))}
        titles |= {slug: topic.title for slug, topic in all_topics().items()}
        return [
            (title, by_topic[slug], sum(is_ticked for _question, is_ticked in by_topic[slug]))
            for slug, title in titles.items()
            if by_topic[slug]
        ]

    @property
    def questions(self) -> list[Stored]:
        return [q for name, q in self._known.items() if name in self.cleaned_data["names"]]

    def clean(self) -> None:
        if self.errors:
            return
        ticked, count = len(self.questions), self.cleaned_data["count"]
        if count and count > ticked:
            self.add_error("count", _("Only %(count)s are ticked.") % {"count": ticked})
        elif not count and ticked > MOST_QUESTIONS:
            self.add_error(
                "count",
                _("A student can be given at most %(limit)s.") % {"limit": MOST_QUESTIONS},
            )
