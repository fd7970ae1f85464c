"""Steps that parallel and Woodruff keys share."""

from collections.abc import Sequence
from typing import TypeVar

from calculators.engine.errors import NoStandardSize
from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Number
from calculators.engine.tables import Citation
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import bearing_stress, check_bearing, check_shear, shear_stress
from calculators.standards.keys import Key

K = TypeVar("K", bound=Key)

KEY_WIDTH = Number("width", _("Width of the key"), "b", MM)


def key_for_the_shaft(sheet: Worksheet, keys: Sequence[K]) -> K:
    diameter = sheet.given("shaft_diameter").value
    for key in keys:
        if diameter in key.shafts:
            return key
    refusal = _(
        "The table has these keys for shafts over {over} and up to {to} only.",
        over=MM.amount(keys[0].shafts.over),
        to=MM.amount(keys[-1].shafts.to),
    )
    raise NoStandardSize(refusal, "shaft_diameter")


def table_source(key: Key, standard: str) -> Text:
    return _(
        "From GOST {standard}, for a shaft {shafts} mm.", standard=standard, shafts=key.shafts.shown
    )


def section(
    sheet: Worksheet, key: Key, source: Text, row: Citation | None = None
) -> tuple[Quantity, Quantity, Quantity]:
    b = sheet.lookup("width", KEY_WIDTH.label, "b", key.width, MM, source, row)
    h = sheet.lookup("height", _("Height of the key"), "h", key.height, MM, source, row)
    label = _("Depth of the keyway in the shaft")
    t1 = sheet.lookup("shaft_depth", label, "t_1", key.shaft_depth, MM, source, row)
    sheet.slip(t1, key.hub_depth, hint=_("Did you take the depth of the keyway in the hub?"))
    return b, h, t1


def check_key(
    sheet: Worksheet,
    key: tuple[Quantity, Quantity, Quantity],
    length: Quantity,
    working_length: Quantity,
    allowable_bearing: Quantity,
) -> None:
    T, d = sheet.given("torque"), sheet.given("shaft_diameter")
    b, h, t1 = key
    sigma = bearing_stress(sheet, 2 * T / (d * working_length * (h - t1)))
    check_bearing(sheet, sigma <= allowable_bearing)
    tau = shear_stress(sheet, 2 * T / (d * length * b))
    check_shear(sheet, tau <= sheet.given("allowable_shear"))
