from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.core.exceptions import PermissionDenied

from joints_site.accounts.models import User
from joints_site.prepared import Prepared

_users = Prepared(lambda pk: User.objects.filter(pk=pk).order_by())


class Accounts(ModelBackend):
    """Django's own, with the query that every request makes prepared."""

    def authenticate(self, *args: Any, **kwargs: Any) -> User:
        user = super().authenticate(*args, **kwargs)
        if user is None:
            # Or the next backend would hash the password again.
            raise PermissionDenied
        return user

    def get_user(self, user_id: Any) -> User | None:
        return next(filter(self.user_can_authenticate, _users(user_id)), None)
