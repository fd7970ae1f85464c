"""Tasks on a parallel key."""

from calculators.engine.inputs import Range, Values
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.shaft_hub import task_ranges
from calculators.joints.shaft_hub.keys.allowables import BY_HUB
from calculators.standards.keys import KEY_LENGTH_TABLE, PARALLEL_KEY_TABLE, PARALLEL_KEYS

_HOW_IT_WORKS = _(
    "The key bears over a height of $k$ = {height_rule}, and its round ends do not bear. It is "
    "sheared over its whole length $l$."
)
_ENDS = ("round", "one_round", "square")

DESIGN = Task(
    slug="key-parallel-design",
    title=_("Select a parallel key"),
    statement=(
        _(
            "A parallel key passes $T$ = {torque} from a shaft of $d$ = {shaft_diameter} to a "
            "gear. Its ends are: {ends}. Take $[σ_b]$ = {allowable_bearing} and $[τ]$ = "
            "{allowable_shear}."
        ),
        _HOW_IT_WORKS,
        _(
            "Select the section, and find the working length that bearing needs, without rounding "
            "it. Take the shortest standard length that passes in bearing and in shear, and find "
            "the stresses in that key."
        ),
    ),
    settles={
        "required_working_length": _("Do not round the required length."),
        "length": _("Take the shortest standard length."),
    },
    drawn={
        "shaft_diameter": task_ranges.USUAL_SHAFTS,
        "torque": task_ranges.torque_for("shaft_diameter", 14, 40),
        "ends": _ENDS,
        "allowable_bearing": Span(90, 170, 5),
        "allowable_shear": Span(60, 100, 5),
    },
    realistic={"bearing_strength": Range(0.8, 1)},
    asked=(
        *("width", "height", "shaft_depth", "required_working_length"),
        *("length", "bearing_stress", "shear_stress"),
    ),
    tables=(PARALLEL_KEY_TABLE, KEY_LENGTH_TABLE),
)


def _usual_lengths(givens: Values) -> list[float]:
    d = float(givens["shaft_diameter"])
    keys = (key for key in PARALLEL_KEYS if d in key.shafts)
    return [length for key in keys for length in key.lengths if length / d in Range(0.9, 1.8)]


CAPACITY = Task(
    slug="key-parallel-capacity",
    title=_("Find the torque that a parallel key carries"),
    statement=(
        _(
            "A standard parallel key of $l$ = {length} joins a hub to a shaft of $d$ = "
            "{shaft_diameter}. Its ends are: {ends}. The hub is of {hub_material}. Take $[τ]$ = "
            "{allowable_shear}."
        ),
        _HOW_IT_WORKS,
        _(
            "Take the section from the table, and as $[σ_b]$ the least value for this hub. Find "
            "the torque that each condition of strength allows, and the allowable torque of the "
            "joint."
        ),
    ),
    settles={"allowable_bearing": _("As $[σ_b]$ take the least value of the table for this hub.")},
    fixed={"solve_for": "torque"},
    drawn={
        "shaft_diameter": task_ranges.USUAL_SHAFTS,
        "length": _usual_lengths,
        "ends": _ENDS,
        "hub_material": tuple(BY_HUB.rows),
        "allowable_shear": Span(60, 100, 5),
    },
    asked=(
        *("width", "bearing_height", "allowable_bearing"),
        *("torque_by_bearing_strength", "torque_by_shear_strength", "torque"),
    ),
    tables=(PARALLEL_KEY_TABLE, KEY_LENGTH_TABLE, BY_HUB.table),
)
