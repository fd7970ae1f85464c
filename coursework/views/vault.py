"""The key with which a browser seals what it has not yet sent."""

from django.http import HttpRequest
from django.utils.crypto import salted_hmac

from coursework import access


def vault_of(request: HttpRequest) -> dict[str, str]:
    """Only for a page that is never cached."""
    user = access.user_of(request)
    whose = f"{user.pk} {user.date_joined.timestamp():.0f}"
    owner, key = (salted_hmac(f"joints.{use}", whose, algorithm="sha256") for use in ("id", "key"))
    return {"owner": owner.hexdigest()[:16], "key": key.hexdigest()}
