"""Several calculations as one report, for a course project."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import JointsError
from calculators.engine.numbers import Converted
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.typed import visible
from calculators.joints.registry import get_calculator
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from calculators.reports.printing import Document, Imprint, Section
from calculators.reports.responses import document_response
from calculators.web.forms import CalculatorForm, spell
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
    # The id of the entry before it.
    above: str
    title: Shown
    # None while there is a `problem`.
    report: Report | None
    problem: Shown = ""

    @property
    def link(self) -> str:
        return _link(self.stored)


@dataclass(frozen=True)
class _Contents:
    title: Shown
    titles: Sequence[Shown]
    template = "reports/contents.html"


def _link(stored: Mapping[str, Any]) -> str:
    typed = {name: spell(value) for name, value in stored["inputs"].items()}
    return reverse("calculator", args=[stored["calculator"]], query=typed)


def _owner(request: HttpRequest) -> dict[str, Any]:
    user = request.user if isinstance(request.user, User) else None
    return {"user": user, "session": request.session}


def _entries(request: HttpRequest, project: Project) -> list[_Entry]:
    entries: list[_Entry] = []
    locked = access.locked_calculators(request)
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
        above = entries[-1].stored["id"] if entries else ""
        entries.append(_Entry(stored, above, calculator.title, report, problem))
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
    if form.is_bound:
        is_valid, typed = form.is_valid(), _typed(request, form)
        is_autosave = request.headers.get("Accept") == "application/json"
        owner = request.POST.get("owner", "")
        if owner and owner != str(request.user.pk):
            projects.hold(session=request.session, owner=owner, **typed)
            return HttpResponse(status=202) if is_autosave else redirect_to_login(request.path)
        move_up, _space, past = request.POST.get("up", "").partition(" ")
        remove = request.POST.get("remove", "")
        with projects.changing(**_owner(request)) as project:
            projects.retitle(project=project, **typed)
            projects.rearrange(
                project=project, captions={}, remove=remove, move_up=move_up, past=past
            )
        if is_autosave:
            return HttpResponse(status=204 if is_valid else 400)
        if is_valid:
            return redirect(_next_page(request, project, form))
    return render(request, "project.html", {"form": form, "entries": _entries(request, project)})


def _typed(request: HttpRequest, form: ProjectForm) -> dict[str, Any]:
    """The valid fields. A page with its script names those that were changed on it."""
    posted = request.POST
    names = str(posted["changed"]).split() if "changed" in posted else [*posted, *form.fields]
    return {
        "details": {name: value for name, value in form.cleaned_data.items() if name in names},
        "captions": {
            name.removeprefix(_CAPTION): visible(str(posted[name]))[:200].strip()
            for name in posted
            if name.startswith(_CAPTION) and name in names
        },
    }


def _next_page(request: HttpRequest, project: Project, form: ProjectForm) -> str:
    if "print" in request.POST:
        layout = {
            name: value for name in ("style", "title_page") if (value := form.cleaned_data[name])
        }
        return reverse("project-report", query=layout)
    for stored in project.entries:
        if stored["id"] == request.POST.get("open"):
            return _link(stored)
    return reverse("catalogue" if "another" in request.POST else "project")


@require_POST
def add(request: HttpRequest, slug: str) -> HttpResponse:
    form = CalculatorForm(calculator_or_404(slug), request.GET, active_locale())
    if form.solution is None:
        return redirect(f"{reverse('calculator', args=[slug])}?{form.query}")
    with refusal_shown(request), projects.changing(**_owner(request)) as project:
        projects.add(
            project=project,
            calculator=slug,
            # As typed, or a converted value would come back with all its digits.
            inputs={
                name: value.spelling if isinstance(value, Converted) else value
                for name, value in form.solution.inputs.items()
            },
            replace=request.POST.get("replace", ""),
        )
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
