"""Reads pasted text, CSV or XLSX as rows of text, however it was saved."""

import codecs
import csv
import io
import math
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import Any

from calculators.engine.errors import JointsError
from calculators.engine.numbers import canonical
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import visible

MEGABYTE = 1024 * 1024
LARGEST_FILE, LARGEST_UNPACKED = 5 * MEGABYTE, 20 * MEGABYTE
MOST_ROWS = 5000
# Titles and headings, beyond the rows themselves.
LONGEST_HEAD = 20
_MOST_COLUMNS = 300
_MOST_CELLS = 2_000_000
# A filled cell takes four, so a register of the most rows may have 25 columns.
_MOST_TAGS = 600_000
# As many as Excel allows.
_MOST_STYLES = 65_490
# Rows of nothing but white space and invisible marks.
_MOST_BLANK_ROWS = 100_000
# Longer than any name, so that a cell cut to it is still refused as too long.
_LONGEST_CELL = 1000
_MOST_NAMED = 30

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# PDF, RTF, and the old XLS or DOC, which is also what an encrypted workbook looks like.
_OTHER_FORMATS = (b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0")
# Of two that read equally well, the first is the commoner.
_CODE_PAGES = ("cp1251", "cp1252", "cp866", "koi8-u", "mac-cyrillic", "iso8859-5")
_CYRILLIC_WORD = re.compile("[А-яЁёІіЇїЄєҐґ]+")
_HEAPED_MARKS = re.compile(r"[^\w\x00-\xff]{30}")
_COMMONEST_LETTERS = set("оаеинвлркті")


class BadFile(JointsError):
    def __init__(self, *problems: Text) -> None:
        if len(problems) > _MOST_NAMED:
            more = _("And {count} more.", count=len(problems) - _MOST_NAMED)
            problems = (*problems[:_MOST_NAMED], more)
        super().__init__(joined("\n", *problems))
        self.problems = problems


@dataclass
class Sheet:
    # Each row that is not empty, with its number in the file.
    rows: list[tuple[int, list[str]]]
    # What the reader passed over or assumed.
    notes: list[Text] = field(default_factory=list)

    @property
    def as_text(self) -> str:
        """To be mended by hand and read again, with every row at its own number."""
        text, last = io.StringIO(), 0
        writer = csv.writer(text, delimiter=";", lineterminator="\n")
        for line, cells in self.rows:
            text.write("\n" * min(line - last - 1, MOST_ROWS))
            writer.writerow(cells)
            last = line
        return text.getvalue()


def too_large() -> BadFile:
    return BadFile(_("The file is over {limit} MB.", limit=LARGEST_FILE // MEGABYTE))


def too_many_rows() -> BadFile:
    return BadFile(_("There are too many rows: at most {limit} are allowed.", limit=MOST_ROWS))


def read_sheet(source: bytes | str) -> Sheet:
    if len(source) > LARGEST_FILE:
        raise too_large()
    if isinstance(source, bytes) and source.startswith(b"PK\x03\x04"):
        return _read_workbook(source)
    return Sheet(_kept(_split(source if isinstance(source, str) else decode_text(source))))


def _not_a_table() -> BadFile:
    return BadFile(
        _(
            "This is not an XLSX workbook, a CSV file or plain text. Save it as one of these, "
            "without a password, or paste its cells."
        )
    )


def _too_many_cells() -> BadFile:
    return BadFile(_("The sheet has too many cells. Copy the list to a new workbook."))


def decode_text(content: bytes) -> str:
    if content.startswith(_OTHER_FORMATS):
        raise _not_a_table()
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2000]:
        # In UTF-16, every other byte of Latin or Cyrillic text is 0 or 4.
        even, odd = (sum(byte in (0, 4) for byte in content[start:2000:2]) for start in (0, 1))
        if max(even, odd) < 0.4 * len(content[:2000]):
            raise _not_a_table()
        encoding = "utf-16-le" if odd > even else "utf-16-be"
    text = content.decode(encoding or "utf-8", "replace")
    # A few damaged bytes do not make UTF-8 a code page. The lines that hold them are named later.
    if encoding or 4 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore")):
        return text
    page = max(_CODE_PAGES, key=lambda page: _likelihood(content[:50_000].decode(page, "replace")))
    return content.decode(page, "replace")


def _likelihood(text: str) -> float:
    """General detectors need more text than a short register has, so this looks at its words."""
    score = -3.0 * len(re.findall("[^\\w\\s\\x20-\\x7e№«»“”‘’–—·°×…]", text))
    for word in re.findall(r"[^\W\d_]+", text):
        foreign = sum(not letter.isascii() for letter in word)
        is_cased = word.islower() or word.istitle() or word.isupper()
        if _CYRILLIC_WORD.fullmatch(word) and is_cased:
            score += (
                foreign
                + sum(letter in _COMMONEST_LETTERS for letter in word.lower())
                + word.istitle()
            )
        elif is_cased and 2 * foreign <= len(word) and max(word) <= "ž":
            score += foreign
        else:
            score -= foreign
    return score


def _split(text: str) -> Iterator[tuple[int, list[str]]]:
    text = re.sub("\r\n?", "\n", text.removeprefix("\ufeff").replace("\0", ""))
    if stated := re.match(r'"?sep=(.)"?\n', text):
        separator, text = stated[1], text[stated.end() - 1 :]
    else:
        unquoted = re.sub(r'"[^"\n]*"', "x", text[:50_000])
        lines = [line.strip(" ") for line in unquoted.split("\n") if line.strip()]
        counts = {mark: sum(mark in line.rstrip("\t") for line in lines) for mark in "\t;|,"}
        # A comma may be decimal or part of a name, so it is the last resort.
        separator = next((mark for mark, count in counts.items() if 2 * count >= len(lines)), "\t")
    source = io.StringIO(text)
    line, start, has_a_stray_quote = 1, 0, text.count('"') % 2
    try:
        reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
        for cells in reader:
            if not any(cells):
                line += 1
                continue
            if reader.line_num > line:
                if has_a_stray_quote:
                    raise csv.Error
                # Two stray quotation marks would make one cell of all the lines between them.
                whole = io.StringIO(text[start : source.tell()].strip("\n"))
                list(csv.reader(whole, reader.dialect, strict=True))
            yield line, cells
            line, start = reader.line_num + 1, source.tell()
    except (csv.Error, ValueError):
        raise BadFile(
            _("Line {line} is too long, or has a quotation mark that is not closed.", line=line)
        ) from None


def _kept(rows: Iterable[tuple[int, Iterable[object]]]) -> list[tuple[int, list[str]]]:
    kept = []
    as_text, letters = lru_cache(maxsize=10_000, typed=True)(_as_text), 0
    for count, (line, values) in enumerate(rows):
        cells = list(map(as_text, values))
        while cells and not cells[-1]:
            cells.pop()
        # Any number of a workbook's cells may share one long text.
        letters += sum(map(len, cells))
        if letters > LARGEST_UNPACKED:
            raise _too_many_cells()
        if len(cells) > _MOST_COLUMNS:
            raise BadFile(
                _("Line {line} has over {limit} columns.", line=line, limit=_MOST_COLUMNS)
            )
        if cells:
            kept.append((line, cells))
        if len(kept) > MOST_ROWS + LONGEST_HEAD or count > _MOST_BLANK_ROWS:
            raise too_many_rows()
    return kept


def _as_text(value: object) -> str:
    if isinstance(value, str):
        text = visible(value)[:_LONGEST_CELL]
        if text.startswith('="') and text[2:].endswith('"'):
            text = text[2:-1]
        # Ordering a run of accents takes the square of its length, and no word has such a run.
        if len(text) < 30 or not _HEAPED_MARKS.search(text):
            text = unicodedata.normalize("NFC", text)
        return text.strip()
    if isinstance(value, float):
        if not math.isfinite(value):
            return "#NUM!"
        text = f"{value:.12g}"
        return canonical(float(text)) if "e" in text else text
    if value is None:
        return ""
    return value.isoformat()[:10] if isinstance(value, date) else str(value)[:_LONGEST_CELL]


def _read_workbook(content: bytes) -> Sheet:
    # Imported here, as it is slow to load and few requests need it.
    from openpyxl import load_workbook

    try:
        _refuse_if_vast(zipfile.ZipFile(io.BytesIO(content)))
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            filled = (
                (visible(page.title)[:60], _kept(_cells_of(page)))
                for page in book.worksheets
                if page.sheet_state == "visible"
            )
            filled = (found for found in filled if found[1])
            title, rows = next(filled, ("", []))
            has_more = next(filled, None) is not None
    except BadFile:
        raise
    except Exception as error:  # A damaged workbook may raise anything.
        raise _not_a_table() from error
    only = _("Only the sheet “{title}” was read. Import the others one by one.", title=title)
    return Sheet(rows, [only] * has_more)


def _refuse_if_vast(archive: zipfile.ZipFile) -> None:
    """openpyxl takes its time over every tag, whether or not it holds a value."""
    entries = archive.infolist()
    # The zip reader stops at the stated sizes, so they cannot be understated.
    if sum(entry.file_size for entry in entries) > LARGEST_UNPACKED:
        raise BadFile(
            _(
                "The workbook unpacks to over {limit} MB. Copy the list to a new one.",
                limit=LARGEST_UNPACKED // MEGABYTE,
            )
        )
    parts = [archive.read(entry) for entry in entries if "/media/" not in entry.filename]
    if sum(part.count(b"<") + part.count(b"/>") for part in parts) > _MOST_TAGS:
        raise _too_many_cells()
    if sum(part.count(b"<xf") for part in parts) > _MOST_STYLES:
        raise _too_many_cells()
    # No spreadsheet writes many sheets over one part, or a tag of this length.
    if sum(part.count(b"<sheet ") for part in parts) > len(parts) or any(
        len(tag) > MEGABYTE for part in parts for tag in part.split(b"<")
    ):
        raise _not_a_table()


def _cells_of(page: Any) -> Iterator[tuple[int, Iterable[object]]]:
    # The stated size of a sheet is often wrong.
    page.reset_dimensions()
    cells = 0
    for line, row in enumerate(page.iter_rows(values_only=True), start=1):
        # A few bytes can place a cell far down or far to the right, and all before it is filled in.
        cells += len(row) + 1
        if cells > _MOST_CELLS:
            raise _too_many_cells()
        if row:
            yield line, row
