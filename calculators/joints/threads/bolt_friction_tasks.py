"""The design task and the checking task on bolts that hold by friction."""

from calculators.engine.inputs import Range
from calculators.engine.task import Draw, Span, Task
from calculators.engine.text import message as _
from calculators.standards.steels import CLASS_TABLE, STEEL_TABLE
from calculators.standards.threads import THREAD_TABLE

_JOINT = _(
    "Dry steel plates are clamped by bolts in clearance holes and carry a transverse load "
    "$Q$ = {load} by friction. The number of bolts is $z$ = {bolt_count}, of friction interfaces "
    "$i$ = {interfaces}. The coefficient of friction is $f$ = {friction} and the safety against "
    "slip $K$ = {slip_factor}."
)
_BOLTS = _(
    "The bolts are of {steel}, with a safety factor $[n]$ = {safety_factor} on the yield "
    "strength. The factor $k_t$ = {tightening_factor} allows for torsion in tightening."
)
_DRAWN: dict[str, Draw] = {
    "load": Span(3000, 60000, 500),
    "bolt_count": (2, 3, 4, 6, 8),
    "interfaces": (1, 2),
    "friction": Span(0.12, 0.18, 0.01),
    "slip_factor": Span(1.2, 1.6, 0.1),
    "safety_factor": Span(2, 4, 0.1),
}

TASKS = (
    Task(
        slug="bolt-friction-design",
        title=_("Select bolts for a friction joint"),
        statement=(
            _JOINT,
            _BOLTS,
            _(
                "Select the smallest coarse thread of the first or second choice, and find the "
                "design stress in it. Take the loaded diameter as $d_c$ = $d$ − 0.9$P$."
            ),
        ),
        drawn={**_DRAWN, "steel": ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8")},
        realistic={"thread": Range(8, 30)},
        asked=(
            "allowable_stress",
            "preload",
            "design_diameter",
            "thread",
            "core_diameter",
            "stress",
        ),
        tables=(CLASS_TABLE, THREAD_TABLE),
    ),
    Task(
        slug="bolt-friction-check",
        title=_("Check the bolts of a friction joint"),
        statement=(
            _JOINT,
            _BOLTS,
            _("Check the strength of bolts {thread} on their minor diameter $d_1$."),
        ),
        fixed={"size_rule": "minor"},
        drawn={
            **_DRAWN,
            "steel": ("Ст5", "30", "35", "40", "45"),
            "thread": ("M10", "M12", "M14", "M16", "M18", "M20", "M22", "M24", "M27", "M30"),
        },
        realistic={"strength": Range(0.6, 1.5)},
        may_fail=True,
        asked=("allowable_stress", "preload", "core_diameter", "stress", "strength"),
        tables=(STEEL_TABLE, THREAD_TABLE),
    ),
)
