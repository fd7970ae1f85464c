"""A compiled formula with its dimension, and the rules by which dimensions meet."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calculators.authoring.errors import Edit, Fault
from calculators.authoring.units import named, usual_unit
from calculators.engine.dimensions import PURE, Powers
from calculators.engine.expressions import PI, Constant, Expression, Operation
from calculators.engine.text import ENGLISH
from calculators.engine.text import message as _
from calculators.engine.units import Unit

if TYPE_CHECKING:
    from calculators.authoring.scope import Env


@dataclass(frozen=True)
class Term:
    build: Callable[[Env], Expression]
    powers: Powers = PURE
    # Its value in working units, if it holds no name.
    constant: float | None = None
    # As typed, if it is a number with no unit.
    bare: str = ""
    # That of a name, a column or a number with a unit, standing alone.
    unit: Unit | None = None


def constant(value: float, powers: Powers = PURE, symbol: str = "") -> Term:
    tree = Constant(value, symbol)
    return Term(lambda _env: tree, powers, value)


def operation(operator: str, terms: Sequence[Term], powers: Powers) -> Term:
    builds = [term.build for term in terms]

    def build(env: Env) -> Expression:
        operands = [each(env) for each in builds]
        if operator == "*":
            operands = [x for y in operands for x in (_factors(y))]
        return Operation(operator, tuple(operands))

    is_constant = all(term.constant is not None for term in terms)
    return Term(build, powers, build({}).evaluate() if is_constant else None)


def _factors(tree: Expression) -> Sequence[Expression]:
    return tree.operands if isinstance(tree, Operation) and tree.operator == "*" else (tree,)


def in_angle(term: Term, angle: float) -> Term:
    """An angle is a plain number of radians. It is kept in degrees, so a conversion is shown."""
    excess = term.powers.angle - angle
    if not excess or term.constant == 0:
        return term
    pi, half_turn = Term(lambda _env: PI, constant=math.pi), constant(180)
    above, below = (pi, half_turn) if excess > 0 else (half_turn, pi)
    if abs(excess) != 1:
        above, below = (operation("^", [x, constant(abs(excess))], PURE) for x in (above, below))
    powers = term.powers._replace(angle=angle)
    return operation("/", [operation("*", [term, above], powers), below], powers)


def is_alike(one: Powers, other: Powers) -> bool:
    return one._replace(angle=0) == other._replace(angle=0)


def alike(terms: Sequence[Term], language: str) -> list[Term]:
    """To be added or compared. Zero fits anything."""
    telling = [term for term in terms if not (term.bare and term.constant == 0)] or list(terms)
    first = next((term for term in telling if not term.bare), telling[0])
    for term in telling:
        if term.bare and first.powers != PURE:
            unit = first.unit or usual_unit(first.powers)
            raise Fault(
                _(
                    "The number {number} needs a unit, since it stands beside {unit}.",
                    number=term.bare,
                    unit=unit.label,
                ),
                *_with_unit(term.bare, unit, language),
            )
        if not is_alike(term.powers, first.powers):
            raise Fault(
                _(
                    "Unlike quantities cannot be added or compared: {one} and {other}.",
                    one=named(first.powers),
                    other=named(term.powers),
                )
            )
    angle = max((term.powers.angle for term in telling), key=abs)
    return [in_angle(term, angle) for term in terms]


_IN_CYRILLIC = {"mm": "мм", "MPa": "МПа", "kN": "кН", "N": "Н", "µm": "мкм", "m": "м", "s": "с"}


def _with_unit(number: str, unit: Unit, language: str) -> list[Edit]:
    label = ENGLISH.plain(unit.label)
    for latin, cyrillic in _IN_CYRILLIC.items() if language != "en" else ():
        label = label.replace(latin, cyrillic)
    written = number + " " * (label != "°") + label
    return [Edit(_("Write {text}", text=written), number, written)]


def common_powers(terms: Sequence[Term]) -> Powers:
    return next((term.powers for term in terms if term.powers != PURE), PURE)
