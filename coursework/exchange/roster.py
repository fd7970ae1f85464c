"""Finds the students in a sheet: a class register, an export from Moodle or a bare list."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from calculators.engine.errors import UnreadableValue
from calculators.engine.text import Text
from calculators.engine.text import message as _
from coursework.exchange.ciphers import read_cipher
from coursework.exchange.sheets import (
    LONGEST_HEAD,
    MOST_ROWS,
    BadFile,
    Sheet,
    read_sheet,
    too_many_rows,
)

LARGEST_NUMBER = 9999
_LONGEST_NAME, _LONGEST_GROUP, _LONGEST_EMAIL = 150, 60, 254
_LONGEST_LINE = 1000
# It starts only where a word does, or a search would go over a long word once for each letter.
_EMAIL = re.compile(r"(?<![^\s@<>(),;])[^\s@<>(),;]+@[^\s@<>(),;]+\.[^\s@<>(),;.]+")
_NUMBER = re.compile(r"[№#]? ?([0-9]{1,9})(?:[.,]0+)? ?[.)]?")
_BULLET = re.compile(r"(?:№? ?(?P<number>[0-9]{1,9}) ?[.)–—-]?|[•*–—-](?= ))? ?(?P<name>.*)")
_TITLE = re.compile(
    r"\b(?:спис(?:ок|ку)|груп+[аыи]|ведомость|відомість|журнал|"
    r"list of|class list|roster|group)\b|[0-9:]"
)
_WORDS = re.compile(r"[^\W\d_]{2}[^\d@]*")
_NUMBERED_NAME = re.compile(r"[№#]? ?[0-9]{1,4}(?![0-9/])")
# Such as #REF! or #Н/Д.
_FAILED_FORMULA = re.compile("#[A-ZА-ЯІЇЄ]")
_TOTAL = re.compile(r"(?:итого|всего|усього|всього|разом|total)\b")

_SURNAME = r"фамилия|прізвище|(?:last|family) ?name|surname"
_GIVEN = r"имя|ім'? ?я|(?:first|given) ?names?|forename"
_WHO = r"(?:student'?s?|студента?|обучающ\w+|учащ\w+|здобувача?|учень|учня)"
# Each is a whole heading, folded. The first that fits says what its column holds.
_HEADINGS = {
    "email": r".*(?:\be ?mail|почт[аы]|пошт[аи]|[еи]ме[йи]л).*|mail",
    "group": r"(?:(?:№|номер|шифр|учебная|навчальна|академічна|study) )?"
    r"(?:груп+[аыи]|groups?|class)(?: name| 1|1)?",
    "variant": r"(?:№ |номер )?(?:вариант|варіант|variant|вар)[ау]?(?: №| no| number)?",
    "cipher": r"(?:(?:№|номер|шифр) ?)?(?:зачетк[аи]|заліковк[аи]|(?:зач|зал)(?:етн\w+|іков\w+)? "
    rf"(?:кн|книжк[аи]|книг[аи]))(?: №| номер| {_WHO})?"
    rf"|(?:(?:учебный|личный|навчальний) )?шифр(?: {_WHO})?|(?:№|номер) ?зк"
    r"|(?:student )?(?:cipher|record ?book(?: no| number| №)?)",
    "number": r"(?:[№#n]|no|nr|номер|number)"
    r"(?: ?[пз] ?п| по списку| за списком| в журнале| у журналі)?|[пз] ?п",
    "full": rf"(?:ф ?и ?о|п ?[іиi] ?[бп]|(?:{_SURNAME}) (?:и |та |і |and )?"
    rf"(?:{_GIVEN}|name|и ?о|инициалы|ініціали)).*"
    rf"|full ?name|полное имя|повне ім'? ?я|{_WHO}(?: name)?",
    "given_first": rf"(?:{_GIVEN}) (?:.* )?(?:{_SURNAME})",
    "last": rf"(?:{_WHO} )?(?:{_SURNAME})(?: {_WHO})?",
    "first": rf"(?:{_WHO} )?(?:{_GIVEN})(?: {_WHO}|(?: и| та)? (?:отчество|по ?батькові))?",
    "name": r"names?",
    "patronymic": r"отчество|по ?батькові|patronymic|middle ?name",
}
_WHOLE_NAME = ("full", "given_first", "name")


@dataclass(frozen=True)
class Entry:
    line: int
    last_name: str
    first_name: str
    number: int | None = None
    email: str = ""
    group: str = ""
    # Only where it has a column of its own; else the number is the variant.
    variant: int | None = None
    # The number of the record book.
    cipher: str = ""

    @property
    def name(self) -> str:
        return f"{self.last_name} {self.first_name}".strip()


@dataclass
class Roster:
    entries: list[Entry] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)


def fold_name(name: str) -> str:
    """The same for each way of writing one name: case, ё and the kind of apostrophe or dash."""
    name = re.sub("[’ʼ‘`´]", "'", name.casefold().replace("ё", "е"))
    return " ".join(re.sub("[‐‑–—]", "-", name).split())


def read_roster(source: bytes | str) -> Roster:
    return roster_in(read_sheet(source))


def roster_in(sheet: Sheet) -> Roster:
    """Every faulty line is named, and none is passed over in silence."""
    roster = Roster(notes=list(sheet.notes))
    problems: list[Text] = []
    start, columns = _find_the_start(sheet.rows)
    for index, (line, cells) in enumerate(sheet.rows):
        text = " ".join(filter(None, cells))
        if columns and index >= start - 1 and _repeats_the_headings(cells, columns):
            continue
        if index < start or _TOTAL.match(text[:60].casefold()):
            roster.notes.append(
                _(
                    "Line {line}, “{text}”, is not a student and is passed over.",
                    line=line,
                    text=text[:60],
                )
            )
            continue
        try:
            if not columns and len(text) > _LONGEST_LINE:
                raise BadFile(_("Line {line} is too long for a name.", line=line))
            found = (
                _by_columns(cells, columns, sheet.rows[start - 1][1])
                if columns
                else _by_content(cells)
            )
            entry = _entry(line, found)
            roster.entries.append(_with_cipher(entry, found.get("cipher", ""), roster.notes))
        except BadFile as error:
            problems += error.problems
    if len(roster.entries) + len(problems) > MOST_ROWS:
        raise too_many_rows()
    if problems := problems or list(_repeats(roster.entries)):
        raise BadFile(*problems)
    if not roster.entries:
        raise BadFile(_("There are no names in this list."))
    return roster


def _with_cipher(entry: Entry, cell: str, notes: list[Text]) -> Entry:
    """A student can be imported without one."""
    try:
        return replace(entry, cipher=read_cipher(cell))
    except UnreadableValue:
        note = _("Line {line}: “{text}” is not the number of a record book, and is left out.")
        notes.append(note.fill(line=entry.line, text=cell[:60]))
        return entry


def _columns(cells: Sequence[str]) -> dict[str, int]:
    return _named_by(enumerate(cells))


def _repeats_the_headings(cells: Sequence[str], columns: dict[str, int]) -> bool:
    """Only the columns in use are looked at, as there may be hundreds of others."""
    places = sorted(set(columns.values()))
    return (
        places[-1] < len(cells)
        and _kind_of(cells[places[0]]) is not None
        and _named_by((place, cells[place]) for place in places) == columns
    )


def _kind_of(cell: str) -> str | None:
    heading = " ".join(re.findall(r"[№#]|(?:[^\W_]|')+", fold_name(cell[:100])))
    return next((kind for kind, shape in _HEADINGS.items() if re.fullmatch(shape, heading)), None)


def _named_by(cells: Iterable[tuple[int, str]]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, cell in cells:
        if kind := _kind_of(cell):
            columns.setdefault(kind, index)
    if "last" in columns:
        # Beside a surname, “name” is the given name.
        if "name" in columns:
            columns.setdefault("first", columns["name"])
        return {kind: index for kind, index in columns.items() if kind not in _WHOLE_NAME}
    if "first" in columns and not columns.keys() & _WHOLE_NAME:
        columns["name"] = columns.pop("first")
    return columns if columns.keys() & _WHOLE_NAME else {}


def _find_the_start(rows: Sequence[tuple[int, list[str]]]) -> tuple[int, dict[str, int]]:
    """The index of the first student's row, and the columns if a heading names them."""
    head = [cells for _line, cells in rows[:LONGEST_HEAD]]
    for index, cells in enumerate(head):
        if columns := _columns(cells):
            return index + 1, columns if len(cells) > 1 else {}
    texts = [" ".join(filter(None, cells)).casefold() for cells in head]
    for index, text in enumerate(texts):
        # Whatever stands above a list that is numbered from 1 is its title.
        if re.match(r"1\b", text) and all(
            _NUMBER.match(below) for below in texts[index + 1 : index + 3]
        ):
            return index, {}
    for index, text in enumerate(texts):
        is_alone = sum(map(bool, head[index])) == 1
        is_student = _NUMBERED_NAME.match(text) or _EMAIL.search(text)
        if not is_alone or is_student or not _TITLE.search(text):
            return index, {}
    return 0, {}


def _by_columns(
    cells: Sequence[str], columns: dict[str, int], headings: Sequence[str]
) -> dict[str, str]:
    found = {}
    for kind, start in columns.items():
        end = start + 1
        # A merged heading stands over several cells of one name.
        while (
            kind in (*_WHOLE_NAME, "first")
            and end < min(len(cells), start + _LONGEST_NAME // 2)
            and not any(headings[end : end + 1])
            and _WORDS.fullmatch(cells[end])
        ):
            end += 1
        found[kind] = " ".join(cells[start:end])
    return found


def _by_content(cells: Sequence[str]) -> dict[str, str]:
    text = "\t".join(filter(None, cells))
    if email := _EMAIL.search(text):
        text = re.sub(rf"[<(]?{_EMAIL.pattern}[>)]?", "", text)
    parts = [part.strip() for part in re.split("[\t;]", text) if part.strip()] or [""]
    found = {"email": email[0] if email else ""}
    if _NUMBER.fullmatch(parts[0]):
        found["number"] = parts.pop(0)
    if len(parts) > 1 and re.search("[0-9]", parts[-1]) and re.search(r"[^\W\d_]", parts[-1]):
        found["group"] = parts.pop()
    return found | {"full": " ".join(parts)}


def _entry(line: int, found: dict[str, str]) -> Entry:
    def refuse(problem: Text, text: str = "") -> BadFile:
        return BadFile(problem.fill(line=line, text=text[:60]))

    def number(text: str) -> int | None:
        digits = _NUMBER.fullmatch(text)
        if text and not (digits and 1 <= int(digits[1]) <= LARGEST_NUMBER):
            raise refuse(_("Line {line}: “{text}” is not a number from 1 to 9999."), text)
        return int(digits[1]) if digits else None

    whole = next((found[kind] for kind in _WHOLE_NAME if kind in found), None)
    if whole is None:
        last, first = found["last"], found.get("first", "")
        if "first" not in found:
            last, _space, first = last.partition(" ")
    else:
        bullet = _BULLET.fullmatch(whole)
        assert bullet
        found["number"] = found.get("number") or bullet["number"] or ""
        name = bullet["name"].rstrip(",;")
        if "given_first" in found:
            first, _space, last = name.rpartition(" ")
        else:
            last, _space, first = name.partition("," if "," in name else " ")
    last, first = (
        last.strip(),
        " ".join(f"{first} {found.get('patronymic', '')}".replace(",", " ").split()),
    )
    name, email, group = (
        f"{last} {first}".strip(),
        found.get("email", "").removeprefix("mailto:"),
        found.get("group", ""),
    )

    if not any(map(str.isalpha, last)) or _FAILED_FORMULA.search(name):
        raise refuse(_("Line {line} has no name."))
    if len(name) > _LONGEST_NAME or len(group) > _LONGEST_GROUP:
        raise refuse(_("Line {line} is too long for a name."))
    if re.search("[?\ufffd]", name):
        raise refuse(
            _(
                "Line {line}, “{text}”, lost letters when the file was saved. Save it as XLSX or "
                "as CSV UTF-8."
            ),
            name,
        )
    if re.search(r'[\d@;"]', name):
        raise refuse(_("Line {line}, “{text}”, holds more than a name."), name)
    if email and (len(email) > _LONGEST_EMAIL or not _EMAIL.fullmatch(email)):
        raise refuse(_("Line {line}: “{text}” is not an email address."), email)
    return Entry(
        line,
        last,
        first,
        number(found.get("number", "")),
        email,
        group,
        number(found.get("variant", "")),
    )


def _repeats(entries: Sequence[Entry]) -> Iterator[Text]:
    numbers: dict[tuple[str, int], int] = {}
    emails: dict[str, int] = {}
    for entry in entries:
        line = entry.line
        if (
            entry.number
            and (first := numbers.setdefault((fold_name(entry.group), entry.number), line)) != line
        ):
            yield _(
                "Line {line}: number {number} is on line {first} too.",
                line=line,
                number=entry.number,
                first=first,
            )
        if entry.email and (first := emails.setdefault(entry.email.casefold(), line)) != line:
            yield _(
                "Line {line}: {email} is on line {first} too.",
                line=line,
                email=entry.email,
                first=first,
            )
