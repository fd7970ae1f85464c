"""Editing a task that is an own problem. Its wording and its ranges are in its text."""

from contextlib import suppress

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import JointsError
from calculators.engine.inputs import SOLVE_FOR
from coursework.exchange.own_problems import samples
from coursework.models import Part
from coursework.models.resolver import written_of
from coursework.services.own_parts import askable_steps
from coursework.tasks.asking import askable
from coursework.views.forms.parts import find_field, same_numbers_field, steps_after
from coursework.views.wording import say


class OwnPartForm(forms.Form):
    def __init__(self, data: QueryDict | None = None, *, part: Part) -> None:
        super().__init__(data)
        assert part.revision
        self._part, written = part, written_of(part.revision.slug)
        labels = {
            name: say(step.label)
            for _number, problem in samples(written, 1)
            for name, step in problem.solve().steps.items()
        }
        self._askable = askable_steps(part.revision)
        if part.exercise.is_turned:
            with suppress(JointsError):
                labels = {name: say(step.label) for name, step in askable(part.exercise).items()}
                self._askable = list(labels)
        self.fields |= find_field(part)
        self.fields["asked"] = forms.MultipleChoiceField(
            label=_("Steps to answer"),
            choices=[(name, labels.get(name) or name) for name in self._askable],
            initial=list(part.exercise.task.asked),
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": _("Choose at least one step.")},
        )
        self.fields["same_numbers"] = same_numbers_field(part)

    @property
    def ranges(self) -> dict[str, list[str]]:
        unknown = self.cleaned_data.get(SOLVE_FOR)
        return {SOLVE_FOR: [unknown]} if unknown else {}

    @property
    def edits(self) -> tuple[list[str], bool]:
        """The steps and `same_numbers`. What is as the text has it is empty."""
        asked = [name for name in self._askable if name in self.cleaned_data["asked"]]
        return steps_after(self._part, self.ranges, asked), self.cleaned_data["same_numbers"]
