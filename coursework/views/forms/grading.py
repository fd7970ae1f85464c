"""Marking one student's work by hand, and filtering the gradebook."""

import json
from typing import cast

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from coursework.grading.records import TaskRecord
from coursework.marking.marks import Verdict
from coursework.models import Course, Submission

_CREDITS = (100, 75, 50, 25, 0)


def _lines(text: str) -> list[str]:
    return text.strip().splitlines()


class ReasonForm(forms.Form):
    reason = forms.CharField(label=_("Reason, for the log"), max_length=500, required=False)


class ReviewForm(forms.Form):
    comment = forms.CharField(
        label=_("Comment for the student"),
        max_length=5000,
        required=False,
        widget=forms.Textarea({"rows": 3}),
    )
    reason = forms.CharField(
        label=_("Reason for changing the mark"),
        help_text=_("It goes into the log."),
        max_length=500,
        required=False,
    )
    count_this = forms.BooleanField(
        label=_("Count this submission in place of the one that counts now"), required=False
    )
    through = forms.IntegerField(min_value=0, max_value=2**62, widget=forms.HiddenInput)
    # What the page showed, to tell this instructor's changes from a colleague's.
    shown = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(
        self, data: QueryDict | None = None, *, task: TaskRecord, sent: Submission | None
    ) -> None:
        latest = max((s.pk for s in task.submissions), default=0)
        super().__init__(data, initial={"comment": task.variant.comment, "through": latest})
        self._standing = task.variant.manual_steps if sent == task.counted else {}
        if sent == task.counted:
            del self.fields["count_this"]
        marks = sent.marks if sent else {}
        self._free_text = {name for name, mark in marks.items() if mark.verdict is Verdict.PENDING}
        for name, credit in task.credits(sent).items():
            automatic = _("%(credit)s %% (auto)") % {"credit": credit}
            self.fields[f"credit-{name}"] = forms.TypedChoiceField(
                choices=[
                    ("", _("to be marked") if name in self._free_text else automatic),
                    *((c, f"{c} %") for c in _CREDITS),
                ],
                coerce=int,
                empty_value=None,
                required=False,
                initial=self._standing.get(name),
            )
        stored = {"comment": task.variant.comment}
        stored |= {f"credit-{n}": str(self._standing.get(n, "")) for n in task.credits(sent)}
        is_pinned_elsewhere = task.is_manual and sent != task.counted
        stored["elsewhere"] = repr(sorted(task.variant.manual_steps.items())) * is_pinned_elsewhere
        self.initial["shown"] = json.dumps(stored)
        self._clashes: list[tuple[str, str]] = []
        if data is not None and data.get("shown"):
            self._merge(stored)

    def _merge(self, stored: dict[str, str]) -> None:
        """A field that was left alone takes what a colleague has saved in the meantime."""
        try:
            shown = dict(json.loads(self.data["shown"]))
        except (ValueError, TypeError, RecursionError):
            return
        data = self.data = cast("QueryDict", self.data).copy()
        data["shown"] = json.dumps(stored)
        for name, theirs in stored.items():
            mine, was = (_lines(str(side.get(name, ""))) for side in (data, shown))
            if was == _lines(theirs):
                continue
            if name == "elsewhere" or mine not in (was, _lines(theirs)):
                self._clashes.append((name, theirs))
            else:
                data[name] = theirs

    @property
    def steps(self) -> dict[str, int]:
        credits = {n: credit for n, credit in self.cleaned_data.items() if n.startswith("credit-")}
        return {
            n.removeprefix("credit-"): credit for n, credit in credits.items() if credit is not None
        }

    @property
    def changes_the_mark(self) -> bool:
        return bool(self.cleaned_data.get("count_this")) or self.steps != self._standing

    def clean(self) -> None:
        for name, theirs in self._clashes:
            if name != "elsewhere":
                clash = _("A colleague has just saved “%(value)s” here. Save again to replace it.")
                value = theirs if name == "comment" else f"{theirs or '—'} %"
                self.add_error("comment" if name == "comment" else None, clash % {"value": value})
            elif self.changes_the_mark or "lift" in self.data:
                self.add_error(
                    None,
                    _(
                        "A colleague has just marked another submission by hand. Save again to "
                        "replace that mark."
                    ),
                )
        steps, is_lifted = self.steps, "lift" in self.data
        if self.changes_the_mark and steps and not is_lifted and self._free_text - steps.keys():
            self.add_error(None, _("Mark every free-text answer, or one would stay at 0."))
        # The first marking of free text overrules nobody.
        is_routine = steps and not self._standing and steps.keys() <= self._free_text
        needs_reason = is_lifted or (self.changes_the_mark and not is_routine)
        if needs_reason and not self.cleaned_data.get("reason"):
            self.add_error("reason", _("Say why the mark changes."))


class GradebookFilter(forms.Form):
    name = forms.CharField(
        label=_("Surname"), required=False, max_length=100, widget=forms.SearchInput
    )
    show = forms.ChoiceField(
        label=_("Show"),
        required=False,
        choices=[
            ("", _("everyone")),
            ("missing", _("with missing work")),
            ("newer", _("with work newer than its manual mark")),
            ("unmarked", _("with work that waits for marking")),
            ("withdrawn", _("the withdrawn")),
        ],
    )

    def __init__(self, data: QueryDict | None = None, *, course: Course) -> None:
        super().__init__(data)
        self.fields["group"] = forms.ModelChoiceField(
            course.groups.all(), label=_("Group"), required=False, empty_label=_("all groups")
        )
        self.order_fields(["group"])
