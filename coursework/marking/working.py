"""Reads a number's answer, which may show its working: `225/2 = 112,5 МПа`."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from calculators.authoring.errors import Fault
from calculators.authoring.keywords import FUNCTIONS
from calculators.authoring.parsing import Node, parse
from calculators.authoring.scope import Scope
from calculators.authoring.units import powers_of, unit_of
from calculators.engine.errors import DomainError, UnreadableValue
from calculators.engine.expressions import PI, Constant, Expression, Operation
from calculators.engine.notebook import RELATION, chain_in
from calculators.engine.numbers import NO_BREAK_SPACE, SUPERSCRIPTS, Converted, significant
from calculators.engine.text import message as _
from calculators.engine.typed import LARGEST_EXPONENT, TWO_WAYS_IN_ENGLISH, read_number, visible
from calculators.engine.units import COUNT, Unit

LONGEST_LINE = 600
MOST_NUMBERS = 60
MOST_LEVELS = 20

# As phones and notebooks spell what the parser knows by another sign.
_SIGNS = str.maketrans("[]{}÷:∕⁄∗‐‑", "()()////*--")
_SPELLINGS = (
    (re.compile(rf"(?<=[0-9)π{SUPERSCRIPTS}]) ?[xхXХ] ?(?=[0-9(π√∛]|tg|sin|cos)"), "·"),
    (re.compile(r"(?<![^\W\d])(?:пи|пі|п|pi)(?![^\W\d])", re.IGNORECASE), "π"),
    (re.compile(r"(?:корень|корінь)(?: из| з)? ?", re.IGNORECASE), "√"),
    (re.compile(r"(?<![0-9)π])³√"), "∛"),
)
_OPERATION = re.compile(rf".[-−–—+·⋅∙•*×/^{SUPERSCRIPTS}]|[(|√∛π]|(?:sin|cos|tg|tan|ln|lg)")
_WORD = re.compile(rf"[^\W\d_{SUPERSCRIPTS}π]+")
_DIGITS = r"[0-9]+(?:[.,][0-9]+)?"
_PLAINLY_WORKING = re.compile(rf"(?=.*[/√+])(?=.*[0-9])[\W0-9π{SUPERSCRIPTS}]+")
_ARROW = re.compile(r"(?:=>|->|[→⇒])(?= ?[0-9])")
_LONE_UNIT = re.compile(rf"[\W\d{SUPERSCRIPTS}π]+([^\W\d{SUPERSCRIPTS}π][^\s()]*)")
_UNIT_MAY_START = re.compile(rf"(?<=[0-9)|π{SUPERSCRIPTS}]) ?(?=[^\W\d_{SUPERSCRIPTS}]|[°%])")


@dataclass(frozen=True)
class Working:
    tree: Expression
    value: float
    # What may turn its value into the step's unit, the likeliest first: 16000·20 may be N·mm
    # where N·m are asked.
    conversions: tuple[float, ...]

    @property
    def readings(self) -> list[float]:
        return [significant(self.value * factor, 12) for factor in self.conversions]


@dataclass(frozen=True)
class Calculation:
    """At least one of the two is there."""

    result: float | None
    working: Working | None = None

    @property
    def value(self) -> float:
        if self.result is not None:
            return self.result
        assert self.working
        return Converted(self.working.readings[0])


class _InLetters(Fault):
    """A formula before its numbers are put in."""


class _NoNames(Scope):
    def unknown(self, written: str) -> Fault:
        refusal = _("Put in numbers: “{name}” is not one.", name=written[:30])
        return _InLetters(refusal)


def read_calculation(
    typed: object,
    unit: Unit,
    language: str,
    symbols: tuple[str, ...] = (),
    *,
    adopted: bool = False,
) -> Calculation:
    """`symbols` and `adopted` are as `read_number` takes them."""
    if not isinstance(typed, str):
        return Calculation(read_number(typed, unit, language))
    if len(typed) > LONGEST_LINE:
        raise UnreadableValue(_("Too long: at most {limit} characters.", limit=LONGEST_LINE))
    # A line that ends in “=” is one whose result is yet to come.
    line = typed.rstrip(" =≈?") or typed
    try:
        result = read_number(
            line, unit, language, symbols=symbols, adopted=adopted, longest=LONGEST_LINE
        )
    except UnreadableValue:
        parts = chain_in(line, symbols)
        if not _is_working(parts[-1], unit, language):
            raise
        if (equated := _ARROW.sub("=", line)) != line:
            return read_calculation(equated, unit, language, symbols, adopted=adopted)
        return _without_a_result(parts, unit, language)
    if not RELATION.search(line):
        return Calculation(result)
    *earlier, last = chain_in(line, symbols)
    return Calculation(result, _first_working(earlier, unit, language, _unit_after(last, unit)))


def _is_working(part: str, unit: Unit, language: str) -> bool:
    if not _has_an_operation(part):
        return False
    try:
        # 1,6·10⁴ is a number, for all its signs.
        read_number(part, unit, language)
    except UnreadableValue:
        return True
    return False


def as_far_as_typed(line: str, unit: Unit, language: str) -> Working | None:
    """Working that breaks off, without its last sign and with its brackets closed."""
    text = re.sub(r"(?:[-−+·*×/^(√∛ ,.]|sin|cos|tg|tan){1,12}$", "", line[:LONGEST_LINE])
    text += ")" * (text.count("(") - text.count(")"))
    try:
        return read_calculation(text, unit, language).working if text != line else None
    except UnreadableValue:
        return None


def _without_a_result(parts: list[str], unit: Unit, language: str) -> Calculation:
    # The last part must be whole, whichever is marked.
    last = _working(parts[-1], unit, language, _unit_after(parts[-1], unit))
    if (ending := _LONE_UNIT.fullmatch(_respelled(parts[-1]))) and unit_of(ending[1]):
        # It is that of the result, so it must be of the right kind.
        read_number(f"1 {ending[1]}", unit)
    calculation = Calculation(None, _first_working(parts[:-1], unit, language, None) or last)
    if unit is COUNT and calculation.value % 1:
        raise UnreadableValue(_("This must be a whole number."))
    return calculation


def _first_working(
    parts: list[str], unit: Unit, language: str, of_the_result: tuple[str, float] | None
) -> Working | None:
    # In `2m + 3` the m may be a module, so a part with no letters goes first.
    for part in sorted(parts, key=_has_letters):
        if not (_PLAINLY_WORKING.fullmatch(part) or _is_working(part, unit, language)):
            continue
        try:
            own = _unit_after(part, unit)
            return _working(part, unit, language, own, of_the_result[1] if of_the_result else 1)
        except _Unparsed:
            if not _has_letters(part):
                raise
    return None


class _Unparsed(UnreadableValue):
    """It may be a label or a formula in letters, and no working at all."""


def _working(
    part: str, unit: Unit, language: str, own: tuple[str, float] | None, likely: float = 1
) -> Working:
    """`own` is the part without the unit that ends it, and that unit's size."""
    if language == "en" and (unclear := TWO_WAYS_IN_ENGLISH.search(part)):
        read_number(unclear[0], unit, language)
    node = _parsed(own[0]) if own else None
    if own and node and not _has_units(node):
        conversions: tuple[float, ...] = (own[1],)
    else:
        node = _parsed(part)
        conversions = (1 / unit.scale,) if _has_units(node) else (likely, 1, 1 / unit.scale)
    tree = _tree(node, 0)
    try:
        value = tree.evaluate()
    except DomainError as error:
        refusal = _("This working has no value: {cause}.", cause=error.message)
        raise UnreadableValue(refusal) from None
    if value and abs(Decimal(value).adjusted()) > LARGEST_EXPONENT:
        raise UnreadableValue(_("This number is too large or too small to calculate with."))
    return Working(tree, value, tuple(dict.fromkeys(conversions)))


@lru_cache(maxsize=4)
def _respelled(part: str) -> str:
    text = visible(part).translate(_SIGNS).strip(" .;,")
    for spelling, sign in _SPELLINGS:
        text = spelling.sub(sign, text)
    return text


def _parsed(part: str) -> Node:
    # Only an open bracket leaves a “=” inside a part, and the parser will say so.
    text = _respelled(part).partition("=")[0]
    if len(re.findall(rf"{_DIGITS}|π", text)) > MOST_NUMBERS:
        refusal = _("This working is too long: at most {limit} numbers.", limit=MOST_NUMBERS)
        raise UnreadableValue(refusal)
    if _nesting(text) > MOST_LEVELS:
        raise _too_deep()
    try:
        return parse(text, _NoNames("en", []))
    except Fault as fault:
        raise _Unparsed(fault.message) from None


def _nesting(text: str) -> int:
    """Of brackets, and of the roots, powers and functions that need none."""
    level = deepest = 0
    for sign in text:
        level += (sign == "(") - (sign == ")")
        deepest = max(deepest, level)
    in_a_row = re.findall(r"(?:[-−√∛| ]|[^\W\d])+|(?:\^[-−0-9., ]+)+", text)
    signs = (re.findall(r"[-−√∛|^]|sin|cos|tg|tan|cot|ln|lg|exp|rt", run) for run in in_a_row)
    return max([deepest, *map(len, signs)])


def _too_deep() -> UnreadableValue:
    return UnreadableValue(
        _("This working is too deep: at most {limit} levels of brackets.", limit=MOST_LEVELS)
    )


def _tree(node: Node, depth: int) -> Expression:
    """Dimensions are not checked, since a notebook mostly leaves the units out."""
    if depth > 4 * MOST_LEVELS:
        raise _too_deep()
    if node.kind in ("number", "pi"):
        return PI if node.kind == "pi" else Constant(node.value)
    operands = [_tree(child, depth + 1) for child in node.children]
    if node.kind == "measure":
        return _measure(operands[0], node)
    if node.kind in ("*", "+"):
        operands = [x for operand in operands for x in _spread(operand, node.kind)]
    return Operation(node.kind, tuple(operands))


def _spread(tree: Expression, operator: str) -> tuple[Expression, ...]:
    return tree.operands if isinstance(tree, Operation) and tree.operator == operator else (tree,)


def _measure(number: Expression, node: Node) -> Expression:
    unit = unit_of(node.text)
    # Formulas take hours and revolutions a minute as they stand.
    scale = 1 if unit is None or powers_of(unit).time else unit.scale
    if not isinstance(number, Constant):
        return number if scale == 1 else Operation("*", (number, Constant(scale)))
    digits, gap = node.children[0].text, "" if node.text == "°" else NO_BREAK_SPACE
    has_minutes = node.text == "°" and number.value % 1 and digits.isdecimal()
    minutes = f"{60 * (number.value % 1):.0f}′" if has_minutes else ""
    return Constant(number.value * scale, f"{digits}{gap}{node.text}{minutes}")


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    for child in node.children:
        yield from _nodes(child)


def _has_units(node: Node) -> bool:
    return any(part.kind == "measure" and part.text != "°" for part in _nodes(node))


def _has_an_operation(part: str) -> bool:
    text = _respelled(part)
    return bool(_OPERATION.search(text)) and bool(re.search("[0-9π]", text))


def _has_letters(part: str) -> bool:
    return any(word.casefold() not in FUNCTIONS for word in _WORD.findall(_respelled(part)))


def _unit_after(part: str, unit: Unit) -> tuple[str, float] | None:
    """What stands before a unit of the step's kind, and how many of the step's unit that is."""
    for start in list(_UNIT_MAY_START.finditer(part, part.rfind(")") + 1))[-3:]:
        with suppress(UnreadableValue):
            return part[: start.start()], read_number(f"1 {part[start.end() :]}", unit)
    return None
