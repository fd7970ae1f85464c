"""Guessing codes, and using PDFs and the API heavily, from an address that a class shares."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from ipaddress import ip_network
from unittest import mock

import pytest
from django.contrib.auth.models import AnonymousUser
from django.db.models import F
from django.http import HttpResponse
from django.test import Client

from coursework.services import courses
from joints_site.models import Usage
from joints_site.protection.addresses import address_of
from joints_site.protection.middleware import behind_proxy
from joints_site.protection.rationing import Rationing
from tests.support import EXAMPLE, page_text

API = "/api/v1/calculators/bolt-friction/"


def browser(address="192.0.2.1"):
    client = Client(REMOTE_ADDR=address)
    client.get("/sign-in/")
    return client


def let_time_pass(seconds):
    Usage.objects.update(until=F("until") - timedelta(seconds=seconds))


@pytest.fixture(params=["/sign-in/code/", "/join/"])
def door(request, lab):
    """Tries the right code or a wrong one, and says whether that let the browser on."""
    courses.set_joining(course=lab.course, allowed=True)
    code = (
        lab.course.join_code if request.param == "/join/" else lab.student.user.sign_in_code.digits
    )

    def knock(client, *, right):
        reply = client.post(request.param, {"code": code if right else "9" * len(code)})
        assert (reply.status_code == 429) == ("Too many wrong codes" in page_text(reply))
        return "New password" in page_text(reply)

    return knock


def test_one_who_guesses_codes_stops_only_their_own_browser(door, settings):
    settings.WRONG_CODES_A_MINUTE = 20
    guesser = browser()
    for _guess in range(30):
        door(guesser, right=False)
    assert not door(guesser, right=True)
    assert door(browser(), right=True)
    let_time_pass(300)
    assert door(guesser, right=True)


def test_a_class_may_mistype_but_fresh_browsers_do_not_guess_without_end(door, settings):
    settings.WRONG_CODES_A_MINUTE = 12
    for _student in range(11):
        student = browser()
        door(student, right=False)
        assert door(student, right=True)
    door(browser(), right=False)
    assert not door(browser(), right=True)
    assert door(browser("192.0.2.2"), right=True)
    let_time_pass(60)
    assert door(browser(), right=True)


def call(client, **body):
    return client.post(API, EXAMPLE | body, content_type="application/json")


def test_the_api_refuses_an_address_over_its_rate_and_not_the_students_behind_it(
    lab, client, settings, django_assert_num_queries
):
    settings.API_CALLS_A_MINUTE = 3
    assert [call(client).status_code for _call in range(3)] == [200] * 3
    with django_assert_num_queries(1):
        refusal = call(client)
    assert refusal.status_code == 429
    assert f"again in {refusal['Retry-After']} s" in refusal.json()["errors"]["limit"]
    assert call(lab.as_student).status_code == call(browser()).status_code == 200
    let_time_pass(60)
    assert call(client).status_code == 200


def test_visitors_from_any_number_of_addresses_share_one_budget_of_time(lab):
    with mock.patch(
        "joints_site.protection.rationing.time.thread_time", side_effect=[0, 11, 0, 11, 0, 0]
    ):
        statuses = [call(browser(f"192.0.2.{n}")).status_code for n in range(3)]
        assert statuses == [200, 200, 429]
        assert call(lab.as_student).status_code == 200


def test_a_large_request_is_refused_unread(client):
    refusal = call(client, steel="x" * 70_000)
    assert (refusal.status_code, refusal.json()["errors"]) == (
        413,
        {"body": "The request is over 64 KB."},
    )
    report = client.get("/calculators/bolt-friction/report.pdf", {"load": "1" * 70_000})
    assert "over 64 KB" in page_text(report)


def test_a_pdf_over_the_rate_is_refused_with_a_page_that_comes_back(client, settings):
    settings.PDFS_A_MINUTE = 1
    assert client.get("/calculators/pin/report.pdf").status_code == 200
    refusal = client.get("/calculators/pin/report.pdf", headers={"Accept-Language": "uk"})
    assert (refusal.status_code, refusal["Refresh"]) == (429, refusal["Retry-After"])
    assert "Забагато запитів" in page_text(refusal)


@mock.patch("joints_site.protection.rationing.spend")
@mock.patch("joints_site.protection.rationing.wait_for", return_value=0)
def test_slow_pdfs_hold_only_some_of_the_threads(wait_for, spend, rf):
    entered, done = threading.Semaphore(0), threading.Event()

    def view(request):
        if request.path.endswith(".pdf"):
            entered.release()
            done.wait(30)
        return HttpResponse()

    def status(path, account=None):
        request = rf.get(path)
        request.user = mock.Mock(pk=account) if account else AnonymousUser()
        return Rationing(view)(request).status_code

    with ThreadPoolExecutor(4) as threads:
        slow = []
        for account in (None, 7):
            slow += [threads.submit(status, "/report.pdf", account) for _one in range(2)]
            assert all(entered.acquire(timeout=30) for _one in range(2))
            assert status("/report.pdf", account) == 503
        assert status("/work/1/", 7) == 200
        done.set()
    assert [one.result() for one in slow] + [status("/report.pdf")] == [200] * 5


def test_only_our_own_proxy_is_believed(rf, settings):
    settings.PROXIES = [ip_network("10.0.0.0/24")]

    def seen(peer):
        headers = {
            "X-Forwarded-For": "192.0.2.9, 192.0.2.1, 10.0.0.2",
            "X-Forwarded-Proto": "https",
        }
        request = behind_proxy(lambda same: same)(rf.get("/", REMOTE_ADDR=peer, headers=headers))
        return address_of(request), request.META.get("HTTP_X_FORWARDED_PROTO")

    assert seen("10.0.0.1") == ("192.0.2.1", "https")
    assert seen("198.51.100.4") == ("198.51.100.4", None)
    assert seen("2001:db8::1")[0] == seen("2001:db8::2")[0]


def test_pages_may_run_only_our_own_scripts(client):
    for address in ("/", "/no-such-page/", "/calculators/bolt-friction/"):
        policy = client.get(address)["Content-Security-Policy"].split("; ")
        assert {"script-src 'self'", "object-src 'none'", "base-uri 'none'"} <= set(policy)
