import io

import pytest
from PIL import Image, ImageFile, ImageOps

from coursework.exchange import pictures
from coursework.exchange.scans import LARGEST_SCAN, content_type_of, read_scan
from coursework.exchange.sheets import BadFile
from tests.support import ROOT, photo

# White, 256 × 128, in tiles as a phone writes it, with a red corner and a quarter turn.
HEIC = (ROOT / "tests/data/turned-tiles.heic").read_bytes()
PDF = b"%PDF-1.4\n1 0 obj\n<<>>\nendobj\n%%EOF\n"


def saved(image, kind="JPEG", **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def read(content):
    return read_scan(io.BytesIO(content), "scan")


def opened(content):
    return Image.open(io.BytesIO(content))


NOISE = Image.effect_noise((200, 200), 50)
WHOLE = {
    "jpeg": saved(NOISE),
    "progressive": saved(NOISE, progressive=True),
    "cmyk": saved(NOISE.convert("CMYK")),
    "png": saved(NOISE, "PNG"),
    "webp": saved(NOISE, "WEBP"),
    "heic": HEIC,
}


@pytest.mark.parametrize("kind", WHOLE)
@pytest.mark.parametrize("share", [0, 0.05, 0.5, 0.95])
def test_a_cut_photo_is_refused(kind, share, monkeypatch):
    # As it is once WeasyPrint has been imported.
    monkeypatch.setattr(ImageFile, "LOAD_TRUNCATED_IMAGES", True)
    with pytest.raises(BadFile, match="damaged"):
        read(WHOLE[kind][: int(len(WHOLE[kind]) * share)])
    assert opened(read(WHOLE[kind]).thumbnail).format == "JPEG"


def test_a_pdf_may_be_padded_but_not_cut_after_an_earlier_end():
    assert content_type_of(io.BytesIO(PDF + bytes(4000)), "scan") == "application/pdf"
    with pytest.raises(BadFile, match="damaged"):
        read(PDF + b"2 0 obj\n<<")


def test_a_heic_becomes_an_upright_jpeg():
    scan = read(HEIC)
    image = opened(scan.content)
    assert (scan.content_type, image.format, image.size) == ("image/jpeg", "JPEG", (128, 256))
    assert image.getpixel((100, 20)) == pytest.approx((255, 0, 0), abs=20)


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_thumbnail_is_turned_as_a_browser_turns_the_photo(orientation):
    image, exif = Image.new("L", (32, 16)), Image.Exif()
    image.paste(255, (0, 0, 8, 8))
    exif[274] = orientation
    content = saved(image, exif=exif)
    shown, thumbnail = ImageOps.exif_transpose(opened(content)), opened(read(content).thumbnail)
    assert (thumbnail.size, thumbnail.getbbox()) == (shown.size, shown.getbbox())


@pytest.mark.parametrize(
    ("image", "level"),
    [(Image.new("RGBA", (8, 8)), 255), (Image.new("I;16", (8, 8), 100 * 257), 100)],
    ids=["transparent", "16 bits"],
)
def test_paper_keeps_its_colour(image, level):
    assert opened(read(saved(image, "PNG")).thumbnail).getpixel((0, 0)) == (level,) * 3


def test_200_megapixels_become_a_legible_jpeg():
    assert opened(read(saved(Image.new("L", (16320, 12240)))).content).size == (3265, 2449)


def test_a_photo_over_the_stored_size_is_shrunk():
    assert len(read(photo().ljust(LARGEST_SCAN + 1)).content) < 10_000


def test_what_would_not_fit_in_memory_is_refused_unread(monkeypatch):
    monkeypatch.setattr(pictures, "_MOST_MEMORY", 50_000)
    assert read(WHOLE["jpeg"]).content == WHOLE["jpeg"]
    for kind in ("progressive", "png", "webp", "heic"):
        with pytest.raises(BadFile, match="too many pixels"):
            read(WHOLE[kind])
