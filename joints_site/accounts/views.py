from typing import Any

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import LoginView
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from joints_site.accounts import services
from joints_site.accounts.forms import (
    AdministratorForm,
    CodeForm,
    CredentialsForm,
    NameForm,
    SignInForm,
)
from joints_site.accounts.models import User


def enter_as(request: HttpRequest, user: User) -> HttpResponse:
    auth.login(request, user, backend="joints_site.accounts.backends.Accounts")
    return redirect("dashboard")


class SignInView(LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**kwargs) | {"code_form": CodeForm()}


@never_cache
def use_code(request: HttpRequest) -> HttpResponse:
    """Take a code, then a password. The code is spent only when the password is saved."""
    code_form = CodeForm(request)
    if not code_form.is_valid():
        context = {"form": SignInForm(), "code_form": code_form}
        return render(request, "accounts/sign_in.html", context, status=code_form.status)
    code = code_form.cleaned_data["code"]
    form = CredentialsForm(
        request.POST if "login" in request.POST else None,
        initial={"login": code.user.username},
        owner=code.user,
    )
    if form.is_valid():
        login, password = form.cleaned_data["login"], form.cleaned_data["password"]
        try:
            user = services.redeem_code(code=code, login=login, password=password)
        except services.AlreadyUsed:
            return redirect("sign-in")
        messages.success(
            request, _("Next time, sign in as “%(login)s” with your password.") % {"login": login}
        )
        return enter_as(request, user)
    return render(request, "accounts/choose_password.html", {"form": form, "code": code})


@never_cache
def setup(request: HttpRequest, token: str) -> HttpResponse:
    expected = services.setup_token()
    if expected is None or not constant_time_compare(token, expected):
        raise Http404
    form = AdministratorForm(request.POST or None)
    if form.is_valid():
        del form.cleaned_data["password_again"]
        try:
            return enter_as(request, services.create_administrator(**form.cleaned_data))
        except services.AlreadyUsed:
            return redirect("sign-in")
    return render(request, "accounts/setup.html", {"form": form})


def require_administrator(request: HttpRequest) -> None:
    if not request.user.is_superuser:
        raise PermissionDenied


@never_cache
@login_required
def instructors(request: HttpRequest) -> HttpResponse:
    require_administrator(request)
    form = NameForm(request.POST or None)
    if form.is_valid():
        services.invite(**form.cleaned_data, is_instructor=True)
        return redirect("instructors")
    people = User.objects.filter(is_instructor=True).select_related("sign_in_code")
    context = {"form": form, "instructors": people.order_by("last_name", "pk")}
    return render(request, "accounts/instructors.html", context)


@login_required
@require_POST
def new_instructor_code(request: HttpRequest, pk: int) -> HttpResponse:
    require_administrator(request)
    services.issue_code(user=get_object_or_404(User, pk=pk, is_instructor=True))
    return redirect("instructors")
