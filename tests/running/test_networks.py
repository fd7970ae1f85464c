"""A classroom's plain HTTP, and HTTPS through a proxy."""

import pytest

from tests.processes import joints, serving_a_copy, site_in
from tests.web import Visitor

PASSWORD = "three green bolts"
ADMINISTRATOR = {"last_name": "A", "login": "a", "password": PASSWORD, "password_again": PASSWORD}
HTTPS = {"JOINTS_HTTPS_URL": "https://joints.example.edu/"}


def setup_path(server):
    return "/setup/" + server.setup_link.partition("/setup/")[2]


@pytest.mark.full
def test_a_classroom_signs_in_over_plain_http_under_any_name(tmp_path):
    with serving_a_copy(tmp_path / "data", "--host", "0.0.0.0", "--no-worker") as server:
        phone = Visitor(server.address, Host="192.168.1.7:8000", Origin="http://192.168.1.7:8000")
        reply = phone.post(setup_path(server), ADMINISTRATOR)
        assert "Secure" not in str(reply.headers.get_all("Set-Cookie"))
        assert phone.get("/courses/").status == 200
        assert phone.get("/static/css/site.css").status == 200


def test_one_setting_makes_the_deployment_check_clean(tmp_path):
    said = joints(site_in(tmp_path) | HTTPS, "check", "--deploy", "--fail-level", "WARNING")
    assert "no issues" in said


@pytest.mark.full
def test_behind_a_proxy_cookies_are_secure_and_clients_are_told_apart(tmp_path):
    limited = HTTPS | {"JOINTS_API_CALLS_A_MINUTE": "1"}
    with serving_a_copy(tmp_path / "data", "--no-worker", environment=limited) as server:
        assert server.setup_link.startswith("https://joints.example.edu/setup/")

        def through_the_proxy(**headers):
            usual = {"Host": "joints.example.edu", "Origin": "https://joints.example.edu"}
            return Visitor(server.address, **usual | headers)

        reply = through_the_proxy().post(setup_path(server), ADMINISTRATOR)
        assert reply.status == 302
        assert all("Secure" in cookie for cookie in reply.headers.get_all("Set-Cookie"))
        assert "max-age" in reply.headers["Strict-Transport-Security"]
        plain = through_the_proxy(X_Forwarded_Proto="http").get("/help/students/")
        assert plain.headers["Location"] == "https://joints.example.edu/help/students/"
        assert through_the_proxy(Host="other.example").get("/").status == 400
        # The proxy adds the last address; whatever stands before it, the client wrote.
        chains = ("192.0.2.1", "192.0.2.2", "192.0.2.9, 192.0.2.1")
        calls = (through_the_proxy(X_Forwarded_For=c).get("/api/v1/calculators/") for c in chains)
        assert [reply.status for reply in calls] == [200, 200, 429]


@pytest.mark.parametrize(
    ("setting", "said"),
    [
        ({"JOINTS_HTTPS_URL": "joints.example.edu"}, "JOINTS_HTTPS_URL cannot be read"),
        ({"JOINTS_PDFS_A_MINUTE": "many"}, "Не удаётся прочитать JOINTS_PDFS_A_MINUTE"),
        ({"DATABASE_URL": "mysql://x"}, "DATABASE_URL cannot be read"),
        ({"DATABASE_URL": "postgres://{folder}/absent"}, "Cannot open the database absent"),
        ({"JOINTS_DATA_DIR": "{file}/data"}, "The data folder cannot be written"),
    ],
)
def test_start_up_says_plainly_what_is_wrong(tmp_path, setting, said):
    (tmp_path / "file").touch()
    places = {"file": tmp_path / "file", "folder": str(tmp_path).replace("/", "%2F")}
    site = site_in(tmp_path) | {name: value.format(**places) for name, value in setting.items()}
    assert said in joints(site, "serve", "--port", "0", succeeds=False)
