"""Packs as background jobs: ordering one, making it, and noticing that its worker has died."""

import logging
import tempfile
import time
from concurrent.futures import BrokenExecutor
from contextlib import suppress

from django.conf import settings
from django.db import transaction
from django.utils import translation
from django_tasks import TaskContext, TaskResultStatus, task
from django_tasks.exceptions import TaskResultDoesNotExist

from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.reports.language import locale_of
from coursework.models import Assignment, Pack
from coursework.printing.binding import bind
from coursework.printing.fingerprint import fingerprint
from coursework.printing.orders import Order, items_of
from coursework.services import packs

_MOST_TRIES = 3
_REPORT_SECONDS = 0.5
_log = logging.getLogger(__name__)


def is_current(pack: Pack) -> bool:
    return (
        pack.state == Pack.State.READY
        and pack.fingerprint == fingerprint(pack.assignment_id, Order.from_text(pack.order))
        and pack.file.storage.exists(pack.file.name)
    )


def order_pack(*, assignment: Assignment, order: Order) -> Pack:
    """One that is under way, or that would come out the same, is not made again."""
    same = assignment.packs.filter(order=order.to_text())
    current = next(filter(is_current, same), None)
    with transaction.atomic():
        pack, is_new = packs.note_order(assignment=assignment, order=order.to_text())
        if is_new or not (current or pack.is_under_way):
            _enqueue(pack, tries=1)
    return pack


def _enqueue(pack: Pack, *, tries: int) -> None:
    packs.mark_waiting(pack=pack, task_id=make_pack.enqueue(pack.pk).id, tries=tries)


def revive_abandoned() -> None:
    under_way = Pack.objects.filter(state__in=(Pack.State.WAITING, Pack.State.RUNNING))
    for pack in under_way:
        if pack.is_silent and not _is_queued(pack):
            _try_again(pack)


def _is_queued(pack: Pack) -> bool:
    try:
        return bool(make_pack.get_result(pack.task_id).status == TaskResultStatus.READY)
    except TaskResultDoesNotExist:
        return False


@transaction.atomic
def _try_again(seen: Pack) -> None:
    unchanged = Pack.objects.filter(pk=seen.pk, task_id=seen.task_id)
    for pack in unchanged.exclude(state=Pack.State.READY).select_for_update():
        if pack.tries < _MOST_TRIES:
            _enqueue(pack, tries=pack.tries + 1)
        else:
            _fail(
                pack,
                _(
                    "The process that makes packs stopped three times on this one. The server may "
                    "be short of memory: try one group at a time."
                ),
            )


def _fail(pack: Pack, problem: Text) -> None:
    worded = {code: locale_of(code).plain(problem) for code, _name in settings.LANGUAGES}
    packs.fail(pack=pack, problem=worded)


@task(takes_context=True)
def make_pack(context: TaskContext, pack_id: int) -> None:
    pack = Pack.objects.filter(pk=pack_id, task_id=context.task_result.id).first()
    if pack is None:
        return
    with suppress(packs.Superseded):
        try:
            _make(pack)
        except packs.Superseded:
            raise
        except BrokenExecutor:
            _try_again(pack)
        except JointsError as error:
            _fail(pack, error.message)
        except Exception as error:
            _log.exception("Pack %s failed", pack_id)
            cause = getattr(error, "strerror", None) or type(error).__name__
            _fail(
                pack, _("It could not be made ({cause}). The server’s log has more.", cause=cause)
            )


def _make(pack: Pack) -> None:
    order, reported = Order.from_text(pack.order), time.monotonic()
    packs.report(pack=pack, state=Pack.State.RUNNING)

    def progress(done: int = 0) -> None:
        nonlocal reported
        if time.monotonic() - reported > _REPORT_SECONDS:
            packs.report(pack=pack, done=done)
            reported = time.monotonic()

    for part in pack.assignment.parts.all() if order.blanks else ():
        packs.draw_blanks(part=part, count=order.blanks, pulse=progress)
    # Taken first: whatever changes while the pack is being made leaves it out of date.
    made_from = fingerprint(pack.assignment_id, order)
    with translation.override(order.language), tempfile.TemporaryFile() as content:
        items = items_of(Assignment.objects.get(pk=pack.assignment_id), order)
        if not items:
            raise JointsError(_("Nobody has this assignment yet. Print blank variants instead."))
        packs.report(pack=pack, total=len(items))
        bind(items, order, content, progress)
        packs.finish(pack=pack, content=content, fingerprint=made_from)
