"""Tells by its content whether a file may be handed out to students, and as what type."""

import io
import os
import zipfile
from typing import IO

from calculators.engine.text import message as _
from coursework.exchange import scans
from coursework.exchange.sheets import MEGABYTE, BadFile

LARGEST_FILE = scans.LARGEST_SCAN
MOST_FILES = 10
_DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
_ODT, _DOC = "application/vnd.oasis.opendocument.text", "application/msword"
EXTENSIONS = {**scans.EXTENSIONS, _DOCX: "docx", _ODT: "odt", _DOC: "doc"}
_OLE = bytes.fromhex("d0cf11e0a1b11ae1")


def read_handout(file: IO[bytes], name: str) -> tuple[bytes, str]:
    """What to store, and its type."""
    if file.seek(0, os.SEEK_END) > LARGEST_FILE:
        raise BadFile(_("“{name}” is over {limit} MB.", name=name, limit=LARGEST_FILE // MEGABYTE))
    file.seek(0)
    content = file.read()
    if content_type := _document_type(content):
        return content, content_type
    try:
        scan = scans.read_scan(file, name)
    except BadFile as error:
        refusal = _(
            "“{name}” is not a PDF, a picture or a Word or OpenDocument text without macros, or it "
            "is damaged."
        )
        raise BadFile(refusal.fill(name=name)) from error
    return scan.content, scan.content_type


def _document_type(content: bytes) -> str | None:
    if content.startswith(_OLE):
        # The names of its streams are in UTF-16.
        is_text, has_macros = (x.encode("utf-16-le") in content for x in ("WordDocument", "_VBA_"))
        return _DOC if is_text and not has_macros else None
    try:
        names = zipfile.ZipFile(io.BytesIO(content)).namelist() if content[:2] == b"PK" else []
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return None
    if any(name.endswith("vbaProject.bin") or name.startswith("Basic/") for name in names):
        return None
    if "word/document.xml" in names:
        return _DOCX
    return _ODT if "content.xml" in names and _ODT.encode() in content[:200] else None
