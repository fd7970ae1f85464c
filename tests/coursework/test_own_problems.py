"""An own problem, from its text to a marked submission, and through later edits."""

import io
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation
from PIL import Image

from calculators.reports.pool import RENDERERS
from coursework.grading.records import record_of
from coursework.models import OwnProblem, ProblemPicture, Variant
from coursework.printing.fingerprint import fingerprint
from coursework.printing.holders import Handout
from coursework.printing.orders import Order
from coursework.services import assignments, courses, demo, problems
from joints_site.accounts.models import User
from joints_site.backups.writing import write_backup
from tests.coursework.lab_work import form
from tests.support import page_text

ROD = """Tie rod

A rod of area {A} carries {F}.
Figure: rod.png

Given:
Force: F = 10…90 kN, step 1
Area: A = 100…400 mm², step 10

Solution:
Stress, MPa: s = F/A
Doubled force, kN: Q = 2F
"""
# Number 2 has 20 kN on 200 mm², which is 100 MPa.
TABLE = "\nVariants:\nVariant | F | A\n1 | 10 | 200\n2 | 20 | 200\n3 | 60 | 300\n"
QUESTIONS = "\nQuestions:\nWhy is the rod round?\n"


def picture(colour="red"):
    saved = io.BytesIO()
    Image.new("RGB", (40, 30), colour).save(saved, "PNG")
    return saved


def write(lab, text=ROD + TABLE):
    problem = problems.create_problem(lab.teacher, text)
    problems.add_picture(problem, picture(), "rod.png")
    return problem


def edit(lab, problem, old, new):
    problems.save_text(problem, problem.text.replace(old, new), problem.version, lab.teacher)


def draft(lab, problem, **terms):
    return assignments.create_draft(
        course=lab.course,
        groups=[lab.group],
        task=f"own:{problem.pk}",
        deadline=lab.assignment.deadline,
        with_questions=True,
        **terms,
    )


def issue(lab, problem, **terms):
    assignment = draft(lab, problem, **terms)
    assignments.publish(assignment=assignment)
    return assignment.parts.first().variants.get(student=lab.student)


def answer(lab, variant, **answers):
    lab.as_student.post(f"/work/{variant.pk}/", form(answers))
    return score(variant)


def score(variant):
    return record_of(Variant.objects.get(pk=variant.pk)).score


def review(lab, variant):
    part = variant.part
    address = f"/assignments/{part.assignment_id}/new-key/?task={part.pk}"
    page = lab.as_teacher.get(address)
    sent = {"seen": page.context["seal"], "text": page.context["text"]}
    return page_text(page), lambda: lab.as_teacher.post(address, sent)


def test_a_problem_is_set_answered_printed_and_exported(lab, monkeypatch):
    monkeypatch.setattr(RENDERERS, "render_one", str.encode)
    problem = write(lab, ROD + TABLE + QUESTIONS)
    address, task = f"/courses/{lab.course.pk}/new-assignment/", f"own:{problem.pk}"
    assert f'value="{task}" selected' in lab.as_teacher.get(address, {"task": task}).text
    deadline = f"{lab.assignment.deadline:%Y-%m-%dT%H:%M}"
    made = lab.as_teacher.post(
        address, {"task": task, "deadline": deadline, "groups": lab.group.pk}
    )
    rod, questions = lab.student.variants.exclude(pk=lab.variant.pk).order_by("part")
    assert lab.as_student.get(f"/work/{rod.pk}/").status_code == 404
    lab.as_teacher.post(made.url + "publish/")
    assert "data:image/png" in lab.as_student.get(f"/work/{rod.pk}/").text
    assert "Why is the rod round?" in page_text(lab.as_student.get(f"/work/{questions.pk}/"))
    assert answer(lab, rod, s="100", Q="40") == 80
    for sheet in ("task", "marked", "solution"):
        printed = lab.as_teacher.get(f"/variants/{rod.pk}/{sheet}.pdf").text
        assert ("Tie rod" in printed, "data:image/png" in printed) == (True, True)
    for page in ("", "preview/", "moodle.xml"):
        assert "Tie rod" in lab.as_teacher.get(f"/tasks/{rod.part_id}/{page}").text
    assert "Stress" in page_text(lab.as_teacher.get(made.url + "insight/"))


@pytest.mark.full
def test_a_faulty_text_is_refused_with_its_line(lab):
    problem = write(lab, ROD.replace("F/A", "F/B"))
    sent = {"task": f"own:{problem.pk}", "deadline": f"{lab.assignment.deadline:%Y-%m-%dT%H:%M}"}
    page = lab.as_teacher.post(f"/courses/{lab.course.pk}/new-assignment/", sent)
    assert "“Tie rod” has an error in line 11" in page_text(page)


def test_a_save_from_an_older_version_overwrites_nothing(lab):
    problem = write(lab)
    problems.save_text(problem, "Mine", 1, lab.teacher)
    with pytest.raises(problems.Overtaken):
        problems.save_text(problem, "Theirs", 1, lab.teacher)
    assert (problem.text, problem.title, problem.version) == ("Mine", "Mine", 2)


def test_an_edit_changes_a_published_task_only_when_it_is_moved(lab):
    problem = write(lab, ROD.replace("2F", "3F") + TABLE)
    variant = issue(lab, problem)
    assignment, order = variant.part.assignment_id, Order("key", "en")
    edit(lab, problem, "3F", "2F")
    edit(lab, problem, "A rod", "A bar")
    assert answer(lab, variant, s="100", Q="40") == 50
    code = Handout(variant.part, 2, variant.paper).code
    before = fingerprint(assignment, order)
    assert "has been edited" in page_text(lab.as_teacher.get(f"/assignments/{assignment}/"))
    shown, apply = review(lab, variant)
    assert "The keys of 3 variants change" in shown
    assert "A rod" in page_text(lab.as_student.get(f"/work/{variant.pk}/"))
    apply()
    assert score(variant) == 100
    assert "A bar" in page_text(lab.as_student.get(f"/work/{variant.pk}/"))
    assert fingerprint(assignment, order) != before
    moved = Variant.objects.get(pk=variant.pk)
    assert Handout(moved.part, 2, moved.paper).code == code
    assert "has been edited" not in page_text(lab.as_teacher.get(f"/assignments/{assignment}/"))


@pytest.mark.full
def test_a_text_edited_again_after_its_preview_is_not_applied(lab):
    problem = write(lab)
    variant = issue(lab, problem)
    edit(lab, problem, "A rod", "A bar")
    _shown, apply = review(lab, variant)
    edit(lab, problem, "A bar", "A beam")
    assert "edited again" in page_text(apply())
    assert "A rod" in page_text(lab.as_student.get(f"/work/{variant.pk}/"))


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("Given:", "Given:\nLength: l = 1…2 m", "no value for “Length"),
        ("90 kN", "90 N", "The unit of “Force"),
    ],
)
@pytest.mark.full
def test_a_variant_that_the_new_text_cannot_take_is_still_marked(lab, old, new, why):
    problem = write(lab)
    variant = issue(lab, problem)
    edit(lab, problem, old, new)
    shown, apply = review(lab, variant)
    assert why in shown
    assert apply().status_code == 302
    assert answer(lab, variant, s="100", Q="40") == 100


@pytest.mark.full
def test_a_correction_drops_a_lost_step_and_asks_no_new_one(lab):
    problem = write(lab)
    variant = issue(lab, problem)
    assert answer(lab, variant, s="100", Q="1") == 50
    edit(lab, problem, "Doubled force, kN: Q = 2F", "Half, kN: H = F/2")
    shown, apply = review(lab, variant)
    assert "no longer count: Doubled force" in shown
    apply()
    assert score(variant) == 100
    assert Variant.objects.get(pk=variant.pk).part.exercise.task.asked == ("s",)


@pytest.mark.full
def test_a_draft_is_drawn_anew_with_its_questions(lab):
    problem = write(lab, ROD + TABLE + QUESTIONS)
    rod, questions = draft(lab, problem).parts.all()
    edit(lab, problem, "2 | 20", "2 | 25")
    edit(lab, problem, "round", "long")
    lab.as_teacher.post(f"/tasks/{rod.pk}/redraw/")
    assert rod.variants.get(student=lab.student).issued["givens"]["F"] == 25
    assert "Why is the rod long?" in page_text(
        lab.as_teacher.get(f"/tasks/{questions.pk}/preview/")
    )


@pytest.mark.full
def test_steps_are_ticked_and_digits_read_tables(lab):
    tables = "\nVariants:\n№ | F\n1 | 11\n2 | 12\n\nVariants:\n№ | A\n1 | 110\n2 | 120\n"
    lab.group.students.filter(pk=lab.student.pk).update(variant_number=21)
    part = draft(lab, write(lab, ROD + tables)).parts.get()
    assert part.variants.get(student=lab.student).issued["givens"] == {"F": 11, "A": 120}
    lab.as_teacher.post(f"/tasks/{part.pk}/", {"asked": "s"})
    lab.as_teacher.post(f"/tasks/{part.pk}/table/", {"readings": "", "digit-0": 1, "digit-1": 0})
    issued = part.variants.get(student=lab.student).issued
    assert (issued["givens"], issued["asked"]) == ({"F": 12, "A": 110}, ["s"])


@pytest.mark.full
def test_nobody_meets_their_numbers_again_in_another_revision(lab):
    problem = write(lab)
    first = issue(lab, problem)
    edit(lab, problem, "A rod", "A bar")
    assert issue(lab, problem).issued["givens"] != first.issued["givens"]


@pytest.mark.full
def test_a_deleted_problem_stays_whole_for_its_assignment(lab):
    used, unused = write(lab), write(lab)
    variant = issue(lab, used)
    asked = lab.as_teacher.post(f"/problems/{used.pk}/delete/", {"sure": "no"})
    assert "stay whole" in page_text(asked)
    for problem in (used, unused):
        lab.as_teacher.post(f"/problems/{problem.pk}/delete/", {"sure": "yes"})
    assert "Tie rod" not in page_text(lab.as_teacher.get("/problems/"))
    assert (OwnProblem.objects.get(), ProblemPicture.objects.count()) == (used, 1)
    assert answer(lab, variant, s="100", Q="40") == 100


def test_a_revision_keeps_a_picture_that_is_replaced(lab):
    problem = write(lab)
    first, red = problems.revision_of(problem), problems.pictures_of(problem)["rod.png"]
    problems.add_picture(problem, picture("blue"), "rod.png")
    assert problems.revision_of(problem) != first
    assert first.pictures.get().read() == red != problems.pictures_of(problem)["rod.png"]


@pytest.mark.full
def test_a_copied_course_keeps_the_problem_when_its_author_leaves(lab, signed_in):
    colleague, outsider = (User.objects.create_user(name, is_instructor=True) for name in "ab")
    courses.add_instructor(course=lab.course, user=colleague)
    problem = write(lab)
    revision = issue(lab, problem).part.revision
    copy = courses.copy_course(course=lab.course, title="Next year", weeks=52)
    courses.remove_instructor(course=copy, user=lab.teacher)
    courses.remove_instructor(course=lab.course, user=colleague)
    assert copy.assignments.filter(parts__revision=revision).exists()
    assert "Tie rod" in page_text(signed_in(colleague).get("/problems/"))
    theirs = courses.create_course(instructor=outsider, title="Another", time_zone="UTC")
    sent = {"task": f"own:{problem.pk}", "deadline": "2030-01-01T10:00"}
    refused = signed_in(outsider).post(f"/courses/{theirs.pk}/new-assignment/", sent)
    assert "task" in refused.context["form"].errors


def test_practice_is_for_the_course_and_closes_for_an_exam(lab, client):
    problem = write(lab, ROD)
    page = f"/practice/{problems.revision_of(problem).slug}/1/"
    assert lab.as_student.get(page).status_code == 404
    lab.as_teacher.post(f"/problems/{problem.pk}/practice/{lab.course.pk}/")
    edit(lab, problem, "A rod", "A bar")
    assert "Tie rod" in page_text(lab.as_student.get("/practice/"))
    assert "A rod" in page_text(lab.as_student.get(page))
    assert client.get(page).status_code == 404
    assert "Tie rod" not in page_text(client.get("/practice/"))
    issue(lab, problem, is_exam=True)
    assert lab.as_student.get(page).status_code == 403


@pytest.mark.full
def test_practice_never_shows_a_row_of_the_table(lab):
    text = ROD.replace("10…90 kN, step 1", "10; 20; 60 kN").replace(
        "100…400 mm², step 10", "200 mm²"
    )
    problem = write(lab, text + "\nVariants:\n№ | F\n1 | 10\n2 | 20\n3 | 60\n")
    page = lab.as_teacher.post(f"/problems/{problem.pk}/practice/{lab.course.pk}/", follow=True)
    assert "no variants to spare" in page_text(page)
    assert not problem.openings.exists()


def test_an_exported_problem_is_imported_by_another_instructor(lab, signed_in):
    problem, other = write(lab), User.objects.create_user("other", is_instructor=True)
    content = lab.as_teacher.get(f"/problems/{problem.pk}/export/").content
    signed_in(other).post("/problems/import/", {"file": SimpleUploadedFile("rod.zip", content)})
    imported = other.problems.get()
    assert imported.text == problem.text
    assert problems.pictures_of(imported) == problems.pictures_of(problem)


@pytest.mark.full
@pytest.mark.django_db
@pytest.mark.parametrize(
    ("language", "title"), [("ru", "Клиновое соединение"), ("uk", "Клинове з’єднання")]
)
def test_the_demo_has_a_draft_of_an_own_problem(language, title):
    demo.seed()
    with translation.override(language):
        demo.translate_names()
    assert OwnProblem.objects.get().title == title
    assert Variant.objects.filter(part__revision__problem=OwnProblem.objects.get()).count() == 14


@pytest.mark.full
@pytest.mark.django_db(transaction=True)
def test_a_backup_holds_the_text_and_the_pictures(lab, tmp_path):
    problem = write(lab)
    write_backup(tmp_path / "backup.zip")
    with ZipFile(tmp_path / "backup.zip") as backup:
        assert b"Tie rod" in backup.read("tables/coursework_ownproblem.jsonl")
        stored = backup.read(f"files/{problem.pictures.get().file.name}")
    assert stored == problems.pictures_of(problem)["rod.png"].content
