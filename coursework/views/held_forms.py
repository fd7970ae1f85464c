"""A form that met an expired sign-in waits in the browser's session until its sender is back."""

from django.http import HttpRequest, QueryDict

from coursework.views.asking import carried_fields

_HELD = "held-form"
_MOST_FIELDS = 60
_LONGEST = 20_000


def hold_form(request: HttpRequest) -> None:
    fields = [(name[:200], text[:_LONGEST]) for name, text in carried_fields(request)]
    request.session[_HELD] = {"path": request.path, "fields": fields[:_MOST_FIELDS]}


def take_form(request: HttpRequest) -> QueryDict | None:
    """What was sent to this very address."""
    if request.session.get(_HELD, {}).get("path") != request.path:
        return None
    held = QueryDict(mutable=True)
    for name, text in request.session.pop(_HELD)["fields"]:
        held.appendlist(name, text)
    return held
