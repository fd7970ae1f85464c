"""Names, numbers and formulas, spelled as the format reads them."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import count

from calculators.authoring import names
from calculators.authoring.errors import Line, TextError
from calculators.authoring.keywords import FUNCTIONS, word
from calculators.authoring.scope import Name, Scope
from calculators.authoring.steps import Steps
from calculators.authoring.units import NUMBER, unit_of
from calculators.engine import units
from calculators.engine.dimensions import Powers
from calculators.engine.expressions import Condition, Constant, Expression, Operation, Quantity
from calculators.engine.inputs import Range
from calculators.engine.numbers import significant
from calculators.engine.operators import OPERATORS
from calculators.engine.text import Locale, Shown, Symbol, Text
from calculators.engine.units import Unit

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_WORKING: dict[Powers | None, Unit] = {
    u.dimension.powers: u for u in (units.MM, units.NEWTON, units.MPA, units.DEGREE, units.CELSIUS)
}
_SLAVIC = {"tan": "tg", "cot": "ctg", "atan": "arctg"}
_CEIL = {"ru": "вверх", "uk": "вгору"}
_INVERSE = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}


@dataclass
class Speller:
    locale: Locale
    # By the calculator's name for it.
    symbols: dict[str, str] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)

    def keyword(self, key: str) -> str:
        return word(key, self.locale.language)

    def name_quantity(self, name: str, notation: str | Text, unit: Unit) -> None:
        written = self.locale.plain(Symbol(notation)).replace("−", "")
        self._name(name, re.sub(r"[^\w\[\]′″]", "", written))
        self.units.setdefault(name, unit)

    def name_word(self, name: str, label: Text) -> None:
        words = re.findall(r"\b(?!(?:the|или|або)\b)[^\W\d_]{3,}", self.locale.plain(label).lower())
        self._name(name, "_".join(words[:2]))

    def _name(self, name: str, written: str) -> None:
        if name in self.symbols:
            return
        base = written if names.is_name(written) and written not in FUNCTIONS else "x"
        taken = set(map(names.stored, self.symbols.values()))
        spellings = (base[: names.LONGEST_NAME - 3] + "′" * primes for primes in count())
        self.symbols[name] = next(s for s in spellings if names.stored(s) not in taken)

    def number(self, value: float) -> str:
        digits = format(Decimal(repr(significant(value, 12))).normalize(), "f")
        return digits.replace(".", self.locale.decimal_mark).replace("-", "−")

    def cell(self, value: object) -> str:
        if isinstance(value, Range):
            return f"{self.number(value.low)}…{self.number(value.high)}"
        return self.number(value) if isinstance(value, int | float) else str(value or "—")

    def words(self, shown: Shown) -> str:
        return " ".join(self.locale.marked_up(shown).split())

    def unit_after(self, unit: Unit | None, gap: str = " ") -> str:
        label = self.locale.plain(unit.label) if unit else ""
        return label if (label, gap) == ("°", " ") else label and gap + label

    def heading(self, name: str) -> str:
        return self.symbols[name] + self.unit_after(self.units.get(name), ", ")

    def is_read(self, line: str, defining: str = "") -> bool:
        """Whether the compiler takes this line of a solution, dimensions and all."""
        known = (
            Name(self.symbols[name], 0, unit_of(self.locale.plain(unit.label)) or NUMBER)
            for name, unit in self.units.items()
            if name != defining
        )
        scope = Scope(self.locale.language, [], {name.stored: name for name in known})
        try:
            Steps(scope).read(Line(1, line))
        except TextError:
            return False
        return True

    def condition(self, condition: Condition, *, empirical: bool = False) -> str:
        sides = (condition.demand, condition.capacity)
        powers = None if empirical else sides[0].powers or sides[1].powers
        demand, capacity = (self.formula(side, empirical, powers) for side in sides)
        if condition.capacity_first:
            return f"{capacity} {'>' if condition.strict else '≥'} {demand}"
        return f"{demand} {'<' if condition.strict else '≤'} {capacity}"

    def formula(self, tree: Expression, empirical: bool, powers: Powers | None = None) -> str:
        """A bare number takes the unit of `powers`. An empirical formula is in working units."""
        return self._spelled(tree, empirical, powers)[0]

    def _spelled(self, tree: Expression, empirical: bool, powers: Powers | None) -> tuple[str, int]:
        if isinstance(tree, Quantity):
            symbol = self.symbols[tree.name]
            if empirical and tree.unit.scale != 1:
                return f"{self.number(tree.unit.scale)}·{symbol}", _PRODUCT
            return symbol, _ATOM
        if isinstance(tree, Constant):
            unit = "" if empirical or not tree.value else self.unit_after(_WORKING.get(powers))
            text = "π" if tree.symbol == "π" else self.number(tree.value) + unit
            return text, _SUM if tree.value < 0 else _ATOM
        assert isinstance(tree, Operation)
        operator, operands = tree.operator, tree.operands
        if operator in ("+", "-", "sum", "min", "max"):
            powers = next((x.powers for x in operands if x.powers), powers)
        else:
            powers = OPERATORS[operator].takes

        def part(operand: Expression, least: int = _SUM) -> str:
            text, level = self._spelled(operand, empirical, powers)
            return text if level >= least else f"({text})"

        first, last = operands[0], operands[-1]
        match operator:
            case "+" | "sum":
                return " + ".join(map(part, operands)), _SUM
            case "-":
                return f"{part(first)} − {part(last, _PRODUCT)}", _SUM
            case "neg":
                return f"−{part(first, _PRODUCT)}", _SUM
            case "*":
                return "·".join(part(x, _POWER) for x in operands), _PRODUCT
            case "/":
                return f"{part(first, _PRODUCT)}/{part(last, _POWER)}", _PRODUCT
            case "^":
                exponent = part(last, _ATOM)
                raised = {"2": "²", "3": "³", "4": "⁴"}.get(exponent, f"^{exponent}")
                return part(first, _ATOM) + raised, _POWER
            case "abs":
                return f"|{part(first)}|", _ATOM
        return f"{self._function(operator)}({'; '.join(map(part, operands))})", _POWER

    def _function(self, operator: str) -> str:
        language = self.locale.language
        operator = "ceil" if operator == "ceil_to" else operator
        spellings = {"sqrt": "√", "cbrt": "∛", "ceil": _CEIL.get(language, "ceil"), **_INVERSE}
        return (spellings | ({} if language == "en" else _SLAVIC)).get(operator, operator)
