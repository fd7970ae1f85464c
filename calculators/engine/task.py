"""How a calculator is set as an exercise. Plain data, which coursework reads."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from calculators.engine.inputs import Range, Value, Values
from calculators.engine.numbers import significant
from calculators.engine.tables import Table
from calculators.engine.text import Text


@dataclass(frozen=True)
class Span:
    """The multiples of `step` from `low` to `high`: round values for a given."""

    low: float
    high: float
    step: float

    @property
    def multiples(self) -> tuple[int, int]:
        """How many steps make its first value, and its last."""
        low, high = (significant(end / self.step, 10) for end in (self.low, self.high))
        return math.ceil(low), math.floor(high)


Draw: TypeAlias = Span | Sequence[Value]


@dataclass(frozen=True, kw_only=True)
class Task:
    slug: str
    title: Text
    # Paragraphs, in which `{name}` stands for the given of that name.
    statement: Sequence[Text]
    # What the last paragraph settles besides saying what to find, by the step that it is about;
    # "" is any step. That paragraph goes when a step is unticked, and these sentences stay for as
    # long as their steps are needed. With None the statement is always kept whole.
    settles: Mapping[str, Text] | None = None
    # Givens that are the same in every variant.
    fixed: Values = field(default_factory=dict)
    # Givens that differ. A function gets those drawn before it.
    drawn: Mapping[str, Draw | Callable[[Values], Draw]] = field(default_factory=dict)
    # Givens that are drawn, and then not given after all.
    left_blank: Sequence[str] = ()
    # Where a sensible variant's steps lie: a value, a size's measure or a check's utilisation.
    realistic: Mapping[str, Range] = field(default_factory=dict)
    # A checking task: about half of its variants fail.
    may_fail: bool = False
    # Inputs that the student chooses within their handbook range.
    chosen: Sequence[str] = ()
    # The steps to answer.
    asked: Sequence[str]
    # Options that the statement leaves open: answers are right under any of them.
    either: Mapping[str, Sequence[str]] = field(default_factory=dict)
    tables: Sequence[Table] = ()
    # A lab sheet prints the formula of each step; a test does not.
    shows_formulas: bool = False
    # Headed prose after the statement: an aim, theory, an example, questions.
    sections: Sequence[tuple[Text, Sequence[Text]]] = ()
    # Typed by a lecturer. Its variants hold or fail as they come, and all its givens are stated.
    is_authored: bool = False
