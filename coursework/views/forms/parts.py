"""Editing one task of an assignment."""

from dataclasses import asdict
from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Input, Number
from calculators.engine.rows import Rows
from calculators.engine.solution import Pick
from calculators.engine.task import Span
from calculators.engine.text import Shown
from calculators.engine.typed import read_number
from calculators.reports.language import active_locale
from calculators.web.forms import spell
from coursework.models import Part
from coursework.tasks.editing import whole_span
from coursework.tasks.exercise import SLOT, Exercise
from coursework.tasks.generator import variant_to_practise
from coursework.views.wording import say

_ENDS = {"low": _("from"), "high": _("to"), "step": _("in steps of")}
_MOST_LISTED = 12


def _wording(exercise: Exercise) -> str:
    return "\n".join(active_locale().wording(paragraph) for paragraph in exercise.task.statement)


def _spelled(value: Any) -> str:
    return spell(value, active_locale().decimal_mark)


def known_givens(part: Part) -> list[str]:
    """Those that its statement may name."""
    in_the_table = part.table[0]["givens"] if part.table else ()
    return list(dict.fromkeys([*part.original.slots, *in_the_table]))


def same_numbers_field(part: Part) -> forms.BooleanField:
    return forms.BooleanField(
        label=_("Give the same numbers as before"),
        help_text=_(
            "Each student gets the numbers that they last had in this task, or their row of "
            "the table. Otherwise nobody meets the same numbers twice in the course."
        ),
        initial=part.same_numbers,
        required=False,
    )


class StatementForm(forms.Form):
    statement = forms.CharField(
        label=_("Statement"),
        help_text=_(
            "A name in braces becomes the student’s value, and $σ_1$ is set as a symbol. Givens "
            "that you leave out are "
            "listed after your text. Your own text is not translated; clear it to get ours back."
        ),
        max_length=5000,
        required=False,
        widget=forms.Textarea({"rows": 10}),
    )

    def __init__(self, data: QueryDict | None = None, *, part: Part) -> None:
        self.part, self.original = part, part.original
        super().__init__(data, initial={"statement": part.statement or _wording(self.original)})

    def clean_statement(self) -> str:
        statement = "\n".join(self.cleaned_data["statement"].splitlines())
        known = known_givens(self.part)
        for name in SLOT.findall(statement):
            if name not in known:
                problem = _("There is no given called “%(name)s”. There are: %(names)s.")
                raise forms.ValidationError(
                    problem, params={"name": name, "names": ", ".join(known)}
                )
        for language, _name in settings.LANGUAGES:
            with translation.override(language):
                if statement == _wording(self.original):
                    return ""
        return statement


class DraftPartForm(StatementForm):
    """Until it is published, what the variants are drawn from can change too."""

    def __init__(self, data: QueryDict | None = None, *, part: Part) -> None:
        super().__init__(data, part=part)
        self.askable = dict(self._steps())
        self.fields["asked"] = forms.MultipleChoiceField(
            label=_("Steps to answer"),
            help_text=_(
                "Our statement stops asking for a step that you untick. Your own stays as it is."
            ),
            choices=list(self.askable.items()),
            initial=list(part.exercise.task.asked),
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": _("Choose at least one step.")},
        )
        self.fields["same_numbers"] = same_numbers_field(part)
        inputs = self.original.calculator.inputs
        drawn = () if part.table else self.original.task.drawn
        self._drawn = [inputs[name] for name in drawn if not isinstance(inputs[name], Rows)]
        for asked in self._drawn:
            self.fields |= self._fields_for(asked)

    def _steps(self) -> list[tuple[str, str]]:
        """Those that every variant has."""
        problems = self.part.exercise.table or [
            variant_to_practise(self.original, seed) for seed in range(1, 6)
        ]
        first, *others = (problem.solve().steps for problem in problems)
        return [
            (name, say(step.label))
            for name, step in first.items()
            if all(name in steps for steps in others)
            and name not in self.original.task.chosen
            and not (isinstance(step, Pick) and step.is_given)
        ]

    def _fields_for(self, asked: Input) -> dict[str, forms.Field]:
        own, stored = self.original.task.drawn[asked.name], self.part.ranges.get(asked.name)

        def field(label: Any, initial: str, usual: str) -> forms.Field:
            widget = forms.TextInput({"placeholder": usual, "autocomplete": "off"})
            return forms.CharField(
                label=label, initial=initial, required=False, max_length=2000, widget=widget
            )

        if isinstance(asked, Number):
            usual = asdict(own) if isinstance(own, Span) else {}
            if isinstance(own, tuple):
                usual = {"low": min(own), "high": max(own)}
            return {
                f"{asked.name}-{end}": field(
                    label, _spelled((stored or {}).get(end, "")), _spelled(usual.get(end, ""))
                )
                for end, label in _ENDS.items()
            }
        listed = (
            "; ".join(map(_spelled, list(dict.fromkeys(own))[:_MOST_LISTED]))
            if isinstance(own, tuple)
            else ""
        )
        return {
            f"{asked.name}-values": field(
                _("values, parted by semicolons"), "; ".join(stored or ()), listed
            )
        }

    @property
    def range_fields(self) -> list[tuple[Shown, Shown, list[forms.BoundField]]]:
        return [
            (
                asked.caption,
                asked.unit.label if isinstance(asked, Number) else "",
                [self[name] for name in self.fields if name.startswith(f"{asked.name}-")],
            )
            for asked in self._drawn
        ]

    def clean(self) -> None:
        # Under a table they have no fields, and wait for it to be removed.
        self.ranges: dict[str, Any] = dict(self.part.ranges) if self.part.table else {}
        for asked in self._drawn:
            typed = {
                n.partition("-")[2]: text
                for n, text in self.cleaned_data.items()
                if n.startswith(f"{asked.name}-")
            }
            if any(typed.values()):
                try:
                    own = (
                        self._span(asked, typed)
                        if isinstance(asked, Number)
                        else self._values(asked, typed["values"])
                    )
                except (UnreadableValue, forms.ValidationError) as error:
                    problem = say(error.message) if isinstance(error, UnreadableValue) else error
                    self.add_error(f"{asked.name}-{next(iter(typed))}", problem)
                else:
                    self.ranges |= {asked.name: own} if own else {}

    def _span(self, asked: Number, typed: dict[str, str]) -> dict[str, float]:
        """Only what was typed, or the form would fill in fields that must then be cleared too."""
        own, language = self.original.task.drawn[asked.name], active_locale().language
        ends = {end: asked.read(typed[end], language) for end in ("low", "high") if typed.get(end)}
        step = (
            {"step": read_number(typed["step"], asked.unit, language)} if typed.get("step") else {}
        )
        # An older draft has the usual step stored with every range.
        if not ends and step.items() <= whole_span({}, own).items():
            return {}
        span = whole_span(ends | step, own)
        if span.keys() != _ENDS.keys():
            raise forms.ValidationError(_("Give both ends of the range."))
        first, last = Span(**span).multiples if span["step"] > 0 else (1, 0)
        if first > last:
            raise forms.ValidationError(_("No multiple of the step lies in this range."))
        return ends | step

    def _values(self, asked: Input, typed: str) -> list[Any]:
        values = [
            asked.read(value, active_locale().language)
            for value in typed.split(";")
            if value.strip()
        ]
        if not values:
            raise forms.ValidationError(_("This value is needed."))
        return values
