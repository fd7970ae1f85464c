"""The statement and the givens of a built-in task, and the lines that say which to keep."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculators.engine.inputs import Number, Range, Value
from calculators.engine.solution import Check, Pick
from calculators.engine.task import Draw, Span
from calculators.engine.text import Shown, Symbol
from calculators.engine.text import message as _
from coursework.exchange.task_printing.samples import Sample
from coursework.exchange.task_printing.solution import SolutionWriter
from coursework.exchange.task_printing.spelling import Speller
from coursework.exchange.task_printing.tables import aligned
from coursework.tasks.exercise import Exercise

_VAST = 1e9


@dataclass
class GivensWriter:
    exercise: Exercise
    samples: Sequence[Sample]
    speller: Speller
    solution: SolutionWriter

    @property
    def varying(self) -> list[str]:
        return varying_in(self.exercise, self.samples)

    @property
    def names(self) -> list[str]:
        """A fixed number that no line reads is only mentioned: changing it would do nothing."""
        inputs, varying, solution = self.samples[0].solution.inputs, self.varying, self.solution
        fixed = (n for n in inputs if n in solution.used and n not in varying)
        return [name for name in (*varying, *fixed) if name not in solution.adopted]

    def statement(self) -> Iterator[str]:
        inputs, first = self.exercise.calculator.inputs, self.samples[0].solution.inputs
        givens, slots = self.names, dict[str, Shown]()
        for name in self.exercise.slots:
            asked = inputs[name]
            if name in givens:
                slots[name] = f"{{{self.speller.symbols[name]}}}"
            elif name in self.solution.adopted:
                slots[name] = Symbol(self.speller.symbols[name])
            elif isinstance(asked, Number):
                slots[name] = asked.unit.stated(float(first[name]))
            else:
                slots[name] = asked.show(first[name])
        for paragraph in self.exercise.task.statement:
            # A slot of the format brings its own "F = ".
            yield re.sub(r"\$[^$]+\$ = (?=\{)", "", self.speller.words(paragraph.fill(**slots)))

    def lines(self, *, with_ranges: bool) -> list[str] | None:
        """None if some range cannot be stated."""
        speller, first, lines = self.speller, self.samples[0], []
        for name in self.names:
            label = speller.words(self.exercise.calculator.inputs[name].label)
            unit = speller.unit_after(speller.units.get(name))
            if coefficient := first.problem.coefficients.get(name):
                value = f"{speller.cell(coefficient.allowed)}{unit}, {speller.keyword('chosen')}"
            elif name not in self.varying:
                value = self._cell(name, first.solution.inputs[name]) + unit
            elif not with_ranges:
                lines.append(f"{label}: {speller.heading(name)}")
                continue
            elif not (value := self._range(name, unit)):
                return None
            lines.append(f"{label}: {speller.symbols[name]} = {value}")
        return lines

    def _cell(self, name: str, value: Value) -> str:
        return self.speller.cell(self.solution.shown(name, value))

    def _range(self, name: str, unit: str) -> str:
        speller, draw = self.speller, self.exercise.task.drawn[name]
        if callable(draw):
            return self._in_proportion(name, [draw(s.solution.inputs) for s in self.samples])
        if isinstance(draw, Span):
            low, high = (speller.number(end * draw.step) for end in draw.multiples)
            return f"{low}…{high}{unit}, {speller.keyword('step')} {speller.number(draw.step)}"
        return "; ".join(dict.fromkeys(self._cell(name, value) for value in draw)) + unit

    def _in_proportion(self, name: str, draws: Sequence[Draw]) -> str:
        """Such as `1,2·d…1,5·d`."""
        speller, spans = self.speller, [draw for draw in draws if isinstance(draw, Span)]
        if len(spans) < len(draws) or len({span.step for span in spans}) > 1:
            return ""
        for other in self.varying[: self.varying.index(name)]:
            if speller.units.get(other) != speller.units[name]:
                continue
            bases = [float(sample.solution.inputs[other]) or math.nan for sample in self.samples]
            shares = {
                (round(span.low / base, 6), round(span.high / base, 6))
                for span, base in zip(spans, bases, strict=True)
            }
            if len(shares) == 1:
                ends = (f"{speller.number(k)}·" * (k != 1) for k in shares.pop())
                step = speller.number(spans[0].step) + speller.unit_after(speller.units[name])
                limits = "…".join(end + speller.symbols[other] for end in ends)
                return f"{limits}, {speller.keyword('step')} {step}"
        return ""

    def variants(self, rows: Sequence[Sample]) -> list[str]:
        speller, varying = self.speller, self.varying
        numbers = self.exercise.row_numbers or range(1, len(rows) + 1)
        table = [[speller.words(_("Variant")), *map(speller.heading, varying)]] + [
            [str(number), *(self._cell(name, row.solution.inputs[name]) for name in varying)]
            for number, row in zip(numbers, rows, strict=True)
        ]
        return ["", f"{speller.keyword('variants')}:", *aligned(table)]

    def keeping(self) -> Iterator[str]:
        """What the task asks of a sensible variant."""
        speller, task, steps = self.speller, self.exercise.task, self.samples[0].solution.steps
        tests = []
        for name, step in steps.items():
            usual = task.realistic.get(name)
            if isinstance(step, Check) and name in self.solution.checks:
                if usual:
                    share = step.condition.demand / step.condition.capacity
                    tests.append(self._within(speller.formula(share, False), usual, ""))
                must_hold = not task.may_fail and (step.decisive or name in task.asked)
                if must_hold and not (usual and usual.high <= 1):
                    tests.append(speller.condition(step.condition))
            elif usual and name in speller.units:
                unit = speller.unit_after(speller.units[name])
                tests.append(self._within(speller.symbols[name], usual, unit))
            elif usual and isinstance(step, Pick):
                tests.append(self._sizes_within(step, usual))
        return (f"{speller.keyword('keep')}: {test}" for test in tests if test)

    def _within(self, formula: str, usual: Range, unit: str) -> str:
        low = f"{self.speller.number(usual.low)}{unit} ≤ " if usual.low else ""
        high = f" ≤ {self.speller.number(usual.high)}{unit}" if usual.high < _VAST else ""
        return low + formula + high

    def _sizes_within(self, step: Pick, usual: Range) -> str:
        """A word has no order, so it is bounded by a number that is looked up for it."""
        offered, facts = self.samples[0].offers[step.name], self.solution.tables.facts
        sound = {self._cell(step.name, s) for s in offered if step.sizes.measure(s) in usual}
        for name in self.solution.tables.columns_by(step.name):
            values = [f[name] for f in facts if f.get(step.name) in sound and name in f]
            if values and name in self.solution.defined:
                unit = self.speller.unit_after(self.speller.units[name])
                return self._within(
                    self.speller.symbols[name], Range(min(values), max(values)), unit
                )
        return ""


def varying_in(exercise: Exercise, samples: Sequence[Sample]) -> list[str]:
    """In the order in which they are drawn."""
    first = samples[0].solution.inputs
    listed = (n for n in first if any(s.solution.inputs.get(n) != first[n] for s in samples))
    names = dict.fromkeys((*exercise.task.drawn, *listed))
    return [n for n in names if n in first and n not in samples[0].problem.coefficients]
