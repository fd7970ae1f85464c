"""Tasks on the bolts of a vessel's cover."""

from calculators.engine.inputs import Range
from calculators.engine.rows import write_rows
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.joints.threads.thread_steps import SMALLEST_THREAD, USUAL_THREADS
from calculators.standards.steels import CLASS_TABLE
from calculators.standards.threads import HEXAGON_TABLE, THREAD_TABLE

_LOADS = _(
    "The preload is $F_0$ = $K_t$(1 − $χ$)$F$, where $F$ is the outside load on one bolt. In the "
    "design load, allow for torsion by taking the preload alone 1.3 times."
)

DESIGN = Task(
    slug="bolt-preloaded-design",
    title=_("Select the bolts of a vessel’s cover"),
    statement=(
        _(
            "A vessel of inner diameter $D$ = {inner_diameter} is under a steady pressure "
            "$p$ = {pressure}. Bolts hold its cover without a gasket ($z$ = {bolt_count}); "
            "$[σ_t]$ = {allowable_stress}."
        ),
        _LOADS,
        _("Find the preload, and select the smallest coarse thread of the first or second choice."),
    ),
    settles={"thread": SMALLEST_THREAD},
    drawn={
        "inner_diameter": Span(150, 500, 10),
        "pressure": Span(0.5, 3, 0.1),
        "bolt_count": (8, 10, 12, 16, 20),
        "allowable_stress": Span(90, 200, 10),
    },
    realistic={"thread": Range(10, 27)},
    chosen=("preload_factor", "load_share"),
    asked=("bolt_load", "preload", "design_load", "required_minor", "thread"),
    tables=(THREAD_TABLE,),
)

FROM_GEOMETRY = Task(
    slug="bolt-preloaded-geometry",
    title=_("Check the bolts of a cover from their compliance"),
    statement=(
        _(
            "A vessel of inner diameter $D$ = {inner_diameter} is under a steady pressure "
            "$p$ = {pressure}. Bolts {thread} with standard nuts and holes ($z$ = {bolt_count}) "
            "clamp its steel cover to a cast-iron flange, whose $h$ and $E$ are {layers}."
        ),
        _(
            "Take a bolt as a rod of its loaded section, with $E$ = {bolt_modulus}, over the "
            "clamped length $l$. Take the parts as a sleeve round the hole, of outer diameter "
            "$S$ + $l$/4."
        ),
        _LOADS,
        _(
            "Take $K_t$ = {preload_factor}. Check the bolts, which are of {steel}, with a safety "
            "factor $[n]$ = {safety_factor} on the yield strength."
        ),
    ),
    settles={},
    fixed={"share_from": "geometry", "allowable_from": "safety"},
    drawn={
        "inner_diameter": Span(200, 500, 10),
        "pressure": Span(0.8, 3, 0.1),
        "bolt_count": (8, 10, 12, 16),
        "thread": USUAL_THREADS[1:8],
        "layers": [
            write_rows([(cover, 210_000), (flange, 100_000)])
            for cover in range(16, 34, 2)
            for flange in range(20, 45, 5)
        ],
        "preload_factor": Span(1.3, 2, 0.1),
        "steel": ("4.6", "4.8", "5.6", "5.8", "6.8"),
        "safety_factor": Span(2, 3, 0.1),
    },
    realistic={"strength": Range(0.6, 1.4)},
    may_fail=True,
    asked=(
        "bolt_load",
        "area",
        "grip",
        "bolt_compliance",
        "sleeve_area",
        "parts_compliance",
        "load_share",
        "preload",
        "design_load",
        "allowable_stress",
        "stress",
        "strength",
    ),
    tables=(THREAD_TABLE, HEXAGON_TABLE, CLASS_TABLE),
)
