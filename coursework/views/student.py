"""A student's own work."""

from collections.abc import Mapping

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.text import Text
from calculators.engine.typed import is_blank
from calculators.reports.language import active_locale
from coursework import access
from coursework.grading.records import Record, TaskRecord, attachments_of
from coursework.marking.marks import Mark, Rules, Verdict
from coursework.marking.papers import labels_of, mark_paper
from coursework.marking.quiz import Quiz
from coursework.models import Submission, Variant
from coursework.services import dealing, submissions
from coursework.showing.answer_form import PREFIX, AnswerForm, typed_answers
from coursework.showing.quiz_form import QuizItem, quiz_items
from coursework.showing.review import history

# Answers that arrived after the sign-in had expired wait in the session under this key, by task.
_UNSENT = "unsent_answers"
_MOST_UNSENT = 10


@never_cache
@login_required
@require_safe
def my_work(request: HttpRequest) -> HttpResponse:
    # Dealing follows an import or a move, so one that was cut short is finished here.
    dealing.deal_what_is_owed(students=access.own_enrolments(request))
    records = sorted(
        access.own_records(request), key=lambda r: (r.is_over, not r.is_open, r.terms.deadline)
    )
    return render(request, "student/my_work.html", {"records": records})


@never_cache
def work(request: HttpRequest, pk: int) -> HttpResponse:
    if not request.user.is_authenticated:
        if request.method == "POST":
            _hold_until_signed_in(request, pk)
            messages.warning(
                request, _("You were signed out. Sign in, and your answers will be waiting.")
            )
        return redirect_to_login(request.path)

    if request.method == "POST":
        return _submit(request, access.own_variant(request, pk))
    record, task = access.own_work(request, pk)
    variant = task.variant
    if (unsent := _take_held(request, pk)) is not None:
        submissions.restore_draft(variant=variant, typed=_own_names(variant, unsent))
        messages.warning(request, _("Your answers are back, but not yet handed in."))
    sent, by_hand = history(task), variant.manual_steps
    context = {
        "record": record,
        "work": task,
        "variant": variant,
        "assignment": record.assignment,
        "following": next((t for t in record.tasks if t.part.pk > task.part.pk), None),
        "sent": sent[-1] if _sent(task, variant.draft) else None,
        "attempts": [line for line in sent if line.attempt or line.counts],
        "set_by_hand": [
            (label, by_hand[n]) for n, label in labels_of(variant.paper).items() if n in by_hand
        ],
        "attachments": attachments_of(pk),
        "can_send": record.is_open and task.attempts_left != 0,
    }
    if isinstance(variant.paper, Quiz):
        context["items"] = _quiz_items(record, task, variant.paper, variant.draft)
    else:
        context |= {
            "task": task.part.exercise.task,
            "statement": task.part.exercise.statement(variant.problem),
            "sketch": variant.problem.calculator.sketch(variant.problem.givens),
            "form": _form(record, task, variant.draft),
        }
    return render(request, "student/work.html", context)


@require_POST
def draft(request: HttpRequest, pk: int) -> HttpResponse:
    """Save the form as it is typed, and say how each field reads. It gives no new marks."""
    if not request.user.is_authenticated:
        _hold_until_signed_in(request, pk)
        return HttpResponse(status=204)
    record, task = access.own_work(request, pk)
    typed = _own_names(task.variant, typed_answers(request.POST))
    seen = request.POST.get("submissions_seen", "")
    if seen.isdecimal() and len(seen) < 10:
        submissions.save_draft(variant=task.variant, typed=typed, submissions_seen=int(seen))
    if isinstance(task.variant.paper, Quiz):
        items = _quiz_items(record, task, task.variant.paper, typed)
        return render(request, "questions/form_update.html", {"items": items})
    return render(request, "student/answers_update.html", {"form": _form(record, task, typed)})


def _hold_until_signed_in(request: HttpRequest, pk: int) -> None:
    _take_held(request, pk)
    held = [*request.session.get(_UNSENT, {}).items(), (str(pk), typed_answers(request.POST))]
    request.session[_UNSENT] = dict(held[-_MOST_UNSENT:])


def _take_held(request: HttpRequest, pk: int) -> dict[str, str] | None:
    typed: dict[str, str] | None = request.session.get(_UNSENT, {}).pop(str(pk), None)
    request.session.modified |= typed is not None
    return typed


def _own_names(variant: Variant, typed: Mapping[str, str]) -> dict[str, str]:
    return {name: typed.get(name, "") for name in variant.paper.answer_names}


def _submit(request: HttpRequest, variant: Variant) -> HttpResponse:
    _take_held(request, variant.pk)
    typed = _own_names(variant, typed_answers(request.POST))
    record, sent = submissions.hand_in(
        variant=variant, typed=typed, language=active_locale().language
    )
    page = reverse("work", args=[variant.pk])
    if sent is None:
        first_step = variant.paper.asked[0]
        return redirect(f"{page}?nothing-to-check#at-{PREFIX}{first_step}")
    # Even the place where the page opens would tell which step is wrong.
    is_told = record.is_open and record.shows_marks and sent.status == Submission.Status.MARKED
    # Open the page where the student has something to do next.
    to_do = list(_obstacles(variant, sent)) or [
        name
        for name in variant.paper.asked
        if is_told and sent.marks[name].verdict in (Verdict.WRONG, Verdict.BLANK)
    ]
    return redirect(f"{page}#at-{PREFIX}{to_do[0]}" if to_do else f"{page}#outcome")


def _obstacles(variant: Variant, sent: Submission) -> Mapping[str, Text]:
    if sent.status != Submission.Status.UNREADABLE:
        return {}
    return mark_paper(variant.paper, sent.typed, Rules(), sent.language).obstacles


def _sent(task: TaskRecord, typed: Mapping[str, str]) -> Submission | None:
    """The latest submission, if the form still holds exactly what it sent."""
    return next((sent for sent in task.submissions[-1:] if sent.typed == typed), None)


def _form(record: Record, task: TaskRecord, typed: Mapping[str, str]) -> AnswerForm:
    form = AnswerForm(
        task.variant.problem,
        typed,
        active_locale(),
        _standing_marks(task, typed) if record.shows_marks else None,
        shows_formulas=task.part.exercise.task.shows_formulas,
    )
    if sent := _sent(task, typed):
        for name, obstacle in _obstacles(task.variant, sent).items():
            form.fields[name].error = obstacle
    return form


def _standing_marks(task: TaskRecord, typed: Mapping[str, str]) -> dict[str, Mark]:
    """The last attempt's marks, down to the first field that has been changed since."""
    marks: dict[str, Mark] = {}
    for last in (sent for sent in task.attempts[-1:] if not sent.is_held):
        given = last.marks
        for name in task.variant.problem.answer_names:
            was = last.typed.get(name, "")
            if was != typed.get(name, "") and not is_blank(was):
                break
            marks[name] = given[name]
    return marks


def _quiz_items(
    record: Record, task: TaskRecord, quiz: Quiz, typed: Mapping[str, str]
) -> list[QuizItem]:
    """Each question keeps the last attempt's mark until its own answer changes."""
    marks = {
        name: mark
        for last in task.attempts[-1:]
        for name, mark in last.marks.items()
        if record.shows_marks
        and last.typed[name] == typed.get(name)
        and name not in task.variant.manual_steps
    }
    return quiz_items(quiz, typed, marks, shows_key=record.terms.is_released)
