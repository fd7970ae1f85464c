"""The form in which a problem is answered."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile

from django.http import QueryDict

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Number
from calculators.engine.solution import Check, Formula, Lookup, Named, Numeric, Solution, Step
from calculators.engine.text import Locale, Shown, Symbol
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.reports.worked import Line, StepWriter
from calculators.web.forms import Field, keypad_for
from coursework.marking.answers import mark_coefficients, read_answer, show_answer
from coursework.marking.marks import Mark, Required
from coursework.marking.problem import Problem
from coursework.marking.quiz import MOST_QUESTIONS

# Keeps an answer apart from an input of the same name.
PREFIX = "answer-"
# Of an answer that is made of several ticks or drop-down lists.
CHOICE_PREFIX = "choice-"
LONGEST_ANSWER = 4000
_HINTS = {
    "": _("Handbook: {range}"),
    "choose": _("Within {range}"),
    "measure": _("Your reading, within {range}"),
}


def typed_answers(posted: QueryDict) -> dict[str, str]:
    """The answers in a request, as typed. PostgreSQL cannot store a NUL."""
    answers = {}
    for field in [name for name in posted if name.startswith((PREFIX, CHOICE_PREFIX))][
        :MOST_QUESTIONS
    ]:
        sent = posted.getlist(field)
        text = ",".join(sent if field.startswith(CHOICE_PREFIX) else sent[-1:])
        # A browser counts a line break as one character, and sends it as two.
        text = text.replace("\r\n", "\n")[:LONGEST_ANSWER]
        answers[field.partition("-")[2][:100].replace("\0", "")] = text.replace("\0", "")
    return answers


def answer_fields(problem: Problem, key: Solution) -> dict[str, Field]:
    """An empty field for each coefficient and asked step. Nothing of the key gets into them."""
    fields = {}
    for name, coefficient in problem.coefficients.items():
        number = problem.calculator.inputs[name]
        assert isinstance(number, Number)
        hint = _HINTS[number.left_to].fill(range=coefficient.allowed.show(number.unit))
        symbol, unit = Symbol(number.notation), number.unit.label
        fields[name] = Field(
            PREFIX + name, number.label, "", symbol, unit, keypad="decimal", hint=hint
        )
    return fields | {name: _step_field(key.steps[name]) for name in problem.asked}


def _step_field(step: Step) -> Field:
    field = Field(PREFIX + step.name, step.label, "")
    if isinstance(step, Numeric):
        field.symbol, field.unit = step.quantity.symbol, step.quantity.unit.label
        is_signed = isinstance(step, Formula) and step.signed
        field.keypad = keypad_for(step.quantity.unit, signed=is_signed)
    elif isinstance(step, Named) and step.sizes.listed:
        field.options = [("", "—"), *((o, step.sizes.show(o)) for o in step.sizes.listed)]
    elif isinstance(step, Named) and step.sizes.notation:
        field.symbol, field.unit = Symbol(step.sizes.notation), step.sizes.unit.label
        field.keypad = "decimal"
    elif isinstance(step, Check):
        field.options = [("", "—"), ("holds", _("holds")), ("fails", _("fails"))]
    return field


@dataclass(frozen=True)
class Hint:
    line: Line | None = None
    words: Shown | None = None


def hints_for(name: str, key: Solution, locale: Locale) -> list[Hint]:
    """The formula, then the numbers put in. For a table's value, where it stands."""
    step, writer = key.steps[name], StepWriter(locale)
    if isinstance(step, Lookup) or type(step) is Named:
        return [Hint(words=step.source)]
    known = {*key.inputs, *takewhile(name.__ne__, key.steps)}
    lines = (writer.method(step), writer.numbers_put_in(step, known))
    return [Hint(line) for line in lines if line]


@dataclass
class Question:
    number: int
    name: str
    field: Field
    mark: Mark | None
    formula: Line | None
    hints: Sequence[Hint] = ()
    # The words on the button that asks for one more hint, if there is one.
    next_hint: Shown | None = None
    # The per cent of the task that it carries, where the steps differ in that.
    worth: Decimal | None = None


class AnswerForm:
    """Shows how each answer reads, and the marks that were given for these very answers."""

    def __init__(
        self,
        problem: Problem,
        typed: Mapping[str, str],
        locale: Locale,
        marks: Mapping[str, Mark] | None = None,
        *,
        shows_formulas: bool = False,
        required: Required = Required.EITHER,
    ) -> None:
        key = problem.solve()
        self.fields = answer_fields(problem, key)
        for name, field in self.fields.items():
            field.text = typed.get(name, "")
        self._read_coefficients(problem, typed, locale)
        for name in problem.asked:
            self._read_step(key.steps[name], locale)

        self.coefficients = [self.fields[name] for name in problem.coefficients]
        self.questions = [
            Question(
                number,
                name,
                self.fields[name],
                (marks or {}).get(name),
                StepWriter(locale).method(key.steps[name]) if shows_formulas else None,
            )
            for number, name in enumerate(problem.asked, start=1)
        ]

    def _read_coefficients(
        self, problem: Problem, typed: Mapping[str, str], locale: Locale
    ) -> None:
        for name, mark in mark_coefficients(problem, typed, locale.language).items():
            self.fields[name].error = mark.diagnosis
            if mark.read_as is not None:
                self.fields[name].read_as = problem.calculator.inputs[name].show(mark.read_as)

    def _read_step(self, step: Step, locale: Locale) -> None:
        field = self.fields[step.name]
        if is_blank(field.text) or field.options:
            return
        try:
            field.read_as = show_answer(step, read_answer(step, field.text, locale.language))
        except UnreadableValue as error:
            field.error = error.message
