"""Closes calculators, on a members-only site and during an exam, and archived courses."""

from collections.abc import Callable, Mapping
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRefresh

from calculators.joints.choosing.comparison import CALCULATORS_USED
from calculators.reports.language import active_locale
from calculators.web.views import is_live_update
from coursework import access
from coursework.models.problems import OWN_PREFIX
from coursework.services.courses import ARCHIVED
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.question_bank import practice_set

_OF_A_CALCULATOR = {
    "calculator",
    "calculator-report",
    "calculator-word",
    "api-solve",
    "check",
    "api-check",
    "project-add",
}
_OF_A_TASK = {"practice-task", "practice-variant"}
_OF_QUESTIONS = {"practice-questions", "practice-round"}
_OF_A_PROJECT = {"project", "project-report", "project-word"}
_OTHERS = {"catalogue", "api-calculators", "practice", "which-joint"}
GUARDED = _OF_A_CALCULATOR | _OF_A_TASK | _OF_QUESTIONS | _OF_A_PROJECT | _OTHERS


def _calculators_behind(route: str, arguments: Mapping[str, Any]) -> set[str]:
    if route in _OF_A_CALCULATOR:
        return {arguments["slug"]}
    if route in _OF_A_TASK and arguments["task"].startswith(OWN_PREFIX):
        return {arguments["task"]}
    if route in _OF_A_TASK and (exercise := all_exercises().get(arguments["task"])):
        return {exercise.calculator.slug}
    return set(CALCULATORS_USED) if route == "which-joint" else set()


class CalculatorLock(MiddlewareMixin):
    def process_view(
        self,
        request: HttpRequest,
        view: Callable[..., HttpResponse],
        args: Any,
        kwargs: Mapping[str, Any],
    ) -> HttpResponse | None:
        route = (request.resolver_match and request.resolver_match.url_name) or ""
        if route not in GUARDED:
            return None
        is_api, behind = route.startswith("api-"), _calculators_behind(route, kwargs)
        if access.is_members_only() and not access.is_member(request):
            if not (is_api or request.user.is_authenticated or is_live_update(request)):
                return redirect_to_login(request.get_full_path())
            reason = _("On this site the calculators are only for its students and instructors.")
        elif behind and behind & access.locked_calculators(request):
            reason = _("This calculator is closed while an exam in your course is open.")
        elif route in _OF_QUESTIONS and access.locked_questions(request) & {
            question["name"] for question in practice_set(kwargs["subject"])
        }:
            reason = _("These questions are closed while an exam in your course is open.")
        else:
            return None
        response: HttpResponse
        if is_api:
            response = JsonResponse({"errors": {"access": reason}}, status=403)
        elif is_live_update(request):
            response = HttpResponseClientRefresh()
        else:
            response = render(request, "calculators/closed.html", {"reason": reason}, status=403)
        add_never_cache_headers(response)
        return response


class ArchiveNotice(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, access.Archived):
            return None
        messages.error(request, active_locale().plain(ARCHIVED))
        return redirect("course", error.course.pk)
