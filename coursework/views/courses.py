"""An instructor's courses, groups and registers."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from coursework import access
from coursework.exchange.names import BadRoster
from coursework.services import courses as services
from coursework.views.forms import CourseForm, GroupForm, NamesForm
from joints_site.accounts.forms import NameForm
from joints_site.accounts.services import issue_code, rename
from joints_site.context import is_loopback


@login_required
def dashboard(request: HttpRequest) -> HttpResponse:
    return redirect("courses" if access.user_of(request).teaches else "my-work")


@login_required
def courses(request: HttpRequest) -> HttpResponse:
    taught = access.taught_courses(request).prefetch_related("groups")
    form = CourseForm(request.POST or None)
    if form.is_valid():
        course = services.create_course(instructor=access.instructor(request), **form.cleaned_data)
        return redirect("course", course.pk)
    return render(request, "instructor/courses.html", {"courses": taught, "form": form})


@login_required
def course(request: HttpRequest, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    form = GroupForm(request.POST or None, course=course)
    if form.is_valid():
        name, entries = form.cleaned_data["name"], form.cleaned_data["names"]
        try:
            group = services.create_group(course=course, name=name, entries=entries)
        except BadRoster as error:
            form.refuse(error)
        else:
            return redirect("group", group.pk)
    groups = course.groups.annotate(size=Count("students")).order_by("name")
    context = {"course": course, "groups": groups, "form": form}
    return render(request, "instructor/course.html", context)


@never_cache
@login_required
def group(request: HttpRequest, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    form = NamesForm(request.POST or None)
    if form.is_valid():
        try:
            added = services.add_students(group=group, entries=form.cleaned_data["names"])
        except BadRoster as error:
            form.refuse(error)
        else:
            messages.success(request, _("Students added: %(count)s.") % {"count": len(added)})
            return redirect("group", group.pk)
    students = group.students.select_related("user__sign_in_code")
    context = {"group": group, "students": students, "form": form}
    return render(request, "instructor/group.html", context)


@never_cache
@login_required
@require_safe
def codes(request: HttpRequest, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    waiting = group.students.filter(user__sign_in_code__isnull=False)
    context = {
        "group": group,
        "students": waiting.select_related("user__sign_in_code"),
        "only_this_machine": is_loopback(split_domain_port(request.get_host())[0]),
    }
    return render(request, "instructor/codes.html", context)


@never_cache
@login_required
def student(request: HttpRequest, pk: int) -> HttpResponse:
    student = access.taught_student(request, pk)
    user = student.user
    form = NameForm(
        request.POST or None, initial={"last_name": user.last_name, "first_name": user.first_name}
    )
    if form.is_valid():
        rename(user=user, **form.cleaned_data)
        return redirect("group", student.group_id)
    return render(request, "instructor/student.html", {"student": student, "form": form})


@login_required
@require_POST
def new_code(request: HttpRequest, pk: int) -> HttpResponse:
    student = access.taught_student(request, pk)
    issue_code(user=student.user)
    return redirect("student", student.pk)
