"""An assignment's settings and extensions."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculators.engine.inputs import Range
from calculators.handbook.topics import all_topics
from calculators.joints.registry import families
from coursework import access
from coursework.grading.records import Terms
from coursework.marking.marks import Required
from coursework.models import Assignment, Course, Extension, OwnProblem, Part, Student
from coursework.models.assignments import USUAL_ATTEMPTS
from coursework.services.marks import REQUIRED_STAYS, has_submissions
from coursework.tasks import course_project
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.question_bank import OWN, QUESTIONS
from coursework.views.forms.fields import MomentField, PercentField
from coursework.views.forms.step_weights import StepWeights
from coursework.views.wording import say


def _tasks_by_family() -> list[tuple[str, list[tuple[str, str]]]]:
    exercises = all_exercises().items()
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


def _tolerance(initial: Decimal = Decimal(2)) -> PercentField:
    return PercentField(
        label=_("Tolerance, %"),
        help_text=_("How far a number may lie from the key and still be right."),
        limits=Range(0.5, 10),
        places=2,
        initial=initial,
    )


def _either(label: Any, no: Any, yes: Any) -> forms.BooleanField:
    widget = forms.Select(choices=[(False, no), (True, yes)])
    return forms.BooleanField(label=label, required=False, widget=widget)


def _task_field(
    course: Course, problems: Iterable[OwnProblem], *, with_project: bool = False
) -> forms.ChoiceField:
    topics = {slug: say(topic.title) for slug, topic in all_topics().items()}
    if course.questions.exists():
        topics = {OWN: gettext("This course’s own questions"), **topics}
    questions = [(f"{QUESTIONS}:{slug}", title) for slug, title in topics.items()]
    choices = [*_tasks_by_family(), (gettext("Concept questions"), questions)]
    if with_project:
        project = (course_project.PROJECT, say(course_project.TITLE))
        choices.append((gettext("Marked by its report alone"), [project]))
    if own := [(f"{OWN}:{problem.pk}", say(problem.heading)) for problem in problems]:
        choices.insert(0, (gettext("Own problems"), own))
    return forms.ChoiceField(label=_("Task"), choices=choices)


class TaskForm(forms.Form):
    def __init__(
        self, *args: Any, course: Course, problems: Iterable[OwnProblem] = (), **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.fields["task"] = _task_field(course, problems)


class _TermsForm(forms.Form):
    """Bind and draw it inside `timezone.override` of the course's zone."""

    title = forms.CharField(
        label=_("Title"),
        help_text=_("Blank: the titles of its tasks."),
        max_length=200,
        required=False,
    )
    deadline = MomentField(label=_("Deadline"))
    opens_at = MomentField(
        label=_("Opens"), help_text=_("Blank: as soon as it is published."), required=False
    )
    late_until = MomentField(
        label=_("Late work is taken until"), help_text=_("Blank: it is not."), required=False
    )
    late_penalty = PercentField(
        label=_("Penalty for late work, % of its mark"), limits=Range(0, 100), places=0, initial=20
    )
    attempts = forms.IntegerField(
        label=_("Attempts at each task"),
        help_text=_("Blank: no limit."),
        min_value=1,
        max_value=999,
        initial=USUAL_ATTEMPTS,
        required=False,
    )
    last_counts = _either(_("The attempt that counts"), _("the best"), _("the last"))
    carried_percent = PercentField(
        label=_("Marks for a carried step, %"),
        help_text=_("For a step that is right given the student’s own earlier mistake."),
        limits=Range(0, 100),
        places=0,
        initial=100,
    )
    required = forms.ChoiceField(
        label=_("An answer gives"),
        help_text=_("The working is the formula with its numbers put in."),
        choices=[
            (Required.EITHER.value, _("the result or the working")),
            (Required.RESULT.value, _("the result")),
            (Required.WORKING.value, _("the working")),
            (Required.BOTH.value, _("the working and the result")),
        ],
        required=False,
    )
    releases_on_closing = _either(
        _("Solutions are released"), _("when I release them"), _("when the assignment closes")
    )
    is_exam = forms.BooleanField(
        label=_(
            "Exam: no feedback until the solutions are released, and the matching calculators are "
            "closed to this course’s students while it is open"
        ),
        required=False,
    )

    report_percent = PercentField(
        label=_("The report’s share of the mark, %"),
        help_text=_("The rest is for the typed answers. 100 suits a project."),
        limits=Range(0, 100),
        places=0,
        initial=0,
    )
    deals_afresh = forms.BooleanField(
        label=_("Fresh numbers after each attempt"),
        help_text=_(
            "A student who falls short of full marks sees their mistakes, and then solves the "
            "task again with other numbers. In an exam, every new attempt has other numbers."
        ),
        required=False,
    )

    def __init__(self, *args: Any, course: Course, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["groups"] = forms.ModelMultipleChoiceField(
            course.groups.all(),
            label=_("Groups"),
            widget=forms.CheckboxSelectMultiple,
            required=False,
        )
        self.fields["deadline"].help_text = _("Time zone: %(zone)s.") % {"zone": course.time_zone}
        self.fields["is_exam"].help_text = (
            _(
                "A student with another course member’s account, or another copy of Joints, can "
                "still walk round the lock."
            )
            if access.is_members_only()
            else _(
                "The calculators are public on this site, so a student can walk round the lock by "
                "signing out. The administrator can make them members-only."
            )
        )

    @property
    def settings(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in self._terms}

    @property
    def _terms(self) -> list[str]:
        return [name for name in _TermsForm.base_fields if name in self.fields]

    @property
    def terms(self) -> list[forms.BoundField]:
        apart = ("deadline", "title", "deals_afresh", "report_percent")
        return [self[name] for name in self._terms if name not in apart]

    def clean_required(self) -> str:
        return str(self.cleaned_data["required"] or self.initial.get("required", Required.EITHER))

    def clean(self) -> None:
        opens_at, deadline, late_until = map(
            self.cleaned_data.get, ("opens_at", "deadline", "late_until")
        )
        if deadline and opens_at and opens_at >= deadline:
            self.add_error("opens_at", _("It must open before its deadline."))
        if deadline and late_until and late_until <= deadline:
            self.add_error("late_until", _("This must be after the deadline."))


class NewAssignmentForm(_TermsForm):
    tolerance_percent = _tolerance()

    def __init__(
        self, *args: Any, course: Course, problems: Iterable[OwnProblem] = (), **kwargs: Any
    ) -> None:
        super().__init__(*args, course=course, **kwargs)
        self.fields["task"] = _task_field(course, problems, with_project=True)
        # The page hides these while a course project is chosen.
        for name in (*course_project.FIXED_TERMS, "tolerance_percent"):
            self.fields[name].widget.attrs["data-not-for"] = course_project.PROJECT
        in_a_week = (timezone.localtime() + timedelta(days=7)).replace(hour=23, minute=59)
        self.initial = {"deadline": in_a_week, "groups": list(course.groups.all()), **self.initial}

    def clean_deadline(self) -> datetime:
        deadline: datetime = self.cleaned_data["deadline"]
        if deadline < timezone.now():
            raise forms.ValidationError(_("This time has already passed."))
        return deadline


class SettingsForm(_TermsForm):
    reason = forms.CharField(label=_("Reason, for the log"), max_length=500, required=False)

    def __init__(self, data: QueryDict | None = None, *, assignment: Assignment) -> None:
        initial = {name: getattr(assignment, name) for name in _TermsForm.base_fields}
        super().__init__(
            data,
            course=assignment.course,
            initial=initial | {"groups": list(assignment.groups.all())},
        )
        for name in ("late_penalty", "carried_percent", "report_percent"):
            self.fields[name].initial = initial[name]
        self._wanted: object = None
        if has_submissions(assignment):
            # Not `disabled`: a page that was opened earlier must be refused, not ignored.
            self.fields["required"].widget.attrs["disabled"] = True
            self.fields["required"].help_text = say(REQUIRED_STAYS)
            if data is not None:
                self._wanted = data.get("required")
                self.data = data.copy()
                self.data["required"] = assignment.required
        self._parts = list(assignment.parts.all())
        if assignment.is_project:
            self._parts = []
            for name in course_project.FIXED_TERMS:
                del self.fields[name]
        self._weights = {part.pk: StepWeights(part) for part in self._parts}
        for part in self._parts:
            self.fields[f"weight-{part.pk}"] = forms.IntegerField(
                label=_("Weight"), min_value=1, max_value=100, initial=part.weight
            )
            if not part.is_quiz:
                self.fields[f"tolerance-{part.pk}"] = _tolerance(part.tolerance_percent)
            self.fields.update(self._weights[part.pk].fields)

    def clean_required(self) -> str:
        required = super().clean_required()
        if self._wanted not in (None, "", required):
            raise forms.ValidationError(say(REQUIRED_STAYS))
        return required

    @property
    def part_fields(self) -> list[tuple[Any, list[forms.BoundField]]]:
        return [
            (
                part,
                [
                    self[n]
                    for n in (f"weight-{part.pk}", f"tolerance-{part.pk}")
                    if n in self.fields
                ],
            )
            for part in self._parts
        ]

    @property
    def sections(self) -> list[tuple[Part, list[forms.BoundField], list[forms.BoundField], bool]]:
        """Each task with its fields, those for its steps, and whether these are unfolded."""
        sections = []
        for part, fields in self.part_fields:
            steps = [self[name] for name in self._weights[part.pk].fields]
            is_touched = self.is_bound and any(step.errors for step in steps)
            sections.append((part, fields, steps, is_touched or bool(part.step_weights)))
        return sections

    @property
    def part_settings(self) -> dict[int, dict[str, Any]]:
        given = self.cleaned_data
        return {
            part.pk: {
                "weight": given[f"weight-{part.pk}"],
                "tolerance_percent": given.get(f"tolerance-{part.pk}", part.tolerance_percent),
                "step_weights": self._weights[part.pk].read(given),
            }
            for part in self._parts
        }


class _StudentField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, student: Student) -> str:
        return f"{student.group}, {student.number}. {student}"


class ExtensionForm(forms.Form):
    deadline = MomentField(label=_("Their own deadline"), required=False)
    extra_attempts = forms.IntegerField(
        label=_("Extra attempts"), min_value=0, max_value=99, required=False
    )
    is_excused = forms.BooleanField(
        label=_("Excused: leave this assignment out of their total"), required=False
    )
    reason = forms.CharField(label=_("Reason, for the log"), max_length=500, required=False)

    def __init__(self, *args: Any, assignment: Assignment, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._assignment = assignment
        students = Student.objects.filter(variants__part__assignment=assignment).distinct()
        in_order = students.select_related("user", "group").order_by("group__name", "number")
        self.fields["student"] = _StudentField(in_order, label=_("Student"), empty_label="—")
        self.order_fields(["student"])
        if assignment.is_project:
            self.fields["extra_attempts"].widget = forms.HiddenInput()

    def clean_deadline(self) -> datetime | None:
        deadline: datetime | None = self.cleaned_data["deadline"]
        if deadline and deadline <= self._assignment.deadline:
            raise forms.ValidationError(_("This must be after the deadline."))
        return deadline

    def clean_extra_attempts(self) -> int:
        return self.cleaned_data["extra_attempts"] or 0

    def clean(self) -> None:
        given = self.cleaned_data
        if self.errors or "remove" in self.data:
            return
        deadline, attempts = given["deadline"], given["extra_attempts"]
        terms = Terms(self._assignment, Extension(deadline=deadline))
        if not (deadline or attempts or given["is_excused"]):
            self.add_error(None, _("Give a deadline or extra attempts, or tick “Excused”."))
        elif attempts and not self._assignment.attempts:
            self.add_error("extra_attempts", _("Attempts are not limited in this assignment."))
        elif attempts and terms.is_over_at(timezone.now()):
            problem = _("It has closed, so an extra attempt needs a new deadline to be used by.")
            self.add_error("deadline", problem)
