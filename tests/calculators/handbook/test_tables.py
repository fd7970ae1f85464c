import pytest
from django.urls import reverse

from calculators.handbook.tables import all_tables
from calculators.joints.registry import all_calculators
from calculators.resources import RESOURCES, read_fixture
from tests.calculators.handbook.pages import all_rows, marked_rows, numbers_in
from tests.support import page_text

# The tables that show each file, and its columns that are not among their cells.
_SHOWN_IN = {
    "alloy_steels": ("alloy-steels", "standard"),
    "bolt_allowable_ratio": ("bolt-allowable-stress", ""),
    "friction": ("friction", ""),
    "involute_splines": ("involute-splines", ""),
    "iso286_it_grades": ("tolerances", ""),
    "iso286_shaft_deviations": ("shaft-deviations", ""),
    "metric_threads": ("metric-threads fine-threads hexagons", "across_flats_old"),
    "parallel_key_lengths": ("key-lengths", ""),
    "parallel_keys": ("parallel-keys", ""),
    "pin_diameters": ("pins", ""),
    "spline_allowable_bearing": ("spline-allowable-bearing", ""),
    "spline_duty": ("spline-duty", ""),
    "spline_k_teeth": ("spline-teeth-factors", ""),
    "spline_k_twist": ("spline-twist-factors", ""),
    "spline_reference_pressure": ("spline-reference-pressure", ""),
    "steel_states": ("steel-hardness", ""),
    "steels": ("steels", "standard"),
    "straight_spline_roots": ("straight-spline-roots", ""),
    "straight_splines": ("straight-splines", ""),
    "trapezoidal_threads": ("trapezoidal-threads", "d3 D1 choice"),
    "woodruff_keys": ("woodruff-keys", ""),
}


def table(client, slug, **query):
    return client.get(reverse("handbook-table", args=[slug]), query)


@pytest.mark.parametrize(
    "path", sorted(RESOURCES.glob("fixtures/standards/*.csv")), ids=lambda p: p.stem
)
def test_every_row_of_every_file_is_shown(client, path):
    slugs, left_out = map(str.split, _SHOWN_IN[path.stem])
    shown = {}
    for place, row in enumerate(row for slug in slugs for row in all_rows(table(client, slug))):
        # One thread of the file has rows in several tables.
        name = row[0].partition("×")[0] if len(slugs) > 1 else place
        shown.setdefault(name, set()).update(numbers_in(" ".join(row)))
    stored = read_fixture(f"standards/{path.name}")
    assert len(shown) == len(stored)
    for row in stored:
        numbers = numbers_in(" ".join(cell for name, cell in row.items() if name not in left_out))
        assert any(set(numbers) <= cells for cells in shown.values()), row


def test_no_two_tables_share_a_slug_and_no_row_is_ragged():
    for calculator in all_calculators().values():
        for slug, read in calculator.all_tables.items():
            assert read is all_tables()[slug]
            assert set(map(len, read.rows)) == {len(read.columns)}


def test_rows_are_marked_and_the_fragment_finds_the_first(client):
    response = table(client, "metric-threads", row=["M20", "M16", "M17", '"><b>'])
    assert [row[0] for row in marked_rows(response)] == ["M16", "M20"]
    markup = response.content.decode()
    assert markup.count('id="in-use"') == 1
    assert 'id="in-use"><th scope="row"><span>M16<' in markup
    assert "<b>" not in markup


def test_an_unknown_row_marks_nothing_and_an_unknown_table_is_not_found(client):
    response = table(client, "steels", row="\x00")
    assert marked_rows(response) == []
    assert b"in-use" not in response.content
    assert table(client, "nothing").status_code == 404


def test_a_table_names_its_standard_and_its_calculators(client):
    text = page_text(table(client, "hexagons"))
    assert "Source: ISO 4014:2011; ISO 273:1979." in text
    assert "Tightening torque" in text
    assert "Woodruff key" not in text
