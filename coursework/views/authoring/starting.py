"""“New problem”."""

from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from calculators.engine.text import message as _
from calculators.reports.language import active_locale
from coursework import access
from coursework.exchange.task_text import Inexpressible
from coursework.services.problems import create_problem
from coursework.showing.starting_points import built_ins, library_in, starting_text


@never_cache
@login_required
def new(request: HttpRequest) -> HttpResponse:
    author, language = access.instructor(request), active_locale().language
    courses = {str(course.pk): course for course in access.taught_courses(request)}
    course = courses.get(request.GET.get("course", ""))
    context: dict[str, Any] = {"carried": f"course={course.pk}" if course else ""}
    if request.method == "POST":
        try:
            if text := starting_text(request.POST.get("start", ""), language):
                return redirect("problem", create_problem(author, text, course).pk)
            context["refusal"] = _("Choose what to start from.")
        except Inexpressible as error:
            context["refusal"] = error.message
    if request.GET.get("from") == "tasks":
        context["families"] = built_ins()
    else:
        context["library"] = library_in(language)
    return render(request, "authoring/new.html", context)
