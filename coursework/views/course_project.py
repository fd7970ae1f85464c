"""A course project that was set as an assignment: its student's page, and handing it in."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from calculators.reports.language import active_locale
from coursework import access
from coursework.grading.records import Record, attachments_of
from coursework.models import HandIn, Project
from coursework.printing.handout import FullBrief
from coursework.reporting.project_entries import is_text
from coursework.services import projects
from coursework.services.project_hand_ins import calculators_in, hand_in_project
from coursework.views.vault import vault_of
from joints_site.serving.arrival import arrival_of


def page(request: HttpRequest, record: Record) -> HttpResponse:
    (task,) = record.tasks
    project = _project(request)
    context = {
        "record": record,
        "assignment": record.assignment,
        "handout": FullBrief(record.assignment),
        "work": task,
        "variant": task.variant,
        "attachments": attachments_of(task.variant.pk),
        "calculations": len(projects.calculations_in(project)),
        "texts": sum(map(is_text, project.entries)),
        "vault": vault_of(request),
    }
    return render(request, "student/course_project.html", context)


def refusal_of(request: HttpRequest, hand_in: HandIn) -> HttpResponse | None:
    """For a round that shows the workings of a calculator which an exam has closed."""
    if (shown := calculators_in(hand_in)) and shown & access.locked_calculators(request):
        reason = _("This calculator is closed while an exam in your course is open.")
        return render(request, "calculators/closed.html", {"reason": reason}, status=403)
    return None


def open_projects(request: HttpRequest) -> list[Record]:
    """Those for which this student can hand in a project report now."""
    records = access.own_records(request) if request.user.is_authenticated else []
    return [record for record in records if record.assignment.is_project and record.takes_report]


def hand_in(request: HttpRequest, record: Record) -> HandIn:
    return hand_in_project(
        record=record,
        project=_project(request),
        locked=access.locked_calculators(request),
        language=active_locale().language,
        arrived_at=arrival_of(request),
    )


def _project(request: HttpRequest) -> Project:
    return projects.project_of(user=access.user_of(request), session=request.session)
