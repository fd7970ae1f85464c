"""A student's own text in the project report."""

import io
import re

import pytest
from docx import Document

from coursework.services.project_texts import LONGEST_TEXT, MOST_TEXTS
from tests.coursework.test_project import BOLTS, autosave, ids
from tests.support import log_in, page_text


def press(client, **fields):
    return client.post("/project/", {"style": "eskd", "changed": "", **fields}, follow=True)


def add_text(client, where="", text=""):
    name = press(client, **{"add-text": where}).redirect_chain[0][0].partition("#entry-")[2]
    Tab(client, "first").type(name, text)
    return name


def texts(client):
    entries = client.get("/project/").context["entries"]
    return [entry.stored["text"] for entry in entries if "text" in entry.stored]


class Tab:
    """The page as it was when it was opened."""

    def __init__(self, client, name, **fields):
        seen = re.findall(r'name="(seen-\w+)" value="(\w+)"', client.get("/project/").text)
        self.client, self.fields = client, {"tab": name, **dict(seen), **fields}

    def type(self, name, text):
        return autosave(self.client, f"text-{name}", **self.fields, **{f"text-{name}": text})


@pytest.mark.parametrize(
    ("style", "dot"), [pytest.param("eskd", "", marks=pytest.mark.full), ("plain", ".")]
)
def test_texts_print_in_their_places_and_sections_are_numbered_once(client, style, dot):
    add_text(client, "conclusion", "It holds.")
    client.post(BOLTS)
    client.post("/project/add/pin/")
    bolts, pin, _conclusion = ids(client)
    add_text(client, "introduction", "Stress $σ_1$ costs $5 or $6.\r\n\r\n<b>{0}</b>\0")
    add_text(client, pin, "With no heading.")
    choice = add_text(client, bolts, "Steel.")
    add_text(client)
    press(
        client,
        changed=f"caption-{choice} caption-{bolts} caption-{pin}",
        **{
            f"caption-{choice}": "Choice",
            f"caption-{bolts}": "Cover",
            f"caption-{pin}": "Dowel",
        },
    )
    word = client.get("/project/report.docx", {"style": style})
    printed = Document(io.BytesIO(word.content)).paragraphs
    printed = [paragraph for paragraph in printed if not paragraph.style.name.startswith("toc")]
    lines = [" ".join(paragraph.text.split()) for paragraph in printed]
    wanted = [
        *("Introduction", "Stress σ1 costs $5 or $6.", "<b>{0}</b>", f"1{dot} Choice", "Steel."),
        *(f"2{dot} Cover", "With no heading.", f"3{dot} Dowel", "It holds."),
    ]
    assert [line for line in lines if line in wanted] == wanted
    runs = printed[lines.index(wanted[1])].runs
    assert [run.text for run in runs if run.font.subscript] == ["1"]


def test_a_text_is_destroyed_only_after_a_question(client):
    empty, written = add_text(client), add_text(client, text="Three evenings of work")
    press(client, remove=empty, sure="no")
    assert "Three evenings of work" in page_text(press(client, remove=written, sure="no"))
    assert ids(client) == [written]
    press(client, remove=written, sure="yes")
    assert ids(client) == []


def test_two_tabs_never_type_over_each_other(client):
    name = add_text(client, text="Start.")
    one, other = Tab(client, "one"), Tab(client, "other")
    for text in ("Start. Fr", "Start.", "From one."):
        assert one.type(name, text) == 204
        assert texts(client) == [text]
    other.type(name, "Start.")
    assert texts(client) == ["From one."]
    other.type(name, "From the")
    other.type(name, "From the other.")
    assert texts(client) == ["From the other.", "From one."]
    assert "typed in another tab" in page_text(client.get("/project/"))
    press(client, remove=name)
    one.type(name, "Still typing.")
    assert texts(client) == ["From one.", "Still typing."]


def test_a_text_typed_after_a_sign_in_expired_reaches_its_owner(lab, client):
    name = add_text(lab.as_student, text="Before.")
    tab = Tab(lab.as_student, "one", owner=lab.student.user.pk)
    tab.client = client
    assert tab.type(name, "After.") == 202
    assert texts(client) == []
    log_in(client, lab.student.user)
    assert texts(client) == ["After."]


@pytest.mark.full
def test_the_limits_are_named_and_nothing_is_cut(client):
    name, longest = add_text(client), "я\r\n" * (LONGEST_TEXT // 2)
    assert Tab(client, "one").type(name, longest) == 204
    refused = press(client, changed=f"text-{name}", **{f"text-{name}": longest + "END"})
    assert "END</textarea>" in refused.text
    assert re.search(r'role="alert">Not saved: a text may have up to 10.?000', refused.text)
    assert texts(client) == [longest.replace("\r", "")]
    for _text in range(MOST_TEXTS):
        client.post("/project/", {"style": "eskd", "add-text": ""})
    assert "no more than 25 of your own texts" in page_text(client.get("/project/"))
    client.post(BOLTS)
    assert len(ids(client)) == MOST_TEXTS + 1
