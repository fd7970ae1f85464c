"""The load that heating adds to a bolt when the clamped parts expand more than it does."""

from dataclasses import replace

from calculators.engine.expressions import Quantity, total
from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Section
from calculators.engine.rows import Rows, write_rows
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import (
    CELSIUS,
    MICROMETRE,
    MPA,
    NEWTON,
    PER_CELSIUS,
)
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import check_tension, conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import allowable_for, allowable_inputs
from calculators.joints.threads.bolt_thermal_figures import sketch
from calculators.joints.threads.compliances import (
    BOLT_MODULUS,
    PARTS_COMPLIANCE,
    THICKNESS,
    bolt_compliance,
)
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.threads import THREAD_TABLE

# Wide enough for any solid, and narrow enough to catch 11.5 typed for 11.5e-6.
_EXPANSIONS = Range(0, 0.001)
_EXPANSION = _("Coefficient of expansion")
_BOLT = (
    steps.THREAD,
    Number("temperature_rise", _("Rise in temperature"), "t", CELSIUS, limits=Range(-1500, 1500)),
    Number(
        "bolt_expansion", _EXPANSION, _("α_b"), PER_CELSIUS, default=11.5e-6, limits=_EXPANSIONS
    ),
    BOLT_MODULUS,
)
_PARTS = (
    Rows(
        "layers",
        _("Clamped layers"),
        (
            THICKNESS,
            Number("expansion", _EXPANSION, "α_i", PER_CELSIUS, limits=_EXPANSIONS),
        ),
        help=_(
            "Typical $α$, 10⁻⁶ °C⁻¹: steel 11.5, cast iron 10.5, bronze 18, aluminium 23. "
            "Type the first as 11.5*10^-6."
        ),
    ),
    replace(PARTS_COMPLIANCE, limits=NOT_NEGATIVE),
)
_STRENGTH = (
    Number(
        "load",
        _("Working load on the bolt"),
        "F",
        NEWTON,
        limits=NOT_NEGATIVE,
        optional=True,
        help=_("With the preload, before the temperature changes."),
    ),
    *allowable_inputs(sources=("none", "given", "table")),
)


def method(sheet: Worksheet) -> None:
    t, alpha = sheet.given("temperature_rise"), sheet.given("bolt_expansion")
    thicknesses, expansions = sheet.rows("layers")
    A = steps.core_area(sheet, steps.loaded_diameter(sheet, sheet.option("thread")))
    grip, bolt = bolt_compliance(sheet, thicknesses, A)

    each = [a * h * t for a, h in zip(expansions, thicknesses, strict=True)]
    growths = sheet.column("Δ_i", MICROMETRE, each)
    of_parts = sheet.step(
        "parts_growth",
        _("Free expansion of the parts"),
        _("Δ_p"),
        total(growths),
        MICROMETRE,
        signed=True,
    )
    of_bolt = sheet.step(
        "bolt_growth",
        _("Free expansion of the bolt"),
        _("Δ_b"),
        alpha * grip * t,
        MICROMETRE,
        signed=True,
    )
    compliance = bolt + sheet.given("parts_compliance")
    Ft = sheet.step(
        "thermal_load",
        _("Thermal load"),
        "F_t",
        (of_parts - of_bolt) / compliance,
        NEWTON,
        signed=True,
    )
    sheet.slip(Ft, of_parts / compliance, hint=_("Did you forget that the bolt expands too?"))
    stress = sheet.step("thermal_stress", _("Thermal stress"), _("σ_th"), Ft / A, MPA, signed=True)
    _conclude(sheet, Ft, stress)
    if sheet.has("load"):
        stress = _with_the_working_load(sheet, Ft, A)
    if sheet.option("allowable_from") != "none":
        _check(sheet, stress, A)


def _with_the_working_load(sheet: Worksheet, Ft: Quantity, A: Quantity) -> Quantity:
    label, both = _("Total load on the bolt"), sheet.given("load") + Ft
    load = sheet.step("total_load", label, _("F_b"), both, NEWTON, signed=True)
    if load.value < 0:
        sheet.warn("load", _("The bolt goes slack: it loses more than its whole load."))
    label = _("Design stress in the bolt")
    return sheet.step("stress", label, "σ", load / A, MPA, signed=True)


def _check(sheet: Worksheet, stress: Quantity, A: Quantity) -> None:
    thread = sheet.option("thread")
    allowable = allowable_for(sheet, thread)
    holds = check_tension(sheet, stress <= allowable)
    advice = _("Use a larger thread, a stronger steel or a more compliant bolt.")
    steps.conclude_on_thread(sheet, thread, advice)
    if not sheet.has("load"):
        sheet.conclude(_("The thermal stress alone is checked, since no working load is given."))
    elif holds and not (sheet.given("load") / A <= allowable).holds:
        sheet.warn("load", _("Before the temperature changes, this load overstresses the bolt."))


def _conclude(sheet: Worksheet, Ft: Quantity, stress: Quantity) -> None:
    size, added = NEWTON.amount(abs(Ft.displayed)), MPA.amount(abs(stress.displayed))
    if Ft.value > 0:
        headline = _("The bolt gains {load}")
        sentence = _(
            "The change of temperature adds {load} to the preload and {stress} to the stress."
        )
    elif Ft.value < 0:
        headline = _("The bolt loses {load}")
        sentence = _(
            "The change of temperature takes {load} off the preload; a bolt tightened less comes "
            "loose."
        )
    else:
        headline = _("The preload does not change")
        sentence = _("The bolt and the parts expand alike.")
    sheet.conclude(sentence.fill(load=size, stress=added), headline=headline.fill(load=size))


_TASK = Task(
    slug="bolt-thermal-load",
    title=_("Find the thermal load on a bolt"),
    statement=(
        _(
            "A steel bolt {thread} clamps a light-alloy or bronze part and a cast-iron one, whose "
            "$h$ and $α$ are {layers}. Their compliance is $λ_p$ = {parts_compliance}. For the "
            "bolt "
            "$α_b$ = {bolt_expansion} and $E$ = {bolt_modulus}."
        ),
        _("Take the bolt as a rod of its loaded section over the clamped length."),
        _(
            "The joint warms by $t$ = {temperature_rise}. Find the load and the stress that this "
            "adds to the bolt."
        ),
    ),
    settles={},
    drawn={
        "thread": steps.USUAL_THREADS[:8],
        "layers": [
            write_rows([(part, expansion), (iron, 10.5e-6)])
            for part in range(25, 100, 5)
            for expansion in (18e-6, 23e-6)
            for iron in (10, 12, 16, 20, 25)
        ],
        "parts_compliance": Span(0.4e-6, 1.5e-6, 0.1e-6),
        "temperature_rise": Span(40, 150, 5),
    },
    realistic={"thermal_stress": Range(30, 220)},
    asked=(
        "area",
        "grip",
        "bolt_compliance",
        "parts_growth",
        "bolt_growth",
        "thermal_load",
        "thermal_stress",
    ),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="bolt-thermal",
    title=_("Bolt under a change of temperature"),
    summary=_(
        "Parts that expand more than the bolt stretch it; parts that expand less let it go slack."
    ),
    sections=(
        Section(_("Bolt"), _BOLT),
        Section(_("Parts"), _PARTS),
        Section(_("Strength"), _STRENGTH),
        conventions(steps.STRESS_AREA),
    ),
    example={
        "thread": "M16",
        "temperature_rise": 90,
        "layers": write_rows([(40, 23e-6), (10, 10.5e-6)]),
        "parts_compliance": 0.6e-6,
        "load": 12000,
        "allowable_from": "given",
        "allowable_stress": 240,
    },
    method=method,
    unknowns=("load", "temperature_rise", "thread"),
    sketch=sketch,
    tables=(RATIO_TABLE,),
    tasks=(_TASK,),
)
