"""The ranges of diameter into which standard tables are divided."""

from dataclasses import dataclass

from calculators.engine.text import Text
from calculators.engine.text import message as _

SHAFT_STEP = _("Shaft $d$, mm")


@dataclass(frozen=True, slots=True)
class SizeStep:
    """It excludes its start and includes its end."""

    over: float
    to: float

    def __contains__(self, diameter: float) -> bool:
        return self.over < diameter <= self.to

    @property
    def key(self) -> str:
        """Of its row in a table."""
        return f"{self.over:g}-{self.to:g}"

    @property
    def shown(self) -> Text:
        return _("over {over} to {to}", over=self.over, to=self.to)
