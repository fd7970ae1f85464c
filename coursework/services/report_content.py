"""What a student's report says now, in the form in which a hand-in keeps it."""

from typing import Any

from coursework.grading.records import Record
from coursework.models import ReportDraft


def content_now(record: Record, language: str) -> dict[str, Any]:
    words = ReportDraft.objects.filter(assignment=record.assignment, student=record.student).first()
    return {
        "words": words.draft if words else {},
        "tasks": [
            {
                "variant": task.variant.pk,
                "turn": task.variant.turn,
                "typed": task.variant.draft_in(language),
            }
            for task in record.tasks
        ],
    }
