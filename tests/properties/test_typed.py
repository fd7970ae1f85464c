import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.engine import units
from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Choice, Number, read_inputs
from calculators.engine.numbers import canonical, write_number
from calculators.engine.rows import MOST_ROWS, Rows, rows_of, write_rows
from calculators.engine.typed import LARGEST_EXPONENT, read_number, visible
from calculators.joints.registry import all_calculators, get_calculator
from tests.properties.support import (
    LOCALES,
    any_json,
    any_text,
    assert_showable,
    assert_storable,
    mutated,
    outcome,
    seeded,
    spelled,
)
from tests.support import data

UNITS = [unit for unit in vars(units).values() if isinstance(unit, units.Unit)]
SPELLINGS = [one for kind in units.DIMENSIONS for same in kind.spellings for one in same.split()]
INPUTS = [asked for each in all_calculators().values() for asked in each.inputs.values()]
BOLTS = get_calculator("bolt-group").inputs["bolts"]

digits = st.text("0123456789", min_size=1, max_size=20)
numbers = spelled(
    ["", "", "d = ", "-", "−", "+"],
    digits,
    ["", "", ",5", ".250", " 000", ",000.5", ".", "°30′", "°0'0.5\""],
    ["", "", "e3", "E-17", "·10⁴", "x10^(-2)"],
    st.just("") | spelled([" ", ""], SPELLINGS),
)
samples = st.sampled_from([case["typed"] for case in data("typed-values.json")])
typed_values = st.one_of(numbers, mutated(numbers), mutated(samples), any_text, any_json)
languages = st.sampled_from(["ru", "uk", "en"])
magnitudes = st.floats(1e-9, 1e9)
tables = st.lists(st.tuples(*[st.integers(-(10**6), 10**6).map(lambda n: n / 100)] * 2), min_size=1)
pastes = st.lists(spelled(numbers, ["\t", ";", " ", ", "], numbers), max_size=3).map("\n".join)


@seeded(500)
@given(typed_values, st.sampled_from(UNITS) | st.just(units.DEGREE), languages)
def test_anything_typed_gives_a_number_in_range_or_a_named_error(typed, unit, language):
    if value := outcome(read_number, typed, unit, language, error=UnreadableValue):
        assert 10**-LARGEST_EXPONENT <= abs(value) <= 10 ** (LARGEST_EXPONENT + 1)


@seeded(150)
@given(typed_values, languages, st.lists(st.sampled_from(INPUTS), min_size=8, max_size=8))
def test_every_kind_of_input_gives_a_sound_value_or_a_named_error(typed, language, inputs):
    for asked in inputs:
        value = outcome(asked.read, typed, language, error=UnreadableValue)
        if value is not None:
            assert_storable(value)
            assert_showable(asked.show(value))
            if isinstance(asked, Number):
                assert value in asked.limits if asked.limits else value > 0
            if isinstance(asked, Choice):
                assert value in asked.options


@seeded(100)
@given(st.sampled_from([*all_calculators().values()]), st.data(), languages)
def test_a_form_loses_no_field(calculator, drawn, language):
    name = drawn.draw(st.sampled_from([*calculator.example]))
    typed = drawn.draw(typed_values)
    reading = read_inputs(calculator.inputs, {**calculator.example, name: typed}, language)
    assert_storable(reading.values)
    for message in reading.errors.values():
        assert_showable(message)
    if isinstance(typed, str) and visible(typed):
        assert name in reading.values or name in reading.errors


@seeded(200)
@given(magnitudes, st.sampled_from(UNITS), st.sampled_from(LOCALES))
def test_what_we_write_reads_back(value, unit, locale):
    value = float(round(value)) if unit is units.COUNT else value
    for text in (write_number(value, locale.decimal_mark), locale.plain(unit.amount(value))):
        assert read_number(text, unit, locale.language) == pytest.approx(value, rel=1e-11)
    assert read_number(canonical(value), unit, locale.language) == value


@seeded(200)
@given(
    st.sampled_from([asked for asked in INPUTS if isinstance(asked, Rows)]),
    st.one_of(pastes, mutated(pastes), mutated(tables.map(write_rows)), any_json),
    languages,
)
def test_rows_are_sound_and_read_back(asked, typed, language):
    if value := outcome(asked.read, typed, language, error=UnreadableValue):
        assert_storable(rows := rows_of(value))
        assert len(rows) <= MOST_ROWS
        assert {len(row) for row in rows} == {len(asked.columns)}
        assert asked.read(value, language) == value


@seeded(100)
@given(
    tables,
    st.sampled_from(["\t", ";"]),
    st.sampled_from(["{}", "{}.", "{}*10^(0)", "x = {}"]),
    st.sampled_from([("", 1), ("x\ty\n", 1), ("x (cm)\ty (см)\n", 10)]),
)
def test_rows_read_the_same_in_any_spelling(rows, separator, cell, headings):
    head, scale = headings
    lines = ("\t".join(cell.format(f"{x:.2f}".replace(".", ",")) for x in row) for row in rows)
    read = rows_of(BOLTS.read((head + "\n".join(lines)).replace("\t", separator), "ru"))
    assert read == [pytest.approx((x * scale, y * scale)) for x, y in rows]
