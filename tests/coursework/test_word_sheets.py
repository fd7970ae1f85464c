"""Task sheets and solutions in Word: whose they are, and who may have them."""

import io
import zipfile
from unittest import mock

import pytest

from coursework.services import assignments
from tests.coursework.lab_work import hand_in
from tests.coursework.pack_work import made
from tests.word_files import WordFile

# Variant 2's design diameter: at the usual coefficients, and at the student's own.
USUAL, OWN = "11.23", "12.89"


def test_a_student_has_the_sheet_at_once_and_the_solution_after_the_release(lab):
    hand_in(lab)
    page = lab.as_student.get(lab.url).text
    assert "task.docx" in page
    assert "solution.docx" not in page
    sheet = WordFile(lab.as_student.get(lab.url + "task.docx").content).text
    assert "Ёлкина Анна Петровна" in sheet
    assert "Q = 4 kN" in sheet
    assert USUAL not in sheet
    assert OWN not in sheet
    assert lab.as_student.get(lab.url + "solution.docx").status_code == 404
    assignments.set_released(assignment=lab.assignment, released=True)
    assert f"={OWN} mm" in WordFile(lab.as_student.get(lab.url + "solution.docx").content).text


@pytest.mark.full
@pytest.mark.parametrize("has_pango", [True, False])
def test_a_pack_has_a_word_file_for_each_student(lab, has_pango):
    with mock.patch("calculators.reports.pdf.is_available", return_value=has_pango):
        if has_pango:
            content = made(lab, "tasks-word")
        else:
            sent = {"kind": "tasks-word", "whom": 0, "language": "en", "style": "plain"}
            content = lab.as_teacher.post(f"/assignments/{lab.assignment.pk}/print/", sent).content
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert len(archive.namelist()) == 3
    sheet = WordFile(archive.read("02_Ёлкина-Анна-Петровна.docx")).text
    assert "Q = 4 kN" in sheet
    assert USUAL not in sheet
