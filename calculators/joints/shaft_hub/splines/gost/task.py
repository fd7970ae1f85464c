"""The spline calculation by GOST 21425-75 as an exercise."""

from collections.abc import Callable

from calculators.engine.inputs import Range, Values
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.gost import inputs
from calculators.joints.shaft_hub.task_ranges import round_values, times
from calculators.standards import spline_factors as tables
from calculators.standards.splines import STRAIGHT_TABLE


def _share_of_the_tangential(low: float, high: float) -> Callable[[Values], Span]:
    def draw(givens: Values) -> Span:
        force = 2000 * float(givens["torque"]) / float(givens["gear_diameter"])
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
            "and axial forces tilt the hub {moments}. Assume $K_e$ = {offset_factor}."
        ),
        _(
            "The teeth are quenched and tempered to {hardness} HB, with $σ_y$ = {yield_strength}. "
            "They run in, so $K_err$ = 1; the safety factor is $n$ = {safety_factor}. The shaft "
            "turns at {speed} for {life}. Duty: {duty}. Lubrication: {lubrication}. The hub is "
            "{fixing}."
        ),
        _("Take $[σ]_ref$ from the nearest row of its table that is not harder."),
        _("Find the pressures and their limits by GOST 21425-75, and check the joint for wear."),
    ),
    fixed={"treatment": "improved"},
    drawn={
        "size": spline_teeth.USUAL_STRAIGHT,
        "length": spline_teeth.length_for(1.05, 1.9),
        "gear_diameter": spline_teeth.length_for(1.6, 3.1),
        "torque": spline_teeth.torque_for(10, 40),
        "peak_torque": lambda givens: round_values(
            1.2 * float(givens["torque"]), 2 * float(givens["torque"])
        ),
        "radial_force": _share_of_the_tangential(0.2, 0.4),
        "axial_force": _share_of_the_tangential(0.15, 0.35),
        "offset": times("length", 0.05, 0.25),
        "moments": ("same", "opposed"),
        "gear_side": ("twisted", "untwisted"),
        "offset_factor": Span(1.2, 1.7, 0.01),
        "hardness": Span(230, 320, 10),
        "yield_strength": Span(550, 800, 10),
        "safety_factor": Span(1.25, 1.4, 0.05),
        "speed": Span(200, 1450, 50),
        "life": Span(4000, 25_000, 1000),
        "duty": ("heavy", "uniform", "normal", "light"),
        "lubrication": tuple(tables.LUBRICATION),
        "fixing": ("rigid", "floating"),
    },
    realistic={
        "epsilon": Range(0.08, 0.45),
        "crushing_strength": Range(0, 0.9),
        "wear_resistance": Range(0.5, 1.7),
    },
    may_fail=True,
    asked=(
        *("transverse_force", "psi", "bending_moment", "epsilon", "k_teeth", "k_teeth_wear"),
        *("k_twist", "k_length", "peak_stress", "allowable_crushing", "k_cycles", "stress"),
        *("allowable_wear", "wear_resistance", "allowable_no_wear"),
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
