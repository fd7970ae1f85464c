"""A soldered or brazed seam as strong as its sheet, and a check under a load."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.permanent.adopting import adopt, take
from calculators.joints.permanent.materials import Material
from calculators.joints.permanent.solder_joint_figures import sketch
from calculators.standards.permanent_joints import SOLDERS

_SOLDER = Material("solder", _("Solder"), SOLDERS)
_MATERIALS = (
    Number("thickness", _("Thickness of the sheet"), "δ", MM),
    Number("base_strength", _("Tensile strength of the sheet"), _("σ_u"), MPA),
    _SOLDER.choice,
    Number("seam_shear_strength", _("Shear strength of the seam"), _("τ′_u"), MPA, unless="solder"),
    Number(
        "seam_tensile_strength", _("Tensile strength of the seam"), _("σ′_u"), MPA, unless="solder"
    ),
)
_CHECK = Choice(
    "check",
    _("Check under a load"),
    {"none": _("no check"), "lap": _("a lap seam"), "butt": _("a butt seam")},
    default="none",
    unreported=("none",),
)
_LOADED = _CHECK.among("lap", "butt")
_UNDER_LOAD = (
    _CHECK,
    Number("load", _("Tensile load"), "F", NEWTON, when=_LOADED, sample=5000),
    Number("width", _("Width of the sheet"), "b", MM, when=_LOADED, sample=30),
    Number("seam_width", _("Width of the seam"), "l", MM, when=_LOADED, sample=6),
    Number(
        "safety_factor", _("Safety factor"), "[n]", default=2, limits=AT_LEAST_ONE, when=_LOADED
    ),
)


def method(sheet: Worksheet) -> None:
    delta, base = sheet.given("thickness"), sheet.given("base_strength")
    shear, tension = (_SOLDER.strength(sheet, name) for name in SOLDERS.inputs)
    lap = sheet.step("lap_width", _("Lap as strong as the sheet"), "l_1", delta * base / shear, MM)
    butt = sheet.step(
        "butt_width", _("Butt face as strong as the sheet"), "l_2", delta * base / tension, MM
    )
    mixed_up = _("Are the seam’s strengths mixed up? A lap works in shear, a butt in tension.")
    sheet.slip(shear, tension, hint=mixed_up)
    sheet.slip(tension, shear, hint=mixed_up)

    sheet.conclude(
        _(
            "A lap of {lap} or a butt face of {butt} is as strong as the sheet.",
            lap=lap.as_a_minimum,
            butt=butt.as_a_minimum,
        ),
        headline=_("Lap {lap}, butt {butt}", lap=lap.as_a_minimum, butt=butt.as_a_minimum),
    )
    sheet.conclude(
        take(
            adopt(sheet, "adopted_lap_width", _("Adopted lap, in whole millimetres"), "l′_1", lap),
            adopt(
                sheet,
                "adopted_butt_width",
                _("Adopted butt face, in whole millimetres"),
                "l′_2",
                butt,
            ),
        )
    )
    if butt.value > delta.value:
        sheet.conclude(
            _("That face is wider than the sheet is thick, so it takes a scarf or a flange.")
        )
    if sheet.has("load"):
        _check(sheet, shear, tension)
    sheet.conclude(
        _("Keep the gap within 0.2…0.3 mm for a soft solder and 0.15 mm for a hard one.")
    )


def _check(sheet: Worksheet, shear: Quantity, tension: Quantity) -> None:
    F, b, seam, n = map(sheet.given, ("load", "width", "seam_width", "safety_factor"))
    is_lap = sheet.option("check") == "lap"
    strength = shear if is_lap else tension
    stress = sheet.step(
        "seam_stress", _("Stress in the seam"), "τ′" if is_lap else "σ′", F / (b * seam), MPA
    )
    sheet.check("strength", _("Strength of the seam"), stress <= strength / n, MPA)
    stress = sheet.step(
        "sheet_stress", _("Stress in the sheet"), "σ", F / (b * sheet.given("thickness")), MPA
    )
    sheet.check(
        "sheet_strength",
        _("Strength of the sheet"),
        stress <= sheet.given("base_strength") / n,
        MPA,
    )
    conclude_on_strength(sheet, _("Widen the part that fails, or use a stronger solder."))


_TASK = Task(
    slug="solder-joint-check",
    title=_("Size and check a brazed seam"),
    statement=(
        _(
            "Strips $δ$ = {thickness} thick and $b$ = {width} wide, with $σ_u$ = {base_strength}, "
            "are brazed. The seam’s strength is $τ′_u$ = {seam_shear_strength} in shear and "
            "$σ′_u$ = {seam_tensile_strength} in tension."
        ),
        _(
            "Find the lap and the butt face that are as strong as the strip, without rounding "
            "them. Then check a lap of $l$ = {seam_width} under $F$ = {load}, with $[n]$ = "
            "{safety_factor}."
        ),
    ),
    settles={
        **dict.fromkeys(
            ("lap_width", "butt_width"), _("The seam is to be as strong as the strip.")
        ),
        "seam_stress": _("The seam to check is a lap."),
    },
    drawn={
        "thickness": Span(1.5, 5, 0.5),
        "width": Span(15, 50, 5),
        "base_strength": Span(380, 600, 10),
        "seam_shear_strength": Span(170, 240, 10),
        "seam_tensile_strength": Span(260, 350, 10),
        "seam_width": Span(3, 10, 0.5),
        "load": Span(3000, 40_000, 500),
        "safety_factor": (2, 2.5, 3),
    },
    realistic={"strength": Range(0.6, 1.4), "sheet_strength": Range(0.3, 0.95)},
    may_fail=True,
    asked=("lap_width", "butt_width", "seam_stress", "strength"),
)

CALCULATOR = Calculator(
    slug="solder-joint",
    title=_("Soldered or brazed seam"),
    summary=_(
        "Find the lap or the scarf that is as strong as the sheet, and check a seam under a load."
    ),
    sections=(Section(_("Material"), _MATERIALS), Section(_("Load"), _UNDER_LOAD)),
    example={
        "thickness": 2.5,
        "base_strength": 380,
        "seam_shear_strength": 170,
        "seam_tensile_strength": 220,
    },
    method=method,
    unknowns=("load", "width", "seam_width"),
    sketch=sketch,
    tasks=(_TASK,),
)
