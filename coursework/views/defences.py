"""A defence: the instructor sets it and watches, and the student answers once."""

from dataclasses import replace

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.typed import respelled
from calculators.reports.language import active_locale
from calculators.reports.worked import StepWriter
from calculators.web.views import is_live_update
from coursework import access
from coursework.models import Defence
from coursework.services import defences
from coursework.showing.answer_form import AnswerForm, typed_answers
from coursework.views.held_forms import hold_form, take_form
from coursework.views.wording import refusal_shown


@login_required
@require_POST
def new(request: HttpRequest, pk: int) -> HttpResponse:
    record, task = access.taught_work(request, pk)
    if task.part.is_quiz or record.assignment.is_draft:
        raise Http404
    with refusal_shown(request):
        return redirect("defence", defences.set_defence(variant=task.variant).pk)
    return redirect("answers", pk)


def _context(defence: Defence) -> dict[str, object]:
    # An author's theory may hold the very formula.
    page = replace(defence.part.page(defence.problem), sections=())
    return {"defence": defence, "variant": defence.variant, **page.context}


def _answered(defence: Defence, *, shows_marks: bool) -> AnswerForm:
    locale = active_locale()
    typed = {n: respelled(x, defence.language, locale.language) for n, x in defence.typed.items()}
    form = AnswerForm(defence.problem, typed, locale, defence.marks if shows_marks else None)
    form.instruction = None
    return form


@never_cache
@login_required
@require_safe
def watch(request: HttpRequest, pk: int) -> HttpResponse:
    defence = access.taught_defence(request, pk)
    if is_live_update(request) and not defence.answered_at:
        return HttpResponse(status=204)
    writer, steps = StepWriter(active_locale()), defence.problem.solve().steps
    context = _context(defence) | {
        "assignment": defence.part.assignment,
        "form": _answered(defence, shows_marks=True),
        "key": [writer.step(steps[name]) for name in defence.problem.asked],
    }
    return render(request, "instructor/watch_defence.html", context)


@never_cache
def answer(request: HttpRequest, pk: int) -> HttpResponse:
    if not request.user.is_authenticated:
        if request.method == "POST":
            hold_form(request)
            messages.warning(
                request, _("You were signed out. Sign in, and your answers will be waiting.")
            )
        return redirect_to_login(request.path)
    defence, locale = access.own_defence(request, pk), active_locale()
    held = typed_answers(take_form(request) or QueryDict())
    sent = typed_answers(request.POST or request.GET) or held
    typed = {name: sent.get(name, "") for name in defence.problem.asked}
    if is_live_update(request):
        form = AnswerForm(defence.problem, typed, locale)
        return render(request, "parts/notes.html", {"fields": form.fields.values()})
    if defence.answered_at:
        if request.method == "POST":
            return redirect("work-defence", pk)
        record, _task = access.own_work(request, defence.variant_id)
        form = _answered(defence, shows_marks=record.shows_marks)
    else:
        form = AnswerForm(defence.problem, typed, locale)
        if request.method == "POST":
            obstacles = defences.answer_defence(
                defence=defence, typed=typed, language=locale.language
            )
            if not obstacles:
                return redirect("work-defence", pk)
            for name, obstacle in obstacles.items():
                form.fields[name].error = obstacle
    return render(request, "student/defence.html", _context(defence) | {"form": form})
