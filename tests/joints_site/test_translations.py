import re
import shutil
from functools import cache

import polib
import pytest
from django.utils import translation

from calculators.engine.text import ENGLISH, counted, message, message_in
from calculators.reports.language import locale_of
from scripts.translations import CATALOGUES, LANGUAGES, ROOT, extracted, update_language

every_language = pytest.mark.parametrize("language", LANGUAGES)
in_source = cache(extracted)


@cache
def entries(language):
    files = [path for path in CATALOGUES if path.parts[-3] == language]
    return [entry for path in files for entry in polib.pofile(str(path))]


def forms(language):
    for entry in entries(language):
        for text in entry.msgstr_plural.values() or [entry.msgstr]:
            yield entry.msgid, text


def test_there_are_catalogues_for_each_language_but_english(settings):
    assert {path.parts[-3] for path in CATALOGUES} | {"en"} == set(dict(settings.LANGUAGES))
    assert all(text in in_source() for text in ("Transverse load", "Skip to the content"))


@every_language
def test_each_message_is_translated_in_exactly_one_file(language):
    wanted = [(m.context or "", m.id[0] if m.pluralizable else m.id) for m in in_source() if m.id]
    found = [(entry.msgctxt or "", entry.msgid) for entry in entries(language)]
    assert sorted(found) == sorted(wanted), "run scripts/translations.py"
    assert [entry.msgid for entry in entries(language) if not entry.translated()] == []


@every_language
def test_translations_keep_their_slots_and_use_decimal_commas(language):
    def slots(text):
        return sorted(re.findall(r"\{\w+\}|%\(\w+\)s|\$", text))

    for english, text in forms(language):
        assert slots(text) == slots(english), english
        assert not re.search(r"(?<![\d.])\d+\.\d+(?![\d.])", text), english


@every_language
def test_neither_language_has_the_others_letters(language):
    foreign = {"ru": "[іїєґІЇЄҐ]", "uk": "[ыэъёЫЭЪЁ]"}[language]
    assert [text for _english, text in forms(language) if re.search(foreign, text)] == []


def test_a_context_keeps_two_meanings_of_a_word_apart():
    russian = locale_of("ru")
    assert (russian.plain(message_in("hours", "h")), russian.plain(message("h"))) == ("ч", "h")
    assert ENGLISH.plain(message_in("hours", "h")) == "h"
    with translation.override("ru"):
        assert translation.pgettext("the right answer", "Key") == "Верный ответ"
        assert translation.gettext("Key") != "Верный ответ"


@pytest.mark.parametrize(
    ("count", "ukrainian", "english"),
    [
        (1, "болт.", "bolt is"),
        (21, "болт.", "bolts"),
        (3, "болти.", "bolts"),
        (12, "болтів.", "bolts"),
    ],
)
def test_words_agree_with_their_number(count, ukrainian, english):
    text = counted("At most {count} bolt is allowed.", "At most {count} bolts are allowed.", count)
    assert locale_of("uk").plain(text).endswith(f"{count} {ukrainian}")
    assert f"{count} {english}" in ENGLISH.plain(text)


def test_an_update_keeps_what_is_reworded_or_moved_to_another_area(tmp_path):
    shutil.copytree(ROOT / "joints_site/i18n/locale/engine", tmp_path / "locale/engine")
    (tmp_path / "coursework").mkdir()
    (tmp_path / "coursework/page.py").write_text(
        '_("a length"); _("Minutes and seconds of arc must be below 60.")\n'
        'pgettext("on a shaft", "Key"); ngettext("%(n)s file", "%(n)s files", n)\n'
    )
    update_language("ru", extracted(tmp_path), tmp_path / "locale")
    assert not polib.pofile(str(tmp_path / "locale/engine/ru/LC_MESSAGES/django.po"))
    moved, reworded, key, files = polib.pofile(
        str(tmp_path / "locale/coursework/ru/LC_MESSAGES/django.po")
    )
    assert (moved.msgstr, moved.fuzzy) == ("длина", False)
    assert ("60" in reworded.msgstr, reworded.fuzzy) == (True, True)
    assert key.msgctxt == "on a shaft"
    assert (files.msgid_plural, len(files.msgstr_plural)) == ("%(n)s files", 3)


@pytest.mark.parametrize("path", sorted(ROOT.glob("templates/**/*.html")), ids=lambda p: p.name)
def test_templates_have_no_words_outside_translation_tags(path):
    source = path.read_text(encoding="utf-8")
    for markup in (
        r"{% blocktranslate.*?endblocktranslate %}",
        r"{% block width %}\w+",
        r"{%.*?%}|{{.*?}}|{#.*?#}",
        r"<[^>]*>|&\w+;|Joints|PDF|Word",
    ):
        source = re.sub(markup, "", source, flags=re.DOTALL)
    assert re.findall(r"[^\W\d_]{2,}", source) == []
