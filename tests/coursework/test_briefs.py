"""An assignment's handout: its texts, files and example, and what a test hides."""

import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calculators.reports.printing import Layout
from coursework.exchange.own_brief import question_names, read_list
from coursework.exchange.roster import read_roster
from coursework.grading.records import record_of
from coursework.models import Assignment, BriefFile, Part, ProblemPicture, WorkedExample
from coursework.printing.holders import Holder
from coursework.printing.sheets import task_sheet
from coursework.services import assignments, courses, rosters
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.examples import Answers, example_for
from tests.coursework.lab_work import as_sent, hand_in, in_hours, set_terms
from tests.coursework.pack_work import sheets
from tests.support import page_text, photo


def write(lab, **changes):
    address = f"/assignments/{lab.assignment.pk}/handout/"
    sent = as_sent(lab.as_teacher.get(address).context["form"]) | changes
    reply = lab.as_teacher.post(address, sent, follow=True)
    lab.assignment = Assignment.objects.get(pk=lab.assignment.pk)
    return reply


def sheet_html(lab):
    return task_sheet(Holder.of(record_of(lab.variant))).to_html(Layout())


def word_file(*more):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name in ("word/document.xml", *more):
            archive.writestr(name, "<a/>")
    return content.getvalue()


def test_a_pasted_list_loses_its_numbers_and_its_wrapping():
    pasted = "- 1. What is\na thread?\n\n2)Why lock a nut?\n3. Is a factor of\n1.5 enough?"
    assert read_list(pasted) == [
        "What is a thread?",
        "Why lock a nut?",
        "Is a factor of 1.5 enough?",
    ]
    assert read_list("1. One.\n2. Two.\nThree.") == ["One.", "Two.", "Three."]
    assert read_list("Name the parts\nWhy") == ["Name the parts", "Why"]


@pytest.mark.parametrize(
    ("texts", "names"),
    [
        (["Why lock a nut?", "What is a thread?", "Name three keys."], "bac"),
        (["What is a screw thread?", "Explain locking.", "Name three keys."], "abc"),
        (["A new first one", "What is a thread?", "Name three keys.", "Another"], "-ac-"),
        (["Why lock a nut?", "Name three keys.", "What is a weld seam for?"], "bc-"),
        (["Why lock a nut?", "Name three keys.", "What is a pitch?"], "bc-"),
    ],
)
def test_a_question_keeps_its_name_when_it_is_moved_or_reworded(texts, names):
    before = {"a": ["What is a thread?"], "b": ["Why lock a nut?"], "c": ["Name three keys."]}
    assert "".join(x if x in before else "-" for x in question_names(texts, before)) == names


def test_the_lab_comes_whole_and_stays_translated_when_saved_untouched(lab):
    write(lab)
    assert lab.assignment.own_brief == {}
    text = page_text(lab.as_student.get(lab.url))
    # The example: √(4·1.3·1.2·12000 / (π·4·0.14·98)).
    for words in ["Practical work No. 11", "A fitted bolt", "20.84", "ISO 724", "How is a thread"]:
        assert words in text
    set_terms(lab, is_exam=True)
    assert "20.84" not in page_text(lab.as_student.get(lab.url))


def test_an_older_assignment_asks_for_nothing_new(lab):
    set_terms(lab, own_brief=None)
    assignments.publish(assignment=lab.assignment)
    write(lab, aim="Our aim")
    brief = lab.assignment.brief
    assert (brief.questions, brief.wants_conclusion, brief.has_example) == ({}, False, False)


def test_own_words_and_pictures_reach_the_page_and_the_sheet(lab):
    theory = "<b>{x}</b> $σ = F/d^2$\nFigure: bolt.jpg | Our bolt"
    assert "no picture called “bolt.jpg”" in page_text(write(lab, theory=theory))
    questions = (
        "1. How is a thread made, and what is it for?\n2. Name the dimensions that define a thread."
    )
    picture = SimpleUploadedFile("bolt.jpg", photo())
    write(lab, kind="lab", number="3а", theory=theory, pictures=picture, questions=questions)
    assert list(lab.assignment.brief.questions) == ["q0", "q1"]
    for html in (lab.as_student.get(lab.url).content.decode(), sheet_html(lab)):
        for words in [
            "Laboratory work No. 3а",
            "&lt;b&gt;{x}",
            "Our bolt",
            "<image",
            "thread made",
        ]:
            assert words in html


@pytest.mark.full
def test_hidden_formulas_and_ranges_are_nowhere(lab):
    def everything():
        export = lab.as_teacher.get(f"/tasks/{lab.part.pk}/moodle.xml").content.decode()
        preview = lab.as_teacher.get(f"/tasks/{lab.part.pk}/preview/").content.decode()
        return hand_in(lab, yield_strength="300").content.decode(), sheet_html(lab), preview, export

    def has_formulas(text):
        return 'class="fraction"' in text or "√(" in text or "A fitted bolt" in text

    assert all(map(has_formulas, everything()))
    write(lab, **{f"formulas-{lab.part.pk}": "hidden", f"hides_ranges-{lab.part.pk}": "on"})
    page, sheet, _preview, _export = hidden = everything()
    assert not any(map(has_formulas, hidden))
    assert "is not what the table" in page
    # Each stands once, in its table. The sheet has no table of the safety factor.
    for text in (page, sheet):
        assert [text.count(each) for each in ("216…235", "0.11…0.18", ">2…4<")] == [1, 1, 1]


@pytest.mark.full
def test_files_are_told_by_content_and_follow_the_course(lab, django_capture_on_commit_callbacks):
    uploads = {
        "методичка.html": word_file(),
        "page.pdf": b"<html>",
        "macro.docx": word_file("word/vbaProject.bin"),
        "big.docx": bytes(11 * 2**20),
    }
    files = [SimpleUploadedFile(*each) for each in uploads.items()]
    text = page_text(write(lab, files=files, pictures=SimpleUploadedFile("a.jpg", photo())))
    assert text.count("is not a PDF") == 2
    assert "is over 10 MB" in text
    reply = lab.as_student.get(f"/handout-files/{lab.assignment.files.get().pk}/")
    assert b"".join(reply.streaming_content) == uploads["методичка.html"]
    assert reply["Content-Disposition"].startswith("attachment")
    assert reply["Content-Disposition"].endswith(".docx")

    draft = courses.copy_course(course=lab.course, title="Next", weeks=52).assignments.get()
    copy = draft.files.get()
    assert draft.read_pictures().keys() == {"a.jpg"}
    assert lab.as_student.get(f"/handout-files/{copy.pk}/").status_code == 404
    with django_capture_on_commit_callbacks(execute=True):
        assignments.delete_draft(assignment=draft)
    assert not copy.file.storage.exists(copy.file.name)
    assert BriefFile.objects.get().file.size
    assert ProblemPicture.objects.get().read()


@pytest.mark.full
def test_a_later_table_cannot_deal_the_examples_numbers(lab):
    example = WorkedExample.objects.get()
    later = assignments.create_draft(
        course=lab.course, groups=[lab.group], task="bolt-lab", deadline=in_hours(48)
    )
    part = Part.objects.get(assignment=later)
    row = {"load": 12000, "steel": "45", "trial_thread": "M20"}
    part.table = [{"number": 1, "givens": row}]
    assignments.save_part(part=part)
    assignments.publish(assignment=later)
    rosters.import_roster(course=lab.course, entries=read_roster("Ли Ян").entries, group="ДМ-21/1")
    givens = [variant.issued["givens"] for variant in part.variants.all()]
    assert len(givens) == 4
    assert not any(row.items() <= each.items() for each in givens)
    assert not row.items() <= part.examples.get().issued["givens"].items()
    assert lab.part.examples.get().issued == example.issued


@pytest.mark.full
def test_an_example_gives_way_to_a_student_who_has_its_answers():
    exercise = all_exercises()["weld-butt-check"]
    first = example_for(exercise, [], 0.02)
    theirs = Answers({"force": -1}, first.solve().results, first.asked)
    assert example_for(exercise, [theirs], 0.02).givens != first.givens


@pytest.mark.full
@pytest.mark.usefixtures("pango")
@pytest.mark.parametrize("language", ["ru", "uk", "en"])
def test_the_labs_sheet_takes_two_pages_and_a_short_task_one(lab, signed_in, language):
    courses.update_course(course=lab.course, speciality="15.02.06 Монтаж и эксплуатация машин")
    client = signed_in(lab.student.user, language)
    first, _second = sheets(client.get(lab.url + "task.pdf").content)
    assert "15.02.06" in first
    short = assignments.issue(group=lab.group, task="bolt-friction-check", deadline=in_hours(48))
    variant = short.parts.get().variants.get(student=lab.student)
    assert len(sheets(client.get(f"/work/{variant.pk}/task.pdf").content)) == 1
