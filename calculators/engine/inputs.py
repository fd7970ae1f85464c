"""What a calculator asks for, and how each kind of input is read and shown."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from typing import Generic, TypeAlias, TypeVar

from calculators.engine.errors import UnreadableValue
from calculators.engine.numbers import at_most
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import (
    is_blank,
    read_length,
    read_number,
    read_verdict,
    respelled,
    skeleton,
    tidy,
)
from calculators.engine.units import COUNT, MM, PLAIN, Unit

# Values are plain JSON: a number, a designation or option, or a verdict.
Value: TypeAlias = float | str | bool
Values: TypeAlias = Mapping[str, Value]
S = TypeVar("S", str, float)

SOLVE_FOR = "solve_for"


@dataclass(frozen=True, slots=True)
class Range:
    low: float
    high: float

    def __contains__(self, value: float) -> bool:
        return at_most(self.low, value) and at_most(value, self.high)

    @property
    def ends_and_middle(self) -> tuple[float, float, float]:
        return self.low, (self.low + self.high) / 2, self.high

    def show(self, unit: Unit) -> Text:
        return unit.amount(self.low if self.low == self.high else joined("…", self.low, self.high))


ANY_SIGN = Range(-1e16, 1e16)
NOT_NEGATIVE = Range(0, 1e16)
AT_LEAST_ONE = Range(1, 100)


@dataclass(frozen=True, slots=True)
class Sizes(Generic[S]):
    """A family of standard sizes, known by their designations or by one length."""

    read: Callable[[object], S]
    show: Callable[[S], Shown]
    # A size as one number, to tell a near miss from a wild guess. By default all are near.
    measure: Callable[[S], float] = lambda _size: 1
    # All of them, if they are few enough to answer from a list.
    listed: Sequence[S] = ()
    # The symbol of a size that is a number.
    notation: str | Text = ""
    # The tables in which a size is the key of a row.
    tables: Sequence[HandbookTable] = ()
    # Of a size that has a symbol.
    unit: Unit = MM
    # Those to try when the size is an unknown, if not all that the tables have.
    series: Sequence[S] = ()


def lengths(notation: str | Text, tables: Sequence[HandbookTable] = ()) -> Sizes[float]:
    symbol = notation if isinstance(notation, str) else notation.template
    return Sizes(
        lambda typed: read_length(typed, symbol), MM.amount, float, notation=notation, tables=tables
    )


@dataclass(frozen=True, slots=True)
class Mode:
    """Some options of a Choice that stands earlier on the form."""

    choice: str
    options: tuple[str, ...]


@dataclass(frozen=True)
class Input:
    name: str
    label: Text
    _: KW_ONLY
    default: Value | None = None
    # For an input with a default, added after a release: the value that means "as before".
    legacy: Value | None = None
    optional: bool = False
    # The name of another input that makes this one optional.
    unless: str = ""
    help: Text | None = None
    # Outside this mode the input is hidden and not read.
    when: Mode | None = None
    # What the form offers when its mode is switched on, if the example has no value for it.
    sample: Value | None = None
    # The tables in which its value is the key of a row.
    tables: Sequence[HandbookTable] = ()
    # Courses differ in it. A course may set it once, and every statement says which is used.
    is_convention: bool = False

    def read(self, typed: object, language: str) -> Value:
        raise NotImplementedError

    def show(self, value: Value) -> Shown:
        raise NotImplementedError

    def is_reported(self, value: Value) -> bool:
        """Whether a report lists this value among the data of the joint."""
        return True

    def portable(self, typed: str, language: str) -> str:
        """What was typed in this language, so that it means the same in all of them."""
        return respelled(typed, language, "en")

    @property
    def caption(self) -> Text:
        return self.label

    @property
    def selects_from(self) -> Sequence[HandbookTable]:
        return self.tables

    def applies(self, values: Values) -> bool:
        return self.when is None or values.get(self.when.choice) in self.when.options

    def is_required(self, typed: Mapping[str, object]) -> bool:
        return self.default is None and not self.optional and is_blank(typed.get(self.unless))


@dataclass(frozen=True)
class Number(Input):
    notation: str | Text
    unit: Unit = PLAIN
    _: KW_ONLY
    # What is possible at all; a value outside it is refused. None: anything above zero.
    limits: Range | None = None
    # What is usual; a value outside it gets a warning. It may depend on other inputs.
    handbook: Range | Callable[[Values], Range | None] | None = None
    # "choose" or "measure", if that range is an author's own and the student gives the value.
    left_to: str = ""
    # The scale that it is measured on, such as HB. It may depend on other inputs.
    scale: str | Callable[[Values], str] = ""

    def read(self, typed: object, language: str) -> float:
        value = read_number(typed, self.unit, language, adopted=True)
        if self.limits is None and value <= 0:
            raise UnreadableValue(_("This must be greater than zero."))
        if self.limits is NOT_NEGATIVE and value < 0:
            raise UnreadableValue(_("This cannot be negative."))
        if self.limits is not None and value not in self.limits:
            raise UnreadableValue(
                _("This must be within {range}.", range=self.limits.show(self.unit))
            )
        return int(value) if self.unit is COUNT else value

    def show(self, value: Value) -> Shown:
        return self.unit.amount(value)

    @property
    def caption(self) -> Text:
        # An author may leave a given without a label.
        return joined(" " if self.label.template else "", self.label, Symbol(self.notation))

    def scale_among(self, values: Values) -> str:
        return self.scale(values) if callable(self.scale) else self.scale

    def usual_range(self, values: Values) -> Range | None:
        return self.handbook(values) if callable(self.handbook) else self.handbook


@dataclass(frozen=True)
class Choice(Input):
    options: Mapping[str, Shown]
    _: KW_ONLY
    # Reduces the ways of writing one option to a single spelling.
    fold: Callable[[str], str] = skeleton
    # False for a choice of fields to fill in or of how to work, which says nothing of the joint.
    in_report: bool = True
    # Single options that say nothing either, such as “no check”.
    unreported: tuple[str, ...] = ()
    # What the form puts into other fields when an option is chosen that makes theirs unusable.
    offers: Mapping[str, Values] = field(default_factory=dict)

    @property
    def answers(self) -> Sizes[str]:
        """The options, for a step whose result is one of them."""
        return Sizes(
            lambda typed: self.read(typed, "en"),
            self.show,
            listed=tuple(self.options),
            tables=self.tables,
        )

    def is_reported(self, value: Value) -> bool:
        # A convention is part of the method, and shows in the formulas.
        return self.in_report and not self.is_convention and value not in self.unreported

    def among(self, *options: str) -> Mode:
        assert set(options) <= set(self.options)
        return Mode(self.name, options)

    def read(self, typed: object, language: str) -> str:
        if isinstance(typed, str) and typed in self.options:
            return typed
        text = tidy(typed)
        for option in self.options:
            if self.fold(option) == self.fold(text):
                return option
        raise UnreadableValue(
            _("“{text}” is not one of: {options}.", text=text, options=", ".join(self.options))
        )

    def show(self, value: Value) -> Shown:
        return self.options[str(value)]


@dataclass(frozen=True)
class Flag(Choice):
    """A Choice between "true" and "false", which also reads yes, no and JSON's booleans."""

    def read(self, typed: object, language: str) -> str:
        try:
            return "true" if read_verdict(typed) else "false"
        except UnreadableValue:
            return super().read(typed, language)


@dataclass(frozen=True)
class Unknown(Choice):
    """Names the input to find. Besides the options that the form offers, it reads `others`."""

    others: Mapping[str, Shown]

    def read(self, typed: object, language: str) -> str:
        name = tidy(typed)
        return name if name in self.others else super().read(typed, language)

    def show(self, value: Value) -> Shown:
        return self.others[str(value)]


@dataclass(frozen=True)
class Size(Input):
    sizes: Sizes[str]

    @property
    def selects_from(self) -> Sequence[HandbookTable]:
        return self.sizes.tables

    def read(self, typed: object, language: str) -> str:
        return self.sizes.read(typed)

    def show(self, value: Value) -> Shown:
        return self.sizes.show(str(value))


@dataclass(frozen=True)
class Section:
    """Inputs that belong together on the form."""

    title: Text
    inputs: Sequence[Input]
    # Seldom needed, so the form shows it closed while its inputs are as usual.
    is_folded: bool = False


@dataclass(frozen=True)
class Reading:
    """What could be read, and what is wrong with the rest."""

    values: dict[str, Value] = field(default_factory=dict)
    errors: dict[str, Text] = field(default_factory=dict)


def read_inputs(inputs: Mapping[str, Input], typed: Mapping[str, object], language: str) -> Reading:
    reading = Reading()
    filled = [asked for name, asked in inputs.items() if not is_blank(typed.get(name))]
    filled_names = {asked.name for asked in filled}
    unknown = _unknown_in(inputs, typed, language)
    in_use = [*filled, unknown] if unknown else filled
    modes = [mode for asked in in_use for mode in modes_of(asked, inputs)]
    for name, asked in inputs.items():
        if asked is unknown:
            if not asked.applies(reading.values):
                reading.errors[SOLVE_FOR] = _("This joint has no “{name}”.", name=asked.label)
        elif not asked.applies(reading.values):
            decided = (mode for mode in modes_of(asked, inputs) if mode.choice in reading.values)
            mode = next(decided, None)
            # A form sends its hidden fields too, but it always names the mode.
            if mode and name in filled_names and mode.choice not in filled_names:
                reading.errors[name] = _(
                    "This is used only when {choice} is one of: {options}.",
                    choice=mode.choice,
                    options=", ".join(mode.options),
                )
        elif name in filled_names:
            try:
                reading.values[name] = asked.read(typed[name], language)
            except UnreadableValue as error:
                reading.errors[name] = error.message
        elif asked.default is not None:
            reading.values[name] = _implied_mode(asked, modes) or asked.default
        elif asked.is_required(typed):
            reading.errors[name] = _("This value is needed.")
    for name, asked in inputs.items():
        # What is typed into a field of another mode stands in for nothing.
        is_idle = asked.unless and not inputs[asked.unless].applies(reading.values)
        is_missing = asked is not unknown and name not in reading.values and asked.is_required({})
        if is_idle and is_missing and asked.applies(reading.values):
            reading.errors.setdefault(name, _("This value is needed."))
    for name in typed:
        if name not in inputs:
            reading.errors[name] = _(
                "There is no such input. The inputs are: {names}.", names=", ".join(inputs)
            )
    return reading


def _unknown_in(
    inputs: Mapping[str, Input], typed: Mapping[str, object], language: str
) -> Input | None:
    if isinstance(inputs.get(SOLVE_FOR), Unknown) and not is_blank(typed.get(SOLVE_FOR)):
        with suppress(UnreadableValue):
            return inputs[str(inputs[SOLVE_FOR].read(typed[SOLVE_FOR], language))]
    return None


def modes_of(asked: Input, inputs: Mapping[str, Input]) -> list[Mode]:
    """Its own mode, that of the choice which sets it, and so on."""
    return [asked.when, *modes_of(inputs[asked.when.choice], inputs)] if asked.when else []


def _implied_mode(choice: Input, in_use: Sequence[Mode]) -> str | None:
    """The option that has a use for everything given, so that a caller need not name it."""
    if not isinstance(choice, Choice):
        return None
    modes = [mode for mode in in_use if mode.choice == choice.name]
    options = (str(choice.default), *choice.options)
    return next((o for o in options if all(o in mode.options for mode in modes)), None)
