"""Bolts in reamed holes, which carry a transverse load in shear."""

from dataclasses import replace

from calculators.engine.expressions import PI, Quantity, largest, sqrt
from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    SHEAR_PLANES,
    bearing_stress,
    check_bearing,
    check_shear,
    shear_stress,
)
from calculators.joints.definition import Calculator
from calculators.joints.threads.bolt_fitted_figures import sketch
from calculators.joints.threads.bolt_steel import STEEL, YIELD_STRENGTH, yield_strength
from calculators.joints.threads.thread_steps import (
    THREAD_TO_CHECK,
    conclude_on_thread,
    nominal_diameter,
)
from calculators.standards.fitted_bolts import FITTED_SIZES, SHANK_TABLE, SHANKS
from calculators.standards.steels import CLASS_TABLE
from calculators.standards.threads import show_thread

_JOINT = (
    Number("load", _("Transverse load"), "F", NEWTON),
    Number("bolt_count", _("Number of bolts"), "z", COUNT),
    SHEAR_PLANES,
    Number(
        "thickness",
        _("Bearing thickness"),
        "δ",
        MM,
        help=_("The least that bears in one direction."),
    ),
    ALLOWABLE_BEARING,
)
_BOLTS = (
    STEEL,
    YIELD_STRENGTH,
    Number(
        "shear_ratio",
        _("Share of the yield strength"),
        "k_τ",
        default=0.25,
        limits=Range(0.01, 1),
        handbook=Range(0.2, 0.3),
    ),
    replace(THREAD_TO_CHECK, sizes=FITTED_SIZES),
)
_ADVICE = _("Use more bolts, a stronger steel or thicker parts.")


def method(sheet: Worksheet) -> None:
    F, z, i, delta = map(sheet.given, ("load", "bolt_count", "shear_planes", "thickness"))
    ratio, bearing = sheet.given("shear_ratio"), sheet.given("allowable_bearing")

    shear = sheet.step(
        "allowable_shear", ALLOWABLE_SHEAR.label, "[τ]", ratio * yield_strength(sheet), MPA
    )
    for_shear = sheet.step(
        "diameter_for_shear",
        _("Shank diameter that shear needs"),
        "d′",
        sqrt(4 * F / (PI * z * i * shear)),
        MM,
    )
    for_bearing = sheet.step(
        "diameter_for_bearing",
        _("Shank diameter that bearing needs"),
        "d″",
        F / (z * delta * bearing),
        MM,
    )
    required = sheet.step(
        "required_shank",
        _("Required shank diameter"),
        _("d_r"),
        largest(for_shear, for_bearing),
        MM,
    )
    thread = sheet.pick(
        "thread",
        _("Thread"),
        FITTED_SIZES,
        SHANKS,
        lambda size: Quantity("shank", "d_s", SHANKS[size], MM) >= required,
        MM,
        source=_("fitted bolts of GOST 7817"),
        blame="load",
        advice=_ADVICE,
    )
    source = _("From the table of fitted bolts, GOST 7817, for {size}.", size=show_thread(thread))
    row = SHANK_TABLE.cite(thread)
    ds = sheet.lookup("shank", _("Shank diameter"), "d_s", SHANKS[thread], MM, source, row)
    sheet.slip(
        ds, nominal_diameter(thread), hint=_("Did you take the thread? The shank is thicker.")
    )

    tau = shear_stress(sheet, 4 * F / (PI * z * i * ds**2))
    check_shear(sheet, tau <= shear)
    sigma = bearing_stress(sheet, F / (z * ds * delta))
    check_bearing(sheet, sigma <= bearing)
    conclude_on_thread(sheet, thread, _ADVICE)


_TASK = Task(
    slug="bolt-fitted-design",
    title=_("Select fitted bolts"),
    statement=(
        _(
            "Bolts of {steel} in reamed holes carry a transverse load $F$ = {load}. The number "
            "of bolts is $z$ = {bolt_count}, of shear planes $i$ = {shear_planes}. The least "
            "thickness that bears in one direction is $δ$ = {thickness}."
        ),
        _(
            "Take $[τ]$ = {shear_ratio}$σ_y$ and $[σ_b]$ = {allowable_bearing}. Select the bolts "
            "and find the stresses in them."
        ),
    ),
    drawn={
        "load": Span(15_000, 200_000, 1000),
        "bolt_count": (2, 3, 4, 6),
        "shear_planes": (1, 2),
        "thickness": Span(8, 25, 1),
        "steel": ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8"),
        "shear_ratio": Span(0.2, 0.3, 0.01),
        "allowable_bearing": Span(150, 280, 10),
    },
    realistic={"thread": Range(8, 24)},
    asked=(
        "allowable_shear",
        "diameter_for_shear",
        "diameter_for_bearing",
        "thread",
        "shear_stress",
        "bearing_stress",
    ),
    tables=(CLASS_TABLE, SHANK_TABLE),
)

CALCULATOR = Calculator(
    slug="bolt-fitted",
    title=_("Fitted bolts"),
    summary=_(
        "Bolts in reamed holes carry a transverse load in shear and bearing. Pick them, or check "
        "them."
    ),
    sections=(Section(_("Joint"), _JOINT), Section(_("Bolts"), _BOLTS)),
    example={
        "load": 57000,
        "bolt_count": 4,
        "thickness": 10,
        "allowable_bearing": 240,
        "steel": "5.8",
    },
    method=method,
    unknowns=("load", "bolt_count", "thickness", "thread"),
    sketch=sketch,
    tasks=(_TASK,),
)
