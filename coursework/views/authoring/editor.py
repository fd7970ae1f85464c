"""The editor's page. A script gets the same parts of it as JSON."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_http_methods, require_safe

from calculators.authoring.keywords import any_of, language_of, word
from calculators.authoring.sections import PROSE
from calculators.engine.text import message as _
from calculators.figures.drawing import Picture
from calculators.reports.language import active_locale
from coursework import access
from coursework.models import OwnProblem
from coursework.services.problems import pictures_of
from coursework.showing import format_help
from coursework.showing.problem_preview import Preview, read_for_preview
from coursework.views.authoring import changes
from coursework.views.authoring.changes import Typed
from coursework.views.vault import vault_of

_VIEWS = {
    "student": _("Student’s view"),
    "solution": _("Solution"),
    "variants": _("Variants"),
    "help": _("Help"),
}
# In the session: by problem, the last text with no error; and a form sent while signed out.
_SOUND, _HELD = "sound_problem_texts", "unsent_problem_text"
_MOST_SOUND = 5


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest, pk: int) -> HttpResponse:
    is_post = request.method == "POST"
    is_script = is_post and request.headers.get("Accept") == "application/json"
    if not request.user.is_authenticated:
        return HttpResponse(status=401) if is_script else _hold_until_signed_in(request, pk)
    problem = access.taught_problem(request, pk)
    if not is_post:
        return _whole(request, problem, _at_opening(request, problem), _chosen(request))
    typed = changes.apply(request, problem, edits_text=not is_script)
    if typed.text == problem.text and request.session.get(_HELD, [None])[0] == pk:
        del request.session[_HELD]
    if is_script:
        return _parts(request, problem, typed)
    if typed.text != problem.text:
        return _whole(request, problem, typed, _chosen(request))
    for level, note in typed.notes:
        getattr(messages, level)(request, active_locale().plain(note))
    return redirect(f"{request.path}?{urlencode(_chosen(request))}")


# A picture never changes, so the preview does not fetch it again at each pause.
@cache_control(private=True, max_age=3600)
@login_required
@require_safe
def picture(request: HttpRequest, pk: int, picture: int) -> HttpResponse:
    found = get_object_or_404(access.taught_problem(request, pk).pictures, pk=picture).read()
    if not found:
        raise Http404
    return HttpResponse(found.content, content_type=found.content_type)


def _hold_until_signed_in(request: HttpRequest, pk: int) -> HttpResponse:
    if "text" in request.POST:
        typed = changes.typed_in(request.POST)
        request.session[_HELD] = [pk, typed.text[: changes.LONGEST_TEXT], typed.version]
    return redirect_to_login(request.get_full_path())


def _at_opening(request: HttpRequest, problem: OwnProblem) -> Typed:
    pk, text, version = request.session.get(_HELD, (None, "", 0))
    if pk == problem.pk and text != problem.text:
        return Typed(text, version, is_clash=version != problem.version)
    return Typed(problem.text, problem.version)


def _chosen(request: HttpRequest) -> dict[str, str]:
    sent = request.POST or request.GET
    view = "solution" if "solve" in sent else sent.get("view", "")
    variant = sent.get("solve") or sent.get("go_to") or sent.get("variant", "")
    return {"view": view if view in _VIEWS else "student", "variant": variant[:10]}


def _remember(request: HttpRequest, problem: OwnProblem, text: str) -> None:
    sound = dict(request.session.get(_SOUND, []))
    if sound.pop(problem.pk, None) != text:
        request.session[_SOUND] = [*sound.items(), (problem.pk, text)][-_MOST_SOUND:]


def _last_good(
    request: HttpRequest, problem: OwnProblem, pictures: Mapping[str, Picture], variant: str
) -> Preview | None:
    text = dict(request.session.get(_SOUND, [])).get(problem.pk)
    text = text or problem.revisions.values_list("text", flat=True).last()
    return read_for_preview(text, pictures, variant).preview if text else None


def _sides(mine: str, theirs: str) -> list[tuple[str, list[tuple[str, bool]]]]:
    """Each line, and whether the other text lacks it."""
    sides = []
    for side, text, other in (("mine", mine, theirs), ("theirs", theirs, mine)):
        shared = set(other.split("\n"))
        sides.append((side, [(line, line not in shared) for line in text.split("\n")]))
    return sides


def _context(
    request: HttpRequest, problem: OwnProblem, typed: Typed, variant: str
) -> dict[str, Any]:
    addresses = {
        row.name: reverse("problem-picture", args=[problem.pk, row.pk])
        for row in problem.pictures.all()
    }
    pictures = {
        name: replace(picture, address=addresses.get(name, ""))
        for name, picture in pictures_of(problem).items()
    }
    reading = read_for_preview(typed.text, pictures, variant)
    if reading.preview:
        _remember(request, problem, typed.text)
    preview = reading.preview or _last_good(request, problem, pictures, variant)
    shown = render_to_string("authoring/preview.html", preview.context() if preview else {})
    lines = dict(enumerate(typed.text.split("\n"), start=1))
    return {
        "problem": problem,
        "shown": shown,
        "variant": preview.number if preview else "",
        "error": reading.error,
        "faulty_line": reading.error and lines.get(reading.error.line, ""),
        "warnings": reading.warnings,
        "notes": typed.notes,
        "pictures": list(addresses.items()),
        "clash": typed.is_clash and _sides(typed.text, problem.text),
    }


def _words(text: str) -> dict[str, str]:
    """The keywords that a script types, in the language of the text."""
    language = language_of(text[: changes.LONGEST_TEXT])
    return {key: word(key, language) for key in ("figure", "variants", "table")}


def _parts(request: HttpRequest, problem: OwnProblem, typed: Typed) -> JsonResponse:
    context = _context(request, problem, typed, _chosen(request)["variant"])
    parts = {
        name: render_to_string(f"authoring/editor.html#{name}", context)
        for name in ("clash", "remarks", "notes", "pictures")
    }
    return JsonResponse(
        {
            "text": problem.text,
            "version": problem.version,
            "title": active_locale().plain(problem.heading),
            "variant": context["variant"],
            "is_saved": typed.text == problem.text,
            "is_clash": typed.is_clash,
            "is_replaced": typed.is_replaced,
            "is_faulty": context["error"] is not None,
            "added": typed.added,
            "words": _words(typed.text),
            "parts": {**parts, "preview": context["shown"]},
        },
        json_dumps_params={"ensure_ascii": False},
    )


def _whole(
    request: HttpRequest, problem: OwnProblem, typed: Typed, chosen: Mapping[str, str]
) -> HttpResponse:
    headings = "|".join(map(any_of, ("given", "solution", "table", "variants", *PROSE))).replace(
        "(?i:", "(?:"
    )
    context = _context(request, problem, typed, chosen["variant"]) | {
        "text": typed.text,
        "version": typed.version,
        "is_unsaved": typed.text != problem.text,
        "views": _VIEWS.items(),
        "view": chosen["view"],
        "words": {**_words(typed.text), "headings": headings},
        "signs": format_help.SIGNS,
        "more_signs": format_help.MORE_SIGNS,
        "help": format_help.help_in(active_locale().language),
        "courses": list(access.taught_courses(request).filter(is_archived=False)),
        "vault": vault_of(request),
    }
    return render(request, "authoring/editor.html", context)
