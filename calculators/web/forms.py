"""The form that a calculator's definition gives rise to."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Literal
from urllib.parse import urlencode

from calculators.engine.errors import SizeNeeded, SolveError
from calculators.engine.inputs import SOLVE_FOR, Choice, Input, Mode, Number, Section, Size, Value
from calculators.engine.numbers import Converted, canonical
from calculators.engine.rows import Rows, rows_of
from calculators.engine.solution import Lookup, Pick, Solution
from calculators.engine.text import Locale, Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.engine.units import CYCLES, Unit
from calculators.joints.definition import Calculator
from calculators.reports.worked import Line

Keypad = Literal["text", "decimal"]
Fold = Literal["", "open", "closed"]
# Below this, a number is easier to read in millionths.
_SMALL = 1e-4
_FITS_HALF_A_LINE = 8


@dataclass
class Field:
    """One input or answer, as the `field` template draws it."""

    name: str
    label: Shown
    text: str
    symbol: Shown = ""
    unit: Shown = ""
    # Value and label of each option of a drop-down list.
    options: list[tuple[str, Shown]] = field(default_factory=list)
    keypad: Keypad = "text"
    read_as: Shown | None = None
    # A student's working as it reads, in place of `read_as`.
    working: Line | None = None
    # It may hold a formula, so a row of signs comes with it.
    takes_working: bool = False
    # The size that the method chose for a blank field, as it would be typed.
    picked: str = ""
    hint: Shown | None = None
    warning: Shown | None = None
    error: Shown | None = None
    # The name of a field to empty when this one is changed.
    clears: str = ""
    # As JSON: for some options, what to put into other fields when they are chosen.
    offers: str = ""
    when: Mode | None = None
    hidden: bool = False
    # Too long to share a line of a phone's screen with another field.
    wide: bool = False
    # The label, symbol and unit of each column, for an input of rows.
    columns: list[tuple[Shown, Shown, Shown]] = field(default_factory=list)


def spell(value: Value, decimal_mark: str = ".") -> str:
    """A value as it would be typed."""
    if isinstance(value, str):
        return value
    if isinstance(value, Converted):
        return re.sub(r"(?<=\d)\.(?=\d)", decimal_mark, value.spelling)
    if 0 < abs(value) < _SMALL:
        return canonical(float(Decimal(repr(value)).scaleb(6))).replace(".", decimal_mark) + "·10⁻⁶"
    return canonical(value).replace(".", decimal_mark)


def keypad_for(unit: Unit, *, signed: bool) -> Keypad:
    """A phone's number pad has no minus and no exponent."""
    has_exponent = unit is CYCLES or 0 < unit.floor < _SMALL**2
    return "text" if signed or has_exponent else "decimal"


class CalculatorForm:
    def __init__(self, calculator: Calculator, query: Mapping[str, object], locale: Locale) -> None:
        self.calculator = calculator
        self._locale = locale
        # Off where the solution is the reader's to find.
        self.shows_picks = True
        self._typed = self._completed({n: query[n] for n in calculator.inputs if n in query})
        reading = calculator.read(self._typed, locale.language)
        self.values, self.errors = reading.values, reading.errors
        self.solution: Solution | None = None
        if not self.errors:
            self._solve()

    def _solve(self) -> None:
        calculator = self.calculator
        try:
            self.solution = calculator.solve(self.values)
        except SolveError as error:
            usual = calculator.example_with_sizes
            name = error.field
            if isinstance(error, SizeNeeded) and name not in self._typed and name in usual:
                self._typed[name], self.values[name] = spell(usual[name]), usual[name]
                self._solve()
            else:
                self.errors[name] = error.message

    def _completed(self, typed: dict[str, object]) -> dict[str, object]:
        """With no values, the example; with some, the example's for those never mentioned."""
        is_bare, calculator = typed.keys() <= {SOLVE_FOR}, self.calculator
        added = calculator.example if is_bare else calculator.samples_for_the_gaps(typed)
        return {name: spell(value) for name, value in added.items()} | typed

    @property
    def query(self) -> str:
        """Reproduces this form in any language: `1,250` travels as 1.25."""
        spelled = {name: spell(value) for name, value in self.values.items()}
        inputs = self.calculator.inputs
        in_use = {
            name: inputs[name].portable(str(text), self._locale.language)
            for name, text in self._typed.items()
            if not self._is_hidden(inputs[name])
        }
        return urlencode(in_use | spelled)

    @property
    def sections(self) -> list[tuple[Text, list[Field]]]:
        return [(title, fields) for title, fields, _fold in self.groups]

    @cached_property
    def groups(self) -> list[tuple[Text, list[Field], Fold]]:
        groups = []
        for section in self.calculator.sections:
            fields = [self._field(asked) for asked in section.inputs]
            groups.append((section.title, fields, self._fold(section, fields)))
        if find := self.calculator.inputs.get(SOLVE_FOR):
            groups.insert(0, (joined(""), [self._field(find)], ""))
        return groups

    def _fold(self, section: Section, fields: list[Field]) -> Fold:
        is_usual = not any(drawn.error or drawn.warning for drawn in fields) and all(
            self.values.get(asked.name, asked.default) == asked.default for asked in section.inputs
        )
        return "" if not section.is_folded else "closed" if is_usual else "open"

    @property
    def problems(self) -> list[tuple[str, Shown | None, Text]]:
        """Name, label and message of each error. One that is at no input has no label."""
        inputs = self.calculator.inputs
        return [
            (name, inputs[name].label if name in inputs else None, error)
            for name, error in self.errors.items()
        ]

    def _is_hidden(self, asked: Input) -> bool:
        is_idle = not asked.applies(self.values) or asked.name == self.values.get(SOLVE_FOR)
        return is_idle and asked.name not in self.errors

    def _field(self, asked: Input) -> Field:
        name, value = asked.name, self.values.get(asked.name)
        warnings = self.solution.warnings if self.solution else ()
        drawn = Field(
            name,
            asked.label,
            text=str(self._typed.get(name, "")),
            hint=asked.help,
            error=self.errors.get(name),
            warning=next((w.message for w in warnings if w.field == name), None),
            when=asked.when,
            hidden=self._is_hidden(asked),
        )
        if drawn.hidden and not drawn.text:
            value = self.calculator.samples.get(name, asked.default)
        if isinstance(asked, Rows):
            return self._as_rows(drawn, asked, value)
        if value is not None and drawn.text in ("", spell(value)):
            drawn.text = spell(value, self._locale.decimal_mark)
            if isinstance(asked, Size):
                drawn.text = self._locale.plain(asked.show(value))
        if isinstance(asked, Choice):
            return self._as_list(drawn, asked, value)
        entry = self.solution.steps.get(name) if self.solution else None
        if value is not None:
            drawn.read_as = asked.show(value)
        elif isinstance(entry, Lookup):
            drawn.read_as = _("{value}, from the table", value=entry.quantity.amount)
        elif self.shows_picks and isinstance(entry, Pick):
            drawn.read_as = _("{value}, picked", value=entry.sizes.show(entry.value))
            drawn.picked = spell(entry.value, self._locale.decimal_mark)
        drawn.wide = len(drawn.text) > _FITS_HALF_A_LINE + 4
        if isinstance(asked, Number):
            drawn.symbol, drawn.unit = Symbol(asked.notation), asked.unit.label
            drawn.keypad = keypad_for(
                asked.unit, signed=bool(asked.limits and asked.limits.low < 0)
            )
            drawn.wide = len(drawn.text + self._locale.plain(drawn.unit)) > _FITS_HALF_A_LINE
            usual = asked.usual_range(self.values)
            if usual and (value is not None or usual.low < usual.high):
                drawn.hint = _("Handbook: {range}", range=usual.show(asked.unit))
        prompts = self.solution.prompts if self.solution else ()
        drawn.hint = next((p.message for p in prompts if p.field == name), drawn.hint)
        return drawn

    def _as_rows(self, drawn: Field, table: Rows, value: Value | None) -> Field:
        drawn.columns = [(c.label, Symbol(c.notation), c.unit.label) for c in table.columns]
        if value is not None:
            mark, rows = self._locale.decimal_mark, rows_of(value)
            drawn.text = "\n".join("\t".join(spell(cell, mark) for cell in row) for row in rows)
            drawn.read_as = (
                table.show(value) if len(rows) <= 12 else _("rows: {count}", count=len(rows))
            )
        return drawn

    def _as_list(self, drawn: Field, choice: Choice, value: Value | None) -> Field:
        if choice.default is None:
            is_find = choice.name == SOLVE_FOR
            drawn.options.append(("", _("the usual calculation") if is_find else "—"))
        drawn.options += choice.options.items()
        if value is not None:
            drawn.text = str(value)
            drawn.options += [] if value in choice.options else [(drawn.text, choice.show(value))]
        elif not is_blank(drawn.text):
            # Keep an unknown option from a link on show, beside its error.
            drawn.options.append((drawn.text, drawn.text))
        inputs = self.calculator.inputs.values()
        drawn.clears = next((other.name for other in inputs if other.unless == choice.name), "")
        drawn.offers = json.dumps(choice.offers) if choice.offers else ""
        return drawn
