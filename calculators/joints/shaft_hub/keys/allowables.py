"""The allowable bearing stress of any key: given, by the hub, or from the yield strength."""

from dataclasses import replace

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range
from calculators.engine.text import message as _
from calculators.engine.units import MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_BEARING
from calculators.joints.shaft_hub.tabled_allowables import TabledAllowable

BY_HUB = TabledAllowable(
    "key-allowable-by-hub",
    _("Allowable bearing stress of keys, by the hub"),
    ALLOWABLE_BEARING,
    "hub_material",
    _("Material of the hub"),
    {
        "steel": (_("steel, under a calm load"), Range(100, 150)),
        "steel_shocks": (_("steel, under shocks"), Range(70, 100)),
        "cast_iron": (_("cast iron"), Range(60, 80)),
    },
)
SOURCE = Choice(
    "allowable_from",
    _("The allowable stress is"),
    {
        "given": _("given"),
        "hub": _("taken by the material of the hub"),
        "yield": _("found from the yield strength"),
    },
    default="given",
    legacy="given",
    in_report=False,
)
GIVEN = replace(ALLOWABLE_BEARING, when=SOURCE.among("given"))
_BY_YIELD = SOURCE.among("yield")
TO_FIND_IT = (
    replace(BY_HUB.choice, default="steel", when=SOURCE.among("hub")),
    Number("yield_strength", _("Yield strength"), _("σ_y"), MPA, when=_BY_YIELD, sample=290),
    Number(
        "safety_factor",
        _("Safety factor"),
        "[n]",
        default=2,
        handbook=Range(1.5, 2),
        when=_BY_YIELD,
    ),
)
BEARING = (SOURCE, GIVEN, *TO_FIND_IT)


def bearing(sheet: Worksheet) -> Quantity:
    if sheet.has(GIVEN.name):
        return sheet.given(GIVEN.name)
    if sheet.has(BY_HUB.name):
        return BY_HUB.look_up(sheet)
    by_yield = sheet.given("yield_strength") / sheet.given("safety_factor")
    return sheet.step(GIVEN.name, GIVEN.label, GIVEN.notation, by_yield, MPA)
