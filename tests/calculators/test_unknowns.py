"""Any unknown: what is found is verified by solving forwards, on both sides of it."""

from contextlib import suppress

import pytest

from calculators import solve
from calculators.engine.errors import InvalidInputs, JointsError, SizeNeeded, SolveError
from calculators.engine.inputs import Number
from calculators.engine.numbers import printed_down, printed_up
from calculators.engine.solution import Pick
from calculators.engine.text import ENGLISH
from calculators.engine.units import COUNT
from calculators.joints.registry import all_calculators
from calculators.reports.document import Report
from calculators.reports.plain import as_text
from tests.calculators.varied import changed, plausible_solutions, wild_inputs
from tests.support import page_text, sample

FINDING = {slug: c for slug, c in all_calculators().items() if c.unknowns}
every_one = pytest.mark.parametrize("calculator", FINDING.values(), ids=FINDING)


def text_of(slug, **changes):
    text = as_text(all_calculators()[slug], changed(slug, **changes), ENGLISH)
    return text.replace("\u00a0", " ")


def passes(calculator, inputs):
    with suppress(SolveError):
        return calculator.solve(inputs).holds
    return False


@pytest.mark.parametrize("calculator", all_calculators().values(), ids=all_calculators())
def test_a_calculator_with_a_check_offers_unknowns(calculator):
    solutions = plausible_solutions(calculator, 12)
    has_a_check = any(check.decisive for solution in solutions for check in solution.checks)
    assert calculator.unknowns or not has_a_check


@every_one
def test_what_is_found_passes_and_a_little_beyond_it_does_not(calculator):
    solutions = list(plausible_solutions(calculator, sample(12, full=200), finds=True))
    assert solutions
    for solution in (solution for solution in solutions if solution.unknown):
        name, inputs = solution.unknown, solution.as_checked.inputs
        forward = calculator.solve(inputs)
        assert forward.holds, inputs
        assert forward.results.items() - {(name, inputs[name])} <= solution.results.items()
        assert Report(calculator, solution, "").charts is not None
        asked, step = calculator.inputs[name], solution.steps[name]
        if isinstance(step, Pick):
            beyond = [step.too_small.size] if step.too_small else []
            assert not any(passes(calculator, {**inputs, name: x}) for x in beyond), inputs
        elif isinstance(asked, Number) and inputs[name] != 1:
            gap = 1 if asked.unit is COUNT else 2e-4 * inputs[name]
            beside = (inputs[name] - gap, inputs[name] + gap)
            assert not all(passes(calculator, {**inputs, name: x}) for x in beside), inputs


@every_one
def test_wild_inputs_give_a_solution_that_holds_or_a_named_error(calculator):
    for typed in wild_inputs(calculator, sample(5, full=100), finds=True):
        try:
            solution = solve(calculator.slug, **typed)
        except JointsError as error:
            said = str(error.message)
        else:
            assert solution.holds or not solution.unknown
            said = as_text(calculator, solution, ENGLISH)
        assert said


def test_a_check_is_rearranged_as_by_hand_and_then_made():
    text = text_of("weld-fillet", solve_for="load")
    rearranged = text.index("[F] = β·k·L·[τ]′ = 0.7·6·220·96 = 88 700 N")
    assert text.index("[τ]′ = φ·[σ_t]") < rearranged < text.index("τ = F / (β·k·L)")
    assert "Tensile load: F" not in text


def test_each_check_gives_its_limit_and_the_governing_one_is_named():
    text = text_of("key-parallel", solve_for="torque", length=50)
    assert "Torque, by “Strength in shear”" in text
    assert "The condition “Strength in bearing” governs." in text


def test_both_ends_are_stated_and_the_lesser_is_the_result():
    solution = changed("rivet-seam", solve_for="rivet_diameter")
    # Shear: √(4·220 000 / (π·6·2·140)). The sheet: (230 − 220 000 / (12·160)) / 3 is 38.47.
    assert solution.results["rivet_diameter"] == pytest.approx(12.913, abs=0.001)
    assert "12.92 mm ≤ d ≤ 38.17 mm" in text_of("rivet-seam", solve_for="rivet_diameter")


def test_a_size_is_adopted_for_a_length():
    assert "Take L = 175 mm." in text_of("weld-fillet", solve_for="length")


def test_an_unknown_that_reads_a_table_is_found_by_trial():
    assert "Found by trial" in text_of("key-parallel", solve_for="shaft_diameter", length=50)


def test_an_input_that_the_form_does_not_offer_can_be_found_too():
    found = changed("weld-butt", solve_for="allowable_base").results["allowable_base"]
    assert found == pytest.approx(128.97, abs=0.01)


def test_checks_that_conflict_are_named():
    with pytest.raises(SolveError, match=r"together: .*“Strength in shear”") as refusal:
        changed("rivet-seam", solve_for="rivet_diameter", load=340_000, allowable_shear=100)
    assert refusal.value.field == "solve_for"
    with pytest.raises(SolveError, match="meets the condition “Strength in shear”"):
        changed("rivet-seam", solve_for="width", load=400_000, thickness=20)


def test_a_search_over_hundreds_of_rows_is_cut_short():
    runs = [[10 * row, 0, 10 * row, 50] for row in range(200)]
    with pytest.raises(SolveError, match="not found in time"):
        changed("weld-group", solve_for="moment", runs=runs, allowable_shear=1e-6)


def test_a_size_that_would_follow_the_load_is_asked_for():
    with pytest.raises(SizeNeeded) as refusal:
        changed("bolt-friction", solve_for="load")
    assert refusal.value.field == "thread"


def test_an_unknown_that_is_no_input_or_is_of_another_mode_is_refused():
    for name in ("colour", "diameter"):
        with pytest.raises(InvalidInputs) as refusal:
            changed("adhesive-joint", solve_for=name)
        assert "solve_for" in refusal.value.errors


def test_a_printed_limit_is_on_its_safe_side():
    assert [printed_up(x) for x in (112.84, 112.8, 15769.2, 999.91)] == [112.9, 112.8, 15770, 1000]
    assert [printed_down(x) for x in (38.179, 320, 0.99996)] == [38.17, 320, 0.9999]


def test_a_link_with_only_the_unknown_solves_the_example(client):
    page = client.get("/calculators/bolt-friction/?solve_for=load")
    assert "Q ≤ 18 720 N" in page_text(page)
    assert b'id="at-load" hidden' in page.content
