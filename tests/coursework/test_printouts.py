"""What stands on each kind of sheet, read back from the PDFs."""

import io
import re
import zipfile

import pytest

from coursework.exchange.roster import read_roster
from coursework.models import Course
from coursework.services import assignments, marks, rosters, students
from joints_site.accounts.services import rename
from tests.coursework.lab_work import hand_in, set_terms
from tests.coursework.pack_work import made, sheets
from tests.coursework.quiz_work import published, set_task
from tests.support import pdf_text, right_edge_mm, sample

pytestmark = pytest.mark.usefixtures("pango")
NAMES = ["Ким-Орлов Лев", "Ёлкина Анна Петровна", "Дем'яненко Ігор Євгенович"]
# The first three rows of the lab's table.
LOADS = ["Q = 15 kN", "Q = 4 kN", "Q = 12.5 kN"]
# At [n] = 2, f = 0.14 and k = 1.3. Variant 2: √(4·1.3·1.2·4000 / (π·4·0.14·112.5)).
DIAMETERS = ["23.92", "11.23", "19.42"]
both_styles = pytest.mark.parametrize("style", sample(["eskd"], full=["plain", "eskd"]))


def by_student(content):
    """The sheets of each student. Every sheet must name exactly one."""
    theirs = {}
    for sheet in sheets(content):
        (name,) = [name for name in NAMES if name in sheet]
        theirs.setdefault(name, []).append(sheet)
    return theirs


@both_styles
def test_task_sheets_have_their_students_numbers_and_no_key(lab, style):
    hand_in(lab)
    theirs = by_student(made(lab, "tasks", style=style, gives_coefficients="on"))
    assert list(theirs) == NAMES
    for name, load in zip(NAMES, LOADS, strict=True):
        text = " ".join(theirs[name])
        assert theirs[name][0].startswith(f"Student {name}")
        assert [other for other in LOADS if other in text] == [load]
        assert "Your results" in text
        for secret in [*DIAMETERS, "112.5", "12.89", "M14", "M16", "M27"]:
            assert secret not in text


@both_styles
def test_solutions_follow_each_students_coefficients_and_number_their_own_sheets(lab, style):
    hand_in(lab)
    theirs = by_student(made(lab, "solutions", style=style))
    for name, diameter in zip(NAMES, ["23.92", "12.89", "19.42"], strict=True):
        assert f"= {diameter} mm" in " ".join(theirs[name])
        count = len(theirs[name])
        assert count >= 2
        for number, sheet in enumerate(theirs[name], start=1):
            ending = f"{number} / {count}" if style == "plain" else f"{number}"
            ending = f"1 {count}" if (style, number) == ("eskd", 1) else ending
            assert sheet.endswith(ending), sheet[-80:]


@pytest.mark.full
def test_a_zip_has_a_file_for_each_student_even_namesakes_in_look_alike_groups(lab):
    twins = read_roster("../Ли Ян\n../Ли Ян").entries
    other = rosters.import_roster(course=lab.course, entries=twins, group="ДМ 21 1")[0].group
    marks.NewSettings(lab.assignment, {}, groups=[lab.group, other]).apply(author=lab.teacher)
    students.set_withdrawn(student=lab.group.students.get(number=3), withdrawn=True)
    archive = zipfile.ZipFile(io.BytesIO(made(lab, "solutions-zip", language="uk")))
    files = sorted(re.sub(r"^\d_", "", name) for name in archive.namelist())
    assert len(set(archive.namelist())) == 4
    assert files[1:] == [
        "ДМ-21-1/01_Ли-Ян.pdf",
        "ДМ-21-1/02_Ёлкина-Анна-Петровна.pdf",
        "ДМ-21-1/02_Ли-Ян.pdf",
    ]
    text = pdf_text(archive.read(next(n for n in archive.namelist() if "Ёлкина" in n)))
    assert "Розв’язання" in text
    assert "= 11,23 мм" in text
    assert "Ли Ян" not in pdf_text(made(lab, "key", whom=lab.group.pk))


def test_the_key_keeps_its_columns_where_variants_differ_in_their_coefficients(lab):
    rosters.import_roster(course=lab.course, entries=read_roster("Ли Ян").entries, group="ДМ-21/1")
    text = pdf_text(made(lab, "key"))
    assert re.search(r"Петровна 2 · \w{3} 225 2 0.14 1.3 112.5 11.23 M14 / M16 825 ", text)
    # Variant 4 is of St5, whose yield strength is one number.
    assert re.search(r"Ли Ян 4 · \w{3} — 2 0.14 1.3 132.5 21.95 M27 / M30 1766", text)


@pytest.mark.full
def test_the_keys_letters_are_those_of_each_students_own_sheet(lab):
    lab = published(lab, set_task(lab, "bolt-lab"))
    key = pdf_text(made(lab, "key")).partition("Answer key: Concept questions")[2]
    for name, pages in by_student(made(lab, "tasks")).items():
        sheet = " ".join(pages).partition("Concept questions")[2]
        code = re.search(r"Variant \d · (\w{3})", sheet)[1]
        number = int(re.search(r"(\d)\. What is a thread", sheet)[1])
        row = re.search(rf"{name} \d · {code} ((?:[a-e],? ?)+)", key)[1]
        letter = row.replace(", ", ",").split()[number - 1]
        assert f"{letter}) A ridge of constant profile" in sheet
        assert "Ring grooves have no lead" not in sheet


@pytest.mark.full
def test_blank_variants_keep_their_key_when_more_are_printed_later(lab):
    lab.assignment = set_task(lab, "weld-butt-check", groups=[])
    blanks = {"whom": "blanks", "blanks": 2}
    tasks = sheets(made(lab, "tasks", **blanks))
    codes = [re.search(r"Variant (\d · \w{3})", sheet)[1] for sheet in tasks]
    key = pdf_text(made(lab, "key", **blanks | {"blanks": 4}))
    assert re.findall(r"\d · [A-Z]{3}", key)[:2] == codes
    assert len(re.findall(r"\d · [A-Z]{3}", key)) == 4
    solutions = pdf_text(made(lab, "solutions", **blanks))
    for sheet, code in zip(tasks, codes, strict=True):
        assert re.search(r"F = [\d.]+ kN", sheet)[0] in solutions
        assert f"= {re.search(rf'{code} ([0-9.]+)', key)[1]} " in solutions
    assert not any(name in " ".join(tasks) for name in NAMES)


@both_styles
def test_the_mark_sheet_has_marks_grades_and_zero_for_missing_work_once_closed(lab, style):
    hand_in(lab, thread="M12")
    assert "Лев 1 2 Ёлкина" in pdf_text(made(lab, "marks", style=style))
    assignments.set_released(assignment=lab.assignment, released=True)
    text = pdf_text(made(lab, "marks", style=style))
    assert "Лев 1 0 2 2 Ёлкина Анна Петровна 2 75 4 3" in text
    assert "Students: 3. Mean: 25. “4”: 1; “2”: 2" in text


def test_marked_work_has_the_feedback_and_the_key_only_after_release(lab):
    hand_in(lab, allowable_stress="230", design_diameter="", thread="", trial_capacity="")
    marks.review(variant=lab.variant, comment="<b>Redo</b> step {1}", through=0)
    text = pdf_text(lab.as_student.get(lab.url + "marked.pdf").content)
    for words in ["Mark: 0 %", "Did you leave [n] out", "230", "<b>Redo</b> step {1}"]:
        assert words in text
    assert "92 MPa" not in text
    assert "12.89" not in text + pdf_text(lab.as_student.get(lab.url + "task.pdf").content)
    set_terms(lab, is_exam=True)
    assert lab.as_student.get(lab.url + "marked.pdf").status_code == 404
    assignments.set_released(assignment=lab.assignment, released=True)
    assert "92 MPa" in pdf_text(lab.as_student.get(lab.url + "marked.pdf").content)


@both_styles
@pytest.mark.full
def test_long_and_hostile_names_wrap_and_stay_text(lab, style):
    surname = "Щ" * 150
    rename(user=lab.student.user, last_name=surname, first_name='<img src="file:///x">"); }')
    Course.objects.update(title="Детали " * 28, institution="</text></svg><b>Колледж " * 12)
    asked = {"style": style, "title_page": 1}
    content = lab.as_teacher.get(f"/variants/{lab.variant.pk}/solution.pdf", asked).content
    title_page, first, *_rest = sheets(content)
    assert right_edge_mm(content) < (205 if style == "eskd" else 195)
    assert surname in title_page.replace(" ", "")
    assert title_page.replace(" ", "").count("</text></svg><b>Колледж") == 12
    for words in ["Group ДМ-21/1", "Variant 2", "Instructor Teacher", "Discipline: Детали"]:
        assert words in title_page
    assert '<img src="file:///x">"); }' in first
