"""The editor of own problems as a browser with no script uses it, and its help."""

import re
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from calculators.authoring.keywords import LANGUAGES
from coursework.exchange.own_problems import read_problem, samples
from coursework.models import OwnProblem
from coursework.services.problems import create_problem
from coursework.showing.format_help import help_in
from coursework.showing.starting_points import BLANK, built_ins, library_in
from joints_site.accounts.models import User
from tests.support import page_text, photo
from tests.web import log_in

ROD = """Rod
A rod carries {F}.

Given:
Force, kN: F
Area: A = 100 mm²

Variants:
Variant | 1  | 2  | 3
F, kN   | 10 | 11 | 25

Solution:
Stress: σ = F/A
Strength: σ ≤ 120 MPa
"""


class Editor:
    def __init__(self, client, problem):
        self.client, self.problem, self.url = client, problem, f"/problems/{problem.pk}/"

    def send(self, text=ROD, version=1, **fields):
        fields |= {"text": text.replace("\n", "\r\n"), "version": version}
        return self.client.post(self.url, fields, follow=True)

    @property
    def saved(self):
        return OwnProblem.objects.get(pk=self.problem.pk).text


@pytest.fixture
def editor(signed_in):
    author = User.objects.create_user("author", is_instructor=True)
    return Editor(signed_in(author), create_problem(author, ROD))


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_help_and_the_blank_compile(language):
    examples = "\n".join(example for _title, _rule, example in help_in(language))
    for text in (examples, BLANK[language]):
        written = read_problem(text)
        assert (written.compiled.language, written.warnings) == (language, [])
        assert len(samples(written, 3)) == 3


def test_the_preview_steps_through_variants_and_counts_those_that_fail(editor):
    shown = page_text(editor.send(go_to=2))
    assert re.search(r"A rod carries F\s=\s11\skN", shown)
    assert "Checks hold: 2" in shown
    assert "A check fails: 1" in shown


def test_a_faulty_text_is_saved_keeps_its_last_preview_and_is_cured_by_a_button(editor):
    editor.client.get(editor.url)
    faulty = ROD.replace("σ = F/A", "σ = F/a")
    editor.send(faulty)
    page = editor.client.get(editor.url)
    assert editor.saved == faulty
    assert "Line 13" in page_text(page)
    assert "Checks hold: 2" in page_text(page)
    offered = re.findall(r'name="(cure|faulty_\w+)" value="(.*?)"', page.content.decode())
    editor.send(faulty, 2, **{name: unescape(value) for name, value in reversed(offered)})
    assert editor.saved == ROD


@pytest.mark.parametrize(("side", "chosen", "other"), [("mine", "B", "A"), ("theirs", "A", "B")])
def test_a_clash_loses_neither_text(editor, side, chosen, other):
    editor.send("A")
    assert "changed elsewhere" in page_text(editor.send("B"))
    assert "changed elsewhere" in page_text(editor.send("B", settle=side, their_version=1))
    assert editor.saved == "A"
    editor.send("B", settle=side, their_version=2)
    texts = OwnProblem.objects.order_by("pk").values_list("text", flat=True)
    assert list(texts) == [chosen, f"{other} (other version)"]


def test_a_text_sent_while_signed_out_is_there_after_signing_in(editor):
    editor.client = Client()
    editor.send("Typed late")
    assert editor.saved == ROD
    log_in(editor.client, editor.problem.author)
    assert "\nTyped late</textarea>" in editor.client.get(editor.url).content.decode()


def test_pasted_pictures_get_names_and_lines_of_their_own(editor):
    pasted = [SimpleUploadedFile("image.png", photo()) for _copy in range(2)]
    page = editor.send(picture=[*pasted, SimpleUploadedFile("notes.png", b"words")])
    assert "{F}.\nFigure: image-1.png\nFigure: image-2.png\n\nGiven:" in editor.saved
    assert "notes.png" in page_text(page)
    assert b"base64" not in page.content


def test_markup_stays_text_and_a_text_too_long_is_handed_back(editor):
    page = editor.send(ROD.replace("Rod", "</textarea><b>").replace("Stress", "<b>"))
    assert b"<b>" not in page.content
    assert "too long to be saved" in page_text(editor.send("x" * 300_000, 2))


@pytest.mark.full
def test_every_starting_point_opens_or_says_why_not(editor):
    tasks = [task for _family, tasks in built_ins() for task in tasks]
    starts = {f"task:{task.slug}": task.obstacle for task in tasks}
    starts |= dict.fromkeys(["blank", *(f"library:{slug}" for slug, _title in library_in("en"))])
    for start, obstacle in starts.items():
        page = editor.client.post("/problems/new/", {"start": start}, follow=True)
        assert (b"next-variant" in page.content) == (obstacle is None), start
        assert (b'class="notice error" role="alert">' in page.content) == bool(obstacle), start
        assert b"data-faulty" not in page.content, start


def test_a_changed_reference_table_shows_at_once(editor):
    for version, strength in enumerate(("241", "367"), start=1):
        text = f"{ROD}Table Steels:\nsteel | σ_y, MPa\nSt3 | {strength}\nSt4 | 260\n"
        assert f"<td>{strength}</td>" in editor.send(text, version).content.decode()
