"""What a department's handout says round its problems."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calculators.engine.text import Shown
from calculators.figures.placing import Passage


@dataclass(frozen=True)
class Brief:
    # Such as "11".
    number: str = ""
    topic: Shown = ""
    aim: Shown = ""
    theory: Passage = ()
    reading: tuple[Shown, ...] = ()
    # To be answered in words, each by a name that stays when its wording is corrected.
    questions: Mapping[str, Shown] = field(default_factory=dict)
