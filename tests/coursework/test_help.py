import re

import pytest
from django.contrib.staticfiles import finders

from coursework.views.help import GUIDES
from tests.support import ROOT, page_text, squeezed


@pytest.mark.parametrize("reader", GUIDES)
def test_the_docs_say_what_the_site_says(reader):
    document = squeezed((ROOT / "docs" / f"{reader}.md").read_text(encoding="utf-8"))
    for number, topic in enumerate(GUIDES[reader][1], start=1):
        assert f"## {number}. {topic.title} {topic.text}" in document
        assert not topic.picture or f"(../static/img/help/en/{topic.picture}.webp)" in document


@pytest.mark.parametrize("reader", GUIDES)
@pytest.mark.parametrize(
    ("language", "word"), [("en", "one-time code"), ("ru", "код"), ("uk", "і ")]
)
def test_each_guide_has_its_pictures_in_the_readers_language(client, reader, language, word):
    response = client.get(f"/help/{reader}/", headers={"Accept-Language": language})
    pictures = re.findall(rf'src="/static/(img/help/{language}/[^"]+)"', response.content.decode())
    assert len(pictures) >= 2
    assert all(map(finders.find, pictures))
    assert word in page_text(response)
