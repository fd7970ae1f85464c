"""The report that a student builds from their own work."""

import io
import json
import re
import tracemalloc
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import docx
import pypdf
import pytest
from django.test import Client
from django.utils import translation
from PIL import Image

from calculators.reports.printing import Document, Layout
from coursework.grading.records import record_of
from coursework.models import Course, Part, Variant
from coursework.printing import binding
from coursework.printing.jobs import is_current
from coursework.printing.student_report import USUAL_LAYOUT, Written, report_document
from coursework.reporting.frozen import thawed
from coursework.services import assignments, hand_ins
from coursework.tasks.catalogue import all_exercises
from joints_site.accounts.models import User
from tests.coursework.lab_work import RIGHT, attach, form, hand_in, set_terms
from tests.coursework.pack_work import download, order, sheets, work
from tests.support import log_in, page_text, photo


def page(lab):
    return page_text(lab.as_student.get(lab.url + "report/"))


def printed(lab, kept=None, language="en"):
    with translation.override(language):
        html = report_document(record_of(lab.variant), kept).to_html(USUAL_LAYOUT)
    return " ".join(re.sub("<[^>]+>", "", html).replace("&nbsp;", " ").split())


def write(lab, text, age=0, name="conclusion", client=None):
    edits = json.dumps({name: {"text": text, "age": age, "language": "ru"}})
    return (client or lab.as_student).post(lab.url + "report/", {"edits": edits})


def send(lab):
    return hand_ins.hand_in_report(record=record_of(lab.variant), language="ru")


def accept(lab):
    kept, record = send(lab), record_of(lab.variant)
    seen, number = hand_ins.sight_of(record), len(record.report.rounds)
    hand_ins.review_report(
        record=record, number=number, seen=seen, author=lab.teacher, remarks="", score=Decimal(85)
    )
    return kept


def blank_pdf(pages):
    writer, saved = pypdf.PdfWriter(), io.BytesIO()
    for _page in range(pages):
        writer.add_blank_page(200, 200)
    writer.write(saved)
    return saved.getvalue()


def test_it_prints_their_own_working_and_puts_their_numbers_in_a_bare_result(lab):
    hand_in(lab, allowable_stress="230:2,3 = 100", design_diameter="13,5")
    text = printed(lab)
    assert "= 2302.3 = 100 MPa" in text
    assert "4·1.5·1.2·4000π·4·0.15·1·100 = 13.5 mm" in text
    assert "Adopted: M16." in text
    # The trial bolt's loaded diameter, 5.1 mm, was neither given nor asked.
    assert "[Q] = 626 N" in text
    assert not re.search(r"\b(92|12\.89|5\.1|626\.5)\b", text.partition("Answers to the")[0])


def test_it_takes_the_attempt_that_counts_and_warns_of_a_changed_form(lab):
    hand_in(lab)
    assert "other answers" not in page(lab)
    hand_in(lab, allowable_stress="777")
    text = page(lab)
    assert "attempt 1, which counts" in text
    assert "other answers" in text
    assert "777" not in text


def test_an_exam_takes_the_last_attempt_and_hides_the_mark(lab):
    set_terms(lab, is_exam=True)
    hand_in(lab)
    hand_in(lab, allowable_stress="777")
    assert "attempt 2, your last" in page(lab)
    assert "777 MPa" in printed(lab)
    address = f"/hand-ins/{accept(lab).pk}/report/"
    assert "Accepted by" not in page_text(lab.as_student.get(address))
    assert "Accepted by Teacher" in page_text(lab.as_teacher.get(address))


def test_with_no_attempt_it_takes_the_form_even_where_that_cannot_be_read(lab):
    typed = {"allowable_stress": "<b>много", "friction": "0,15"}
    lab.as_student.post(lab.url + "draft/", form(typed) | {"submissions_seen": 0})
    reply = lab.as_student.get(lab.url + "report/")
    assert "Left blank: 6 of 8" in page_text(reply)
    assert "&lt;b&gt;много" in reply.content.decode()


def test_hidden_formulas_come_with_the_release(lab, monkeypatch):
    monkeypatch.setattr(Part, "shows_formulas", lambda *_args: False)
    hand_in(lab)
    assert "[σt] = 92 MPa" in printed(lab)
    assert "π" not in printed(lab)
    assignments.set_released(assignment=lab.assignment, released=True)
    assert "π·z·f·i" in printed(lab)


def test_the_plain_style_keeps_the_formulas_and_drops_the_sentences(lab):
    hand_in(lab)
    html = report_document(record_of(lab.variant)).to_html(Layout())
    assert "found by the formula" in printed(lab)
    assert "found by the formula" not in html
    assert "Design diameter" in html
    assert 'class="root"' in html


def test_of_two_tabs_the_later_words_win(lab):
    assert "Беру М16" in write(lab, "Беру М16").json()["html"]
    assert write(lab, "Older", age=60_000).json()["draft"]["conclusion"] == "Беру М16"
    untouched = {"answer-conclusion": "", "shown": json.dumps({"conclusion": ""})}
    lab.as_student.post(lab.url + "report/", untouched)
    assert "Беру М16" in printed(lab)
    assert "unknown" not in write(lab, "x", name="unknown").json()["draft"]


def test_words_wait_for_a_sign_in(lab):
    client = Client()
    assert write(lab, "Kept on the device", client=client).status_code == 401
    client.post(lab.url + "report/", {"answer-conclusion": "Sent with no script"})
    log_in(client, lab.student.user)
    assert "Sent with no script" in page_text(client.get(lab.url + "report/"))


def test_a_round_never_changes(lab, monkeypatch):
    hand_in(lab)
    write(lab, "Беру М16")
    kept = send(lab)
    before = {language: printed(lab, kept, language) for language in ("ru", "uk", "en")}
    assert "Беру М16" in before["uk"]
    assert "Різьб" in before["uk"].title()

    write(lab, "Another conclusion")
    hand_in(lab, RIGHT, safety_factor="2")
    attach(lab, photo())
    User.objects.filter(pk=lab.student.user_id).update(last_name="Renamed")
    Course.objects.update(title="Renamed")
    Variant.objects.update(statement=[[["en", "Reworded"]]], number=9, key={"thread": "M99"})
    exercise = all_exercises()["bolt-lab"]
    reworded = replace(exercise.brief, aim="Another aim", questions={"new": "Why?"})
    monkeypatch.setitem(all_exercises(), "bolt-lab", replace(exercise, brief=reworded))
    assert {language: printed(lab, kept, language) for language in before} == before
    assert "Reworded" in printed(lab)


def test_a_round_that_was_stored_earlier_still_prints():
    stored = Path(__file__).parents[1] / "data" / "handed-in-report.txt"
    title, kind, imprint, blocks = thawed(stored.read_text())
    html = Document(title, kind, [Written(blocks)], imprint).to_html(USUAL_LAYOUT)
    assert all(words in html for words in ("Ёлкина", "Беру М16", "12.9", "<svg"))


@pytest.mark.full
def test_its_files_hold_the_photos_and_the_attached_pdfs(lab):
    large = io.BytesIO()
    Image.effect_noise((3000, 4000), 20).save(large, "JPEG", quality=60)
    attach(lab, large.getvalue())
    attach(lab, blank_pdf(2), name="scan.pdf")
    attach(lab, b"%PDF-1.4 nothing %%EOF", name="broken.pdf")
    content = lab.as_student.get(lab.url + "report.pdf").content
    text = " ".join(sheets(content))
    assert "scan.pdf" in text
    assert "broken.pdf" in text
    assert sheets(content)[-2:] == ["", ""]
    assert len(content) < 600_000 < len(large.getvalue())
    word = docx.Document(io.BytesIO(lab.as_student.get(lab.url + "report.docx").content))
    assert len(word.inline_shapes) >= 2


@pytest.mark.full
def test_the_pack_holds_accepted_reports_and_lists_the_rest(lab):
    pack = order(lab, "reports")
    work()
    pack.refresh_from_db()
    assert pack.problem["en"] == "No report has been accepted yet."

    hand_in(lab)
    attach(lab, photo())
    attach(lab, blank_pdf(1), name="scan.pdf")
    accept(lab)
    pack = order(lab, "reports", style="eskd")
    work()
    content = download(lab, pack)
    reader, (first, *_rest, last) = pypdf.PdfReader(io.BytesIO(content)), sheets(content)
    inside, outside = re.split("(?i)Not ?in ?this ?pack", first)
    assert "Ёлкина" in inside
    assert "85" in inside
    assert "Ким-Орлов" in outside
    assert not last
    assert any("Ёлкина" in mark.title for mark in reader.outline if not isinstance(mark, list))
    assert {image.image.size for sheet in reader.pages for image in sheet.images} == {(60, 80)}

    pack.refresh_from_db()
    write(lab, "Written after it was accepted")
    assert is_current(pack)
    record = record_of(lab.variant)
    hand_ins.review_report(
        record=record, number=1, seen="1/1", author=lab.teacher, remarks="Again", score=None
    )
    assert not is_current(pack)


@pytest.mark.full
def test_a_pack_does_not_hold_its_photos_in_memory(tmp_path):
    one = io.BytesIO()
    Image.effect_noise((1500, 1500), 60).save(one, "PDF")
    with (tmp_path / "pack.pdf").open("wb") as into:
        tracemalloc.start()
        volume = binding._Volume(into)
        for _report in range(40):
            volume.add("", bytes(one.getbuffer()))
        volume.close()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    assert peak < (tmp_path / "pack.pdf").stat().st_size / 4
    assert pypdf.PdfReader(tmp_path / "pack.pdf").pages[39].images[0].image.size == (1500, 1500)
