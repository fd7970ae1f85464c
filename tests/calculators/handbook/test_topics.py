import re

import pytest
from django.urls import reverse

from calculators.handbook.search import find_topics
from calculators.handbook.topics import all_topics, read_topic
from calculators.web.terms import sought_in


def stored(en, ru, **more):
    texts = {"en": en, "ru": ru}
    versions = {code: {"title": "T", "summary": "S", **text} for code, text in texts.items()}
    return {"calculators": [], "text": versions, **more}


def numbers_in(text):
    return sorted(re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d)", ".", text)))


def test_a_further_section_follows_the_usual_one_that_it_names():
    text = {"calculated": ["c"], "what": ["w"], "merits": ["m"]}
    own = {"en": {"heading": "H", "lines": []}}
    further = [
        {"name": name, "after": after, "text": own}
        for name, after in [("last", "calculated"), ("one", "what"), ("two", "what")]
    ]
    topic = read_topic("t", stored(text, text, sections=further))
    names = [section.name for section in topic.sections]
    assert names == ["what", "one", "two", "merits", "calculated", "last"]


def test_neighbouring_items_make_one_list_and_a_term_loses_its_stars():
    text = {"what": ["Two kinds:", "- *Taper* pins", "- others", "*Note:* 2*3 - 1"]}
    [section] = read_topic("t", stored(text, text)).sections
    assert [
        (is_list, [line.whole.in_language("en") for line in lines])
        for is_list, lines in section.blocks
    ] == [(False, ["Two kinds:"]), (True, ["Taper pins", "others"]), (False, ["Note: 2*3 - 1"])]


@pytest.mark.parametrize("russian", ["пункт", "- *пункт*"])
def test_a_line_marked_differently_in_one_language_is_refused(russian):
    [section] = read_topic("t", stored({"what": ["- item"]}, {"what": [russian]})).sections
    with pytest.raises(ValueError, match=r"mark this line differently.*item"):
        list(section.passages())


@pytest.mark.parametrize("topic", all_topics().values(), ids=all_topics())
def test_the_languages_agree_in_their_numbers_and_anchors_are_unique(topic):
    names = [section.name for section in topic.sections]
    assert len({*names, "calculators", "main"}) == len(names) + 2
    for passage in (passage for section in topic.sections for passage in section.passages()):
        english, *others = (text for _language, text in passage.versions)
        for text in others:
            assert numbers_in(text) == numbers_in(english), text
            assert "*" not in text
            # A power inside the markup would be set as a part of the subscript.
            assert not re.search(r"_\w+[²³]", text)
            assert not re.search(r"\b[Рр]із(ь|і|зю)\b", text)


def test_a_page_shows_its_contents_lists_terms_and_figures(client):
    markup = client.get(reverse("handbook-topic", args=["keys"])).content.decode()
    assert '<a href="#drawbacks">Drawbacks</a>' in markup
    assert '<section id="drawbacks">' in markup
    assert "<li><strong>A feather key</strong> is screwed" in markup
    assert re.search("</svg>\\s*<figcaption>Keys: 1, Woodruff", markup)


@pytest.mark.parametrize(
    ("query", "slug", "section"),
    [
        ("агрегат", "basics", "products"),
        ("ремонтопридатність", "reliability", "what"),
        ("формула Эйлера", "reliability", "buckling"),
        ("цекование", "bolts", "eccentricity"),
        ("різьбомір", "threads", "gauging"),
        ("преимущества заклёпок", "rivets", "merits"),
        ("недоліки зварювання", "welding", "drawbacks"),
        ("putties", "adhesives", "putties"),
    ],
)
def test_a_search_leads_to_the_section(query, slug, section):
    found = find_topics(sought_in(query), "ru")[0]
    assert (found.topic.slug, found.passage.section) == (slug, section)
