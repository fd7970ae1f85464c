"""A preloaded bolt whose outside load swings from zero to its full value."""

from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads import fatigue_checks as fatigue
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_fatigue_figures import chart, sketch
from calculators.joints.threads.bolt_steel import STEEL, STEEL_KIND, YIELD_STRENGTH, yield_strength
from calculators.joints.threads.load_share import GASKET, LOAD_SHARE, load_share
from calculators.joints.usual_ranges import with_ranges
from calculators.standards.threads import THREAD_TABLE

_LOAD = (
    Number("load", _("Greatest outside load"), "F", NEWTON),
    Number("preload", _("Preload"), "F_0", NEWTON),
    GASKET,
    LOAD_SHARE,
)
_BOLT = (
    steps.THREAD,
    STEEL,
    YIELD_STRENGTH,
    fatigue.ENDURANCE_LIMIT,
    with_ranges(
        STEEL_KIND,
        fatigue.CONCENTRATIONS,
        "thread-concentration",
        _("Stress concentration in a thread"),
        "K_σ",
    ),
    fatigue.CONCENTRATION,
    fatigue.ASYMMETRY,
)


def method(sheet: Worksheet) -> None:
    F, F0, chi = sheet.given("load"), sheet.given("preload"), load_share(sheet)
    thread = sheet.option("thread")

    relief = sheet.step(
        "joint_relief", _("Load that relieves the joint"), _("F_j"), (1 - chi) * F, NEWTON
    )
    refusal = _("The joint opens, and the method does not apply. The preload must exceed {least}.")
    sheet.require(relief.value < F0.value, "preload", refusal.fill(least=relief.as_a_minimum))
    strength = yield_strength(sheet)
    A = steps.core_area(sheet, steps.loaded_diameter(sheet, thread))
    fatigue.check_yield(sheet, strength, fatigue.check_fatigue(sheet, F, F0, chi, A))
    advice = _("Use a larger thread, a stronger steel or a more compliant bolt.")
    steps.conclude_on_thread(sheet, thread, advice)
    sheet.conclude(_("The joint stays closed, so the method applies."))


_TASK = Task(
    slug="bolt-fatigue-check",
    title=_("Check a bolt for fatigue"),
    statement=(
        _(
            "A bolt {thread} is tightened to $F_0$ = {preload}. The outside load swings from "
            "zero to $F$ = {load}, and the bolt takes the share $χ$ = {load_share} of it."
        ),
        _(
            "Leave out the torsion of tightening. The safety against fatigue is "
            "$S$ = $σ_−1$/($K_σ$·$σ_a$ + $ψ_σ$·$σ_m$), and that against yield is taken at the "
            "greatest stress."
        ),
        _(
            "For its steel $σ_y$ = {yield_strength}, $σ_−1$ = {endurance_limit}, "
            "$K_σ$ = {concentration} and $ψ_σ$ = {asymmetry}. Check it against "
            "$[S]$ = {required_fatigue_safety} and $[S_y]$ = {required_yield_safety}."
        ),
    ),
    settles={},
    fixed={"gasket": "soft"},
    drawn={
        "thread": steps.USUAL_THREADS[:7],
        "load": Span(4000, 40_000, 500),
        "preload": lambda drawn: Span(1.1 * float(drawn["load"]), 3 * float(drawn["load"]), 500),
        "load_share": Span(0.4, 0.5, 0.01),
        "yield_strength": (300, 320, 400, 480),
        "endurance_limit": lambda drawn: Span(
            0.45 * float(drawn["yield_strength"]), 0.6 * float(drawn["yield_strength"]), 10
        ),
        "concentration": Span(3.5, 4.5, 0.1),
        "required_fatigue_safety": Span(1.5, 2.5, 0.1),
    },
    realistic={"fatigue_strength": Range(0.6, 1.4), "static_strength": Range(0.7, 1.3)},
    may_fail=True,
    asked=(
        "area",
        "mean_stress",
        "amplitude",
        "fatigue_safety",
        "fatigue_strength",
        "yield_safety",
        "static_strength",
    ),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="bolt-fatigue",
    title=_("Bolt under a varying load"),
    summary=_(
        "The load on a preloaded bolt swings from zero to its peak. Find the safety against "
        "fatigue and against yield."
    ),
    sections=(
        Section(_("Load"), _LOAD),
        Section(_("Bolt"), _BOLT),
        Section(_("Required safety"), fatigue.MARGINS),
        conventions(steps.STRESS_AREA),
    ),
    example={
        "load": 12000,
        "preload": 22000,
        "load_share": 0.25,
        "thread": "M16",
        "yield_strength": 300,
        "endurance_limit": 180,
        "concentration": 4,
    },
    method=method,
    unknowns=("load", "preload", "thread"),
    sketch=sketch,
    charts=(chart,),
    tasks=(_TASK,),
)
