"""A hook-head bolt, which its off-centre load bends."""

from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import AXIAL_LOAD, conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import allowable_for, allowable_inputs
from calculators.joints.threads.bolt_eccentric_figures import chart, sketch
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.threads import THREAD_TABLE, THREADS

_INPUTS = (
    AXIAL_LOAD,
    steps.THREAD,
    Number("eccentricity", _("Eccentricity"), "e", MM, limits=NOT_NEGATIVE),
)


def method(sheet: Worksheet) -> None:
    F, e, thread = sheet.given("load"), sheet.given("eccentricity"), sheet.option("thread")
    d1 = steps.loaded_diameter(sheet, thread)
    sigma = sheet.step(
        "tensile_stress", _("Tensile stress"), _("σ_t"), steps.core_stress(F, d1), MPA
    )
    ratio = sheet.step("stress_ratio", _("Factor for torsion and bending"), "k", 1.3 + 8 * e / d1)
    sheet.slip(ratio, 1 + ratio, hint=_("Did you add the tension once more? The 1.3 includes it."))
    equivalent = sheet.step(
        "equivalent_stress", _("Equivalent stress"), _("σ_e"), ratio * sigma, MPA
    )
    sheet.check(
        "strength", _("Strength of the bolt"), equivalent <= allowable_for(sheet, thread), MPA
    )
    advice = _(
        "Remove the eccentricity with a machined seat or a taper washer, or use a larger thread."
    )
    steps.conclude_on_thread(sheet, thread, advice)
    sheet.conclude(_("Torsion and bending multiply the stress by {ratio}.", ratio=ratio.amount))


_TASK = Task(
    slug="bolt-eccentric-check",
    title=_("Check a hook-head bolt"),
    statement=(
        _(
            "A hook-head bolt {thread} is tightened to $F$ = {load}. Its head bears at "
            "$e$ = {eccentricity} from its axis."
        ),
        _(
            "Tension with the torsion of tightening counts as 1.3 times the tension alone, and "
            "the bending stress in the same section is added to that."
        ),
        _("Check the bolt with $[σ_t]$ = {allowable_stress}."),
    ),
    settles={},
    drawn={
        "thread": steps.USUAL_THREADS,
        "eccentricity": lambda drawn: Span(2, THREADS[str(drawn["thread"])].diameter, 0.5),
        "load": Span(1000, 30_000, 100),
        "allowable_stress": Span(120, 260, 10),
    },
    realistic={"strength": Range(0.6, 1.5)},
    may_fail=True,
    asked=("minor_diameter", "tensile_stress", "stress_ratio", "equivalent_stress", "strength"),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="bolt-eccentric",
    title=_("Eccentrically loaded bolt"),
    summary=_(
        "A hook head or a sloping seat bends the bolt, and the stress grows several times over."
    ),
    sections=(
        Section(_("Bolt"), _INPUTS),
        Section(_("Material"), allowable_inputs()),
        conventions(steps.STRESS_AREA),
    ),
    example={"load": 6000, "thread": "M20", "eccentricity": 13, "allowable_stress": 200},
    method=method,
    unknowns=("load", "thread", "eccentricity"),
    sketch=sketch,
    charts=(chart,),
    notes=(
        _(
            "Some handouts add $σ_t$ once more to (1.3 + 8$e$/$d_1$)$σ_t$. The 1.3 already "
            "includes the tension: at $e$ = 0.5$d_1$ the factor is 5.3."
        ),
    ),
    tasks=(_TASK,),
    tables=(RATIO_TABLE,),
)
