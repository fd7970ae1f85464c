import re

import pytest
from django.urls import reverse

from calculators.handbook.search import find_tables, find_topics
from calculators.web.terms import sought_in
from tests.support import page_text


def rows(query):
    return {f.citation.table.slug: f.citation.keys for f in find_tables(sought_in(query))}


def search(client, query, **headers):
    response = client.get(reverse("handbook"), {"q": query}, headers=headers)
    assert response.status_code == 200
    return response


@pytest.mark.parametrize(
    ("queries", "table", "keys"),
    [
        (["M16", "м16", "М 16", "резьба M16", "різь m16"], "metric-threads", ("M16",)),
        (["M2"], "metric-threads", ("M2",)),
        (["M16x1.5", "М16х1,5", "M16×1.5"], "fine-threads", ("M16x1.5",)),
        (["Ст3", "St3", "ст. 3", "сталь ст3"], "steels", ("Ст3",)),
        (["8.8", "класс 8,8"], "property-classes", ("8.8",)),
        (["Tr40", "Тр40х7"], "trapezoidal-threads", ("Tr40x7",)),
        (["8x32x38"], "straight-splines", ("8x32x38",)),
        (["H7/s6", "Н7/s6"], "press-fits", ("H7/s6",)),
        (["textolite", "текстолит"], "friction", ("steel_textolite",)),
        (["ГОСТ 23360", "шпонки", "шпоночное соединение"], "parallel-keys", ()),
        (["таблица резьб", "таблиця різьб", "ГОСТ 24705-2004"], "metric-threads", ()),
    ],
)
def test_cells_are_found_however_they_are_typed(queries, table, keys):
    assert {query: rows(query).get(table) for query in queries} == dict.fromkeys(queries, keys)


@pytest.mark.parametrize("query", ["pin", "штифтов", "штифти", "shear pins"])
def test_a_topic_with_the_word_in_its_title_comes_first(query):
    assert find_topics(sought_in(query), "ru")[0].topic.slug == "pins"


@pytest.mark.parametrize("query", ["flux", "флюсы", "флюсів"])
def test_a_word_of_the_text_is_found_in_any_language(query):
    [found, *_others] = find_topics(sought_in(query), "uk")
    assert found.topic.slug == "solders"
    assert any(marked for _word, marked in found.snippet)


@pytest.mark.parametrize(
    ("query", "slug"),
    [
        ("шпонкове з'єднання", "keys"),
        ("ГОСТ 23360", "keys"),
        ("Резьбовые соединения", "threads"),
        ("самоторможение", "threads"),
        ("прессовое соединение", "friction"),
        ("податливость", "bolts"),
    ],
)
def test_a_topic_is_found_by_the_terms_standards_and_steps_of_its_calculators(query, slug):
    assert find_topics(sought_in(query), "ru")[0].topic.slug == slug


def test_the_snippet_is_of_the_language_that_matched(client):
    markup = search(client, "locating reamed", **{"Accept-Language": "ru"}).content.decode()
    found = re.search('href="/handbook/pins/#what">Штифты</a></h3>\\s*<p lang="en">(.*)', markup)
    assert re.search("<mark>(locating|reamed)</mark>", found[1])


def test_a_live_search_returns_the_results_alone(client):
    response = search(client, "M16", **{"HX-Request": "true"})
    assert b"<h1" not in response.content
    assert b"/handbook/tables/metric-threads/?row=M16#in-use" in response.content
    assert "13.835" in page_text(response)
    assert "HX-Request" in response["Vary"]


def test_every_word_must_match_and_no_word_shows_the_contents(client):
    assert "Nothing matches" in page_text(search(client, "pin zeppelin"))
    assert "Go to the tables" in page_text(search(client, " ?! "))


@pytest.mark.parametrize("live", [{}, {"HX-Request": "true"}])
@pytest.mark.parametrize(
    "query", ['"><script>pin</script>', "{{ 7|add:7 }} $x_{$ %(a)s", "(.*[\\", "\x00²٣", "я" * 5000]
)
def test_a_hostile_query_stays_text(client, query, live):
    assert b"<script>" not in search(client, query, **live).content
