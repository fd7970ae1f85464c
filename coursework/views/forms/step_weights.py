"""The weights of one task's steps, as fields of an assignment's settings."""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from random import Random
from typing import Any

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Range
from calculators.engine.units import PLAIN
from coursework.marking.papers import labels_of
from coursework.marking.problem import Problem
from coursework.models import Part
from coursework.services.dealing import draw_paper
from coursework.views.forms.fields import PercentField
from coursework.views.wording import say

_LEAST, _MOST = 0.01, 100


class StepWeights:
    def __init__(self, part: Part) -> None:
        self._part = part
        self.fields: dict[str, PercentField] = {}
        self._steps: dict[str, str] = {}
        problem = _any_problem(part)
        if not problem or len(problem.asked) < 2:
            return
        weights = part.weights_in(problem)
        self._own = problem.calculator.weights
        for step, label in labels_of(problem).items():
            name, weight = f"step-{part.pk}-{step}", weights[step]
            self._steps[name] = step
            self.fields[name] = PercentField(
                label=say(label),
                limits=Range(min(_LEAST, weight), max(_MOST, weight)),
                places=2,
                unit=PLAIN,
                initial=Decimal(str(weight)),
            )

    def read(self, cleaned: Mapping[str, Any]) -> dict[str, float]:
        """As `Part.step_weights` stores them."""
        weights = dict(self._part.step_weights)
        for name, step in self._steps.items():
            # The field rounds, which must not alter a weight that a problem's text gives.
            if abs(cleaned[name] - self.fields[name].initial) > Decimal("0.005"):
                weights[step] = float(cleaned[name])
                if weights[step] == self._own.get(step, 1):
                    del weights[step]
        return weights


def _any_problem(part: Part) -> Problem | None:
    if part.is_quiz:
        return None
    if variant := part.variants.defer("solution").first():
        return variant.problem
    with suppress(JointsError):
        if isinstance(paper := draw_paper(part, 1, (), Random(0))[1], Problem):
            return paper
    return None
