"""The share of an outside load that a preloaded bolt takes."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.joints.usual_ranges import range_by, with_ranges

_USUAL = {"none": Range(0.2, 0.3), "soft": Range(0.4, 0.5)}
SHARES_SWAPPED = _("Are $χ$ and 1 − $χ$ the wrong way round?")

GASKET = with_ranges(
    Choice("gasket", _("Gasket"), {"none": _("none"), "soft": _("soft")}, default="none"),
    _USUAL,
    "bolt-load-share",
    _("A bolt’s share of the outside load"),
    "χ",
)
LOAD_SHARE = Number(
    "load_share",
    _("Bolt’s share of the load"),
    "χ",
    limits=Range(0.01, 0.99),
    handbook=range_by("gasket", _USUAL),
)


def load_share(sheet: Worksheet) -> Quantity:
    chi = sheet.given("load_share")
    sheet.slip(chi, 1 - chi, hint=SHARES_SWAPPED)
    return chi
