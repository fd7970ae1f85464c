"""What marking gives back, and the form in which it is stored."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import Any

from calculators.engine.inputs import Value, Values
from calculators.engine.numbers import Converted
from calculators.engine.text import Prose, Shown, Symbol, Text


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    # Free text, or an answer to an outdated key: the instructor has to act.
    PENDING = "pending"


class Required(StrEnum):
    """What the answer to a calculated step must hold."""

    EITHER = "either"
    RESULT = "result"
    WORKING = "working"
    BOTH = "both"

    @property
    def has_result(self) -> bool:
        return self in (Required.RESULT, Required.BOTH)

    @property
    def has_working(self) -> bool:
        return self in (Required.WORKING, Required.BOTH)


class Fault(StrEnum):
    """Where a student's working shows the mistake to be."""

    ARITHMETIC = "arithmetic"
    NUMBER = "number"
    FORMULA = "formula"


@dataclass(frozen=True)
class Rules:
    tolerance: float = 0.02
    # The part of its marks that a step earns when it is right only for an earlier mistake.
    carried_share: Fraction = Fraction(1)
    # Whether verdicts and sizes need work behind them, and what is read off must be exact.
    # Assignments that release 0.1.0 published do without.
    is_strict: bool = True
    required: Required = Required.EITHER
    # The instructor's, by step. They go over the problem's own.
    weights: tuple[tuple[str, float], ...] = ()
    # By title. The range of a coefficient that one of these gives is kept out of every message.
    tables_to_read: tuple[Text, ...] = ()

    def weights_over(self, own: Mapping[str, float]) -> dict[str, float]:
        return {**own, **dict(self.weights)}


@dataclass(frozen=True)
class Mark:
    verdict: Verdict
    read_as: Value | None = None
    diagnosis: Text | None = None
    # Never to be shown to a student before the solutions are released.
    key: Value | None = None
    slips: Sequence[str] = ()
    # A right verdict or size with no work behind it.
    is_unearned: bool = False
    fault: Fault | None = None

    @property
    def earns(self) -> bool:
        return self.verdict in (Verdict.CORRECT, Verdict.CARRIED) and not self.is_unearned

    @property
    def standing(self) -> str:
        """The verdict as it is shown."""
        return "unearned" if self.is_unearned else self.verdict.value

    def credit(self, carried_share: Fraction) -> Fraction:
        if not self.earns:
            return Fraction(0)
        return carried_share if self.verdict is Verdict.CARRIED else Fraction(1)

    def to_json(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict.value,
            "read_as": self.read_as,
            "diagnosis": self.diagnosis and _packed(self.diagnosis),
            "key": self.key,
            "slips": list(self.slips),
            **({"converted": True} if isinstance(self.read_as, Converted) else {}),
            **({"unearned": True} if self.is_unearned else {}),
            **({"fault": self.fault.value} if self.fault else {}),
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Mark":
        diagnosis = stored["diagnosis"] and _unpacked(stored["diagnosis"])
        verdict = Verdict(stored["verdict"])
        read_as = Converted(stored["read_as"]) if "converted" in stored else stored["read_as"]
        slips, is_unearned = tuple(stored["slips"]), "unearned" in stored
        fault = Fault(stored["fault"]) if "fault" in stored else None
        return cls(verdict, read_as, diagnosis, stored["key"], slips, is_unearned, fault)


@dataclass(frozen=True)
class Marking:
    marks: Mapping[str, Mark]
    # The coefficients and open options under which the steps were marked.
    choices: Values
    score: Fraction
    # What must be put right before this counts as an attempt.
    obstacles: Mapping[str, Text]
    # Nothing was judged, because the method no longer gives the key that was issued.
    is_held: bool = False


def score_of(
    steps: Mapping[str, Mark], rules: Rules, weights: Mapping[str, float] | None = None
) -> Fraction:
    credits = {name: mark.credit(rules.carried_share) for name, mark in steps.items()}
    return weighted(credits, rules.weights_over(weights or {}))


def weighted(
    credits: Mapping[str, Fraction | int], weights: Mapping[str, float] | None
) -> Fraction:
    if not weights:
        return Fraction(sum(credits.values()), max(len(credits), 1))
    each = {name: Fraction(str(weights.get(name, 1))) for name in credits}
    return sum(credits[name] * each[name] for name in credits) / Fraction(sum(each.values()) or 1)


def _packed(shown: Shown) -> Any:
    match shown:
        case Text(template, params, context, plural):
            slots = {name: _packed(value) for name, value in params}
            rare = {"context": context, "plural": plural} if context or plural else {}
            return {"text": template, "params": slots, **rare}
        case Prose(versions):
            return {"prose": [list(version) for version in versions]}
        case Symbol(notation):
            return {"symbol": _packed(notation)}
    return shown


def _unpacked(stored: Any) -> Any:
    match stored:
        case {"text": template, "params": params}:
            slots = tuple((name, _unpacked(value)) for name, value in params.items())
            return Text(template, slots, stored.get("context", ""), stored.get("plural", ""))
        case {"prose": versions}:
            return Prose.of(dict(versions))
        case {"symbol": notation}:
            return Symbol(_unpacked(notation))
    return stored
