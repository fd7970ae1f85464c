"""The section of a thread that carries tension, by either rule in use."""

from calculators.engine.expressions import Condition, Quantity
from calculators.engine.inputs import Choice
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.threads.thread_steps import NOMINAL_FOR_CORE, tabled_minor, thread_entry
from calculators.standards.threads import THREADS

_PITCH_SHARE = 0.9

SIZE_RULE = Choice(
    "size_rule",
    _("Loaded section"),
    {"design": _("by $d$ − 0.9$P$"), "minor": _("by the minor diameter $d_1$")},
    default="design",
)


def core_size(designation: str, rule: str) -> float:
    thread = THREADS[designation]
    if rule == "minor":
        return thread.minor_diameter
    return thread.diameter - _PITCH_SHARE * thread.pitch


def core_reaches(sheet: Worksheet, designation: str, required: Quantity) -> Condition:
    thread = THREADS[designation]
    if sheet.option("size_rule") == "minor":
        return tabled_minor(designation) >= required
    d, P = Quantity("diameter", "d", thread.diameter, MM), Quantity("pitch", "P", thread.pitch, MM)
    return d >= required + _PITCH_SHARE * P


def core_diameter(sheet: Worksheet, designation: str, *, trial: bool = False) -> Quantity:
    thread = THREADS[designation]
    prefix, prime = ("trial_", "′") if trial else ("", "")
    name = f"{prefix}core_diameter"
    d = Quantity(f"{prefix}diameter", f"d{prime}", thread.diameter, MM)
    # A label heads a student's answer field, so it must not name the thread.
    if sheet.option("size_rule") == "minor":
        label = _("Minor diameter of the trial thread") if trial else _("Minor diameter")
        core = thread_entry(sheet, name, label, f"d{prime}_1", thread.minor_diameter, designation)
    else:
        label = _("Pitch of the trial thread") if trial else _("Pitch")
        P = thread_entry(sheet, f"{prefix}pitch", label, f"P{prime}", thread.pitch, designation)
        label = _("Loaded diameter of the trial thread") if trial else _("Loaded diameter")
        core = sheet.step(name, label, f"d{prime}_c", d - _PITCH_SHARE * P, MM)
    sheet.slip(core, d, hint=NOMINAL_FOR_CORE)
    return core
