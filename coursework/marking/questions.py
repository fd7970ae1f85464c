"""A concept question, and the form in which it is stored."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from calculators.engine.text import Prose


class Kind(StrEnum):
    SINGLE = "single"
    MULTIPLE = "multiple"
    MATCHING = "matching"
    # Marked by the instructor.
    FREE = "free"


@dataclass(frozen=True)
class Question:
    name: str
    kind: Kind
    text: Prose
    # For matching: what is to be matched, in the order of `right`.
    prompts: Sequence[Prose]
    right: Sequence[Prose]
    wrong: Sequence[Prose]
    explanation: Prose
    topic: str = ""
    sketch: str = ""

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Question":
        """The files of the bank, a course's own questions and issued ones all have this shape."""
        versions = stored["text"]

        def prose(name: str) -> Prose:
            return Prose.of({language: text.get(name, "") for language, text in versions.items()})

        def listed(name: str) -> list[Prose]:
            side_by_side = zip(*(text.get(name, ()) for text in versions.values()), strict=True)
            return [Prose(tuple(zip(versions, texts, strict=True))) for texts in side_by_side]

        return cls(
            stored["name"],
            Kind(stored["kind"]),
            prose("question"),
            listed("prompts"),
            listed("right"),
            listed("wrong"),
            prose("explanation"),
            stored.get("topic", ""),
            stored.get("sketch", ""),
        )
