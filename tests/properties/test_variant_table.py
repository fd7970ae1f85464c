import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.engine.inputs import Number
from calculators.engine.numbers import canonical
from coursework.exchange.sheets import BadFile, read_sheet
from coursework.exchange.variant_table import MOST_VARIANTS, read_variant_table
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.own_table import table_columns
from tests.properties.files import damaged, samples_in, saved
from tests.properties.support import LOCALES, assert_storable, noise, outcome, seeded


def givens_of(task):
    exercise = all_exercises()[task]
    return [exercise.calculator.inputs[name] for name in table_columns(exercise)]


LAB = givens_of("bolt-lab")
odd_cells = noise | st.sampled_from(["Вариант", "№", "Q", "f", "Q, мм", "z (", "1,250", "7", "Ст3"])


def read(source, inputs=LAB):
    return read_variant_table(read_sheet(source), inputs, LOCALES)


@seeded(400)
@given(damaged(samples_in("variant-tables"), odd_cells))
def test_any_file_gives_sound_variants_or_a_named_error(source):
    variants = outcome(read, source, error=BadFile)
    if variants is not None:
        assert_storable(variants)
        assert 1 <= len(dict(variants)) == len(variants) <= MOST_VARIANTS
        for number, values in variants:
            assert 1 <= number <= 9999
            assert values.keys() == variants[0][1].keys()
            for asked in (asked for asked in LAB if asked.name in values):
                assert asked.read(values[asked.name], "en") == values[asked.name]


@seeded(100)
@given(
    st.dictionaries(st.integers(1, 9999), st.integers(1, 9999), min_size=1, max_size=4),
    st.sampled_from([("Q", 1), ("load (N)", 1), ("Q, кН", 1000), ("Q [kN]", 1000)]),
    st.sampled_from(["{},5", "{}.5", "{},5.", "{}5*10^(-1)"]),
    st.booleans(),
    st.data(),
)
def test_a_table_reads_back_in_any_spelling(loads, heading, cell, is_turned, drawn):
    name, scale = heading
    rows = [["Вариант", name, "z"], *([n, cell.format(load), 4] for n, load in loads.items())]
    rows = list(zip(*rows, strict=True)) if is_turned else rows
    assert read(drawn.draw(saved(rows))) == [
        (number, {"load": (load + 0.5) * scale, "bolt_count": 4}) for number, load in loads.items()
    ]


@pytest.mark.parametrize("heading", ["{}, мН", "{}, 10³ Н", "{}[кН]", "{}/kN", "{} (кН) Q", '=" "'])
def test_a_heading_whose_unit_would_be_lost_is_refused(heading):
    label = LOCALES[0].plain(next(asked.label for asked in LAB if asked.name == "load"))
    with pytest.raises(BadFile, match=r"not clear which given|two different units"):
        read(f"Вариант;{heading.format(label)};z\n1;12;4")


@pytest.mark.parametrize(("unit", "newtons"), [("т", 9806.65), ("МН", 1e6), ("даН", 10)])
def test_a_heading_gives_its_unit_of_force(unit, newtons):
    assert read(f"Вариант;Q, {unit};z\n1;1;4") == [(1, {"load": newtons, "bolt_count": 4})]


def test_thousands_of_headings_are_refused():
    with pytest.raises(BadFile, match="already has"):
        read("Variant;1\n" + "Q;1\n" * 5000)


@pytest.mark.parametrize("task", all_exercises())
def test_a_caption_that_we_print_names_its_given(task):
    inputs, example = givens_of(task), all_exercises()[task].calculator.example
    for asked in (one for one in inputs if isinstance(one, Number) and one.name in example):
        value = asked.read(example[asked.name], "en")
        for locale in LOCALES:
            caption, unit = locale.plain(asked.caption), locale.plain(asked.unit.label)
            for heading in (caption, f"{caption}, {unit}".removesuffix(", ")):
                table = f"Variant\t{heading}\n1\t{canonical(value)}"
                assert read(table, inputs) == [(1, {asked.name: value})], heading
