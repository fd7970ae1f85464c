"""Inputs and steps that calculators of metric threads share."""

from collections.abc import Callable

from calculators.engine.expressions import PI, Condition, Constant, Quantity, atan, cos, sqrt, tan
from calculators.engine.inputs import Choice, Number, Size
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import DEGREE, MM, MPA, NEWTON_METRE, Unit
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import check_tension
from calculators.standards.threads import (
    SERIES,
    SERIES_LABELS,
    THREAD_SIZES,
    THREADS,
    cite_thread,
    show_thread,
)

THREAD = Size("thread", _("Thread"), THREAD_SIZES)
THREAD_TO_CHECK = Size(
    "thread",
    _("Thread to check"),
    THREAD_SIZES,
    optional=True,
    help=_("Leave blank to have one picked."),
)
SERIES_CHOICE = Choice("series", _("Sizes to pick from"), SERIES_LABELS, default="second")
THREAD_FRICTION = Number("friction", _("Friction in the thread"), "f")
USUAL_THREADS = ("M10", "M12", "M14", "M16", "M18", "M20", "M22", "M24", "M27", "M30")
NOMINAL_FOR_CORE = _("Did you take the nominal diameter? The core carries the load.")
_METRIC_FLANK = Constant(30, "30°")


def thread_source(thread: str) -> Text:
    return _("From the table of threads, GOST 8724, for {size}.", size=show_thread(thread))


def thread_entry(
    sheet: Worksheet, name: str, label: Text, notation: str, entry: float, thread: str
) -> Quantity:
    return sheet.lookup(
        name, label, notation, entry, MM, thread_source(thread), cite_thread(thread)
    )


def nominal_diameter(thread: str) -> Quantity:
    return Quantity("diameter", "d", THREADS[thread].diameter, MM)


def tabled_minor(thread: str) -> Quantity:
    """For trying a size, which writes no step."""
    return Quantity("minor_diameter", "d_1", THREADS[thread].minor_diameter, MM)


def pitch(sheet: Worksheet, thread: str) -> Quantity:
    return thread_entry(sheet, "pitch", _("Pitch"), "P", THREADS[thread].pitch, thread)


def pitch_diameter(sheet: Worksheet, thread: str) -> Quantity:
    entry = THREADS[thread].pitch_diameter
    d2 = thread_entry(sheet, "pitch_diameter", _("Pitch diameter"), "d_2", entry, thread)
    hint = _("Did you take the nominal diameter in place of the pitch diameter?")
    sheet.slip(d2, nominal_diameter(thread), hint=hint)
    return d2


def minor_diameter(sheet: Worksheet, thread: str) -> Quantity:
    entry = THREADS[thread].minor_diameter
    d1 = thread_entry(sheet, "minor_diameter", _("Minor diameter"), "d_1", entry, thread)
    sheet.slip(d1, nominal_diameter(thread), hint=NOMINAL_FOR_CORE)
    return d1


def pick_thread(
    sheet: Worksheet,
    fits: Callable[[str], Condition],
    *,
    blame: str,
    advice: Text,
    unit: Unit = MM,
) -> str:
    series = sheet.option("series")
    source = _("coarse threads of GOST 8724, {series}", series=SERIES_LABELS[series])
    return sheet.pick(
        "thread",
        _("Thread"),
        THREAD_SIZES,
        SERIES[series],
        fits,
        unit,
        source=source,
        blame=blame,
        advice=advice,
    )


def required_minor(sheet: Worksheet, F: Quantity, allowable: Quantity) -> Quantity:
    label = _("Required minor diameter")
    return sheet.step("required_minor", label, _("d_1r"), sqrt(4 * F / (PI * allowable)), MM)


def check_core(sheet: Worksheet, F: Quantity, d1: Quantity, allowable: Quantity) -> bool:
    stress = sheet.step(
        "stress", _("Design stress in the bolt"), _("σ_t"), 4 * F / (PI * d1**2), MPA
    )
    return check_tension(sheet, stress <= allowable)


def size_for_tension(sheet: Worksheet, F: Quantity, *, blame: str, advice: Text) -> str:
    """Pick or take the thread whose core carries F at the given allowable stress, and check it."""
    allowable = sheet.given("allowable_stress")
    required = required_minor(sheet, F, allowable)
    thread = pick_thread(
        sheet, lambda size: tabled_minor(size) >= required, blame=blame, advice=advice
    )
    check_core(sheet, F, minor_diameter(sheet, thread), allowable)
    return thread


def conclude_on_thread(sheet: Worksheet, thread: str, advice: Text) -> None:
    shown = show_thread(thread)
    if sheet.solution().holds:
        sentence = _("The thread {thread} is strong enough.", thread=shown)
        sheet.conclude(sentence, headline=_("{thread} holds", thread=shown))
    else:
        sentence = _("The thread {thread} is not strong enough.", thread=shown)
        sheet.conclude(sentence, headline=_("{thread} fails", thread=shown))
        sheet.conclude(advice)


def thread_angles(
    sheet: Worksheet, lead: Quantity, d2: Quantity, flank: Quantity | Constant = _METRIC_FLANK
) -> tuple[Quantity, Quantity]:
    psi = sheet.step("lead_angle", _("Lead angle"), "ψ", atan(lead / (PI * d2)), DEGREE)
    reduced = atan(sheet.given("friction") / cos(flank))
    phi = sheet.step("friction_angle", _("Reduced angle of friction"), "φ′", reduced, DEGREE)
    sheet.require(
        psi.value + phi.value < 90,
        "friction" if phi.value > psi.value or not sheet.has("pitch") else "pitch",
        _(
            "The lead angle {psi} and the angle of friction {phi} add up to 90° or more, "
            "so no torque would turn the screw.",
            psi=psi.amount,
            phi=phi.amount,
        ),
    )
    return psi, phi


def thread_torque(
    sheet: Worksheet, F: Quantity, d2: Quantity, psi: Quantity, phi: Quantity
) -> Quantity:
    torque = 0.5 * F * d2 * tan(psi + phi)
    return sheet.step("thread_torque", _("Torque in the thread"), _("T_t"), torque, NEWTON_METRE)
