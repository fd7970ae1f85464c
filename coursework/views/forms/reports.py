"""Reviewing a report, and what is written about it."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculators.engine.inputs import Range
from coursework.views.forms.fields import PercentField

LONGEST_REMARK = 5000


def _words(label: Any, *, required: bool = False) -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(label=label, max_length=LONGEST_REMARK, required=required, widget=widget)


class ReplyForm(forms.Form):
    text = _words(_("Your reply or question"), required=True)


class AnswerForm(forms.Form):
    answer = _words(_("Your answer to the student"))
    through = forms.IntegerField(min_value=0, max_value=2**62, widget=forms.HiddenInput)

    def clean_answer(self) -> str:
        if not (self.cleaned_data["answer"] or "settle" in self.data):
            raise forms.ValidationError(_("Type the answer."))
        return str(self.cleaned_data["answer"])


class _MarkField(PercentField):
    def clean(self, value: Any) -> Any:
        return super().clean(value) if (value or "").strip() else None


class ReportReviewForm(forms.Form):
    remarks = _words(_("Remarks for the student"))
    score = _MarkField(label=_("Mark for the report, %"), limits=Range(0, 100), places=2)
    round = forms.IntegerField(min_value=0, widget=forms.HiddenInput)
    seen = forms.CharField(widget=forms.HiddenInput)

    @property
    def mark(self) -> Decimal | None:
        """None for a return."""
        return self.cleaned_data["score"] if "accept" in self.data else None

    def clean(self) -> None:
        if self.errors:
            return
        if "accept" in self.data and self.cleaned_data["score"] is None:
            self.add_error("score", _("Give a mark to accept the report."))
        if "accept" not in self.data and not self.cleaned_data["remarks"]:
            self.add_error("remarks", _("Say what the student should correct."))
