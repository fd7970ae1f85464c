import re

import pytest
from django.urls import reverse

from calculators.handbook.tables import all_tables
from calculators.handbook.topics import all_topics
from tests.support import page_text


def addresses(response):
    assert response.status_code == 200
    return set(re.findall('href="(/[^"]*)"', response.content.decode()))


def topic(client, slug, language="en"):
    return client.get(reverse("handbook-topic", args=[slug]), headers={"Accept-Language": language})


@pytest.mark.parametrize("language", ["ru", "uk", "en"])
def test_the_contents_lead_to_every_page_and_each_is_in_the_language(client, language):
    headers = {"Accept-Language": language}
    links = addresses(client.get(reverse("handbook"), headers=headers))
    pages = {link for link in links if re.match("/handbook/.", link)}
    assert len(pages) == len(all_topics()) + len(all_tables())
    for page in pages:
        response = client.get(page, headers=headers)
        [title] = re.findall("<h1.*</h1>", response.content.decode())
        assert bool(re.search("[а-я]", title)) == (language != "en"), page
        assert "$" not in page_text(response), page


def test_a_topic_leads_to_its_calculator_practice_table_and_neighbours(client):
    assert addresses(topic(client, "pins")) >= {
        reverse("calculator", args=["pin"]),
        reverse("practice", fragment="pin"),
        reverse("handbook-table", args=["pins"]),
    }
    slugs = list(all_topics())
    for place, slug in enumerate(slugs):
        markup = topic(client, slug).content.decode()
        neighbours = re.findall('rel="(?:prev|next)" href="/handbook/(.*?)/"', markup)
        assert neighbours == slugs[max(place - 1, 0) : place] + slugs[place + 1 : place + 2]
    assert topic(client, "nothing").status_code == 404


@pytest.mark.parametrize("route", ["calculator", "check"])
def test_a_calculator_leads_to_its_topic(client, route):
    assert "/handbook/pins/" in addresses(client.get(reverse(route, args=["pin"])))
