"""A student's report: the page where it is written, and the report and its rounds as files."""

import json
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.reports.language import active_locale
from calculators.reports.printing import Layout
from calculators.reports.responses import document_response
from coursework import access
from coursework.grading.records import Record, attachments_of
from coursework.models import HandIn, Variant
from coursework.printing.attached import for_screen, with_pdfs
from coursework.printing.student_report import USUAL_LAYOUT, files_in, report_document
from coursework.reporting.sources import CONCLUSION, answers_of, prompts_of, words_of
from coursework.services.report_content import LONGEST_WORDS, save_word_edits, save_words
from coursework.views import course_project
from coursework.views.edits import edits_in, hold_until_signed_in, take_held
from coursework.views.vault import vault_of
from joints_site.protection.repeats import safe_to_repeat


@safe_to_repeat
@never_cache
def page(request: HttpRequest, pk: int) -> HttpResponse:
    is_by_field = "edits" in request.POST
    # Negative, so that the words wait apart from the answers to the task itself.
    place = -pk
    if not request.user.is_authenticated:
        if is_by_field:
            return HttpResponse(status=401)
        if request.method == "POST":
            hold_until_signed_in(request, place)
        return redirect_to_login(request.path)
    record, task = access.own_work(request, pk)
    if task.part.is_project:
        return redirect("work", pk)
    if request.method == "POST" and not is_by_field:
        save_words(record=record, posted=request.POST, language=active_locale().language)
        messages.success(request, _("Draft saved."))
        return redirect("work-report", pk)
    edits = edits_in(request) if is_by_field else take_held(request, place)
    save_word_edits(record=record, edits=edits)
    accepted = record.report.accepted if record.shows_marks else None
    if accepted and not is_by_field:
        return _round(request, record, accepted, variant=task.variant)
    words = words_of(record)
    context = {"record": record, "variant": task.variant, **_standing(record, words)}
    if is_by_field:
        html = render_to_string("student/report_update.html", context, request)
        reply = {"draft": words, "html": html, "can_send": not accepted, "sent": context["stamp"]}
        return JsonResponse(reply)
    context |= {
        "work": task,
        "assignment": record.assignment,
        "attachments": attachments_of(pk),
        "vault": vault_of(request),
        "shown": json.dumps(words),
        "fields": [(n, text, words[n]) for n, text in prompts_of(record.assignment).items()],
        "longest": LONGEST_WORDS,
    }
    return render(request, "student/report.html", context)


def _standing(record: Record, words: dict[str, str]) -> dict[str, Any]:
    """What changes with a save."""
    files, blank = files_in(record), {name for name, text in words.items() if not text.strip()}
    return {
        "sources": answers_of(record),
        "lacks_conclusion": CONCLUSION in blank and record.assignment.brief.wants_conclusion,
        "unanswered": len(blank - {CONCLUSION}),
        "has_files": bool(files),
        "document": report_document(record, picture_of=for_screen),
        "layout": USUAL_LAYOUT,
        # The page is redrawn when this changes, as it is for new words.
        "stamp": sum(file.pk for file in files) + sum(len(t.submissions) for t in record.tasks),
    }


@never_cache
@login_required
@require_safe
def own_file(request: HttpRequest, pk: int, word: bool) -> HttpResponse:
    return _file(request, access.own_work(request, pk)[0], None, word=word)


@never_cache
@login_required
@require_safe
def taught_file(request: HttpRequest, pk: int, word: bool) -> HttpResponse:
    return _file(request, access.taught_work(request, pk)[0], None, word=word)


@never_cache
@login_required
@require_safe
def round_file(request: HttpRequest, pk: int, word: bool) -> HttpResponse:
    record, hand_in = access.visible_round(request, pk)
    return course_project.refusal_of(request, hand_in) or _file(request, record, hand_in, word=word)


@never_cache
@login_required
@require_safe
def round_page(request: HttpRequest, pk: int) -> HttpResponse:
    record, hand_in = access.visible_round(request, pk)
    return course_project.refusal_of(request, hand_in) or _round(request, record, hand_in)


def _round(
    request: HttpRequest, record: Record, hand_in: HandIn, variant: Variant | None = None
) -> HttpResponse:
    """With a variant, it stands in place of the page where the report was written."""
    is_own = _is_own(request, record)
    document = report_document(record, hand_in, for_instructor=not is_own, picture_of=for_screen)
    context = {
        "record": record,
        "hand_in": hand_in,
        "variant": variant,
        "is_own": is_own,
        "document": document,
        "layout": USUAL_LAYOUT,
    }
    return render(request, "student/report_round.html", context)


def _is_own(request: HttpRequest, record: Record) -> bool:
    return record.student.user_id == request.user.pk


def _file(
    request: HttpRequest, record: Record, hand_in: HandIn | None, *, word: bool
) -> HttpResponse:
    if record.assignment.is_project and not hand_in:
        raise Http404
    # Once it is accepted, that round is the report.
    hand_in = hand_in or (record.report.accepted if record.shows_marks else None)
    student = record.student
    layout = Layout.asked_in(request.GET) if "style" in request.GET else USUAL_LAYOUT
    name = (student.user.last_name, student.group.name, record.tasks[0].part.task, "report")
    document = report_document(record, hand_in, for_instructor=not _is_own(request, record))
    response = document_response(request, document, *name, word=word, layout=layout)
    if response["Content-Type"] == "application/pdf":
        response.content = with_pdfs(response.content, files_in(record, hand_in))
    return response
