"""A student's own text among the calculations of their project report."""

import secrets
from typing import Any, TypedDict

from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from coursework.models import Project
from coursework.reporting.project_entries import CONCLUSION, INTRODUCTION, digest, is_text

MOST_TEXTS = 25
LONGEST_TEXT = 10_000
# What comes from another tab is kept beyond the limit, though not without end.
_MOST_KEPT = 2 * MOST_TEXTS
_FULL = _("A report holds no more than {count} of your own texts.", count=MOST_TEXTS)


class Edit(TypedDict):
    id: str
    text: str
    # Names the page that it was typed on.
    tab: str
    # The `digest` of the text that the page last had from the server.
    seen: str


def add_text(*, project: Project, role: str = "", above: str = "") -> str:
    """An empty one, by its id. With no `above`, it goes after the last calculation or text."""
    entries = project.entries
    if role and (there := next((e for e in entries if e.get("role") == role), None)):
        return str(there["id"])
    if sum(map(is_text, entries)) >= MOST_TEXTS:
        raise JointsError(_FULL)
    places = {entry["id"]: place for place, entry in enumerate(entries)}
    usual = {INTRODUCTION: 0, CONCLUSION: len(entries)}.get(role, end_of_body(project))
    entry = _text(secrets.token_hex(4), role=role)
    entries.insert(places.get(above, usual), entry)
    return str(entry["id"])


def end_of_body(project: Project) -> int:
    """Where a new entry goes: above a conclusion that ends the report."""
    is_concluded = project.entries and project.entries[-1].get("role") == CONCLUSION
    return len(project.entries) - bool(is_concluded)


def write(*, project: Project, edit: Edit) -> None:
    """Words that its writer never saw are not typed over: they stay below, as a text of their own.

    A text that was removed in another tab comes back.
    """
    entries, text = project.entries, edit["text"]
    entry = next((e for e in entries if e["id"] == edit["id"]), None)
    is_own = entry is not None and entry.get("tab") == edit["tab"]
    if (entry and not is_text(entry)) or (digest(text) == edit["seen"] and not is_own):
        return
    if entry is None:
        if text.strip():
            _keep(project, end_of_body(project), _text(edit["id"], text=text, tab=edit["tab"]))
        return
    if not (is_own or digest(entry["text"]) == edit["seen"] or entry["text"].strip() in text):
        rival = _text(secrets.token_hex(4), text=entry["text"], is_rival=True)
        _keep(project, entries.index(entry) + 1, rival)
    if text != entry["text"]:
        entry.pop("is_rival", None)
        entry.update(text=text, tab=edit["tab"])


def _keep(project: Project, place: int, entry: dict[str, Any]) -> None:
    if sum(map(is_text, project.entries)) >= _MOST_KEPT:
        raise JointsError(_FULL)
    project.entries.insert(place, entry)


def _text(name: str, **fields: Any) -> dict[str, Any]:
    return {"id": name, "caption": "", "text": "", "role": "", **fields}
