"""Joining a course by its code."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework.services import students
from coursework.views.forms.courses import JoinCodeForm, MemberJoinForm, NewcomerJoinForm
from joints_site.accounts.models import User
from joints_site.accounts.services import register
from joints_site.accounts.views import enter_as


@never_cache
def join(request: HttpRequest) -> HttpResponse:
    member = request.user if isinstance(request.user, User) else None
    if member and member.teaches:
        # As a student, their password could be reset by that course's instructors.
        messages.error(request, _("An instructor’s account cannot join as a student."))
        return redirect("courses")
    code_form = JoinCodeForm(request, initial=request.GET.dict())
    if not code_form.is_valid():
        return render(request, "student/join.html", {"form": code_form}, status=code_form.status)
    course = code_form.cleaned_data["code"]
    sent = request.POST if "joining" in request.POST else None
    form = (
        MemberJoinForm(sent, course=course, user=member)
        if member
        else NewcomerJoinForm(sent, course=course)
    )
    if not form.is_valid():
        again = reverse("join", query={"code": course.join_code})
        context = {"form": form, "course": course, "language_next": again}
        return render(request, "student/join.html", context)
    given = form.cleaned_data
    user = member or register(
        **{name: given[name] for name in ("last_name", "first_name", "email", "login", "password")}
    )
    students.join(user=user, group=given["group"], is_namesake=given["is_namesake"])
    return redirect("my-work") if member else enter_as(request, user)
