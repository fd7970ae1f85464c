"""A problem's file and its pictures, sound and not."""

import io
import random
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest
from PIL import Image, ImageDraw

from calculators.engine.text import ENGLISH
from coursework.exchange.illustrations import LARGEST_PICTURE, read_illustration
from coursework.exchange.problem_file import read_problem_file
from coursework.exchange.sheets import BadFile

TEXT = "Тяга\n\nДано:\nСила: F = 10…30 кН\n\nРешение:\nУдвоенная сила: Q = 2·F\n"


def saved(image, kind="PNG", **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file


def packed(files, method=ZIP_DEFLATED):
    file = io.BytesIO()
    with ZipFile(file, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


DOT = saved(Image.new("RGB", (4, 4))).getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_bare_text_is_read_as_windows_saves_it(encoding):
    assert read_problem_file(TEXT.replace("\n", "\r\n").encode(encoding)).text == TEXT


def test_a_folder_zipped_by_hand_is_read():
    files = {"a/тяга.txt": TEXT, "a/схема 1.png": DOT, "__MACOSX/a/._x": "x", "a/Thumbs.db": "x"}
    read = read_problem_file(packed(files))
    assert (read.text, list(read.pictures)) == (TEXT, ["схема 1.png"])


BAD = {
    "no text in it": lambda: b" \n",
    "neither an exported problem": lambda: DOT,
    "Line 4 has damaged": lambda: TEXT.encode().replace(b"F =", b"\xff ="),
    "256 KB at most": lambda: b"a" * 300_000,
    "far more than a problem": lambda: packed({"a.joint": bytes(41 * 2**20)}),
    "not an ordinary ZIP": lambda: packed({"a.joint": TEXT}, ZIP_BZIP2),
    "archive is damaged": lambda: packed({"a.joint": TEXT})[:-30],
    "and holds 0": lambda: packed({"word/document.xml": "x"}),
    "and holds 2": lambda: packed({"a.joint": TEXT, "b.txt": TEXT}),
    "unfit name": lambda: packed({"a.joint": TEXT, "../a.png": DOT}),
    "two files called": lambda: packed({"a.joint": TEXT, "a.png": DOT, "b/a.png": DOT}),
    "“a.svg” is not a PNG": lambda: packed({"a.joint": TEXT, "a.svg": "<svg/>"}),
    "at most 30": lambda: packed({"a.joint": TEXT} | {f"{n}.png": DOT for n in range(31)}),
}


@pytest.mark.parametrize("cause", BAD)
def test_a_bad_file_is_refused_with_its_cause(cause):
    with pytest.raises(BadFile) as refused:
        read_problem_file(BAD[cause]())
    assert cause in ENGLISH.plain(refused.value.message)


def test_a_line_drawing_keeps_every_pixel():
    drawing = Image.new("RGB", (900, 600), "white")
    ImageDraw.Draw(drawing).ellipse((50, 50, 850, 550), outline="black")
    picture = read_illustration(saved(drawing), "a.png")
    assert Image.open(io.BytesIO(picture.content)).convert("RGB").tobytes() == drawing.tobytes()


@pytest.mark.full
def test_a_photo_is_shrunk_turned_upright_and_stripped():
    noise, exif = random.Random(1).randbytes(3 * 1600 * 800), Image.Exif()
    exif.update({0x0112: 6, 0x013B: "Photographer"})
    photo = saved(Image.frombytes("RGB", (1600, 800), noise), "JPEG", exif=exif)
    picture = read_illustration(photo, "a.jpg")
    assert picture.width < picture.height <= 1400
    assert len(picture.content) <= LARGEST_PICTURE
    assert b"Photographer" not in picture.content
