"""Tells a photo or a PDF by its content, and makes of it what a browser can show."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO

from calculators.engine.text import message as _
from coursework.exchange.pictures import TooManyPixels, as_jpeg, fitted, open_picture
from coursework.exchange.sheets import MEGABYTE, BadFile

# The largest file that is stored, and the largest photo that is shrunk to fit.
LARGEST_SCAN = 10 * MEGABYTE
LARGEST_PHOTO = 100 * MEGABYTE
_MOST_PIXELS_KEPT = 25_000_000
# An A4 sheet at about 280 dots to the inch.
_LEGIBLE_PIXELS = 8_000_000
_THUMBNAIL_PIXELS = 300_000
EXTENSIONS = {
    "image/jpeg": "jpg",
    "image/png": "png",
    "image/webp": "webp",
    "application/pdf": "pdf",
}


@dataclass(frozen=True)
class Scan:
    content: bytes
    content_type: str
    # A JPEG. Empty for a PDF.
    thumbnail: bytes = b""


def read_scan(file: IO[bytes], name: str) -> Scan:
    length = file.seek(0, os.SEEK_END)
    file.seek(0)
    if file.read(5) == b"%PDF-":
        return _pdf(file, name, length)
    if length > LARGEST_PHOTO:
        raise _over(LARGEST_PHOTO, name)
    with _refusing(name):
        picture = open_picture(file)
        is_small = length <= LARGEST_SCAN and picture.pixels <= _MOST_PIXELS_KEPT
        if is_small and picture.content_type in EXTENSIONS:
            thumbnail = as_jpeg(picture.shrunk(_THUMBNAIL_PIXELS))
            file.seek(0)
            return Scan(file.read(), picture.content_type, thumbnail)
        legible = picture.shrunk(_LEGIBLE_PIXELS)
        small = legible.resize(fitted(legible.size, _THUMBNAIL_PIXELS), reducing_gap=2)
        return Scan(as_jpeg(legible), "image/jpeg", as_jpeg(small))


def content_type_of(file: IO[bytes], name: str) -> str:
    """The type that it would be stored as."""
    return read_scan(file, name).content_type


def _pdf(file: IO[bytes], name: str, length: int) -> Scan:
    if length > LARGEST_SCAN:
        raise _over(LARGEST_SCAN, name)
    file.seek(0)
    content = file.read()
    # A PDF that was edited, or laid out for the web, has an end mark in its middle too.
    _body, mark, rest = content.rpartition(b"%%EOF")
    if not mark or b" obj" in rest:
        raise _damaged(name)
    return Scan(content, "application/pdf")


@contextmanager
def _refusing(name: str) -> Iterator[None]:
    try:
        yield
    except (TooManyPixels, MemoryError) as error:
        raise BadFile(
            _("“{name}” has too many pixels. Take the photo at a lower resolution.", name=name)
        ) from error
    except Exception as error:  # A damaged image may raise anything.
        raise _damaged(name) from error


def _damaged(name: str) -> BadFile:
    return BadFile(
        _("“{name}” is not a JPEG, PNG, WebP or HEIC photo or a PDF, or it is damaged.", name=name)
    )


def _over(limit: int, name: str) -> BadFile:
    return BadFile(
        _(
            "“{name}” is over {limit} MB. Take the photo at a lower resolution, or split the PDF.",
            name=name,
            limit=limit // MEGABYTE,
        )
    )
