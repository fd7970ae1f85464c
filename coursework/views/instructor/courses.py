"""Courses and their settings."""

from dataclasses import replace
from functools import partial

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from coursework import access
from coursework.grading.records import load_records
from coursework.grading.waiting import waiting_among
from coursework.models import Course, HandIn, Reply, Submission, Variant
from coursework.services import courses as services
from coursework.services.conventions import set_conventions
from coursework.views.asking import ask_first
from coursework.views.forms.conventions import ConventionsForm
from coursework.views.forms.courses import (
    ColleagueForm,
    CopyForm,
    CourseForm,
    CourseSettingsForm,
    GroupForm,
)
from coursework.views.instructor.consent import preview_of
from coursework.views.wording import say


@login_required
def dashboard(request: HttpRequest) -> HttpResponse:
    return redirect("courses" if access.user_of(request).teaches else "my-work")


@login_required
def courses(request: HttpRequest) -> HttpResponse:
    taught = (
        access.taught_courses(request)
        .prefetch_related("groups")
        .order_by("is_archived", "title", "-pk")
    )
    form = CourseForm(request.POST or None)
    if form.is_valid():
        course = services.create_course(instructor=access.instructor(request), **form.cleaned_data)
        return redirect("course", course.pk)
    return render(request, "instructor/courses.html", {"courses": taught, "form": form})


@never_cache
@login_required
def course(request: HttpRequest, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    form = GroupForm(request.POST or None, course=course)
    if form.is_valid():
        services.create_group(course=course, name=form.cleaned_data["name"])
        return redirect("course", course.pk)
    assignments = course.assignments.select_related("course").prefetch_related("parts", "groups")
    waiting = Submission.objects.filter(Q(has_free_text=True) | Q(is_held=True))
    to_look_at = assignments.filter(
        Q(pk__in=Variant.objects.filter(manual_score__isnull=False).values("part__assignment"))
        | Q(parts__in=waiting.values("variant__part"))
        | Q(pk__in=HandIn.objects.values("assignment"))
        | Q(pk__in=Reply.objects.values("assignment"))
    )
    records = load_records(to_look_at.distinct(), scores_only=True)
    tasks = [task for record in records for task in record.tasks]
    context = {
        "course": course,
        "groups": course.groups.annotate(
            size=Count("students", filter=Q(students__is_withdrawn=False))
        ).order_by("name"),
        "assignments": assignments,
        "held": dict.fromkeys(record.assignment for record in records if record.is_held),
        "newer": [task for task in tasks if task.has_newer_work],
        # Photos that were not handed in are left to each assignment's page.
        "waiting": replace(waiting_among(records), photos=[]),
        "unmarked": [task for task in tasks if task.awaits_marking],
        "form": form,
    }
    return render(request, "instructor/course.html", context)


@login_required
def settings(request: HttpRequest, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    if "conventions" in request.POST:
        return _save_conventions(request, course)
    form = CourseSettingsForm(request.POST or None, course=course)
    if form.is_valid():
        services.update_course(course=course, **form.cleaned_data)
        messages.success(request, _("Saved."))
        return redirect("course", course.pk)
    return _settings_page(request, course, form=form)


@login_required
@require_POST
def colleagues(request: HttpRequest, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    if (leaving := request.POST.get("remove", "")).isdecimal():
        user = course.instructors.filter(pk=leaving[:18]).first()
        if user is None:
            return redirect("course-settings", course.pk)
        if user == request.user and (
            asking := ask_first(
                request,
                question=_(
                    "You will lose sight of this course. Only a colleague can add you again."
                ),
                yes=_("Leave the course"),
                back=reverse("course-settings", args=[pk]),
            )
        ):
            return asking
        if not services.remove_instructor(course=course, user=user):
            messages.error(request, _("A course needs at least one instructor."))
        elif user == request.user:
            return redirect("courses")
        return redirect("course-settings", course.pk)
    form = ColleagueForm(request.POST, course=course)
    if not form.is_valid():
        return _settings_page(request, course, colleague_form=form)
    services.add_instructor(course=course, user=form.cleaned_data["user"])
    return redirect("course-settings", course.pk)


@login_required
@require_POST
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    course, form = access.taught_course(request, pk), CopyForm(request.POST, prefix="copy")
    if not form.is_valid():
        return _settings_page(request, course, copy_form=form)
    copied = services.copy_course(course=course, **form.cleaned_data)
    messages.success(
        request, _("Copied. Import the students, then choose each draft’s groups and publish it.")
    )
    return redirect("course", copied.pk)


@login_required
@require_POST
def archive(request: HttpRequest, pk: int) -> HttpResponse:
    course, archived = access.taught_course(request, pk), "restore" not in request.POST
    act = partial(
        services.set_archived, course=course, archived=archived, author=access.user_of(request)
    )
    title = _("Archive the course") if archived else _("Bring back from the archive")
    return preview_of(request, act, title=title, back=reverse("course", args=[pk])) or redirect(
        "course", pk
    )


@login_required
@require_POST
def join_code(request: HttpRequest, pk: int) -> HttpResponse:
    services.set_joining(
        course=access.taught_course(request, pk), allowed="close" not in request.POST
    )
    return redirect("course", pk)


def _save_conventions(request: HttpRequest, course: Course) -> HttpResponse:
    form = ConventionsForm(request.POST, course=course)
    if not form.is_valid():
        return _settings_page(request, course, conventions_form=form)
    for refusal in set_conventions(course=course, conventions=form.conventions):
        messages.warning(request, say(refusal))
    messages.success(request, _("Saved. Drafts and new assignments follow these conventions."))
    return redirect("course-settings", course.pk)


def _settings_page(request: HttpRequest, course: Course, **bound: object) -> HttpResponse:
    context = {
        "course": course,
        "form": CourseSettingsForm(course=course),
        "conventions_form": ConventionsForm(course=course),
        "colleague_form": ColleagueForm(course=course),
        "copy_form": CopyForm(initial={"title": course.title}, prefix="copy"),
    }
    return render(request, "instructor/course_settings.html", context | bound)
