from itertools import product

import pytest
from django.utils import translation

from calculators import solve
from calculators.engine.errors import UnreadableValue
from calculators.reports.language import active_locale
from calculators.standards.splines import SPLINES
from calculators.standards.typed_designations import DESIGNATIONS
from coursework.marking.examiner import mark
from coursework.tasks.catalogue import all_exercises

BOLT = "Bolt M10-6g×100.58 GOST 7798-70"
STRAIGHT = "d-8×46 H7/js6×50 H12/a11×9 D9/k7"


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("Болт М10-6g×100.58 ГОСТ 7798-70", BOLT),
        ("болт м10 – 6G х 100,58 гост 7798—70.", BOLT),
        ("M10x1.5-6g*100.5.8", BOLT),
        (
            "Болт М12х1,25-6gх60.109.40Х.016 (S18) ГОСТ 7805-70",
            "Bolt M12×1.25-6g×60.109.40Х.016 (S18) GOST 7805-70",
        ),
        ("Bolt M16LHx80.88.35x", "Bolt M16LH×80.88.35Х GOST 7798-70"),
        ("M3x6.58", "Bolt M3×6.58 GOST 7798-70"),
        ("M10x60", "Bolt M10×60 GOST 7798-70"),
        ("М20х1", "M20×1"),
        ("M12×1,25", "M12×1.25"),
        ("m20*1 lh", "M20×1LH"),
        ("M12-6H/6g-LH", "M12LH-6H/6g"),
        ("Тr40х7", "Tr40×7"),
        ("Tr40x7LH-7e", "Tr40×7LH-7e"),
        (STRAIGHT, STRAIGHT),
        ("d – 8х46Н7/js6х50Н12/а11х9D9/к7", STRAIGHT),
        ("d-8*46h7/JS6*50h12/A11*9d9/K7", STRAIGHT),
        ("D-8x36x40H7x7F8", "D-8×36×40 H7×7 F8"),
        ("В-6х13х16х3,5 k7", "b-6×13×16×3.5 k7"),
        ("70×3×7H/8k ГОСТ 6033-80", "70×3×7H/8k GOST 6033-80"),
        ("70х3хH9/k8", "70×3×9H/8k GOST 6033-80"),
        ("70x3xH7/n7", "70×3×7H/7n GOST 6033-80"),
        ("50×H7/g6×2", "50×H7/g6×2 GOST 6033-80"),
        ("50×2×H7/g6", "50×H7/g6×2 GOST 6033-80"),
        ("50xH7/g6x2x9H/9h", "50×H7/g6×2×9H/9h GOST 6033-80"),
        ("і70х2хН7/g6", "i70×2×H7/g6 GOST 6033-80"),
        ("35x1,25", "35×1.25 GOST 6033-80"),
    ],
)
def test_a_designation_is_read_however_it_is_typed_and_as_we_show_it(typed, written):
    assert solve("designation", designation=typed).results["written"] == written
    for language in ("en", "ru", "uk"):
        with translation.override(language):
            assert DESIGNATIONS.read(active_locale().plain(DESIGNATIONS.show(written))) == written


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("шлицы", "Write it like"),
        ("d-8x46x50", "Write it like"),
        ("Болт М10", "Write it like"),
        ("M13x60.58", "M13 is not in the table"),
        ("M10x60.77", "“77” is not one of"),
        ("Bolt Tr40x7x100", "metric thread"),
        ("d-8x0x50x9", "cannot be zero"),
    ],
)
def test_what_cannot_be_read_says_why(typed, cause):
    with pytest.raises(UnreadableValue, match=cause):
        DESIGNATIONS.read(typed)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("D-8×36×40×6", "this size has b = 7"),
        ("d-8x45x50x9", "nearest sizes are 8×46×50"),
        ("42x2", "40×2"),
    ],
)
def test_a_size_that_the_standard_lacks_is_explained_with_a_warning(typed, words):
    (warning,) = solve("designation", designation=typed).warnings
    assert words in str(warning.message)


@pytest.mark.parametrize(
    ("inputs", "written"),
    [
        ({"size": "8x46x50", "hub_hardness": 350}, "D-8×46 H11/a11×50 H7/js6×9 D9/h8"),
        ({"size": "8x46x50", "hub_hardness": 351}, "d-8×46 H7/js6×50 H12/a11×9 D9/h8"),
        ({"size": "8x46x50", "load_kind": "reversing"}, "b-8×46 H11/a11×50 H12/a11×9 F8/js7"),
        ({"size": "8x46x50", "centre_on": "flank"}, "b-8×46 H11/a11×50 H12/a11×9 D9/k7"),
        (
            {"size": "8x46x50", "centre_on": "outer", "load_kind": "reversing"},
            "D-8×46 H11/a11×50 H7/n6×9 F8/js7",
        ),
        ({"kind": "involute", "size": "50x2", "centre_on": "outer"}, "50×H7/js6×2 GOST 6033-80"),
        ({"kind": "involute", "size": "70x2", "centre_on": "inner"}, "i70×2×H7/g6 GOST 6033-80"),
        ({"thread": "M10", "bolt_length": 100}, BOLT),
        ({"kind": "thread", "thread": "Tr40", "hand": "left"}, "Tr40×7LH"),
    ],
)
def test_a_designation_is_built_with_the_usual_fits(inputs, written):
    assert solve("designation", **inputs).results["written"] == written


def test_whatever_is_built_is_explained_as_the_same_joint():
    for (size, spline), centring, load in product(
        SPLINES.items(), ("outer", "inner", "flank"), ("steady", "reversing")
    ):
        built = solve(
            "designation", kind=spline.profile, size=size, centre_on=centring, load_kind=load
        ).results
        for name in ("written", "shaft", "hub"):
            explained = solve("designation", designation=built[name])
            assert (explained.results["written"], explained.results["centring"]) == (
                built[name],
                centring,
            )
            assert not explained.warnings


def verdicts(**answers):
    problem = all_exercises()["designation-write-spline"].pose(
        {"size": "6x13x16", "hub_hardness": 250}
    )
    marks = mark(problem, answers, language="ru").marks
    return [marks[name].verdict for name in answers]


def test_a_written_designation_is_right_in_any_spelling_and_a_wrong_centring_is_carried():
    assert (
        verdicts(written="D-6х13Н11/а11х16Н7/js6х3,5D9/h8", hub="D-6*13H11*16H7*3.5D9")
        == ["correct"] * 2
    )
    assert verdicts(
        centring="inner", written="d-6x13H7/js6x16H12/a11x3,5D9/h8", shaft="d-6x13js6x16a11x3,5h8"
    ) == ["wrong", "carried", "carried"]


def test_a_neighbours_designation_earns_nothing_for_its_parts():
    assert (
        verdicts(written="D-8x46H11/a11x50H7/js6x9D9/h8", hub="D-8x46H11x50H7x9D9") == ["wrong"] * 2
    )


def test_a_width_that_no_designation_could_hold_is_only_wrong():
    assert verdicts(width="3,14159", hub="D-6x13H11x16H7x3,5D9") == ["wrong", "correct"]


@pytest.mark.parametrize(
    ("typed", "results"),
    [
        ("Заклёпка 8×20.00 ГОСТ 10299—80", {"diameter": 8, "length": 20, "head": "10299"}),
        ("заклепка 2,5х10.38.М3.036 ГОСТ 10300-80", {"diameter": 2.5, "head": "10300"}),
        ("Шпонка 18×11×100 ГОСТ 23360-78", {"width": 18, "length": 100, "ends": "round"}),
        ("Key 2-18x11x100", {"height": 11, "ends": "square"}),
        ("Шпонка 5×6,5", {"height": 6.5, "written": "Key 5×6.5 GOST 24071-97"}),
    ],
)
def test_a_rivet_or_a_key_is_read(typed, results):
    assert results.items() <= solve("designation", designation=typed).results.items()
