"""A course project that was set as an assignment: its student's page, and handing it in."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from calculators.reports.language import active_locale
from coursework import access
from coursework.grading.records import Record, attachments_of
from coursework.models import HandIn
from coursework.reporting.project_entries import is_text
from coursework.services import projects
from coursework.services.project_hand_ins import calculators_in, hand_in_project
from coursework.views.asking import ask_first
from coursework.views.vault import vault_of
from coursework.views.wording import refusal_shown, say
from joints_site.serving.arrival import arrival_of


def page(request: HttpRequest, record: Record) -> HttpResponse:
    (task,) = record.tasks
    project = projects.project_of(user=access.user_of(request), session=request.session)
    context = {
        "record": record,
        "assignment": record.assignment,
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


def hand_in(request: HttpRequest, variant_id: str) -> HttpResponse:
    if not (variant_id.isascii() and variant_id.isdecimal() and len(variant_id) < 19):
        raise Http404
    record, task = access.own_work(request, int(variant_id))
    if not record.assignment.is_project:
        raise Http404
    question = _(
        "Your project report goes to the instructor for “%(title)s” as it is now, with the files "
        "attached to that assignment (%(files)s). What is handed in cannot be changed or deleted."
    ) % {"title": say(record.assignment.heading), "files": len(attachments_of(task.variant.pk))}
    # In the last minute, the question could make them late.
    if not 0 < record.terms.seconds_left(arrival_of(request)) <= 60 and (
        asked := ask_first(request, question=question, yes=_("Hand in"), back=reverse("project"))
    ):
        return asked
    with refusal_shown(request):
        sent = hand_in_project(
            record=record,
            project=projects.project_of(user=access.user_of(request), session=request.session),
            locked=access.locked_calculators(request),
            language=active_locale().language,
            arrived_at=arrival_of(request),
        )
        rounds = access.own_work(request, task.variant.pk)[0].report.rounds
        if any(one.counts for one in rounds if one.hand_in == sent):
            messages.success(request, _("The report is handed in."))
        else:
            note = _("The assignment is closed. Your report is kept, but does not count for now.")
            messages.warning(request, note)
        return redirect("work", task.variant.pk)
    return redirect("project")
