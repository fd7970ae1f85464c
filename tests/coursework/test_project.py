"""Several calculations in one report."""

import re

import pytest

from calculators.joints.registry import all_calculators
from tests.coursework.lab_work import set_terms
from tests.coursework.pack_work import sheets
from tests.support import log_in, page_text

BOLTS = "/project/add/bolt-friction/?load=32%20kN"


def ids(client):
    return [entry.stored["id"] for entry in client.get("/project/").context["entries"]]


@pytest.mark.usefixtures("pango")
def test_a_report_has_its_title_page_contents_and_calculations_in_the_chosen_order(lab):
    student = lab.as_student
    for address in (BOLTS, BOLTS, "/project/add/weld-butt/", "/project/add/pin/"):
        student.post(address)
    bolts, weld, pin = ids(student)
    details = student.get("/project/").context["form"].initial
    details |= {"title": "Привод <лебёдки>", "designation": "КП.02.00 ПЗ"}
    student.post("/project/", details | {"remove": weld, f"caption-{bolts}": "Болты $a$ {0}"})
    student.post("/project/", details | {"up": pin})
    title, contents, *rest = sheets(
        student.post("/project/", details | {"print": ""}, follow=True).content
    )
    for words in ["Привод <лебёдки>", "Ёлкина Анна Петровна", "ДМ-21/1", "Детали машин", "Teacher"]:
        assert words in title
    sheet = int(re.search(r"2\. Болты \$a\$ \{0\}[ .]+(\d)", contents)[1])
    assert rest[0].startswith("1. Pin")
    assert rest[sheet - 3].startswith("2. Болты")
    assert "32 000 N" in rest[sheet - 3]
    assert contents.endswith(f"2 {len(rest) + 2}")
    assert all("КП.02.00 ПЗ" in text for text in rest)


def test_every_calculator_comes_back_as_it_was_added(client):
    for slug in all_calculators():
        client.post(f"/project/add/{slug}/")
        (entry,) = client.get("/project/").context["entries"]
        shown = client.get(f"/calculators/{slug}/").context["report"].solution.results
        assert entry.report.solution.results == shown
        assert client.get(entry.link).context["report"].solution.results == shown
        client.post("/project/", {"style": "plain", "remove": entry.stored["id"]})


def test_what_a_visitor_gathered_joins_their_account(lab, client):
    lab.as_student.post("/project/add/pin/")
    client.post(BOLTS)
    log_in(client, lab.student.user)
    assert len(ids(client)) == len(ids(lab.as_student)) == 2
    assert ids(lab.as_teacher) == []


def test_the_limit_is_named_and_nothing_is_dropped(client):
    for load in range(1, 22):
        page = client.post(f"/project/add/bolt-friction/?load={load}000", follow=True)
    assert "at most 20 calculations" in page_text(page)
    assert len(ids(client)) == 20


def test_it_is_no_way_round_an_exam(lab):
    lab.as_student.post(BOLTS)
    set_terms(lab, is_exam=True)
    assert lab.as_student.post(BOLTS).status_code == 403
    page = page_text(lab.as_student.get("/project/report.pdf", follow=True))
    assert "closed while an exam" in page
    assert not re.search(r"M\d\d", page)
