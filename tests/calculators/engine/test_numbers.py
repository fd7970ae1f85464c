import pytest

from calculators.engine.numbers import printed, round_half_up, write_number


def test_half_goes_up():
    assert round_half_up(419.5675, 3) == 419.568
    assert round_half_up(2.675, 2) == 2.68
    assert round_half_up(-0.5, 0) == -1


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (22.4601, "22,46"),
        (112.5, "112,5"),
        (0.1 + 0.2, "0,3"),
        (4433.64, "4434"),
        (15769.2, "15\u00a0769"),
        (9999.96, "10\u00a0000"),
        (-12.5, "−12,5"),
        (0, "0"),
        (1.15e-5, "11,5·10⁻⁶"),
        (1.23456e12, "1,235·10¹²"),
    ],
)
def test_results_are_printed_as_by_hand(value, written):
    assert write_number(printed(value), ",") == written
