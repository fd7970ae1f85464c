"""Sketches and charts of press and cone fits."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.numbers import printed
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.units import MICROMETRE, MM, NEWTON_METRE
from calculators.figures.chart import Axis, Bar, Chart, Level, Note, sampled
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.fasteners import hexagon_from_side, threaded_end
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import HUB, X, Y
from calculators.standards import fits

_CAPTION = {"torque": ("T", NEWTON_METRE), "diameter": ("d", MM), "length": ("l", MM)}


def _radii(known: Known) -> tuple[float, float]:
    """Of the seat and of the bore, inside a hub of a fixed size."""
    d = known.number("diameter", 50)
    seat = clamp(HUB * d / known.number("hub_diameter", 1.7 * d), 34, 78)
    bore = known.number("shaft_bore", 0)
    return seat, clamp(seat * bore / d, 6, seat - 12) if bore else 0


def press_sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {**_CAPTION, "interference": ("N", MICROMETRE)}
    drawing = known.sheet(_("A hub pressed on a shaft"), shafts.HEIGHT + 6, caption)
    seat, bore = _radii(known)
    shafts.shaft_in_hub(drawing, seat)
    if bore:
        drawing.polygon(shafts.disc(bore))
        drawing.leader((X + 0.7 * bore, Y + 0.7 * bore), (X + HUB - 8, Y + HUB - 8), Symbol("d_1"))
    for angle in range(15, 360, 30):
        tail, tip = shafts.turned([(X, Y - seat - 15), (X, Y - seat)], angle)
        drawing.arrow(tail, tip, bold=True)
    shafts.finish_section(drawing)
    tail, beside = shafts.turned([(X, Y - seat - 15), (X, Y - HUB - 22)], 315)
    drawing.leader(tail, (beside[0] - 14, beside[1] + 6), Symbol("q"))
    drawing.horizontal_dimension((X - HUB, Y), (X + HUB, Y), Y + HUB + 34, Symbol("d_2"))

    d = known.number("diameter", 50)
    view = shafts.SideView(
        drawing, shafts.drawn_length(known.number("length", 1.2 * d), d, seat), seat
    )
    view.draw_hub()
    view.draw_shaft()
    view.length_below()
    if fit := known.option("fit"):
        # The text is too long to stand beside the dimension, so it goes on a shelf above.
        view.diameter(seat, "")
        x, shelf = view.ends[1] + 20, Y - HUB - 12
        drawing.line((x, Y - seat), (x, shelf), (x - 104, shelf), pen="thin")
        drawing.label((x - 4, shelf - 5), joined("", "Ø", printed(d), " ", fit), "end")
    else:
        view.diameter(seat, Symbol("d"))
    return drawing


def cone_sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {**_CAPTION, "travel": ("s", MM)}
    drawing = known.sheet(_("A hub drawn up a cone by a nut"), shafts.HEIGHT, caption)
    seat, d = min(_radii(known)[0], 64), known.number("diameter", 50)
    half = clamp(seat * known.number("length", 1.2 * d) / d, 45, 90)
    middle = 250
    left, right, rise = (
        middle - half,
        middle + half,
        clamp(half * known.number("taper", 0.1) / 2, 4, 12),
    )
    large, small = seat + rise, seat - rise
    # The hub overhangs the cone, or the washer would sit on the shaft and draw nothing up.
    face, washer = right + 12, small + 20
    drawing.section(rectangle(left, Y - HUB, face, Y + HUB), 1)
    bore = small - 12 * rise / half
    drawing.polygon([(left, Y - large), (face, Y - bore), (face, Y + bore), (left, Y + large)])
    drawing.polygon([(left, Y - large), (right, Y - small), (right, Y + small), (left, Y + large)])
    drawing.polygon(rectangle(left - 84, Y - large, left, Y + large))
    with drawing.on_its_side():
        threaded_end(drawing, Y, right, face + 62, 1.2 * small)
        drawing.polygon(rectangle(Y - washer, face, Y + washer, face + 8))
        hexagon_from_side(drawing, Y, face + 8, face + 44, 1.05 * small)
    drawing.line((left - 94, Y), (face + 70, Y), pen="centre")

    drawing.vertical_dimension((middle - 1, Y - seat), (middle - 1, Y + seat), middle, "")
    drawing.label((middle + 8, Y - 8), Symbol("d"), "start")
    drawing.vertical_dimension((left, Y - HUB), (left, Y + HUB), left - 108, Symbol("d_2"))
    drawing.horizontal_dimension((left, Y + HUB), (right, Y + small), Y + HUB + 26, Symbol("l"))
    drawing.named_force((face + 84, Y - washer + 7), (face + 9, Y - washer + 7), _("F_nut"))
    drawing.force((face + 84, Y + washer - 7), (face + 9, Y + washer - 7))
    drawing.arrow((middle + 24, Y - HUB - 12), (middle - 24, Y - HUB - 12), bold=True)
    drawing.label((middle, Y - HUB - 20), Symbol("s"))
    return drawing


def zones_chart(solution: Solution) -> Chart | None:
    known = Known.of(solution)
    chosen, d = known.option("fit"), known.number("diameter", 0)
    if not chosen:
        return None
    working = [fit for fit in fits.PRESS_FITS if fit in known.option("working_fits")]
    shown = working if chosen in working else [*working, chosen]
    bars, top = [], 0
    for place, fit in enumerate(shown):
        zones = fits.zones(fit, d)
        assert zones
        shaft = Range(zones.shaft_deviation, zones.greatest)
        bars.append(Bar(Range(place - 0.34, place), Range(0, zones.hole_tolerance), "outline"))
        bars.append(
            Bar(Range(place, place + 0.34), shaft, "chosen-bar" if fit == chosen else "bar")
        )
        top = max(top, zones.greatest, zones.hole_tolerance)
    margin = max(0.6, (4 - len(shown)) / 2)
    allowed = known.number("allowed_interference", 0)
    return Chart(
        title=_("Tolerance zones"),
        caption=_(
            "For each fit that works, the hole is on the left and the shaft on the right; the fit "
            "in use is solid. The gap between them is the least interference, and the top of the "
            "shaft’s zone is the greatest."
        ),
        x=Axis("", Range(-margin, len(shown) - 1 + margin), list(enumerate(shown))),
        y=Axis(_("Deviation, µm"), Range(0, 1.1 * clamp(allowed, top, 1.6 * top))),
        bars=bars,
        levels=[Level(allowed, Symbol("[N]"))],
    )


def wall_chart(solution: Solution) -> Chart | None:
    known = Known.of(solution)
    q = known.number("max_pressure", known.number("pressure", 0))
    bore, seat, rim = (
        known.number(name, 0) / 2 for name in ("shaft_bore", "diameter", "hub_diameter")
    )
    if not q or math.isclose(seat, rim) or math.isclose(seat, bore):
        return None

    def in_the_hub(sign: int) -> list[tuple[float, float]]:
        mean = q * seat**2 / (rim**2 - seat**2)
        return sampled(lambda r: mean * (1 + sign * (rim / r) ** 2), Range(seat, rim))

    def in_the_shaft(sign: int) -> list[tuple[float, float]]:
        mean = -q * seat**2 / (seat**2 - bore**2)
        return sampled(
            lambda r: mean * (1 + sign * (bore / r) ** 2 if bore else 1), Range(bore, seat)
        )

    hoop, radial = in_the_shaft(1) + in_the_hub(1), in_the_shaft(-1) + in_the_hub(-1)
    low, high = min(y for _r, y in hoop), max(y for _r, y in hoop)
    room = 0.15 * (high - low)
    return Chart(
        title=_("Stress through the walls"),
        caption=_(
            "Hoop stress $σ_θ$ and radial stress $σ_r$ at the greatest pressure. The shaft, which "
            "is shaded, is squeezed; the hub is stretched most at its bore."
        ),
        x=Axis(_("Radius, mm"), Range(0, rim)),
        y=Axis(_("Stress, MPa"), Range(low - room, high + room)),
        curve=hoop,
        other_curves=[radial],
        usual_x=Range(bore, seat),
        guides=[[(0, 0), (rim, 0)]],
        notes=[Note(hoop[-25], Symbol("σ_θ")), Note(radial[-50], Symbol("σ_r"), "end")],
    )
