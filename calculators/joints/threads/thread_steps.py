"""Inputs and steps that calculators of metric threads share.

A calculator offers the course's stress area with `conventions(STRESS_AREA)`. It then takes a
stress on `loaded_diameter`, and tries sizes with `tabled_core`. Without that input both are d1.
"""

from collections.abc import Callable

from calculators.engine.expressions import (
    PI,
    Condition,
    Constant,
    Expression,
    Quantity,
    atan,
    cos,
    tan,
)
from calculators.engine.inputs import Choice, Number, Size
from calculators.engine.rearranging import rearranged
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import DEGREE, MM, MPA, NEWTON_METRE, SQUARE_MM, Unit
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import check_tension
from calculators.standards.sources import gost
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
SERIES_CHOICE = Choice(
    "series", _("Sizes to pick from"), SERIES_LABELS, default="second", in_report=False
)
STRESS_AREA = Choice(
    "stress_area",
    _("Section of a bolt that carries stress"),
    {
        "minor": _("by the minor diameter $d_1$"),
        "root": _("by the root diameter $d_3$ = $d$ − 1.2269$P$"),
        "tensile": _("by ($d_2$ + $d_3$)/2, where $d_3$ = $d$ − 1.2269$P$"),
    },
    default="minor",
    legacy="minor",
)
THREAD_FRICTION = Number("friction", _("Friction in the thread"), "f")
USUAL_THREADS = ("M10", "M12", "M14", "M16", "M18", "M20", "M22", "M24", "M27", "M30")
SMALLEST_THREAD = _("Take the smallest coarse thread of the first or second choice.")
NOMINAL_FOR_CORE = _("Did you take the nominal diameter? The core carries the load.")
_METRIC_FLANK = Constant(30, "30°")


def thread_source(thread: str) -> Text:
    """Of the basic sizes. GOST 8724 has the diameters and pitches alone."""
    return _(
        "From the table of threads, {standard}, for {size}.",
        standard=gost("24705"),
        size=show_thread(thread),
    )


def thread_entry(
    sheet: Worksheet, name: str, label: Text, notation: str, entry: float, thread: str
) -> Quantity:
    source = thread_source(thread)
    if name.endswith("pitch"):
        source = _(
            "From the table of threads, {standard}, for {size}.",
            standard=gost("8724"),
            size=show_thread(thread),
        )
    return sheet.lookup(name, label, notation, entry, MM, source, cite_thread(thread))


def root_entry(
    sheet: Worksheet, name: str, label: Text, notation: str, entry: float, thread: str
) -> Quantity:
    source = _(
        "$d$ − 1.2269$P$ for {size}, {standard}.", standard=gost("24705"), size=show_thread(thread)
    )
    return sheet.lookup(name, label, notation, entry, MM, source)


def nominal_diameter(thread: str) -> Quantity:
    return Quantity("diameter", "d", THREADS[thread].diameter, MM)


def tabled_minor(thread: str) -> Quantity:
    """For trying a size, which writes no step."""
    return Quantity("minor_diameter", "d_1", THREADS[thread].minor_diameter, MM)


def stress_area(sheet: Worksheet) -> str:
    return sheet.option("stress_area") if sheet.has("stress_area") else "minor"


def tabled_core(sheet: Worksheet, thread: str) -> Quantity:
    """The value of `loaded_diameter`, for trying a size, which writes no step."""
    return core_by(thread, stress_area(sheet))


def core_by(thread: str, area: str) -> Quantity:
    row = THREADS[thread]
    match area:
        case "root":
            return Quantity("root_diameter", "d_3", row.root_diameter, MM)
        case "tensile":
            mean = (row.pitch_diameter + row.root_diameter) / 2
            return Quantity("core_diameter", _("d_c"), mean, MM, exact=False)
    return tabled_minor(thread)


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


def loaded_diameter(sheet: Worksheet, thread: str, d2: Quantity | None = None) -> Quantity:
    """The diameter of the stress area. Pass `d2` if the pitch diameter is written already."""
    # d1 is written under every convention, since tasks ask for it.
    d1, area = minor_diameter(sheet, thread), stress_area(sheet)
    if area == "minor":
        return d1
    entry = THREADS[thread].root_diameter
    core = d3 = root_entry(sheet, "root_diameter", _("Root diameter"), "d_3", entry, thread)
    if area == "tensile":
        mean = ((d2 or pitch_diameter(sheet, thread)) + d3) / 2
        core = sheet.step("core_diameter", _("Loaded diameter"), _("d_c"), mean, MM)
    sheet.slip(core, nominal_diameter(thread), hint=NOMINAL_FOR_CORE)
    sheet.slip(core, d1, hint=_("Did you take $d_1$? This course uses another section."))
    return core


def pick_thread(
    sheet: Worksheet,
    fits: Callable[[str], Condition],
    *,
    blame: str,
    advice: Text,
    unit: Unit = MM,
    among: Callable[[str], object] = bool,
) -> str:
    series = sheet.option("series")
    source = _(
        "coarse threads of {standard}, {series}",
        standard=gost("8724"),
        series=SERIES_LABELS[series],
    )
    return sheet.pick(
        "thread",
        _("Thread"),
        THREAD_SIZES,
        filter(among, SERIES[series]),
        fits,
        unit,
        source=source,
        blame=blame,
        advice=advice,
    )


def core_area(sheet: Worksheet, core: Quantity) -> Quantity:
    return sheet.step("area", _("Area of the core"), "A", PI * core**2 / 4, SQUARE_MM)


def core_stress(F: Expression, core: Quantity) -> Expression:
    return 4 * F / (PI * core**2)


def required_minor(sheet: Worksheet, F: Quantity, allowable: Quantity) -> Quantity:
    """The least `loaded_diameter`. The step has one name under every convention."""
    label, notation = {
        "minor": (_("Required minor diameter"), _("d_1r")),
        "root": (_("Required root diameter"), _("d_3r")),
        "tensile": (_("Required loaded diameter"), _("d_r")),
    }[stress_area(sheet)]
    least = rearranged(lambda core: core_stress(F, core) <= allowable)
    return sheet.step("required_minor", label, notation, least, MM)


def check_core(sheet: Worksheet, F: Quantity, d1: Quantity, allowable: Quantity) -> bool:
    """`d1` is the `loaded_diameter`."""
    stress = sheet.step("stress", _("Design stress in the bolt"), _("σ_t"), core_stress(F, d1), MPA)
    return check_tension(sheet, stress <= allowable)


def size_for_tension(
    sheet: Worksheet, F: Quantity, *, blame: str, advice: Text, allowable: Quantity | None = None
) -> str:
    """Pick or take the thread whose core carries F at the given allowable stress, and check it."""
    allowable = allowable or sheet.given("allowable_stress")
    required = required_minor(sheet, F, allowable)
    thread = pick_thread(
        sheet, lambda size: tabled_core(sheet, size) >= required, blame=blame, advice=advice
    )
    check_core(sheet, F, loaded_diameter(sheet, thread), allowable)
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
    if flank is _METRIC_FLANK:
        hint = _("Did you take the whole angle of the profile? One flank is loaded.")
        sheet.slip(phi, atan(sheet.given("friction") / cos(2 * flank)), hint=hint)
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
