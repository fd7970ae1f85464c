"""The approximate check of a spline as exercises: check it, design it, or find what it carries."""

from calculators.engine.inputs import Range, Values
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.shaft_hub.splines import allowable
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.task_ranges import round_values
from calculators.standards import spline_factors as tables
from calculators.standards import splines

_STRAIGHT_FACES = _("Take $d_mean$ = ($D$ + $d$)/2 and $h$ = {chamfer_rule}.")
_UNEVENNESS = Span(1.1, 1.5, 0.05)
# The teeth of the heavy series would carry more than the core of their shaft.
_LIGHTER_SIZES = tuple(
    size for size in spline_teeth.USUAL_STRAIGHT if splines.STRAIGHT[size].series != "heavy"
)


def _check(profile: str) -> Task:
    is_straight = profile == "straight"
    scene = (
        (
            _(
                "A straight-sided spline {size} with a hub of $l$ = {length} passes on $T$ = "
                "{torque}."
            ),
            _STRAIGHT_FACES,
        )
        if is_straight
        else (
            _(
                "An involute spline {size}, centred {centring}, with a hub of $l$ = {length} "
                "passes on $T$ = {torque}."
            ),
            _("Take $d_mean$ = {involute_diameter} and $h$ = {involute_height}."),
        )
    )
    return Task(
        slug=f"spline-{profile}-check",
        title=_("Check a straight-sided spline") if is_straight else _("Check an involute spline"),
        statement=(
            *scene,
            _(
                "The factor for uneven loading of the teeth is $K_z$ = {unevenness}, and "
                "$[σ_b]$ = {allowable_bearing}."
            ),
            _(
                "Check the joint in bearing, and find the least length that would hold. Do not "
                "round it to a standard one."
            ),
        ),
        settles={"required_length": _("Do not round the required length to a standard one.")},
        fixed={"profile": profile},
        drawn={
            "size": spline_teeth.USUAL_STRAIGHT if is_straight else spline_teeth.USUAL_INVOLUTE,
            "length": spline_teeth.length_for(0.7, 1.4),
            "torque": spline_teeth.torque_for(12, 60),
            "unevenness": _UNEVENNESS,
            "allowable_bearing": Span(25, 70, 5),
        },
        realistic={"bearing_strength": Range(0.5, 1.6)},
        may_fail=True,
        asked=(
            "mean_diameter",
            "tooth_height",
            "bearing_stress",
            "bearing_strength",
            "required_length",
        ),
        tables=(splines.STRAIGHT_TABLE if is_straight else splines.INVOLUTE_TABLE,),
    )


def _torque_for_a_usual_hub(givens: Values) -> Span:
    """One that needs a hub of up to about one and a half diameters."""
    spline = splines.STRAIGHT[str(givens["size"])]
    usual = tables.allowable_bearing(*(str(givens[n]) for n in ("joint", "conditions", "surface")))
    stress = allowable.at_duty(usual, str(givens["duty"])) if usual else 10
    faces = spline.teeth * (spline.outer - spline.inner) / 3 * 1.2 * spline.outer
    most = min(stress * faces * spline.outer / 2000, spline_teeth.core_torque(spline))
    return round_values(most / 2, most)


_DESIGN = Task(
    slug="spline-straight-design",
    title=_("Find the length of a splined hub"),
    statement=(
        _(
            "A straight-sided spline {size} passes on $T$ = {torque}. The hub is {joint}, and the "
            "teeth are {surface}. The machine {duty}; its conditions are {conditions}."
        ),
        _STRAIGHT_FACES,
        _("The factor for uneven loading of the teeth is $K_z$ = {unevenness}."),
        _(
            "Find the allowable bearing stress in the table, and the length that the hub needs. "
            "Adopt the shortest length of the series that is enough, and find the stress at it."
        ),
    ),
    settles={
        "allowable_bearing": _("Take $[σ_b]$ from the table."),
        "length": _("Adopt the shortest length of the series that is enough."),
    },
    fixed={"allowable_from": "table", "length_from": "series"},
    drawn={
        "size": _LIGHTER_SIZES,
        "joint": ("fixed", "slides_unloaded"),
        "conditions": tuple(tables.CONDITIONS),
        "surface": tuple(tables.TOOTH_SURFACES),
        "duty": ("heavy", "medium", "light"),
        "torque": _torque_for_a_usual_hub,
        "unevenness": _UNEVENNESS,
    },
    realistic={"length": Range(22, 125)},
    asked=(
        *("allowable_bearing", "mean_diameter", "tooth_height"),
        *("required_length", "length", "bearing_stress"),
    ),
    tables=(splines.STRAIGHT_TABLE, allowable.TABLE_BY_DUTY, splines.HUB_LENGTH_TABLE),
)

_CAPACITY = Task(
    slug="spline-straight-capacity",
    title=_("Find the torque that a spline carries"),
    statement=(
        _(
            "A straight-sided spline {size} has a hub of $l$ = {length}. The factor for uneven "
            "loading of the teeth is $K_z$ = {unevenness}, in bearing and in wear alike."
        ),
        _STRAIGHT_FACES,
        _(
            "In bearing, $[σ_b]$ = $σ_y$/($[s]$·$K_b$·$K_d$), with $σ_y$ = {yield_strength}, "
            "$[s]$ = {safety_factor}, $K_b$ = {concentration} and $K_d$ = {dynamic_factor}."
        ),
        _(
            "In wear, $[σ_wear]$ = $[σ_ref]$·∛(10⁸/$N$), with $[σ_ref]$ = {wear_pressure} and "
            "$N$ = {cycles} cycles."
        ),
        _("Find the torque that each condition allows, and the allowable torque of the joint."),
    ),
    settles={},
    fixed={"solve_for": "torque", "allowable_from": "yield", "wear_check": "short"},
    drawn={
        "size": _LIGHTER_SIZES,
        "length": spline_teeth.length_for(0.7, 1.3),
        "unevenness": _UNEVENNESS,
        "yield_strength": Span(450, 750, 10),
        "safety_factor": Span(1.25, 1.4, 0.05),
        "concentration": Span(4, 5, 0.1),
        "dynamic_factor": Span(2, 2.5, 0.1),
        "wear_pressure": Span(25, 50, 5),
        "cycles": Span(1e7, 9e7, 5e6),
    },
    asked=(
        *("allowable_bearing", "mean_diameter", "tooth_height", "allowable_wear"),
        *("torque_by_bearing_strength", "torque_by_wear_resistance", "torque"),
    ),
    tables=(splines.STRAIGHT_TABLE,),
)

TASKS = (*map(_check, splines.PROFILES), _DESIGN, _CAPACITY)
