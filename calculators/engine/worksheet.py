"""The sheet on which a calculator writes its solution, one named step after another."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from types import MappingProxyType
from typing import Any, cast

from calculators.engine.errors import DomainError, NoStandardSize, SolveError
from calculators.engine.expressions import Condition, Expression, Quantity
from calculators.engine.inputs import Input, Number, S, Sizes, Value, Values
from calculators.engine.numbers import Converted, at_most, significant
from calculators.engine.rows import Rows, rows_of
from calculators.engine.solution import (
    Caution,
    Check,
    Column,
    Formula,
    Interpolation,
    KnownSlip,
    Lookup,
    Named,
    Pick,
    Sequel,
    Solution,
    Step,
    Trial,
)
from calculators.engine.tables import Citation, Table, cite_among
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, PLAIN, Unit


class Reached(Exception):
    """The step that was asked for is written."""


class Worksheet:
    """Collects the steps of one solution.

    A value in `substitutes` takes the place of the input or step of that name in all that
    follows. A value in `fallbacks` does so only if the step itself has no result. Writing
    the step `stop_after` raises `Reached`. With `digits`, each formula's result is rounded to
    that many figures before it is used, as it is by hand.
    """

    def __init__(
        self,
        inputs: Mapping[str, Input],
        values: Values,
        substitutes: Values | None = None,
        fallbacks: Values | None = None,
        stop_after: str = "",
        digits: int | None = None,
    ) -> None:
        self._stop_after, self._digits = stop_after, digits
        # A method that amends its steps turns this off, and calls `stop_if_reached` itself.
        self.stops_at_once = True
        self._is_wanted = True
        self._inputs = inputs
        self._substitutes = substitutes or {}
        self._fallbacks = fallbacks or {}
        self._values = {name: self._substitutes.get(name, value) for name, value in values.items()}
        self._steps: dict[str, Step] = {}
        self._warnings: list[Caution] = []
        self._prompts: list[Caution] = []
        self._headline: Text | None = None
        self._conclusions: list[Text] = []
        self._slips: list[KnownSlip] = []
        self._sequels: list[Sequel] = []
        self._columns: list[Column] = []
        self.finds_the_greatest = False
        # The search for an unknown. Sheets with the same values may share it.
        self.memory: list[Any] = []
        # The steps that were written for an unknown, before the method ran.
        self._settled: frozenset[str] = frozenset()

    def scrap(self) -> "Worksheet":
        """A sheet with the same inputs, for trying a size without writing it down."""
        return Worksheet(self._inputs, self._values)

    def scrap_with(self, more: Values, substitutes: Values) -> "Worksheet":
        return Worksheet(self._inputs, {**self._values, **more}, substitutes)

    def scrap_as_by_hand(self, more: Values, names: Collection[str]) -> "Worksheet | None":
        """With this one's rounding, and its substitutes for those steps; None if it has none."""
        substitutes = {name: x for name, x in self._substitutes.items() if name in names}
        if not substitutes and not self._digits:
            return None
        values = {**self._values, **more}
        return Worksheet(self._inputs, values, substitutes, self._fallbacks, digits=self._digits)

    def leave_out(self, name: str) -> None:
        self._values.pop(name, None)

    def copy(self, step: Step) -> None:
        self._write(step)

    def resume(
        self, method: Callable[["Worksheet"], None], name: str, value: Value, headline: Text | None
    ) -> None:
        """Run the method with the value that was found. What is written is not written again."""
        # Like a converted value, a found one is used in full and printed rounded.
        is_found = isinstance(value, float) and name not in self._substitutes
        self._values[name] = Converted(float(value)) if is_found else value
        self._settled = frozenset(self._steps)
        method(self)
        self._headline = headline or self._headline
        self._warnings[:0] = (w for w in self._unusual_inputs() if w.field == name)
        self.leave_out(name)

    @property
    def inputs(self) -> Mapping[str, Input]:
        return self._inputs

    @property
    def values(self) -> Values:
        return self._values

    @property
    def checks(self) -> list[Check]:
        return [step for step in self._steps.values() if isinstance(step, Check)]

    def has(self, name: str) -> bool:
        return name in self._values

    def given(self, name: str) -> Quantity:
        number = self._inputs[name]
        assert isinstance(number, Number), f"{name} is not a number"
        return _quantity(name, number.notation, self._values[name], number.unit)

    def rows(self, name: str) -> list[list[Quantity]]:
        """The columns of a Rows input."""
        table = self._inputs[name]
        assert isinstance(table, Rows), f"{name} has no rows"
        columns = zip(table.columns, zip(*rows_of(self._values[name]), strict=True), strict=True)
        return [
            [Quantity(f"{name}.{c.name}.{row}", c.notation, x, c.unit) for row, x in enumerate(xs)]
            for c, xs in columns
        ]

    def option(self, name: str) -> str:
        return str(self._values[name])

    def step(
        self,
        name: str,
        label: Text,
        notation: str | Text,
        expression: Expression,
        unit: Unit = PLAIN,
        *,
        other_route: Expression | None = None,
        signed: bool = False,
        citation: Citation | None = None,
    ) -> Quantity:
        derived = None
        try:
            value: Value = expression.value_in(unit)
        except DomainError as error:
            value = self._stand_in(name, _no_result(name, label, error))
        else:
            value = round(float(value)) if unit is COUNT else value
            derived, value = value, self._carried(name, value)
        columns, self._columns = tuple(self._columns), []
        quantity = _quantity(name, notation, value, unit, exact=name in self._substitutes)
        self._write(
            Formula(
                name=name,
                label=label,
                value=value,
                derived=derived,
                quantity=quantity,
                expression=expression,
                other_route=other_route,
                columns=columns,
                signed=signed,
                citation=citation,
            )
        )
        return quantity

    def _carried(self, name: str, result: Value) -> Value:
        rounded = significant(float(result), self._digits) if self._digits else result
        return self._substitutes.get(name, rounded)

    def column(
        self, notation: str | Text, unit: Unit, cells: Sequence[Expression | float]
    ) -> list[Quantity]:
        """Add a column to the table that stands above the next step's formula."""
        first, quantities = cells[0], []
        for row, cell in enumerate(cells):
            try:
                value = cell.value_in(unit) if isinstance(cell, Expression) else cell
            except DomainError as error:
                raise _no_result("", Symbol(notation), error) from None
            quantities.append(Quantity(f"{notation}.{row}", notation, value, unit, exact=False))
        formula = first if isinstance(first, Expression) else None
        self._columns.append(Column(tuple(quantities), formula))
        return quantities

    def lookup(
        self,
        name: str,
        label: Text,
        notation: str | Text,
        entry: float,
        unit: Unit,
        source: Text,
        citation: Citation | None = None,
    ) -> Quantity:
        value = self._substitutes.get(name, entry)
        quantity = _quantity(name, notation, value, unit)
        self._write(
            Lookup(
                name=name,
                label=label,
                value=value,
                derived=entry,
                quantity=quantity,
                source=source,
                citation=citation,
            )
        )
        return quantity

    def interpolate(
        self,
        name: str,
        label: Text,
        notation: str | Text,
        x: Quantity,
        points: Sequence[tuple[float, float]],
        source: Text,
        citation: Citation | None = None,
    ) -> Quantity:
        """Read a table along a straight line. Before its first entry, that entry is taken.

        The caller says so, and refuses an `x` past the last entry. A citation without rows is of
        a table whose keys are the x of the points, and gets the rows that are read.
        """

        def cited(*xs: float) -> Citation | None:
            return citation.table.cite(*xs) if citation and not citation.keys else citation

        (x1, y1), (x2, y2) = next(pair for pair in pairwise(points) if at_most(x.value, pair[1][0]))
        if at_most(x.value, x1) or at_most(x2, x.value):
            at, entry = (x1, y1) if at_most(x.value, x1) else (x2, y2)
            return self.lookup(name, label, notation, entry, PLAIN, source, cited(at))
        y_before, y_after, x_before, x_after = (
            Quantity(f"{name}.{symbol}", symbol, value, unit)
            for symbol, value, unit in (
                ("K_1", y1, PLAIN),
                ("K_2", y2, PLAIN),
                (f"{x.notation}_1", x1, x.unit),
                (f"{x.notation}_2", x2, x.unit),
            )
        )
        line = y_before + (y_after - y_before) * (x - x_before) / (x_after - x_before)
        value = self._carried(name, line.evaluate())
        quantity = _quantity(name, notation, value, PLAIN, exact=name in self._substitutes)
        self._write(
            Interpolation(
                name=name,
                label=label,
                value=value,
                derived=line.evaluate(),
                quantity=quantity,
                expression=line,
                other_route=None,
                source=source,
                citation=cited(x1, x2),
            )
        )
        return quantity

    def named(
        self,
        name: str,
        label: Text,
        sizes: Sizes[S],
        result: S,
        source: Text,
        table: Table | None = None,
        citation: Citation | None = None,
    ) -> S:
        value = self._substitutes.get(name, result)
        self._write(
            Named(
                name=name,
                label=label,
                value=value,
                derived=result,
                sizes=sizes,
                source=source,
                table=table,
                citation=citation or cite_among(sizes.tables, result),
            )
        )
        return cast("S", value)

    def pick(
        self,
        name: str,
        label: Text,
        sizes: Sizes[S],
        candidates: Iterable[S],
        condition: Callable[[S], Condition],
        unit: Unit,
        *,
        source: Text,
        blame: str,
        advice: Text,
        refusal: Text | None = None,
    ) -> S:
        """The first candidate that meets the condition, unless an input of this name gives it.

        If none does, the error stands at the input `blame` and says what to change. Give
        `refusal` if the candidates do not end with the largest standard size.
        """
        fitting = too_small = None
        derived: Value | None = None
        if self.has(name):
            value = derived = self._values[name]
        else:
            for size in candidates:
                trial = Trial(size, condition(size))
                if trial.condition.holds:
                    fitting = trial
                    break
                too_small = trial
            if fitting:
                derived, value = fitting.size, self._substitutes.get(name, fitting.size)
            else:
                if refusal is None:
                    assert too_small, f"{name} has no candidates"
                    refusal = _(
                        "No standard size is enough, not even the largest, {size}.",
                        size=sizes.show(cast("S", too_small.size)),
                    )
                error = NoStandardSize(joined(" ", refusal, advice), blame, name)
                value = self._stand_in(name, error)
        self._write(
            Pick(
                name=name,
                label=label,
                value=value,
                derived=derived,
                sizes=sizes,
                unit=unit,
                source=source,
                fitting=fitting,
                too_small=too_small,
                citation=None if derived is None else cite_among(sizes.tables, derived),
            )
        )
        return cast("S", value)

    def check(
        self,
        name: str,
        label: Text,
        condition: Condition,
        unit: Unit,
        *,
        decisive: bool = True,
        is_of_strength: bool = True,
    ) -> bool:
        try:
            holds, utilisation = condition.holds, condition.utilisation
        except DomainError as error:
            raise _no_result(name, label, error) from None
        value = bool(self._substitutes.get(name, holds))
        self._write(
            Check(
                name=name,
                label=label,
                value=value,
                derived=holds,
                condition=condition,
                unit=unit,
                utilisation=utilisation,
                decisive=decisive,
                is_of_strength=is_of_strength,
            )
        )
        return value

    def slip(self, quantity: Quantity, *instead: Expression | float, hint: Text) -> None:
        """Tell the marker what students use in place of `quantity`. A number is in its unit."""
        trees = (x if isinstance(x, Expression) else replace(quantity, value=x) for x in instead)
        self._slips.append(KnownSlip(quantity.name, tuple(trees), hint))

    def require(self, is_possible: object, field: str, refusal: Text) -> None:
        """Refuse inputs that are readable one by one but make no joint together."""
        if not is_possible:
            raise SolveError(refusal, field)

    def go_on_in(self, slug: str, label: Text, **inputs: Value) -> None:
        self._sequels.append(Sequel(slug, label, inputs))

    def warn(self, field: str, message: Text) -> None:
        self._warnings.append(Caution(field, message))

    def prompt(self, field: str, message: Text) -> None:
        self._prompts.append(Caution(field, message))

    def conclude(self, sentence: Text, *, headline: Text | None = None) -> None:
        self._conclusions.append(sentence)
        self._headline = headline or self._headline

    def amend(self, name: str, **fields: Any) -> None:
        self._steps[name] = replace(self._steps[name], **fields)

    def exclude(self) -> None:
        self._is_wanted = False

    def stop_if_reached(self) -> None:
        if self._stop_after in self._steps:
            raise Reached

    def written(self, name: str) -> Step | None:
        return self._steps.get(name)

    def solution(self, *, warns: bool = True) -> Solution:
        return Solution(
            inputs=MappingProxyType(dict(self._values)),
            steps=MappingProxyType(dict(self._steps)),
            warnings=(*self._unusual_inputs(), *self._warnings) if warns else (),
            headline=self._headline,
            conclusions=tuple(self._conclusions),
            slips=tuple(self._slips),
            sequels=tuple(self._sequels),
            prompts=tuple(self._prompts),
            is_wanted=self._is_wanted,
            is_greatest=self.finds_the_greatest,
            memory=self.memory,
        )

    def _write(self, step: Step) -> None:
        if step.name in self._settled:
            return
        assert step.name not in self._steps, f"two steps are named {step.name}"
        self._steps[step.name] = step
        if self.stops_at_once and step.name == self._stop_after:
            raise Reached

    def _stand_in(self, name: str, error: SolveError) -> Value:
        value = self._substitutes.get(name, self._fallbacks.get(name))
        if value is None:
            raise error from None
        return value

    def _unusual_inputs(self) -> Iterator[Caution]:
        for name, value in self._values.items():
            number = self._inputs[name]
            if not isinstance(number, Number):
                continue
            usual = number.usual_range(self._values)
            if usual and float(value) not in usual:
                unusual = (
                    _("{symbol} = {value} is outside {range}.")
                    if number.left_to
                    else _("{symbol} = {value} is unusual: the handbook gives {range}.")
                )
                yield Caution(
                    name,
                    unusual.fill(
                        symbol=Symbol(number.notation),
                        value=number.show(value),
                        range=usual.show(number.unit),
                    ),
                )


def _no_result(name: str, label: Shown, cause: DomainError) -> DomainError:
    return DomainError(
        _("“{step}” cannot be calculated: {cause}.", step=label, cause=cause.message), name
    )


def _quantity(
    name: str, notation: str | Text, value: Value, unit: Unit, *, exact: bool = True
) -> Quantity:
    if isinstance(value, Converted):
        return Quantity(name, notation, value, unit, exact=False)
    return Quantity(name, notation, float(value), unit, exact)
