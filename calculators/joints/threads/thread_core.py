"""The loaded section of a friction bolt: by `stress_area` if it is given, else by `size_rule`."""

from dataclasses import replace

from calculators.engine.expressions import Condition, Quantity
from calculators.engine.inputs import Choice, Values
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.threads import thread_steps as steps
from calculators.standards.threads import THREADS

_PITCH_SHARE = 0.9

SIZE_RULE = Choice(
    "size_rule",
    _("Loaded section"),
    {"design": _("by $d$ − 0.9$P$"), "minor": _("by the minor diameter $d_1$")},
    default="design",
    in_report=False,
)
# No default, since the usual section here, by d − 0.9P, is none of its options.
OVERRIDING_AREA = replace(
    steps.STRESS_AREA,
    default=None,
    legacy=None,
    optional=True,
    help=_("If chosen, it takes the place of “Loaded section”."),
)
# The label of a step, and of the same step for the trial thread.
_LABELS: dict[str, tuple[Text, Text]] = {
    "pitch": (_("Pitch"), _("Pitch of the trial thread")),
    "pitch_diameter": (_("Pitch diameter"), _("Pitch diameter of the trial thread")),
    "minor_diameter": (_("Minor diameter"), _("Minor diameter of the trial thread")),
    "root_diameter": (_("Root diameter"), _("Root diameter of the trial thread")),
    "core_diameter": (_("Loaded diameter"), _("Loaded diameter of the trial thread")),
}


def core_rule(values: Values) -> str:
    return str(values.get("stress_area") or values["size_rule"])


def core_size(designation: str, rule: str) -> float:
    if rule != "design":
        return steps.core_by(designation, rule).value
    return THREADS[designation].diameter - _PITCH_SHARE * THREADS[designation].pitch


def core_to_try(sheet: Worksheet, designation: str) -> Quantity:
    rule = core_rule(sheet.values)
    if rule != "design":
        return steps.core_by(designation, rule)
    return Quantity("core_diameter", _("d_c"), core_size(designation, rule), MM, exact=False)


def core_reaches(sheet: Worksheet, designation: str, required: Quantity) -> Condition:
    if core_rule(sheet.values) != "design":
        return core_to_try(sheet, designation) >= required
    P = Quantity("pitch", "P", THREADS[designation].pitch, MM)
    return steps.nominal_diameter(designation) >= required + _PITCH_SHARE * P


def core_diameter(sheet: Worksheet, designation: str, *, trial: bool = False) -> Quantity:
    thread, rule = THREADS[designation], core_rule(sheet.values)
    prefix, prime = ("trial_", "′") if trial else ("", "")
    name = f"{prefix}core_diameter"
    d = Quantity(f"{prefix}diameter", f"d{prime}", thread.diameter, MM)

    # A label heads a student's answer field, so it must not name the thread.
    def entry(size: str, notation: str, step: str = "") -> Quantity:
        label, value = _LABELS[size][trial], getattr(thread, size)
        write = steps.root_entry if size == "root_diameter" else steps.thread_entry
        return write(sheet, step or prefix + size, label, notation, value, designation)

    label, notation = _LABELS["core_diameter"][trial], _("d′_c") if trial else _("d_c")
    if rule == "minor":
        core = entry("minor_diameter", f"d{prime}_1", name)
    elif rule == "root":
        core = entry("root_diameter", f"d{prime}_3", name)
    elif rule == "tensile":
        d2, d3 = entry("pitch_diameter", f"d{prime}_2"), entry("root_diameter", f"d{prime}_3")
        core = sheet.step(name, label, notation, (d2 + d3) / 2, MM)
    else:
        core = sheet.step(name, label, notation, d - _PITCH_SHARE * entry("pitch", f"P{prime}"), MM)
    sheet.slip(core, d, hint=steps.NOMINAL_FOR_CORE)
    return core
