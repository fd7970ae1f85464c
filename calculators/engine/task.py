"""How a calculator is set as an exercise. Plain data, which coursework reads."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calculators.engine.inputs import Values
from calculators.engine.tables import Table
from calculators.engine.text import Text


@dataclass(frozen=True, kw_only=True)
class Task:
    slug: str
    title: Text
    # Paragraphs, in which `{name}` stands for the given of that name.
    statement: Sequence[Text]
    # Givens that are the same in every variant.
    fixed: Values = field(default_factory=dict)
    # Inputs that the student chooses within their handbook range.
    chosen: Sequence[str] = ()
    # The steps to answer.
    asked: Sequence[str]
    # Options that the statement leaves open: answers are right under any of them.
    either: Mapping[str, Sequence[str]] = field(default_factory=dict)
    tables: Sequence[Table] = ()
    # A lab sheet prints the formula of each step; a test does not.
    shows_formulas: bool = False
