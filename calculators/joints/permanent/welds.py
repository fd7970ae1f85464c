"""Inputs and rules that calculators of welds share."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Number
from calculators.engine.numbers import printed
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet

TENSILE_LOAD = Number("load", _("Tensile load"), "F", NEWTON)
LEG = Number("leg", _("Leg of the weld"), "k", MM)
ALLOWABLE_BASE = Number("allowable_base", _("Allowable tension of the base metal"), _("[σ_t]"), MPA)
ALLOWABLE_WELD_SHEAR = Number("allowable_shear", _("Allowable shear of the weld"), "[τ]′", MPA)

_SHORTEST_RUN = 30
_LONGEST_FLANK_IN_LEGS = 50


def warn_of_run(sheet: Worksheet, field: str, length: float, leg: Quantity, *, flank: bool) -> None:
    run, longest = MM.amount(printed(length)), _LONGEST_FLANK_IN_LEGS * leg.value
    if length < _SHORTEST_RUN:
        words = _("A run of {run} is mostly its faulty start and end. Make it at least {least}.")
        sheet.warn(field, words.fill(run=run, least=MM.amount(_SHORTEST_RUN)))
    elif flank and length > longest:
        words = _(
            "A flank run of {run} is over 50$k$ = {most}, and its middle carries little. Use a "
            "larger leg."
        )
        sheet.warn(field, words.fill(run=run, most=MM.amount(printed(longest))))


def conclude_on_length(sheet: Worksheet, required: Quantity, *, is_the_verdict: bool) -> None:
    sheet.conclude(
        _("The weld must be at least {length} long in all.", length=required.amount),
        headline=_("{length} of weld is needed", length=required.amount)
        if is_the_verdict
        else None,
    )
