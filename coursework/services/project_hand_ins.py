"""Hands in a project report, frozen so that nothing later changes it."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from typing import Any

from django.conf import settings
from django.utils import translation

from calculators.reports.printing import STYLES
from coursework.grading.records import Record, photos_of
from coursework.models import HandIn, Project
from coursework.reporting.frozen import frozen
from coursework.reporting.project_entries import (
    EMPTY,
    Calculation,
    Chapter,
    Entry,
    KeptCalculation,
    OwnText,
    entries_of,
    is_text,
    printable,
)
from coursework.services.hand_ins import NotHandedIn, hand_in_report

# The rest of the title page comes from the register and the course, as do the last three if set.
_OWN_DETAILS = ("title", "designation", "variant", "institution", "department", "city")


def hand_in_project(
    *,
    record: Record,
    project: Project,
    locked: Collection[str],
    language: str,
    arrived_at: datetime | None = None,
) -> HandIn:
    """Refused while any of its calculators is `locked`."""
    entries = printable(entries_of(project, locked))
    if not (entries or photos_of(record)):
        raise NotHandedIn(EMPTY)
    kept = {
        "details": {name: project.details.get(name, "") for name in _OWN_DETAILS},
        "entries": [_kept(entry) for entry in entries],
    }
    return hand_in_report(
        record=record, language=language, content={"project": kept}, arrived_at=arrived_at
    )


def _kept(entry: Entry) -> dict[str, Any]:
    if isinstance(entry, OwnText):
        return {name: entry.stored[name] for name in ("caption", "text", "role")}
    return {
        "calculator": entry.stored["calculator"],
        "caption": entry.stored["caption"],
        "title": frozen([entry.title]),
        # Sentences are fitted together in the language that is being printed.
        "bodies": {language: _bodies(entry, language) for language, _name in settings.LANGUAGES},
    }


def _bodies(calculation: Calculation, language: str) -> dict[str, str]:
    with translation.override(language):
        return {style: frozen(calculation.body(style)) for style in STYLES}


def chapters_in(hand_in: HandIn) -> list[Chapter]:
    return [OwnText(e) if is_text(e) else KeptCalculation(e) for e in _stored_in(hand_in)]


def calculators_in(hand_in: HandIn) -> set[str]:
    """Whose workings a round of a course project shows."""
    return {entry["calculator"] for entry in _stored_in(hand_in) if not is_text(entry)}


def _stored_in(hand_in: HandIn) -> Sequence[Mapping[str, Any]]:
    return list(hand_in.content.get("project", {}).get("entries", ()))
