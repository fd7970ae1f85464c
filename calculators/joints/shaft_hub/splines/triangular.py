"""Triangular teeth, which no standard lists."""

import math

from calculators.engine.expressions import Constant, empirical
from calculators.engine.inputs import Mode, Number, Range
from calculators.engine.numbers import at_most, displayed_down
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, DEGREE, MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.shaft_hub.splines.teeth import TOOTH_COUNT, Teeth, teeth_from


def inputs(when: Mode) -> tuple[Number, ...]:
    return (
        Number("tip_diameter", _("Outer diameter"), "D", MM, when=when, sample=45),
        Number("root_diameter", _("Inner diameter"), "d", MM, when=when, sample=41.4),
        Number("module", _("Module"), "m", MM, handbook=Range(0.2, 1.5), when=when, sample=1.2),
        Number("tooth_count", TOOTH_COUNT, "z", COUNT, limits=Range(6, 200), when=when, sample=36),
        Number(
            "groove_angle",
            _("Angle of the shaft’s groove"),
            "β",
            DEGREE,
            optional=True,
            limits=Range(30, 150),
            handbook=Range(60, 90),
            help=_("Usually 90°, 72° or 60°."),
            when=when,
        ),
    )


def teeth(sheet: Worksheet) -> Teeth:
    D, d, m, z = map(sheet.given, ("tip_diameter", "root_diameter", "module", "tooth_count"))
    refusal = _("The inner diameter must be less than the outer one.")
    sheet.require(d.value < D.value, "root_diameter", refusal)
    found = teeth_from(sheet, z, m * z, (D - d) / 2)
    if found.mean_diameter.value not in Range(d.value, D.value):
        outside = _("$m$·$z$ = {mean} does not lie between the inner and the outer diameter.")
        sheet.warn("module", outside.fill(mean=found.mean_diameter.amount))
    if sheet.has("groove_angle"):
        _fit_the_angle(sheet)
    return found


def _fit_the_angle(sheet: Worksheet) -> None:
    beta, D, d, z = map(
        sheet.given, ("groove_angle", "tip_diameter", "root_diameter", "tooth_count")
    )
    too_narrow = _("The groove’s angle must be over 360°/$z$, or the teeth have no tips.")
    sheet.require(beta.value * z.value > 360, "groove_angle", too_narrow)
    label, full_turn = _("Angle of the shaft’s tooth"), Constant(360, "360°")
    sheet.step("tooth_angle", label, "γ", beta - empirical(full_turn / z), DEGREE)
    half = math.radians(beta.value) / 2
    # Where the flanks of two sharp grooves meet.
    pointed = d.value * math.sin(half) / math.sin(half - math.pi / z.value)
    if not at_most(D.value, pointed):
        cut_short = _(
            "At this angle the teeth come to a point at a diameter of {diameter}, short of $D$.",
            diameter=MM.amount(displayed_down(pointed)),
        )
        sheet.warn("groove_angle", cut_short)
