"""Calculations and the student's own text as one report, for a course project."""

import re
import secrets
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import JointsError
from calculators.engine.numbers import Converted
from calculators.reports.language import active_locale
from calculators.reports.responses import document_response
from calculators.web.forms import CalculatorForm
from calculators.web.views import calculator_or_404
from coursework import access
from coursework.models import Project
from coursework.printing.project_report import project_document
from coursework.reporting.project_entries import (
    CONCLUSION,
    EMPTY,
    INTRODUCTION,
    Entry,
    digest,
    entries_of,
    is_text,
    link_of,
    printable,
)
from coursework.services import project_texts, projects
from coursework.views import course_project, hand_ins
from coursework.views.asking import ask_first
from coursework.views.forms.printing import ProjectForm
from coursework.views.forms.project import TypedEntries
from coursework.views.vault import vault_of
from coursework.views.wording import refusal_shown, say
from joints_site.accounts.models import User


def _owner(request: HttpRequest) -> dict[str, Any]:
    user = request.user if isinstance(request.user, User) else None
    return {"user": user, "session": request.session}


def _is_from_script(request: HttpRequest) -> bool:
    return request.headers.get("Accept") == "application/json"


def _entries(request: HttpRequest, project: Project) -> list[Entry]:
    return entries_of(project, access.locked_calculators(request))


def _details(request: HttpRequest, project: Project) -> dict[str, Any]:
    """As they were saved, or else what the site knows."""
    usual: dict[str, Any] = {"style": "eskd", "title_page": True}
    if isinstance(request.user, User):
        usual["student"] = str(request.user)
        for student in access.own_enrolments(request)[-1:]:
            course = student.group.course
            usual |= {
                "institution": course.institution,
                "department": course.department,
                "city": course.city,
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
    if not form.is_bound:
        return _state(request, project) if _is_from_script(request) else _page(request, form)
    is_valid, posted = form.is_valid(), request.POST
    # A page with its script names the fields that were changed on it.
    names = str(posted["changed"]).split() if "changed" in posted else [*posted, *form.fields]
    details = {name: value for name, value in form.cleaned_data.items() if name in names}
    typed = TypedEntries(posted, names)
    if (owner := posted.get("owner", "")) and owner != str(request.user.pk):
        held: dict[str, Any] = {"details": details, "captions": typed.captions}
        projects.hold(session=request.session, owner=owner, edits=typed.edits, **held)
        if _is_from_script(request):
            return HttpResponse(status=400 if typed.too_long else 202)
        if "hand-in" in posted:
            messages.warning(
                request, _("Your report is not handed in yet. Press the button again.")
            )
        return redirect_to_login(request.path)
    try:
        with projects.changing(**_owner(request)) as project:
            count = len(project.entries)
            for edit in typed.edits:
                project_texts.write(project=project, edit=edit)
            projects.retitle(project=project, details=details, captions=typed.captions)
    except JointsError as error:
        form.add_error(None, say(error.message))
        is_valid = False
    if not is_valid or typed.too_long:
        return HttpResponse(status=400) if _is_from_script(request) else _page(request, form, typed)
    if _is_from_script(request):
        is_same_list = len(project.entries) == count
        return HttpResponse(status=204) if is_same_list else _state(request, project)
    if re.fullmatch("[0-9]{1,18}", variant_id := posted.get("hand-in", "")):
        return hand_ins.hand_in(request, int(variant_id))
    return _asked(request, project) or redirect(_do_as_pressed(request, form))


def _page(
    request: HttpRequest, form: ProjectForm, refused: TypedEntries | None = None
) -> HttpResponse:
    project = projects.project_of(**_owner(request))
    entries, ids = _entries(request, project), [stored["id"] for stored in project.entries]
    roles = {stored.get("role") for stored in project.entries}
    echoes = {n: (refused.texts[n], refused.seen[n]) for n in refused.too_long} if refused else {}
    context = {
        "form": form,
        "entries": entries,
        "rows": zip(entries, ["", *ids], [*ids[1:], ""], map(echoes.get, ids), strict=False),
        "order": " ".join(ids),
        "lacks_introduction": INTRODUCTION not in roles,
        "lacks_conclusion": CONCLUSION not in roles,
        "open_projects": course_project.open_projects(request),
        "tab": secrets.token_hex(8),
        "most_calculations": projects.MOST_ENTRIES,
        "most_texts": project_texts.MOST_TEXTS,
        "longest_text": project_texts.LONGEST_TEXT,
        "vault": request.user.is_authenticated and vault_of(request),
    }
    return render(request, "project.html", context)


def _state(request: HttpRequest, project: Project) -> HttpResponse:
    """For a tab that the student has come back to."""
    texts = filter(is_text, project.entries)
    return JsonResponse(
        {
            "owner": str(request.user.pk or ""),
            "order": " ".join(stored["id"] for stored in project.entries),
            "texts": {text["id"]: [text["text"], digest(text["text"])] for text in texts},
        }
    )


def _asked(request: HttpRequest, project: Project) -> HttpResponse | None:
    """Before a text is destroyed."""
    for stored in project.entries:
        if stored["id"] == request.POST.get("remove") and stored.get("text", "").strip():
            question = _("The text “%(text)s” will be lost for good.")
            return ask_first(
                request,
                question=question % {"text": Truncator(stored["text"]).chars(120)},
                yes=_("Remove the text"),
                back=f"{request.path}#entry-{stored['id']}",
            )
    return None


def _do_as_pressed(request: HttpRequest, form: ProjectForm) -> str:
    """And say which page comes next."""
    posted = request.POST
    if "print" in posted:
        layout = {
            name: value for name in ("style", "title_page") if (value := form.cleaned_data[name])
        }
        route = "project-word" if posted["print"] == "word" else "project-report"
        return reverse(route, query=layout)
    move_up, _space, past = posted.get("up", "").partition(" ")
    with refusal_shown(request), projects.changing(**_owner(request)) as project:
        projects.rearrange(
            project=project,
            captions={},
            remove=posted.get("remove", ""),
            move_up=move_up,
            past=past,
        )
        if (where := posted.get("add-text")) is not None:
            role = where if where in (INTRODUCTION, CONCLUSION) else ""
            added = project_texts.add_text(project=project, role=role, above=where)
            return f"{request.path}#entry-{added}"
    for stored in projects.calculations_in(project):
        if stored["id"] == posted.get("open"):
            return link_of(stored)
    if move_up in (stored["id"] for stored in project.entries):
        return f"{request.path}#entry-{move_up}"
    return reverse("catalogue" if "another" in posted else "project")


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
def report(request: HttpRequest, *, word: bool = False) -> HttpResponse:
    project = projects.project_of(**_owner(request))
    details = _details(request, project)
    with refusal_shown(request):
        if not (entries := printable(_entries(request, project))):
            raise JointsError(EMPTY)
        document = project_document(entries, details)
        return document_response(
            request, document, say(document.title), details["student"], word=word
        )
    return redirect("project")
