"""Tells a photo or a PDF by its content."""

import warnings
from typing import IO

from PIL import Image

from calculators.engine.text import message as _
from coursework.exchange.sheets import MEGABYTE, BadFile

LARGEST_SCAN = 10 * MEGABYTE
# Phones write some JPEGs as MPO, which browsers show as JPEG.
_IMAGES = {"JPEG": "image/jpeg", "MPO": "image/jpeg", "PNG": "image/png", "WEBP": "image/webp"}
EXTENSIONS = {
    "image/jpeg": "jpg",
    "image/png": "png",
    "image/webp": "webp",
    "application/pdf": "pdf",
}


def content_type_of(file: IO[bytes], name: str) -> str:
    content = file.read(LARGEST_SCAN + 1)
    if len(content) > LARGEST_SCAN:
        raise BadFile(
            _(
                "“{name}” is over {limit} MB. Take the photo at a lower resolution, or split the "
                "PDF.",
                name=name,
                limit=LARGEST_SCAN // MEGABYTE,
            )
        )
    if content.startswith(b"%PDF-") and b"%%EOF" in content[-2048:]:
        return "application/pdf"
    file.seek(0)
    try:
        # The pixels are never unpacked here, so a large photo is no danger.
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(file, formats=("JPEG", "PNG", "WEBP")) as image,
        ):
            image.verify()
            return _IMAGES[image.format or ""]
    except Exception as error:  # A damaged image may raise anything.
        raise BadFile(
            _("“{name}” is not a JPEG, PNG or WebP photo or a PDF, or it is damaged.", name=name)
        ) from error
