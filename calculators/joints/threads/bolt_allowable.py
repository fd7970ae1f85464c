"""The allowable stress of a bolt: given, or a share of its yield strength that grows with its size.

A calculator lists `*allowable_inputs()` in place of `ALLOWABLE_TENSION`, and `RATIO_TABLE` among
its tables. Its method then calls `size_bolt`, or `allowable_for` if the thread is known.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

from calculators.engine.expressions import Condition, Expression, Quantity
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Input, Mode, Number, Range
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
    known_yield_strength,
    steel_kind,
    yield_strength,
)
from calculators.joints.usual_ranges import range_by, with_ranges
from calculators.standards.bolt_allowables import LOAD_KINDS, RATIO_TABLE, RatioRow, ratio_row
from calculators.standards.threads import THREADS, show_thread

_SOURCES = {
    "none": _("not given: no check"),
    "given": _("given"),
    "table": _("from the table, by the size of the thread"),
    "safety": _("the yield strength over a safety factor"),
    "given_with_steel": _("given, and the steel is known too"),
}
_SAFETY = {"ductile": Range(2, 4), "brittle": Range(4, 6)}
_DUCTILITY = with_ranges(
    Choice(
        "ductility",
        _("Bolt material"),
        {"ductile": _("ductile"), "brittle": _("brittle")},
        default="ductile",
        legacy="ductile",
    ),
    _SAFETY,
    "bolt-safety-factors",
    _("Safety factors of bolts"),
    "[n]",
)
_SAFETY_FACTOR = Number(
    "safety_factor",
    _("Safety factor"),
    "[n]",
    limits=AT_LEAST_ONE,
    handbook=range_by("ductility", _SAFETY),
    sample=2,
)
_LOAD_KIND = Choice("load_kind", _("Kind of load"), LOAD_KINDS, default="steady", legacy="steady")


def allowable_inputs(
    when: Mode | None = None,
    *,
    asks_load_kind: bool = True,
    sources: Sequence[str] = ("given", "table"),
) -> tuple[Input, ...]:
    """The first of `sources` is the default, and the one that older variants take.

    A calculator that has a `load_kind` of its own keeps it: all but `steady` is pulsating.
    """
    source = Choice(
        "allowable_from",
        _("The allowable stress is"),
        {name: _SOURCES[name] for name in sources},
        default=sources[0],
        legacy=sources[0],
        in_report=False,
        when=when,
    )
    with_steel = {"table", "safety", "given_with_steel"}
    uses: list[tuple[Input, set[str]]] = [
        (replace(ALLOWABLE_TENSION, sample=120), {"given", "given_with_steel"}),
        (STEEL, with_steel),
        (replace(YIELD_STRENGTH, sample=240), with_steel),
        (replace(STEEL_KIND, legacy="carbon"), {"table", "given_with_steel"}),
        (_LOAD_KIND, {"table"} if asks_load_kind else set()),
        (_DUCTILITY, {"safety"}),
        (_SAFETY_FACTOR, {"safety"}),
    ]
    modes = ((asked, [name for name in sources if name in used]) for asked, used in uses)
    return source, *(replace(x, when=source.among(*mode)) for x, mode in modes if mode)


def is_by_the_table(sheet: Worksheet) -> bool:
    return sheet.values.get("allowable_from") == "table"


def size_bolt(sheet: Worksheet, F: Quantity, *, blame: str, advice: Text) -> str:
    """As `size_for_tension`, with the allowable stress from any source."""
    if not is_by_the_table(sheet):
        allowable = allowable_of_any_size(sheet)
        return steps.size_for_tension(sheet, F, blame=blame, advice=advice, allowable=allowable)
    thread, allowable = pick_by_the_table(
        sheet, lambda core: steps.core_stress(F, core), blame=blame, advice=advice
    )
    steps.required_minor(sheet, F, allowable)
    steps.check_core(sheet, F, steps.loaded_diameter(sheet, thread), allowable)
    return thread


def pick_by_the_table(
    sheet: Worksheet,
    stress: Callable[[Quantity], Expression],
    *,
    blame: str,
    advice: Text,
    core: Callable[[Worksheet, str], Quantity] = steps.tabled_core,
) -> tuple[str, Quantity]:
    """The thread and its allowable stress. `stress` is a formula of the loaded diameter."""
    strength = yield_strength(sheet)

    # Each size is tried at its own ratio, because iterating on the ratio can cycle.
    def passes(size: str) -> Condition:
        share = _ratio(_row(sheet, size), steps.nominal_diameter(size)).evaluate()
        ratio = Quantity("stress_share", "k_σ", share, PLAIN, exact=False)
        return stress(core(sheet, size)) <= ratio * strength

    thread = steps.pick_thread(sheet, passes, blame=blame, advice=advice, unit=MPA)
    return thread, _from_the_table(sheet, thread, strength)


def allowable_for(sheet: Worksheet, thread: str) -> Quantity:
    """The allowable stress of a known thread, from any source."""
    if is_by_the_table(sheet):
        return _from_the_table(sheet, thread, yield_strength(sheet))
    return allowable_of_any_size(sheet)


def allowable_of_any_size(sheet: Worksheet) -> Quantity:
    if sheet.has("allowable_stress"):
        return sheet.given("allowable_stress")
    return _allowable(sheet, yield_strength(sheet) / sheet.given("safety_factor"))


def trial_allowable(sheet: Worksheet, thread: str) -> Quantity:
    """By the table, for a second thread on the same sheet."""
    label, d = _("Allowable share for the trial thread"), THREADS[thread].diameter
    size = Quantity("trial_diameter", "d′", d, MM)
    ratio = _share(sheet, "trial_stress_share", label, "k′_σ", thread, size)
    label = _("Allowable stress for the trial thread")
    allowable = ratio * known_yield_strength(sheet)
    return sheet.step("trial_allowable_stress", label, _("[σ′_t]"), allowable, MPA)


def _from_the_table(sheet: Worksheet, thread: str, strength: Quantity) -> Quantity:
    label, d = _("Allowable share of the yield strength"), steps.nominal_diameter(thread)
    return _allowable(sheet, _share(sheet, "stress_share", label, "k_σ", thread, d) * strength)


def _allowable(sheet: Worksheet, formula: Expression) -> Quantity:
    return sheet.step("allowable_stress", ALLOWABLE_TENSION.label, _("[σ_t]"), formula, MPA)


def _share(
    sheet: Worksheet, name: str, label: Text, notation: str, thread: str, d: Quantity
) -> Quantity:
    row = _row(sheet, thread)
    entry, cited = _ratio(row, d), RATIO_TABLE.cite(row.key)
    if d.value not in Range(6, 30):
        outside = _("The table covers M6…M30, so its nearest end is used for {thread}.")
        sheet.warn("allowable_from", outside.fill(thread=show_thread(thread)))
    if isinstance(entry, Quantity):
        source = _("From the table of allowable stresses in bolts.")
        return sheet.lookup(name, label, notation, entry.value, PLAIN, source, cited)
    ratio = sheet.step(name, label, notation, entry, citation=cited)
    sheet.amend(name, remark=_("Between two entries of the table of allowable stresses."))
    return ratio


def _row(sheet: Worksheet, thread: str) -> RatioRow:
    load = "steady" if sheet.option("load_kind") == "steady" else "pulsating"
    return ratio_row(steel_kind(sheet.values), load, THREADS[thread].diameter)


def _ratio(row: RatioRow, d: Quantity) -> Expression:
    ka = Quantity("share_below", _("k_a"), row.at_small_end, PLAIN)
    kb = Quantity("share_above", _("k_b"), row.at_large_end, PLAIN)
    da = Quantity("size_below", "d_a", row.diameters.low, MM)
    db = Quantity("size_above", "d_b", row.diameters.high, MM)
    if d.value <= da.value or ka.value == kb.value:
        return ka
    return kb if d.value >= db.value else ka + (kb - ka) * (d - da) / (db - da)
