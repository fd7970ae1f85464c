"""An assignment's brief, and what its tasks show."""

import unicodedata
from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine.text import Locale, Shown
from calculators.handbook.topics import all_topics
from calculators.reports.language import active_locale, locale_of
from coursework.exchange import own_brief
from coursework.models import Assignment, Part
from coursework.tasks.brief import KINDS, Brief
from coursework.views.wording import say

_MOST_ITEMS, _LONGEST_ITEM = 30, 600


def _text(label: Any, rows: int, longest: int, help_text: Any = "") -> forms.CharField:
    widget = forms.Textarea({"rows": rows})
    return forms.CharField(
        label=label, help_text=help_text, max_length=longest, required=False, widget=widget
    )


def _typed(brief: Brief, locale: Locale) -> dict[str, Any]:
    """A task's own brief, as it would be stored if the instructor had typed it."""
    return {
        **{name: getattr(brief, name) for name in ("kind", "number", "handbook", "has_example")},
        "topic": locale.marked_up(brief.topic),
        "aim": locale.marked_up(brief.aim),
        "theory": own_brief.theory_as_typed(brief.theory, locale),
        "reading": list(map(locale.plain, brief.reading)),
    }


class BriefForm(forms.Form):
    kind = forms.ChoiceField(label=_("Kind of work"), required=False)
    number = forms.CharField(label=_("Number of the work"), max_length=12, required=False)
    topic = _text(_("Topic"), 2, 300)
    aim = _text(_("Aim"), 2, 1000)
    handbook = forms.ChoiceField(label=_("A page of the handbook"), required=False)
    theory = _text(
        _("Your own text"),
        10,
        20_000,
        _(
            "A line is a paragraph. Put a formula between dollar signs: $σ = F/A <= [σ]$. A "
            "picture goes on a line of its own: “Figure: bolt.png | Its caption”."
        ),
    )
    has_example = forms.BooleanField(
        label=_("Show a worked example"),
        help_text=_(
            "A full solution on numbers that no student gets. It is never shown in an exam, or if "
            "formulas are hidden."
        ),
        required=False,
    )
    questions = _text(
        _("Questions to answer in words"),
        6,
        10_000,
        _("Paste a list. If you reword a question, students’ answers to it stay."),
    )
    reading = _text(_("Reading list"), 5, 10_000, _("One source a line."))

    def __init__(self, data: QueryDict | None = None, *, assignment: Assignment) -> None:
        self._assignment, self._usual = assignment, assignment.usual_brief
        self._locales = [locale_of(code) for code, _name in settings.LANGUAGES]
        locale, own = active_locale(), assignment.own_brief or {}
        if assignment.is_older_than_briefs:
            own = {"kind": "", "number": "", "has_example": False, "questions": []}
        self._asked: dict[str, str | None] = dict(
            own.get("questions", dict.fromkeys(self._usual.questions))
        )
        initial = _typed(self._usual, locale) | own
        questions = [self._wording(name, locale) for name in self._asked]
        initial["questions"] = own_brief.list_as_typed(list(filter(None, questions)))
        initial["reading"] = "\n".join(initial["reading"])
        super().__init__(data, initial=initial)
        topics = {slug: topic.title for slug, topic in all_topics().items()}
        for name, options in (("kind", KINDS), ("handbook", topics)):
            field = self.fields[name]
            assert isinstance(field, forms.ChoiceField)
            field.choices = [("", "—"), *((value, say(x)) for value, x in options.items())]
        self._parts = [part for part in assignment.parts.all() if not part.is_quiz]
        for part in self._parts:
            self.fields |= {f"{name}-{part.pk}": x for name, x in _fields_of(part).items()}

    def _wording(self, name: str, locale: Locale) -> str:
        return self._asked.get(name) or locale.marked_up(self._usual.questions.get(name, ""))

    @property
    def parts(self) -> list[tuple[Shown, list[forms.BoundField]]]:
        return [
            (part.title, [self[f"{name}-{part.pk}"] for name in _fields_of(part)])
            for part in self._parts
        ]

    @property
    def hides_something(self) -> bool:
        return any(field.value() for _title, fields in self.parts for field in fields)

    def clean_theory(self) -> str:
        text = unicodedata.normalize("NFC", "\n".join(self.cleaned_data["theory"].splitlines()))
        for name in own_brief.missing_pictures(text, self._assignment.read_pictures()):
            problem = _("There is no picture called “%(name)s”. Add it below, or mend its name.")
            raise forms.ValidationError(problem, params={"name": name[:100]})
        return text

    def _list(self, name: str) -> list[str]:
        items = own_brief.read_list(self.cleaned_data[name])
        if len(items) > _MOST_ITEMS or any(len(item) > _LONGEST_ITEM for item in items):
            problem = _("The list may have up to %(count)s items of up to %(length)s characters.")
            raise forms.ValidationError(
                problem, params={"count": _MOST_ITEMS, "length": _LONGEST_ITEM}
            )
        return items

    def clean_reading(self) -> list[str]:
        return self._list("reading")

    def clean_questions(self) -> list[tuple[str, str | None]]:
        """One of the task's own that is unchanged has no text, and so stays translated."""
        texts, usual = self._list("questions"), self._usual.questions
        ours = {n: [x.marked_up(text) for x in self._locales] for n, text in usual.items()}
        before = {n: [text] if text else ours.get(n, [""]) for n, text in self._asked.items()}
        # One of them that was taken out may be put back.
        before |= {
            n: x for n, x in ours.items() if n not in before and not set(x).isdisjoint(texts)
        }
        names = own_brief.question_names(texts, before)
        return [
            (name, None if text in ours.get(name, ()) else text)
            for name, text in zip(names, texts, strict=True)
        ]

    @property
    def own(self) -> dict[str, Any]:
        """Only what differs from the task's own."""
        usual = [_typed(self._usual, locale) for locale in self._locales]
        typed = {name: self.cleaned_data[name] for name in usual[0]}
        own = {name: x for name, x in typed.items() if all(x != each[name] for each in usual)}
        questions = self.cleaned_data["questions"]
        if questions != [(name, None) for name in self._usual.questions]:
            own["questions"] = questions
        return own

    @property
    def shown(self) -> dict[int, dict[str, Any]]:
        return {
            part.pk: {name: self.cleaned_data[f"{name}-{part.pk}"] for name in _fields_of(part)}
            for part in self._parts
        }


def _fields_of(part: Part) -> dict[str, forms.Field]:
    task = part.exercise.task
    usual = (
        _("as the task has it: shown")
        if task.shows_formulas
        else _("as the task has it: not shown")
    )
    fields: dict[str, forms.Field] = {
        "formulas": forms.ChoiceField(
            label=_("The formula of each step"),
            choices=[
                ("", usual),
                (Part.Formulas.SHOWN, _("show it")),
                (Part.Formulas.HIDDEN, _("hide it, and the theory and the example too")),
            ],
            initial=part.formulas,
            required=False,
        )
    }
    if task.chosen and task.tables and not task.is_authored:
        fields["hides_ranges"] = forms.BooleanField(
            label=_("Hide the ranges that are to be found in the tables"),
            help_text=_("The student is told which table to read, and not what it says."),
            initial=part.hides_ranges,
            required=False,
        )
    return fields
