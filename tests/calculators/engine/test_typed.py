import math

import pytest

from calculators.engine.errors import UnreadableValue
from calculators.engine.typed import is_blank, read_number, read_spline_size, read_verdict
from calculators.engine.units import COUNT, DEGREE, MM, MPA, NEWTON, NEWTON_METRE, PERCENT, PLAIN
from calculators.standards.threads import read_thread
from tests.support import data

UNITS = {
    "length": MM,
    "force": NEWTON,
    "stress": MPA,
    "torque": NEWTON_METRE,
    "angle": DEGREE,
    "ratio": PLAIN,
}
SIZES = {"thread": read_thread, "spline size": read_spline_size}


@pytest.mark.parametrize("case", data("typed-values.json"), ids=lambda case: case["typed"])
def test_values_as_people_type_them(case):
    def read():
        if case["quantity"] in SIZES:
            return SIZES[case["quantity"]](case["typed"])
        return read_number(case["typed"], UNITS[case["quantity"]], case["language"])

    if str(case["reads_as"]).startswith("error"):
        with pytest.raises(UnreadableValue):
            read()
    else:
        assert read() == case["reads_as"]


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("[σ] = 225/2 = 112,5 МПа", MPA, 112.5),
        ("d ≥ 22,45", MM, 22.45),
        ("112,5 МРа", MPA, 112.5),
        ("1200 кгс/см²", MPA, 117.6798),
        ("16 КН", NEWTON, 16000),
        ("16 кN", NEWTON, 16000),
        ("16\u202f000", NEWTON, 16000),
        ("16.000,5", NEWTON, 16000.5),
        ("10^4", NEWTON, 10000),
        ("1,5·10⁻² м", MM, 15),
        ("1,5*10^(-2) м", MM, 15),
        ("1,6E+04", NEWTON, 16000),
        ("40 мкм", MM, 0.04),
        ("22,45.", MM, 22.45),
        ("２２", MM, 22),
        ("-2°30′36″", DEGREE, -2.51),
        ("1 рад", DEGREE, 57.29578),
        ("4 шт.", COUNT, 4),
        ("2,5 %", PERCENT, 2.5),
        (1e-05, MM, 1e-05),
    ],
)
def test_more_spellings(typed, unit, value):
    assert read_number(typed, unit, "ru") == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("22,45 МПа", MM, "a stress, but a length"),
        ("280 Н", NEWTON_METRE, "a force, but a torque"),
        ("0,14 Н", PLAIN, "a force, but a plain number"),
        ("16,000", NEWTON, "Type 16 or 16000"),
        ("16 мН", NEWTON, "two different units. Use N"),
        ("16 пуд", NEWTON, "not a unit known here. Use N"),
        ("22 23", MM, "out of place"),
        ("1,6·104", NEWTON, "not a range or an expression"),
        ("22²", MM, "not a range or an expression"),
        ("1½", MM, "not a range or an expression"),
        ("1e-999", MM, "too large or too small"),
        ("2.5", COUNT, "whole number"),
        ("2°75'", DEGREE, "under 60"),
        ("9" * 500, MM, "Too long"),
        pytest.param(10**5000, MM, "Too long", id="5001 digits"),
        ("9" * 40 + "°30′", DEGREE, "too large or too small"),
        ("10₂", MM, "not a range or an expression"),
        pytest.param("d\0\ud800=", MM, "“d=” is not a number", id="a NUL and a surrogate"),
        (True, MM, "number or a text"),
        ([1], MM, "number or a text"),
        (math.nan, MM, "not a number"),
    ],
)
def test_a_refusal_names_its_cause(typed, unit, cause):
    with pytest.raises(UnreadableValue, match=cause):
        read_number(typed, unit, "en")


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("M13", "not in the table"), ("M12x2", "1.75; 1.5; 1.25; 1"), ("bolt", "like M12")],
)
def test_a_thread_that_does_not_exist(typed, cause):
    with pytest.raises(UnreadableValue, match=cause):
        read_thread(typed)


def test_verdicts_in_three_languages():
    assert all(map(read_verdict, ["holds", "Да", "виконується.", True]))
    assert not any(map(read_verdict, ["fails", "не выполняется", "Ні", False]))
    with pytest.raises(UnreadableValue):
        read_verdict("maybe")


def test_a_value_after_many_spaces_is_not_taken_for_a_blank():
    assert not is_blank(" " * 200 + "5")
