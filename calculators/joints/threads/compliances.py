"""How far a bolt and the parts that it clamps give under a unit force."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity, total
from calculators.engine.inputs import Input, Mode, Number
from calculators.engine.rows import Rows, write_rows
from calculators.engine.text import message as _
from calculators.engine.units import MM, MM_PER_NEWTON, MPA, SQUARE_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.threads.nut_seat import FLATS, HOLE, nut_seat

_MODULUS = _("Modulus of elasticity")
BOLT_MODULUS = Number("bolt_modulus", _MODULUS, "E", MPA, default=210_000)
BOLT_COMPLIANCE = Number("bolt_compliance", _("Compliance of the bolt"), _("λ_b"), MM_PER_NEWTON)
PARTS_COMPLIANCE = Number("parts_compliance", _("Compliance of the parts"), _("λ_p"), MM_PER_NEWTON)
THICKNESS = Number("thickness", _("Thickness"), "h_i", MM)


def geometry_inputs(when: Mode) -> tuple[Input, ...]:
    layers = Rows(
        "layers",
        _("Clamped layers"),
        (THICKNESS, Number("modulus", _MODULUS, "E_i", MPA)),
        help=_("A gasket is one more layer. Typical $E$, MPa: steel 210 000, cast iron 100 000."),
        sample=write_rows([(28, 210_000), (30, 100_000)]),
    )
    modulus = replace(BOLT_MODULUS, label=_("Modulus of the bolt"), legacy=210_000)
    return tuple(replace(asked, when=when) for asked in (layers, modulus, FLATS, HOLE))


def bolt_compliance(
    sheet: Worksheet, thicknesses: list[Quantity], A: Quantity
) -> tuple[Quantity, Quantity]:
    """The clamped length, and the compliance of that much of the bolt."""
    grip = sheet.step("grip", _("Clamped length"), "l", total(thicknesses), MM)
    formula = grip / (sheet.given("bolt_modulus") * A)
    return grip, _step(sheet, BOLT_COMPLIANCE, formula)


def compliances_from_geometry(
    sheet: Worksheet, thread: str, A: Quantity
) -> tuple[Quantity, Quantity]:
    """Of the bolt and of the parts, which are taken as a sleeve round the hole."""
    thicknesses, moduli = sheet.rows("layers")
    grip, bolt = bolt_compliance(sheet, thicknesses, A)
    S, d0 = nut_seat(sheet, thread)
    label = _("Outer diameter of the compressed sleeve")
    D = sheet.step("sleeve_diameter", label, _("D_p"), S + grip / 4, MM)
    ring = PI * (D**2 - d0**2) / 4
    sleeve = sheet.step("sleeve_area", _("Area of the sleeve"), _("A_p"), ring, SQUARE_MM)
    sheet.slip(sleeve, PI * D**2 / 4, hint=_("Did you forget the hole in the sleeve?"))
    each = [h / (E * sleeve) for h, E in zip(thicknesses, moduli, strict=True)]
    return bolt, _step(sheet, PARTS_COMPLIANCE, total(sheet.column("λ_i", MM_PER_NEWTON, each)))


def _step(sheet: Worksheet, like: Number, formula: Expression) -> Quantity:
    return sheet.step(like.name, like.label, like.notation, formula, like.unit)
