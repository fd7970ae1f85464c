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


@dataclass(frozen=True)
class Rules:
    tolerance: float = 0.02
    # The part of its marks that a step earns when it is right only for an earlier mistake.
    carried_share: Fraction = Fraction(1)


@dataclass(frozen=True)
class Mark:
    verdict: Verdict
    read_as: Value | None = None
    diagnosis: Text | None = None
    # Never to be shown to a student before the solutions are released.
    key: Value | None = None
    slips: Sequence[str] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict.value,
            "read_as": self.read_as,
            "diagnosis": self.diagnosis and _packed(self.diagnosis),
            "key": self.key,
            "slips": list(self.slips),
            **({"converted": True} if isinstance(self.read_as, Converted) else {}),
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Mark":
        diagnosis = stored["diagnosis"] and _unpacked(stored["diagnosis"])
        verdict = Verdict(stored["verdict"])
        read_as = Converted(stored["read_as"]) if "converted" in stored else stored["read_as"]
        return cls(verdict, read_as, diagnosis, stored["key"], tuple(stored["slips"]))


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
    worth = {Verdict.CORRECT: Fraction(1), Verdict.CARRIED: rules.carried_share}
    return weighted({name: worth.get(mark.verdict, 0) for name, mark in steps.items()}, weights)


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
