"""The yield strength of a bolt: typed in, or taken from its steel or property class."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range, Values
from calculators.engine.solution import Lookup
from calculators.engine.tables import cite_among
from calculators.engine.text import message as _
from calculators.engine.units import MPA
from calculators.engine.worksheet import Worksheet
from calculators.standards.bolt_allowables import STEEL_KINDS
from calculators.standards.steels import ALLOY_GRADES, STEEL_TABLES, STEELS, fold_steel

_ULTIMATE_FOR_YIELD = _("Did you take the ultimate strength in place of the yield strength?")


def _range_of_steel(values: Values) -> Range | None:
    return STEELS[str(values["steel"])].yield_strength if "steel" in values else None


STEEL = Choice(
    "steel",
    _("Steel grade or property class"),
    {name: steel.label for name, steel in STEELS.items()},
    fold=fold_steel,
    optional=True,
    tables=STEEL_TABLES,
)
YIELD_STRENGTH = Number(
    "yield_strength", _("Yield strength"), _("σ_y"), MPA, unless="steel", handbook=_range_of_steel
)
STEEL_KIND = Choice("steel_kind", _("Kind of steel"), STEEL_KINDS, default="carbon")


def steel_kind(values: Values) -> str:
    """An alloy grade is alloy steel, whatever `steel_kind` says."""
    return "alloy" if values.get("steel") in ALLOY_GRADES else str(values.get("steel_kind"))


def yield_strength(sheet: Worksheet) -> Quantity:
    name, label = YIELD_STRENGTH.name, YIELD_STRENGTH.label
    if not sheet.has("steel"):
        return sheet.given(name)
    steel = STEELS[sheet.option("steel")]
    if sheet.option("steel") in ALLOY_GRADES:
        # Or the report would call an alloy grade carbon steel.
        sheet.leave_out(STEEL_KIND.name)
    if sheet.has(name):
        strength = sheet.given(name)
    else:
        entry, row = steel.yield_strength.low, cite_among(STEEL_TABLES, sheet.option("steel"))
        strength = sheet.lookup(name, label, _("σ_y"), entry, MPA, steel.source, row)
    sheet.slip(strength, *steel.ultimate_strength.ends_and_middle, hint=_ULTIMATE_FOR_YIELD)
    return strength


def known_yield_strength(sheet: Worksheet) -> Quantity:
    """For a later use: a look-up that is written already is not written again."""
    step = sheet.written(YIELD_STRENGTH.name)
    return step.quantity if isinstance(step, Lookup) else yield_strength(sheet)
