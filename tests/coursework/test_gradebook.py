import csv
import io
from decimal import Decimal
from urllib.parse import quote

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from coursework.exchange.roster import read_roster
from coursework.marking.scales import SCALES
from coursework.services import assignments, courses, marks, rosters, submissions
from joints_site.accounts.services import rename
from tests.coursework.lab_work import hand_in, in_hours, review, set_terms
from tests.coursework.large_course import gradebook_of
from tests.support import page_text, sample


def get(lab, end="", **filters):
    return lab.as_teacher.get(f"/courses/{lab.course.pk}/gradebook/{end}", filters)


def table(lab, **filters):
    return {
        row.student.user.last_name: [*row.marks, row.total]
        for row in get(lab, **filters).context["book"].rows
    }


def solve(lab, task):
    assignment = assignments.issue(group=lab.group, task=task, deadline=in_hours(900))
    variant = assignment.parts.get().variants.get(student=lab.student)
    submissions.submit(variant=variant, typed=variant.key, language="en")
    return variant


def test_missing_work_is_zero_only_once_it_has_closed(lab):
    solve(lab, "pin-design")
    assert table(lab)["Ёлкина"] == [None, 100, 100]
    set_terms(lab, deadline=in_hours(-1))
    assert table(lab) == {
        "Ким-Орлов": [0, None, 0],
        "Ёлкина": [0, 100, 50],
        "Дем'яненко": [0, None, 0],
    }
    assert get(lab).context["book"].means == [0, 100, Decimal("16.67")]


def test_work_is_not_missing_while_its_extension_runs(lab):
    set_terms(lab, deadline=in_hours(-2))
    terms = {"assignment": lab.assignment, "student": lab.student, "author": lab.teacher}
    marks.extend(deadline=in_hours(1), extra_attempts=0, **terms)
    assert [row[0] for row in table(lab).values()] == [0, None, 0]
    hand_in(lab)
    assert table(lab)["Ёлкина"] == [100, 100]


def test_an_extension_waives_the_late_penalty_in_the_gradebook(lab):
    set_terms(lab, deadline=in_hours(-2), late_until=in_hours(2), late_penalty=30)
    hand_in(lab)
    assert table(lab)["Ёлкина"] == [70, 70]
    terms = {"assignment": lab.assignment, "student": lab.student, "author": lab.teacher}
    marks.extend(deadline=in_hours(1), extra_attempts=0, **terms)
    assert table(lab)["Ёлкина"] == [100, 100]


def test_every_ects_grade_begins_where_the_scale_says():
    grades = [str(SCALES["ects"].grade(Decimal(points))).split()[1] for points in range(101)]
    begins = {grade: grades.index(grade) for grade in grades}
    assert begins == {"F": 0, "FX": 35, "E": 60, "D": 64, "C": 74, "B": 82, "A": 90}


def test_the_filters(lab):
    hand_in(lab)
    set_terms(lab, released_at=in_hours(0))
    (other,) = rosters.import_roster(
        course=lab.course, entries=read_roster("Бойко Яна").entries, group="Б"
    )
    assert table(lab, group=other.group_id) == {"Бойко": [None]}
    assert list(table(lab, name="елк")) == ["Ёлкина"]
    assert list(table(lab, show="missing")) == ["Ким-Орлов", "Дем'яненко"]
    lab.as_teacher.post(f"/students/{lab.student.pk}/withdraw/")
    assert table(lab, show="withdrawn") == {"Ёлкина": [100, 100]}


@pytest.mark.parametrize(
    ("scale", "grades"),
    [
        (
            "five",
            {"100": "5", "90": "5", "89.99": "4", "75": "4", "60": "3", "59.99": "2", "0": "2"},
        ),
        (
            "ects",
            {
                "89.5": "90 A",
                "89.49": "89 B",
                "74": "74 C",
                "64": "64 D",
                "60": "60 E",
                "35": "35 FX",
                "34": "34 F",
            },
        ),
        ("pass", {"60": "pass", "59.99": "fail"}),
    ],
)
def test_the_scales_at_their_thresholds(scale, grades):
    assert {mark: str(SCALES[scale].grade(Decimal(mark))) for mark in grades} == grades


def test_own_thresholds(lab):
    def save(thresholds):
        sent = {
            "title": "x",
            "time_zone": "UTC",
            "language": "ru",
            "scale_name": "own",
            "own_thresholds": thresholds,
        }
        return page_text(
            lab.as_teacher.post(f"/courses/{lab.course.pk}/settings/", sent, follow=True)
        )

    assert "must start at 0" in save("50 so-so")
    assert "“120 great” is not" in save("0 poor\n120 great")
    assert "Saved" in save("0 – плохо\r\n75,01 % отлично\r\n\r\n75 хорошо <b>")
    hand_in(lab, thread="M64")
    assert "75хорошо <b>" in page_text(get(lab))


def test_six_sixths_are_exactly_full_marks_everywhere(lab):
    variant = solve(lab, "clamp-design")
    assert len(variant.problem.asked) == 6
    rename(user=lab.student.user, last_name="Ёлкина", first_name="", email="a@example.org")
    for page in (
        lab.as_student.get("/work/"),
        lab.as_student.get(f"/work/{variant.pk}/"),
        lab.as_teacher.get(f"/variants/{variant.pk}/"),
    ):
        assert "100 %" in page_text(page)
    assert ";;100;100;5" in get(lab, "marks.csv").content.decode()
    assert "a@example.org,,100\r\n" in get(lab, "moodle.csv").content.decode()
    assert load_workbook(io.BytesIO(get(lab, "marks.xlsx").content)).active["G3"].value == 100


@pytest.fixture
def marked(lab):
    """Ёлкина has 87.5, under a name that looks like a formula."""
    hand_in(lab, thread="M64")
    review(lab, **{"credit-thread": 50, "reason": "Nearly"})
    rename(
        user=lab.student.user, last_name="=1+1", first_name='Анна "А;\x07', email="a@example.org"
    )
    courses.update_course(course=lab.course, title="ДМ-21/1", language="ru")
    return lab


def test_the_workbook_has_numbers_as_numbers_and_names_as_text(marked):
    response = get(marked, "marks.xlsx")
    page = load_workbook(io.BytesIO(response.content)).active
    assert [cell.value for cell in page[3]] == [
        "ДМ-21/1",
        2,
        "=1+1",
        'Анна "А;',
        "a@example.org",
        87.5,
        87.5,
        "4",
    ]
    assert (page["C3"].data_type, page["C1"].value) == ("s", "Фамилия")
    assert response["Content-Disposition"].endswith(quote("ДМ-21-1_Оценки.xlsx"))


def test_the_csv_for_a_russian_excel(marked):
    content = get(marked, "marks.csv").content
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=";"))
    assert rows[2] == ["ДМ-21/1", "2", "'=1+1", 'Анна "А;', "a@example.org", "87,5", "87,5", "4"]


def test_the_csv_for_moodle_has_emails_points_and_nothing_else(marked):
    assignments.issue(group=marked.group, task="bolt-lab", deadline=in_hours(999))
    title = "Практическая работа: подбор болтов"
    assert (
        get(marked, "moodle.csv").content.decode()
        == f"email,{title} (1),{title} (2)\r\na@example.org,87.5,\r\n"
    )
    assert "left out of its file: 2" in page_text(get(marked))


def test_a_larger_course_takes_no_more_queries(db):
    def queries(students, assignments):
        load = gradebook_of(students, assignments)
        with CaptureQueriesContext(connection) as made:
            book = load().context["book"]
        assert [len(row.marks) for row in book.rows] == [assignments] * students
        assert all(None not in row.marks for row in book.rows)
        return len(made)

    assert queries(*sample((40, 4), full=(300, 20))) == queries(10, 2)
