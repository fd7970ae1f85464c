"""The small things in which a course's handouts differ from ours."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Choice, Number, Value
from calculators.engine.text import joined
from calculators.joints.registry import all_conventions
from calculators.reports.language import active_locale
from coursework.models import Course
from coursework.views.forms.ranges import spelled
from coursework.views.wording import option_label, say

_MOST_NAMED = 3


class ConventionsForm(forms.Form):
    prefix = "rule"

    def __init__(self, data: QueryDict | None = None, *, course: Course) -> None:
        super().__init__(data, initial={n: spelled(x) for n, x in course.conventions.items()})
        for name, (asked, calculators) in all_conventions().items():
            some = [calculator.title for calculator in calculators[:_MOST_NAMED]]
            titles = say(joined("; ", *some)) + "…" * (len(calculators) > _MOST_NAMED)
            common: dict[str, Any] = {"help_text": titles, "required": False}
            if isinstance(asked, Choice):
                options = [(option, option_label(text)) for option, text in asked.options.items()]
                choices = [("", _("as each task has it")), *options]
                field = forms.ChoiceField(label=say(asked.label), choices=choices, **common)
                self.fields[name] = field
            elif isinstance(asked, Number):
                label = ", ".join(filter(None, (say(asked.label), say(asked.unit.label))))
                usual = "" if asked.default is None else spelled(asked.default)
                widget = forms.TextInput({"placeholder": usual, "inputmode": "decimal"})
                self.fields[name] = forms.CharField(label=label, widget=widget, **common)

    def clean(self) -> None:
        self.conventions: dict[str, Value] = {}
        for name, typed in list(self.cleaned_data.items()):
            try:
                if typed:
                    asked = all_conventions()[name][0]
                    self.conventions[name] = asked.read(typed, active_locale().language)
            except UnreadableValue as error:
                self.add_error(name, say(error.message))
