"""The geometry of an involute spline: GOST 6033-80."""

from dataclasses import replace

from calculators.engine.expressions import PI, Constant, Expression, Quantity, cos, tan
from calculators.engine.inputs import Choice, Section
from calculators.engine.task import Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.involute_figures import sketch
from calculators.standards.splines import INVOLUTE, INVOLUTE_SIZES, INVOLUTE_TABLE, show_size

_ALPHA = Constant(30, "30°")
_INPUTS = (
    replace(spline_teeth.SIZE, sizes=INVOLUTE_SIZES),
    spline_teeth.CENTRING,
    Choice(
        "root", _("Root of the grooves"), {"flat": _("flat"), "round": _("rounded")}, default="flat"
    ),
)


def method(sheet: Worksheet) -> None:
    size = sheet.option("size")
    D, m = spline_teeth.outer_diameter(INVOLUTE[size]), spline_teeth.module(INVOLUTE[size])
    is_flat, on_flanks = sheet.option("root") == "flat", sheet.option("centring") == "flank"

    def length(name: str, label: Text, notation: str, formula: Expression) -> Quantity:
        if formula is D:
            source = _("It is the nominal diameter.")
            return sheet.lookup(name, label, notation, D.value, MM, source)
        return sheet.step(name, label, notation, formula, MM)

    z = spline_teeth.involute_count(sheet, size)
    d = length("pitch_diameter", _("Diameter of the pitch circle"), "d", m * z)
    length("base_diameter", _("Diameter of the base circle"), "d_b", d * cos(_ALPHA))
    shift = sheet.step(
        "shift", _("Shift of the basic rack"), "xm", (D - m * z - 1.1 * m) / 2, MM, signed=True
    )
    label = _("Tooth thickness on the pitch circle")
    length("tooth_thickness", label, "s", PI * m / 2 + 2 * shift * tan(_ALPHA))

    length("hub_tip_diameter", _("Tip diameter of the hub"), "D_a", D - 2 * m)
    length(
        "hub_root_diameter", _("Root diameter of the hub"), "D_f", D if is_flat else D + 0.44 * m
    )
    tip = length(
        "shaft_tip_diameter", _("Tip diameter of the shaft"), "d_a", D - 0.2 * m if on_flanks else D
    )
    root = length(
        "shaft_root_diameter",
        _("Root diameter of the shaft"),
        "d_f",
        D - (2.2 if is_flat else 2.76) * m,
    )
    length("tooth_depth", _("Full height of the shaft’s tooth"), "h_1", (tip - root) / 2)
    length("chamfer", _("Chamfer, and least radius of a fillet"), "c", 0.15 * m)
    length("clearance", _("Least radial clearance"), "j", 0.1 * m)
    sheet.conclude(
        _("These are nominal sizes by GOST 6033-80; the tolerances come from the fit."),
        headline=_("{size}: $z$ = {teeth}", size=show_size(size), teeth=z.amount),
    )


_TASK = Task(
    slug="spline-involute-geometry",
    title=_("Find the geometry of an involute spline"),
    statement=(
        _("An involute spline {size} is centred {centring}. The root of its grooves is {root}."),
        _("Take the number of teeth from the table, and find its nominal sizes by GOST 6033-80."),
    ),
    drawn={"size": tuple(INVOLUTE), "centring": ("flank", "outer"), "root": ("flat", "round")},
    asked=(
        *("teeth", "pitch_diameter", "base_diameter", "shift", "tooth_thickness"),
        *("hub_tip_diameter", "shaft_root_diameter", "tooth_depth"),
    ),
    tables=(INVOLUTE_TABLE,),
)

CALCULATOR = Calculator(
    slug="spline-involute",
    title=_("Geometry of involute splines"),
    summary=_("The diameters, the shift and the tooth thickness of a size by GOST 6033-80."),
    sections=(Section(_("Joint"), _INPUTS),),
    example={"size": "40x2"},
    method=method,
    sketch=sketch,
    notes=(
        _(
            "Some tables give 35×1.25 25 teeth. That puts the shift outside the range of the "
            "standard; it has 26."
        ),
    ),
    tasks=(_TASK,),
)
