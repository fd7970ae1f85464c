"""Where a student's report stands. It is worked out from its hand-ins and their reviews."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum

from coursework.models import HandIn, Review


class State(StrEnum):
    UNSENT = "unsent"
    WAITING = "waiting"
    RETURNED = "returned"
    ACCEPTED = "accepted"


@dataclass(frozen=True)
class Round:
    number: int
    hand_in: HandIn
    reviews: Sequence[Review]
    # One that does not count is kept all the same, and counts once it is reviewed.
    counts: bool

    @property
    def review(self) -> Review | None:
        return self.reviews[-1] if self.reviews else None

    @property
    def state(self) -> State:
        return State(self.review.outcome) if self.review else State.WAITING


@dataclass(frozen=True)
class Report:
    rounds: Sequence[Round] = ()

    @property
    def current(self) -> Round | None:
        """The latest that counts."""
        return next((one for one in reversed(self.rounds) if one.counts), None)

    @property
    def state(self) -> State:
        return self.current.state if self.current else State.UNSENT

    @property
    def accepted(self) -> HandIn | None:
        return self.current.hand_in if self.current and self.state is State.ACCEPTED else None

    @property
    def review(self) -> Review | None:
        return self.current.review if self.current else None

    @property
    def score(self) -> Decimal | None:
        """Before any penalty."""
        return self.review.score if self.review else None

    @property
    def is_pending(self) -> bool:
        return self.state in (State.WAITING, State.RETURNED)

    @property
    def is_in_rework(self) -> bool:
        """From its first return until it is accepted."""
        return self.is_pending and any(one.state is State.RETURNED for one in self.rounds)

    @property
    def has_uncounted_round(self) -> bool:
        return bool(self.rounds) and not self.rounds[-1].counts

    @property
    def handed_in_at(self) -> datetime | None:
        """For lateness: the time of the first round that was read, which rework does not move."""
        first = next((one for one in self.rounds if one.reviews), self.current)
        return first.hand_in.created_at if first else None

    def is_superseded(self, one: Round) -> bool:
        return self.current is not None and one.number < self.current.number


def report_of(
    hand_ins: Sequence[HandIn], reviews: Sequence[Review], admits: Callable[[datetime], bool]
) -> Report:
    """`admits` says whether a moment is within the student's terms as they now stand."""
    rounds = []
    for number, hand_in in enumerate(hand_ins, start=1):
        its_own = [review for review in reviews if review.hand_in_id == hand_in.pk]
        is_in_time = hand_in.basis == HandIn.Basis.TERMS and admits(hand_in.created_at)
        counts = bool(its_own) or is_in_time or hand_in.basis == HandIn.Basis.REWORK
        rounds.append(Round(number, hand_in, its_own, counts))
    return Report(rounds)
