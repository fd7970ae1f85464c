"""Every write to accounts."""

import re
import secrets
import unicodedata
from itertools import count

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


@transaction.atomic
def invite(*, last_name: str, first_name: str, is_instructor: bool = False) -> User:
    """An account without a password, and the code with which its owner sets one."""
    stem = re.sub(r"[^\w-]", "", fold_login(last_name))[:40] or "user"
    taken = set(User.objects.filter(username__startswith=stem).values_list("username", flat=True))
    logins = (stem if number == 1 else f"{stem}{number}" for number in count(1))
    user = User.objects.create_user(
        next(login for login in logins if login not in taken),
        last_name=last_name,
        first_name=first_name,
        is_instructor=is_instructor,
    )
    issue_code(user=user)
    return user


def issue_code(*, user: User) -> SignInCode:
    """Replace the user's code. Their password works until the new code is used."""
    digits = f"{secrets.randbelow(10**CODE_DIGITS):0{CODE_DIGITS}}"
    return SignInCode.objects.update_or_create(user=user, defaults={"digits": digits})[0]


@transaction.atomic
def redeem_code(*, code: SignInCode, login: str, password: str) -> User:
    spent, _by_model = SignInCode.objects.filter(pk=code.pk, digits=code.digits).delete()
    if not spent:
        raise AlreadyUsed
    user = code.user
    user.username = login
    user.set_password(password)
    user.save(update_fields=["username", "password"])
    return user


def rename(*, user: User, last_name: str, first_name: str) -> None:
    user.last_name, user.first_name = last_name, first_name
    user.save(update_fields=["last_name", "first_name"])
