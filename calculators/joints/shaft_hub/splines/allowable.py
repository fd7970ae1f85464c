"""The allowable bearing stress of the approximate spline check: typed, tabled or calculated."""

from dataclasses import replace

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range
from calculators.engine.text import message as _
from calculators.engine.units import MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_BEARING
from calculators.standards import spline_factors as tables

_SOURCE = Choice(
    "allowable_from",
    _("The allowable stress is"),
    {
        "given": _("given"),
        "table": _("from the table"),
        "yield": _("found from the yield strength"),
    },
    default="given",
    in_report=False,
)
_BY_TABLE, _BY_YIELD = _SOURCE.among("table"), _SOURCE.among("yield")
_DUTIES = {
    "heavy": _("works 40 % of the time"),
    "medium": _("works 25 % of the time"),
    "light": _("works 15 % of the time"),
}
INPUTS = (
    _SOURCE,
    replace(ALLOWABLE_BEARING, when=_SOURCE.among("given")),
    Choice(
        "joint",
        _("The hub is"),
        tables.JOINT_KINDS,
        default="fixed",
        when=_BY_TABLE,
    ),
    Choice(
        "conditions",
        _("Conditions"),
        tables.CONDITIONS,
        default="medium",
        when=_BY_TABLE,
    ),
    Choice(
        "surface",
        _("Teeth"),
        tables.TOOTH_SURFACES,
        default="treated",
        when=_BY_TABLE,
    ),
    Choice("duty", _("The machine"), _DUTIES, default="medium", when=_BY_TABLE),
    Number("yield_strength", _("Yield strength"), _("σ_y"), MPA, when=_BY_YIELD, sample=750),
    Number(
        "safety_factor",
        _("Safety factor"),
        "[s]",
        default=1.3,
        handbook=Range(1.25, 1.4),
        when=_BY_YIELD,
    ),
    Number(
        "concentration",
        _("Concentration of the load"),
        _("K_b"),
        default=4.5,
        handbook=Range(4, 5),
        when=_BY_YIELD,
    ),
    Number(
        "dynamic_factor",
        _("Dynamic factor"),
        _("K_d"),
        default=2,
        handbook=Range(2, 2.5),
        when=_BY_YIELD,
    ),
)


def allowable_bearing(sheet: Worksheet) -> Quantity:
    name, label, notation = "allowable_bearing", ALLOWABLE_BEARING.label, ALLOWABLE_BEARING.notation
    if sheet.has(name):
        return sheet.given(name)
    if sheet.has("yield_strength"):
        s, Kb, Kd = map(sheet.given, ("safety_factor", "concentration", "dynamic_factor"))
        return sheet.step(name, label, notation, sheet.given("yield_strength") / (s * Kb * Kd), MPA)
    joint, conditions, surface = map(sheet.option, ("joint", "conditions", "surface"))
    usual = tables.allowable_bearing(joint, conditions, surface)
    sheet.require(usual, "surface", _("A hub that slides under load needs heat-treated teeth."))
    assert usual
    duty = sheet.option("duty")
    entry = dict(zip(_DUTIES, usual.ends_and_middle, strict=True))[duty]
    source = _(
        "The table gives {range}; this is for a machine that {duty}.",
        range=usual.show(MPA),
        duty=_DUTIES[duty],
    )
    return sheet.lookup(
        name, label, notation, entry, MPA, source, tables.cite_bearing(joint, conditions)
    )
