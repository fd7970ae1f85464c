"""The gradebook, its exports, and the log of changes to marks."""

from django.contrib.auth.decorators import login_required
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from coursework import access
from coursework.exchange.spreadsheets import Cell, Rows, to_excel_csv, to_plain_csv, to_xlsx
from coursework.grading.gradebook import Gradebook, gradebook
from coursework.models import MarkChange
from coursework.services import totals
from coursework.showing.review import log_entries
from coursework.views.downloads import download
from coursework.views.forms.grading import GradebookFilter
from coursework.views.wording import say

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_CSV = "text/csv; charset=utf-8"
_LINES_A_PAGE = 100


def _filtered(request: HttpRequest, pk: int) -> tuple[Gradebook, GradebookFilter]:
    course = access.taught_course(request, pk)
    form = GradebookFilter(request.GET, course=course)
    if not form.is_valid():
        raise BadRequest
    return gradebook(course, **form.cleaned_data), form


@never_cache
@login_required
@require_safe
def page(request: HttpRequest, pk: int) -> HttpResponse:
    book, form = _filtered(request, pk)
    context = {
        "course": book.course,
        "book": book,
        "form": form,
        "without_email": sum(not row.student.user.email for row in book.rows),
    }
    return render(request, "instructor/gradebook.html", context)


@never_cache
@login_required
@require_safe
def export(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    book, form = _filtered(request, pk)
    name = (book.course.title, str(form.cleaned_data["group"] or ""))
    with translation.override(book.course.language):
        match kind:
            case "marks.xlsx":
                return download(
                    to_xlsx(book.course.title, _whole(book)), _XLSX, "xlsx", *name, _("Marks")
                )
            case "marks.csv":
                return download(to_excel_csv(_whole(book)), _CSV, "csv", *name, _("Marks"))
            case "moodle.csv":
                return download(to_plain_csv(_for_moodle(book)), _CSV, "csv", *name, "Moodle")
    raise Http404


def _titles(book: Gradebook) -> list[str]:
    """Moodle tells columns apart by their headings alone."""
    titles = [say(assignment.heading) for assignment in book.assignments]
    return [
        f"{title} ({titles[:place].count(title) + 1})" if titles.count(title) > 1 else title
        for place, title in enumerate(titles)
    ]


def _whole(book: Gradebook) -> Rows:
    heads = [
        _("Group"),
        _("No."),
        _("Surname"),
        _("Given names"),
        _("Email"),
        *_titles(book),
        _("Total, %"),
        _("Grade on the scale"),
    ]
    rows: list[list[Cell]] = [list(heads)]
    for row in book.rows:
        student, user = row.student, row.student.user
        who: list[Cell] = [
            student.group.name,
            student.number,
            user.last_name,
            user.first_name,
            user.email,
        ]
        rows.append([*who, *row.marks, row.total, say(row.grade or "")])
    return rows


def _for_moodle(book: Gradebook) -> Rows:
    """Moodle finds students by email, so those without one are left out."""
    known = (row for row in book.rows if row.student.user.email)
    return [["email", *_titles(book)], *([row.student.user.email, *row.marks] for row in known)]


@never_cache
@login_required
@require_safe
def log(request: HttpRequest, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    totals.catch_up(course)
    changes = MarkChange.objects.filter(assignment__course=course)
    shown = Paginator(changes.values_list("pk", flat=True), _LINES_A_PAGE).get_page(
        request.GET.get("page")
    )
    context = {
        "course": course,
        "page": shown,
        "log": log_entries(changes.filter(pk__in=list(shown))),
    }
    return render(request, "instructor/log.html", context)
