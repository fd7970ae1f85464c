"""What a student's report says now: saving its words, and the form in which a hand-in keeps it."""

import json
from contextlib import suppress
from typing import Any

from django.http import QueryDict
from django.utils import timezone

from coursework.grading.records import Record, photos_of
from coursework.models import ReportDraft, Variant
from coursework.reporting.frozen import frozen
from coursework.reporting.sources import Answers, prompts_of, words_of
from coursework.reporting.text import cover_of, report_blocks
from coursework.services.drafts import Edits, edits_of, put_edits
from coursework.services.locking import in_turn, lock

LONGEST_WORDS = 4000


def content_now(record: Record, language: str) -> dict[str, Any]:
    """`report` is all that is printed but the attached files. The rest is for comparing."""
    every, words = [Answers.of(record, task) for task in record.tasks], words_of(record)
    blocks = report_blocks(record, words, has_files=bool(photos_of(record)))
    return {
        "words": words,
        "tasks": [
            {
                "variant": answers.task.variant.pk,
                "turn": answers.deal.turn,
                "submission": answers.sent and answers.sent.pk,
                "typed": answers.typed_in(language),
            }
            for answers in every
        ],
        "report": frozen([*cover_of(record), blocks]),
    }


def save_words(*, record: Record, posted: QueryDict, language: str) -> None:
    """Of a whole form: the fields that its page showed otherwise, so an old tab undoes nothing."""
    shown, typed = {}, {}
    with suppress(ValueError, TypeError, RecursionError):
        shown = dict(json.loads(posted.get("shown", "{}")))
    for name in prompts_of(record.assignment):
        if (text := posted.get(f"answer-{name}")) is not None:
            typed[name] = text.replace("\r\n", "\n").replace("\0", "")[:LONGEST_WORDS]
    changed = {name: text for name, text in typed.items() if text != shown.get(name)}
    save_word_edits(record=record, edits=edits_of(changed, timezone.now(), language))


def save_word_edits(*, record: Record, edits: Edits) -> None:
    edits = {name: edits[name] for name in prompts_of(record.assignment) if name in edits}
    if not edits:
        return
    with in_turn():
        lock(Variant.objects.filter(pk=record.tasks[0].variant.pk))
        draft, _is_new = ReportDraft.objects.get_or_create(
            assignment=record.assignment, student=record.student
        )
        put_edits(draft, edits)
