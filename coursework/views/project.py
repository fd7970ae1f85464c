"""Several calculations as one report, for a course project."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import JointsError
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.typed import visible
from calculators.joints.registry import get_calculator
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from calculators.reports.printing import Document, Imprint, Section
from calculators.reports.responses import document_response
from calculators.web.forms import CalculatorForm
from calculators.web.views import calculator_or_404
from coursework import access
from coursework.models import Project
from coursework.services import projects
from coursework.views.forms.printing import ProjectForm
from coursework.views.wording import refusal_shown
from joints_site.accounts.models import User

_CAPTION = "caption-"


@dataclass(frozen=True)
class _Entry:
    stored: Mapping[str, Any]
    link: str
    title: Shown
    # None while there is a `problem`.
    report: Report | None
    problem: Shown = ""


@dataclass(frozen=True)
class _Contents:
    title: Shown
    titles: Sequence[Shown]
    template = "reports/contents.html"


def _owner(request: HttpRequest) -> dict[str, Any]:
    user = request.user if isinstance(request.user, User) else None
    return {"user": user, "session": request.session}


def _entries(request: HttpRequest, project: Project) -> list[_Entry]:
    entries, locked = [], access.locked_calculators(request)
    for number, stored in enumerate(project.entries, start=1):
        calculator, report = get_calculator(stored["calculator"]), None
        problem: Shown = ""
        if calculator.slug in locked:
            problem = _("This calculator is closed while an exam in your course is open.")
        else:
            try:
                solution = calculator.solve(calculator.values(stored["inputs"]))
            except JointsError as error:
                problem = error.message
            else:
                title = joined(". ", number, stored["caption"] or calculator.title)
                report = Report(calculator, solution, title)
        link = reverse("calculator", args=[calculator.slug], query=stored["inputs"])
        entries.append(_Entry(stored, link, calculator.title, report, problem))
    return entries


def _details(request: HttpRequest, project: Project) -> dict[str, Any]:
    """As they were saved, or else what the site knows."""
    usual: dict[str, Any] = {"style": "eskd", "title_page": True}
    if isinstance(request.user, User):
        usual["student"] = str(request.user)
        for student in access.own_enrolments(request)[-1:]:
            course = student.group.course
            usual |= {
                "institution": course.institution,
                "discipline": course.title,
                "group": student.group.name,
                "variant": str(student.variant_number or student.number),
                "instructor": str(course.instructors.order_by("pk").first() or ""),
            }
    return {**dict.fromkeys(ProjectForm.base_fields, ""), **usual, **project.details}


@never_cache
def page(request: HttpRequest) -> HttpResponse:
    project = projects.project_of(**_owner(request))
    form = ProjectForm(request.POST or None, initial=_details(request, project))
    if form.is_valid():
        with projects.changing(**_owner(request)) as project:
            project.details = form.cleaned_data
            projects.rearrange(
                project=project,
                captions=_captions(request.POST),
                remove=request.POST.get("remove", ""),
                move_up=request.POST.get("up", ""),
            )
        if "print" not in request.POST:
            return redirect("project")
        layout = {
            name: value for name in ("style", "title_page") if (value := form.cleaned_data[name])
        }
        return redirect(reverse("project-report", query=layout))
    return render(request, "project.html", {"form": form, "entries": _entries(request, project)})


def _captions(posted: QueryDict) -> dict[str, str]:
    return {
        name.removeprefix(_CAPTION): visible(str(posted[name]))[:200].strip()
        for name in posted
        if name.startswith(_CAPTION)
    }


@require_POST
def add(request: HttpRequest, slug: str) -> HttpResponse:
    form = CalculatorForm(calculator_or_404(slug), request.GET, active_locale())
    if form.solution is None:
        return redirect(f"{reverse('calculator', args=[slug])}?{form.query}")
    with refusal_shown(request), projects.changing(**_owner(request)) as project:
        projects.add(project=project, calculator=slug, inputs=form.solution.inputs)
    return redirect("project")


@never_cache
@require_safe
def report(request: HttpRequest) -> HttpResponse:
    project = projects.project_of(**_owner(request))
    entries, details = _entries(request, project), _details(request, project)
    reports = [entry.report for entry in entries if entry.report]
    if not reports or len(reports) < len(entries):
        if entries:
            messages.error(request, gettext("A calculation cannot be printed now. See the list."))
        return redirect("project")
    title = details["title"] or _("Course project")
    named = ("institution", "discipline", "student", "group", "variant", "designation")
    imprint = Imprint(
        instructors=[details["instructor"]], **{name: details[name] for name in named}
    )
    head = [fact for fact in imprint.facts if fact[1] and "title_page" not in request.GET]
    sections: list[Section] = [_Contents(title, [report.title for report in reports]), *reports]
    document = Document(title, _("Calculations"), sections, imprint, head)
    return document_response(request, document, active_locale().plain(title), details["student"])
