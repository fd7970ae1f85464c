"""The edits that a request brings to a student's draft, and those that wait for a sign-in."""

import json
from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.core.exceptions import BadRequest
from django.http import HttpRequest
from django.utils import timezone

from calculators.reports.language import active_locale
from coursework.marking.quiz import MOST_QUESTIONS
from coursework.services.drafts import Edit, Edits, edits_of
from coursework.showing.answer_form import LONGEST_ANSWER, typed_answers
from joints_site.serving.arrival import arrival_of

# The session's key for what arrived after the sign-in had expired, by task.
_UNSENT = "unsent_answers"
_MOST_UNSENT = 10
_OLDEST = 10 * 365 * 24 * 3600 * 1000


def _read_object(text: str) -> dict[str, Any]:
    try:
        read = json.loads(text)
    except (ValueError, RecursionError):
        raise BadRequest from None
    if not isinstance(read, dict) or len(read) > 2 * MOST_QUESTIONS:
        raise BadRequest
    return read


def _storable(text: str) -> str:
    return text[:LONGEST_ANSWER].replace("\0", "").encode(errors="replace").decode()


def edits_in(request: HttpRequest) -> Edits:
    """A script names them. Of a whole form, they are the fields that its page showed otherwise."""
    now, language = arrival_of(request), active_locale().language
    if "edits" not in request.POST:
        shown = _read_object(request.POST.get("shown", "{}"))
        typed = typed_answers(request.POST)
        # A question with no tick is not sent at all.
        typed = {**dict.fromkeys(map(_storable, shown), ""), **typed}
        return edits_of({n: x for n, x in typed.items() if x != shown.get(n)}, now, language)
    edits = {}
    for name, edit in _read_object(request.POST["edits"]).items():
        match edit:
            case {"text": str(text), "age": int(age), "language": str(typed_in)}:
                at = now.timestamp() - min(max(age, 0), _OLDEST) / 1000
                is_known = typed_in in dict(settings.LANGUAGES)
                edits[name] = Edit(_storable(text), at, typed_in if is_known else language)
            case _:
                raise BadRequest
    return edits


def turn_in(request: HttpRequest, latest: int | None = None) -> int | None:
    """Which of a student's deals the request names, if any."""
    named = request.POST.get("turn", request.GET.get("turn"))
    if named is None:
        return None
    if not (named.isdecimal() and len(named) < 10) or (latest is not None and int(named) > latest):
        raise BadRequest
    return int(named)


def _place(pk: int, turn: int) -> str:
    return f"{pk}.{turn}" if turn else str(pk)


def hold_until_signed_in(request: HttpRequest, pk: int) -> None:
    turn = turn_in(request) or 0
    edits = {**take_held(request, pk, turn), **edits_in(request)}
    held = [*request.session.get(_UNSENT, {}).items(), (_place(pk, turn), edits)]
    request.session[_UNSENT] = dict(held[-_MOST_UNSENT:])


def take_held(request: HttpRequest, pk: int, turn: int = 0) -> Edits:
    held: Mapping[str, Any] = request.session.get(_UNSENT, {}).pop(_place(pk, turn), {})
    request.session.modified |= bool(held)
    # Release 0.1.0 held the text alone.
    bare = timezone.now().timestamp(), active_locale().language
    return {name: Edit(x, *bare) if isinstance(x, str) else Edit(*x) for name, x in held.items()}
