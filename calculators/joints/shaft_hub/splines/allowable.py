"""The allowable bearing stress of the approximate spline check: typed, tabled or calculated."""

from dataclasses import replace

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range
from calculators.engine.tables import Table, cite_among
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.units import MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_BEARING
from calculators.joints.shaft_hub.splines.teeth import DYNAMIC_FACTOR
from calculators.joints.usual_ranges import with_ranges
from calculators.standards import spline_factors as tables

_SOURCE = Choice(
    "allowable_from",
    _("The allowable stress is"),
    {
        "given": _("given"),
        "yield": _("found from the yield strength"),
        "table": _("from the table"),
        "sliding": _("that of a sliding hub, by its duty"),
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
_SLIDING_DUTY = with_ranges(
    Choice(
        "sliding_duty",
        _("Duty"),
        tables.SLIDING_DUTIES,
        when=_SOURCE.among("sliding"),
        sample="light",
    ),
    tables.SLIDING_PRESSURES,
    "spline-sliding-bearing",
    _("Allowable bearing stress of sliding splines"),
    ALLOWABLE_BEARING.notation,
    MPA,
)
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
    replace(DYNAMIC_FACTOR, default=2, when=_BY_YIELD),
    _SLIDING_DUTY,
)


def _by_duty(joint: str, conditions: str, surface: str) -> Shown:
    usual = tables.allowable_bearing(joint, conditions, surface)
    return joined("\u00a0/\u00a0", *usual.ends_and_middle) if usual else "—"


# The handbook's table with its ranges spelled out, so that a task has one right reading.
TABLE_BY_DUTY = Table(
    _("$[σ_b]$ in MPa, for a machine that works 40 / 25 / 15 % of the time"),
    tables.BEARING_TABLE.columns,
    [
        (kind, label, *(_by_duty(joint, conditions, teeth) for teeth in tables.TOOTH_SURFACES))
        for joint, kind in tables.JOINT_KINDS.items()
        for conditions, label in tables.CONDITIONS.items()
    ],
)


def at_duty(usual: Range, duty: str) -> float:
    return dict(zip(_DUTIES, usual.ends_and_middle, strict=True))[duty]


def allowable_bearing(sheet: Worksheet) -> Quantity:
    name, label, notation = "allowable_bearing", ALLOWABLE_BEARING.label, ALLOWABLE_BEARING.notation
    if sheet.has(name):
        return sheet.given(name)
    if sheet.has("yield_strength"):
        s, Kb, Kd = map(sheet.given, ("safety_factor", "concentration", "dynamic_factor"))
        return sheet.step(name, label, notation, sheet.given("yield_strength") / (s * Kb * Kd), MPA)
    if sheet.has("sliding_duty"):
        duty = sheet.option("sliding_duty")
        limits, row = tables.SLIDING_PRESSURES[duty], cite_among(_SLIDING_DUTY.tables, duty)
        source = _("The table gives {range}; the lower end is taken.", range=limits.show(MPA))
        return sheet.lookup(name, label, notation, limits.low, MPA, source, row)
    joint, conditions, surface = map(sheet.option, ("joint", "conditions", "surface"))
    usual = tables.allowable_bearing(joint, conditions, surface)
    sheet.require(usual, "surface", _("A hub that slides under load needs heat-treated teeth."))
    assert usual
    duty = sheet.option("duty")
    entry = at_duty(usual, duty)
    source = _(
        "The table gives {range}; this is for a machine that {duty}.",
        range=usual.show(MPA),
        duty=_DUTIES[duty],
    )
    return sheet.lookup(
        name, label, notation, entry, MPA, source, tables.cite_bearing(joint, conditions)
    )
