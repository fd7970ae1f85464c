"""A task's tables of variants: importing them, what reads them, and the pictures of schemes."""

from collections.abc import Sequence
from typing import IO

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from coursework import access
from coursework.exchange.sheets import BadFile
from coursework.models import Part
from coursework.services import ciphers, variant_tables
from coursework.showing.variant_tables import gaps_in, shown_tables
from coursework.tasks.own_table import table_columns
from coursework.tasks.variant_tables import schemes_of
from coursework.views.forms.fields import SheetForm
from coursework.views.forms.variant_tables import ReadingsForm
from coursework.views.wording import refusal_shown, say


@never_cache
@login_required
def table(request: HttpRequest, pk: int) -> HttpResponse:
    part = access.taught_part(request, pk)
    if part.is_quiz:
        raise Http404
    sent = request.POST
    if "pictures" in sent or "remove-picture" in sent:
        return _change_pictures(request, part)
    is_import = request.method == "POST" and "readings" not in sent and not part.revision_id
    form = SheetForm(sent, request.FILES) if is_import else SheetForm()
    readings = ReadingsForm(sent if "readings" in sent else None, part=part)
    try:
        if form.is_valid():
            sheet = None if "remove" in sent else form.read()
            return _done(request, pk, variant_tables.import_tables(part=part, sheet=sheet))
        if readings.is_valid():
            chosen = readings.digits, readings.by_column
            notes = variant_tables.set_readings(part=part, digits=chosen[0], by_column=chosen[1])
            return _done(request, pk, notes)
    except JointsError as error:
        for problem in error.problems if isinstance(error, BadFile) else [error.message]:
            (form if is_import else readings).add_error(None, say(problem))
        part = access.taught_part(request, pk)
    original, exercise = part.original, part.exercise
    tables = shown_tables(exercise)
    dealt = part.variants.filter(student__is_withdrawn=False).only(
        "number", "naming", "student", "part"
    )
    context = {
        "part": part,
        "assignment": part.assignment,
        "form": form,
        "readings": readings,
        "columns": [original.calculator.inputs[name].caption for name in table_columns(original)],
        "tables": tables,
        "remarks": [*gaps_in(exercise), *ciphers.remarks_on(part)] if tables else [],
        "schemes": [
            (name, exercise.picture_of(name)) for name in _schemes(part) if exercise.picture_of
        ],
        "dealt": dealt.select_related("student__user", "student__group").order_by(
            "student__group__name", "student__number"
        ),
    }
    return render(request, "instructor/part_table.html", context)


def _done(request: HttpRequest, pk: int, notes: Sequence[Text]) -> HttpResponse:
    for note in notes:
        messages.warning(request, say(note))
    return redirect("part-table", pk)


def _schemes(part: Part) -> list[str]:
    """An own problem names its pictures in its text."""
    return [] if part.revision_id else schemes_of(part.exercise.tables)


def _change_pictures(request: HttpRequest, part: Part) -> HttpResponse:
    schemes = _schemes(part)
    uploads: dict[str, IO[bytes]] = {
        name: upload for name in schemes if (upload := request.FILES.get(f"scheme-{name}"))
    }
    with refusal_shown(request):
        variant_tables.attach_pictures(part=part, uploads=uploads)
        if removed := request.POST.get("remove-picture"):
            variant_tables.remove_pictures(part=part, but=set(schemes) - {removed})
    return redirect("part-table", part.pk)
