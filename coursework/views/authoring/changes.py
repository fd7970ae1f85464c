"""What one press or one pause in the editor does to a problem."""

import re
from dataclasses import dataclass, field
from itertools import count

from django.core.exceptions import BadRequest
from django.db import transaction
from django.http import HttpRequest, QueryDict

from calculators.authoring import TextError, compile_text
from calculators.authoring.figures import stem_of
from calculators.authoring.keywords import language_of, word
from calculators.authoring.sections import is_heading
from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.reports.language import active_locale
from coursework import access
from coursework.models import OwnProblem
from coursework.services import problems
from joints_site.accounts.models import User

# Well past what compiles, so that a text that is too long is kept while it is cut down.
LONGEST_TEXT = 256 * 1024


@dataclass
class Typed:
    """The text in the reader's editor, and what became of it."""

    text: str
    # The version that it was typed over.
    version: int
    is_clash: bool = False
    # They chose the saved text over their own.
    is_replaced: bool = False
    # New pictures that no line shows yet.
    added: list[str] = field(default_factory=list)
    # Each with its level.
    notes: list[tuple[str, Text]] = field(default_factory=list)


def _number(posted: QueryDict, name: str) -> int:
    if not re.fullmatch("[0-9]{1,9}", posted.get(name, "")):
        raise BadRequest
    return int(posted.get(name, ""))


def typed_in(posted: QueryDict) -> Typed:
    if "text" not in posted:
        raise BadRequest
    text = re.sub("\r\n?", "\n", posted.get("text", "")).replace("\0", "")
    return Typed(text, _number(posted, "version"))


def apply(request: HttpRequest, problem: OwnProblem, *, edits_text: bool) -> Typed:
    """With `edits_text`, for a page with no script, cures and pictures are written in here."""
    posted, user, typed = request.POST, access.user_of(request), typed_in(request.POST)
    uploads = request.FILES.getlist("picture")
    if len(typed.text) > LONGEST_TEXT:
        typed.notes.append(("error", _("This text is too long to be saved. Shorten it.")))
        return typed
    try:
        if posted.get("settle") in ("mine", "theirs"):
            _settle(problem, typed, user, posted)
        else:
            _save(problem, typed, user)
        if name := posted.get("remove_picture"):
            problems.remove_picture(problem, name.replace("\0", ""))
        for upload in uploads:
            try:
                name = _free_name(problem, upload.name or "")
                typed.added.append(problems.add_picture(problem, upload, name).name)
            except JointsError as error:
                typed.notes.append(("error", error.message))
        typed.added = _not_shown(typed.added, typed.text)
        if edits_text:
            typed.text = _cured(typed.text, posted)
            for name in (*typed.added, *posted.getlist("show_picture")):
                typed.text = _with_figure(typed.text, name)
            _save(problem, typed, user)
    except problems.Overtaken:
        typed.is_clash = True
        if uploads:
            typed.notes.append(("warning", _("Choose a text first, then add the picture again.")))
    return typed


def _save(problem: OwnProblem, typed: Typed, user: User) -> None:
    typed.version = problems.save_text(problem, typed.text, typed.version, user).version


@transaction.atomic
def _settle(problem: OwnProblem, typed: Typed, user: User, posted: QueryDict) -> None:
    """The text that is not chosen becomes a problem of its own."""
    seen = _number(posted, "their_version")
    if seen != problem.version:
        raise problems.Overtaken(problem)
    other = problem.text
    if posted["settle"] == "mine":
        problems.save_text(problem, typed.text, seen, user)
    else:
        other, typed.text, typed.is_replaced = typed.text, problem.text, True
    typed.version = problem.version
    if other == typed.text:
        return
    label = active_locale().plain(_("other version"))
    renamed = re.sub(r"(?m)^ *[^#\s].*", lambda title: f"{title[0]} ({label})", other, count=1)
    kept = problems.create_problem(user, renamed, pictures=problems.pictures_of(problem))
    kept.courses.set(problem.courses.all())
    note = _("The other text is kept among your problems as “{title}”.", title=kept.heading)
    typed.notes.append(("success", note))


def _free_name(problem: OwnProblem, name: str) -> str:
    """A browser calls every pasted picture image.png, and one must not replace another."""
    if stem_of(name) != "image":
        return name
    taken = {stem_of(row.name) for row in problem.pictures.all()}
    return next(f"image-{n}.png" for n in count(1) if f"image-{n}" not in taken)


def _not_shown(names: list[str], text: str) -> list[str]:
    try:
        shown = set(map(stem_of, compile_text(text).pictures)) if names else set()
    except TextError:
        return names
    return [name for name in names if stem_of(name) not in shown]


def _cured(text: str, posted: QueryDict) -> str:
    if "cure" not in posted:
        return text
    lines, place = text.split("\n"), _number(posted, "faulty_number") - 1
    # The line may have been changed or moved since the cure was offered.
    if 0 <= place < len(lines) and lines[place] == posted.get("faulty_line"):
        lines[place] = posted.get("cure", "")
    return "\n".join(lines)


def _with_figure(text: str, name: str) -> str:
    """At the end of the statement."""
    lines, figure = text.split("\n"), f"{word('figure', language_of(text))}: {name}"
    if figure in lines:
        return text
    end = next((n for n, line in enumerate(lines) if n and is_heading(line)), len(lines))
    while end > 1 and not lines[end - 1].strip():
        end -= 1
    return "\n".join([*lines[:end], figure, *lines[end:]])
