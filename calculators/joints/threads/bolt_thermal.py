"""The load that heating adds to a bolt when the clamped parts expand more than it does."""

from calculators.engine.expressions import PI, total
from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Section
from calculators.engine.rows import Rows, write_rows
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import (
    CELSIUS,
    MICROMETRE,
    MM,
    MM_PER_NEWTON,
    MPA,
    NEWTON,
    PER_CELSIUS,
    SQUARE_MM,
)
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_thermal_figures import sketch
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
    Number("bolt_modulus", _("Modulus of elasticity"), "E", MPA, default=210_000),
)
_PARTS = (
    Rows(
        "layers",
        _("Clamped layers"),
        (
            Number("thickness", _("Thickness"), "h_i", MM),
            Number("expansion", _EXPANSION, "α_i", PER_CELSIUS, limits=_EXPANSIONS),
        ),
        help=_("Typical $α$: steel 11.5e-6, cast iron 10.5e-6, bronze 18e-6, aluminium 23e-6."),
    ),
    Number(
        "parts_compliance",
        _("Compliance of the parts"),
        _("λ_p"),
        MM_PER_NEWTON,
        limits=NOT_NEGATIVE,
    ),
)


def method(sheet: Worksheet) -> None:
    t, alpha, E = map(sheet.given, ("temperature_rise", "bolt_expansion", "bolt_modulus"))
    thicknesses, expansions = sheet.rows("layers")

    d1 = steps.minor_diameter(sheet, sheet.option("thread"))
    A = sheet.step("area", _("Area of the core"), "A", PI * d1**2 / 4, SQUARE_MM)
    grip = sheet.step("grip", _("Clamped length"), "l", total(thicknesses), MM)
    bolt = sheet.step(
        "bolt_compliance", _("Compliance of the bolt"), _("λ_b"), grip / (E * A), MM_PER_NEWTON
    )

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

    size, added = NEWTON.amount(abs(Ft.printed)), MPA.amount(abs(stress.printed))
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
        _(
            "The joint warms by $t$ = {temperature_rise}. Find the load and the stress that this "
            "adds to the bolt."
        ),
    ),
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
    sections=(Section(_("Bolt"), _BOLT), Section(_("Parts"), _PARTS)),
    example={
        "thread": "M16",
        "temperature_rise": 90,
        "layers": write_rows([(40, 23e-6), (10, 10.5e-6)]),
        "parts_compliance": 0.6e-6,
    },
    method=method,
    sketch=sketch,
    tasks=(_TASK,),
)
