"""The spline calculation by GOST 21425-75 as an exercise."""

import math
from collections.abc import Callable, Mapping

from calculators.engine.inputs import Range, Values
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.gost import inputs
from calculators.joints.shaft_hub.task_ranges import round_values, times
from calculators.standards import spline_factors as tables
from calculators.standards.splines import STRAIGHT, STRAIGHT_TABLE

_HARDNESSES = {
    "none": Span(220, 260, 10),
    "improved": Span(230, 320, 10),
    "hardened": Span(40, 54, 1),
    "carburised": Span(56, 63, 1),
}
_YIELD_STRENGTHS = {
    "none": Span(340, 480, 10),
    "improved": Span(550, 800, 10),
    "hardened": Span(800, 1200, 50),
    "carburised": Span(750, 1000, 50),
}
# Of the standard's chart two points are known: 1 at ε = 0, and 1.43 at ψ = 0.36 and ε = 0.25.
_SLOPE_OF_THE_CHART = 1.72


def _by_treatment(spans: Mapping[str, Span]) -> Callable[[Values], Span]:
    return lambda givens: spans[str(givens["treatment"])]


def _gear_near_the_known_point(givens: Values) -> Span:
    """It gives ψ = 0.36 ± 0.04."""
    spline = STRAIGHT[str(givens["size"])]
    mean = (spline.outer + spline.inner) / 2
    return Span(2.72 * mean, 3.15 * mean, 1)


def _tangential_force(givens: Values) -> float:
    return 2000 * float(givens["torque"]) / float(givens["gear_diameter"])


def _offset_factor_near_the_line(givens: Values) -> Span:
    Fr, Fa, e = (float(givens.get(name, 0)) for name in ("radial_force", "axial_force", "offset"))
    F = math.hypot(float(givens.get("tangential_force", _tangential_force(givens))), Fr)
    sign = -1 if givens.get("moments") == "opposed" else 1
    moment = abs(F * e + sign * Fa * float(givens["gear_diameter"]) / 2)
    on_the_line = 1 + _SLOPE_OF_THE_CHART * moment / (F * float(givens["length"]))
    return Span(max(on_the_line - 0.03, 1), on_the_line + 0.03, 0.01)


def _share_of_the_tangential(low: float, high: float) -> Callable[[Values], Span]:
    def draw(givens: Values) -> Span:
        force = _tangential_force(givens)
        return round_values(low * force, high * force)

    return draw


TASK = Task(
    slug="spline-gost-check",
    title=_("Check a gear’s spline for crushing and wear"),
    statement=(
        _(
            "A gear of $d_w$ = {gear_diameter} sits on a spline {size} with a hub of $l$ = "
            "{length}. The lasting torque is $T$ = {torque}, the peak $T_max$ = {peak_torque}. "
            "Besides the tangential force, the mesh gives $F_r$ = {radial_force} and $F_a$ = "
            "{axial_force}."
        ),
        _(
            "The gear is {gear_side}, $e$ = {offset} from the middle of the hub. The transverse "
            "and axial forces tilt the hub {moments}. Assume $K_e$ = {offset_factor}; this value "
            "is not read from the standard’s chart."
        ),
        _(
            "Heat treatment: {treatment}. The hardness is {hardness} (HRC for hardened or "
            "carburised teeth, else HB), and $σ_y$ = {yield_strength}. The safety factor is "
            "$n$ = {safety_factor}."
        ),
        _(
            "The shaft turns at {speed} for {life}. Duty: {duty}. Lubrication: {lubrication}. The "
            "hub is {fixing}."
        ),
        spline_teeth.STANDARD_FACES,
        _(
            "The transverse force $F$ is the resultant of $F_t$ and $F_r$. Then $ψ$ = "
            "$F$·$d_mean$/(2$T$), $M$ = |$F$·$e$ ± $F_a$·$d_w$/2| and $ε$ = $M$/($F$·$l$). On the "
            "side of the twisted shaft $K_l$ = $K_tw$ + $K_e$ − 1; on the other side it is the "
            "greater of $K_tw$ and $K_e$."
        ),
        _(
            "In crushing, $[σ_b]$ = $σ_y$/($n$·$K_z$·$K_l$·$K_err$). Hardened or carburised teeth "
            "take $K_tw$ before run-in, and $K_err$ = 1.6 for low accuracy. Other teeth take "
            "$K_tw$ after run-in, and $K_err$ = 1."
        ),
        _(
            "In wear, $[σ_wear]$ = $[σ_ref]$/($K′_z$·$K′_l$·$K_du$·$K_cyc$·$K_lub$·$K_ax$), where "
            "$K′_l$ is $K_l$ after run-in and $K_cyc$ = ∛($N$/10⁸). Take $[σ_ref]$ from the "
            "nearest row of its table that is not harder. For work without wear, divide the "
            "pressure that causes none by $K′_z$·$K′_l$."
        ),
        _("Find the pressures and their limits by GOST 21425-75, and check the joint for wear."),
    ),
    settles={"": _("Work by GOST 21425-75.")},
    # For the rows of a table of variants that name no treatment.
    fixed={"treatment": "improved"},
    drawn={
        "size": spline_teeth.USUAL_STRAIGHT,
        "length": spline_teeth.length_for(1.05, 1.9),
        "gear_diameter": _gear_near_the_known_point,
        "torque": spline_teeth.torque_for(10, 40),
        "peak_torque": lambda givens: round_values(
            1.2 * float(givens["torque"]), 2 * float(givens["torque"])
        ),
        "radial_force": _share_of_the_tangential(0.2, 0.4),
        "axial_force": _share_of_the_tangential(0.15, 0.35),
        "offset": times("length", 0.05, 0.25),
        "moments": ("same", "opposed"),
        "gear_side": ("twisted", "untwisted"),
        "offset_factor": _offset_factor_near_the_line,
        "treatment": tuple(tables.TREATMENTS),
        "hardness": _by_treatment(_HARDNESSES),
        "yield_strength": _by_treatment(_YIELD_STRENGTHS),
        "safety_factor": Span(1.25, 1.4, 0.05),
        "speed": Span(200, 1450, 50),
        "life": Span(4000, 25_000, 1000),
        "duty": ("heavy", "uniform", "normal", "light"),
        "lubrication": tuple(tables.LUBRICATION),
        "fixing": ("rigid", "floating"),
    },
    realistic={
        "epsilon": Range(0.135, 0.385),
        "crushing_strength": Range(0, 0.9),
        "wear_resistance": Range(0.5, 1.7),
    },
    may_fail=True,
    asked=(
        *("transverse_force", "psi", "bending_moment", "epsilon", "k_teeth", "k_teeth_wear"),
        *("k_twist", "k_length", "peak_stress", "allowable_crushing", "k_length_wear"),
        *("k_cycles", "stress", "allowable_wear", "wear_resistance", "allowable_no_wear"),
    ),
    tables=(
        STRAIGHT_TABLE,
        tables.TEETH_FACTOR_TABLE,
        tables.TWIST_FACTOR_TABLE,
        tables.PRESSURE_TABLE,
        tables.NO_WEAR_TABLE,
        *(factor.table for factor in (inputs.DUTY, inputs.OILING, inputs.AXIAL_FIXING)),
    ),
)
