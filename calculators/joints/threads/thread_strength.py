"""Stripping and crushing of the turns of a thread."""

from dataclasses import replace

from calculators.engine.expressions import PI
from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    AXIAL_LOAD,
    bearing_stress,
    check_bearing,
)
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.thread_strength_figures import sketch
from calculators.standards.threads import THREAD_TABLE, THREADS, show_thread

_THREAD = (
    AXIAL_LOAD,
    steps.THREAD,
    Number("nut_height", _("Height of the nut"), "H", MM),
    Number(
        "unevenness",
        _("Factor for uneven loading of the turns"),
        "K_m",
        default=0.65,
        limits=Range(0.01, 1),
        handbook=Range(0.6, 0.7),
    ),
)
_ALLOWABLES = (
    replace(ALLOWABLE_SHEAR, optional=True),
    Number(
        "allowable_nut_shear",
        _("The same for the nut"),
        _("[τ_n]"),
        MPA,
        optional=True,
        help=_("Blank: as for the bolt."),
    ),
    replace(ALLOWABLE_BEARING, optional=True),
)


def method(sheet: Worksheet) -> None:
    F, H, Km = map(sheet.given, ("load", "nut_height", "unevenness"))
    thread = sheet.option("thread")
    d, P = steps.nominal_diameter(thread), steps.pitch(sheet, thread)
    sheet.require(
        H.value >= P.value,
        "nut_height",
        _("The nut must hold at least one turn, {pitch}.", pitch=P.amount),
    )
    d2, d1 = steps.pitch_diameter(sheet, thread), steps.minor_diameter(sheet, thread)
    source = _("For the triangular profile of a metric thread.")
    K = sheet.lookup("fullness", _("Fullness of the thread"), "K", 0.87, PLAIN, source)

    bolt = sheet.step(
        "bolt_shear",
        _("Shear stress in the bolt’s turns"),
        _("τ_b"),
        F / (PI * d1 * H * K * Km),
        MPA,
    )
    if sheet.has("allowable_shear"):
        sheet.check(
            "bolt_strength",
            _("Strength of the bolt’s turns"),
            bolt <= sheet.given("allowable_shear"),
            MPA,
        )
    nut = sheet.step(
        "nut_shear", _("Shear stress in the nut’s turns"), _("τ_n"), F / (PI * d * H * K * Km), MPA
    )
    if for_the_nut := next(filter(sheet.has, ("allowable_nut_shear", "allowable_shear")), None):
        sheet.check(
            "nut_strength", _("Strength of the nut’s turns"), nut <= sheet.given(for_the_nut), MPA
        )
    bearing = bearing_stress(sheet, F * P / (PI * d2 * 0.541 * P * H))
    if sheet.has("allowable_bearing"):
        check_bearing(sheet, bearing <= sheet.given("allowable_bearing"))

    if sheet.solution().checks:
        _conclude(sheet, thread)
    else:
        sentence = _("Give an allowable stress to have the turns checked.")
        sheet.conclude(sentence, headline=_("Shear stress {stress}", stress=bolt.amount))
    sheet.conclude(
        _(
            "The first turn takes about a third of the load and the second 23 %, so a much taller "
            "nut gains little."
        )
    )


def _conclude(sheet: Worksheet, thread: str) -> None:
    shown = show_thread(thread)
    if sheet.solution().holds:
        sheet.conclude(
            _(
                "The turns of {thread} pass these checks. The bolt’s core is not checked here.",
                thread=shown,
            ),
            headline=_("The turns of {thread} hold", thread=shown),
        )
    else:
        sheet.conclude(
            _("The turns of {thread} are not strong enough.", thread=shown),
            headline=_("The turns of {thread} fail", thread=shown),
        )
        sheet.conclude(_("Use a taller nut, a thread of larger diameter or a stronger material."))


_TASK = Task(
    slug="thread-strength-check",
    title=_("Check the turns of a thread"),
    statement=(
        _(
            "A steel stud {thread} is screwed $H$ = {nut_height} into a cast housing and carries "
            "$F$ = {load}. The fullness of the thread is $K$ = 0.87, and the factor for uneven "
            "loading of the turns $K_m$ = {unevenness}."
        ),
        _(
            "Find the stresses in the turns. In bearing, take them as evenly loaded, with a "
            "working height of 0.541$P$. Check those of the housing for stripping, with "
            "$[τ_n]$ = {allowable_nut_shear}."
        ),
    ),
    settles={
        "nut_strength": _("For the housing $[τ_n]$ = {allowable_nut_shear}."),
        "bearing_stress": _(
            "In bearing, take the turns as evenly loaded, with a working height of 0.541$P$."
        ),
    },
    drawn={
        "thread": steps.USUAL_THREADS,
        "nut_height": lambda drawn: Span(
            0.8 * THREADS[str(drawn["thread"])].diameter,
            1.5 * THREADS[str(drawn["thread"])].diameter,
            1,
        ),
        "load": Span(4000, 80_000, 500),
        "unevenness": Span(0.6, 0.7, 0.01),
        "allowable_nut_shear": Span(20, 50, 1),
    },
    realistic={"nut_strength": Range(0.6, 1.4)},
    may_fail=True,
    asked=("bolt_shear", "nut_shear", "nut_strength", "bearing_stress"),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="thread-strength",
    title=_("Strength of the turns"),
    summary=_(
        "A short nut or a soft housing strips before the bolt breaks. Check the turns in shear "
        "and bearing."
    ),
    sections=(Section(_("Thread"), _THREAD), Section(_("Allowable stresses"), _ALLOWABLES)),
    example={
        "load": 16000,
        "thread": "M16",
        "nut_height": 13,
        "allowable_shear": 75,
        "allowable_bearing": 120,
    },
    method=method,
    unknowns=("load", "thread", "nut_height"),
    sketch=sketch,
    tasks=(_TASK,),
)
