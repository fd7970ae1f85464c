"""Editing one task of an assignment."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import JointsError, UnreadableValue
from calculators.engine.inputs import SOLVE_FOR, Choice, Number
from calculators.engine.rows import Rows
from calculators.engine.solution import Step
from calculators.engine.text import Shown
from calculators.reports.language import active_locale
from coursework.models import Part
from coursework.tasks.asking import askable, findable, fitted
from coursework.tasks.editing import edited
from coursework.tasks.exercise import SLOT, Exercise
from coursework.tasks.generator import variant_to_practise
from coursework.views.forms.ranges import RangeFields
from coursework.views.wording import option_label, say


def _wording(exercise: Exercise) -> str:
    return "\n".join(active_locale().wording(paragraph) for paragraph in exercise.task.statement)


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
        known = self.part.known_givens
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


def find_field(part: Part) -> dict[str, forms.Field]:
    """Nothing, for a task that has no check to find anything from."""
    exercise = part.original
    find, own = exercise.calculator.inputs.get(SOLVE_FOR), exercise.task.fixed.get(SOLVE_FOR)
    if not isinstance(find, Choice):
        return {}
    choices = [("", str(_("as the task has it")))]
    choices += [(n, option_label(find.options[n])) for n in findable(part.exercise) if n != own]
    stored = part.ranges.get(SOLVE_FOR) or [""]
    field = forms.ChoiceField(
        label=_("Find"),
        help_text=_("The same joint with another unknown. The steps to answer change to suit."),
        choices=choices,
        initial=stored[0],
        required=False,
    )
    return {SOLVE_FOR: field}


def steps_after(part: Part, ranges: dict[str, Any], ticked: list[str]) -> list[str]:
    """As `Part.asked` stores them. A new mode or unknown drops some steps and brings others."""
    original = part.original
    exercise = edited(original, "", ranges, [], part.table, part.conventions)
    if ranges != part.ranges and (exercise.is_reshaped or part.exercise.is_reshaped):
        steps = askable(exercise)
        if not exercise.is_reshaped:
            return []
        ticked = fitted(ticked, list(askable(part.exercise)), steps)
    return [] if ticked == list(original.task.asked) else ticked


class DraftPartForm(StatementForm):
    """Until it is published, what the variants are drawn from can change too."""

    def __init__(self, data: QueryDict | None = None, *, part: Part) -> None:
        super().__init__(data, part=part)
        self.askable = {name: say(step.label) for name, step in self._steps().items()}
        self.fields |= find_field(part)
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
        task, inputs = self.original.task, self.original.calculator.own_inputs
        names = () if part.table else dict.fromkeys([*task.drawn, *inputs])
        self._ranges = [RangeFields(inputs[name], task, part.ranges.get(name)) for name in names]
        for own in self._ranges:
            self.fields |= {f"{own.asked.name}-{end}": x for end, x in own.fields().items()}

    def _steps(self) -> dict[str, Step]:
        """Those that every variant has."""
        exercise = self.part.exercise
        if exercise.is_reshaped or exercise.rows:
            with suppress(JointsError):
                return askable(exercise)
        usual = replace(self.original, conventions=exercise.conventions)
        return askable(exercise, [variant_to_practise(usual, seed).solve() for seed in range(1, 6)])

    def _listed(self, *, usual: bool) -> list[tuple[Shown, Shown, list[forms.BoundField]]]:
        drawn = self.original.task.drawn
        return [
            (
                asked.caption,
                asked.unit.label if isinstance(asked, Number) else "",
                [self[name] for name in self.fields if name.startswith(f"{asked.name}-")],
            )
            for asked in (own.asked for own in self._ranges)
            if (asked.name in drawn and not isinstance(asked, Rows)) == usual
        ]

    @property
    def range_fields(self) -> list[tuple[Shown, Shown, list[forms.BoundField]]]:
        return self._listed(usual=True)

    @cached_property
    def other_fields(self) -> list[tuple[Shown, Shown, list[forms.BoundField]]]:
        return self._listed(usual=False)

    @property
    def has_other_values(self) -> bool:
        return any(field.value() for *_heading, fields in self.other_fields for field in fields)

    def clean(self) -> None:
        # Under a table they have no fields, and wait for it to be removed.
        self.ranges: dict[str, Any] = dict(self.part.ranges) if self.part.table else {}
        self.ranges.pop(SOLVE_FOR, None)
        if unknown := self.cleaned_data.get(SOLVE_FOR):
            self.ranges[SOLVE_FOR] = [unknown]
        for own in self._ranges:
            name = own.asked.name
            typed = {end: self.cleaned_data.get(f"{name}-{end}", "") for end in own.fields()}
            try:
                if (stored := own.read(typed)) is not None:
                    self.ranges[name] = stored
            except (UnreadableValue, forms.ValidationError) as error:
                problem = say(error.message) if isinstance(error, UnreadableValue) else error
                is_listed = typed["values"] and "options" not in typed
                self.add_error(f"{name}-{'values' if is_listed else next(iter(typed))}", problem)
