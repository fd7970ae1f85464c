"""What students put into a formula in place of a quantity."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from calculators.engine.errors import DomainError
from calculators.engine.expressions import Expression, Quantity, quantities_in
from calculators.engine.inputs import Range
from calculators.engine.solution import Formula, Interpolation, KnownSlip, Numeric, Solution
from calculators.engine.tables import Citation
from calculators.engine.text import message as _
from calculators.engine.units import FORCE, MM, STRESS, TORQUE
from coursework.marking import cells
from coursework.marking.slips import Alterations, Slip, is_diameter, letters_of, misread

_LIKE_DIAMETERS = Range(0.4, 2.5)
_LIKE_VALUES = Range(0.1, 10)


def stand_ins(quantity: Quantity, path: Solution) -> Alterations:
    """Likeliest first. A value that several slips give comes once, under the likeliest."""
    yield from StandIns(path).in_a_formula(quantity)


def own_slip(known: KnownSlip) -> Slip:
    return Slip(f"known:{known.name}", known.hint)


def wrong_row(citation: Citation) -> Slip:
    hint = _("Did you read a neighbouring row of the table “{table}”?", table=citation.table.title)
    return Slip(f"row:{citation.table.slug}", hint)


class StandIns:
    """For many quantities of one solution, which it goes through once.

    Nothing that is found after the step `asked` stands in for a quantity in it.
    """

    def __init__(self, path: Solution, asked: str = "") -> None:
        self._path, self._asked = path, asked
        self._found: dict[Quantity, list[tuple[Slip, Expression]]] = {}

    def in_a_formula(self, quantity: Quantity) -> list[tuple[Slip, Expression]]:
        if quantity not in self._found:
            others = [*self._in_its_row(quantity), *self._at_hand_for(quantity)]
            self._found[quantity] = _likeliest_first(
                quantity,
                *self._known(quantity),
                *misread(quantity),
                *_mistaken(quantity, others),
                *self._from_other_cells(quantity),
            )
        return self._found[quantity]

    def as_a_result(self, quantity: Quantity) -> list[tuple[Slip, Expression]]:
        """What is written down when the quantity itself is asked."""
        others = [*self._in_its_row(quantity), *self._diameters_akin_to(quantity)]
        return [
            *self._known(quantity),
            *_likeliest_first(
                quantity, *_mistaken(quantity, others), *self._from_other_cells(quantity)
            ),
        ]

    def whole_rows(self) -> Iterator[tuple[Slip, dict[str, Expression]]]:
        """Everything that was read from one row, read from the next instead."""
        rows: dict[tuple[str, tuple[str, ...]], tuple[Citation, list[Numeric]]] = {}
        for step in self._path.steps.values():
            if isinstance(step, Numeric) and (row := step.citation):
                rows.setdefault((row.table.slug, row.keys), (row, []))[1].append(step)
        for row, steps in rows.values():
            for key in cells.adjoining_keys(row, self._path):
                instead: dict[str, Expression] = {
                    step.name: replace(step.quantity, value=values[0])
                    for step in steps
                    if (values := cells.in_row(step, key))
                }
                yield wrong_row(row), instead | self._nominal_sizes(row, key)

    def _nominal_sizes(self, row: Citation, key: str) -> dict[str, Expression]:
        """A size's own diameter goes into formulas with no step of its own."""
        ours, theirs = (cells.nominal_size(row.table, each) for each in (row.keys[0], key))
        return {
            name: replace(quantity, value=theirs)
            for name, quantity in self._quantities.items()
            if theirs and quantity.value == ours and is_diameter(quantity)
            if name not in self._path.inputs
        }

    def _known(self, quantity: Quantity) -> Alterations:
        for known in self._path.slips:
            if known.name == quantity.name:
                yield from ((own_slip(known), instead) for instead in known.instead)

    def _from_other_cells(self, quantity: Quantity) -> Alterations:
        step = self._path.steps.get(quantity.name)
        if not step or not step.citation:
            return
        for key in cells.adjoining_keys(step.citation, self._path):
            for value in cells.in_row(step, key):
                yield wrong_row(step.citation), replace(quantity, value=value)
        hint = _("Did you read {symbol} from a neighbouring column?", symbol=quantity.symbol)
        for value in cells.in_adjoining_columns(step):
            yield Slip(f"column:{quantity.name}", hint), replace(quantity, value=value)

    def _in_its_row(self, quantity: Quantity) -> Iterator[Quantity]:
        """The other diameters of a size, which the solution may have no use for."""
        if not is_diameter(quantity):
            return
        step = self._path.steps.get(quantity.name)
        sources = [step]
        if isinstance(step, Formula):
            sources += [self._path.steps.get(q.name) for q in quantities_in(step.expression)]
        for source in sources:
            if source and source.citation:
                for symbol, value in cells.by_symbol(source.citation):
                    yield Quantity(symbol, symbol, value, MM)

    def _at_hand_for(self, quantity: Quantity) -> Iterator[Quantity]:
        """The givens, and what is found by the time that this quantity is last used."""
        names, last_use = list(self._path.steps), self._asked or self._last_uses.get(quantity.name)
        later = set(names[names.index(last_use) :] if last_use else ())
        return (other for name, other in self._quantities.items() if name not in later)

    def _diameters_akin_to(self, result: Quantity) -> Iterator[Quantity]:
        """Those that it is worked out from, and others that are worked out from them."""
        if not is_diameter(result):
            return
        sources = {q.name: q for q in self._used.get(result.name, ()) if is_diameter(q)}
        yield from sources.values()
        for name, used in self._used.items():
            if any(q.name in sources for q in used):
                yield self._quantities[name]

    @cached_property
    def _used(self) -> dict[str, list[Quantity]]:
        return {
            name: list(quantities_in(step.expression))
            for name, step in self._path.steps.items()
            if isinstance(step, Formula) and not isinstance(step, Interpolation)
        }

    @cached_property
    def _last_uses(self) -> dict[str, str]:
        return {q.name: name for name, used in self._used.items() for q in used}

    @cached_property
    def _quantities(self) -> dict[str, Quantity]:
        # A name with a dot is a cell of a table that is worked out, such as one bolt's force.
        used = {q.name: q for each in self._used.values() for q in each if "." not in q.name}
        steps = self._path.steps.items()
        return used | {name: step.quantity for name, step in steps if isinstance(step, Numeric)}


def _mistaken(quantity: Quantity, others: list[Quantity]) -> Alterations:
    kind, letters = "diameter" if is_diameter(quantity) else "mistaken", letters_of(quantity)
    for other in others:
        if _are_alike(quantity, other) and letters_of(other) != letters:
            hint = _(
                "Did you take {other} in place of {symbol}?",
                other=other.symbol,
                symbol=quantity.symbol,
            )
            yield Slip(f"{kind}:{quantity.name}", hint), other


def _are_alike(one: Quantity, other: Quantity) -> bool:
    dimension = one.unit.dimension
    if other.unit.dimension is not dimension or not one.value or not other.value:
        return False
    ratio = other.evaluate() / one.evaluate()
    if is_diameter(one):
        return is_diameter(other) and ratio in _LIKE_DIAMETERS
    if ratio not in _LIKE_VALUES:
        return False
    if dimension in (FORCE, TORQUE):
        return True
    # Allowable stresses all begin with a bracket.
    first, second = letters_of(one)[:1], letters_of(other)[:1]
    return first == second or (dimension is STRESS and first == "[" and second == "σ")


def _likeliest_first(
    quantity: Quantity, *found: tuple[Slip, Expression]
) -> list[tuple[Slip, Expression]]:
    by_value: dict[float, tuple[Slip, Expression]] = {}
    for slip, instead in sorted(found, key=lambda each: each[0].rarity):
        with suppress(DomainError):
            by_value.setdefault(instead.evaluate(), (slip, instead))
    by_value.pop(quantity.evaluate(), None)
    return list(by_value.values())
