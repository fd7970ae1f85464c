"""A task with another unknown, other inputs and modes, or the course's conventions."""

from random import Random

import pytest

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Choice
from coursework.marking.examiner import mark
from coursework.models import Part
from coursework.services import assignments
from coursework.tasks.asking import askable, fitted
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.editing import edited
from coursework.tasks.generator import variant_to_issue
from tests.coursework import test_own_problems as own
from tests.coursework.lab_work import form
from tests.coursework.test_drafts import draft, edit, import_table, publish, work_page
from tests.support import page_text, some_of

KEY = "key-parallel-design"


def fresh(part):
    return Part.objects.get(pk=part.pk)


def mine(lab, part):
    return part.variants.get(student=lab.student).problem


def set_conventions(lab, **rules):
    sent = {"conventions": "", **{f"rule-{name}": value for name, value in rules.items()}}
    return lab.as_teacher.post(f"/courses/{lab.course.pk}/settings/", sent, follow=True)


def test_a_design_task_is_turned_into_finding_the_load(lab):
    part = draft(lab, task=KEY)
    edit(lab, part, solve_for="torque")
    publish(lab, part)
    problem = mine(lab, part)
    page = page_text(lab.as_student.get(work_page(lab, part)))
    assert "passes T = ? from a shaft" in page
    assert f"Length of the key l = {problem.givens['length']:g} mm" in page
    assert "Give the greatest value" in page
    assert (problem.asked[-1], "torque" in problem.givens) == ("torque", False)
    answers = {name: f"{problem.solve().results[name]:.4g}" for name in problem.asked}
    assert own.answer(lab, part.variants.get(student=lab.student), **answers) == 100


def test_a_rearranged_step_is_carried_and_its_slips_are_named():
    exercise = all_exercises()["weld-fillet-capacity"]
    problem = exercise.pose({"leg": 6, "length": 200, "allowable_base": 160})
    typed = {"shear_factor": "0,6", "allowable_shear": "160"}
    marks = mark(problem, typed | {"load": "134,4 кН"}).marks
    assert [marks[name].verdict for name in problem.asked] == ["wrong", "carried"]
    marks = mark(problem, typed | {"allowable_shear": "96", "load": "115200"}).marks
    assert marks["load"].slips == ("left_out:throat_factor",)


def test_the_unknown_is_given_back(lab):
    part = draft(lab, task=KEY)
    edit(lab, part, solve_for="torque")
    edit(lab, part, solve_for="")
    assert (fresh(part).ranges, fresh(part).asked) == ({}, [])


def test_any_input_takes_a_list_and_any_mode_can_be_set(lab):
    part = draft(lab, task=KEY)
    changes = {"allowable_from-options": "yield", "yield_strength-values": "290; 360"}
    edit(lab, part, **changes, **{"safety_factor-low": "1,5", "safety_factor-high": "2"})
    publish(lab, part)
    problem = mine(lab, part)
    assert problem.givens["yield_strength"] in (290, 360)
    assert "allowable_bearing" in problem.asked
    page = page_text(lab.as_student.get(work_page(lab, part)))
    assert f"Yield strength σy = {problem.givens['yield_strength']:g} MPa" in page
    assert "Take [σb]" not in page


def test_a_given_that_is_left_out_is_looked_up_in_a_table_on_the_page(lab):
    part = draft(lab, task=KEY)
    edit(lab, part, **{"allowable_bearing-values": "—", "duty-options": "half"})
    publish(lab, part)
    assert mine(lab, part).solve().results["allowable_bearing"] == 130
    assert "130…180" in page_text(lab.as_student.get(work_page(lab, part)))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"torque-low": "100", "torque-values": "200"}, "a range or a list, not both"),
        ({"length-values": "40; —"}, "in every variant or in none"),
        ({"length-values": "40 кН"}, "a length is asked"),
        ({"shaft_diameter-values": "—"}, "No variant can be made. Shaft diameter. This value is"),
    ],
)
def test_what_cannot_be_set_is_refused_with_its_cause(lab, changes, cause):
    part = draft(lab, task=KEY)
    assert cause in page_text(edit(lab, part, **changes))
    assert fresh(part).ranges == {}


def test_a_table_may_have_a_column_for_any_input(lab):
    part = draft(lab, task=KEY)
    import_table(lab, part, text="Variant\tT\td\tLength of the hub\n2\t200\t40\t70")
    assert mine(lab, part).givens["hub_length"] == 70


def test_an_own_problem_gets_another_unknown(lab):
    text = own.ROD.replace("Doubled force, kN: Q = 2F", "Strength: s ≤ 150 MPa") + own.TABLE
    assignment = own.draft(lab, own.write(lab, text))
    part = assignment.parts.get()
    edit(lab, part, solve_for="F")
    assignments.publish(assignment=assignment)
    assert "carries F = ?" in page_text(lab.as_student.get(work_page(lab, part)))
    lab.as_student.post(work_page(lab, part), form({"F": "30 kN"}))
    assert own.score(part.variants.get(student=lab.student)) == 100


def test_drafts_follow_the_courses_conventions_and_what_is_published_does_not(lab):
    before, waiting = draft(lab, task=KEY), draft(lab, task=KEY, tolerance_percent=3)
    publish(lab, before)
    set_conventions(lab, height_rule="0.47h", end_allowance="10")
    after = draft(lab, task=KEY, tolerance_percent=1)
    rules = [mine(lab, part).givens["height_rule"] for part in (before, waiting, after)]
    assert rules == ["h-t1", "0.47h", "0.47h"]
    assert fresh(after).conventions == {"height_rule": "0.47h"}
    publish(lab, after)
    assert "0.47h" in page_text(lab.as_student.get(work_page(lab, after)))


def test_a_convention_that_cannot_be_read_is_refused(lab):
    assert "cannot be negative" in page_text(set_conventions(lab, end_allowance="-5"))
    lab.course.refresh_from_db()
    assert lab.course.conventions == {}


def reshaped(exercise, ranges):
    """A variant, or None if the instructor is told why there is none."""
    try:
        steps = askable(edited(exercise, "", ranges, [], []))
    except JointsError:
        return None
    asked = fitted(exercise.task.asked, list(askable(exercise)), steps)
    changed = edited(exercise, "", ranges, asked, [])
    problem = changed.table[0] if changed.rows else variant_to_issue(changed, Random(1), 0.02)
    assert all(map(str, changed.statement(problem)))
    assert mark(problem, {**problem.default_choices, **problem.solve().results}).score == 1
    return problem


@pytest.mark.parametrize("slug", some_of(all_exercises()))
@pytest.mark.full
def test_every_unknown_and_every_option_gives_a_variant_or_a_refusal(slug):
    exercise = all_exercises()[slug]
    choices = [x for x in exercise.calculator.inputs.values() if isinstance(x, Choice)]
    settings = [{x.name: [option]} for x in choices for option in list(x.options)[:6]]
    made = [reshaped(exercise, ranges) for ranges in some_of(settings[::-1], each=4)]
    assert any(made) or not exercise.calculator.unknowns
