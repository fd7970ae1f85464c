"""What a signed-in user has mastered."""

from collections import Counter

from coursework.models import PracticeRound
from joints_site.accounts.models import User

ROUNDS_TO_MASTER = 3


def record_round(*, user: User, task: str, seed: int, unaided: bool) -> None:
    """Whichever comes first stands: a hint spoils a variant, but not one already solved."""
    PracticeRound.objects.get_or_create(
        user=user, task=task, seed=seed, defaults={"unaided": unaided}
    )


def solved_unaided(user: User) -> Counter[str]:
    return Counter(user.practice.filter(unaided=True).values_list("task", flat=True))
