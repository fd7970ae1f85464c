import re

import polib
import pytest

from scripts.translations import CATALOGUES, ROOT, source_messages

MESSAGES = {message for message, _source in source_messages()}
every_catalogue = pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.parts[-3])


def test_there_is_a_catalogue_for_each_language_but_english(settings):
    assert {path.parts[-3] for path in CATALOGUES} | {"en"} == set(dict(settings.LANGUAGES))
    assert {"Transverse load", "Skip to the content", "Surname"} <= MESSAGES


@every_catalogue
def test_no_translation_is_missing_fuzzy_or_left_over(path):
    entries = polib.pofile(str(path))
    assert {entry.msgid for entry in entries} == MESSAGES, "run scripts/translations.py"
    assert [entry.msgid for entry in entries if not entry.translated()] == []


@every_catalogue
def test_translations_keep_their_slots_and_use_decimal_commas(path):
    def slots(text):
        return sorted(re.findall(r"\{\w+\}|%\(\w+\)s|\$", text))

    for entry in polib.pofile(str(path)):
        assert slots(entry.msgstr) == slots(entry.msgid), entry.msgid
        assert not re.search(r"(?<![\d.])\d+\.\d+(?![\d.])", entry.msgstr), entry.msgid


@every_catalogue
def test_neither_language_has_the_others_letters(path):
    foreign = {"ru": "[іїєґІЇЄҐ]", "uk": "[ыэъёЫЭЪЁ]"}[path.parts[-3]]
    assert [e.msgstr for e in polib.pofile(str(path)) if re.search(foreign, e.msgstr)] == []


@pytest.mark.parametrize("path", sorted(ROOT.glob("templates/**/*.html")), ids=lambda p: p.name)
def test_templates_have_no_words_outside_translation_tags(path):
    source = path.read_text(encoding="utf-8")
    for markup in (
        r"{% blocktranslate.*?endblocktranslate %}",
        r"{% block width %}\w+",
        r"{%.*?%}|{{.*?}}|{#.*?#}",
        r"<[^>]*>|&\w+;|Joints",
    ):
        source = re.sub(markup, "", source, flags=re.DOTALL)
    assert re.findall(r"[^\W\d_]{2,}", source) == []
