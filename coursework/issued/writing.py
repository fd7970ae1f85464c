"""Writes solutions down in a form that needs no calculator. `reading.py` reads it back."""

import base64
import json
import zlib
from collections.abc import Callable, Sequence
from typing import Any

from calculators.engine import units
from calculators.engine.expressions import Condition, Constant, Expression, Operation, Quantity
from calculators.engine.inputs import Input, Number, Value, Values
from calculators.engine.rows import Rows
from calculators.engine.solution import (
    Check,
    Formula,
    Interpolation,
    Lookup,
    Named,
    Pick,
    Solution,
    Step,
    Trial,
)
from calculators.engine.text import Prose, Shown
from calculators.engine.units import Unit
from calculators.joints.definition import Calculator
from coursework.issued.charts import chart_to_json

_UNIT_NAMES = {unit: name for name, unit in vars(units).items() if isinstance(unit, Unit)}


def written_down(
    calculator: Calculator, solutions: Sequence[Solution], in_words: Callable[[Shown], Prose]
) -> str:
    """Compressed JSON, in base64. Its words are in every language, so rewording loses none."""
    writer = _Writer()
    kept = [writer.solution(calculator, solution) for solution in solutions]
    whole = {"solutions": kept, "words": [in_words(shown).versions for shown in writer.words]}
    text = json.dumps(whole, ensure_ascii=False, separators=(",", ":"))
    return base64.b64encode(zlib.compress(text.encode())).decode()


class _Writer:
    def __init__(self) -> None:
        self.words: dict[Shown, int] = {}

    def solution(self, calculator: Calculator, solution: Solution) -> dict[str, Any]:
        return {
            "inputs": [
                {
                    "value": solution.inputs[name],
                    **self._input(asked, solution.inputs[name], solution.inputs),
                }
                for name, asked in calculator.inputs.items()
                if name in solution.inputs
            ],
            "steps": [self._step(step) for step in solution.steps.values()],
            "warnings": [[w.field, self._shown(w.message)] for w in solution.warnings],
            "conclusions": [self._shown(sentence) for sentence in solution.conclusions],
            "charts": [
                chart_to_json(chart, self._shown) for chart in calculator.charts_of(solution)
            ],
        }

    def _shown(self, shown: Shown) -> Any:
        """A string or a number as it is, and words by their place in the list."""
        if isinstance(shown, str | int | float):
            return shown
        return [self.words.setdefault(shown, len(self.words))]

    def _unit(self, unit: Unit) -> Any:
        return _UNIT_NAMES.get(unit) or {
            "label": self._shown(unit.label),
            "working": self._shown(unit.dimension.working_unit),
            "power": unit.power,
            "factor": unit.factor,
        }

    def _input(self, asked: Input, value: Value, values: Values) -> dict[str, Any]:
        named = {"name": asked.name, "label": self._shown(asked.label)}
        if isinstance(asked, Number):
            named |= {"scale": scale} if (scale := asked.scale_among(values)) else {}
            return named | {"symbol": self._shown(asked.notation), "unit": self._unit(asked.unit)}
        if isinstance(asked, Rows):
            return named | {"columns": [self._input(column, 0, values) for column in asked.columns]}
        is_listed = asked.is_reported(value)
        return named | {"shown": self._shown(asked.show(value)), "in_report": is_listed}

    def _tree(self, tree: Expression) -> Any:
        match tree:
            case Constant(value, symbol):
                return ["number", value, symbol]
            case Quantity(name, notation, value, unit, exact):
                return ["quantity", name, self._shown(notation), value, self._unit(unit), exact]
            case Operation(operator, operands):
                return [operator, *map(self._tree, operands)]
        raise TypeError(tree)

    def _condition(self, condition: Condition) -> Any:
        sides = (condition.demand, condition.capacity)
        return [*map(self._tree, sides), condition.capacity_first, condition.strict]

    def _step(self, step: Step) -> dict[str, Any]:
        kept = {"name": step.name, "label": self._shown(step.label), "value": step.value}
        if isinstance(step, Lookup | Interpolation | Named):
            kept["source"] = self._shown(step.source)
        if isinstance(step, Lookup | Formula):
            kept["quantity"] = self._tree(step.quantity)
        if isinstance(step, Formula):
            kept["formula"], kept["signed"] = self._tree(step.expression), step.signed
            kept["remark"] = step.remark and self._shown(step.remark)
            kept["columns"] = [
                [[self._tree(cell) for cell in c.cells], c.formula and self._tree(c.formula)]
                for c in step.columns
            ]
        if isinstance(step, Named):
            kept |= self._named(step)
        if isinstance(step, Check):
            kept["condition"], kept["decisive"] = self._condition(step.condition), step.decisive
            kept["of strength"] = step.is_of_strength
        if isinstance(step, Check | Pick):
            kept["unit"] = self._unit(step.unit)
        return kept

    def _trial(self, trial: Trial) -> list[Any]:
        unit, label = (
            trial.unit and self._unit(trial.unit),
            trial.label and self._shown(trial.label),
        )
        return [trial.size, self._condition(trial.condition), unit, label]

    def _named(self, step: Named) -> dict[str, Any]:
        trials = (step.fitting, step.too_small, *step.passed_over) if isinstance(step, Pick) else ()
        sizes = dict.fromkeys((step.value, *step.sizes.listed, *(t.size for t in trials if t)))
        kept: dict[str, Any] = {
            "sizes": [[size, self._shown(step.sizes.show(size))] for size in sizes],
            "listed": list(step.sizes.listed),
            "symbol": self._shown(step.sizes.notation),
            "size unit": self._unit(step.sizes.unit),
        }
        if trials:
            kept["trials"] = [trial and self._trial(trial) for trial in trials]
        if table := step.table:
            lines = ([table.title], table.columns, *table.rows)
            kept["table"] = [[self._shown(cell) for cell in line] for line in lines]
        return kept
