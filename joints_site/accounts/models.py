from django.contrib.auth.models import AbstractUser
from django.db import models


class User(AbstractUser):
    """`first_name` holds the patronymic too. The administrator is the superuser."""

    is_instructor = models.BooleanField(default=False)

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    def get_full_name(self) -> str:
        return f"{self.last_name} {self.first_name}".strip()

    @property
    def teaches(self) -> bool:
        return self.is_instructor or self.is_superuser


class SignInCode(models.Model):
    """Lets its holder choose the account's password, once.

    It is stored as it is, because the instructor must be able to read it out again.
    """

    user = models.OneToOneField(User, models.CASCADE, related_name="sign_in_code")
    digits = models.CharField(max_length=32, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return "-".join(self.digits[start : start + 4] for start in range(0, len(self.digits), 4))
