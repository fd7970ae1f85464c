"""Sketches, charts and photos as pictures that every version of Word can show."""

import io
import re
from dataclasses import replace
from functools import lru_cache

import resvg_py
from docx.shared import Mm
from docx.text.paragraph import Paragraph
from PIL import Image, ImageOps

from calculators.figures.chart import Chart, draw_chart
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.svg import in_black, to_svg
from calculators.reports.language import active_locale
from calculators.reports.word.markup import elements, legal
from calculators.resources import FONTS

# In millimetres. The tallest leaves room for a heading, a caption and a title block.
_SKETCH_WIDTH, _TALLEST = 106, 195
_DOTS_A_MILLIMETRE = 12
# A small photo is not blown up beyond this.
_COARSEST_DOTS_A_MILLIMETRE = 4
_IDS_IN_HEADERS = 100_000
_FONT_FILES = [str(FONTS / f"SourceSerifPro-{face}.ttf") for face in ("Regular", "It")]


def add_picture(
    paragraph: Paragraph,
    figure: Drawing | Chart | Picture,
    room: float,
    description: str,
    *,
    black: bool,
) -> None:
    if isinstance(figure, Picture):
        content, (across, down) = _upright(figure)
        width = min(room, across / _COARSEST_DOTS_A_MILLIMETRE, _TALLEST * across / down)
    else:
        drawing = draw_chart(figure) if isinstance(figure, Chart) else figure
        across, down = drawing.width, drawing.height
        width = min(room, _SKETCH_WIDTH, _TALLEST * across / down)
        content = _drawn(drawing, round(width * _DOTS_A_MILLIMETRE), black)
    shape = paragraph.add_run().add_picture(
        io.BytesIO(content), Mm(width), Mm(width * down / across)
    )
    shape._inline.docPr.set("descr", description)
    # Left unsaid, LibreOffice takes 3 mm at each side and pushes the picture out of its column.
    shape._inline.attrib.update({f"dist{side}": "0" for side in "TBLR"})


def _drawn(drawing: Drawing, pixels: int, black: bool) -> bytes:
    embedded = [replace(x, picture=replace(x.picture, address="")) for x in drawing.pictures]
    svg = legal(to_svg(replace(drawing, pictures=embedded), active_locale()))
    return resvg_py.svg_to_bytes(
        in_black(svg) if black else svg,
        background="#fff",
        width=max(pixels, 1),
        skip_system_fonts=True,
        font_files=_FONT_FILES,
    )


def add_behind(paragraph: Paragraph, svg: str, left: float, top: float) -> None:
    """A drawing that states its own size, at a fixed place on the sheet."""
    picture = paragraph.add_run().add_picture(io.BytesIO(_at_its_size(svg)))
    inline = picture._inline
    extent, names, graphic = inline.extent, inline.docPr, inline.graphic
    with Image.open(io.BytesIO(_at_its_size(svg))) as image:
        picture.width, picture.height = (Mm(x / _DOTS_A_MILLIMETRE) for x in image.size)
    [anchor] = elements(
        '<wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="1" '
        'behindDoc="1" locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>'
        + "".join(
            f'<wp:position{way} relativeFrom="page"><wp:posOffset>{Mm(offset):d}</wp:posOffset>'
            f"</wp:position{way}>"
            for way, offset in (("H", left), ("V", top))
        )
        + "</wp:anchor>"
    )
    # python-docx counts each header's pictures from 1, as it does the text's.
    header = int(re.sub(r"\D", "", paragraph.part.partname))
    names.set("id", str(_IDS_IN_HEADERS + header))
    anchor.extend([extent, *elements("<wp:wrapNone/>"), names, graphic])
    inline.getparent().replace(inline, anchor)


@lru_cache(maxsize=4)
def _at_its_size(svg: str) -> bytes:
    return resvg_py.svg_to_bytes(
        svg, dpi=25.4 * _DOTS_A_MILLIMETRE, skip_system_fonts=True, font_files=_FONT_FILES
    )


def _upright(picture: Picture) -> tuple[bytes, tuple[float, float]]:
    """Saved afresh: Word ignores a camera's note of which way is up, and older ones lack WebP."""
    saved = io.BytesIO()
    with Image.open(io.BytesIO(picture.content)) as opened:
        image = ImageOps.exif_transpose(opened)
        if opened.format == "PNG" or image.has_transparency_data:
            image.convert("RGBA").save(saved, "PNG")
        else:
            image.convert("RGB").save(saved, "JPEG", quality=85)
    return saved.getvalue(), image.size
