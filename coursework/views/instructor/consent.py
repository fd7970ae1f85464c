"""Shows an instructor the marks that their request would change, and takes their word."""

from collections.abc import Callable, Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from coursework.services.totals import Change, Consent, Unseen, seal_of
from coursework.views.asking import carried_fields


def consent_in(request: HttpRequest) -> Consent:
    """Our forms send `seen`. A script without it is stopped only from lowering a mark."""

    def consent(changes: Sequence[Change]) -> bool:
        if "seen" in request.POST:
            return not changes or request.POST["seen"] == seal_of(changes)
        return not any((change.new or 0) < (change.old or 0) for change in changes)

    return consent


def preview_of(
    request: HttpRequest, act: Callable[..., object], *, title: str, back: str
) -> HttpResponse | None:
    """None if it is done. Otherwise nothing is saved, and the page asks."""
    try:
        act(consent=consent_in(request))
    except Unseen as unseen:
        context = {
            "title": title,
            "back": back,
            "changes": unseen.changes,
            "seal": seal_of(unseen.changes),
            "carried": carried_fields(request),
            "are_of_several": len({change.assignment for change in unseen.changes}) > 1,
        }
        return render(request, "instructor/confirm_changes.html", context)
    return None
