import pytest
from django.conf import settings
from django.contrib.auth import get_user

from joints_site.accounts import services
from joints_site.accounts.models import SignInCode, User
from tests.support import page_text

pytestmark = pytest.mark.django_db
PASSWORD = "three green bolts"


def credentials(login, password=PASSWORD):
    return {"login": login, "password": password, "password_again": password}


def sign_in(client, login, password=PASSWORD):
    return client.post("/sign-in/", {"username": login, "password": password})


@pytest.fixture
def invited():
    return services.invite(last_name="Ёлкина", first_name="Анна")


@pytest.fixture
def member(invited):
    return services.redeem_code(code=invited.sign_in_code, login="елкина", password=PASSWORD)


def test_the_setup_link_works_once(client):
    link = f"/setup/{services.setup_token()}/"
    assert client.get("/setup/guess/").status_code == 404
    client.post(link, {"last_name": "Admin", **credentials("admin")})
    assert get_user(client).is_superuser
    assert client.post(link, {"last_name": "Other", **credentials("other")}).status_code == 404
    assert User.objects.count() == 1


def test_a_code_is_spent_only_when_the_password_is_saved(client, invited):
    code = {"code": f" {invited.sign_in_code} "}
    assert "Ёлкина Анна" in page_text(client.post("/sign-in/code/", code))
    weak = client.post("/sign-in/code/", code | credentials("anna", "123"))
    assert "too short" in page_text(weak)
    assert not get_user(client).is_authenticated

    client.post("/sign-in/code/", code | credentials("anna"))
    assert get_user(client) == invited
    again = client.post("/sign-in/code/", code | credentials("thief", "another password"))
    assert "wrong or has been used" in page_text(again)
    assert User.objects.get().check_password(PASSWORD)


def test_a_short_code_says_how_many_digits_it_lacks(client):
    assert "12 digits, and this has 4" in page_text(client.post("/sign-in/code/", {"code": "1234"}))


def test_namesakes_get_different_logins_and_cannot_take_each_others(client, member):
    namesake = services.invite(last_name="Ёлкина", first_name="Анна")
    assert namesake.username == "елкина2"
    taken = client.post("/sign-in/code/", {"code": namesake.sign_in_code, **credentials("Ёлкина")})
    assert "login is taken" in page_text(taken)


def test_a_login_is_read_whatever_its_case(client, member):
    sign_in(client, " Ёлкина")
    assert get_user(client) == member
    assert member.password.startswith("argon2$argon2id$v=19$m=19456,t=2,p=1$")


def test_a_new_code_replaces_the_old_code_but_not_yet_the_password(client, member):
    first, second = services.issue_code(user=member).digits, services.issue_code(user=member).digits
    assert list(SignInCode.objects.values_list("digits", flat=True)) == [second] != [first]
    sign_in(client, "елкина")
    assert get_user(client) == member


def test_guessing_locks_one_account_not_the_classroom(client, member):
    classmate = User.objects.create_user("classmate", password=PASSWORD)
    for _ in range(10):
        sign_in(client, "елкина", "a guess")
    assert sign_in(client, "ЕЛКИНА").status_code == 429
    sign_in(client, "classmate")
    assert get_user(client) == classmate


def test_only_the_administrator_adds_instructors(signed_in):
    admin = User.objects.create_superuser("admin")
    signed_in(admin).post("/instructors/", {"last_name": "Коваль"})
    added = User.objects.get(last_name="Коваль")
    assert added.teaches
    assert str(added.sign_in_code) in page_text(signed_in(admin).get("/instructors/"))
    assert signed_in(added).post("/instructors/", {"last_name": "X"}).status_code == 403
    assert signed_in(added).post(f"/instructors/{added.pk}/code/").status_code == 403


@pytest.mark.parametrize("backend", settings.AUTHENTICATION_BACKENDS[1:])
def test_a_session_holds_until_its_account_is_switched_off(lab, client, backend):
    client.force_login(lab.student.user, backend=backend)
    assert client.get(lab.url).status_code == 200
    User.objects.filter(pk=lab.student.user_id).update(is_active=False)
    assert client.get(lab.url).url.startswith("/sign-in/")
