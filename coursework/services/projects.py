"""Gathering calculations into one report. Until its owner signs in, it is in their session."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from django.contrib.sessions.backends.base import SessionBase
from django.db import transaction

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Values
from calculators.engine.text import counted
from coursework.models import Project
from coursework.reporting.project_entries import is_text
from coursework.services.project_texts import Edit, end_of_body, write
from joints_site.accounts.models import User

MOST_ENTRIES = 20
_IN_SESSION = "project"
_HELD = "project-held-for-{owner}"


def project_of(*, user: User | None, session: SessionBase) -> Project:
    if user is None:
        return Project(**session.get(_IN_SESSION, {}))
    if _IN_SESSION in session:
        with changing(user=user, session=session) as project:
            gathered = session.pop(_IN_SESSION)
            project.entries += gathered["entries"]
            project.details = gathered["details"] | project.details
    if held := session.pop(_HELD.format(owner=user.pk), None):
        with changing(user=user, session=session) as project:
            for edit in held.pop("edits", ()):
                # With no room for it, the page still has it from the device.
                with suppress(JointsError):
                    write(project=project, edit=edit)
            retitle(project=project, **held)
    return Project.objects.filter(user=user).first() or Project()


@contextmanager
def changing(*, user: User | None, session: SessionBase) -> Iterator[Project]:
    if user is None:
        project = project_of(user=None, session=session)
        yield project
        session[_IN_SESSION] = {"details": project.details, "entries": project.entries}
        return
    with transaction.atomic():
        project = Project.objects.select_for_update().get_or_create(user=user)[0]
        yield project
        project.save()


def hold(
    *,
    session: SessionBase,
    owner: str,
    details: Mapping[str, Any],
    captions: Mapping[str, str],
    edits: Sequence[Edit] = (),
) -> None:
    """What was typed after a sign-in had expired. Only its owner gets it, on signing in again."""
    key = _HELD.format(owner=owner)
    held = session.get(key, {"details": {}, "captions": {}})
    latest = {(edit["tab"], edit["id"]): edit for edit in (*held.get("edits", ()), *edits)}
    session[key] = {
        "details": held["details"] | details,
        "captions": held["captions"] | captions,
        "edits": list(latest.values()),
    }


def retitle(*, project: Project, details: Mapping[str, Any], captions: Mapping[str, str]) -> None:
    project.details = {**project.details, **details}
    rearrange(project=project, captions=captions, remove="", move_up="")


def add(*, project: Project, calculator: str, inputs: Values, replace: str = "") -> None:
    """In place of the entry `replace`, under its heading. If that has gone, at the end."""
    entry = {"calculator": calculator, "inputs": dict(inputs)}
    for other in project.entries:
        if (other["id"], other.get("calculator")) == (replace, calculator):
            other.update(entry)
            return
    # The very same again is a double tap.
    if any(entry.items() <= other.items() for other in project.entries):
        return
    if len(calculations_in(project)) >= MOST_ENTRIES:
        raise JointsError(
            counted(
                "A report holds at most {count} calculation.",
                "A report holds at most {count} calculations.",
                MOST_ENTRIES,
            )
        )
    project.entries.insert(
        end_of_body(project), entry | {"id": secrets.token_hex(4), "caption": ""}
    )


def calculations_in(project: Project) -> list[dict[str, Any]]:
    return [entry for entry in project.entries if not is_text(entry)]


def rearrange(
    *, project: Project, captions: Mapping[str, str], remove: str, move_up: str, past: str = ""
) -> None:
    """With `past`, an entry moves only past that one, so a second tap finds nothing to do."""
    entries: list[dict[str, Any]] = []
    for entry in project.entries:
        if entry["id"] != remove:
            moves = bool(entries) and entry["id"] == move_up and past in ("", entries[-1]["id"])
            caption = captions.get(entry["id"], entry["caption"])
            entries.insert(len(entries) - moves, entry | {"caption": caption})
    project.entries = entries
