"""Courses, groups and students."""

import re
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from calculators.engine.numbers import canonical
from coursework import access
from coursework.exchange.roster import fold_name
from coursework.models import Course, Group
from coursework.services import students
from coursework.views.forms.fields import SheetForm
from coursework.views.forms.variant_tables import CipherField
from joints_site.accounts.forms import CredentialsForm, NameForm, ThrottledCodeForm
from joints_site.accounts.models import User

_THRESHOLD = re.compile(
    r"\s*([0-9]{1,3}(?:[.,][0-9]{1,2})?)\s*%?(?:\s*[:=–—]\s*|\s+)(\S.{0,29}?)\s*"
)


@cache
def _time_zones() -> list[tuple[str, str]]:
    places = sorted(zone for zone in available_timezones() if "/" in zone)
    aliases = ("Etc/", "US/", "Europe/Kiev", "Europe/Zaporozhye", "Europe/Uzhgorod")
    zones = ["UTC", *(zone for zone in places if not zone.startswith(aliases))]
    return [(zone, zone.replace("_", " ")) for zone in zones]


class CourseForm(forms.Form):
    title = forms.CharField(
        label=_("Discipline"), max_length=200, help_text=_("It heads every student’s report.")
    )
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=_time_zones, help_text=_("Deadlines are set and shown in it.")
    )
    language = forms.ChoiceField(
        label=_("Language"),
        choices=settings.LANGUAGES,
        initial=get_language,
        help_text=_("Of the sign-in slips and the exports."),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.is_bound and "time_zone" not in self.initial:
            self.fields["time_zone"].widget.attrs["data-guess-zone"] = True


class CourseSettingsForm(CourseForm):
    field_order = ["title", "institution", "department", "city", "speciality"]
    institution = forms.CharField(
        label=_("Institution"),
        help_text=_("For title pages and title blocks."),
        max_length=300,
        required=False,
    )
    department = forms.CharField(
        label=_("Department"),
        help_text=_("In full, as it is to be printed: “Department of Machine Design”."),
        max_length=200,
        required=False,
    )
    city = forms.CharField(label=_("City"), max_length=60, required=False)
    speciality = forms.CharField(
        label=_("Speciality"),
        help_text=_("For the head of a task sheet."),
        max_length=200,
        required=False,
    )
    scale_name = forms.ChoiceField(
        label=_("Grade scale"),
        choices=[
            ("five", _("5-point: 5 from 90, 4 from 75, 3 from 60")),
            ("ects", _("100-point, with ECTS letters")),
            ("pass", _("pass from 60, or fail")),
            ("own", _("my own thresholds")),
        ],
    )
    own_thresholds = forms.CharField(
        label=_("My own thresholds"),
        help_text=_(
            "A grade a line, after the least per cent for it: “85 excellent”. One starts at 0."
        ),
        required=False,
        max_length=2000,
        widget=forms.Textarea({"rows": 4}),
    )

    def __init__(self, data: QueryDict | None = None, *, course: Course) -> None:
        initial = {name: getattr(course, name) for name in self.base_fields}
        lines = (f"{canonical(least)} {grade}" for least, grade in course.own_thresholds)
        super().__init__(data, initial=initial | {"own_thresholds": "\n".join(lines)})

    def clean_own_thresholds(self) -> list[tuple[float, str]]:
        thresholds: dict[float, str] = {}
        for line in filter(str.strip, self.cleaned_data["own_thresholds"].splitlines()):
            parts = _THRESHOLD.fullmatch(line)
            if (
                not parts
                or (least := float(parts[1].replace(",", "."))) > 100
                or least in thresholds
            ):
                problem = _("“%(line)s” is not a new threshold from 0 to 100 followed by a grade.")
                raise forms.ValidationError(problem, params={"line": line[:60]})
            thresholds[least] = parts[2]
        if self.cleaned_data.get("scale_name") == "own" and 0 not in thresholds:
            raise forms.ValidationError(_("One grade must start at 0."))
        return sorted(thresholds.items(), reverse=True)


class CopyForm(forms.Form):
    title = forms.CharField(label=_("Title of the copy"), max_length=200)
    weeks = forms.IntegerField(
        label=_("Move the dates on by, weeks"), min_value=0, max_value=200, initial=52
    )


class ColleagueForm(forms.Form):
    def __init__(self, data: QueryDict | None = None, *, course: Course) -> None:
        super().__init__(data)
        others = User.objects.filter(is_instructor=True).exclude(courses=course)
        self.fields["user"] = forms.ModelChoiceField(
            others.order_by("last_name"), label=_("Add a co-instructor"), empty_label="—"
        )


class GroupForm(forms.Form):
    name = forms.CharField(label=_("Name of the group"), max_length=60)

    def __init__(
        self, data: QueryDict | None = None, *, course: Course, group: Group | None = None
    ) -> None:
        super().__init__(data, initial={"name": group.name if group else ""})
        self._taken = {fold_name(other.name) for other in course.groups.all() if other != group}

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if fold_name(name) in self._taken:
            raise forms.ValidationError(_("This course already has a group of that name."))
        return name


class RosterForm(SheetForm):
    group = forms.CharField(
        label=_("Name of the group"),
        help_text=_("For those whose group the list does not name."),
        max_length=60,
        required=False,
    )
    field_order = ["group"]


class GroupChoiceForm(forms.Form):
    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["group"] = forms.ModelChoiceField(
            course.groups.all(), label=_("Group"), empty_label=None
        )


class StudentForm(GroupChoiceForm, NameForm):
    email = forms.EmailField(
        label=_("Email"),
        required=False,
        max_length=254,
        help_text=_("Only to match marks in Moodle. No mail is sent."),
    )
    cipher = CipherField(
        label=_("Cipher"),
        help_text=_("The number of the record book, for tables that are read by its digits."),
    )


class JoinCodeForm(ThrottledCodeForm):
    code = forms.CharField(
        label=_("Course code"),
        max_length=60,
        widget=forms.TextInput(
            {"inputmode": "numeric", "autocomplete": "off", "placeholder": "00000-00000"}
        ),
    )

    def look_up(self, digits: str) -> Course:
        course = access.joinable_course(digits)
        if course is None:
            raise forms.ValidationError(
                _("No course is open with this code. Ask your instructor for it again.")
            )
        return course


class _JoinForm(GroupChoiceForm):
    is_namesake = forms.BooleanField(
        label=_("I am another student of the same name"), required=False, widget=forms.HiddenInput
    )

    def _refuse_if_listed(self, name: str, email: str) -> None:
        if self.errors or self.cleaned_data["is_namesake"]:
            return
        if students.listed_as(course=self.cleaned_data["group"].course, name=name, email=email):
            self.fields["is_namesake"].widget = forms.CheckboxInput()
            raise forms.ValidationError(
                _(
                    "This name is in the group already. If it is you, ask your instructor for "
                    "your one-time code."
                )
            )


class MemberJoinForm(_JoinForm):
    def __init__(self, *args: Any, course: Course, user: User) -> None:
        super().__init__(*args, course=course)
        self._user = user
        self._is_in = user.enrolments.filter(group__course=course).exists()
        self.line = None if self._is_in else students.unclaimed_line(course=course, user=user)
        if self.line:
            self.initial["group"] = self.line.group
            self.fields["is_namesake"].widget = forms.CheckboxInput()

    def clean(self) -> None:
        if not (self.line or self._is_in):
            self._refuse_if_listed(str(self._user), self._user.email)


class NewcomerJoinForm(CredentialsForm, StudentForm, _JoinForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.order_fields(["group", *(name for name in self.fields if name != "is_namesake")])

    def clean(self) -> None:
        given = self.cleaned_data
        name = f"{given.get('last_name')} {given.get('first_name')}"
        self._refuse_if_listed(name, given.get("email", ""))
