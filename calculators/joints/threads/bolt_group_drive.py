"""The load on a bolt group, whose torque may also be given as a power at a speed."""

from dataclasses import replace

from calculators.engine.dimensions import Powers
from calculators.engine.expressions import Quantity, empirical
from calculators.engine.inputs import Choice, Number
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON_METRE, RPM, Dimension, Unit
from calculators.engine.worksheet import Worksheet
from calculators.joints import in_plane

_KILOWATTS_IN = {"kw": 1, "квт": 1, "w": 0.001, "вт": 0.001}
_POWER = Dimension(
    _("a power"),
    _("kW"),
    {},
    Powers(force=1, length=1, time=-1),
    lambda spelling: _KILOWATTS_IN.get(spelling.casefold()),
)
KILOWATT = Unit("kW", _POWER, _("kW"), floor=0.0005)

_IN_PLANE = next(asked for asked in in_plane.LOAD.inputs if isinstance(asked, Choice))
_LOADING = replace(_IN_PLANE, options={**_IN_PLANE.options, "power": _("by power and speed")})
_BY_POWER = _LOADING.among("power")
LOAD = replace(
    in_plane.LOAD,
    inputs=(
        *(_LOADING if asked is _IN_PLANE else asked for asked in in_plane.LOAD.inputs),
        Number("power", _("Power"), "P", KILOWATT, when=_BY_POWER, sample=22),
        Number("speed", _("Speed of rotation"), "n", RPM, when=_BY_POWER, sample=240),
    ),
)


def moment_on_the_group(sheet: Worksheet, centre: tuple[Quantity, Quantity] | None) -> Quantity:
    if not sheet.has("power"):
        return in_plane.moment_about(sheet, centre)
    torque = empirical(9.55e6 * sheet.given("power") / sheet.given("speed"))
    return sheet.step("moment", _("Moment about the centroid"), "M", torque, NEWTON_METRE)
