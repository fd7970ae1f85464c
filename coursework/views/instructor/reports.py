"""One student's report and photos beside the key: returning it, accepting it and answering them."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework import access
from coursework.grading.records import Record, load_records, record_of
from coursework.grading.rounds import Round
from coursework.printing.attached import for_screen
from coursework.printing.student_report import USUAL_LAYOUT, report_document
from coursework.services import hand_ins, replies
from coursework.showing.report_review import ReportInView
from coursework.showing.rounds import story_of
from coursework.views.forms.reports import AnswerForm, ReportReviewForm
from coursework.views.held_forms import hold_form, take_form
from coursework.views.wording import say


@never_cache
def review(request: HttpRequest, pk: int) -> HttpResponse:
    if not request.user.is_authenticated:
        if request.method == "POST":
            hold_form(request)
        return redirect_to_login(request.path)
    record, task = access.taught_work(request, pk)
    posted = request.POST if request.method == "POST" else QueryDict()
    verdict = ReportReviewForm(posted if "seen" in posted else None)
    answer = AnswerForm(posted if "through" in posted else None)
    author, overtaken = access.user_of(request), ""
    if answer.is_valid() and not record.assignment.is_draft:
        text, through = answer.cleaned_data["answer"], answer.cleaned_data["through"]
        replies.answer(record=record, author=author, text=text, through=through)
        return _saved(request, record, pk)
    if verdict.is_valid():
        given = verdict.cleaned_data
        try:
            hand_ins.review_report(
                record=record,
                number=given["round"],
                seen=given["seen"],
                author=author,
                remarks=given["remarks"],
                score=verdict.mark,
            )
        except hand_ins.Overtaken as error:
            record, overtaken = record_of(task.variant), say(error.message)
        else:
            return _saved(request, record, pk)

    shown = _round_in_view(
        record, "" if overtaken else posted.get("round", request.GET.get("round"))
    )
    story, held = story_of(record, for_student=False), take_form(request) or QueryDict()
    typed: dict[str, Any] = (posted or held).dict()
    # A form with a fault goes on naming what was first in sight; any other, what is in sight now.
    if overtaken or not verdict.is_bound:
        standing = shown.review if shown else None
        last = {"remarks": standing.remarks, "score": standing.score} if standing else {}
        in_sight = {"round": shown.number if shown else 0, "seen": hand_ins.sight_of(record)}
        verdict = ReportReviewForm(initial=last | typed | in_sight)
    if not answer.is_bound:
        answer = AnswerForm(initial=typed | {"through": story.through})
    waiting = _others_waiting(record)
    in_view = ReportInView(record, shown)
    is_superseded = shown is not None and record.report.is_superseded(shown)
    context = {
        "record": record,
        "assignment": record.assignment,
        "variant": task.variant,
        "round": shown,
        "is_superseded": is_superseded,
        "can_review": not is_superseded and bool(shown or in_view.files),
        "in_view": in_view,
        "document": shown
        and report_document(record, shown.hand_in, for_instructor=True, picture_of=for_screen),
        "layout": USUAL_LAYOUT,
        "story": story,
        "verdict": verdict,
        "answer": answer,
        "overtaken": overtaken,
        "is_held": bool(held),
        "following": waiting[0].tasks[0].variant if waiting else None,
        "waiting": len(waiting),
    }
    return render(request, "instructor/review.html", context)


def _saved(request: HttpRequest, record: Record, pk: int) -> HttpResponse:
    messages.success(request, _("Saved for %(student)s.") % {"student": record.student})
    return redirect("review-report", pk)


def _round_in_view(record: Record, wanted: str | None) -> Round | None:
    rounds = record.report.rounds
    named = (one for one in rounds if str(one.number) == wanted)
    return next(named, rounds[-1] if rounds else None)


def _others_waiting(record: Record) -> list[Record]:
    """Down the register from this student, and round again."""
    records = load_records([record.assignment], scores_only=True)
    place = [other.student for other in records].index(record.student)
    others = records[place + 1 :] + records[:place]
    return [other for other in others if other.awaits_reading and not other.student.is_withdrawn]
