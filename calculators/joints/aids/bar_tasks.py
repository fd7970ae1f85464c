"""The tasks on a bar: its stiffness in bending, and its stability."""

from calculators.engine.inputs import Range, Values
from calculators.engine.numbers import significant
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.aids.bar_buckling import (
    ENDS,
    LENGTH_FACTOR_TABLE,
    LENGTH_FACTORS,
    MILD_STEEL,
)


def _is_cantilever(givens: Values) -> bool:
    return givens["support"] == "cantilever"


def _length_per_slenderness(givens: Values) -> float:
    return float(givens["diameter"]) / 4 / LENGTH_FACTORS[str(givens["ends"])]


def _lengths(givens: Values) -> list[float]:
    """Clear of the limiting slenderness, so that rounding cannot change the formula."""
    slenderness = (*range(68, 91, 2), *range(118, 152, 3))
    return sorted({significant(x * _length_per_slenderness(givens), 2) for x in slenderness})


def _compressive_loads(givens: Values) -> list[float]:
    """Lighter for a slender bar, or few variants would come to Euler's formula."""
    slenderness = float(givens["length"]) / _length_per_slenderness(givens)
    scale = float(givens["diameter"]) ** 2 * min(1, (95 / slenderness) ** 2)
    return sorted({significant(x * scale, 2) for x in range(30, 100, 2)})


_STIFFNESS = Task(
    slug="bar-stiffness-check",
    title=_("Check the stiffness of a bar"),
    statement=(
        _(
            "A solid round bar has $d$ = {diameter}, $l$ = {length} and $E$ = {modulus}. It works "
            "as {support}, and $F$ = {load}. Neglect its own weight and the deflection by shear."
        ),
        _(
            "The allowable deflection is $[λ]$ = {allowable_deflection}, and the allowable slope "
            "$[θ]$ = {allowable_slope}. Give deflections and slopes without a sign."
        ),
        _(
            "Find the second moment of area, the greatest deflection and the greatest slope, and "
            "check both against their limits."
        ),
    ),
    settles={},
    fixed={"check": "bending"},
    drawn={
        "support": ("cantilever", "span"),
        "modulus": (200_000, 210_000),
        "diameter": Span(20, 40, 2),
        "length": lambda givens: (
            Span(250, 500, 10) if _is_cantilever(givens) else Span(700, 1200, 20)
        ),
        "load": Span(300, 3000, 50),
        "allowable_deflection": Span(2, 4, 0.5),
        "allowable_slope": Span(0.4, 0.8, 0.05),
    },
    realistic={
        "slope": Range(0.35, 0.9),
        "deflection_stiffness": Range(0.55, 1.4),
        "slope_stiffness": Range(0.55, 1.4),
    },
    may_fail=True,
    asked=("second_moment", "deflection", "deflection_stiffness", "slope", "slope_stiffness"),
)

_BUCKLING = Task(
    slug="bar-buckling-check",
    title=_("Check a bar for buckling"),
    statement=(
        _(
            "A solid round bar with $d$ = {diameter} and $l$ = {length} is compressed by "
            "$F$ = {load}. Its supports: {ends}. The required safety is $[n_st]$ = "
            "{required_safety}."
        ),
        _(
            "The material has $E$ = {modulus}, the proportional limit $σ_pr$ = "
            "{proportional_limit} and the yield strength $σ_y$ = {yield_strength}. Where Euler’s "
            "formula does not hold, take $σ_cr$ = $a$ − $b·λ$, but no more than $σ_y$, with "
            "$a$ = {yasinsky_a} and $b$ = {yasinsky_b}."
        ),
        _(
            "Find the slenderness and its limiting value, the critical stress and force, and the "
            "safety, and check the stability of the bar."
        ),
    ),
    settles={},
    fixed={"check": "buckling", **MILD_STEEL},
    drawn={
        "ends": tuple(ENDS),
        "diameter": Span(20, 50, 2),
        "length": _lengths,
        "load": _compressive_loads,
        "required_safety": Span(2, 4, 0.5),
    },
    realistic={"stability": Range(0.6, 1.4)},
    may_fail=True,
    asked=(
        *("gyration_radius", "length_factor", "slenderness", "limit_slenderness"),
        *("critical_stress", "critical_force", "actual_safety", "stability"),
    ),
    tables=(LENGTH_FACTOR_TABLE,),
)

TASKS = (_STIFFNESS, _BUCKLING)
