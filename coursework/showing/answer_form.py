"""The form in which a problem is answered."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile

from django.http import QueryDict

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Number
from calculators.engine.solution import Check, Formula, Lookup, Named, Numeric, Solution, Step
from calculators.engine.text import Locale, Shown, Symbol, Text
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.handbook.tables import all_tables
from calculators.handbook.topics import topics_of
from calculators.reports.worked import Line, StepWriter
from calculators.web.forms import Field, keypad_for
from coursework.marking.answers import (
    is_calculated,
    lack_in,
    mark_coefficients,
    read_answer,
    read_with_working,
    show_answer,
)
from coursework.marking.marks import Mark, Required, Rules
from coursework.marking.problem import Problem
from coursework.marking.quiz import MOST_QUESTIONS
from coursework.marking.working import as_far_as_typed

# Keeps an answer apart from an input of the same name.
PREFIX = "answer-"
# Of an answer that is made of several ticks or drop-down lists.
CHOICE_PREFIX = "choice-"
LONGEST_ANSWER = 4000
_INSTRUCTIONS = {
    Required.EITHER: _(
        "Type a result, or your working as in a notebook: 6·7/4 = 10.5. With the working, you are "
        "told where a mistake is."
    ),
    Required.RESULT: _("Type each result. You may put your working before it: 6·7/4 = 10.5."),
    Required.WORKING: _("Type each formula with your numbers put in, such as 6·7/4."),
    Required.BOTH: _("Type each formula with your numbers put in, then its result: 6·7/4 = 10.5."),
}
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
        field.takes_working = is_calculated(step)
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
    # The page of the handbook to read after a wrong answer: its route, slug and title.
    theory: tuple[str, str, Shown] | None = None


def _theory_of(step: Step, problem: Problem) -> tuple[str, str, Shown] | None:
    """A table is opened with no row marked, since that row would be the key."""
    if step.citation and step.citation.table.slug in all_tables():
        return "handbook-table", step.citation.table.slug, step.citation.table.title
    topics = topics_of(problem.calculator.slug)
    return ("handbook-topic", topics[0].slug, topics[0].title) if topics else None


def _has_calculations(problem: Problem, key: Solution) -> bool:
    return any(is_calculated(key.steps[name]) for name in problem.asked)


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
        tables_to_read: Sequence[Text] = (),
    ) -> None:
        key, self._required = problem.solve(), required
        self.instruction = _INSTRUCTIONS[required] if _has_calculations(problem, key) else None
        self.fields = answer_fields(problem, key)
        for name, field in self.fields.items():
            field.text = typed.get(name, "")
        self._read_coefficients(problem, typed, locale, tables_to_read)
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
                theory=_theory_of(key.steps[name], problem),
            )
            for number, name in enumerate(problem.asked, start=1)
        ]

    def _read_coefficients(
        self,
        problem: Problem,
        typed: Mapping[str, str],
        locale: Locale,
        tables_to_read: Sequence[Text],
    ) -> None:
        marks = mark_coefficients(problem, typed, locale.language, tables_to_read)
        for name, mark in marks.items():
            if tables_to_read and (table := problem.table_for(name, tables_to_read)):
                self.fields[name].hint = _("From the table “{table}”", table=table.title)
            self.fields[name].error = mark.diagnosis
            if mark.read_as is not None:
                self.fields[name].read_as = problem.calculator.inputs[name].show(mark.read_as)

    def _read_step(self, step: Step, locale: Locale) -> None:
        field = self.fields[step.name]
        if is_blank(field.text) or field.options:
            return
        try:
            if isinstance(step, Numeric):
                self._read_number(step, field, locale)
            else:
                field.read_as = show_answer(step, read_answer(step, field.text, locale.language))
        except UnreadableValue as error:
            so_far = isinstance(step, Numeric) and as_far_as_typed(
                field.text, step.quantity.unit, locale.language
            )
            if so_far:
                field.working = StepWriter(locale).working(so_far.tree, "…")
                field.hint = error.message
            else:
                field.error = error.message

    def _read_number(self, step: Numeric, field: Field, locale: Locale) -> None:
        """Nothing here depends on the key, nor works out a result that the student must find."""
        calculation = read_with_working(step, field.text, locale.language, Rules())
        working, lack = calculation.working, lack_in(calculation, step, self._required)
        field.read_as, field.hint = show_answer(step, calculation.value), lack
        if not working:
            return
        if calculation.result is None and lack:
            field.read_as = "?"
        elif calculation.result is None and working.readings[1:]:
            field.read_as = calculation.value
        field.working = StepWriter(locale).working(working.tree, field.read_as)
