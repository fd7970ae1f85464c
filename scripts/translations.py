"""Brings the .po files into line with the source. Run it after changing any wording.

.venv/bin/python scripts/translations.py
"""

import io
from collections.abc import Iterator
from pathlib import Path

import polib
from babel.messages.extract import extract
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
CATALOGUES = sorted(ROOT.glob("joints_site/i18n/locale/*/LC_MESSAGES/django.po"))
_SOURCES = (
    "calculators/**/*.py",
    "coursework/**/*.py",
    "joints_site/**/*.py",
    "templates/**/*.html",
)


def source_messages() -> Iterator[tuple[str, str]]:
    """Each translatable string, with the file that it is in."""
    for path in (path for pattern in _SOURCES for path in sorted(ROOT.glob(pattern))):
        code = path.read_text(encoding="utf-8")
        if path.suffix == ".html":
            # The result is only Python-like; unindented, it is close enough to tokenise.
            code = "\n".join(line.strip() for line in templatize(code).splitlines())
        for _line, message, _comments, _context in extract("python", io.BytesIO(code.encode())):
            yield str(message), path.relative_to(ROOT).as_posix()


def update(path: Path) -> None:
    old = polib.pofile(str(path))
    known = {entry.msgid: entry for entry in old}
    new = polib.POFile(wrapwidth=100)
    new.metadata = old.metadata
    entries: dict[str, polib.POEntry] = {}
    for message, source in source_messages():
        if message not in entries:
            entries[message] = known.get(message, polib.POEntry(msgid=message))
            entries[message].occurrences = [(source, "")]
    new.extend(entries.values())
    new.save(str(path))
    print(f"{path.relative_to(ROOT)}: {len(new.untranslated_entries())} to translate")


if __name__ == "__main__":
    for catalogue in CATALOGUES:
        update(catalogue)
