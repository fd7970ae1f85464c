"""An assignment from draft to released solutions."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from coursework import access
from coursework.grading.gradebook import cell_of
from coursework.grading.records import load_records
from coursework.grading.waiting import waiting_among
from coursework.marking.scales import plain_mean
from coursework.models import Assignment, Extension
from coursework.services import assignments, ciphers, marks, own_parts, rekeying, repeats
from coursework.services.totals import Unseen, seal_of
from coursework.showing.review import step_marks
from coursework.tasks.generator import NoVariant
from coursework.views.forms.assignments import (
    ExtensionForm,
    NewAssignmentForm,
    SettingsForm,
    TaskForm,
)
from coursework.views.instructor.consent import preview_of
from coursework.views.wording import refusal_shown, say


def _tasks_for(request: HttpRequest) -> dict[str, Any]:
    problems = access.taught_problems(request).defer("text")
    return {"problems": problems, "initial": {"task": request.GET.get("task")}}


@login_required
def new(request: HttpRequest, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    with timezone.override(course.time_zone):
        form = NewAssignmentForm(request.POST or None, course=course, **_tasks_for(request))
        if form.is_valid():
            try:
                draft = assignments.create_draft(
                    course=course, with_questions=True, **form.cleaned_data
                )
            except own_parts.Unsound as error:
                form.add_error("task", say(error.message))
            except NoVariant as error:
                form.add_error("tolerance_percent", say(error.message))
            else:
                return redirect("assignment", draft.pk)
        return render(request, "instructor/new_assignment.html", {"course": course, "form": form})


def _running_extensions(assignment: Assignment) -> list[Extension]:
    return [e for e in assignment.extensions.select_related("student__user") if e.is_running]


@never_cache
@login_required
@require_safe
def assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    records = [r for r in load_records([assignment]) if not r.student.is_withdrawn]
    cells = [
        cell_of(record) for record in records if record.score is not None or record.report.current
    ]
    context = {
        "assignment": assignment,
        "rows": [
            (record, [(task, step_marks(task)) for task in record.tasks]) for record in records
        ],
        "is_project": assignment.is_project,
        "handed_in": len(cells),
        "mean": plain_mean(cell.mark for cell in cells),
        "newer": [task for record in records for task in record.tasks if task.has_newer_work],
        "unmarked": [task for record in records for task in record.tasks if task.awaits_marking],
        "waiting": waiting_among(records),
        "repeats": [r for part in assignment.parts.all() for r in repeats.remarks_on(part)],
        "unciphered": _unciphered(assignment) if assignment.is_draft else [],
        "need": rekeying.need_of(assignment, records),
        "extended": _running_extensions(assignment),
        "task_form": TaskForm(course=assignment.course, **_tasks_for(request)),
        "edited": list(filter(own_parts.is_behind, assignment.parts.all())),
    }
    return render(request, "instructor/assignment.html", context)


def _unciphered(assignment: Assignment) -> list[Text]:
    parts = assignment.parts.all()
    return list(dict.fromkeys(remark for part in parts for remark in ciphers.remarks_on(part)))


@never_cache
@login_required
def settings(request: HttpRequest, pk: int) -> HttpResponse:
    """Settings that change marks are applied only once those very changes have been shown."""
    assignment = access.taught_assignment(request, pk)
    with timezone.override(assignment.course.time_zone):
        form = SettingsForm(request.POST or None, assignment=assignment)
        context: dict[str, object] = {"assignment": assignment, "form": form}
        if form.is_valid():
            new_settings = marks.NewSettings(
                assignment, form.settings, form.part_settings, form.cleaned_data["groups"]
            )
            try:
                changes = new_settings.apply(
                    author=access.user_of(request),
                    reason=form.cleaned_data["reason"],
                    consent=lambda shown: not shown or request.POST.get("seen") == seal_of(shown),
                )
            except Unseen as unseen:
                context |= {"changes": unseen.changes, "seal": seal_of(unseen.changes)}
            except JointsError as error:
                form.add_error(None, say(error.message))
            else:
                messages.success(
                    request, _("Saved. Marks changed: %(count)s.") % {"count": len(changes)}
                )
                return redirect("assignment", assignment.pk)
        return render(request, "instructor/assignment_settings.html", context)


@login_required
@require_POST
def add_task(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    form = TaskForm(request.POST, course=assignment.course, **_tasks_for(request))
    if form.is_valid():
        with refusal_shown(request):
            assignments.add_task(assignment=assignment, task=form.cleaned_data["task"])
    return redirect("assignment", pk)


@login_required
@require_POST
def publish(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    with refusal_shown(request):
        if "withdraw" in request.POST:
            assignments.unpublish(assignment=assignment)
        else:
            if redrawn := assignments.publish(assignment=assignment):
                note = _(
                    "Variants drawn anew so as not to repeat numbers: %(count)s. Print "
                    "their sheets again."
                )
                messages.warning(request, note % {"count": redrawn})
            if assignment.is_project:
                messages.success(request, _("Issued. Students can now hand in their projects."))
            else:
                messages.success(request, _("Issued. Each student now sees their own variant."))
            for remark in _unciphered(assignment):
                messages.warning(request, say(remark))
    return redirect("assignment", pk)


@login_required
@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    with refusal_shown(request):
        assignments.delete_draft(assignment=assignment)
    return redirect("course", assignment.course_id)


@login_required
@require_POST
def release(request: HttpRequest, pk: int) -> HttpResponse:
    assignment, released = access.taught_assignment(request, pk), "withdraw" not in request.POST
    page = reverse("assignment", args=[pk])
    if assignment.is_draft or assignment.is_project:
        return redirect(page)
    act = partial(
        assignments.set_released,
        assignment=assignment,
        released=released,
        author=access.user_of(request),
    )
    title = _("Release the solutions") if released else _("Hide the solutions")
    return preview_of(request, act, title=title, back=page) or redirect(page)


@never_cache
@login_required
def extensions(request: HttpRequest, pk: int) -> HttpResponse:
    assignment, page = access.taught_assignment(request, pk), reverse("extensions", args=[pk])
    with timezone.override(assignment.course.time_zone):
        form = ExtensionForm(
            request.POST or None, assignment=assignment, initial=request.GET.dict()
        )
        if form.is_valid():
            author = access.user_of(request)
            act = partial(marks.extend, assignment=assignment, author=author, **form.cleaned_data)
            return preview_of(request, act, title=_("Extensions"), back=page) or redirect(page)
        granted = assignment.extensions.select_related("student__user").order_by(
            "student__user__last_name"
        )
        return render(
            request,
            "instructor/extensions.html",
            {"assignment": assignment, "form": form, "granted": granted},
        )
