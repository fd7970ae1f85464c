"""Tasks on an interference fit."""

from calculators.engine.inputs import Range
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.shaft_hub import task_ranges
from calculators.joints.shaft_hub.friction.thick_walls import LAME_RULE
from calculators.standards import fits

_ROUGHNESS = _(
    "The roughness is $R_1$ = {shaft_roughness} on the shaft and $R_2$ = {hub_roughness} in the "
    "hub. Pressing flattens it, so every interference loses $u$ = {roughness_factor}($R_1$ + "
    "$R_2$)."
)
_SAME_FRICTION = _("Take the same $f$ for pressing.")

DESIGN = Task(
    slug="press-fit-design",
    title=_("Select a press fit"),
    statement=(
        _(
            "A steel hub of $d_2$ = {hub_diameter} and $l$ = {length} is pressed on a solid steel "
            "shaft of $d$ = {diameter} and carries $T$ = {torque}. Take $f$ = {friction} and $n$ = "
            "{safety_factor}."
        ),
        _(
            "For the shaft, $E_1$ = {shaft_modulus}, $μ_1$ = {shaft_poisson} and $σ_y1$ = "
            "{shaft_yield}. For the hub, $E_2$ = {hub_modulus}, $μ_2$ = {hub_poisson} and $σ_y2$ = "
            "{hub_yield}."
        ),
        _ROUGHNESS,
        LAME_RULE,
        _(
            "The required interference includes $u$, and a fit’s interferences are those of its "
            "limits of size. Of the listed fits that carry the load, select the one whose greatest "
            "interference is the smallest; of two such, the one with the larger least "
            "interference. Find the greatest pressure and the force to press the hub on, with the "
            "same $f$."
        ),
    ),
    settles={
        "required_interference": _("The required interference includes $u$."),
        "fit": _(
            "Of the listed fits that carry the load, take the one whose greatest interference is "
            "the smallest; of two such, the one with the larger least interference."
        ),
        "press_force": _SAME_FRICTION,
    },
    drawn={
        "diameter": task_ranges.USUAL_SHAFTS[6:],
        "length": task_ranges.times("diameter", 0.9, 1.5),
        "hub_diameter": task_ranges.times("diameter", 1.5, 2),
        "torque": task_ranges.torque_for("diameter", 6, 35),
        "friction": Span(0.1, 0.15, 0.01),
        "safety_factor": Span(1.5, 2, 0.1),
        "shaft_yield": Span(500, 750, 50),
        "hub_yield": Span(450, 750, 50),
        "shaft_roughness": (1.6, 3.2, 6.3),
        "hub_roughness": (3.2, 6.3, 10),
    },
    asked=(
        *("c_hub", "required_pressure", "required_interference", "fit"),
        *("min_interference", "max_interference", "max_pressure", "press_force"),
    ),
    tables=(fits.PRESS_FIT_TABLE, fits.TOLERANCE_TABLE, fits.DEVIATION_TABLE),
)


MEASURED = Task(
    slug="press-fit-measured",
    title=_("Find what a measured interference holds"),
    statement=(
        _(
            "A steel hub of $d_2$ = {hub_diameter} and $l$ = {length} is pressed on a solid steel "
            "shaft of $d$ = {diameter}. Before assembly, the shaft measured $N$ = {interference} "
            "more than the bore. Take $f$ = {friction}, $E_1$ = {shaft_modulus}, $μ_1$ = "
            "{shaft_poisson}, $E_2$ = {hub_modulus} and $μ_2$ = {hub_poisson}."
        ),
        _ROUGHNESS,
        LAME_RULE,
        _(
            "Find the pressure, the torque at which the hub slips, and the force to press it on, "
            "with the same $f$."
        ),
    ),
    settles={"press_force": _SAME_FRICTION},
    drawn={
        "diameter": task_ranges.USUAL_SHAFTS[9:],
        "length": task_ranges.times("diameter", 0.9, 1.5),
        "hub_diameter": task_ranges.times("diameter", 1.5, 2),
        "interference": task_ranges.times("diameter", 0.8, 1.8),
        "friction": Span(0.1, 0.15, 0.01),
        "shaft_roughness": (1.6, 3.2, 6.3),
        "hub_roughness": (3.2, 6.3),
    },
    realistic={"min_pressure": Range(30, 120)},
    asked=("c_hub", "roughness_loss", "min_pressure", "torque_capacity", "press_force"),
)
