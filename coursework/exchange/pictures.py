"""Decodes a photo of any size into a small upright one, in bounded memory."""

import io
import math
import threading
from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from typing import IO

import pi_heif
from PIL import ExifTags, Image, ImageFile
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile
from PIL.WebPImagePlugin import WebPImageFile

_MOST_PIXELS = 260_000_000
# In bytes. A HEIC of 200 megapixels just fits.
_MOST_MEMORY = 650_000_000
# Photos that need more than this take turns.
_LITTLE_MEMORY = 50_000_000
_TURN = threading.Lock()
_BAND_ROWS = 64
# By EXIF orientation.
_UPRIGHT = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}

Size = tuple[int, int]


class TooManyPixels(Exception):
    pass


@dataclass(frozen=True)
class Picture:
    content_type: str
    size: Size
    _bytes_per_pixel: float
    _decode: Callable[[Size], Image.Image]

    @property
    def pixels(self) -> int:
        return math.prod(self.size)

    def shrunk(self, pixels: int) -> Image.Image:
        """Upright, in RGB and of at most that area. It can be asked for once."""
        memory = self.pixels * self._bytes_per_pixel
        if self.pixels > _MOST_PIXELS or memory > _MOST_MEMORY:
            raise TooManyPixels
        is_heavy = memory + 8 * min(pixels, self.pixels) > _LITTLE_MEMORY
        with _TURN if is_heavy else nullcontext():
            return self._decode(fitted(self.size, pixels))


def fitted(size: Size, pixels: int) -> Size:
    """By area, so that a long strip stays legible. A JPEG's side has a limit too."""
    scale = min(1, math.sqrt(pixels / math.prod(size)), 65_000 / max(size))
    return max(1, int(size[0] * scale)), max(1, int(size[1] * scale))


def as_jpeg(image: Image.Image) -> bytes:
    saved = io.BytesIO()
    image.save(saved, "JPEG", quality=82)
    return saved.getvalue()


def open_picture(file: IO[bytes]) -> Picture:
    """Reads the header. Not by `Image.open`, whose limit on pixels is one for the whole process."""
    file.seek(0)
    start = file.read(12)
    file.seek(0)
    image: ImageFile.ImageFile
    if start[4:8] == b"ftyp":
        return _heic(file)
    if start.startswith(b"\x89PNG"):
        image, kind, cost = PngImageFile(file), "image/png", 4.0
    elif start.startswith(b"RIFF"):
        image, kind, cost = WebPImageFile(file), "image/webp", 16.0
    else:
        image = JpegImageFile(file)
        kind, cost = "image/jpeg", _jpeg_cost(image)
    return Picture(kind, image.size, cost, lambda size: _decoded(image, size))


def _jpeg_cost(image: JpegImageFile) -> float:
    """A plain JPEG is shrunk as it is decoded. A progressive one holds all its samples first."""
    if not image.info.get("progressive"):
        return 0.25
    samples: list[int] = [across * down for _id, across, down, _table in image.layer]
    return 2 * sum(samples) / max(samples)


def _decoded(image: ImageFile.ImageFile, size: Size) -> Image.Image:
    # Importing WeasyPrint turns this on, and half a photo would pass for a whole one.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    image.draft(None, size)
    image.load()
    small = _resized(image.size, size, lambda top, end: image.crop((0, top, image.width, end)))
    # Damaged EXIF is no reason to refuse a photo.
    with suppress(Exception):
        small = small.transpose(_UPRIGHT[image.getexif()[ExifTags.Base.Orientation]])
    # Frees the pixels before the next photo's turn, and leaves the file open.
    image.im = Image.new("L", (0, 0)).im
    return small


def _heic(file: IO[bytes]) -> Picture:
    def decode(size: Size) -> Image.Image:
        file.seek(0)
        # libheif turns it upright.
        heif = pi_heif.open_heif(file, remove_stride=False)
        data, stride, mode = memoryview(heif.data), heif.stride, heif.mode

        def band(top: int, end: int) -> Image.Image:
            rows = bytes(data[top * stride : end * stride])
            return Image.frombytes(mode, (heif.size[0], end - top), rows, "raw", mode, stride)

        return _resized(heif.size, size, band)

    _check_boxes(file)
    file.seek(0)
    header = pi_heif.open_heif(file)
    depth = math.ceil(header.info["bit_depth"] / 8)
    return Picture("image/heic", header.size, (3 + header.has_alpha) * depth, decode)


def _check_boxes(file: IO[bytes]) -> None:
    """A phone's HEIC is made of tiles, and libheif leaves those that were cut off blank."""
    length, start = file.seek(0, io.SEEK_END), 0
    while start < length:
        file.seek(start)
        head = file.read(16)
        size = int.from_bytes(head[:4])
        size = int.from_bytes(head[8:]) if size == 1 else size
        if head[4:8] == b"mdat" and start + size > length:
            raise EOFError
        start += size if size >= 8 else length


def _resized(whole: Size, size: Size, band: Callable[[int, int], Image.Image]) -> Image.Image:
    """A band of rows at a time, so that there is never a second copy at full size."""
    width, height = whole
    factor = max(1, min(width // size[0], height // size[1]))
    reduced = Image.new("RGB", (math.ceil(width / factor), math.ceil(height / factor)))
    for top in range(0, height, _BAND_ROWS * factor):
        rows = band(top, min(top + _BAND_ROWS * factor, height))
        reduced.paste(_on_white(rows).reduce(factor), (0, top // factor))
    return reduced.resize(size, Image.Resampling.LANCZOS)


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # Converting 16 bits of grey would clip them to white.
        image = image.point(lambda level: level / 257).convert("L")
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("RGB")
