"""The handbook's tables, as an author's text can name them."""

from collections.abc import Sequence
from functools import cache

from calculators.authoring.keywords import WORDS
from calculators.authoring.tables import Column, DataTable
from calculators.authoring.units import usual_unit
from calculators.engine.dimensions import Powers
from calculators.engine.numbers import round_half_up
from calculators.engine.tables import Table
from calculators.engine.text import Symbol, joined
from calculators.engine.text import message as _
from calculators.standards.threads import SERIES, THREAD_TABLE, THREADS


@cache
def handbook_tables() -> Sequence[DataTable]:
    return [_threads()]


def _threads() -> DataTable:
    """The coarse ones of the first and second choice."""
    symbols, millimetre = ("d", "P", "d_1", "d_2", "d_3"), usual_unit(Powers(length=1))
    rows = [
        (
            *(t.designation, t.diameter, t.pitch, t.minor_diameter, t.pitch_diameter),
            round_half_up(t.diameter - 1.226869 * t.pitch, 3),
        )
        for t in map(THREADS.__getitem__, SERIES["second"])
    ]
    headings = (_("Thread"), *(joined(", ", Symbol(symbol), _("mm")) for symbol in symbols))
    return DataTable(
        "|".join(WORDS["threads"]).split("|"),
        [Column("thread"), *(Column(symbol, millimetre) for symbol in symbols)],
        rows,
        Table(THREAD_TABLE.title, headings, rows),
        is_of_the_handbook=True,
    )
