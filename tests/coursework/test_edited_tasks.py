"""An edit of a draft's task can be taken back, and its sheets speak only of what is asked."""

from dataclasses import replace
from random import Random

import pytest

from calculators.engine.errors import JointsError
from calculators.reports.language import locale_of
from coursework.grading.records import record_of
from coursework.models import Part
from coursework.printing import sheets
from coursework.printing.holders import Holder
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.editing import edited
from coursework.tasks.generator import draw_givens, variant_to_practise
from tests.coursework.lab_work import hand_in
from tests.coursework.test_drafts import draft, edit, import_table, publish
from tests.support import page_text, printed_text, sample


@pytest.mark.parametrize(
    "typed",
    [
        {"load-low": "5000"},
        *sample(
            [],
            full=[
                {"load-low": "5000", "load-high": "20000"},
                {"bolt_count-low": "5", "bolt_count-high": "9"},
            ],
        ),
    ],
)
def test_clearing_what_was_typed_brings_the_built_in_table_back(lab, typed):
    part = draft(lab, task="bolt-lab")
    before = list(part.variants.order_by("student").values_list("issued"))
    edit(lab, part, **typed)
    assert not Part.objects.get(pk=part.pk).exercise.rows
    edit(lab, part, **dict.fromkeys(typed, ""))
    assert list(part.variants.order_by("student").values_list("issued")) == before


def test_ranges_outlast_a_table_and_a_statement_cannot_lose_its_given(lab):
    part = draft(lab, task="bolt-lab", groups=[])
    edit(lab, part, **{"load-low": "20000"})
    import_table(lab, part, text="Variant;Q, kN;f\n1;5;0,15")
    edit(lab, part, statement="Take {friction}.")
    assert "names “friction”" in import_table(lab, part, remove="")
    edit(lab, part, statement="")
    import_table(lab, part, remove="")
    part.refresh_from_db()
    assert (part.table, part.ranges) == ([], {"load": {"low": 20000}})


def printed(part, make):
    return printed_text(make(Holder.of(record_of(part.variants.first()))))


def test_the_labs_sheets_drop_the_trial_bolts_with_their_step(lab):
    part = draft(lab, task="bolt-lab")
    edit(lab, part, asked=["allowable_stress", "design_diameter", "thread"])
    publish(lab, part)
    for make in (sheets.task_sheet, sheets.worked_solution, sheets.marked_work):
        text = printed(part, make).lower()
        assert "trial" in printed(lab.part, make).lower()
        assert "trial" not in text
        assert "sizes ticked" in text


@pytest.mark.full
def test_a_step_in_the_middle_goes_unless_a_later_one_needs_it(lab):
    part = draft(lab, task="bolt-lab")
    edit(lab, part, asked=["trial_capacity"])
    text = printed(part, sheets.worked_solution)
    assert "Allowable tensile stress" in text
    assert "Design diameter" not in text
    assert "lab sheet’s list" not in text


CUT = [slug for slug, exercise in all_exercises().items() if exercise.task.settles is not None]


@pytest.mark.parametrize("task", sample(["bolt-lab", "spline-tractor-check"], full=CUT))
def test_whatever_is_unticked_the_statement_gives_all_that_the_answers_depend_on(task):
    original, english = all_exercises()[task], locale_of("en")
    whole, steps = variant_to_practise(original, 1), original.task.asked
    assert set(original.task.settles) <= {"", *whole.solve().steps}
    others = [draw_givens(original.task, Random(n), {}) for n in range(sample(3, full=40))]
    for step in steps:
        exercise, problem = edited(original, "", {}, [step], []), replace(whole, asked=[step])
        stated = " ".join(map(english.plain, exercise.statement(problem)))
        demand = stated.partition(" Give the ")[0] if step == whole.solve().unknown else stated
        assert demand.endswith(f"To find. {english.plain(whole.solve().steps[step].label)}.")
        assert "…" not in stated
        for spare in exercise.left_out(problem).givens & others[0].keys():
            for other in others:
                try:
                    moved = original.pose({**whole.givens, spare: other[spare]}).solve()
                except JointsError:
                    continue
                assert moved.results[step] == whole.solve().results[step], spare


def test_marked_work_shows_how_each_answer_was_read(lab):
    hand_in(lab)
    on_screen = page_text(lab.as_teacher.get(f"/variants/{lab.variant.pk}/"))
    on_paper = printed_text(sheets.marked_work(Holder.of(record_of(lab.variant))))
    for text in (on_screen, on_paper):
        assert "12.9 mm" in text
        assert "0,626 кН → 626 N" in text
