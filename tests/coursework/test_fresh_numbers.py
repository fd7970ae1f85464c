"""Nobody meets the same numbers twice in a course, and groups do not share an exam's."""

import pytest

from coursework.exchange.roster import read_roster
from coursework.models import Part, Variant
from coursework.services import assignments, packs, rosters
from coursework.services.repeats import remarks_on
from coursework.tasks.lab import BOLT_LAB
from tests.coursework.lab_work import in_hours, set_terms
from tests.coursework.test_drafts import edit, import_table, publish
from tests.support import page_text, sample

PINS = "pin-design"
TABLE = "Variant;T, N·m\n1;40\n2;60\n3;90"


def enrol(lab, group, count):
    names = "\n".join(f"N{chr(97 + n // 26)}{chr(97 + n % 26)} Ann" for n in range(count))
    entries = read_roster(names).entries
    return rosters.import_roster(course=lab.course, entries=entries, group=group)[0].group


def drafted(lab, task, *groups, table="", **terms):
    part = assignments.create_draft(
        course=lab.course, groups=groups or [lab.group], task=task, deadline=in_hours(9), **terms
    ).parts.get()
    if table:
        import_table(lab, part, text=table)
    return Part.objects.get(pk=part.pk)


def issued(*args, **terms):
    part = drafted(*args, **terms)
    assignments.publish(assignment=part.assignment)
    return Part.objects.get(pk=part.pk)


def numbers(part):
    return {v.student_id: str(sorted(v.issued["givens"].items())) for v in part.variants.all()}


def rows(part):
    return list(part.variants.order_by("student__number").values_list("number", flat=True))


def assert_nobody_repeats():
    held = [pair for part in Part.objects.all() for pair in numbers(part).items()]
    assert len(set(held)) == len(held)


def test_an_exam_takes_the_rows_that_homework_leaves_and_then_draws(lab):
    size = sample(2, full=30)
    enrol(lab, "long register", 33).students.update(is_withdrawn=True)
    first, second = enrol(lab, "A", size), enrol(lab, "B", size)
    homework = issued(lab, "bolt-lab", first, second)
    exam = issued(lab, "bolt-lab", first, second, is_exam=True)
    assert len(set(numbers(exam).values()) - set(numbers(homework).values())) == 2 * size
    assert [number for number in sorted(rows(exam)) if number <= 35] == [34, 35]
    assert remarks_on(exam) == []
    previewed = lab.as_teacher.get(f"/tasks/{exam.pk}/preview/").context["places"]
    assert {v[2].givens["load"] for _place, v in previewed} == {
        v.problem.givens["load"] for v in exam.variants.all()
    }


@pytest.mark.parametrize(
    ("task", "table"), [("bolt-lab", ""), (PINS, TABLE)], ids=["built-in", "own"]
)
@pytest.mark.parametrize("order", sample([(0, 1)], full=[(0, 1), (1, 0)]))
def test_in_any_order_the_homework_has_the_register_rows_and_the_exam_others(
    lab, task, table, order
):
    group = enrol(lab, "A", 3)
    parts = [drafted(lab, task, group, table=table, is_exam=kind) for kind in (True, False)]
    for turn in order:
        assignments.publish(assignment=parts[turn].assignment)
    assert rows(parts[1]) == [1, 2, 3]
    assert set(numbers(parts[0]).values()).isdisjoint(numbers(parts[1]).values())


def test_a_homework_set_after_the_exam_still_has_the_register_rows(lab):
    issued(lab, PINS, table=TABLE, is_exam=True)
    assert rows(issued(lab, PINS, table=TABLE)) == [1, 2, 3]
    assert_nobody_repeats()


def test_of_two_drafts_the_one_published_first_is_the_first_homework(lab):
    first, second = drafted(lab, PINS, table=TABLE), drafted(lab, PINS, table=TABLE, attempts=1)
    assert assignments.publish(assignment=second.assignment) == 0
    assert "elsewhere in the course: 3" in page_text(
        lab.as_teacher.get(f"/tasks/{first.pk}/preview/")
    )
    assert assignments.publish(assignment=first.assignment) == 3
    assert rows(second) == [1, 2, 3]
    assert_nobody_repeats()


def test_a_draft_that_becomes_an_exam_is_drawn_anew_and_a_published_one_is_not(lab):
    before = numbers(lab.part)
    part = drafted(lab, "bolt-lab", enrol(lab, "A", 2), enrol(lab, "B", 2))
    part.assignment.is_exam = True
    part.assignment.save()
    publish(lab, part)
    assert len(set(numbers(part).values()) - set(before.values())) == 4
    set_terms(lab, is_exam=True)
    publish(lab, lab.part)
    assert numbers(lab.part) == before


def test_separate_exams_of_two_groups_share_nothing(lab):
    groups = lab.group, enrol(lab, "A", 3)
    exams = [issued(lab, PINS, group, table=TABLE, is_exam=True) for group in groups]
    assert len({given for exam in exams for given in numbers(exam).values()}) == 6


def test_a_latecomer_repeats_nothing_in_any_task_of_any_assignment(lab):
    # It closes before the first homework, and so is dealt first.
    second = drafted(lab, "bolt-lab").assignment
    for _more in range(sample(1, full=2)):
        assignments.add_task(assignment=second, task="bolt-lab")
    for quiz in second.parts.filter(task="questions"):
        assignments.remove_part(part=quiz)
    assignments.publish(assignment=second)
    issued(lab, "bolt-lab", is_exam=True)
    enrol(lab, lab.group.name, 1)
    assert rows(lab.part) == [1, 2, 3, 4]
    assert Variant.objects.filter(student__number=4).count() == Part.objects.count()
    assert_nobody_repeats()


@pytest.mark.parametrize("task", sample([PINS], full=[PINS, "bolt-lab"]))
def test_the_instructor_can_ask_for_the_same_numbers_and_take_that_back(lab, task):
    homework = lab.part if task == "bolt-lab" else issued(lab, task)
    exam = drafted(lab, task, is_exam=True)
    edit(lab, exam, same_numbers="on")
    publish(lab, exam)
    assert numbers(exam) == numbers(homework)
    publish(lab, exam, withdraw="")
    edit(lab, exam, same_numbers="")
    assert_nobody_repeats()


@pytest.mark.usefixtures("few_draws")
def test_when_no_other_numbers_are_left_it_is_not_published(lab):
    group = enrol(lab, "A", 1)
    one_row = "Variant;T, N·m;d_sh;[τ]\n1;40;30;80"
    issued(lab, PINS, group, table=one_row)
    exam = drafted(lab, PINS, group, table=one_row, is_exam=True)
    only = {"torque": 40, "shaft_diameter": 30, "allowable_shear": 80}
    exam.ranges = {name: {"low": x, "high": x, "step": 1} for name, x in only.items()}
    assignments.save_part(part=exam)
    assert "would meet the same numbers again" in publish(lab, exam)
    edit(lab, exam, same_numbers="on")
    assert "Issued." in publish(lab, exam)


@pytest.mark.full
def test_past_its_own_table_a_variant_has_the_coefficients_that_the_table_gives(lab):
    table = "Variant;Q, kN;f;steel;σ_y\n1;5;0,15;Ст3;230"
    exam = issued(lab, "bolt-lab", table=table, is_exam=True)
    assert len(set(numbers(exam).values())) == 3
    for variant in exam.variants.all():
        assert variant.problem.givens["friction"] == 0.15
        assert not variant.problem.solve().warnings


def test_blanks_of_an_exam_avoid_the_homework_and_its_blanks(lab):
    exam = drafted(lab, "bolt-lab", is_exam=True)
    packs.draw_blanks(part=lab.part, count=5, pulse=lambda: None)
    packs.draw_blanks(part=exam, count=4, pulse=lambda: None)
    assert [blank.number for blank in lab.part.blanks.all()] == [1, 2, 3, 4, 5]
    homework = [row.givens for row in BOLT_LAB.table[:5]]
    assert [blank.problem.givens in homework for blank in exam.blanks.all()] == [False] * 4
