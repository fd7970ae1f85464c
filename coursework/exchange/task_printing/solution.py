"""The lines under "Solution", from the steps of solved samples."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import Any

from calculators.engine.expressions import Condition, Quantity, quantities_in
from calculators.engine.inputs import Choice, Number, Range, Value
from calculators.engine.solution import Check, Formula, Interpolation, Lookup, Numeric, Pick, Step
from calculators.engine.text import Shown, Symbol, joined
from calculators.engine.text import message as _
from coursework.exchange.task_printing.samples import Inexpressible, Sample, with_every_size
from coursework.exchange.task_printing.spelling import Speller
from coursework.exchange.task_printing.tables import Tables, band_of, by_keys
from coursework.tasks.exercise import Exercise

_BAND = re.compile(r"([0-9.]+)-([0-9.]+)")


def _in_condition(condition: Condition) -> list[Quantity]:
    return [*quantities_in(condition.demand), *quantities_in(condition.capacity)]


def _used_by(step: Step) -> list[Quantity]:
    if isinstance(step, Formula):
        return list(quantities_in(step.expression))
    if isinstance(step, Pick) and step.fitting:
        return _in_condition(step.fitting.condition)
    return _in_condition(step.condition) if isinstance(step, Check) else []


def _no_table(label: Shown) -> Inexpressible:
    refusal = _("“{step}” is found by a rule that a problem’s text cannot state.", step=label)
    return Inexpressible(refusal)


class SolutionWriter:
    def __init__(self, exercise: Exercise, samples: Sequence[Sample], speller: Speller) -> None:
        self._task, self._inputs = exercise.task, exercise.calculator.inputs
        self._speller, first = speller, samples[0].solution
        # Coefficients whose range is read from a table, so that they are steps of the text.
        self.adopted = _with_varying_range(samples)
        fullest = max((sample.solution.steps for sample in samples), key=len)
        read = {q.name for step in fullest.values() for q in _used_by(step)}
        # A step that only some variants have is an aside, unless another reads it.
        self._steps = [
            step
            for name, step in fullest.items()
            if name not in (*first.inputs, *self.adopted)
            and (name in read or all(name in s.solution.steps for s in samples))
        ]
        self._samples, self.defined = samples, set(first.inputs)
        self.lines: list[str] = []
        self.checks: list[str] = []
        # The inputs that a formula or a table reads.
        self.used: set[str] = set()
        for step in self._steps:
            self._refuse_if_inexpressible(step)
            self._name(step)
        facts = [self._facts(s) for s in (*samples, *with_every_size(samples[0]))]
        words = [n for n in first.inputs if not isinstance(self._inputs[n], Number)]
        bands = [key for n in first.inputs if all((key := band_of(n)) in f for f in facts)]
        self.tables = Tables(speller, facts, [*bands, *(n for n in words if n in speller.symbols)])

    def write(self) -> None:
        for name in self.adopted:
            number = self._inputs[name]
            assert isinstance(number, Number)
            self._speller.name_quantity(name, number.notation, number.unit)
            self._look_up(name, number.label, is_asked=True)
        for step in self._steps:
            self._step(step)
            self.defined.add(step.name)
        self.used |= {key.removesuffix(".band") for keys in self.tables.titles for key in keys}

    def _refuse_if_inexpressible(self, step: Step) -> None:
        if isinstance(step, Formula) and step.columns:
            refusal = _("“{step}” is worked out row by row, which a problem’s text cannot do.")
            raise Inexpressible(refusal.fill(step=step.label))
        if isinstance(step, Interpolation) or not isinstance(step, Numeric | Pick | Check):
            raise _no_table(step.label)

    def _name(self, step: Step) -> None:
        if isinstance(step, Numeric):
            self._speller.name_quantity(step.name, step.quantity.notation, step.quantity.unit)
        elif isinstance(step, Pick) and isinstance(step.value, str):
            # A label says how it is picked. What it is, its table's first heading says.
            noun = step.sizes.tables[0].columns[0] if step.sizes.tables else step.label
            self._speller.name_word(step.name, joined("", noun))
        elif isinstance(step, Pick):
            self._speller.name_quantity(step.name, step.sizes.notation, step.sizes.unit)

    def shown(self, name: str, value: Value) -> Any:
        """A word as the text has it."""
        if not isinstance(value, str):
            return value
        step = self._samples[0].solution.steps.get(name)
        shown = step.sizes.show(value) if isinstance(step, Pick) else self._inputs[name].show(value)
        # As it is typed: a given does not read a word with "×" in it.
        typed = self._speller.locale.plain(shown).replace("×", "x")
        return " ".join(re.sub("[;:|«»]", " ", typed).split())

    def _facts(self, sample: Sample) -> dict[str, Any]:
        solution = sample.solution
        facts: dict[str, Any] = {
            q.name: q.value for step in solution.steps.values() for q in _used_by(step)
            if not isinstance(step, Pick)
        }  # fmt: skip
        facts |= {name: self.shown(name, value) for name, value in solution.inputs.items()}
        for name, step in solution.steps.items():
            if isinstance(step, Pick):
                facts[name] = self.shown(name, step.value)
                facts[f"{name}.least"] = next(iter(sample.offers[name]), None)
            elif isinstance(step, Lookup):
                facts[name] = step.value
                if step.citation and (ends := _BAND.fullmatch("".join(step.citation.keys))):
                    band = Range(float(ends[1]), float(ends[2]))
                    inside = (n for n, x in solution.inputs.items() if _lies_in(x, band))
                    facts |= {band_of(given): band for given in inside}
        return facts | {name: c.allowed for name, c in sample.problem.coefficients.items()}

    def _step(self, step: Step) -> None:
        is_asked = step.name in self._task.asked
        steps = [own for s in self._samples if (own := s.solution.steps.get(step.name))]
        if all(isinstance(each, Lookup) for each in steps):
            title = self._speller.words(step.citation.table.title) if step.citation else ""
            self._look_up(step.name, step.label, title, is_asked=is_asked)
            return
        if isinstance(step, Pick):
            # Where the task admits either of two series, the text admits any size that holds.
            chosen = f", {self._speller.keyword('chosen')}" * bool(self._task.either and is_asked)
            self._add(step.label, self._pick(step) + chosen, is_asked=is_asked)
            return
        self._define([quantity for each in steps for quantity in _used_by(each)])
        for empirical in (False, True):
            line = self._line(step, empirical=empirical)
            if self._speller.is_read(line(tests=False), step.name):
                break
        self._add(step.label, line(tests=True), is_asked=is_asked)
        self.checks += [step.name] * isinstance(step, Check)

    def _add(self, label: Shown, line: str, *, is_asked: bool) -> None:
        """A line with a label is asked, so the others have theirs as a comment."""
        words = self._speller.words(label)
        self.lines += [f"{words}: {line}"] if is_asked else [f"# {words}", line]

    def _look_up(self, name: str, label: Shown, title: str = "", *, is_asked: bool) -> None:
        speller, reading = self._speller, self.tables.reading(name, title)
        if reading is None:
            raise _no_table(label)
        unit = "" if "(" in reading else speller.unit_after(speller.units[name])
        line = f"{speller.symbols[name]} = {reading}{unit}"
        if isinstance(label, Symbol):
            self.lines.append(line)
        else:
            self._add(label, line, is_asked=is_asked)
        self.defined.add(name)

    def _define(self, quantities: Sequence[Quantity]) -> None:
        """A formula may hold a part of a designation, such as the d of M12, with no step."""
        for quantity in quantities:
            self.used.add(quantity.name)
            if quantity.name not in self.defined:
                self._speller.name_quantity(quantity.name, quantity.notation, quantity.unit)
                self._look_up(quantity.name, quantity.symbol, is_asked=False)

    def _line(self, step: Step, *, empirical: bool) -> Callable[..., str]:
        speller = self._speller
        closing = f", {speller.keyword('empirical')}" * empirical
        skippable = {other.name for other in self._steps}
        repeated = self._repeated_by(step.name) if isinstance(step, Numeric) else None

        def spelled(sample: Sample) -> str:
            steps = sample.solution.steps
            own = steps.get(step.name)
            if any(q.name in skippable and q.name not in steps for q in _used_by(step)):
                # The text has the step that this variant skips, so one formula serves both.
                own = step
            if isinstance(own, Check):
                return speller.condition(own.condition, empirical=empirical)
            if not isinstance(own, Formula):
                return speller.symbols[repeated] if repeated else speller.cell(own and own.value)
            scale = own.quantity.unit.scale
            tree = own.expression / scale if empirical and scale != 1 else own.expression
            return speller.formula(tree, empirical)

        pairs = list(zip(self.tables.facts, map(spelled, self._samples), strict=False))
        opening = "" if isinstance(step, Check) else f"{speller.heading(step.name)} = "

        def line(*, tests: bool) -> str:
            if not tests or by_keys(pairs, ()):
                return opening + pairs[0][1] + closing
            # A branch names each word, so it suits only a choice among a few.
            choices = [k for k in self.tables.keys if isinstance(self._inputs.get(k), Choice)]
            for keys in (c for size in (1, 2) for c in combinations(choices, size)):
                if opening and (arms := by_keys(pairs, keys)):
                    return opening + self._branch(keys, arms) + closing
            raise _no_table(step.label)

        return line

    def _repeated_by(self, name: str) -> str | None:
        """The quantity that this step equals in the variants where it has no formula."""
        common = None
        for sample in self._samples:
            steps = sample.solution.steps
            if isinstance(steps.get(name), Formula):
                continue
            if name in steps:
                used = (q for step in steps.values() for q in _used_by(step))
                same = {q.name for q in used if q.value == steps[name].value}
            else:
                # What stands in its place in the later formulas.
                users = (step for step in self._steps if step.name in steps)
                pairs = (zip(_used_by(s), _used_by(steps[s.name]), strict=False) for s in users)
                same = {other.name for each in pairs for own, other in each if own.name == name}
            common = same if common is None else common & same
        return min((common or set()) & self.defined, default=None)

    def _branch(self, keys: Sequence[str], arms: dict[Any, str]) -> str:
        say, symbols = self._speller.keyword, self._speller.symbols
        tests: dict[str, list[str]] = {}
        for words, formula in sorted(arms.items()):
            each = (f"{symbols[key]} = «{word}»" for key, word in zip(keys, words, strict=True))
            tests.setdefault(formula, []).append(f" {say('and')} ".join(each))
        self.used.update(keys)
        *others, last = tests
        either = f" {say('or')} ".join
        parts = [*(f"{formula}, {say('if')} {either(tests[formula])}" for formula in others), last]
        return f", {say('else')} ".join(parts)

    def _pick(self, step: Pick) -> str:
        speller, name, say = self._speller, step.name, self._speller.keyword
        offered = {size: c for s in reversed(self._samples) for size, c in s.offers[name].items()}
        conditions = {size: c(size) for size, c in self._samples[0].offers[name].items()}
        own = self._parts_of_size(conditions)
        condition = next(iter(conditions.values()))
        self._define([q for q in _in_condition(condition) if q.name not in own])
        symbol = speller.symbols[name]
        if isinstance(step.value, str):
            title = speller.words(step.sizes.tables[0].title) if step.sizes.tables else ""
            for part, quantity in own.items():
                speller.name_quantity(part, quantity.notation, quantity.unit)
                column = {
                    (self.shown(name, size),): q.value
                    for size, tried in conditions.items()
                    for q in _in_condition(tried)
                    if q.name == part
                }
                self.tables.add((name,), part, column, title)
            self.tables.keys.append(name)
            source = f"{say('from table')} {self.tables.titles[name,]}"
            return f"{symbol} = {source}, {say('where')} {speller.condition(condition)}"
        speller.symbols |= dict.fromkeys(own, symbol)
        tests = [speller.condition(condition), *self._least(step)]
        series = "; ".join(map(speller.number, sorted(offered)))
        where = f" {say('and')} ".join(tests)
        return f"{speller.heading(name)} = {say('series')} {series}, {say('where')} {where}"

    def _least(self, step: Pick) -> Iterator[str]:
        """Where the series starts at a size that depends on the variant."""
        speller, least = self._speller, f"{step.name}.least"
        if len({facts[least] for facts in self.tables.facts}) > 1:
            symbol = speller.symbols[step.name]
            self._define([Quantity(least, f"{symbol}_min", 0, step.sizes.unit)])
            yield f"{symbol} ≥ {speller.symbols[least]}"

    def _parts_of_size(self, conditions: dict[Any, Condition]) -> dict[str, Quantity]:
        """The quantities of a pick's condition that change from size to size."""
        first, *others = map(_in_condition, conditions.values())
        pairs = (pair for other in others for pair in zip(first, other, strict=False))
        return {mine.name: mine for mine, theirs in pairs if mine.value != theirs.value}


def _with_varying_range(samples: Sequence[Sample]) -> list[str]:
    ranges = [{n: c.allowed for n, c in s.problem.coefficients.items()} for s in samples]
    chosen = dict.fromkeys(name for each in ranges for name in each)
    return [name for name in chosen if len({each.get(name) for each in ranges}) > 1]


def _lies_in(value: Value, band: Range) -> bool:
    return not isinstance(value, str) and value in band
