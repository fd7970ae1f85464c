"""The allowable stress of a bolt: given, or a share of its yield strength that grows with its size.

A calculator lists `*allowable_inputs()` in place of `ALLOWABLE_TENSION`, and `RATIO_TABLE` among
its tables. Its method then calls `size_bolt`, or `allowable_for` if the thread is known.
"""

from collections.abc import Callable
from dataclasses import replace

from calculators.engine.expressions import Condition, Expression, Quantity
from calculators.engine.inputs import Choice, Input, Mode, Range
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_TENSION
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_steel import (
    STEEL,
    STEEL_KIND,
    YIELD_STRENGTH,
    steel_kind,
    yield_strength,
)
from calculators.standards.bolt_allowables import LOAD_KINDS, RATIO_TABLE, RatioRow, ratio_row
from calculators.standards.threads import THREADS, show_thread

_SOURCE = Choice(
    "allowable_from",
    _("The allowable stress is"),
    {"given": _("given"), "table": _("from the table, by the size of the thread")},
    default="given",
    legacy="given",
    in_report=False,
)
_BY_TABLE = _SOURCE.among("table")
_LOAD_KIND = Choice(
    "load_kind", _("Kind of load"), LOAD_KINDS, default="steady", legacy="steady", when=_BY_TABLE
)


def allowable_inputs(when: Mode | None = None, *, asks_load_kind: bool = True) -> tuple[Input, ...]:
    """A calculator that has a `load_kind` of its own keeps it: all but `steady` is pulsating."""
    return (
        replace(_SOURCE, when=when),
        replace(ALLOWABLE_TENSION, when=_SOURCE.among("given"), sample=120),
        replace(STEEL, when=_BY_TABLE),
        replace(YIELD_STRENGTH, when=_BY_TABLE, sample=240),
        replace(STEEL_KIND, when=_BY_TABLE, legacy="carbon"),
        *([_LOAD_KIND] if asks_load_kind else []),
    )


def size_bolt(sheet: Worksheet, F: Quantity, *, blame: str, advice: Text) -> str:
    """As `size_for_tension`, with the allowable stress from either source."""
    if sheet.has("allowable_stress"):
        return steps.size_for_tension(sheet, F, blame=blame, advice=advice)
    thread, allowable = pick_by_the_table(
        sheet, lambda core: steps.core_stress(F, core), blame=blame, advice=advice
    )
    steps.required_minor(sheet, F, allowable)
    steps.check_core(sheet, F, steps.loaded_diameter(sheet, thread), allowable)
    return thread


def pick_by_the_table(
    sheet: Worksheet, stress: Callable[[Quantity], Expression], *, blame: str, advice: Text
) -> tuple[str, Quantity]:
    """The thread and its allowable stress. `stress` is a formula of the loaded diameter."""
    strength = yield_strength(sheet)

    # Each size is tried at its own ratio, because iterating on the ratio can cycle.
    def passes(size: str) -> Condition:
        ratio = Quantity("stress_share", "k_σ", _ratio(sheet, size).evaluate(), PLAIN, exact=False)
        return stress(steps.tabled_core(sheet, size)) <= ratio * strength

    thread = steps.pick_thread(sheet, passes, blame=blame, advice=advice, unit=MPA)
    return thread, _from_the_table(sheet, thread, strength)


def allowable_for(sheet: Worksheet, thread: str) -> Quantity:
    """The allowable stress of a known thread, from either source."""
    if sheet.has("allowable_stress"):
        return sheet.given("allowable_stress")
    return _from_the_table(sheet, thread, yield_strength(sheet))


def _from_the_table(sheet: Worksheet, thread: str, strength: Quantity) -> Quantity:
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
    return sheet.step(
        "allowable_stress", ALLOWABLE_TENSION.label, _("[σ_t]"), ratio * strength, MPA
    )


def _row(sheet: Worksheet, thread: str) -> RatioRow:
    load = "steady" if sheet.option("load_kind") == "steady" else "pulsating"
    return ratio_row(steel_kind(sheet), load, THREADS[thread].diameter)


def _ratio(sheet: Worksheet, thread: str) -> Expression:
    d, row = steps.nominal_diameter(thread), _row(sheet, thread)
    ka = Quantity("share_below", "k_a", row.at_small_end, PLAIN)
    kb = Quantity("share_above", "k_b", row.at_large_end, PLAIN)
    da = Quantity("size_below", "d_a", row.diameters.low, MM)
    db = Quantity("size_above", "d_b", row.diameters.high, MM)
    if d.value <= da.value or ka.value == kb.value:
        return ka
    return kb if d.value >= db.value else ka + (kb - ka) * (d - da) / (db - da)
