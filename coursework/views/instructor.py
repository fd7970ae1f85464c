"""An instructor's assignments: issuing, the group's marks, one student's answers."""

from datetime import timedelta

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.reports.language import active_locale
from coursework import access
from coursework.services import assignments
from coursework.tasks.generator import NoVariant
from coursework.views.forms import DeadlineForm, IssueForm
from coursework.views.review import answer_rows, mark_sheet, solution_response


@login_required
def issue(request: HttpRequest, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    with timezone.override(group.course.time_zone):
        in_a_week = (timezone.localtime() + timedelta(days=7)).replace(hour=23, minute=59)
        form = IssueForm(request.POST or None, initial={"deadline": in_a_week})
        if form.is_valid():
            try:
                assignment = assignments.issue(group=group, **form.cleaned_data)
            except NoVariant as error:
                form.add_error("tolerance_percent", active_locale().plain(error.message))
            else:
                messages.success(request, _("Issued. Each student now sees their own variant."))
                return redirect("assignment", assignment.pk)
        return render(request, "instructor/issue.html", {"group": group, "form": form})


@never_cache
@login_required
def assignment(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    with timezone.override(assignment.group.course.time_zone):
        form = DeadlineForm(request.POST or None, initial={"deadline": assignment.deadline})
        if form.is_valid():
            assignments.move_deadline(assignment=assignment, **form.cleaned_data)
            messages.success(request, _("The deadline is changed."))
            return redirect("assignment", assignment.pk)
        context = {"assignment": assignment, "sheet": mark_sheet(assignment), "form": form}
        return render(request, "instructor/assignment.html", context)


@login_required
@require_POST
def release(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    assignments.set_released(assignment=assignment, released="withdraw" not in request.POST)
    return redirect("assignment", assignment.pk)


@never_cache
@login_required
@require_safe
def answers(request: HttpRequest, pk: int) -> HttpResponse:
    variant = access.taught_variant(request, pk)
    submissions = list(variant.submissions.all())[::-1]
    context = {
        "variant": variant,
        "assignment": variant.assignment,
        "statement": variant.assignment.exercise.statement(variant.problem.givens),
        "submissions": [(sent, answer_rows(variant, sent)) for sent in submissions],
        "key_rows": [] if submissions else answer_rows(variant, None),
    }
    return render(request, "instructor/answers.html", context)


@never_cache
@login_required
@require_safe
def solution(request: HttpRequest, pk: int) -> HttpResponse:
    return solution_response(request, access.taught_variant(request, pk))
