"""The fields in which an instructor says what one input of a task is drawn from."""

import re
from dataclasses import asdict, dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.engine.inputs import Choice, Input, Number, Value
from calculators.engine.rows import Rows
from calculators.engine.task import Span, Task
from calculators.engine.typed import read_number
from calculators.reports.language import active_locale
from calculators.web.forms import spell
from coursework.tasks.editing import whole_span
from coursework.views.wording import option_label

LEFT_OUT = "—"
_ENDS = {"low": _("from"), "high": _("to"), "step": _("in steps of")}
_MOST_LISTED = 12
_MOST_TICKED = 8


def spelled(value: Any) -> str:
    return spell(value, active_locale().decimal_mark)


@dataclass(frozen=True)
class RangeFields:
    asked: Input
    task: Task
    # As `Part.ranges` has it; None if the instructor has not set it.
    stored: Any

    @property
    def usual(self) -> object:
        return self.task.drawn.get(self.asked.name)

    def fields(self) -> dict[str, forms.Field]:
        """By the ends of their names."""
        asked, stored = self.asked, self.stored
        listed = stored if isinstance(stored, list) else []
        fields: dict[str, forms.Field] = {}
        if isinstance(asked, Choice) and len(asked.options) <= _MOST_TICKED:
            options = [(name, option_label(label)) for name, label in asked.options.items()]
            fields["options"] = forms.MultipleChoiceField(
                label="",
                choices=options + [(LEFT_OUT, str(_("not given")))] * asked.optional,
                initial=[LEFT_OUT] if stored == [] else listed,
                required=False,
                widget=forms.CheckboxSelectMultiple,
            )
            # A page that was opened before the ticks came sends the options as text.
            return fields | {"values": forms.CharField(required=False, widget=forms.HiddenInput)}
        if isinstance(asked, Rows):
            label, widget = _("tables, parted by an empty line"), forms.Textarea({"rows": 2})
            initial = "\n\n".join(listed)
            return {
                "values": forms.CharField(
                    label=label, initial=initial, required=False, widget=widget
                )
            }
        if isinstance(asked, Number):
            ends = stored if isinstance(stored, dict) else {}
            usual = asdict(self.usual) if isinstance(self.usual, Span) else {}
            if isinstance(self.usual, tuple):
                usual = {"low": min(self.usual), "high": max(self.usual)}
            for end, label in _ENDS.items():
                fields[end] = _text(label, spelled(ends.get(end, "")), spelled(usual.get(end, "")))
        label = (
            _("or a list, parted by semicolons") if fields else _("values, parted by semicolons")
        )
        typed = LEFT_OUT if stored == [] else "; ".join(map(spelled, listed))
        return fields | {"values": _text(label, typed, self._usual_values())}

    def _usual_values(self) -> str:
        if isinstance(self.usual, tuple) and not isinstance(self.asked, Number):
            return "; ".join(map(spelled, list(dict.fromkeys(self.usual))[:_MOST_LISTED]))
        value = self.task.fixed.get(self.asked.name, self.asked.default)
        return "" if value is None or self.usual else spelled(value)

    def read(self, typed: dict[str, Any]) -> Any:
        """None if nothing was typed. Raises UnreadableValue or ValidationError."""
        text = typed["values"].strip()
        has_ends = any(typed.get(end) for end in _ENDS)
        if typed.get("options") and not text:
            text = ";".join(typed["options"])
        if text and has_ends:
            raise forms.ValidationError(_("Give a range or a list, not both."))
        if has_ends:
            return self._span(typed) or None
        return self._values(text) if text else None

    def _span(self, typed: dict[str, str]) -> dict[str, float]:
        """Only what was typed, or the form would fill in fields that must then be cleared too."""
        asked, language = self.asked, active_locale().language
        assert isinstance(asked, Number)
        ends = {end: asked.read(typed[end], language) for end in ("low", "high") if typed[end]}
        step = {"step": read_number(typed["step"], asked.unit, language)} if typed["step"] else {}
        # An older draft has the usual step stored with every range.
        if not ends and step.items() <= whole_span({}, self.usual).items():
            return {}
        span = whole_span(ends | step, self.usual)
        if span.keys() != _ENDS.keys():
            raise forms.ValidationError(_("Give both ends of the range."))
        first, last = Span(**span).multiples if span["step"] > 0 else (1, 0)
        if first > last:
            raise forms.ValidationError(_("No multiple of the step lies in this range."))
        return ends | step

    def _values(self, text: str) -> list[Value]:
        separator = r"\n\s*\n" if isinstance(self.asked, Rows) else ";"
        items = [item.strip() for item in re.split(separator, text) if item.strip()]
        if {"-", "–", LEFT_OUT} & set(items):
            if items[1:]:
                raise forms.ValidationError(_("It is either given in every variant or in none."))
            return []
        if not items:
            raise forms.ValidationError(_("This value is needed."))
        return [self.asked.read(item, active_locale().language) for item in items]


def _text(label: Any, initial: str, usual: str) -> forms.Field:
    widget = forms.TextInput({"placeholder": usual, "autocomplete": "off"})
    return forms.CharField(
        label=label, initial=initial, required=False, max_length=2000, widget=widget
    )
