"""The dimensions of a triangular thread, from its designation or from measurements."""

import math
from dataclasses import dataclass

from calculators.engine.expressions import PI, Quantity, atan, empirical
from calculators.engine.inputs import Choice, Number, Section, Size, Values
from calculators.engine.tables import Table, cite_among
from calculators.engine.task import Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, DEGREE, MM, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.threads.thread_geometry_figures import sketch
from calculators.standards.inch_threads import DEPTH_AT_55, INCH, INCH_THREADS
from calculators.standards.screw_threads import SCREWS, TRIANGULAR, TRIANGULAR_SIZES
from calculators.standards.sources import gost
from calculators.standards.threads import SERIES, SERIES_LABELS, THREAD_SIZES, THREAD_TABLE, THREADS


@dataclass(frozen=True)
class _Profile:
    """In pitches: the height of the triangle, and how far d2, d1 and d3 lie below d."""

    height: float
    to_pitch_line: float
    to_minor: float
    # None where the bolt's root is at d1, or is not fixed here.
    to_root: float | None = None


_METRIC = _Profile(0.866025, 0.649519, 1.082532, 1.226869)
_IN_INCHES = {
    "whitworth": _Profile(0.960491, DEPTH_AT_55, 1.280654),
    "unified": _Profile(_METRIC.height, _METRIC.to_pitch_line, _METRIC.to_minor),
}

_SIZE_FROM = Choice(
    "size_from",
    _("The thread is given"),
    {
        "standard": _("by its designation"),
        "dimensions": _("by its diameter and pitch, metric"),
        "inch": _("by its diameter and turns per inch"),
        "measured": _("by measurements of a bolt"),
        "minor": _("by the minor diameter that it needs"),
    },
    default="standard",
    in_report=False,
)
_INCH, _MEASURED = _SIZE_FROM.among("inch"), _SIZE_FROM.among("measured")
_INPUTS = (
    _SIZE_FROM,
    Size(
        "thread",
        _("Thread"),
        TRIANGULAR_SIZES,
        help=_("Metric, inch or pipe: M12×1.25, 1/2″, G3/4."),
        when=_SIZE_FROM.among("standard"),
    ),
    Number(
        "diameter",
        _("Nominal diameter"),
        "d",
        MM,
        when=_SIZE_FROM.among("dimensions", "inch"),
        sample=12.7,
    ),
    Number("pitch", _("Pitch"), "P", MM, when=_SIZE_FROM.among("dimensions"), sample=1.5),
    Number("threads_per_inch", _("Turns per inch"), "n_1", when=_INCH, sample=12),
    Choice(
        "inch_profile",
        _("Profile"),
        {"whitworth": _("Whitworth, 55°"), "unified": _("unified, 60°")},
        default="whitworth",
        when=_INCH,
    ),
    Number(
        "measured_diameter", _("Measured outer diameter"), "d′", MM, when=_MEASURED, sample=15.8
    ),
    Number("turns", _("Pitches counted"), "z", COUNT, when=_MEASURED, sample=10),
    Number(
        "measured_length",
        _("Length of those pitches"),
        "l",
        MM,
        help=_("Along the axis, from crest to crest."),
        when=_MEASURED,
        sample=20,
    ),
    Number(
        "required_minor",
        _("Required minor diameter"),
        _("d_1r"),
        MM,
        when=_SIZE_FROM.among("minor"),
        sample=13,
    ),
    Number("starts", _("Number of starts"), "n", COUNT, default=1),
)
# How far a reading may be from the standard's value: a bolt is made a little under its size.
_SHARE_OFF, _CALIPER_ERROR = 0.03, 0.1


def method(sheet: Worksheet) -> None:
    thread = _standard_thread(sheet)
    d, P, profile = _tabled(sheet, thread) if thread else _typed(sheet)
    sheet.require(
        d.value > (profile.to_root or profile.to_minor) * P.value,
        "diameter",
        _("A pitch of {pitch} leaves no core in this diameter.", pitch=P.amount),
    )
    sheet.step("height", _("Height of the fundamental triangle"), "H", profile.height * P, MM)
    d2 = sheet.step("pitch_diameter", _("Pitch diameter"), "d_2", d - profile.to_pitch_line * P, MM)
    d1 = sheet.step("minor_diameter", _("Minor diameter"), "d_1", d - profile.to_minor * P, MM)
    if profile.to_root:
        label = _("Diameter at the roots of the bolt")
        sheet.step("root_diameter", label, "d_3", d - profile.to_root * P, MM)
    sheet.step("working_height", _("Working height of the profile"), "H_1", (d - d1) / 2, MM)
    if thread in THREADS and THREADS[thread].coarse:
        label = _("Minor diameter by the estimate for coarse threads")
        sheet.step("estimated_minor", label, "d′_1", empirical(0.77 * d**1.04), MM)

    lead = sheet.step("lead", _("Lead"), "P_h", P * sheet.given("starts"), MM)
    sheet.slip(lead, P, hint=_("Did you take the pitch in place of the lead?"))
    psi = sheet.step("lead_angle", _("Lead angle"), "ψ", atan(lead / (PI * d2)), DEGREE)
    hint = _("Did you take the nominal diameter in place of the pitch diameter?")
    sheet.slip(d2, d, hint=hint)
    sheet.conclude(
        _(
            "The thread has $d_2$ = {d2}, $d_1$ = {d1} and a lead angle of {psi}.",
            d2=d2.amount,
            d1=d1.amount,
            psi=psi.amount,
        ),
        headline=(
            _("Thread {thread}", thread=TRIANGULAR_SIZES.show(thread))
            if thread
            else _("Minor diameter {d1}", d1=d1.amount)
        ),
    )


def _standard_thread(sheet: Worksheet) -> str:
    """Empty for a thread that is given by its dimensions."""
    if sheet.has("measured_diameter"):
        return _identify(sheet)
    if sheet.has("required_minor"):
        return _pick(sheet)
    return sheet.option("thread") if sheet.has("thread") else ""


def _identify(sheet: Worksheet) -> str:
    d, length, turns = map(sheet.given, ("measured_diameter", "measured_length", "turns"))
    P = sheet.step("measured_pitch", _("Measured pitch"), "P′", length / turns, MM)

    def misfit(name: str) -> float:
        screw = SCREWS[name]
        return math.hypot(
            (d.value - screw.diameter) / (_SHARE_OFF * screw.diameter + _CALIPER_ERROR),
            (P.value - screw.pitch) / (_SHARE_OFF * screw.pitch),
        )

    nearest = min(TRIANGULAR, key=misfit)
    source = _("The standard thread whose diameter and pitch are nearest to those measured.")
    thread = sheet.named("thread", _("Thread"), TRIANGULAR_SIZES, nearest, source)
    if misfit(nearest) > math.sqrt(2):
        doubt = _(
            "No thread in the tables is close to these measurements; {thread} is only the "
            "nearest. Measure again, and count the gaps between crests."
        )
        sheet.warn("measured_length", doubt.fill(thread=TRIANGULAR_SIZES.show(nearest)))
    return thread


def _pick(sheet: Worksheet) -> str:
    required = sheet.given("required_minor")
    label = _("Nominal diameter by the estimate for coarse threads")
    sheet.step("estimated_diameter", label, "d′", empirical(1.29 * required**0.96), MM)
    return sheet.pick(
        "thread",
        _("Thread"),
        THREAD_SIZES,
        SERIES["second"],
        lambda size: (
            Quantity("minor_diameter", "d_1", THREADS[size].minor_diameter, MM) >= required
        ),
        MM,
        source=_(
            "coarse threads of {standard}, {series}",
            standard=gost("8724"),
            series=SERIES_LABELS["second"],
        ),
        blame="required_minor",
        advice=_("Share the load between more bolts."),
    )


def _tabled(sheet: Worksheet, thread: str) -> tuple[Quantity, Quantity, _Profile]:
    source = _("From the table of threads, for {size}.", size=TRIANGULAR_SIZES.show(thread))
    row, screw = cite_among(TRIANGULAR_SIZES.tables, thread), SCREWS[thread]
    d = sheet.lookup("diameter", _("Nominal diameter"), "d", screw.diameter, MM, source, row)
    if thread in THREADS:
        return d, sheet.lookup("pitch", _("Pitch"), "P", screw.pitch, MM, source, row), _METRIC
    entry = INCH_THREADS[thread].per_inch
    n = sheet.lookup("threads_per_inch", _("Turns per inch"), "n_1", entry, PLAIN, source, row)
    return d, _inch_pitch(sheet, n), _IN_INCHES["whitworth"]


def _typed(sheet: Worksheet) -> tuple[Quantity, Quantity, _Profile]:
    d = sheet.given("diameter")
    if sheet.has("pitch"):
        return d, sheet.given("pitch"), _METRIC
    P = _inch_pitch(sheet, sheet.given("threads_per_inch"))
    return d, P, _IN_INCHES[sheet.option("inch_profile")]


def _inch_pitch(sheet: Worksheet, per_inch: Quantity) -> Quantity:
    return sheet.step("pitch", _("Pitch"), "P", empirical(INCH / per_inch), MM)


def _calipered(drawn: Values) -> list[float]:
    """What a caliper shows on the bolts whose coarse pitch has been measured."""
    pitch = float(drawn["measured_length"]) / float(drawn["turns"])
    return [
        round(thread.diameter - under, 1)
        for thread in _IN_THE_TASK
        if math.isclose(thread.pitch, pitch)
        for under in (0.1, 0.2, 0.3)
    ]


_IN_THE_TASK = [THREADS[name] for name in SERIES["second"] if THREADS[name].diameter >= 10]
_TASK = Task(
    slug="thread-geometry-measure",
    title=_("Identify a thread from measurements"),
    statement=(
        _(
            "A screw with a metric thread measures $d′$ = {measured_diameter} over its crests. "
            "Along its axis, from crest to crest, $z$ = {turns} pitches take "
            "$l$ = {measured_length}. The number of starts is $n$ = {starts}."
        ),
        _(
            "Find the standard thread with this diameter and pitch. From its nominal sizes, find "
            "the dimensions of the profile, the lead, and the lead angle at the pitch diameter."
        ),
    ),
    settles={"": _("Work from the nominal sizes of the standard thread.")},
    drawn={
        "turns": (4, 6, 8, 10, 12),
        "measured_length": lambda drawn: sorted(
            {thread.pitch * float(drawn["turns"]) for thread in _IN_THE_TASK}
        ),
        "measured_diameter": _calipered,
        "starts": (1, 2, 3, 4),
    },
    asked=(
        "measured_pitch",
        "diameter",
        "height",
        "pitch_diameter",
        "minor_diameter",
        "lead",
        "lead_angle",
    ),
    tables=(
        Table(
            THREAD_TABLE.title,
            (_("Thread"), _("$d$, mm"), _("$P$, mm")),
            [(THREAD_SIZES.show(t.designation), t.diameter, t.pitch) for t in _IN_THE_TASK],
        ),
    ),
)

CALCULATOR = Calculator(
    slug="thread-geometry",
    title=_("Dimensions of a thread"),
    summary=_(
        "Find the diameters and the lead angle of a metric, inch or pipe thread, or name a thread "
        "from measurements."
    ),
    sections=(Section(_("Thread"), _INPUTS),),
    example={"thread": "M16"},
    method=method,
    sketch=sketch,
    tasks=(_TASK,),
)
