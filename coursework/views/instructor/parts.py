"""One task of an assignment: its wording, its variants, a preview and an export."""

from contextlib import suppress
from random import Random

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import JointsError
from calculators.engine.text import joined
from calculators.reports.language import active_locale
from coursework import access
from coursework.exchange.moodle import to_moodle_xml
from coursework.marking.papers import Paper
from coursework.marking.problem import Problem
from coursework.marking.quiz import Quiz
from coursework.models import Part, Variant
from coursework.printing.handout import FullBrief
from coursework.services import assignments, own_parts
from coursework.services.dealing import draw_paper
from coursework.services.numbers_met import Seat
from coursework.services.repeats import remarks_on
from coursework.showing.quiz_form import quiz_items
from coursework.showing.work_page import form_for
from coursework.tasks.generator import NoVariant
from coursework.tasks.naming import label_of
from coursework.tasks.variant_tables import readings_of
from coursework.views.downloads import download
from coursework.views.forms.own_parts import OwnPartForm
from coursework.views.forms.parts import DraftPartForm, StatementForm, steps_after
from coursework.views.instructor import questions
from coursework.views.instructor.variant_tables import table as table
from coursework.views.wording import refusal_shown, say

_SAMPLES = 30


@login_required
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    part = access.taught_part(request, pk)
    if part.is_project:
        return redirect("assignment", part.assignment_id)
    if part.is_quiz:
        return questions.choose(request, part)
    if part.revision:
        return _edit_own(request, part)
    form = (DraftPartForm if part.assignment.is_draft else StatementForm)(
        request.POST or None, part=part
    )
    if form.is_valid():
        try:
            _save(access.taught_part(request, pk), form)
        except JointsError as error:
            form.add_error(None, say(error.message))
        else:
            return redirect("preview", part.pk)
    return render(
        request, "instructor/part.html", {"part": part, "assignment": part.assignment, "form": form}
    )


def _edit_own(request: HttpRequest, part: Part) -> HttpResponse:
    form = OwnPartForm(request.POST or None, part=part)
    if form.is_valid():
        try:
            edits = (*form.edits, form.ranges)
            if edits != (part.asked, part.same_numbers, part.ranges):
                changed = access.taught_part(request, part.pk)
                changed.asked, changed.same_numbers, changed.ranges = edits
                assignments.save_part(part=changed)
        except JointsError as error:
            form.add_error(None, say(error.message))
        else:
            return redirect("preview", part.pk)
    context = {
        "part": part,
        "assignment": part.assignment,
        "form": form,
        "is_behind": own_parts.is_behind(part),
    }
    return render(request, "instructor/own_part.html", context)


@login_required
@require_POST
def redraw(request: HttpRequest, pk: int) -> HttpResponse:
    part = access.taught_part(request, pk)
    if own_parts.is_behind(part):
        with refusal_shown(request):
            assignments.draw_from_new_text(part=part)
            messages.success(request, _("The variants are drawn anew from the new text."))
    return redirect("assignment", part.assignment_id)


def _save(part: Part, form: StatementForm) -> None:
    if isinstance(form, DraftPartForm):
        chosen = form.cleaned_data["asked"]
        in_order = [name for name in form.askable if name in chosen]
        edits = (
            steps_after(part, form.ranges, in_order),
            form.ranges,
            form.cleaned_data["same_numbers"],
        )
        if edits != (part.asked, part.ranges, part.same_numbers):
            part.asked, part.ranges, part.same_numbers = edits
            vars(part).pop("exercise", None)
            assignments.save_part(part=part)
    assignments.reword(part=part, statement=form.cleaned_data["statement"])


def _calculated_part(request: HttpRequest, pk: int) -> Part:
    part = access.taught_part(request, pk)
    if part.is_quiz:
        raise Http404
    return part


@login_required
@require_POST
def remove(request: HttpRequest, pk: int) -> HttpResponse:
    part = access.taught_part(request, pk)
    with refusal_shown(request):
        assignments.remove_part(part=part)
    return redirect("assignment", part.assignment_id)


def _is_own_row(part: Part, variant: Variant) -> bool:
    if variant.is_outdated:
        return False
    number, row = part.exercise.row_of(Seat.of(variant.student))
    return (variant.number, variant.problem.givens) == (number, row.givens)


def _variants(part: Part, samples: int) -> list[tuple[str, str, Paper]]:
    """The name of each, who holds it, and its paper: the table, those dealt, or some samples."""
    word = _("Variant")
    theirs = part.variants.select_related("student__user", "student__group").defer("solution")
    dealt = theirs.order_by("student__group__name", "student__number")
    has_table = not part.is_quiz and part.exercise.rows
    # Ciphers combine the rows of several tables, so no one table lists what was dealt.
    is_combined = has_table and readings_of(part.exercise.printed_tables)[1:] and dealt
    if has_table and not is_combined and all(_is_own_row(part, v) for v in dealt):
        picks, rows = part.exercise.listed_picks, part.exercise.numbered_table
        return [(f"{word} {say(joined('', label_of(picks[n])))}", "", rows[n]) for n in rows]
    if dealt:
        return [(f"{word} {v.label} ({v.student.group})", str(v.student), v.paper) for v in dealt]
    drawn: list[Paper] = []
    with suppress(NoVariant):
        for number in range(samples):
            drawn.append(draw_paper(part, number, drawn, Random(number))[1])
    return [(f"{word} {number}", "", paper) for number, paper in enumerate(drawn, start=1)]


@never_cache
@login_required
@require_safe
def preview(request: HttpRequest, pk: int) -> HttpResponse:
    part = access.taught_part(request, pk)
    if part.is_project:
        return redirect("assignment", part.assignment_id)
    places = {str(n): variant for n, variant in enumerate(_variants(part, samples=3), start=1)}
    place = request.GET.get("n", "1")
    if place not in places:
        raise Http404
    paper = places[place][2]
    context = {
        "part": part,
        "assignment": part.assignment,
        "places": places.items(),
        "place": place,
        "remarks": remarks_on(part),
        "handout": FullBrief(part.assignment),
    }
    if isinstance(paper, Quiz):
        context["items"] = quiz_items(paper, {}, {}, shows_key=True)
    else:
        task = part.exercise_for(paper).task
        context |= {
            "task": task,
            **part.page(paper).context,
            "form": form_for(part, paper, {}),
        }
    return render(request, "instructor/preview.html", context)


@never_cache
@login_required
@require_safe
def moodle(request: HttpRequest, pk: int) -> HttpResponse:
    part = _calculated_part(request, pk)
    course = part.assignment.course
    with translation.override(course.language):
        variants = [
            (name, paper)
            for name, _holder, paper in _variants(part, _SAMPLES)
            if isinstance(paper, Problem)
        ]
        category = (course.title, say(part.title))
        content = to_moodle_xml(
            part.exercise,
            variants,
            category,
            part.rules.tolerance,
            active_locale(),
            part.step_weights,
            shows_formulas=all(part.shows_formulas(problem) for _name, problem in variants),
        )
    return download(content, "application/xml", "xml", course.title, part.task)
