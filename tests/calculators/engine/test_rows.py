import pytest

from calculators.engine.errors import UnreadableValue
from calculators.joints.registry import get_calculator

BOLTS = get_calculator("bolt-group").inputs["bolts"]
RUNS = get_calculator("weld-group").inputs["runs"]
LAYERS = get_calculator("bolt-thermal").inputs["layers"]


@pytest.mark.parametrize(
    "typed",
    [
        [{"x": 75, "y": "60,5"}, {"y": 0, "x": -1200}],
        [[75, 60.5], ["-1,2 м", 0]],
        "75\t60,5\r\n−1 200\t0\r\n",
        "\t75\t60,5\t\n\n\t-1200\t0\t\n\t\t\t",
        "75;60,5\n-1200;0",
        "75, 60.5\n-1200, 0",
        "75,60.5\n-1200,0",
        "75 60,5\n-1200   0",
        "75 60.5; -1200 0",
        "７５\t６０,５\n-1200\t0",
        "x = 75\ty = 60,5\nx = -1200\ty = 0",
        "x, cm\ty, cm\n75*10^(-1)\t6,05.\n-120\t0",
        pytest.param("\t" * 99_000 + "75\t60,5\n-1200\t0", id="far to the right"),
        "\ufeffx\ty\n75 мм\t60,5 мм\n-1200\t0",
        "У, см\tХ (м)\n6,05\t0,075\n0\t-1200 мм",
        'x cm;y cm\n"7,5";"6,05"\n-120;0',
    ],
)
def test_rows_however_they_are_typed_pasted_or_sent(typed):
    assert BOLTS.read(typed, "ru") == "75 60.5; -1200 0"


@pytest.mark.parametrize("typed", ["40\t23e-6", "40;23e-6", "40 0,000023", "40 mm; 23·10⁻⁶ 1/°C"])
def test_a_single_row(typed):
    assert LAYERS.read(typed, "ru") == "40 0.000023"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1\t2\n3", "Row 2 needs one value for each of: x_i; y_i"),
        ("1\t75\t60\n2\t75\t-60", "Row 1 needs one value"),
        ("1\t2\n\t4", "Row 2 needs"),
        ("1\t2\n3\t4 kN", "Row 2, y_i: .*a force, but a length"),
        ("x, inch\ty\n1\t2", "Row 1, x_i: “inch” is not a unit"),
        ("\t\n1\t2\n\n3\tq", "Row 4, y_i"),
        ("\n\n1\t", "Row 3 needs"),
        ("\nx\ty\n1\t2\n\t\n3", "Row 3 needs"),
        ([{"x": 1, "z": 2}], "Row 1 needs"),
        ([[1, [2]]], "Row 1, y_i"),
        ("x\ty", "at least one row"),
        ([], "at least one row"),
        (7, "a list of rows"),
        pytest.param("1 2\n" * 201, "at most 200", id="201 rows"),
        pytest.param("1 2;" * 100_000, "at most 200", id="huge"),
    ],
)
def test_a_bad_row_is_named(typed, cause):
    with pytest.raises(UnreadableValue, match=cause):
        BOLTS.read(typed, "en")


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("0 0 80 0; 0 9 80 9; 0 0 80 0", "rows 1 and 3 overlap"),
        ("0 0 80 0\n\n80 0 0 0", "rows 1 and 3 overlap"),
        ("0 20 0 30; 0 0 0 180", "overlap"),
        ("0 0 80 0; 79.9 0 200 0", "overlap"),
        ("0 0 90 30; 50 16.7 100 33.3", "overlap"),
        ("0 0 80 0\n\n5 5 5 5", "Run 3 has no length"),
    ],
)
def test_runs_that_would_count_a_weld_twice_are_refused(typed, cause):
    with pytest.raises(UnreadableValue, match=cause):
        RUNS.read(typed, "en")


@pytest.mark.parametrize(
    "other", ["80 0 160 0", "-9 0 0 0", "40 -9 40 9", "40 0 40 9", "0 1 80 1", "0 0 80 4"]
)
def test_runs_may_touch_cross_and_lie_side_by_side(other):
    assert RUNS.read(f"0 0 80 0; {other}", "en") == f"0 0 80 0; {other}"
