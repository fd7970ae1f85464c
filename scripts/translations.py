"""Brings the .po files into line with the source. Run it after changing any wording.

.venv/bin/python scripts/translations.py

A reworded message keeps its old translation, marked fuzzy until someone has read it.
"""

import io
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
_LOCALE = ROOT / "joints_site" / "i18n" / "locale"
CATALOGUES = sorted(_LOCALE.glob("*/*/LC_MESSAGES/django.po"))
LANGUAGES = ("ru", "uk")

_SOURCES = (
    "calculators/**/*.py",
    "coursework/**/*.py",
    "joints_site/**/*.py",
    "templates/**/*.html",
)
# Django merges the files, so a message stands in one only: the first here that uses it.
_AREAS = {
    "engine": ("calculators/engine/", "calculators/standards/", "calculators/figures/"),
    "threads": ("calculators/joints/threads/",),
    "permanent": ("calculators/joints/permanent/",),
    "shaft_hub": ("calculators/joints/shaft_hub/",),
    "calculators": ("calculators/", "templates/calculators/", "templates/handbook/"),
    "coursework": (
        "coursework/",
        *(f"templates/{name}/" for name in ("instructor", "practice", "questions", "student")),
    ),
    "site": ("",),
}
_KEYWORDS = DEFAULT_KEYWORDS | {
    "message_in": DEFAULT_KEYWORDS["pgettext"],
    "pgettext_lazy": DEFAULT_KEYWORDS["pgettext"],
    "counted": DEFAULT_KEYWORDS["ngettext"],
    "ngettext_lazy": DEFAULT_KEYWORDS["ngettext"],
}
_HEADER = """msgid ""
msgstr ""
"Language: {language}\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: {plurals}\\n"

"""


def extracted(root: Path = ROOT) -> Catalog:
    """Every translatable message, with its context, its plural and the files that use it."""
    found = Catalog()
    for path in (path for pattern in _SOURCES for path in sorted(root.glob(pattern))):
        code = path.read_text(encoding="utf-8")
        if path.suffix == ".html":
            # The result is only Python-like; unindented, it is close enough to tokenise.
            code = "\n".join(line.strip() for line in templatize(code).splitlines())
        place = (path.relative_to(root).as_posix(), 0)
        for _line, text, _notes, context in extract("python", io.BytesIO(code.encode()), _KEYWORDS):
            found.add(text, locations=[place], context=context)
    return found


def source_messages() -> Iterator[tuple[str, str]]:
    """Each translatable string, with the file that it is in."""
    for message in extracted():
        text = message.id if isinstance(message.id, str) else message.id[0]
        yield from ((text, source) for source, _line in message.locations)


def update(path: Path) -> None:
    """Update the language of this file. Messages move between its files, so all are written."""
    update_language(path.parts[-3], extracted())


def update_language(language: str, source: Catalog, folder: Path = _LOCALE) -> None:
    whole = Catalog(language)
    for path in folder.glob(f"*/{language}/LC_MESSAGES/django.po"):
        with path.open("rb") as file:
            for message in read_po(file, abort_invalid=True):
                if message.id:
                    whole[message.id] = message
    whole.update(source)
    parts = {area: Catalog(language) for area in _AREAS}
    for message in filter(lambda message: message.id, whole):
        users = [source for source, _line in message.locations]
        area = next(a for a, at in _AREAS.items() if any(user.startswith(at) for user in users))
        # One place is enough to find it by, and the others would change with every edit.
        message.locations = [(next(u for u in users if u.startswith(_AREAS[area])), 0)]
        message.flags &= {"fuzzy"}
        parts[area][message.id] = message
    for area, part in parts.items():
        _write(part, folder / area / language / "LC_MESSAGES" / "django.po")


def _write(part: Catalog, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    entries = io.BytesIO()
    write_po(entries, part, width=100, omit_header=True, include_lineno=False)
    header = _HEADER.format(language=part.locale, plurals=part.plural_forms)
    path.write_bytes(header.encode() + entries.getvalue().rstrip() + b"\n")
    forms = ((m, m.string if m.pluralizable else [m.string]) for m in part if m.id)
    if waiting := sum(m.fuzzy or not all(strings or [""]) for m, strings in forms):
        print(f"{path}: {waiting} to translate")


if __name__ == "__main__":
    messages = extracted()
    for code in LANGUAGES:
        update_language(code, messages)
