"""The state of class packs, and the blank variants that they are printed from."""

from collections.abc import Callable, Mapping
from typing import IO, Any

from django.core.files import File
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from coursework.models import Assignment, BlankVariant, Pack, Part
from coursework.services.dealer import Dealer
from coursework.services.issuing import put_paper
from coursework.services.numbers_met import Seat

_DRAWN_FROM = (
    "ranges",
    "asked",
    "table",
    "printed_tables",
    "digits",
    "column_digits",
    "questions",
    "question_count",
    "statement",
    "rekeyed_at",
    "same_numbers",
)


class Superseded(Exception):
    """The pack has been given to another run, or removed."""


def note_order(*, assignment: Assignment, order: str) -> tuple[Pack, bool]:
    """Its pack, locked until the transaction ends, and whether that is new."""
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    pack, is_new = Pack.objects.select_for_update().get_or_create(
        assignment=assignment, order=order
    )
    pack.ordered_at = timezone.now()
    pack.save(update_fields=["ordered_at"])
    return pack, is_new


def mark_waiting(*, pack: Pack, task_id: str, tries: int) -> None:
    pack.state, pack.task_id, pack.tries = Pack.State.WAITING, task_id, tries
    pack.done, pack.total, pack.heard_at = 0, 0, timezone.now()
    pack.save()


def report(*, pack: Pack, **news: Any) -> None:
    own = Pack.objects.filter(pk=pack.pk, task_id=pack.task_id)
    if not own.update(heard_at=timezone.now(), **news):
        raise Superseded


def finish(*, pack: Pack, content: IO[bytes], fingerprint: str) -> None:
    storage, replaced = pack.file.storage, pack.file.name
    pack.file.save("pack", File(content), save=False)
    try:
        report(pack=pack, state=Pack.State.READY, file=pack.file.name, fingerprint=fingerprint)
    except Superseded:
        pack.file.delete(save=False)
        raise
    if replaced:
        storage.delete(replaced)


def fail(*, pack: Pack, problem: Mapping[str, str]) -> None:
    report(pack=pack, state=Pack.State.FAILED, problem=problem, task_id="")


def discard(*, packs: QuerySet[Pack]) -> None:
    files = [pack.file for pack in packs if pack.file]
    packs.delete()
    transaction.on_commit(lambda: [file.delete(save=False) for file in files])


def draw_blanks(*, part: Part, count: int, pulse: Callable[[], None]) -> None:
    """Those drawn before stay as they are, since they may have been printed."""
    blanks, drawn = list(part.blanks.all()), []
    seats = [Seat(place) for place in range(1, max(count, len(blanks)) + 1)]
    dealer = Dealer(part, seats)
    for blank in blanks if count > len(blanks) else ():
        dealer.note(Seat(blank.place), blank)
    for seat in seats[len(blanks) :]:
        number, paper = dealer.deal(seat)
        dealer.note(seat, paper)
        naming = dealer.naming(seat, number, paper)
        blank = BlankVariant(part=part, place=seat.number, number=number, naming=naming)
        drawn.append(put_paper(blank, paper))
        pulse()
    with transaction.atomic():
        Assignment.objects.select_for_update().get(pk=part.assignment_id)
        now = Part.objects.filter(pk=part.pk).values(*_DRAWN_FROM).first()
        if now != {name: getattr(part, name) for name in _DRAWN_FROM}:
            raise JointsError(_("The task was changed while its variants were being drawn."))
        BlankVariant.objects.bulk_create(drawn, ignore_conflicts=True)
