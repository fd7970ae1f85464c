"""An untightened threaded rod in tension, as on a crane hook."""

from calculators.engine.inputs import Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import AXIAL_LOAD, conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import allowable_inputs, size_bolt
from calculators.joints.threads.bolt_axial_figures import sketch
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.steels import STEEL_TABLE
from calculators.standards.threads import THREAD_TABLE

_ADVICE = _("Use a larger thread or a stronger steel, or lower the load.")
_TOO_LARGE = _("Use a stronger steel, or share the load between several rods.")


def method(sheet: Worksheet) -> None:
    thread = size_bolt(sheet, sheet.given("load"), blame="load", advice=_TOO_LARGE)
    steps.conclude_on_thread(sheet, thread, _ADVICE)


_TASK = Task(
    slug="bolt-axial-design",
    title=_("Select the thread of a hook"),
    statement=(
        _(
            "A crane hook hangs by its threaded shank, which is not tightened, and lifts "
            "$F$ = {load}. The allowable tensile stress is $[σ_t]$ = {allowable_stress}."
        ),
        _(
            "Select the smallest coarse thread of the first or second choice, and find the stress "
            "in it."
        ),
    ),
    settles={"thread": steps.SMALLEST_THREAD},
    drawn={"load": Span(4000, 99_500, 500), "allowable_stress": Span(50, 140, 2)},
    realistic={"thread": Range(10, 48)},
    asked=("required_minor", "thread", "minor_diameter", "stress"),
    tables=(THREAD_TABLE,),
)

_BY_THE_TABLES = Task(
    slug="bolt-axial-tables",
    title=_("Select the thread of a hook from its steel"),
    statement=(
        _(
            "A crane hook of {steel}, a carbon steel, hangs by its threaded shank, which is not "
            "tightened, and holds a steady load $F$ = {load}."
        ),
        _(
            "The allowable stress is the share $k_σ$ of the yield strength. Within a row of its "
            "table, $k_σ$ grows linearly with the nominal diameter."
        ),
        _(
            "Select the smallest coarse thread of the first or second choice that is strong "
            "enough at its own $k_σ$, and find the stress in it."
        ),
    ),
    settles={"thread": steps.SMALLEST_THREAD},
    fixed={"allowable_from": "table"},
    drawn={"steel": ("Ст5", "30", "35", "40", "45"), "load": Span(11_000, 45_000, 100)},
    realistic={"thread": Range(18, 27)},
    asked=("yield_strength", "thread", "stress_share", "allowable_stress", "stress"),
    tables=(STEEL_TABLE, RATIO_TABLE, THREAD_TABLE),
)

CALCULATOR = Calculator(
    slug="bolt-axial",
    title=_("Untightened bolt in tension"),
    summary=_(
        "The shank of a crane hook or an eye bolt carries an axial load alone. Pick the thread, "
        "or check one."
    ),
    sections=(
        Section(_("Load"), (AXIAL_LOAD,)),
        Section(_("Material"), allowable_inputs()),
        Section(_("Thread"), (steps.SERIES_CHOICE, steps.THREAD_TO_CHECK)),
        conventions(steps.STRESS_AREA),
    ),
    example={"load": 38000, "allowable_stress": 80},
    method=method,
    unknowns=("load", "thread"),
    sketch=sketch,
    tasks=(_TASK, _BY_THE_TABLES),
    tables=(RATIO_TABLE,),
)
