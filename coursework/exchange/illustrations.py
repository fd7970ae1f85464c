"""Makes of an uploaded picture one that is small enough to embed in every page and sheet."""

import io
import os
import unicodedata
from collections.abc import Iterator
from typing import IO

from PIL import Image

from calculators.engine.text import message as _
from calculators.figures.drawing import Picture
from coursework.exchange.pictures import TooManyPixels, as_jpeg, open_picture
from coursework.exchange.scans import LARGEST_PHOTO
from coursework.exchange.sheets import MEGABYTE, BadFile

LONGEST_SIDE = 1400
LARGEST_PICTURE = 300_000
MOST_PICTURES = 30
_LONGEST_NAME = 100
# A drawing is mostly its few commonest colours, and a photo is not.
_FLAT_COLOURS, _FLAT_SHARE = 16, 0.7


def picture_name(typed: str) -> str:
    """As the text spells it. A Mac sends “й” as two characters."""
    name = unicodedata.normalize("NFC", typed).strip()
    is_odd = not name.isprintable() or any(sign in name for sign in "/\\{}")
    if is_odd or not name.strip(".") or len(name) > _LONGEST_NAME:
        raise BadFile(
            _(
                "A picture’s name must have 1 to {limit} characters, with no slashes or braces.",
                limit=_LONGEST_NAME,
            )
        )
    return name


def read_illustration(file: IO[bytes], name: str) -> Picture:
    """Only the pixels are kept."""
    if file.seek(0, os.SEEK_END) > LARGEST_PHOTO:
        limit = LARGEST_PHOTO // MEGABYTE
        raise BadFile(_("“{name}” is over {limit} MB.", name=name, limit=limit))
    try:
        source = open_picture(file)
        scale = min(1, LONGEST_SIDE / max(source.size))
        image = source.shrunk(max(1, round(source.pixels * scale**2)))
    except (TooManyPixels, MemoryError) as error:
        raise BadFile(
            _("“{name}” has too many pixels. Take the photo at a lower resolution.", name=name)
        ) from error
    except Exception as error:  # A damaged image may raise anything.
        raise BadFile(
            _("“{name}” is not a PNG, JPEG, WebP or HEIC picture, or it is damaged.", name=name)
        ) from error
    image.info.clear()
    side = LONGEST_SIDE
    while True:
        image.thumbnail((side, side), Image.Resampling.LANCZOS)
        for content, content_type in _encodings(image):
            if len(content) <= LARGEST_PICTURE:
                return Picture(content, content_type, *image.size)
        side = max(image.size) * 4 // 5


def _encodings(image: Image.Image) -> Iterator[tuple[bytes, str]]:
    """The best first. JPEG would blur a drawing's lines."""
    pixels = image.width * image.height
    counts = sorted((count for count, _colour in image.getcolors(2**16) or ()), reverse=True)
    if sum(counts[:_FLAT_COLOURS]) >= _FLAT_SHARE * pixels:
        for colours in (256, _FLAT_COLOURS):
            saved = io.BytesIO()
            image.quantize(colours, Image.Quantize.MAXCOVERAGE).save(saved, "PNG")
            yield saved.getvalue(), "image/png"
    yield as_jpeg(image), "image/jpeg"
