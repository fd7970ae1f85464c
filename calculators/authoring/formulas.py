"""Turns a parsed formula into a maker of the engine's expressions, and checks its dimensions."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import cast

from calculators.authoring import names
from calculators.authoring.dimensions import (
    Term,
    alike,
    common_powers,
    constant,
    in_angle,
    is_alike,
    operation,
)
from calculators.authoring.errors import Edit, Fault
from calculators.authoring.parsing import Node
from calculators.authoring.scope import Env, Scope
from calculators.authoring.tables import DataTable, Found, as_word, fold, table_for
from calculators.authoring.units import NUMBER, named, powers_of, unit_of, usual_unit
from calculators.engine.dimensions import OF_ANGLE, PURE, Powers
from calculators.engine.errors import DomainError, SolveError
from calculators.engine.expressions import PI, Expression, Quantity
from calculators.engine.inputs import Range
from calculators.engine.operators import OPERATORS, ROUNDINGS
from calculators.engine.text import message as _
from calculators.engine.units import Unit

_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


@dataclass(frozen=True)
class Lookup:
    table: DataTable
    place: int
    keys: Sequence[str]

    @property
    def unit(self) -> Unit:
        return self.table.columns[self.place].unit

    def read(self, env: Env) -> Found:
        return self.table.read(self.place, [env[key] for key in self.keys])


@dataclass
class Formulas:
    """Compiles the formulas of one line."""

    scope: Scope
    # The line's own, if it states one.
    unit: Unit | None = None
    is_empirical: bool = False
    # Gives a cell that is a range a step of its own, in which the student chooses; and its name.
    hoist: Callable[[Lookup], str] | None = None
    # A measure of the work that one solution of the line takes.
    cost: int = field(default=0, init=False)

    def term(self, node: Node) -> Term:
        try:
            return self._term(node)
        except DomainError as error:
            raise Fault(_("This cannot be calculated: {cause}.", cause=error.message)) from None

    def in_unit(self, term: Term, unit: Unit) -> Term:
        """As the result of a line. A bare number is in that line's unit."""
        powers = powers_of(unit)
        if self.is_empirical:
            return term
        if term.bare and term.constant is not None:
            return constant(term.constant * unit.scale, powers)
        if not is_alike(term.powers, powers):
            raise Fault(
                _(
                    "The formula gives {found}, but the line says {wanted}. Check it, or mark the "
                    "line as empirical.",
                    found=named(term.powers),
                    wanted=unit.label or named(PURE),
                )
            )
        return in_angle(term, powers.angle)

    def unit_for(self, term: Term) -> Unit:
        if self.unit or self.is_empirical:
            return self.unit or NUMBER
        if term.unit and term.unit.code != "%":
            return term.unit
        return usual_unit(OF_ANGLE if term.powers == OF_ANGLE else term.powers._replace(angle=0))

    def lookup(self, node: Node) -> Lookup:
        column, keys = names.stored(node.text), [names.stored(key.text) for key in node.children]
        table = table_for(self.scope, column, keys)
        assert table
        self.scope.use(table)
        self.cost += 2 ** len(keys) * len(table.rows) // 2
        for place, key in enumerate(map(self.scope.known.__getitem__, keys)):
            heads = {fold(as_word(row[place])) for row in table.rows}
            if lacking := next((word for word in key.words if fold(word) not in heads), None):
                refusal = _("The table “{table}” has no value for {keys}.", keys=lacking)
                raise Fault(refusal.fill(table=table.shown.title))
            wanted = table.columns[place].unit
            if key.unit and wanted is not NUMBER and powers_of(wanted) != powers_of(key.unit):
                raise _misplaced(powers_of(key.unit), powers_of(wanted))
        return Lookup(table, cast("int", table.place_of(column, len(keys))), keys)

    def _term(self, node: Node) -> Term:
        self.cost += 1
        match node.kind:
            case "number":
                return replace(constant(node.value), bare=node.text)
            case "pi":
                return Term(lambda _env: PI, constant=math.pi)
            case "measure":
                return self._measure(node)
            case "name":
                return self._named(names.stored(node.text), node.text)
            case "lookup":
                return self._cell(node)
        terms = [self._term(child) for child in node.children]
        result = self._operation(node, terms)
        is_bare = node.kind in ("neg", "*", "/", "^") and all(term.bare for term in terms)
        return replace(result, bare=f"{result.constant:g}") if is_bare else result

    def _operation(self, node: Node, terms: list[Term]) -> Term:
        operator, first = node.kind, terms[0]
        if operator in ROUNDINGS:
            return self._rounded(operator, terms)
        if self.is_empirical:
            return operation(operator, terms, PURE)
        if operator in ("+", "-", "min", "max", "mean", "abs", "neg"):
            terms = alike(terms, self.scope.language)
            unit = first.unit if operator == "neg" else None
            return replace(operation(operator, terms, common_powers(terms)), unit=unit)
        if operator == "*":
            powers = PURE
            for term in terms:
                powers = powers.times(term.powers)
            return operation("*", terms, _bounded(powers))
        if operator == "/":
            return operation("/", terms, _bounded(first.powers.times(terms[1].powers.raised(-1))))
        if operator in _ROOTS:
            return operation(operator, terms, first.powers.raised(_ROOTS[operator]))
        if operator == "^":
            return self._power(first, self._argument(terms[1], PURE))
        takes = OPERATORS[operator].takes or PURE
        gives = OF_ANGLE if operator in ("asin", "acos", "atan") else PURE
        return operation(operator, [self._argument(first, takes)], gives)

    def _argument(self, term: Term, wanted: Powers) -> Term:
        if not is_alike(term.powers, wanted):
            raise _misplaced(term.powers, wanted)
        if wanted == OF_ANGLE and term.bare and abs(term.constant or 0) > 2 * math.pi:
            degrees = f"{term.bare}°"
            raise Fault(
                _("A bare number is in radians. For degrees write {text}.", text=degrees),
                Edit(_("Write {text}", text=degrees), term.bare, degrees),
            )
        return in_angle(term, wanted.angle)

    def _power(self, base: Term, exponent: Term) -> Term:
        if is_alike(base.powers, PURE) and exponent.constant is None:
            return operation("^", [in_angle(base, 0), exponent], PURE)
        if exponent.constant is None:
            raise Fault(
                _(
                    "A quantity with a unit can be raised only to a fixed number. Write the "
                    "number, or mark the line as empirical."
                )
            )
        powers = base.powers.raised(max(-1e3, min(exponent.constant, 1e3)))
        return operation("^", [base, exponent], _bounded(powers))

    def _rounded(self, operator: str, terms: list[Term]) -> Term:
        """To whole numbers of the line's unit, unless a second argument says to what."""
        value = terms[0]
        if self.is_empirical:
            return operation(operator, terms, PURE)
        is_in_own = self.unit and is_alike(value.powers, powers_of(self.unit))
        unit = self.unit if self.unit and is_in_own else replace(self, unit=None).unit_for(value)
        if terms[1:]:
            step = self.in_unit(terms[1], unit) if terms[1].bare else terms[1]
            terms = alike([value, step], self.scope.language)
        elif unit.scale != 1 or powers_of(unit) != value.powers:
            terms = [in_angle(value, powers_of(unit).angle), constant(unit.scale, powers_of(unit))]
        return operation(operator, terms, common_powers(terms))

    def _measure(self, node: Node) -> Term:
        number, unit = self._term(node.children[0]), unit_of(node.text)
        assert unit
        if number.constant is None:
            raise Fault(_("A unit may follow only a number."))
        if self.is_empirical:
            return constant(number.constant)
        symbol = f"{number.bare}°" if node.text == "°" and number.constant % 1 == 0 else ""
        return replace(constant(number.constant * unit.scale, powers_of(unit), symbol), unit=unit)

    def _named(self, stored: str, written: str) -> Term:
        if stored in self.scope.columns:
            return self._as_written(self.scope.columns[stored])
        unit = self.scope.known[stored].unit
        if unit is None:
            refusal = _(
                "“{name}” is a word, so it cannot be calculated with. Read a table by it, as in "
                "σ({name}).",
                name=written,
            )
            raise Fault(refusal)
        term = Term(lambda env: cast("Quantity", env[stored]), powers_of(unit), unit=unit)
        return self._as_written(term)

    def _cell(self, node: Node) -> Term:
        lookup = self.lookup(node)
        column = lookup.table.columns[lookup.place]
        if lookup.table.has_words(lookup.place):
            refusal = _("The column “{name}” has words, so it cannot be calculated with.")
            raise Fault(refusal.fill(name=node.text))
        if lookup.table.has_ranges(lookup.place):
            if self.hoist is None:
                refusal = _("The column “{name}” has ranges. Read it on a line of its own first.")
                raise Fault(refusal.fill(name=node.text))
            return self._named(self.hoist(lookup), node.text)

        def build(env: Env) -> Expression:
            found = lookup.read(env)
            if isinstance(found.cell, str | Range | None):
                raise SolveError(_("This value is needed."))
            return column.quantity(found.cell, exact=found.between is None)

        return self._as_written(Term(build, powers_of(column.unit), unit=column.unit))

    def _as_written(self, term: Term) -> Term:
        """In an empirical formula, a symbol is its number in its own unit."""
        if not self.is_empirical:
            return term
        return Term(lambda env: replace(cast("Quantity", term.build(env)), unit=NUMBER))


def _bounded(powers: Powers) -> Powers:
    if max(map(abs, powers)) > 30:
        raise Fault(_("This number is too large or too small to calculate with."))
    return powers


def _misplaced(found: Powers, wanted: Powers) -> Fault:
    needed = _("an angle") if wanted == OF_ANGLE else named(wanted)
    return Fault(
        _("The formula has {found} where it needs {wanted}.", found=named(found)).fill(
            wanted=needed
        )
    )
