"""Finds the tables of variants in a sheet, turns each upright, and sees what is to read it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest

from calculators.engine.text import Text
from calculators.engine.text import message as _
from coursework.exchange.row_names import is_a_name
from coursework.exchange.sheets import LONGEST_HEAD, BadFile, Sheet
from coursework.tasks.variant_tables import (
    MOST_TABLES,
    NUMBER,
    PAIR,
    PLACES,
    SUM,
    SURNAME,
    Reading,
)

_VARIANT = re.compile(
    r"(?:(?:№|#|n|no|номер)\W*)?(?:вариант|варіант|variant|вар)\w{0,2}\W*(?:№|no\.?)?|№.{0,4}|#|no\.?"
    r"|(?:(?:№|номер) ?)?(?:строк[аи]|рядок|рядка|row)",
    re.IGNORECASE,
)
_OF_A_STUDENT = re.compile(
    r"цифр|шифр|digit|cipher|фамили|прізвищ|surname|last name|^(?:буква|літера|letter)$"
    r"|по списку|за списком|в журнале|у журналі|in the register",
    re.IGNORECASE,
)
_SCHEME = re.compile(
    r"(?:(?:№|номер|no\.?) ?)?(?:схем[аыи]|scheme)(?: ?(?:№|no\.?|number))?", re.IGNORECASE
)
_LAST = r"(?:последн|останн|\blast\b)"
# The first that is found in a heading says what it is read by.
_READINGS: list[tuple[Reading, str]] = [
    (SURNAME, "фамили|прізвищ|surname|last name"),
    (SUM, rf"(?:\bсум|\bsum).*(?:\b(?:дв|two|2).*{_LAST}|{_LAST}.* (?:дв|two|2))"),
    (PAIR, rf"\b(?:дв[еуіо]\w*|two|2) {_LAST}|{_LAST}\w* (?:дв[еуіо]|two|2)"),
    (3, r"(?:четв|fourth|\b4).*(?:конца|кінця|\bend|last)"),
    (2, r"(?:трет|third|\b3).*(?:конца|кінця|\bend|last)|предпредпосл"),
    (1, r"предпосл|передост|penult|(?:next|second).to.last|last.but.one|before.last"),
    (1, r"(?:втор|друг|second|\b2).*(?:конца|кінця|\bend|last)"),
    (0, _LAST),
    (NUMBER, "по списку|за списком|в журнале|у журналі|in the register"),
]
# Such as the first digit, which no reading stands for.
_OTHER_DIGIT = re.compile(
    r"\b(?:перв|перш|first|втор|друг|second|трет|third|четв|fourth|сум|sum|разн|різн|произв|добут)"
    r".*(?:цифр|digit)",
    re.IGNORECASE,
)
# Handouts write these under the cipher's last three or six digits, and one under each column.
_MARKS = "абвгде"
_FIRST_NAMES = "АAI"


@dataclass
class Layout:
    """One table with its variants as rows. The first cell of each is its name."""

    top: Sequence[str]
    rows: list[Sequence[str]]
    # None if nothing says.
    reading: Reading | None
    # For each column after the names.
    by_column: list[Reading | None] = field(default_factory=list)


def names_a_scheme(heading: str) -> bool:
    return bool(_SCHEME.fullmatch(without_reading(heading)))


def without_reading(heading: str) -> str:
    """“Q, kN (by the last digit)” is “Q, kN”."""
    aside = re.fullmatch(r"(.+?) ?\(([^()]*)\)", heading[:200])
    return aside[1] if aside and _reading_in(aside[2]) is not None else heading


def _reading_in(text: str) -> Reading | None:
    words = " ".join(text[:200].casefold().split())
    if re.search(r"\b(?:сум|sum)", words) and not re.search(_READINGS[1][1], words):
        return None
    return next((reading for reading, shape in _READINGS if re.search(shape, words)), None)


def _is_a_corner(cell: str) -> bool:
    if without_reading(cell) != cell:
        return bool(_VARIANT.fullmatch(without_reading(cell)))
    return bool(_VARIANT.fullmatch(cell) or _OF_A_STUDENT.search(cell))


def layouts_in(sheet: Sheet, notes: list[Text]) -> list[Layout]:
    """They may stand one under another or side by side."""
    found: list[Layout] = []
    for title, block in _blocks(sheet.rows):
        found += _side_by_side(title, _upright(block), notes)
        if len(found) > MOST_TABLES:
            raise too_many_tables()
    return found


def too_many_tables() -> BadFile:
    return BadFile(_("There may be {limit} tables of variants at most.", limit=MOST_TABLES))


def _no_table() -> BadFile:
    return BadFile(
        _(
            "No table was found. Its corner should say “Variant”, with the numbers of the "
            "variants below it or beside it."
        )
    )


def _first_corner(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    cells = [
        (row, column, cell)
        for row, line in enumerate(rows[:LONGEST_HEAD])
        for column, cell in enumerate(line[:-1])
    ]
    corners = [(r, c) for r, c, cell in cells if _is_a_corner(cell)]
    plain = [(r, c) for r, c in corners if _VARIANT.fullmatch(rows[r][c])]
    # Words over the table's own heading are no corner.
    if plain and plain[0][0] == corners[0][0] + 1 and not is_a_name(rows[corners[0][0]][-1]):
        corners = plain
    schemes = [(r, c) for r, c, cell in cells if names_a_scheme(cell)]
    if schemes and (not corners or schemes[0][0] + 1 < corners[0][0]):
        return schemes[0]
    if not corners:
        raise _no_table()
    return corners[0]


def _blocks(lines: Sequence[tuple[int, list[str]]]) -> Iterator[tuple[str, list[Sequence[str]]]]:
    """The rows of each table from its corner on, and the words above it."""
    row, column = _first_corner([cells for _line, cells in lines])
    title = " ".join(cell for _line, cells in lines[max(row - 2, 0) : row] for cell in cells)
    block: list[Sequence[str]] = [lines[row][1][column:]]
    for (above, _cells), (line, whole) in pairwise(lines[row:]):
        cells = whole[column:]
        if len(cells) > 1 and _starts_a_table(cells, block, is_set_apart=line > above + 1):
            has_title = len(block) > 2 and sum(map(bool, block[-1])) == 1
            words = " ".join(block.pop()) if has_title and not is_a_name(block[-1][0]) else ""
            yield title, block
            title, block = words, []
        block.append(cells)
    yield title, block


def _starts_a_table(
    cells: Sequence[str], block: Sequence[Sequence[str]], *, is_set_apart: bool
) -> bool:
    if len(block) < 2 or _marks_in(cells[1:], letters=False):
        return False
    if names_a_scheme(cells[0]):
        # Where variants run along the top, such a line may just give each its scheme.
        return is_set_apart or sum(map(bool, block[-1])) == 1 or not _runs_across(block)
    return _is_a_corner(cells[0])


def _runs_across(block: Sequence[Sequence[str]]) -> bool:
    top = [cell for cell in block[0][1:] if cell]
    side = [cells[0] for cells in block[1:] if cells and cells[0]]
    if top and 2 * sum(cell[:1].isdigit() for cell in top) >= len(top):
        return True
    if not top or not all(map(is_a_name, top)):
        return False
    if 2 * sum(name[0].isdigit() for name in side) >= len(side):
        return False
    # Symbols are letters too, but seldom begin the alphabet.
    return not is_a_name(side[0]) or (top[0][0] in _FIRST_NAMES and side[0][0] not in _FIRST_NAMES)


def _upright(block: Sequence[Sequence[str]]) -> list[Sequence[str]]:
    across = [line for line in zip_longest(*block, fillvalue="") if any(line)]
    down = [line for line in zip(*across, strict=True) if any(line)]
    if len(across) < 2 or len(down) < 2:
        raise _no_table()
    return list(across if _runs_across(block) else down)


def _side_by_side(title: str, grid: list[Sequence[str]], notes: list[Text]) -> Iterator[Layout]:
    top = grid[0]
    starts = [
        0,
        *(n for n in range(2, len(top) - 1) if _is_a_corner(top[n]) and top[n] != top[0]),
    ]
    for start, end in pairwise([*starts, len(top)]):
        rows = [cells[start:end] for cells in grid if any(cells[start:end])]
        yield _layout("" if starts[1:] else title, rows, notes)


def _layout(title: str, grid: list[Sequence[str]], notes: list[Text]) -> Layout:
    top, rows = list(grid[0]), []
    by_column = [_reading_in(cell[len(without_reading(cell)) :]) for cell in top[1:]]
    for place, cells in enumerate(grid[1:]):
        is_named = bool(cells[0]) and not _OF_A_STUDENT.search(cells[0])
        # At the head, a line of letters would be the givens' symbols.
        if not is_named and (marks := _marks_in(cells[1:], letters=place > 0)):
            by_column = list(marks)
            if all(len(cell) < 2 for cell in cells[1:]):
                note = _("The letter “{letter}” under a column is taken for the last digit.")
                notes.append(note.fill(letter=_last_mark(cells[1:])))
        elif place == 0 and not cells[0] and not any(cell[:1].isdigit() for cell in cells):
            top = [f"{upper} {lower}".strip() for upper, lower in zip(top, cells, strict=True)]
        else:
            rows.append(cells)
    if not rows:
        raise _no_table()
    reading = _reading_in(top[0])
    if reading is None and _OTHER_DIGIT.search(top[0][:200]):
        refusal = _(
            "It is not clear which digit “{text}” stands for. Count from the end of the cipher, "
            "as in “Last digit” or “Third digit from the end”."
        )
        raise BadFile(refusal.fill(text=top[0][:60]))
    if reading is None and _OF_A_STUDENT.search(title):
        said = {_reading_in(words) for words in re.split(r"[,;.]| [иаі] | та | and ", title)}
        reading = said.pop() if len(said := said - {None}) == 1 else None
    return Layout(top, rows, reading, by_column)


def _last_mark(cells: Sequence[str]) -> str:
    return "в" if max(cell.lower() for cell in cells) <= "в" else "е"


def _marks_in(cells: Sequence[str], *, letters: bool) -> list[Reading]:
    """What reads each column, if that is all that the line says. A merged cell runs on."""
    said: list[Reading | None] = [_reading_in(cell) for cell in cells if cell]
    if letters and all(len(cell) < 2 and cell.lower() in _MARKS for cell in cells):
        last = _MARKS.index(_last_mark(cells))
        places = (last - _MARKS.index(cell.lower()) for cell in cells if cell)
        said = [place if place in PLACES else None for place in places]
    if not cells[0] or None in said:
        return []
    marks: list[Reading] = []
    readings = (reading for reading in said if reading is not None)
    for cell in cells:
        marks.append(next(readings) if cell else marks[-1])
    return marks
