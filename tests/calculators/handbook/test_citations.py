"""From a solution to the row of a table."""

import html
import re
from functools import cache
from urllib.parse import parse_qs, urlsplit

import pytest
from django.template.loader import render_to_string
from django.test import Client
from django.urls import reverse

from calculators import solve
from calculators.engine.expressions import Operation, quantities_in
from calculators.engine.solution import Lookup, Named, Pick
from calculators.engine.text import ENGLISH
from calculators.joints.registry import all_calculators, get_calculator
from calculators.reports.document import Report
from calculators.reports.worked import givens
from calculators.templatetags.handbook import address
from tests.calculators.handbook.pages import marked_rows, numbers_in
from tests.calculators.varied import changed, plausible_solutions
from tests.support import sample

every_calculator = pytest.mark.parametrize("slug", all_calculators())
_SPEAKS_OF_A_TABLE = re.compile("table|From (GOST|ISO)|handbook|upper end|Usual for|For th(e|is) ")
# A constant of the formula.
_NOT_TABLED = {"fullness"}


@cache
def solutions(slug):
    return [changed(slug), *plausible_solutions(get_calculator(slug), sample(20, full=80))]


@cache
def rows_at(link):
    return marked_rows(Client().get(link, headers={"Accept-Language": "en"}))


def is_held(step, rows):
    cells = [cell for row in rows for cell in row]
    if isinstance(step, Named):
        shown = ENGLISH.plain(step.sizes.show(step.value)).removesuffix("\u00a0mm")
        return shown == "none" or set(shown.split(", ")) <= set(cells)
    numbers = [numbers_in(cell) for cell in cells]
    if isinstance(step, Lookup):
        ranges = [ends for ends, cell in zip(numbers, cells, strict=True) if "…" in cell]
        middles = [sum(ends) / 2 for ends in ranges]
        return step.value in [*(n for cell in numbers for n in cell), *middles]
    return _entries_in(step.expression) <= {n for cell in numbers for n in cell}


def _entries_in(formula):
    """What it took from the table: the two ends of an interpolation, or a factor."""
    ends = {q.value for q in quantities_in(formula) if re.match(r"\w+\.K_|share_", q.name)}
    while not ends and isinstance(formula, Operation):
        formula = formula.operands[0]
    return ends or {formula.value}


@every_calculator
def test_each_link_marks_rows_that_hold_the_value(slug, db):
    for solution in solutions(slug):
        for step in filter(lambda step: step.citation, solution.steps.values()):
            rows = rows_at(address(step.citation))
            assert len(rows) == len(step.citation.keys), step.name
            assert is_held(step, rows), (step.name, step.value, rows)
        for given in givens(get_calculator(slug), solution.inputs):
            if given.citation:
                [row] = rows_at(address(given.citation))
                assert ENGLISH.plain(given.value).endswith(row[0])


@every_calculator
def test_no_step_reads_a_table_without_citing_it(slug):
    for step in (step for solution in solutions(slug) for step in solution.steps.values()):
        if isinstance(step, Pick):
            assert step.citation or step.is_given, step.name
        elif _SPEAKS_OF_A_TABLE.search(f"{step.label} {getattr(step, 'source', '')}"):
            assert step.citation or step.name in _NOT_TABLED, step.name


@every_calculator
def test_a_calculator_names_just_the_tables_that_it_cites(slug):
    calculator = get_calculator(slug)
    steps = (step for solution in solutions(slug) for step in solution.steps.values())
    cited = {step.citation.table.slug for step in steps if step.citation}
    assert {table.slug for table in calculator.tables} <= cited <= set(calculator.all_tables)


def links(markup):
    found = map(urlsplit, map(html.unescape, re.findall('href="(/handbook/tables/.*?)"', markup)))
    return {(link.path.split("/")[-2], *parse_qs(link.query).get("row", ())) for link in found}


def test_the_page_links_steps_and_givens(client):
    typed = {**get_calculator("bolt-friction").example, "steel": "Ст3", "trial_thread": "M12x1"}
    page = client.get(reverse("calculator", args=["bolt-friction"]), typed).content.decode()
    assert links(page) >= {("steels", "Ст3"), ("friction", "steel_dry"), ("fine-threads", "M12x1")}


def test_an_interpolation_cites_both_rows_and_an_exact_entry_one():
    gost = get_calculator("spline-gost")
    for psi, rows in {0.37: ("0.35", "0.4"), 0.4: ("0.4",), 0.1: ("0.3",)}.items():
        solution = gost.solve(gost.values(gost.example), {"psi": psi})
        assert solution.steps["k_teeth"].citation.keys == rows


def test_a_fine_thread_leads_to_the_hexagon_of_the_coarse_one():
    steps = changed("tightening-torque", thread="M16x1.5").steps
    assert steps["pitch"].citation.keys == ("M16x1.5",)
    assert steps["across_flats"].citation.keys == ("M16",)


def test_a_size_that_is_not_standard_has_no_link():
    pin = {"load": 9000, "allowable_shear": 80}
    assert solve("pin", **pin, diameter=16).steps["diameter"].citation
    assert not solve("pin", **pin, diameter=17).steps["diameter"].citation


def test_paper_has_no_links():
    report = Report(get_calculator("bolt-friction"), changed("bolt-friction"), "")
    assert links(render_to_string("parts/steps.html", {"report": report}))
    assert "<a " not in render_to_string("parts/steps.html", {"report": report, "on_paper": True})


def test_a_practice_solution_links_but_the_task_does_not(client):
    task = reverse("practice-variant", args=["key-woodruff-check", 1])
    assert not links(client.get(task).content.decode())
    [(table, _row)] = links(client.post(task, {"give-up": 1}, follow=True).content.decode())
    assert table == "woodruff-keys"
