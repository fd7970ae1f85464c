"""A student hands in their report, and writes to their instructor. Neither loses what was typed."""

import logging
from collections.abc import Callable

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.db import Error
from django.http import HttpRequest, HttpResponse, QueryDict
from django.middleware.csrf import get_token
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from calculators.reports.language import active_locale
from coursework import access
from coursework.grading.records import record_of
from coursework.grading.rounds import State
from coursework.services import hand_ins, replies, report_content
from coursework.showing.answer_form import typed_answers
from coursework.views import course_project
from coursework.views.asking import carried_fields
from coursework.views.forms.reports import ReplyForm
from coursework.views.held_forms import hold_form, take_form
from coursework.views.wording import refusal_shown
from joints_site.protection.repeats import safe_to_repeat
from joints_site.serving.arrival import arrival_of

_log = logging.getLogger(__name__)


def _losing_nothing(request: HttpRequest, act: Callable[[], HttpResponse]) -> HttpResponse:
    try:
        if request.user.is_authenticated:
            return act()
        if request.method == "POST":
            hold_form(request)
            messages.warning(
                request, _("You were signed out. Sign in, and your answers will be waiting.")
            )
        return redirect_to_login(request.path)
    except (Error, OSError):
        if request.method != "POST":
            raise
        _log.exception("A report or a reply could not be stored.")
        # Drawn without the database, which may be what failed.
        typed = [*typed_answers(request.POST).values(), *request.POST.getlist("text")]
        context = {"token": get_token(request), "carried": carried_fields(request), "typed": typed}
        return HttpResponse(render_to_string("student/not_saved.html", context), status=503)


@safe_to_repeat
@never_cache
def hand_in(request: HttpRequest, pk: int) -> HttpResponse:
    return _losing_nothing(request, lambda: _hand_in(request, pk))


def _hand_in(request: HttpRequest, pk: int) -> HttpResponse:
    record, task = access.own_work(request, pk)
    language, held = active_locale().language, take_form(request)
    posted = request.POST if request.method == "POST" else held
    if posted:
        report_content.save_words(record=record, posted=posted, language=language)
    if request.method == "POST":
        with refusal_shown(request):
            if task.part.is_project:
                sent = course_project.hand_in(request, record)
            else:
                sent = hand_ins.hand_in_report(
                    record=record, language=language, arrived_at=arrival_of(request)
                )
            record = record_of(task.variant)
            if not next(one.counts for one in record.report.rounds if one.hand_in == sent):
                messages.warning(
                    request, _("This report is kept for your instructor, but does not count.")
                )
            elif record.shown_state is State.ACCEPTED:
                messages.success(request, _("This report has been accepted already."))
            else:
                messages.success(request, _("Your report is handed in."))
    elif held is not None:
        messages.warning(request, _("Your report is not handed in yet. Press the button again."))
    return redirect("work-report", pk)


@safe_to_repeat
@never_cache
def reply(request: HttpRequest, pk: int) -> HttpResponse:
    return _losing_nothing(request, lambda: _reply(request, pk))


def _reply(request: HttpRequest, pk: int) -> HttpResponse:
    record, task = access.own_work(request, pk)
    held = take_form(request) or QueryDict()
    form = ReplyForm(request.POST if request.method == "POST" else None, initial=held.dict())
    if form.is_valid():
        if record.student.is_withdrawn or record.assignment.course.is_archived:
            form.add_error(None, _("This course is closed to you, so nothing can be sent."))
        else:
            replies.ask(record=record, text=form.cleaned_data["text"])
            page = "work-report" if "from_report" in request.POST else "work"
            return redirect(reverse(page, args=[pk], fragment="story"))
    context = {"record": record, "variant": task.variant, "form": form, "is_held": bool(held)}
    return render(request, "student/reply.html", context)
