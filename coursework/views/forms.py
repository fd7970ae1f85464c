"""The instructor's forms."""

from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Number, Range
from calculators.engine.numbers import round_half_up
from calculators.engine.text import Text
from calculators.engine.units import PERCENT
from calculators.joints.registry import families
from calculators.reports.language import active_locale
from coursework.exchange.names import BadRoster, Entry, read_names
from coursework.models import Course
from coursework.tasks.catalogue import all_exercises


@cache
def _time_zones() -> list[tuple[str, str]]:
    places = sorted(zone for zone in available_timezones() if "/" in zone)
    aliases = ("Etc/", "US/", "Europe/Kiev", "Europe/Zaporozhye", "Europe/Uzhgorod")
    zones = ["UTC", *(zone for zone in places if not zone.startswith(aliases))]
    return [(zone, zone.replace("_", " ")) for zone in zones]


def _tasks_by_family() -> list[tuple[str, list[tuple[str, str]]]]:
    say, exercises = active_locale().plain, all_exercises().items()
    return [
        (
            say(family.title),
            [
                (slug, say(e.task.title))
                for slug, e in exercises
                if e.calculator in family.calculators
            ],
        )
        for family in families()
    ]


class PercentField(forms.CharField):
    """A percentage, read by the same reader as every other number."""

    def __init__(self, *, limits: Range, places: int, **kwargs: Any) -> None:
        super().__init__(widget=forms.TextInput({"inputmode": "decimal"}), **kwargs)
        self._number = Number("", Text(""), "", PERCENT, limits=limits)
        self._places = places

    def clean(self, value: Any) -> Decimal:
        locale = active_locale()
        try:
            percent = self._number.read(super().clean(value), locale.language)
        except UnreadableValue as error:
            raise forms.ValidationError(locale.plain(error.message)) from None
        return Decimal(str(round_half_up(percent, self._places)))


class CourseForm(forms.Form):
    title = forms.CharField(
        label=_("Discipline"), max_length=200, help_text=_("It heads every student’s report.")
    )
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=_time_zones, help_text=_("Deadlines are set and shown in it.")
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.is_bound:
            self.fields["time_zone"].widget.attrs["data-guess-zone"] = True


class NamesForm(forms.Form):
    names = forms.CharField(
        label=_("Students"),
        help_text=_(
            "Paste the register: one student a line, surname first. The number before a name, "
            "or else its place in the list, is the student’s variant."
        ),
        max_length=50_000,
        strip=False,
        widget=forms.Textarea({"rows": 7}),
    )

    def clean_names(self) -> list[Entry]:
        pasted = self.cleaned_data["names"]
        try:
            return read_names(pasted) if pasted.strip() else []
        except BadRoster as error:
            self.refuse(error)
            return []

    def refuse(self, error: BadRoster) -> None:
        for problem in error.problems:
            self.add_error("names", active_locale().plain(problem))


class GroupForm(NamesForm):
    name = forms.CharField(label=_("Name of the group"), max_length=60)
    field_order = ["name", "names"]

    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._course = course
        self.fields["names"].required = False

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if self._course.groups.filter(name=name).exists():
            raise forms.ValidationError(_("This course already has a group of that name."))
        return name


class DeadlineForm(forms.Form):
    """Bind and draw it inside `timezone.override` of the course's zone."""

    deadline = forms.DateTimeField(
        label=_("Deadline"),
        widget=forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M"),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["deadline"].help_text = _("Time zone: %(zone)s.") % {
            "zone": timezone.get_current_timezone_name()
        }

    def clean_deadline(self) -> datetime:
        deadline: datetime = self.cleaned_data["deadline"]
        if not 2000 <= deadline.year <= timezone.now().year + 5:
            raise forms.ValidationError(_("Check the year."))
        return deadline


class IssueForm(DeadlineForm):
    task = forms.ChoiceField(
        label=_("Task"),
        choices=_tasks_by_family,
    )
    tolerance_percent = PercentField(
        label=_("Tolerance, %"),
        help_text=_("How far a number may lie from the key and still be right."),
        limits=Range(0.5, 10),
        places=2,
        initial=2,
    )
    carried_percent = PercentField(
        label=_("Marks for a carried step, %"),
        help_text=_("For a step that is right given the student’s own earlier mistake."),
        limits=Range(0, 100),
        places=0,
        initial=100,
    )
    field_order = ["task", "deadline"]

    def clean_deadline(self) -> datetime:
        deadline = super().clean_deadline()
        if deadline < timezone.now():
            raise forms.ValidationError(_("This time has already passed."))
        return deadline

    def clean_carried_percent(self) -> int:
        return int(self.cleaned_data["carried_percent"])
