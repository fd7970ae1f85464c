from hypothesis import given
from hypothesis import strategies as st

from calculators.engine.errors import UnreadableValue
from calculators.standards.fits import FIT_LISTS, FITS
from calculators.standards.screw_threads import SCREW_SIZES, SCREWS
from calculators.standards.splines import SPLINE_SIZES, SPLINES
from calculators.standards.threads import THREAD_SIZES
from calculators.standards.typed_designations import DESIGNATIONS, FIELDS, STEEL_GRADES
from tests.properties.support import (
    LOCALES,
    any_json,
    assert_showable,
    assert_storable,
    mutated,
    noise,
    outcome,
    seeded,
    spelled,
)

FAMILIES = (FIELDS, STEEL_GRADES, THREAD_SIZES, SCREW_SIZES, SPLINE_SIZES, FITS, FIT_LISTS)
BY = ["x", "×", " х ", "*"]
FIT = ["", "", " H7/js6", "H12/a11", "-D9/h8", " f7", "H8"]
SIZE = ["0", "1", "1,25", "3", "8", "46", "70", "999.99"]
STEELS = ["35", "40Х", "30ХГСА", "40x", "12Х18Н10Т"]

threads = spelled([*SCREWS], ["", "LH", "-LH"], ["", "-6g", "-6H/6g", "-7H", "-5H6H/7g6g"])
bolts = spelled(
    ["", "Болт ", "bolt "],
    threads,
    BY,
    ["0", "1", "6", "60", "100"],
    ["", ".58", ".5.8", ".109", ".77"],
    ["", "", *(f".{steel}" for steel in STEELS)],
    ["", "", ".016"],
    ["", " (S18)"],
    ["", " ГОСТ 7805-70", " ДСТУ ГОСТ 7798:2008"],
)
straight = spelled(["d-", "D-", "b", "В-"], ["8", "10"], *[BY, SIZE, FIT] * 3)
involute = spelled(
    ["", "i"],
    SIZE,
    ["", "", "×H7/g6", " H8"],
    BY,
    SIZE,
    ["", "", "×H7/g6", "×H7/h8", "×H9"],
    ["", "×9H/9g", "×7H", "×8k"],
    ["", " ГОСТ 6033-80"],
)
marks = st.one_of(threads, bolts, straight, involute)
sizes = st.one_of(
    *map(st.sampled_from, ([*SCREWS], [*SPLINES], STEELS, ["H7/s6", "H7/p6, H8/u8", "нет", "6g"]))
)
letters = noise | st.sampled_from("MМTтрLHНhdDbixХgjsS")


def check(family, typed):
    value = outcome(family.read, typed, error=UnreadableValue)
    if value is not None:
        assert_storable([value, family.measure(value)])
        assert_showable(family.show(value))
        assert family.read(value) == value
        for locale in LOCALES:
            assert family.read(locale.plain(family.show(value))) == value


@seeded(600)
@given(st.one_of(marks, mutated(marks, letters), any_json))
def test_a_designation_reads_back_as_printed_or_gives_a_named_error(typed):
    check(DESIGNATIONS, typed)


@seeded(250)
@given(st.one_of(sizes, mutated(sizes, letters), any_json))
def test_a_size_reads_back_as_printed_or_gives_a_named_error(typed):
    for family in FAMILIES:
        check(family, typed)
