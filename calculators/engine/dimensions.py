"""What a value is made of, as powers of length, force, time, temperature and angle."""

from typing import NamedTuple

from calculators.engine.text import Shown, joined, message_in
from calculators.engine.text import message as _


class Powers(NamedTuple):
    length: float = 0
    force: float = 0
    time: float = 0
    temperature: float = 0
    angle: float = 0

    def times(self, other: "Powers") -> "Powers":
        return Powers(*(_tidy(mine + its) for mine, its in zip(self, other, strict=True)))

    def raised(self, exponent: float) -> "Powers":
        return Powers(*(_tidy(power * exponent) for power in self))

    @property
    def unit(self) -> Shown:
        """Its working unit, such as N·mm^−2."""
        labels: tuple[Shown, ...] = (_("N"), _("mm"), message_in("hours", "h"), "°C", "°")
        powers = (self.force, self.length, self.time, self.temperature, self.angle)
        factors: list[Shown] = [
            label if power == 1 else joined("^", label, round(power, 3))
            for label, power in zip(labels, powers, strict=True)
            if power
        ]
        return joined("·", *factors) if factors else _("a plain number")


PURE = Powers()
OF_ANGLE = Powers(angle=1)


def _tidy(power: float) -> float:
    # Three cube roots make a whole again.
    return power if power % 1 == 0 else round(power * 5040) / 5040
