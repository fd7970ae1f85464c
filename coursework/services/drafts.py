"""What stands in a student's form. It is saved by field, and of two edits the later one wins."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple, TypeAlias

from coursework.models import Deal, EarlierDeal, ReportDraft, Variant
from coursework.services.locking import in_turn, lock


class Edit(NamedTuple):
    text: str
    # When it was typed, in seconds by the server's clock.
    at: float
    language: str


Edits: TypeAlias = Mapping[str, Edit]


def edits_of(typed: Mapping[str, str], moment: datetime, language: str) -> Edits:
    return {name: Edit(text, moment.timestamp(), language) for name, text in typed.items()}


def save_edits(*, variant: Variant, edits: Edits, turn: int | None = None) -> None:
    """They stay with the numbers that they were typed for, even if others have been dealt since."""
    deal = variant if turn is None else variant.deal_at(turn)
    columns = ("draft", "draft_stamps")
    with in_turn():
        lock(Variant.objects.filter(pk=variant.pk))
        stored: Deal = Variant.objects.only("turn", *columns).get(pk=variant.pk)
        if stored.turn != deal.turn:
            stored = EarlierDeal.objects.only(*columns).get(variant=variant, turn=deal.turn)
        put_edits(stored, edits)
        deal.draft, deal.draft_stamps = stored.draft, stored.draft_stamps


def put_edits(deal: Deal | ReportDraft, edits: Edits) -> None:
    """Into a deal that is freshly read, and whose variant is locked."""
    for name, edit in edits.items():
        if edit.at >= deal.draft_stamps.get(name, [0])[0]:
            deal.draft[name], deal.draft_stamps[name] = edit.text, [edit.at, edit.language]
    if edits:
        stored = type(deal)._default_manager.filter(pk=deal.pk)
        stored.update(draft=deal.draft, draft_stamps=deal.draft_stamps)
