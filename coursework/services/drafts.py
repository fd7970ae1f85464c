"""What stands in a student's form. It is saved by field, and of two edits the later one wins."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple, TypeAlias

from calculators.engine.typed import respelled
from coursework.models import Variant
from coursework.services.locking import in_turn, lock


class Edit(NamedTuple):
    text: str
    # When it was typed, in seconds by the server's clock.
    at: float
    language: str


Edits: TypeAlias = Mapping[str, Edit]


def edits_of(typed: Mapping[str, str], moment: datetime, language: str) -> Edits:
    return {name: Edit(text, moment.timestamp(), language) for name, text in typed.items()}


def save_edits(*, variant: Variant, edits: Edits) -> None:
    with in_turn():
        lock(Variant.objects.filter(pk=variant.pk))
        variant.refresh_from_db(fields=["draft", "draft_stamps"])
        put_edits(variant, edits)


def put_edits(variant: Variant, edits: Edits) -> None:
    """Into a variant that is locked and freshly read."""
    for name, edit in edits.items():
        if edit.at >= variant.draft_stamps.get(name, [0])[0]:
            variant.draft[name], variant.draft_stamps[name] = edit.text, [edit.at, edit.language]
    if edits:
        stored = Variant.objects.filter(pk=variant.pk)
        stored.update(draft=variant.draft, draft_stamps=variant.draft_stamps)


def draft_in(variant: Variant, language: str) -> dict[str, str]:
    """Every answer, spelled so that a reader of this language gets the numbers that were meant."""
    typed_in = {name: stamp[1] for name, stamp in variant.draft_stamps.items()}
    return {
        name: respelled(variant.draft.get(name, ""), typed_in.get(name, language), language)
        for name in variant.paper.answer_names
    }
