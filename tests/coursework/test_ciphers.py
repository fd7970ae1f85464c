"""Dealing by the cipher, from the import to the student's page."""

import base64
import io
from xml.etree import ElementTree

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from coursework.exchange.roster import read_roster
from coursework.grading.records import record_of
from coursework.models import Part, ProblemPicture, Variant
from coursework.printing.holders import Holder, blank_holders
from coursework.printing.sheets import worked_solution
from coursework.services import assignments, courses, packs, rosters
from tests.coursework.lab_work import in_hours
from tests.support import page_text

TABLES = """Последняя цифра шифра;Q, кН;Сталь;d, мм
1-6;5;Ст3;8
7-0;9;Ст5;10
Предпоследняя цифра шифра;Схема
1-4;1
5-0;2
Схема;z
1;2
2;6"""


def drafted(lab, text=TABLES, **settings):
    lab.group.students.filter(pk=lab.student.pk).update(cipher="21-0457")
    draft = assignments.create_draft(
        course=lab.course, groups=[lab.group], task="bolt-lab", deadline=in_hours(5), **settings
    )
    part = draft.parts.get()
    lab.as_teacher.post(f"/tasks/{part.pk}/table/", {"text": text})
    return Part.objects.get(pk=part.pk)


def publish(lab, part):
    address = f"/assignments/{part.assignment_id}/publish/"
    return page_text(lab.as_teacher.post(address, follow=True))


def theirs(lab, part):
    return Variant.objects.get(part=part, student=lab.student)


def data(variant):
    return variant.issued["givens"]["load"], variant.issued["givens"]["bolt_count"]


def retype(lab, cipher):
    sent = {"ciphers": "", f"cipher-{lab.student.pk}": cipher}
    return page_text(lab.as_teacher.post(f"/groups/{lab.group.pk}/", sent, follow=True))


@pytest.mark.full
def test_a_cipher_deals_and_a_correction_deals_again_only_before_any_work(lab):
    part = drafted(lab)
    assert "no cipher" in (said := publish(lab, part))
    assert "Ким-Орлов Лев (1), Дем'яненко Ігор Євгенович (3)." in said
    variant = theirs(lab, part)
    assert (data(variant), variant.label) == ((9000, 6), "scheme 2, row 7")
    page = " ".join(page_text(lab.as_student.get(f"/work/{variant.pk}/")).split())
    assert "Cipher 21-0457: by the last digit (7) — row “7-0” of the table of variants; " in page
    assert "by the second digit from the end (5) — scheme 2." in page

    assert "not the number of a record book" in retype(lab, "нет")
    assert "New data have been dealt: Ёлкина" in retype(lab, "21-0412")
    assert (data(theirs(lab, part)), theirs(lab, part).pk) == ((5000, 2), variant.pk)
    assert lab.variant.issued == Variant.objects.get(pk=lab.variant.pk).issued

    Variant.objects.filter(pk=variant.pk).update(draft={"thread": "M8"})
    assert "stay as issued" in retype(lab, "21-0457")
    assert data(kept := theirs(lab, part)) == (5000, 2)
    assert "21-0412" in kept.origin.in_language("ru")


@pytest.mark.full
def test_the_instructor_says_what_reads_a_table_and_a_column(lab):
    part = drafted(lab, "Вариант;Q, кН;z\nА;5;2\nБ;7;6\nВ;9;8\nГ;11;10\nЕ;13;12")
    assert (data(theirs(lab, part)), theirs(lab, part).label) == ((7000, 6), "Б")
    address = f"/tasks/{part.pk}/table/"
    lab.as_teacher.post(address, {"readings": "", "digit-0": "surname"})
    assert (data(theirs(lab, part)), theirs(lab, part).label) == ((13000, 12), "Е")
    assert "first letter of these surnames" in page_text(lab.as_teacher.get(address))
    lab.as_teacher.post(address, {"readings": "", "digit-0": "number", "column-bolt_count": "2"})
    assert (data(theirs(lab, part)), theirs(lab, part).label) == ((7000, 10), "Б/Г")
    lab.as_teacher.post(address, {"remove": ""})
    assert Part.objects.get(pk=part.pk).printed_tables == []


@pytest.mark.full
def test_a_scheme_s_picture_is_everywhere_and_goes_with_a_copy(lab):
    part, saved = drafted(lab), io.BytesIO()
    Image.new("RGB", (40, 30), "red").save(saved, "PNG")
    upload = SimpleUploadedFile("two.png", saved.getvalue())
    lab.as_teacher.post(f"/tasks/{part.pk}/table/", {"pictures": "", "scheme-2": upload})
    publish(lab, part)
    variant = theirs(lab, part)
    assert b"data:image/png" in lab.as_student.get(f"/work/{variant.pk}/").content
    assert worked_solution(Holder.of(record_of(variant))).sections[0].sketch.pictures
    quiz = ElementTree.fromstring(lab.as_teacher.get(f"/tasks/{part.pk}/moodle.xml").content)
    # The others read the digit 0, which is scheme 2 as well.
    assert [b"image/png" in base64.b64decode(f.text) for f in quiz.iter("file")] == [True] * 3

    copy = courses.copy_course(course=lab.course, title="Next", weeks=52)
    twin = Part.objects.exclude(printed_tables=[]).get(assignment__course=copy)
    assert twin.exercise.picture_of("2").pictures
    assignments.delete_draft(assignment=twin.assignment)
    assert ProblemPicture.objects.count() == 1
    assignments.unpublish(assignment=variant.part.assignment)
    assignments.delete_draft(assignment=variant.part.assignment)
    assert not ProblemPicture.objects.exists()


@pytest.mark.full
def test_an_exam_its_blanks_and_a_latecomer_keep_to_their_schemes(lab):
    part = drafted(lab, is_exam=True)
    assert "no cipher" not in publish(lab, part)
    late = read_roster("ФИО;Шифр\nПозднов Иван;190311").entries
    rosters.import_roster(course=lab.course, entries=late, group=lab.group.name)
    part = Part.objects.get(pk=part.pk)
    packs.draw_blanks(part=part, count=2, pulse=lambda: None)
    papers = [variant.paper for variant in part.variants.all()]
    assert len({str(paper.givens) for paper in papers}) == 4
    papers += [holder.handouts[0].paper for holder in blank_holders(part.assignment, 2)]
    assert {(p.scheme, p.givens["bolt_count"]) for p in papers} <= {("1", 2), ("2", 6)}
    assert not any(variant.naming["is_own"] for variant in part.variants.all())


@pytest.mark.full
def test_rows_with_no_solution_together_are_replaced_and_named(lab):
    loads = "Последняя цифра;Q, кН;Сталь;d\n1-6;5;Ст3;8\n7;100;Ст3;8\n8-0;5;Ст3;8"
    part = drafted(lab, f"{loads}\nПредпоследняя цифра;z\n1-6;1\n7-0;40")
    assert "no solution together, so they get others: Ёлкина" in publish(lab, part)
    assert data(theirs(lab, part)) != (100_000, 1)
