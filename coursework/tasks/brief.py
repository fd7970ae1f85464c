"""What a department's handout says round its problems."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from calculators.engine.text import Shown
from calculators.engine.text import message as _
from calculators.figures.placing import Passage

KINDS = {
    "lab": _("Laboratory work"),
    "practical": _("Practical work"),
    "graphic": _("Calculation and drawing work"),
    "test": _("Test paper"),
    "home": _("Homework assignment"),
}


@dataclass(frozen=True)
class Brief:
    # Such as "11".
    number: str = ""
    topic: Shown = ""
    aim: Shown = ""
    theory: Passage = ()
    reading: tuple[Shown, ...] = ()
    # To be answered in words, each by a name that stays when its wording is corrected.
    # They are numbered where they are shown.
    questions: Mapping[str, Shown] = field(default_factory=dict)
    # One of KINDS, or none.
    kind: str = ""
    # The slug of a page of the handbook to read.
    handbook: str = ""
    has_example: bool = False
    # The givens that the worked example takes, unless a student has them.
    example: Mapping[str, object] = field(default_factory=dict)

    @property
    def heading(self) -> Shown:
        """Such as “Laboratory work No. 11”. Empty with neither a kind nor a number."""
        if not self.number:
            return KINDS.get(self.kind, "")
        kind = KINDS.get(self.kind, _("Work"))
        return _("{kind} No. {number}", kind=kind, number=self.number)

    @property
    def wants_conclusion(self) -> bool:
        return bool(self.kind or self.questions)

    @property
    def has_reading_matter(self) -> bool:
        """Whether there is enough for a handout to print."""
        return bool(self.theory or self.handbook or self.has_example or self.reading)

    def without_formulas(self) -> "Brief":
        return replace(self, theory=(), handbook="", has_example=False)

    def without_demands(self) -> "Brief":
        """For an assignment that was published before it could have a brief."""
        return replace(self, kind="", number="", questions={}, has_example=False)
