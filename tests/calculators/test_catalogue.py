import fnmatch
import re

import pytest

from calculators.handbook.tables import all_tables
from calculators.joints.registry import all_calculators
from calculators.resources import read_toml_fixtures
from tests.support import page_text


def found(client, query):
    markup = client.get("/calculators/", {"q": query}).content.decode()
    return set(re.findall(r'class="card" href="/calculators/([\w-]+)/"', markup))


def test_every_calculator_stands_in_its_family_with_a_sketch(client):
    response = client.get("/calculators/")
    assert response.content.count(b"<svg") == len(all_calculators())
    assert re.search(
        "Threads and bolts.*Turnbuckle.*Permanent joints.*Riveted", page_text(response)
    )


@pytest.mark.parametrize(
    ("queries", "slugs"),
    [
        (
            ["rivets", "Riveting", "заклепки", "ЗАКЛЁПКАМИ", "заклепок"],
            {"bolt-group", "rivet-design", "rivet-seam"},
        ),
        (["spot welding", "точечная сварка", "точкове зварювання"], {"weld-spot"}),
        (["glue", "клей", "клейове з'єднання"], {"adhesive-joint"}),
        (["талреп", "гвинтову стяжку", "turnb"], {"bolt-turnbuckle"}),
        (["soldering", "пайка", "паяння"], {"solder-joint"}),
        (["endurance limit", "межа витривалості"], {"bolt-fatigue", "bolt-preloaded"}),
        (["Woodruff", "сегментную шпонку", "сегментна"], {"key-woodruff"}),
        (["клемма", "клемове", "clamp joint"], {"clamp"}),
    ],
)
def test_a_word_of_any_language_finds_its_calculator_on_an_english_page(client, queries, slugs):
    for query in queries:
        assert found(client, query) == slugs, query


@pytest.mark.parametrize("query", ["weld", "сварка", "зварювання", "сварные"])
def test_a_broad_word_finds_the_whole_kind(client, query):
    assert found(client, query) >= {slug for slug in all_calculators() if slug.startswith("weld-")}


def test_a_search_that_finds_nothing_says_so_and_stays_text(client):
    response = client.get("/calculators/", {"q": '"><zzz>'})
    assert "Nothing matches" in page_text(response)
    assert b"<zzz>" not in response.content


KEYS = {slug for slug in all_calculators() if slug.startswith("key-")}


@pytest.mark.parametrize(
    ("queries", "slugs"),
    [
        (["шпоночное соединение", "шпонкове з'єднання", "расчёт шпонки на смятие"], KEYS),
        (["ГОСТ 23360", "гост23360-78", "ДСТУ ГОСТ 23360:2005"], {"key-parallel"}),
        (["самоторможение", "самогальмування", "КПД винтовой пары"], {"screw-pair"}),
        (["прессовое соединение", "формула Ляме", "ISO 286", "шероховатость"], {"press-fit"}),
        (["болт без зазора"], {"bolt-fitted", "bolt-group"}),
    ],
)
def test_the_terms_of_a_course_find_their_calculators(client, queries, slugs):
    for query in queries:
        assert found(client, query) == slugs, query


@pytest.mark.parametrize("query", ["Резьбовые соединения", "нарізні з’єднання", "таблица резьб"])
def test_a_family_is_found_by_its_name(client, query):
    assert {"bolt-group", "screw-pair"} <= found(client, query)
    assert not KEYS & found(client, query)


def test_the_usual_terms_are_of_calculators_and_tables_that_exist():
    known = read_toml_fixtures("handbook/search")["words"]
    for kind, slugs in (("calculators", all_calculators()), ("tables", all_tables())):
        assert [name for name in known[kind] if not fnmatch.filter(slugs, name)] == []
