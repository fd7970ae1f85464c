"""How a varying load lowers the allowable stresses of a weld."""

from collections.abc import Callable

from calculators.engine.expressions import Expression, Quantity, smallest
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Input, Number, Range, Values
from calculators.engine.text import message as _
from calculators.engine.units import MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.standards.permanent_joints import WELD_CONCENTRATION_TABLE, WELD_CONCENTRATIONS

TABLES = (WELD_CONCENTRATION_TABLE,)
_KIND = Choice(
    "load_kind",
    _("Kind of load"),
    {"steady": _("steady"), "varying": _("varying")},
    default="steady",
    legacy="steady",
)
_CONCENTRATION = _("Effective stress concentration factor")


def inputs(usual: Range | Callable[[Values], Range]) -> tuple[Input, ...]:
    """`usual` is the range of the concentration factor."""
    varying = _KIND.among("varying")
    return (
        _KIND,
        Number(
            "stress_ratio",
            _("Stress ratio of the cycle"),
            "R",
            limits=Range(-1, 1),
            when=varying,
            sample=0,
            help=_("The least load over the greatest: 0 if it pulsates, −1 if it reverses."),
        ),
        Number(
            "concentration",
            _CONCENTRATION,
            "K",
            optional=True,
            limits=AT_LEAST_ONE,
            handbook=usual,
            when=varying,
            help=_("Leave blank to take the greatest usual value."),
        ),
    )


def fatigue_factor(sheet: Worksheet, weld: str) -> Quantity | None:
    """None under a steady load. `weld` is the row of the table of concentration factors."""
    if not sheet.has("stress_ratio"):
        return None
    if sheet.has("concentration"):
        K = sheet.given("concentration")
    else:
        usual, row = WELD_CONCENTRATIONS[weld], WELD_CONCENTRATION_TABLE.cite(weld)
        source = _("The safe end of the handbook’s range, {range}.", range=usual.show(PLAIN))
        K = sheet.lookup("concentration", _CONCENTRATION, "K", usual.high, PLAIN, source, row)
    R = sheet.given("stress_ratio")
    share = 1 / (0.6 * K + 0.2 - (0.6 * K - 0.2) * R)
    gamma = sheet.step(
        "fatigue_factor",
        _("Reduction factor for a varying load"),
        "γ",
        share if share.evaluate() <= 1 else smallest(share, 1),
    )
    if R.value:
        sheet.slip(
            gamma,
            1 / (0.6 * K + 0.2 + (0.6 * K - 0.2) * R),
            hint=_("Did you lose the sign of $R$? It is negative when the load reverses."),
        )
    return gamma


def lowered(steady: Expression, gamma: Quantity | None) -> Expression:
    return gamma * steady if gamma else steady


def allowable_shear(sheet: Worksheet, weld: str) -> Quantity:
    """The given one, lowered if the load varies."""
    steady, gamma = sheet.given("allowable_shear"), fatigue_factor(sheet, weld)
    if gamma is None:
        return steady
    label = _("{allowable} under a varying load", allowable=sheet.inputs[steady.name].label)
    return sheet.step("reduced_allowable_shear", label, "[τ_R]′", gamma * steady, MPA)
