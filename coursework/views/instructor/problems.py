"""An instructor's own problems: the list, files in and out, practice and deletion."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from coursework import access
from coursework.exchange.problem_file import (
    LARGEST_PROBLEM_FILE,
    ProblemFile,
    read_problem_file,
    write_problem_file,
)
from coursework.exchange.sheets import BadFile
from coursework.models import Course, OwnProblem
from coursework.services import open_problems, problems
from coursework.views.asking import ask_first
from coursework.views.downloads import download
from coursework.views.forms.problems import ImportForm
from coursework.views.wording import refusal_shown, say


def _practice_in(problem: OwnProblem, courses: list[Course]) -> list[tuple[Course, str, bool]]:
    """Each course, the slug that is open there if any, and whether that is an earlier text."""
    slugs = {opening.course_id: opening.revision.slug for opening in problem.openings.all()}
    latest = problems.slug_of(problem, problem.pictures.all())
    return [(c, slugs.get(c.pk, ""), slugs.get(c.pk, latest) != latest) for c in courses]


def _page(request: HttpRequest, form: ImportForm) -> HttpResponse:
    courses = list(access.taught_courses(request).filter(is_archived=False))
    theirs = access.taught_problems(request).select_related("author")
    listed = [
        (problem, access.owns_problem(request, problem), _practice_in(problem, courses))
        for problem in theirs.prefetch_related("pictures", "openings__revision")
    ]
    return render(request, "instructor/problems.html", {"problems": listed, "form": form})


@never_cache
@login_required
@require_safe
def listing(request: HttpRequest) -> HttpResponse:
    return _page(request, ImportForm())


@never_cache
@login_required
def import_file(request: HttpRequest) -> HttpResponse:
    author = access.instructor(request)
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid():
        try:
            read = read_problem_file(form.cleaned_data["file"].read(LARGEST_PROBLEM_FILE + 1))
        except BadFile as error:
            form.add_error("file", say(error.message))
        else:
            problem = problems.create_problem(author, read.text, pictures=read.pictures)
            return redirect("problem", problem.pk)
    return _page(request, form)


@never_cache
@login_required
@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    problem = access.taught_problem(request, pk)
    content = write_problem_file(ProblemFile(problem.text, problems.pictures_of(problem)))
    return download(content, "application/zip", "zip", say(problem.heading))


@login_required
@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    problem = access.owned_problem(request, pk)
    question = _(
        "“%(title)s” will be gone from your list and your colleagues’, and from practice. "
        "Assignments that use it stay whole, but their text can no longer be corrected."
    ) % {"title": say(problem.heading)}
    back = reverse("problems")
    if asking := ask_first(request, question=question, yes=_("Delete the problem"), back=back):
        return asking
    problems.delete_problem(problem)
    messages.success(request, _("The problem is deleted."))
    return redirect(back)


@login_required
@require_POST
def practice(request: HttpRequest, pk: int, course_id: int) -> HttpResponse:
    course = access.taught_course(request, course_id)
    if "close" in request.POST:
        open_problems.close_for_practice(problem=access.taught_problem(request, pk), course=course)
        messages.success(request, _("It is closed for practice."))
    else:
        with refusal_shown(request):
            problem = access.owned_problem(request, pk)
            open_problems.open_for_practice(problem=problem, course=course)
            messages.success(request, _("The course’s students now find it under “Practice”."))
    return redirect("problems")
