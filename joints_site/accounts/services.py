"""Every write to accounts."""

import re
import secrets
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count

from axes.utils import reset as reset_attempts
from django.db import transaction
from django.utils.crypto import salted_hmac

from joints_site.accounts.models import SignInCode, User

# Digits alone need no change of keyboard layout and have no look-alikes.
CODE_DIGITS = 12


class AlreadyUsed(Exception):
    """A one-time code or link was spent a moment ago."""


def fold_login(login: str) -> str:
    """Phones capitalise the first letter, and few people type the dots over ё."""
    return unicodedata.normalize("NFKC", login).strip().casefold().replace("ё", "е")


def setup_token() -> str | None:
    """The key to the link that creates the administrator; None once there is one."""
    if User.objects.filter(is_superuser=True).exists():
        return None
    return salted_hmac("joints.setup", "administrator", algorithm="sha256").hexdigest()[:32]


@transaction.atomic
def create_administrator(*, last_name: str, first_name: str, login: str, password: str) -> User:
    if setup_token() is None:
        raise AlreadyUsed
    return User.objects.create_superuser(
        login, password=password, last_name=last_name, first_name=first_name, is_instructor=True
    )


def invite(*, last_name: str, first_name: str, is_instructor: bool = False) -> User:
    """An account without a password, and the code with which its owner sets one."""
    return invite_all(
        people=[User(last_name=last_name, first_name=first_name, is_instructor=is_instructor)]
    )[0]


@transaction.atomic
def invite_all(*, people: Sequence[User]) -> list[User]:
    """Save new users, each with a free login and a code."""
    taken = set(User.objects.values_list("username", flat=True))
    suffixes: dict[str, Iterator[int]] = defaultdict(lambda: count(1))
    for user in people:
        stem = re.sub(r"[^\w-]", "", fold_login(user.last_name))[:40] or "user"
        logins = (stem if number == 1 else f"{stem}{number}" for number in suffixes[stem])
        user.username = next(login for login in logins if login not in taken)
        user.set_unusable_password()
        taken.add(user.username)
    users = User.objects.bulk_create(people)
    SignInCode.objects.bulk_create(
        SignInCode(user=user, digits=random_digits(CODE_DIGITS)) for user in users
    )
    return users


def random_digits(length: int) -> str:
    return f"{secrets.randbelow(10**length):0{length}}"


def issue_code(*, user: User) -> SignInCode:
    """Replace the user's code. Their password works until the new code is used."""
    return SignInCode.objects.update_or_create(
        user=user, defaults={"digits": random_digits(CODE_DIGITS)}
    )[0]


def register(*, last_name: str, first_name: str, email: str, login: str, password: str) -> User:
    return User.objects.create_user(
        login, email, password, last_name=last_name, first_name=first_name
    )


def forget_failed_sign_ins(*, user: User) -> None:
    reset_attempts(username=user.username)


@transaction.atomic
def redeem_code(*, code: SignInCode, login: str, password: str) -> User:
    spent, _by_model = SignInCode.objects.filter(pk=code.pk, digits=code.digits).delete()
    if not spent:
        raise AlreadyUsed
    user = code.user
    user.username = login
    user.set_password(password)
    user.save(update_fields=["username", "password"])
    forget_failed_sign_ins(user=user)
    return user


def rename(*, user: User, last_name: str, first_name: str, email: str | None = None) -> None:
    user.last_name, user.first_name = last_name, first_name
    user.email = user.email if email is None else email
    user.save(update_fields=["last_name", "first_name", "email"])
