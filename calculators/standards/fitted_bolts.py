"""Bolts for reamed holes: GOST 7817."""

from dataclasses import replace

from calculators.engine.errors import UnreadableValue
from calculators.engine.tables import HandbookTable
from calculators.engine.text import message as _
from calculators.standards.sources import gost
from calculators.standards.threads import THREAD_SIZES, read_thread, show_thread

_DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 36, 42, 48)
SHANKS = {f"M{d}": d + (1 if d <= 27 else 2) for d in _DIAMETERS}


def _read(typed: object) -> str:
    thread = read_thread(typed)
    if thread not in SHANKS:
        raise UnreadableValue(
            _("Fitted bolts come in these sizes only: {sizes}.", sizes=", ".join(SHANKS))
        )
    return thread


SHANK_TABLE = HandbookTable.of(
    "fitted-bolts",
    _("Fitted bolts, {standard}", standard=gost("7817")),
    gost("7817"),
    (_("Thread"), _("Shank $d_s$, mm")),
    {thread: (show_thread(thread), shank) for thread, shank in SHANKS.items()},
)
FITTED_SIZES = replace(THREAD_SIZES, read=_read, tables=(SHANK_TABLE,))
