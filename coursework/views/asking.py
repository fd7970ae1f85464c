"""Asks before doing what cannot be undone. The answer is the same request, sent once more."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

_NOT_CARRIED = ("csrfmiddlewaretoken", "page", "seen", "sure")


def carried_fields(request: HttpRequest) -> list[tuple[str, str]]:
    posted: Any = request.POST.lists()
    return [(name, x) for name, values in posted if name not in _NOT_CARRIED for x in values]


def ask_first(request: HttpRequest, *, question: str, yes: str, back: str) -> HttpResponse | None:
    """For a form that sends `sure=no`: the page with the question. Any other goes ahead."""
    if request.POST.get("sure") != "no":
        return None
    context = {"question": question, "yes": yes, "back": back, "carried": carried_fields(request)}
    return render(request, "ask.html", context)
