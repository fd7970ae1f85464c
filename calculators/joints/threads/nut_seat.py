"""The ring on which a nut bears: its width across flats and the hole, typed or standard."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Number
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.standards.threads import THREADS, cite_hexagon, show_thread

_FROM_THE_TABLE = _("Blank: from the table.")
FLATS = Number(
    "across_flats", _("Width across flats"), "S", MM, optional=True, help=_FROM_THE_TABLE
)
HOLE = Number("hole_diameter", _("Hole diameter"), "d_0", MM, optional=True, help=_FROM_THE_TABLE)


def nut_seat(sheet: Worksheet, thread: str) -> tuple[Quantity, Quantity]:
    row = THREADS[thread]
    S = _given_or_standard(sheet, FLATS, row.across_flats, thread)
    d0 = _given_or_standard(sheet, HOLE, row.hole, thread)
    sheet.require(
        d0.value >= row.diameter, "hole_diameter", _("The bolt would not go through this hole.")
    )
    blame = "across_flats" if sheet.has("across_flats") else "hole_diameter"
    sheet.require(S.value > d0.value, blame, _("The nut must be wider than the hole."))
    return S, d0


def _given_or_standard(
    sheet: Worksheet, asked: Number, entry: float | None, thread: str
) -> Quantity:
    if sheet.has(asked.name):
        return sheet.given(asked.name)
    size = show_thread(thread)
    sheet.require(entry, asked.name, _("The table has no value for {size}. Type one.", size=size))
    source = _("From the table of hexagons and holes, for {size}.", size=size)
    row = cite_hexagon(thread)
    return sheet.lookup(asked.name, asked.label, asked.notation, entry or 0, MM, source, row)
