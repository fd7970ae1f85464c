"""Hands in a project report, frozen so that nothing later changes it."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from typing import Any

from calculators.reports.document import Report
from calculators.reports.language import in_every_language
from coursework.grading.records import Record
from coursework.issued.calculations import calculation_from_json, calculation_to_json
from coursework.models import HandIn, Project
from coursework.services.hand_ins import hand_in_report
from coursework.services.project_texts import is_text
from coursework.showing.project_entries import Calculation, Entry, OwnText, entries_of, printable

# The rest of the title page comes from the register and the course.
_OWN_DETAILS = ("title", "designation", "variant", "institution")


def hand_in_project(
    *,
    record: Record,
    project: Project,
    locked: Collection[str],
    language: str,
    arrived_at: datetime | None = None,
) -> HandIn:
    """Refused while any of its calculators is `locked`."""
    frozen = {
        "details": {name: project.details.get(name, "") for name in _OWN_DETAILS},
        "entries": [_frozen(entry) for entry in printable(entries_of(project, locked))],
    }
    return hand_in_report(
        record=record, language=language, content={"project": frozen}, arrived_at=arrived_at
    )


def _frozen(entry: Entry) -> dict[str, Any]:
    if isinstance(entry, OwnText):
        return {name: entry.stored[name] for name in ("caption", "text", "role")}
    assert entry.report
    kept = calculation_to_json(entry.report.calculator, entry.report.solution, in_every_language)
    return kept | {"caption": entry.stored["caption"]}


def entries_in(hand_in: HandIn) -> list[Entry]:
    return [OwnText(e) if is_text(e) else _thawed(e) for e in _stored_in(hand_in)]


def calculators_in(hand_in: HandIn) -> set[str]:
    """Whose workings a round of a course project shows."""
    return {entry["calculator"] for entry in _stored_in(hand_in) if not is_text(entry)}


def _stored_in(hand_in: HandIn) -> Sequence[Mapping[str, Any]]:
    return list(hand_in.content.get("project", {}).get("entries", ()))


def _thawed(stored: Mapping[str, Any]) -> Calculation:
    calculator, solution = calculation_from_json(stored)
    return Calculation(stored, calculator.title, Report(calculator, solution, calculator.title))
