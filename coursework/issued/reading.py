"""Reads what `writing.py` wrote, in this release or any earlier one."""

import base64
import json
import zlib
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, cast

from calculators.engine import units
from calculators.engine.expressions import Condition, Constant, Expression, Operation, Quantity
from calculators.engine.inputs import Choice, Input, Number, Sizes
from calculators.engine.rows import Rows
from calculators.engine.solution import (
    Caution,
    Check,
    Column,
    Formula,
    Interpolation,
    Lookup,
    Named,
    Pick,
    Solution,
    Step,
    Trial,
)
from calculators.engine.tables import Table
from calculators.engine.text import Prose, Text, joined
from calculators.engine.typed import read_number, tidy
from calculators.engine.units import Dimension, Unit
from calculators.figures.chart import Chart
from coursework.issued.charts import chart_from_json


class Kept(NamedTuple):
    # As they were described then.
    inputs: Sequence[Input]
    solution: Solution
    charts: Sequence[Chart] = ()


def read_back(written: str) -> Iterator[Kept]:
    whole = json.loads(zlib.decompress(base64.b64decode(written)))
    reader = _Reader([joined("", Prose.of(dict(versions))) for versions in whole["words"]])
    for kept in whole["solutions"]:
        inputs = [reader.input(given) for given in kept["inputs"]]
        yield Kept(inputs, reader.solution(kept), reader.charts(kept))


class _Reader:
    def __init__(self, words: list[Text]) -> None:
        self._words = words
        # Units are compared by identity.
        self._units: dict[str, Unit] = {}

    def solution(self, kept: Mapping[str, Any]) -> Solution:
        return Solution(
            inputs={given["name"]: given["value"] for given in kept["inputs"]},
            steps={step["name"]: self._step(step) for step in kept["steps"]},
            warnings=tuple(Caution(field, self._shown(text)) for field, text in kept["warnings"]),
            headline=None,
            conclusions=tuple(map(self._shown, kept["conclusions"])),
        )

    def charts(self, kept: Mapping[str, Any]) -> list[Chart]:
        return [chart_from_json(chart, self._shown) for chart in kept["charts"]]

    def input(self, kept: Mapping[str, Any]) -> Input:
        name, label = kept["name"], self._shown(kept["label"])
        if "unit" in kept:
            symbol, unit = self._shown(kept["symbol"]), self._unit(kept["unit"])
            return Number(name, label, symbol, unit, scale=kept.get("scale", ""))
        if "columns" in kept:
            return Rows(name, label, [cast("Number", self.input(c)) for c in kept["columns"]])
        options = {str(kept["value"]): self._shown(kept["shown"])}
        return Choice(name, label, options, in_report=kept["in_report"])

    def _shown(self, kept: Any) -> Any:
        return self._words[kept[0]] if isinstance(kept, list) else kept

    def _unit(self, kept: Any) -> Unit:
        if isinstance(kept, str):
            return cast("Unit", getattr(units, kept))
        label, dimension = self._shown(kept["label"]), self._shown(kept["working"])
        measure = Dimension(joined("", label), dimension, {})
        unit = Unit("", measure, label, 0, kept["power"], kept["factor"])
        return self._units.setdefault(repr(kept), unit)

    def _quantity(self, kept: Any) -> Quantity:
        _kind, name, notation, value, unit, exact = kept
        return Quantity(name, self._shown(notation), value, self._unit(unit), exact)

    def _tree(self, kept: Any) -> Expression:
        kind, *rest = kept
        if kind == "quantity":
            return self._quantity(kept)
        return Constant(*rest) if kind == "number" else Operation(kind, (*map(self._tree, rest),))

    def _condition(self, kept: Any) -> Condition:
        demand, capacity, *flags = kept
        return Condition(self._tree(demand), self._tree(capacity), *flags)

    def _step(self, kept: Mapping[str, Any]) -> Step:
        step = {"name": kept["name"], "value": kept["value"], "derived": kept["value"]}
        step |= {part: self._shown(kept[part]) for part in ("label", "source") if part in kept}
        if "unit" in kept:
            step["unit"] = self._unit(kept["unit"])
        if "condition" in kept:
            rule = self._condition(kept["condition"])
            step |= {"decisive": kept["decisive"], "is_of_strength": kept.get("of strength", True)}
            return Check(**step, condition=rule, utilisation=rule.utilisation)
        if "sizes" in kept:
            return self._named(kept, step)
        step["quantity"] = self._quantity(kept["quantity"])
        if "formula" not in kept:
            return Lookup(**step)
        step["columns"] = tuple(
            Column(tuple(map(self._quantity, cells)), formula and self._tree(formula))
            for cells, formula in kept["columns"]
        )
        step["remark"] = self._shown(kept.get("remark"))
        kind = Interpolation if "source" in kept else Formula
        formula = self._tree(kept["formula"])
        return kind(**step, expression=formula, other_route=None, signed=kept["signed"])

    def _named(self, kept: Mapping[str, Any], step: dict[str, Any]) -> Named:
        shown = {size: self._shown(words) for size, words in kept["sizes"]}
        step["sizes"] = (
            self._amounts(self._shown(kept["symbol"]), self._unit(kept.get("size unit", "MM")))
            if kept["symbol"]
            else Sizes(tidy, lambda size: shown.get(size, size), listed=kept["listed"])
        )
        if "table" in kept:
            (title,), columns, *rows = ([*map(self._shown, line)] for line in kept["table"])
            step["table"] = Table(title, columns, rows)
        if "trials" not in kept:
            return Named(**step)
        fitting, too_small, *others = (trial and self._trial(*trial) for trial in kept["trials"])
        return Pick(**step, fitting=fitting, too_small=too_small, passed_over=tuple(others))

    def _trial(self, size: Any, condition: Any, unit: Any = None, label: Any = None) -> Trial:
        return Trial(
            size, self._condition(condition), unit and self._unit(unit), self._shown(label)
        )

    def _amounts(self, symbol: Any, unit: Unit) -> Sizes[float]:
        return Sizes(
            partial(read_number, unit=unit), unit.amount, float, notation=symbol, unit=unit
        )
