"""One variant of a task, complete in itself so that it can be stored as it was issued."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import Any

from calculators.engine.errors import InvalidInputs
from calculators.engine.inputs import SOLVE_FOR, Number, Range, Value, Values
from calculators.engine.numbers import NOISE, significant
from calculators.engine.solution import Solution
from calculators.engine.tables import Table, cite_among
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.engine.units import PLAIN
from calculators.joints.definition import Calculator
from calculators.joints.registry import get_calculator


@dataclass(frozen=True)
class Coefficient:
    """An input that the student chooses."""

    allowed: Range
    default: float


@dataclass(frozen=True)
class LeftOut:
    """What no asked step needs, once an instructor has unticked some."""

    steps: Sequence[str]
    givens: Sequence[str]


@dataclass(frozen=True)
class Problem:
    calculator: Calculator
    givens: Values
    asked: Sequence[str]
    coefficients: Mapping[str, Coefficient] = field(default_factory=dict)
    either: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # Values for the inputs that the calculator has gained since this was issued.
    unstated: Values = field(default_factory=dict, compare=False)
    # As it was issued; empty if it has not been.
    statement: Sequence[Text] = field(default=(), compare=False)
    # Coefficients that have been made givens since, so the statement does not name them.
    given_since: Sequence[str] = field(default=(), compare=False)
    # The method no longer gives its key. It can be shown, and cannot be marked.
    is_outdated: bool = False
    # As it was issued; None if it is shown whole.
    left_out: LeftOut | None = field(default=None, compare=False)
    # Whoever answers it chose which steps to answer.
    is_self_set: bool = False
    # The name of its scheme in the department's table, by which its picture is found.
    scheme: str = ""

    @property
    def answer_names(self) -> list[str]:
        return [*self.coefficients, *self.asked]

    @property
    def readings(self) -> list[Values]:
        """Each way to take the options that the statement leaves open."""
        combinations = product(*self.either.values())
        return [dict(zip(self.either, options, strict=True)) for options in combinations]

    @property
    def default_choices(self) -> Values:
        return {name: coefficient.default for name, coefficient in self.coefficients.items()}

    def table_for(self, coefficient: str, among: Collection[Text]) -> Table | None:
        """The one of these titles that has its range, in a row that a given names."""
        shown, inputs = self.coefficients[coefficient].allowed.show(PLAIN), self.calculator.inputs
        for name, value in self.givens.items():
            if name in inputs and (cited := cite_among(inputs[name].selects_from, value)):
                row = cited.table.rows[cited.table.keys.index(cited.keys[0])]
                if shown in row and cited.table.title in among:
                    return cited.table
        return None

    def inputs(self, choices: Values | None = None) -> Values:
        given = {**self.calculator.defaults, **self.unstated, **self.givens}
        # In the form's order, because a choice that does not apply sets no mode.
        for name, asked in self.calculator.inputs.items():
            if not asked.applies(given) or name == given.get(SOLVE_FOR):
                given.pop(name, None)
        return {**given, **self.default_choices, **(choices or {})}

    def with_usual_choices(self) -> "Problem":
        """The same problem with its coefficients given, so that it has one key."""
        givens = {**self.givens, **self.default_choices}
        return replace(self, givens=givens, coefficients={}, given_since=tuple(self.coefficients))

    def solved_by(self, calculator: Calculator) -> "Problem":
        """The same givens before another revision of the method."""
        return replace(self, calculator=calculator, unstated=calculator.legacy_values)

    def solve(self, choices: Values | None = None) -> Solution:
        if not choices:
            return self._key
        usual = self.default_choices
        own = frozenset((name, x) for name, x in choices.items() if x != usual.get(name))
        if any(name not in self.either for name, _x in own):
            return self.calculator.solve(self.inputs(choices))
        # The generator asks for these once for each classmate.
        if own not in self._usual_solutions:
            self._usual_solutions[own] = self.calculator.solve(self.inputs(choices))
        return self._usual_solutions[own]

    def solution_if_any(self, choices: Values | None = None) -> Solution | None:
        try:
            return self.solve(choices)
        # A method that has changed under a stored variant may fail in any way at all.
        except Exception:
            return None

    def gives(self, key: Values, choices: Values | None = None) -> bool:
        """Whether solving it comes to this key. The method may have gained steps."""
        solution = self.solution_if_any(choices)
        return solution is not None and all(
            name in solution.steps and _is_same(solution.steps[name].value, value)
            for name, value in key.items()
        )

    @cached_property
    def _usual_solutions(self) -> dict[frozenset[tuple[str, Value]], Solution]:
        """At the default coefficients, by the reading."""
        return {}

    @cached_property
    def _key(self) -> Solution:
        return self.calculator.solve(self.inputs())

    def to_json(self) -> dict[str, Any]:
        return {
            "calculator": self.calculator.slug,
            "revision": self.calculator.revision,
            "givens": dict(self.givens),
            # Lists, because PostgreSQL does not keep the order of an object's keys.
            "asked": list(self.asked),
            "coefficients": [
                {"name": name, "low": c.allowed.low, "high": c.allowed.high, "default": c.default}
                for name, c in self.coefficients.items()
            ],
            "either": {name: list(options) for name, options in self.either.items()},
            **({"scheme": self.scheme} if self.scheme else {}),
        }

    @classmethod
    def from_json(
        cls, stored: Mapping[str, Any], resolve: Callable[[str], Calculator] = get_calculator
    ) -> "Problem":
        coefficients = {
            entry["name"]: Coefficient(Range(entry["low"], entry["high"]), entry["default"])
            for entry in stored["coefficients"]
        }
        calculator = resolve(stored["calculator"]).at(stored.get("revision", 1))
        givens, asked, either = stored["givens"], stored["asked"], stored["either"]
        left_out = LeftOut(**stored["left_out"]) if "left_out" in stored else None
        unstated, scheme = calculator.legacy_values, stored.get("scheme", "")
        return cls(
            calculator,
            givens,
            asked,
            coefficients,
            either,
            unstated,
            left_out=left_out,
            scheme=scheme,
        )


def _is_same(solved: Value, stored: Value) -> bool:
    if isinstance(solved, str | bool) or isinstance(stored, str | bool):
        return solved == stored
    return math.isclose(solved, stored, rel_tol=NOISE)


def pose(
    calculator: Calculator,
    typed: Mapping[str, object],
    *,
    asked: Sequence[str],
    chosen: Sequence[str] = (),
    either: Mapping[str, Sequence[str]] | None = None,
    language: str = "en",
) -> Problem:
    """Read the givens, and leave to the student each of `chosen` that has a handbook range."""
    reading = calculator.read(typed, language)
    coefficients = {}
    for name in chosen:
        number = calculator.inputs[name]
        if name == reading.values.get(SOLVE_FOR):
            continue
        usual = number.usual_range(reading.values) if isinstance(number, Number) else None
        if usual is None or usual.low == usual.high:
            continue
        is_own = isinstance(number, Number) and number.left_to
        middle = significant(usual.ends_and_middle[1], 12) if is_own else usual.low
        default = float(reading.values.get(name, calculator.example.get(name, middle)))
        if is_blank(typed.get(name)):
            reading.errors.pop(name, None)
            default = default if default in usual else usual.low
        coefficients[name] = Coefficient(usual, default)
    if reading.errors:
        raise InvalidInputs(reading.errors)
    givens = {name: value for name, value in reading.values.items() if name not in coefficients}
    return Problem(calculator, givens, asked, coefficients, either or {})


def pose_own(
    calculator: Calculator, typed: Mapping[str, object], answered: Collection[str], language: str
) -> Problem:
    """Someone's own problem. What they answer is a coefficient if it can be, else a step."""
    # A size is picked, whatever range the handbook has for it.
    sizes = calculator.picked_in_the_example
    chosen = [name for name in answered if name in calculator.inputs and name not in sizes]
    problem = pose(calculator, typed, asked=(), chosen=chosen, language=language)
    steps = problem.solve().steps
    unknown = [name for name in answered if name not in steps and name not in problem.coefficients]
    if unknown:
        refusal = _("There is no such step. The steps are: {names}.", names=", ".join(steps))
        raise InvalidInputs(dict.fromkeys(unknown, refusal))
    asked = [name for name in steps if name in answered and name not in problem.coefficients]
    return replace(problem, asked=asked, is_self_set=True)
