"""An untightened threaded rod in tension, as on a crane hook."""

from dataclasses import replace

from calculators.engine.expressions import PI, Condition, Expression, Quantity
from calculators.engine.inputs import Choice, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_TENSION, AXIAL_LOAD
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_axial_figures import sketch
from calculators.joints.threads.bolt_steel import STEEL, STEEL_KIND, YIELD_STRENGTH, yield_strength
from calculators.standards.bolt_allowables import LOAD_KINDS, RATIO_TABLE, RatioRow, ratio_row
from calculators.standards.threads import THREAD_TABLE, THREADS, show_thread

_SOURCE = Choice(
    "allowable_from",
    _("The allowable stress is"),
    {"given": _("given"), "table": _("from the table, by the size of the thread")},
    default="given",
    in_report=False,
)
_BY_TABLE = _SOURCE.among("table")
_STRENGTH = (
    _SOURCE,
    replace(ALLOWABLE_TENSION, when=_SOURCE.among("given")),
    replace(STEEL, when=_BY_TABLE),
    replace(YIELD_STRENGTH, when=_BY_TABLE, sample=240),
    replace(STEEL_KIND, when=_BY_TABLE),
    Choice(
        "load_kind",
        _("Kind of load"),
        LOAD_KINDS,
        default="steady",
        when=_BY_TABLE,
    ),
)
_ADVICE = _("Use a larger thread or a stronger steel, or lower the load.")
_TOO_LARGE = _("Use a stronger steel, or share the load between several rods.")


def method(sheet: Worksheet) -> None:
    F = sheet.given("load")
    if sheet.has("allowable_stress"):
        thread = steps.size_for_tension(sheet, F, blame="load", advice=_TOO_LARGE)
    else:
        thread = _size_by_the_table(sheet, F)
    steps.conclude_on_thread(sheet, thread, _ADVICE)


def _size_by_the_table(sheet: Worksheet, F: Quantity) -> str:
    strength = yield_strength(sheet)

    # Each size is tried at its own ratio, because iterating on the ratio can cycle.
    def passes(size: str) -> Condition:
        d1 = steps.tabled_minor(size)
        ratio = Quantity("stress_share", "k_σ", _ratio(sheet, size).evaluate(), PLAIN, exact=False)
        return 4 * F / (PI * d1**2) <= ratio * strength

    thread = steps.pick_thread(sheet, passes, blame="load", advice=_TOO_LARGE, unit=MPA)
    entry, label = _ratio(sheet, thread), _("Allowable share of the yield strength")
    row = RATIO_TABLE.cite(_row(sheet, thread).key)
    if isinstance(entry, Quantity):
        source = _("From the table of allowable stresses in bolts.")
        ratio = sheet.lookup("stress_share", label, "k_σ", entry.value, PLAIN, source, row)
    else:
        label = _("Allowable share of the yield strength, between two entries of the table")
        ratio = sheet.step("stress_share", label, "k_σ", entry, citation=row)
    if THREADS[thread].diameter not in Range(6, 30):
        outside = _("The table covers M6…M30, so its nearest end is used for {thread}.")
        sheet.warn("allowable_from", outside.fill(thread=show_thread(thread)))
    allowable = sheet.step(
        "allowable_stress", ALLOWABLE_TENSION.label, _("[σ_t]"), ratio * strength, MPA
    )
    steps.required_minor(sheet, F, allowable)
    steps.check_core(sheet, F, steps.minor_diameter(sheet, thread), allowable)
    return thread


def _row(sheet: Worksheet, thread: str) -> RatioRow:
    return ratio_row(
        sheet.option("steel_kind"), sheet.option("load_kind"), THREADS[thread].diameter
    )


def _ratio(sheet: Worksheet, thread: str) -> Expression:
    d, row = steps.nominal_diameter(thread), _row(sheet, thread)
    ka = Quantity("share_below", "k_a", row.at_small_end, PLAIN)
    kb = Quantity("share_above", "k_b", row.at_large_end, PLAIN)
    da = Quantity("size_below", "d_a", row.diameters.low, MM)
    db = Quantity("size_above", "d_b", row.diameters.high, MM)
    if d.value <= da.value or ka.value == kb.value:
        return ka
    return kb if d.value >= db.value else ka + (kb - ka) * (d - da) / (db - da)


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
    drawn={"load": Span(4000, 99_500, 500), "allowable_stress": Span(50, 140, 2)},
    realistic={"thread": Range(10, 48)},
    asked=("required_minor", "thread", "minor_diameter", "stress"),
    tables=(THREAD_TABLE,),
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
        Section(_("Material"), _STRENGTH),
        Section(_("Thread"), (steps.SERIES_CHOICE, steps.THREAD_TO_CHECK)),
    ),
    example={"load": 38000, "allowable_stress": 80},
    method=method,
    unknowns=("load", "thread"),
    sketch=sketch,
    tasks=(_TASK,),
    tables=(RATIO_TABLE,),
)
