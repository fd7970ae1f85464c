"""Rosters, groups and students."""

from dataclasses import astuple
from functools import partial

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core import signing
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from coursework import access
from coursework.exchange.roster import Entry, roster_in
from coursework.exchange.sheets import BadFile
from coursework.grading.records import load_records
from coursework.models import Course
from coursework.services import ciphers, courses, rosters, students
from coursework.views.forms.courses import GroupForm, RosterForm, StudentForm
from coursework.views.forms.variant_tables import CiphersForm
from coursework.views.instructor.consent import preview_of
from coursework.views.wording import say
from joints_site.accounts.services import issue_code
from joints_site.protection.addresses import is_loopback

_SALT = "roster"


@never_cache
@login_required
def roster(request: HttpRequest, pk: int) -> HttpResponse:
    """Nothing is stored until the preview is confirmed; meanwhile the list travels in the page."""
    course = access.taught_course(request, pk)
    if "previewed" in request.POST:
        return _import(request, course)
    is_sent = request.method == "POST"
    form = (
        RosterForm(request.POST, request.FILES)
        if is_sent
        else RosterForm(initial=request.GET.dict())
    )
    context: dict[str, object] = {"course": course, "form": form}
    if form.is_valid():
        group = form.cleaned_data["group"]
        try:
            read = roster_in(form.read())
            lines = rosters.plan_import(course=course, entries=read.entries, group=group)
        except BadFile as error:
            form.refuse(error.problems)
        else:
            context |= {
                "lines": lines,
                "notes": read.notes,
                "newcomers": sum(not line.known for line in lines),
                "previewed": signing.dumps(
                    [group, list(map(astuple, read.entries))], salt=_SALT, compress=True
                ),
            }
    return render(request, "instructor/roster.html", context)


def _import(request: HttpRequest, course: Course) -> HttpResponse:
    try:
        group, rows = signing.loads(request.POST["previewed"], salt=_SALT)
    except signing.BadSignature:
        raise BadRequest from None
    entries = [Entry(*row) for row in rows]
    added = rosters.import_roster(course=course, entries=entries, group=group)
    if any(entry.cipher for entry in entries):
        _tell(request, rosters.fill_in_ciphers(course=course, entries=entries, group=group))
    messages.success(request, _("Students added: %(count)s.") % {"count": len(added)})
    return redirect("course", course.pk)


def _tell(request: HttpRequest, corrections: ciphers.Corrections) -> None:
    for note in corrections.notes:
        messages.warning(request, say(note))


@never_cache
@login_required
def group(request: HttpRequest, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    register, has_ciphers = access.register_of(group), "ciphers" in request.POST
    cipher_form = CiphersForm(request.POST if has_ciphers else None, students=register)
    if cipher_form.is_valid():
        _tell(request, ciphers.set_ciphers(ciphers=cipher_form.ciphers))
        messages.success(request, _("The ciphers are saved."))
        return redirect("group", group.pk)
    named = None if has_ciphers else request.POST or None
    form = GroupForm(named, course=group.course, group=group)
    if form.is_valid():
        courses.rename_group(group=group, name=form.cleaned_data["name"])
        return redirect("group", group.pk)
    context = {"group": group, "students": register, "form": form, "cipher_form": cipher_form}
    return render(request, "instructor/group.html", context)


@never_cache
@login_required
@require_safe
def codes(request: HttpRequest, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    context = {
        "group": group,
        "students": access.register_of(group).filter(
            user__sign_in_code__isnull=False, is_withdrawn=False
        ),
        "only_this_machine": is_loopback(split_domain_port(request.get_host())[0]),
    }
    return render(request, "instructor/codes.html", context)


@never_cache
@login_required
def student(request: HttpRequest, pk: int) -> HttpResponse:
    student = access.taught_student(request, pk)
    user, course = student.user, student.group.course
    initial = {
        "last_name": user.last_name,
        "first_name": user.first_name,
        "email": user.email,
        "group": student.group,
        "cipher": student.cipher,
    }
    form = StudentForm(request.POST or None, course=course, initial=initial)
    if form.is_valid():
        group, cipher = form.cleaned_data.pop("group"), form.cleaned_data.pop("cipher")
        cipher = cipher if "cipher" in request.POST else student.cipher
        _tell(request, ciphers.correct(student=student, cipher=cipher, **form.cleaned_data))
        excused = student.extensions.exclude(excuse="").count()
        students.move(student=student, group=group)
        if student.extensions.exclude(excuse="").count() > excused:
            note = _("Moved, and excused from what has closed or was begun in the former group.")
            messages.success(request, note)
            return redirect("student", pk)
        return redirect("group", group.pk)
    records = load_records(
        course.assignments.exclude(published_at=None), [student], scores_only=True
    )
    return render(
        request, "instructor/student.html", {"student": student, "form": form, "records": records}
    )


@login_required
@require_POST
def new_code(request: HttpRequest, pk: int) -> HttpResponse:
    student = access.taught_student(request, pk)
    issue_code(user=student.user)
    return redirect("student", student.pk)


@login_required
@require_POST
def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    student, withdrawn = access.taught_student(request, pk), "restore" not in request.POST
    act = partial(
        students.set_withdrawn, student=student, withdrawn=withdrawn, author=access.user_of(request)
    )
    title = _("Withdraw from the course") if withdrawn else _("Take back into the course")
    page = reverse("student", args=[pk])
    return preview_of(request, act, title=title, back=page) or redirect(page)
