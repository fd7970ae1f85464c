"""Ordering a class pack, and the title page of a project report."""

from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculators.reports.printing import STYLES
from coursework.models import Assignment, Group
from coursework.printing.orders import KINDS, MOST_BLANKS, Order
from coursework.views.wording import say

_BLANKS = "blanks"


class _LayoutForm(forms.Form):
    style = forms.ChoiceField(
        label=_("Style"), choices=lambda: [(name, say(label)) for name, label in STYLES.items()]
    )
    title_page = forms.BooleanField(label=_("With a title page"), required=False)


class OrderForm(_LayoutForm):
    kind = forms.ChoiceField(
        label=_("What to print"),
        choices=lambda: [(name, say(label)) for name, label in KINDS.items()],
    )
    whom = forms.ChoiceField(label=_("For whom"))
    blanks = forms.IntegerField(
        label=_("How many blank variants"),
        help_text=_("They are kept, so their key and solutions can be printed later."),
        min_value=1,
        max_value=MOST_BLANKS,
        initial=30,
        required=False,
    )
    language = forms.ChoiceField(label=_("Language"), choices=settings.LANGUAGES)
    with_tables = forms.BooleanField(
        label=_("Add the handbook tables to each task sheet"), required=False, initial=True
    )
    gives_coefficients = forms.BooleanField(
        label=_("State the coefficients on the task sheets, so that the key fits every paper"),
        required=False,
        initial=True,
    )
    field_order = ["kind", "whom", "blanks", "language", "style", "title_page"]

    def __init__(self, data: QueryDict | None = None, *, assignment: Assignment) -> None:
        initial: dict[str, Any] = {"language": assignment.course.language}
        if last := assignment.packs.first():
            order = Order.from_text(last.order)
            initial = {"language": order.language, "style": order.style}
            initial |= (
                {"whom": _BLANKS, "blanks": order.blanks} if order.blanks else {"whom": order.group}
            )
        super().__init__(data, initial=initial)
        groups = Group.objects.filter(students__variants__part__assignment=assignment).distinct()
        choices = [(str(group.pk), group.name) for group in groups]
        everyone = [("0", gettext("all students"))] if choices else []
        blanks = (_BLANKS, gettext("blank numbered variants, for a class with no accounts"))
        self.fields["whom"].widget.choices = self.fields["whom"].choices = [  # type: ignore[attr-defined]
            *everyone,
            *(choices if len(choices) > 1 else ()),
            blanks,
        ]
        if assignment.is_project:
            self._keep_to_reports()

    def _keep_to_reports(self) -> None:
        """A course project has no variants, task sheets or key."""
        fields: Any = self.fields
        fields["kind"].choices = [(name, say(KINDS[name])) for name in ("reports", "marks")]
        fields["whom"].choices = fields["whom"].choices[:-1] or [("0", gettext("all students"))]
        for name in ("blanks", "with_tables", "gives_coefficients"):
            del fields[name]
        self.initial = {"style": "eskd", "title_page": True, **self.initial}

    def clean(self) -> None:
        if self.errors:
            return
        given = dict(self.cleaned_data)
        whom, blanks = given.pop("whom"), given.pop("blanks", None)
        if whom != _BLANKS:
            self.order = Order(group=int(whom), **given)
        elif given["kind"] == "reports":
            self.add_error("whom", _("Blank variants have no reports. Choose the students."))
        elif blanks:
            self.order = Order(blanks=blanks, **given)
        else:
            self.add_error("blanks", _("This value is needed."))


def _line(label: Any, longest: int = 200) -> forms.CharField:
    return forms.CharField(label=label, max_length=longest, required=False)


class ProjectForm(_LayoutForm):
    title = _line(_("Title of the project"))
    institution = _line(_("Institution"), 300)
    department = _line(_("Department"))
    city = _line(_("City"), 60)
    discipline = _line(_("Discipline"))
    student = _line(_("Student"))
    group = _line(_("Group"), 60)
    variant = _line(_("Variant"), 20)
    instructor = _line(_("Instructor"))
    designation = _line(_("Designation of the document"), 60)
    field_order = [
        "title",
        "institution",
        "department",
        "city",
        "discipline",
        "student",
        "group",
        "variant",
        "instructor",
        "designation",
    ]
