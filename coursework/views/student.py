"""A student's own work."""

import json
import logging

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.reports.language import active_locale
from coursework import access
from coursework.grading.records import attachments_of, record_of
from coursework.marking.marks import Verdict
from coursework.marking.papers import labels_of
from coursework.models import Submission, Variant
from coursework.services import dealing, drafts, submissions
from coursework.showing.answer_form import PREFIX, typed_answers
from coursework.showing.work_page import WorkPage, blank_steps, obstacles_of
from coursework.views.asking import carried_fields
from coursework.views.edits import edits_in, hold_until_signed_in, take_held
from coursework.views.vault import vault_of
from joints_site.protection.repeats import safe_to_repeat
from joints_site.serving.arrival import arrival_of

_log = logging.getLogger(__name__)


def _is_from_script(request: HttpRequest) -> bool:
    return request.headers.get("Accept") == "application/json"


@never_cache
@login_required
@require_safe
def my_work(request: HttpRequest) -> HttpResponse:
    # Dealing follows an import or a move, so one that was cut short is finished here.
    dealing.deal_what_is_owed(students=access.own_enrolments(request))
    records = sorted(
        access.own_records(request), key=lambda r: (r.is_over, not r.is_open, r.terms.deadline)
    )
    return render(request, "student/my_work.html", {"records": records, "vault": vault_of(request)})


@safe_to_repeat
@never_cache
def work(request: HttpRequest, pk: int) -> HttpResponse:
    if request.method == "POST":
        try:
            return _hand_in(request, pk)
        except (Error, OSError):
            _log.exception("A submission could not be stored.")
            return _not_saved(request)
    if not request.user.is_authenticated:
        return redirect_to_login(request.path)
    record, task = access.own_work(request, pk)
    variant = task.variant
    if held := _own(variant, take_held(request, pk)):
        drafts.save_edits(variant=variant, edits=held)
        messages.warning(request, _("Your answers are back, but not yet handed in."))
    typed, by_hand = drafts.draft_in(variant, active_locale().language), variant.manual_steps
    page = WorkPage(record, task, typed, request.GET.get("sent", ""))
    context = page.context() | {
        "vault": vault_of(request),
        "shown": json.dumps(typed),
        "blank_steps": "blank" in request.GET and page.can_send and blank_steps(variant, typed),
        "set_by_hand": [
            (label, by_hand[n]) for n, label in labels_of(variant.paper).items() if n in by_hand
        ],
        "attachments": attachments_of(pk),
    }
    if not task.part.is_quiz:
        context |= {
            "task": task.part.exercise_for(variant.problem).task,
            **task.part.page(variant.problem).context,
        }
    return render(request, "student/work.html", context)


@safe_to_repeat
@require_POST
def draft(request: HttpRequest, pk: int) -> HttpResponse:
    """Save what was typed, and say how each field reads and the work stands. It marks nothing."""
    is_by_field, language = "edits" in request.POST, active_locale().language
    if not request.user.is_authenticated:
        if is_by_field:
            return HttpResponse(status=401)
        hold_until_signed_in(request, pk)
        return HttpResponse(status=204)
    record, task = access.own_work(request, pk)
    variant, seen = task.variant, request.POST.get("submissions_seen", "")
    if is_by_field:
        if edits := _own(variant, edits_in(request)):
            drafts.save_edits(variant=variant, edits=edits)
        typed = drafts.draft_in(variant, language)
    else:
        typed = _every_answer(variant, request)
        if seen.isdecimal() and len(seen) < 10:
            submissions.save_draft(variant=variant, typed=typed, submissions_seen=int(seen))
    page = WorkPage(record, task, typed, "draft")
    context = page.context() | {"with_outcome": is_by_field}
    html = render_to_string("student/draft_update.html", context, request)
    if is_by_field:
        return JsonResponse(
            {"draft": typed, "html": html, "can_send": page.can_send, "sent": len(task.submissions)}
        )
    return HttpResponse(html)


def _own(variant: Variant, edits: drafts.Edits) -> drafts.Edits:
    return {name: edits[name] for name in variant.paper.answer_names if name in edits}


def _every_answer(variant: Variant, request: HttpRequest) -> dict[str, str]:
    typed = typed_answers(request.POST)
    return {name: typed.get(name, "") for name in variant.paper.answer_names}


def _hand_in(request: HttpRequest, pk: int) -> HttpResponse:
    if not request.user.is_authenticated:
        if _is_from_script(request):
            return HttpResponse(status=401)
        hold_until_signed_in(request, pk)
        messages.warning(
            request, _("You were signed out. Sign in, and your answers will be waiting.")
        )
        return redirect_to_login(request.path)
    variant = access.own_variant(request, pk)
    take_held(request, pk)
    page = reverse("work", args=[pk]) + _submit(request, variant)
    return JsonResponse({"page": page}) if _is_from_script(request) else redirect(page)


def _submit(request: HttpRequest, variant: Variant) -> str:
    """Where on their page the student has something to do next."""
    typed = _every_answer(variant, request)
    edits = _own(variant, edits_in(request)) if "shown" in request.POST else None
    if edits is not None and _must_ask(request, variant, blank_steps(variant, typed)):
        drafts.save_edits(variant=variant, edits=edits)
        return "?blank#outcome"
    record, sent = submissions.hand_in(
        variant=variant,
        typed=typed,
        language=active_locale().language,
        arrived_at=arrival_of(request),
        edits=edits,
    )
    if sent is None:
        return f"?nothing-to-check#at-{PREFIX}{variant.paper.asked[0]}"
    # Even the place where the page opens would tell which step is wrong.
    is_told = record.is_open and record.shows_marks and sent.status == Submission.Status.MARKED
    to_do = list(obstacles_of(variant, sent)) or [
        name
        for name in variant.paper.asked
        if is_told and sent.marks[name].verdict in (Verdict.WRONG, Verdict.BLANK)
    ]
    return f"#at-{PREFIX}{to_do[0]}" if to_do else "#outcome"


def _must_ask(request: HttpRequest, variant: Variant, blanks: int) -> bool:
    """Before one of a few attempts is spent on part of the work."""
    is_partial = 0 < blanks < len(variant.paper.asked)
    if not (is_partial and variant.part.assignment.attempts) or "anyway" in request.POST:
        return False
    record = record_of(variant, scores_only=True)
    # In the last minute, the question could cost them the whole attempt.
    left = record.terms.seconds_left(arrival_of(request))
    return record.is_open and record.task_of(variant.pk).attempts_left != 0 and left > 60


def _not_saved(request: HttpRequest) -> HttpResponse:
    """Drawn without the database, which may be what failed."""
    context = {
        "token": get_token(request),
        "carried": carried_fields(request),
        "typed": typed_answers(request.POST).values(),
    }
    return HttpResponse(render_to_string("student/not_saved.html", context), status=503)
