"""A problem as one file: a ZIP of its text and its pictures, or the bare text."""

import io
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from calculators.engine.text import message as _
from calculators.engine.typed import visible
from calculators.figures.drawing import Picture
from coursework.exchange.illustrations import MOST_PICTURES, picture_name, read_illustration
from coursework.exchange.pictures import open_picture
from coursework.exchange.sheets import MEGABYTE, BadFile, decoded

LARGEST_PROBLEM_FILE = 20 * MEGABYTE
_LARGEST_UNPACKED = 40 * MEGABYTE
_LARGEST_TEXT = 256 * 1024
_MOST_ENTRIES = 200
# In all its pictures. A blank picture packs into almost nothing, and takes as long to decode.
_MOST_PIXELS = 200_000_000
_TEXT, _PICTURES = "problem.joint", "pictures/"
_LITTER = re.compile(r"(?i)(^|/)(__MACOSX/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)")
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1f]")
_NAMES_ARE_UTF8 = 0x800


@dataclass(frozen=True)
class ProblemFile:
    text: str
    pictures: Mapping[str, Picture] = field(default_factory=dict)


def write_problem_file(problem: ProblemFile) -> bytes:
    packed = io.BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        archive.writestr(_TEXT, problem.text)
        for name, picture in problem.pictures.items():
            archive.writestr(_PICTURES + name, picture.content)
    return packed.getvalue()


def read_problem_file(content: bytes) -> ProblemFile:
    """The text is not compiled, so one with errors can be mended in the editor."""
    if len(content) > LARGEST_PROBLEM_FILE:
        raise BadFile(_("The file is over {limit} MB.", limit=LARGEST_PROBLEM_FILE // MEGABYTE))
    if not content.startswith((b"PK\3\4", b"PK\5\6")):
        return ProblemFile(_read_text(content))
    files = _unpacked(content)
    texts = [
        path
        for path in files
        if path.lower().endswith((".joint", ".txt")) and not path.startswith(_PICTURES)
    ]
    if len(texts) != 1:
        raise BadFile(
            _("The archive must hold one .joint or .txt file, and holds {count}.", count=len(texts))
        )
    return ProblemFile(_read_text(files.pop(texts[0])), _read_pictures(files))


def _not_a_problem() -> BadFile:
    return BadFile(
        _("This is neither an exported problem nor plain text. Paste the text into a new problem.")
    )


def _read_text(content: bytes) -> str:
    if len(content) > _LARGEST_TEXT:
        raise BadFile(_("A problem’s text may be {limit} KB at most.", limit=_LARGEST_TEXT // 1024))
    try:
        text = decoded(content).lstrip("\ufeff").rstrip("\0\x1a")
    except BadFile:
        raise _not_a_problem() from None
    if _NOT_TEXT.search(text):
        raise _not_a_problem()
    if not text.strip():
        raise BadFile(_("The file has no text in it."))
    text = re.sub("\r\n?", "\n", text)
    if "\ufffd" in text:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise BadFile(_("Line {line} has damaged characters. Save the file as UTF-8.", line=line))
    return text


def _unpacked(content: bytes) -> dict[str, bytes]:
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            entries = archive.infolist()
            size = sum(entry.file_size for entry in entries)
            if len(entries) > _MOST_ENTRIES or size > _LARGEST_UNPACKED:
                raise BadFile(_("The archive unpacks into far more than a problem can hold."))
            files: dict[str, bytes] = {}
            for entry in entries:
                path = _path_of(entry)
                if path in files:
                    raise _twice(path)
                if not path.endswith("/") and not _LITTER.search(path):
                    files[path] = _content_of(archive, entry)
            return files
    except BadFile:
        raise
    except Exception as error:  # A damaged archive may raise anything.
        raise _unreadable() from error


def _content_of(archive: ZipFile, entry: ZipInfo) -> bytes:
    # Only these two are unpacked a piece at a time, whatever size the entry claims.
    if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise _unreadable()
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)


def _unreadable() -> BadFile:
    return BadFile(_("The archive is damaged, has a password, or is not an ordinary ZIP."))


def _twice(name: str) -> BadFile:
    return BadFile(_("The archive has two files called “{name}”.", name=name[:100]))


def _path_of(entry: ZipInfo) -> str:
    path = entry.orig_filename
    if not entry.flag_bits & _NAMES_ARE_UTF8:
        # A Mac writes UTF-8 without saying so, and a Cyrillic Windows its DOS code page.
        raw = path.encode("cp437")
        try:
            path = raw.decode()
        except UnicodeDecodeError:
            path = raw.decode("cp866")
    path = path.replace("\\", "/")
    if path.startswith("/") or ".." in path.split("/") or not path.isprintable():
        raise BadFile(_("The archive has an unfit name: “{name}”.", name=visible(path[:100])))
    return path


def _read_pictures(files: Mapping[str, bytes]) -> dict[str, Picture]:
    if len(files) > MOST_PICTURES:
        raise BadFile(_("A problem holds at most {limit} pictures.", limit=MOST_PICTURES))
    pictures: dict[str, Picture] = {}
    pixels = 0
    for path, content in files.items():
        name = picture_name(path.rpartition("/")[2])
        if name in pictures:
            raise _twice(name)
        # Reading it in full will say what is wrong with it.
        with suppress(Exception):
            pixels += open_picture(io.BytesIO(content)).pixels
        if pixels > _MOST_PIXELS:
            raise BadFile(_("The archive unpacks into far more than a problem can hold."))
        pictures[name] = read_illustration(io.BytesIO(content), name)
    return pictures
