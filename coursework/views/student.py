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
from coursework.grading.rounds import State
from coursework.marking.marks import Verdict
from coursework.marking.papers import labels_of
from coursework.models import Deal, Submission, Variant
from coursework.printing.handout import FullBrief
from coursework.services import dealing, drafts, redealing, submissions
from coursework.showing.answer_form import PREFIX, typed_answers
from coursework.showing.work_page import WorkPage, blank_steps, obstacles_of
from coursework.views import course_project
from coursework.views.asking import carried_fields
from coursework.views.edits import edits_in, hold_until_signed_in, take_held, turn_in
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
        access.own_records(request),
        key=lambda r: (
            r.shown_state is not State.RETURNED,
            r.is_over,
            not r.is_open,
            r.terms.deadline,
        ),
    )
    return render(
        request,
        "student/my_work.html",
        {"records": records, "vault": vault_of(request), "defence": access.defence_due(request)},
    )


@safe_to_repeat
@never_cache
def work(request: HttpRequest, pk: int) -> HttpResponse:
    if request.method == "POST" and "afresh" not in request.POST:
        try:
            return _hand_in(request, pk)
        except (Error, OSError):
            _log.exception("A submission could not be stored.")
            return _not_saved(request)
    if not request.user.is_authenticated:
        return redirect_to_login(request.path)
    if request.method == "POST":
        return _deal_afresh(request, access.own_variant(request, pk))
    record, task = access.own_work(request, pk)
    if task.part.is_project:
        return course_project.page(request, record)
    variant = task.variant
    if (restored := _restore_held(request, variant)) and task.is_used_up(restored):
        return redirect(_address_of(variant, restored, is_draft=True))
    if restored:
        messages.warning(request, _("Your answers are back, but not yet handed in."))
    turn, by_hand = turn_in(request, variant.turn), variant.manual_steps
    typed = (variant if turn is None else variant.deal_at(turn)).draft_in(active_locale().language)
    page = WorkPage(record, task, typed, request.GET.get("sent", ""), turn)
    labels = labels_of(task.counted_deal.paper) if by_hand else {}
    context = page.context() | {
        "vault": vault_of(request),
        "shown": json.dumps(typed),
        "blank_steps": "blank" in request.GET and page.can_send and blank_steps(variant, typed),
        "set_by_hand": [(label, by_hand[n]) for n, label in labels.items() if n in by_hand],
        "attachments": attachments_of(pk),
        "handout": FullBrief(record.assignment),
    }
    if not task.part.is_quiz:
        context |= {
            "task": task.part.exercise_for(page.deal.problem).task,
            **task.part.page(page.deal.problem).context,
        }
    return render(request, "student/work.html", context)


def _restore_held(request: HttpRequest, variant: Variant) -> Deal | None:
    """Saves what came while they were signed out, and says for which numbers."""
    restored = None
    for deal in variant.deals:
        if held := _own(deal, take_held(request, variant.pk, deal.turn)):
            drafts.save_edits(variant=variant, edits=held, turn=deal.turn)
            restored = deal
    return restored


def _address_of(variant: Variant, deal: Deal, *, is_draft: bool) -> str:
    return f"{reverse('work', args=[variant.pk])}?turn={deal.turn}{'&sent=draft' * is_draft}#set"


def _answered(request: HttpRequest, variant: Variant) -> Deal:
    """A form that names no deal is older than any but the first."""
    return variant.deal_at(turn_in(request, variant.turn) or 0)


def _deal_afresh(request: HttpRequest, variant: Variant) -> HttpResponse:
    dealt = redealing.deal_afresh(variant=variant, turn=_answered(request, variant).turn)
    if dealt is redealing.Dealt.REPEATED:
        messages.warning(
            request, _("This task has no other numbers left, so these are ones that you have had.")
        )
    elif dealt is redealing.Dealt.FRESH and variant.part.is_quiz:
        messages.success(request, _("The questions are dealt anew. Read them again."))
    elif dealt is redealing.Dealt.FRESH:
        messages.success(request, _("You have new numbers. Read the statement again."))
    return redirect("work", variant.pk)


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
    deal = _answered(request, variant)
    if is_by_field or deal is not variant:
        if edits := _own(deal, edits_in(request)):
            drafts.save_edits(variant=variant, edits=edits, turn=deal.turn)
        typed = deal.draft_in(language)
    else:
        typed = _every_answer(variant, request)
        if seen.isdecimal() and len(seen) < 10:
            submissions.save_draft(variant=variant, typed=typed, submissions_seen=int(seen))
    page = WorkPage(record, task, typed, "draft", deal.turn)
    context = page.context() | {"with_outcome": is_by_field}
    html = render_to_string("student/draft_update.html", context, request)
    if not is_by_field:
        return HttpResponse(html)
    reply = {"draft": typed, "html": html, "can_send": page.can_send, "sent": len(task.submissions)}
    if record.takes_answers(task) and task.is_used_up(deal):
        reply["page"] = _address_of(variant, deal, is_draft=page.has_unsent(deal))
    return JsonResponse(reply)


def _own(deal: Deal, edits: drafts.Edits) -> drafts.Edits:
    return {name: edits[name] for name in deal.paper.answer_names if name in edits}


def _every_answer(deal: Deal, request: HttpRequest) -> dict[str, str]:
    typed = typed_answers(request.POST)
    return {name: typed.get(name, "") for name in deal.paper.answer_names}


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
    if variant.part.is_project:
        return redirect("work", pk)
    deal = _answered(request, variant)
    take_held(request, pk, deal.turn)
    page = reverse("work", args=[pk]) + _submit(request, variant, deal)
    return JsonResponse({"page": page}) if _is_from_script(request) else redirect(page)


def _submit(request: HttpRequest, variant: Variant, deal: Deal) -> str:
    """Where on their page the student has something to do next."""
    typed = _every_answer(deal, request)
    edits = _own(deal, edits_in(request)) if "shown" in request.POST else None
    if (
        edits is not None
        and deal is variant
        and _must_ask(request, variant, blank_steps(deal, typed))
    ):
        drafts.save_edits(variant=variant, edits=edits)
        return "?blank#outcome"
    record, sent = submissions.hand_in(
        variant=variant,
        typed=typed,
        language=active_locale().language,
        arrived_at=arrival_of(request),
        edits=edits,
        turn=deal.turn,
    )
    if sent and (deal is not variant or sent.status == Submission.Status.STALE):
        return f"?sent={sent.pk}#set"
    if sent is None:
        return f"?nothing-to-check#at-{PREFIX}{variant.paper.asked[0]}"
    # Even the place where the page opens would tell which step is wrong.
    is_told = record.is_open and record.shows_marks and sent.status == Submission.Status.MARKED
    to_do = list(obstacles_of(variant, sent)) or [
        name
        for name in variant.paper.asked
        if is_told and sent.marks[name].verdict in (Verdict.WRONG, Verdict.BLANK)
    ]
    # After the last attempt the page opens on the one that counts, which may have other numbers.
    is_last = deal.turn and not record.takes_answers(record.task_of(variant.pk))
    query = f"?sent={sent.pk}" if is_last else ""
    return query + (f"#at-{PREFIX}{to_do[0]}" if to_do else "#outcome")


def _must_ask(request: HttpRequest, variant: Variant, blanks: int) -> bool:
    """Before one of a few attempts is spent on part of the work."""
    is_partial = 0 < blanks < len(variant.paper.asked)
    if not (is_partial and variant.part.assignment.has_costly_attempts) or "anyway" in request.POST:
        return False
    record = record_of(variant, scores_only=True)
    # In the last minute, the question could cost them the whole attempt.
    left = record.terms.seconds_left(arrival_of(request))
    task = record.task_of(variant.pk)
    return record.takes_answers(task) and not task.is_used_up(variant) and left > 60


def _not_saved(request: HttpRequest) -> HttpResponse:
    """Drawn without the database, which may be what failed."""
    context = {
        "token": get_token(request),
        "carried": carried_fields(request),
        "typed": typed_answers(request.POST).values(),
    }
    return HttpResponse(render_to_string("student/not_saved.html", context), status=503)
