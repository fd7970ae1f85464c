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
    sheet = int(re.search(r"2 Болты \$a\$ \{0\}[ .]+(\d+)", contents)[1])
    assert rest[0].startswith("1 Pin")
    assert "2 Болты" in rest[sheet - 3]
    assert "32 000 N" in " ".join(rest[sheet - 3 :])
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


def stored(client, key):
    return [entry.stored[key] for entry in client.get("/project/").context["entries"]]


def autosave(client, changed, **fields):
    sent = {"style": "eskd", "changed": changed, **fields}
    return client.post("/project/", sent, headers={"Accept": "application/json"}).status_code


def test_every_way_off_the_page_saves_the_headings(client):
    client.post(BOLTS)
    (bolts,) = ids(client)
    for button, target in [("another", "/calculators/"), ("open", "/calculators/bolt-friction/")]:
        sent = {"style": "eskd", f"caption-{bolts}": button, button: bolts}
        assert client.post("/project/", sent).url.partition("?")[0] == target
        assert stored(client, "caption") == [button]
    refused = client.post("/project/", {"group": "x" * 61, f"caption-{bolts}": "Kept"})
    assert "group" in refused.context["form"].errors
    assert stored(client, "caption") == ["Kept"]


def test_an_entry_is_replaced_under_its_heading_and_in_its_place(client):
    client.post(BOLTS)
    client.post("/project/add/pin/")
    bolts, pin = ids(client)
    autosave(client, f"caption-{bolts}", **{f"caption-{bolts}": "Cover"})
    page = page_text(client.get("/calculators/bolt-friction/"))
    assert re.findall(r"Replace calculation (\d) in the report: (\w+)", page) == [("1", "Cover")]
    for _tap in range(2):
        client.post("/project/add/bolt-friction/?load=5000", {"replace": bolts})
    assert (ids(client), stored(client, "caption")) == ([bolts, pin], ["Cover", ""])
    assert stored(client, "inputs")[0]["load"] == 5000


def test_a_second_tap_moves_and_removes_nothing_more(client):
    for slug in ("pin", "weld-butt", "bolt-friction"):
        client.post(f"/project/add/{slug}/")
    first, second, third = ids(client)
    up = re.findall(r'name="up" value="(.+?)"', client.get("/project/").text)[-1]
    for sent, left in [({"up": up}, [first, third, second]), ({"remove": first}, [third, second])]:
        for _tap in range(2):
            client.post("/project/", {"style": "eskd", **sent})
        assert ids(client) == left


def test_an_older_tab_saves_only_what_was_typed_in_it(client):
    client.post(BOLTS)
    assert autosave(client, "title", title="Winch", group="") == 204
    assert autosave(client, "group", title="", group="M-1") == 204
    details = client.get("/project/").context["form"].initial
    assert (details["title"], details["group"], details["title_page"]) == ("Winch", "M-1", True)


def test_what_is_typed_after_a_sign_in_expired_reaches_its_owner_alone(lab, client):
    lab.as_student.post(BOLTS)
    caption = f"caption-{ids(lab.as_student)[0]}"
    typed = {"owner": lab.student.user.pk, "title": "Winch", caption: "Cover"}
    for stranger in (client, lab.as_teacher):
        assert autosave(stranger, f"title {caption}", **typed) == 202
        assert stranger.get("/project/").context["form"].initial["title"] == ""
    log_in(client, lab.student.user)
    assert client.get("/project/").context["form"].initial["title"] == "Winch"
    assert stored(lab.as_student, "caption") == ["Cover"]
