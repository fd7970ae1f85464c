"""The handbook's tables, named in an author's text."""

import pytest
from django.urls import reverse

from calculators.authoring import TextError, compile_text, names
from calculators.authoring.handbook import handbook_tables, tables_in
from calculators.handbook.tables import all_tables
from calculators.reports.language import locale_of
from tests.support import ROOT


def results(given, table, solution):
    heading = f"Таблица {table}:" if table else ""
    calculator = compile_text(f"Задача\nДано:\n{given}\n{heading}\nРешение:\n{solution}").calculator
    return calculator.solve(calculator.example).results


@pytest.mark.parametrize("language", ["ru", "uk", "en"])
def test_every_table_answers_to_its_title_and_has_columns_that_can_be_named(language):
    for slug, table in all_tables().items():
        adapted, title = tables_in(language)[slug], locale_of(language).plain(table.title)
        for name in (title.replace(":", ","), *adapted.titles):
            assert next(t for t in handbook_tables() if t.is_called(name)).shown is table, name
        assert all(names.is_name(column.written) for column in adapted.columns), slug
        assert len({column.stored for column in adapted.columns}) == len(table.columns), slug


@pytest.mark.parametrize(
    ("given", "table", "solution", "expected"),
    [
        ("d = 38 мм", "parallel-keys", "x = b(d)", 10),
        ("d = 3,9 см", "Шпонки призматические, ГОСТ 23360", "x = b(d)", 12),
        ("d = 40 mm", "Parallel keys", "x = t_1(d)", 5),
        ("d = 60 мм", "tolerances", "x, мм = IT7(d)", 0.03),
        ("сталь = Ст3", "Механические характеристики сталей", "x = σ_т(сталь)", 225.5),
        ("класс = 8,8", "Классы прочности болтов", "x = σ_т(класс)", 640),
        ("a = 7 мм", "", "x = из таблицы Диаметры штифтов, где x ≥ a", 8),
        ("резьба = М12", "", "x = P(резьба)", 1.75),
    ],
)
def test_a_named_table_is_read(given, table, solution, expected):
    assert results(given, table, solution)["x"] == pytest.approx(expected)


@pytest.mark.parametrize("table", ["", "parallel-keys"])
def test_a_product_stays_a_product(table):
    given = "b = 2 мм\nh = 9 мм\nt = 4 мм\nK = 3\nx = 5"
    solved = results(given, table, "A = b(h − t)\nB = b(h)\nC = K(x)")
    assert (solved["A"], solved["B"], solved["C"]) == (10, 18, 15)


def test_a_table_that_is_not_named_is_not_read():
    assert results("d = 40 мм\nb = 2 мм", "", "A = b(d)")["A"] == 80
    with pytest.raises(TextError, match="“b” is not defined"):
        results("d = 40 мм", "", "A = b(d)")


@pytest.mark.django_db
def test_a_page_shows_how_to_name_its_table(client):
    page = client.get(reverse("handbook-table", args=["steels"]), headers={"accept-language": "ru"})
    assert ">Таблица Механические характеристики сталей:</code>" in page.text
    assert "<code>σ_т</code>" in page.text


def test_no_name_that_a_stored_text_may_use_is_taken_away():
    """They come from titles and headings, so rewording one would break a lecturer's problem."""
    for line in (ROOT / "tests/data/table-names.tsv").read_text("utf-8").splitlines():
        titles, *columns = line.split("\t")
        for title in titles.split(" | "):
            called = [table for table in handbook_tables() if table.is_called(title)]
            assert columns in ([c.written for c in table.columns] for table in called), title
