"""One task of an assignment: its wording, its variants, a preview and an export."""

from contextlib import suppress
from random import Random

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Values
from calculators.engine.tables import Table
from calculators.engine.text import message
from calculators.reports.language import active_locale, locale_of
from coursework import access
from coursework.exchange.moodle import to_moodle_xml
from coursework.exchange.own_problems import ByCipher
from coursework.exchange.sheets import BadFile, Sheet
from coursework.exchange.variant_table import read_variant_table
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
from coursework.tasks.editing import edited
from coursework.tasks.exercise import SLOT, Exercise
from coursework.tasks.generator import NoVariant
from coursework.tasks.own_table import all_columns, check_table, table_columns
from coursework.views.downloads import download
from coursework.views.forms.fields import SheetForm
from coursework.views.forms.own_parts import OwnPartForm
from coursework.views.forms.parts import DraftPartForm, StatementForm, known_givens, steps_after
from coursework.views.instructor import questions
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
            if edits != (part.asked, part.digits, part.same_numbers, part.ranges):
                changed = access.taught_part(request, part.pk)
                changed.asked, changed.digits, changed.same_numbers, changed.ranges = edits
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
def table(request: HttpRequest, pk: int) -> HttpResponse:
    part = _calculated_part(request, pk)
    if part.revision:
        return redirect("part", pk)
    form = SheetForm(request.POST, request.FILES) if request.method == "POST" else SheetForm()
    if form.is_valid():
        try:
            part.table = (
                [] if "remove" in request.POST else _checked_rows(request, part, form.read())
            )
            _check_statement(part)
            assignments.save_part(part=part)
        except JointsError as error:
            form.refuse(error.problems if isinstance(error, BadFile) else [error.message])
            part = access.taught_part(request, pk)
        else:
            return redirect("part-table", part.pk)
    original = part.original
    context = {
        "part": part,
        "assignment": part.assignment,
        "form": form,
        "columns": [original.calculator.inputs[name].caption for name in table_columns(original)],
        "table": _shown_table(part),
    }
    return render(request, "instructor/part_table.html", context)


def _check_statement(part: Part) -> None:
    for name in SLOT.findall(part.statement):
        if name not in known_givens(part):
            refusal = message(
                "Your statement names “{name}”, which only the present table gives. Take it out "
                "of the statement first."
            )
            raise JointsError(refusal.fill(name=name))


def _rows_in(sheet: Sheet, exercise: Exercise) -> list[tuple[int, Values]]:
    """The usual givens are tried first, since a rare input may have the symbol of one."""
    locales = [locale_of(code) for code, _name in settings.LANGUAGES]
    usual, every = (
        [exercise.calculator.inputs[name] for name in names(exercise)]
        for names in (table_columns, all_columns)
    )
    try:
        return read_variant_table(sheet, usual, locales)
    except BadFile:
        with suppress(BadFile):
            return read_variant_table(sheet, every, locales)
        raise


def _checked_rows(request: HttpRequest, part: Part, sheet: Sheet) -> list[dict[str, object]]:
    settings_kept = {n: x for n, x in part.ranges.items() if n not in part.original.task.drawn}
    exercise = edited(part.original, "", settings_kept, part.asked, [], part.conventions)
    checked = check_table(exercise, _rows_in(sheet, exercise), part.rules.tolerance)
    if checked.faults:
        raise BadFile(*checked.faults)
    for remark in (*sheet.notes, *checked.remarks):
        messages.warning(request, say(remark))
    return checked.rows


def _shown_table(part: Part) -> Table | None:
    exercise = part.exercise
    if not exercise.rows:
        return None
    inputs = exercise.calculator.inputs
    if not inputs.keys() >= exercise.rows[0].keys():
        return None
    columns = [asked for name, asked in inputs.items() if name in exercise.rows[0]]
    rows = [
        (number, *(c.show(problem.givens[c.name]) for c in columns))
        for number, problem in exercise.numbered_table.items()
    ]
    return Table(exercise.task.title, (message("Variant"), *(c.caption for c in columns)), rows)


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
    number, row = part.exercise.row_for(Seat.of(variant.student).number)
    return (variant.number, variant.problem.givens) == (number, row.givens)


def _variants(part: Part, samples: int) -> list[tuple[str, str, Paper]]:
    """The name of each, who holds it, and its paper: the table, those dealt, or some samples."""
    word = _("Variant")
    theirs = part.variants.select_related("student__user", "student__group").defer("solution")
    dealt = theirs.order_by("student__group__name", "student__number")
    has_table = not part.is_quiz and part.exercise.rows
    # Ciphers combine the rows of several tables, so no one table lists what was dealt.
    is_combined = has_table and isinstance(part.exercise, ByCipher) and dealt
    if has_table and not is_combined and all(_is_own_row(part, v) for v in dealt):
        return [(f"{word} {n}", "", problem) for n, problem in part.exercise.numbered_table.items()]
    if dealt:
        return [(f"{word} {v.number} ({v.student.group})", str(v.student), v.paper) for v in dealt]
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
