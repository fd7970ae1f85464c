"""Steps that parallel and Woodruff keys share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from calculators.engine.errors import NoStandardSize
from calculators.engine.expressions import Expression, Quantity
from calculators.engine.inputs import Choice, Number, Section
from calculators.engine.tables import Citation, HandbookTable
from calculators.engine.text import Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import bearing_stress, check_bearing, check_shear, shear_stress
from calculators.standards.keys import Key
from calculators.standards.sources import gost

K = TypeVar("K", bound=Key)

KEY_WIDTH = Number("width", _("Width of the key"), "b", MM)
_HEIGHT = Number("height", _("Height of the key"), "h", MM)
_DEPTH = Number("shaft_depth", _("Depth of the keyway in the shaft"), "t_1", MM)
_SUNK = _("The key sinks so deep in the shaft that nothing bears on the hub.")

_H, _T1 = Symbol("h"), Symbol("t_1")
_SHARES_OF_HEIGHT = {"0.5h": 0.5, "0.47h": 0.47, "0.4h": 0.4}
HEIGHT_RULE = Choice(
    "height_rule",
    _("Bearing height of the key"),
    {
        "h-t1": joined("", _H, " − ", _T1),
        "0.94h-t1": joined("", 0.94, _H, " − ", _T1),
        **{rule: joined("", share, _H) for rule, share in _SHARES_OF_HEIGHT.items()},
    },
    default="h-t1",
    legacy="h-t1",
)


def own_section(*more: Number) -> Section:
    from_the_table = _("Leave blank to take it from the table.")
    first, *others = (replace(x, optional=True) for x in (KEY_WIDTH, _HEIGHT, _DEPTH, *more))
    inputs = (replace(first, help=from_the_table), *others)
    return Section(_("A key of your own section"), inputs, is_folded=True)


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
    advice = _("For another shaft, give all the sizes of your own section.")
    raise NoStandardSize(joined(" ", refusal, advice), "shaft_diameter")


def agrees_with(sheet: Worksheet, key: Key, *names: str) -> bool:
    """Whether those of the sizes that are given are this key's."""
    return all(sheet.given(name).value == key.sizes[name] for name in names if sheet.has(name))


def tabled_key(sheet: Worksheet, keys: Sequence[K]) -> K | None:
    """The row that supplies the sizes that are not given; None if the user's own are enough."""
    names = set(keys[0].sizes)
    if sheet.has("width") and sheet.has("height"):
        alike = [key for key in keys if agrees_with(sheet, key, *names - {"shaft_depth"})]
        if alike:
            diameter = sheet.given("shaft_diameter").value
            return next((key for key in alike if diameter in key.shafts), alike[0])
    if sheet.option("height_rule") in _SHARES_OF_HEIGHT:
        names.remove("shaft_depth")
    return None if all(map(sheet.has, names)) else key_for_the_shaft(sheet, keys)


def table_source(key: Key, standard: str) -> Text:
    return _(
        "From {standard}, for a shaft {shafts} mm.",
        standard=gost(standard),
        shafts=key.shafts.shown,
    )


def source_in_use(sheet: Worksheet, key: Key, standard: str) -> Text:
    if sheet.given("shaft_diameter").value in key.shafts:
        return table_source(key, standard)
    size = joined("×", key.width, key.height)
    return _("From {standard}, for a key of {size}.", standard=gost(standard), size=size)


def own_or_tabled(
    sheet: Worksheet, size: Number, key: Key, source: Text, row: Citation | None
) -> Quantity:
    if sheet.has(size.name):
        return sheet.given(size.name)
    return sheet.lookup(size.name, size.label, size.notation, key.sizes[size.name], MM, source, row)


def section(
    sheet: Worksheet, key: Key, source: Text, row: Citation | None = None
) -> tuple[Quantity, Quantity, Quantity]:
    b, h, t1 = (own_or_tabled(sheet, x, key, source, row) for x in (KEY_WIDTH, _HEIGHT, _DEPTH))
    if not sheet.has("shaft_depth"):
        sheet.slip(t1, key.hub_depth, hint=_("Did you take the depth of the keyway in the hub?"))
    return b, h, t1


def sizes(
    sheet: Worksheet, key: Key | None, table: HandbookTable, standard: str
) -> tuple[Quantity, Quantity, Quantity | None]:
    if key:
        return section(sheet, key, source_in_use(sheet, key, standard), table.cite(key.shafts.key))
    t1 = sheet.given("shaft_depth") if sheet.has("shaft_depth") else None
    return sheet.given("width"), sheet.given("height"), t1


@dataclass(frozen=True)
class LoadedKey:
    """Its stresses as functions of its length, for both the design and the check."""

    sheet: Worksheet
    width: Quantity
    height: Quantity
    bearing_height: Expression

    def bearing(self, working_length: Expression) -> Expression:
        return self._force_over(working_length * self.bearing_height)

    def shear(self, length: Expression) -> Expression:
        return self._force_over(length * self.width)

    def _force_over(self, area: Expression) -> Expression:
        T, d = self.sheet.given("torque"), self.sheet.given("shaft_diameter")
        if self.sheet.has("two_key_factor"):
            return 2 * T / (self.sheet.given("two_key_factor") * d * area)
        return 2 * T / (d * area)

    def check(self, length: Quantity, working_length: Quantity, allowable: Quantity) -> None:
        sheet = self.sheet
        check_bearing(sheet, bearing_stress(sheet, self.bearing(working_length)) <= allowable)
        check_shear(
            sheet, shear_stress(sheet, self.shear(length)) <= sheet.given("allowable_shear")
        )


def loaded_key(sheet: Worksheet, b: Quantity, h: Quantity, t1: Quantity | None) -> LoadedKey:
    """Writes the bearing height. Only a rule that is a share of the height can do without `t1`."""
    _refuse_an_impossible_section(sheet, b, h, t1)
    rule = sheet.option("height_rule")
    if rule in _SHARES_OF_HEIGHT:
        formula = _SHARES_OF_HEIGHT[rule] * h
    else:
        assert t1, "the table gives it if the user does not"
        formula = (h if rule == "h-t1" else 0.94 * h) - t1
    k = sheet.step("bearing_height", HEIGHT_RULE.label, "k", formula, MM)
    if sheet.has("height") or sheet.has("shaft_depth"):
        blame = "shaft_depth" if sheet.has("shaft_depth") else "height"
        sheet.require(k.value > 0, blame, _SUNK)
    sheet.slip(k, h, hint=_("Did you take the whole height? Only the part in the hub bears."))
    sheet.slip(k, h / 2, hint=_("Did you take half the height? This course uses another rule."))
    return LoadedKey(sheet, b, h, k)


def _refuse_an_impossible_section(
    sheet: Worksheet, b: Quantity, h: Quantity, t1: Quantity | None
) -> None:
    d = sheet.given("shaft_diameter").value
    for name, size in (("width", b), ("height", h)):
        if sheet.has(name):
            sheet.require(size.value < d, name, _("The key must be thinner than the shaft."))
    if t1 and (sheet.has("shaft_depth") or sheet.has("height")):
        blame = "shaft_depth" if sheet.has("shaft_depth") else "height"
        sheet.require(2 * t1.value < d, blame, _("The keyway would reach the axis of the shaft."))
        sheet.require(t1.value < h.value, blame, _SUNK)


def check_key(
    sheet: Worksheet,
    key: tuple[Quantity, Quantity, Quantity],
    length: Quantity,
    working_length: Quantity,
    allowable_bearing: Quantity,
) -> None:
    """For a calculator that has no rule of the bearing height."""
    b, h, t1 = key
    LoadedKey(sheet, b, h, h - t1).check(length, working_length, allowable_bearing)
