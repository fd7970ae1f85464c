"""One variant of a task, complete in itself so that it can be stored as it was issued."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import Any

from calculators.engine.errors import InvalidInputs
from calculators.engine.inputs import Number, Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.joints.definition import Calculator
from calculators.joints.registry import get_calculator


@dataclass(frozen=True)
class Coefficient:
    """An input that the student chooses."""

    allowed: Range
    default: float


@dataclass(frozen=True)
class Problem:
    calculator: Calculator
    givens: Values
    asked: Sequence[str]
    coefficients: Mapping[str, Coefficient] = field(default_factory=dict)
    either: Mapping[str, Sequence[str]] = field(default_factory=dict)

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

    def inputs(self, choices: Values | None = None) -> Values:
        # The calculator's defaults cover inputs that it gained after this was issued.
        given = {**self.calculator.defaults, **self.givens}
        given = {n: value for n, value in given.items() if self.calculator.inputs[n].applies(given)}
        return {**given, **self.default_choices, **(choices or {})}

    def with_usual_choices(self) -> "Problem":
        """The same problem with its coefficients given, so that it has one key."""
        return replace(self, givens={**self.givens, **self.default_choices}, coefficients={})

    def solve(self, choices: Values | None = None) -> Solution:
        return self.calculator.solve(self.inputs(choices)) if choices else self._key

    @cached_property
    def _key(self) -> Solution:
        return self.calculator.solve(self.inputs())

    def to_json(self) -> dict[str, Any]:
        return {
            "calculator": self.calculator.slug,
            "givens": dict(self.givens),
            # Lists, because PostgreSQL does not keep the order of an object's keys.
            "asked": list(self.asked),
            "coefficients": [
                {"name": name, "low": c.allowed.low, "high": c.allowed.high, "default": c.default}
                for name, c in self.coefficients.items()
            ],
            "either": {name: list(options) for name, options in self.either.items()},
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Problem":
        coefficients = {
            entry["name"]: Coefficient(Range(entry["low"], entry["high"]), entry["default"])
            for entry in stored["coefficients"]
        }
        calculator = get_calculator(stored["calculator"])
        return cls(calculator, stored["givens"], stored["asked"], coefficients, stored["either"])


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
        usual = number.usual_range(reading.values) if isinstance(number, Number) else None
        if usual is None or usual.low == usual.high:
            continue
        default = float(reading.values.get(name, calculator.example.get(name, usual.low)))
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
    chosen = [name for name in answered if name in calculator.inputs]
    problem = pose(calculator, typed, asked=(), chosen=chosen, language=language)
    steps = problem.solve().steps
    unknown = [name for name in answered if name not in steps and name not in problem.coefficients]
    if unknown:
        refusal = _("There is no such step. The steps are: {names}.", names=", ".join(steps))
        raise InvalidInputs(dict.fromkeys(unknown, refusal))
    asked = [name for name in steps if name in answered and name not in problem.coefficients]
    return replace(problem, asked=asked)
