"""The lines under "Solution": each becomes an action that writes on the engine's worksheet."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from calculators.authoring import names
from calculators.authoring.amounts import ends_of, read_amounts
from calculators.authoring.conditions import INEQUALITY, Comparison, Test, read_test
from calculators.authoring.dimensions import Term
from calculators.authoring.errors import Edit, Fault, Line, at
from calculators.authoring.formulas import Formulas, Lookup
from calculators.authoring.habits import missing_turn, refuse_habits
from calculators.authoring.keywords import any_of, take_clause, word
from calculators.authoring.lines import Shape, shape_of, words
from calculators.authoring.parsing import Node, parse
from calculators.authoring.picks import PICK, Pick, read_pick
from calculators.authoring.prose import conclusion
from calculators.authoring.results import Adopted, Calculated, Result, Tabled, Target, Worded
from calculators.authoring.scope import Action, Env, Name, Scope
from calculators.authoring.tables import DOTS, as_word, number_in
from calculators.authoring.units import NUMBER, named, powers_of
from calculators.engine.errors import SolveError
from calculators.engine.operators import ROUNDINGS
from calculators.engine.text import Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, Unit
from calculators.engine.worksheet import Worksheet

MOST_ASKED = 60
# In operations. A solution of this much takes a tenth of a second, and a real one under a thousand.
MOST_WORK = 20_000

_CONCLUSION = re.compile(
    rf"{any_of('conclusion')}(?:,?\s*(?:{any_of('if')}\s(?P<test>[^:]*)|(?P<else>{any_of('else')})))?"
    r"\s*:(?P<text>.*)"
)
_KEEP = re.compile(rf"{any_of('keep')}\s*:(.*)")
_ELSE = re.compile(rf"[,;]?\s*\b{any_of('else')}\b\s*")
_IF = re.compile(rf",?\s*\b{any_of('if')}\s")
_WORD = re.compile(r"[«\"“](.{1,80})[»\"”]")


@dataclass
class Steps:
    scope: Scope
    actions: list[Action] = field(default_factory=list)
    asked: list[str] = field(default_factory=list)
    weights: dict[str, float] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)
    warnings: list[tuple[int, Text]] = field(default_factory=list)
    has_conclusion: bool = False
    has_checks: bool = False
    cost: int = 0
    # How many times a line is worked through, with the picks above it going back.
    _repeats: int = 1
    _going_back: list[Pick] = field(default_factory=list)
    _concluded: list[Test] = field(default_factory=list)
    _line: int = 0

    def read(self, line: Line) -> None:
        self._line = line.number
        with at(line):
            formulas = Formulas(self.scope, hoist=self._hoist)
            repeats = self._repeats
            if found := _CONCLUSION.fullmatch(line.text):
                self._conclusion(found, formulas)
            elif found := _KEEP.fullmatch(line.text):
                test = read_test(found[1], formulas)
                self._add("", lambda sheet, env: None if test.holds(env) else sheet.exclude())
            else:
                self._step(line.text, formulas)
            self.cost += repeats * (formulas.cost + 5)
            if self.cost > MOST_WORK:
                raise Fault(
                    _(
                        "The solution would take too long. Use shorter series and tables, or fewer "
                        "picks that wait for all checks."
                    )
                )
            if len(self.asked) > MOST_ASKED:
                refusal = _("At most {limit} lines can be asked. Take the labels off some.")
                raise Fault(refusal.fill(limit=MOST_ASKED))

    def _add(self, name: str, action: Action, tolerance: float | None = None) -> None:
        place = name or f"line{self._line}"
        self.lines[place] = self._line

        def act(sheet: Worksheet, env: Env) -> None:
            try:
                action(sheet, env)
            except SolveError as error:
                error.field = place
                raise
            if tolerance:
                sheet.amend(name, tolerance=tolerance)
            sheet.stop_if_reached()

        for actions in (self.actions, *(p.later for p in self._going_back if p is not action)):
            actions.append(act)

    def _step(self, text: str, formulas: Formulas) -> None:
        clauses: dict[str, str] = {}
        kinds = {"weight": r"\s+([^ ]+)", "tolerance": r"\s+([^ %]+)\s*%?", "empirical": ""}
        for kind, value in [*kinds.items(), ("chosen", "")] * 4:
            text, taken = take_clause(text.rstrip(" .;"), kind, value)
            clauses |= {} if taken is None else {kind: taken}
        shape = shape_of(text)
        formulas.unit, formulas.is_empirical = shape.unit, "empirical" in clauses
        tolerance = _amount(clauses, "tolerance", 50)
        if shape.symbol and shape.right is not None:
            self.scope.check_is_new(shape.symbol)
            name, action = self._result(shape, formulas, is_chosen="chosen" in clauses)
            self.scope.known[name.stored] = name
            written = [(name.stored, action)]
        elif INEQUALITY.search(shape.right or ""):
            written, self.has_checks = self._checks(shape, formulas), True
        else:
            raise Fault(_("A line of the solution has “=”, or is a check with ≤ or ≥."))
        for stored, action in written:
            self._add(stored, action, tolerance and tolerance / 100)
            if (shape.label or "chosen" in clauses) and stored not in self.asked:
                self.asked.append(stored)
            if weight := _amount(clauses, "weight", 100):
                self.weights[stored] = weight

    def _result(self, shape: Shape, formulas: Formulas, *, is_chosen: bool) -> tuple[Name, Action]:
        right = shape.right or ""
        label = words(shape.label) if shape.label else _finding(shape.symbol)
        if found := PICK.fullmatch(right):
            pick, cost = read_pick(found, shape, label, self._line, self.scope, is_chosen=is_chosen)
            formulas.cost += cost * len(pick.rows)
            if pick.goes_back:
                self._going_back.append(pick)
                self._repeats *= len(pick.rows) + 1
            return pick.name, pick
        arms = [_arm(text) for text in _ELSE.split(right)]
        if arms[-1][1] or not all(test for _text, test in arms[:-1]):
            raise Fault(
                _("A branch is written “a, if …, else b”, and ends with its “else”."),
                Edit(_("Add an “else”"), "", f", {word('else', self.scope.language)} 0"),
            )
        in_own_units = replace(formulas, is_empirical=False)
        tests = [read_test(test, in_own_units) for _text, test in arms[:-1]]
        results, name = self._results([text for text, _test in arms], shape, formulas, is_chosen)
        formulas.cost += 3 * in_own_units.cost
        target = Target(name, label)

        def action(sheet: Worksheet, env: Env) -> None:
            place = next((place for place, test in enumerate(tests) if test.holds(env)), len(tests))
            grounds = [ground for test in tests[: place + 1] for ground in test.grounds(env)]
            since = _("Since {grounds}.", grounds=joined("; ", *grounds)) if grounds else None
            results[place].write(target, sheet, env, since)

        return name, action

    def _results(
        self, texts: Sequence[str], shape: Shape, formulas: Formulas, is_chosen: bool
    ) -> tuple[list[Result], Name]:
        said = [found[1] for text in texts if (found := _WORD.fullmatch(text))]
        if said:
            if len(said) < len(texts):
                raise Fault(_("If one arm of a branch is a «word», all must be."))
            name = Name(shape.symbol, self._line, None, tuple(dict.fromkeys(said)))
            return [Worded(text) for text in said], name
        if is_chosen and all(re.search(DOTS, text) for text in texts):
            ends = [end for text in texts for end in ends_of(text, most=2)]
            terms, unit = read_amounts(ends, shape.unit, formulas)
            pairs = (terms[place : place + 2] for place in range(0, len(terms), 2))
            return list(map(Adopted, pairs, texts)), Name(shape.symbol, self._line, unit)
        if any(re.search(DOTS, text) for text in texts):
            chosen = f", {word('chosen', self.scope.language)}"
            refusal = _("In the solution, a range is for the student to choose within. Say so.")
            raise Fault(refusal, Edit(_("Write {text}", text=chosen[2:]), "", chosen))
        nodes = [parse(text, self.scope) for text in texts]
        if len(nodes) == 1 and nodes[0].kind == "lookup" and not formulas.is_empirical:
            return self._tabled(formulas.lookup(nodes[0]), shape)
        terms = [formulas.term(node) for node in nodes]
        unit = self._unit(nodes, terms, formulas)
        return (
            [Calculated(formulas.in_unit(term, unit), formulas.is_empirical) for term in terms],
            Name(shape.symbol, self._line, unit),
        )

    def _unit(self, nodes: Sequence[Node], terms: Sequence[Term], formulas: Formulas) -> Unit:
        unit = formulas.unit_for(next((term for term in terms if not term.bare), terms[0]))
        for node in () if formulas.is_empirical else nodes:
            refuse_habits(node, unit, self.scope)
            if doubt := missing_turn(node, unit, self.scope):
                self.warnings.append((self._line, doubt))
        is_whole = all(node.kind in ROUNDINGS and len(node.children) == 1 for node in nodes)
        return COUNT if unit is NUMBER and is_whole else unit

    def _tabled(self, lookup: Lookup, shape: Shape) -> tuple[list[Result], Name]:
        table, stored = lookup.table, names.stored(shape.symbol)
        if table.has_words(lookup.place):
            options = dict.fromkeys(
                filter(None, (as_word(row[lookup.place]) for row in table.rows))
            )
            return [Tabled(lookup)], Name(shape.symbol, self._line, None, tuple(options))
        unit = shape.unit or lookup.unit
        if lookup.unit is not NUMBER and powers_of(unit) != powers_of(lookup.unit):
            refusal = _("The formula has {found} where it needs {wanted}.", wanted=unit.label)
            raise Fault(refusal.fill(found=named(powers_of(lookup.unit))))
        # Or nobody could know what the student chose.
        if table.has_ranges(lookup.place):
            self.asked.append(stored)
        return [Tabled(lookup)], Name(shape.symbol, self._line, unit)

    def _hoist(self, lookup: Lookup) -> str:
        column = lookup.table.columns[lookup.place]
        name = Name(column.written, self._line, column.unit)
        if name.stored in self.scope and name.stored not in self.asked:
            self.scope.check_is_new(column.written)
        if name.stored not in self.scope:
            target = Target(name, _finding(column.written))
            self._add(
                name.stored, lambda sheet, env: Tabled(lookup).write(target, sheet, env, None)
            )
            self.scope.known[name.stored] = name
            self.asked.append(name.stored)
        return name.stored

    def _checks(self, shape: Shape, formulas: Formulas) -> list[tuple[str, Action]]:
        comparisons, *others = read_test(shape.right or "", formulas).inequalities()
        if others:
            raise Fault(_("A check cannot have “or”. Put each on a line of its own."))
        count = sum(name.startswith("check_") for name in self.lines)
        checks: list[tuple[str, Action]] = []
        for number, comparison in enumerate(comparisons, start=count + 1):
            label = words(shape.label) if shape.label else _("Condition")
            if comparisons[1:]:
                label = joined(": ", label, f" {comparison.sign} ".join(comparison.written))
            # No symbol is stored so, since `_` before a digit is dropped.
            name = f"check_{number}"
            checks.append((name, partial(_check, name, label, comparison)))
        return checks

    def _conclusion(self, found: re.Match[str], formulas: Formulas) -> None:
        sentence, earlier = conclusion(found["text"].strip(), self.scope), list(self._concluded)
        test = read_test(found["test"], formulas) if found["test"] else None
        if found["else"] and not earlier:
            raise Fault(_("A conclusion with “else” must follow one with “if”."))
        self._concluded = [*earlier, test] if test else []
        self.has_conclusion = True

        def conclude(sheet: Worksheet, env: Env) -> None:
            is_other = bool(found["else"]) and any(other.holds(env) for other in earlier)
            if not is_other and (test is None or test.holds(env)):
                sheet.conclude(sentence(env))

        self._add("", conclude)


def _check(name: str, label: Text, comparison: Comparison, sheet: Worksheet, env: Env) -> None:
    sheet.check(name, label, comparison.condition(env), comparison.unit)


def _finding(symbol: str) -> Text:
    return _("The value of {symbol}", symbol=Symbol(names.notation(symbol)))


def _arm(text: str) -> tuple[str, str]:
    result, *test = _IF.split(text, maxsplit=1)
    return result.strip(), test[0].strip() if test else ""


def _amount(clauses: dict[str, str], kind: str, most: float) -> float | None:
    if kind not in clauses:
        return None
    amount = number_in(clauses[kind])
    if amount is None or not 0.01 <= amount <= most:
        raise Fault(_("This must be within {range}.", range=joined("…", 0.01, most)))
    return amount
