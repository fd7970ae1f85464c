import math
import re
from hashlib import sha256
from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.password_validation import validate_password
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from joints_site.accounts.models import SignInCode, User
from joints_site.accounts.services import CODE_DIGITS, fold_login
from joints_site.protection.addresses import address_of
from joints_site.protection.limits import Limit, spend, wait_for

_WRONG_CODES_A_BROWSER = 10


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": _("The login or the password is wrong. Check the keyboard layout too.")
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("Login")
        self.fields["username"].widget.attrs["autofocus"] = False

    def clean_username(self) -> str:
        return fold_login(self.cleaned_data["username"])


class ThrottledCodeForm(forms.Form):
    """One browser is stopped long before its address is, since a whole class shares that."""

    def __init__(self, request: HttpRequest | None = None, **kwargs: Any) -> None:
        super().__init__(request.POST or None if request else None, **kwargs)
        self._request, self.wait = request, 0

    def look_up(self, digits: str) -> Any:
        raise NotImplementedError

    @property
    def status(self) -> int:
        return 429 if self.wait else 200

    def clean_code(self) -> Any:
        assert self._request
        # No form is taken without this cookie.
        browser = sha256(self._request.META.get("CSRF_COOKIE", "").encode()).hexdigest()[:32]
        limits = (
            Limit(f"codes {address_of(self._request)}", settings.WRONG_CODES_A_MINUTE),
            Limit(f"codes browser {browser}", _WRONG_CODES_A_BROWSER, seconds=300),
        )
        self.wait = wait_for(*limits)
        if self.wait:
            problem = _("Too many wrong codes. Try again in %(minutes)s min.")
            raise forms.ValidationError(problem, params={"minutes": math.ceil(self.wait / 60)})
        try:
            return self.look_up(re.sub("[^0-9]", "", self.cleaned_data["code"]))
        except forms.ValidationError:
            spend(dict.fromkeys(limits, 1))
            raise


class CodeForm(ThrottledCodeForm):
    code = forms.CharField(
        label=_("One-time code"),
        max_length=60,
        widget=forms.TextInput(
            {"inputmode": "numeric", "autocomplete": "off", "placeholder": "0000-0000-0000"}
        ),
    )

    def look_up(self, digits: str) -> SignInCode:
        if len(digits) != CODE_DIGITS:
            raise forms.ValidationError(
                _("A code has %(wanted)s digits, and this has %(found)s."),
                params={"wanted": CODE_DIGITS, "found": len(digits)},
            )
        code = SignInCode.objects.select_related("user").filter(digits=digits).first()
        if code is None:
            raise forms.ValidationError(
                _(
                    "This code is wrong or has been used. Sign in with your password, "
                    "or ask your instructor for a new code."
                )
            )
        return code


class NameForm(forms.Form):
    last_name = forms.CharField(label=_("Surname"), max_length=150)
    first_name = forms.CharField(label=_("Given names"), max_length=150, required=False)


class CredentialsForm(forms.Form):
    login = forms.RegexField(
        r"^[\w.@+-]+$",
        strip=True,
        label=_("Login"),
        max_length=60,
        error_messages={"invalid": _("Use letters, digits and . @ + - _ only, without spaces.")},
        widget=forms.TextInput({"autocomplete": "username", "autocapitalize": "none"}),
    )
    password = forms.CharField(
        label=_("New password"),
        help_text=_("At least 8 characters."),
        strip=False,
        validators=[validate_password],
        widget=forms.PasswordInput({"autocomplete": "new-password"}, render_value=True),
    )
    password_again = forms.CharField(
        label=_("The password again"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}, render_value=True),
    )

    def __init__(self, *args: Any, owner: User | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._others = User.objects.exclude(pk=owner.pk) if owner else User.objects.all()

    def clean_login(self) -> str:
        login = fold_login(self.cleaned_data["login"])
        if self._others.filter(username=login).exists():
            raise forms.ValidationError(_("This login is taken. Choose another."))
        return login

    def clean_password_again(self) -> str:
        again: str = self.cleaned_data["password_again"]
        if again != self.data.get("password"):
            raise forms.ValidationError(_("The two passwords differ."))
        return again


class AdministratorForm(CredentialsForm, NameForm):
    pass
