"""One task of one student as a PDF or in Word, for that student or for their instructors."""

from collections.abc import Callable

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.reports.printing import Document
from calculators.reports.responses import document_response
from coursework import access
from coursework.grading.records import Record, TaskRecord
from coursework.printing.holders import Holder
from coursework.printing.sheets import marked_work, task_sheet, worked_solution
from coursework.views.edits import turn_in

_SHEETS: dict[str, Callable[[Holder], Document]] = {
    "task": task_sheet,
    "marked": marked_work,
    "solution": worked_solution,
}


@never_cache
@login_required
@require_safe
def own(request: HttpRequest, pk: int, sheet: str, word: bool = False) -> HttpResponse:
    record, task = access.own_work(request, pk)
    is_shown = {"marked": record.shows_marks, "solution": record.terms.is_released}
    if not is_shown.get(sheet, True):
        raise Http404
    return _response(request, record, task, sheet, word)


@never_cache
@login_required
@require_safe
def taught(request: HttpRequest, pk: int, sheet: str, word: bool = False) -> HttpResponse:
    return _response(request, *access.taught_work(request, pk), sheet, word)


def _response(
    request: HttpRequest, record: Record, task: TaskRecord, sheet: str, word: bool
) -> HttpResponse:
    if task.part.is_project:
        raise Http404
    student = record.student
    holder = Holder.of(record, only=task, turn=turn_in(request, task.variant.turn))
    number = (holder if sheet == "task" else holder.as_marked()).variant
    name = (student.user.last_name, student.group.name, task.part.task, str(number))
    document = _SHEETS[sheet](holder)
    return document_response(
        request, document, *name, "" if sheet == "solution" else sheet, word=word
    )
