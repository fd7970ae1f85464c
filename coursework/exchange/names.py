"""Reads a list of names pasted from a class register or a spreadsheet."""

import re
import unicodedata
from dataclasses import dataclass

from calculators.engine.errors import JointsError
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import visible

MOST_STUDENTS = 200
_LONGEST_NAME = 150
_LINE = re.compile(r"(?:№? ?(?P<number>[0-9]{1,9}) ?[.)–—-]?|[•*–—-])? ?(?P<name>.*)")
_HEADER_WORDS = {
    *("№", "#", "n", "no", "п", "з", "пп", "and", "full", "given", "first", "last"),
    *("name", "names", "surname", "student", "студент", "студента"),
    *("фио", "ф", "и", "о", "фамилия", "имя", "отчество"),
    *("піб", "і", "б", "прізвище", "ім", "я", "по", "батькові", "та"),
}


@dataclass(frozen=True)
class Entry:
    line: int
    number: int | None
    last_name: str
    first_name: str


class BadRoster(JointsError):
    def __init__(self, *problems: Text) -> None:
        super().__init__(joined("\n", *problems))
        self.problems = problems


def read_names(pasted: str) -> list[Entry]:
    """One student a line, surname first, with or without a register number before it."""
    entries: list[Entry] = []
    problems: list[Text] = []
    for line, raw in enumerate(unicodedata.normalize("NFC", pasted).splitlines(), start=1):
        text = visible(re.sub('[,;"]', " ", raw))
        if not text or (not entries and _is_header(text)):
            continue
        parts = _LINE.fullmatch(text)
        assert parts
        name, number = parts["name"], parts["number"] and int(parts["number"])
        if not re.search(r"[^\W\d_]", name):
            problems.append(_("Line {line} has no name.", line=line))
        elif re.search("[0-9@]", name):
            problems.append(
                _("Line {line}, “{text}”, holds more than a name.", line=line, text=name[:60])
            )
        elif len(name) > _LONGEST_NAME:
            problems.append(_("Line {line} is too long for a name.", line=line))
        elif number is not None and not 1 <= int(number) <= 999:
            problems.append(_("Line {line}: a register number is from 1 to 999.", line=line))
        else:
            last_name, _space, first_name = name.partition(" ")
            entries.append(Entry(line, int(number) if number else None, last_name, first_name))
    if problems:
        raise BadRoster(*problems[:20])
    if not entries:
        raise BadRoster(_("There are no names in this list."))
    return entries


def _is_header(text: str) -> bool:
    return set(re.findall(r"[№#]|[^\W_ʼ]+", text.casefold())) <= _HEADER_WORDS
