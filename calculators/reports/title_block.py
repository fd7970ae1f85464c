"""The title blocks of an ESKD text document: forms 2 and 2a of GOST 2.104, drawn in millimetres."""

from collections.abc import Iterator, Sequence
from functools import cache
from html import escape

from django.utils.translation import gettext as _
from PIL import ImageFont

from calculators.resources import FONTS

_WIDTH = 185
_ROW = 5
# The edges of the columns for changes and signatures.
_COLUMNS = (0, 7, 17, 40, 55, 65)
# The edges of the columns in the left margin, from the bottom up.
_SIDE = (0, 25, 60, 85, 110, 145)
_CAPTION, _SMALLEST = 2.7, 1.9
_LEADING = 1.15
_MEASURED_AT = 200


def first_block(designation: str, title: str, author: str, checker: str, institution: str) -> str:
    """40 mm high. The stylesheet puts the sheet numbers in."""
    thick = "M0,0H185M0,10H65M0,15H185M7,0V15M135,15V40M135,20H185M135,25H185M150,15V25M165,15V25"
    thick += "".join(f"M{x},0V40" for x in _COLUMNS[2:])
    thin = "".join(f"M0,{y}H65" for y in (5, 20, 25, 30, 35)) + "M140,20V25M145,20V25"
    roles = (_("Drawn"), _("Checked"), "", _("Std. check"), _("Approved"))
    cells = [
        *_change_captions(),
        *(_cell(role, 0, 15 + _ROW * row, 17, _ROW, left=True) for row, role in enumerate(roles)),
        _cell(author, 17, 15, 23, _ROW, left=True),
        _cell(checker, 17, 20, 23, _ROW, left=True),
        _cell(designation, 65, 0, 120, 15, size=5),
        _cell(title, 65, 15, 70, 25, size=4.2),
        _cell(_("Stage"), 135, 15, 15, _ROW),
        _cell(_("Sheet"), 150, 15, 15, _ROW),
        _cell(_("In all"), 165, 15, 20, _ROW),
        _cell(institution, 135, 25, 50, 15, size=3.6),
    ]
    return _svg(40, thick, thin, cells)


def later_block(designation: str) -> str:
    """15 mm high."""
    thick = "M0,0H185M0,10H65M175,7H185" + "".join(f"M{x},0V15" for x in (*_COLUMNS[1:], 175))
    cells = [
        *_change_captions(),
        _cell(designation, 65, 0, 110, 15, size=5),
        _cell(_("Sheet"), 175, 0, 10, 7),
    ]
    return _svg(15, thick, "M0,5H65", cells)


def outside_the_frame(whose: str) -> str:
    """The archive's columns on the left, and the format below. The frame's corner is at 0, 0."""
    signed = _("Signed and dated")
    captions = (_("Original no."), signed, _("In place of no."), _("Duplicate no."), signed)
    lines = f"M0,0H-12V-{_SIDE[-1]}M-7,0V-{_SIDE[-1]}" + "".join(f"M-12,-{y}H0" for y in _SIDE[1:])
    upright = "".join(
        _cell(caption, bottom, -12, top - bottom, _ROW)
        for caption, bottom, top in zip(captions, _SIDE, _SIDE[1:], strict=False)
    )
    below = _cell(whose, 0, 0, 135, 4.4, left=True) + _cell(_("Format A4"), 150, 0, 35, 4.4)
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" class="margins" width="198mm" height="151mm" '
        'viewBox="-13 -146 198 151" font-family="Source Serif Pro">'
        f'<path fill="none" stroke="#000" stroke-width="0.53" d="{lines}"/>'
        f'<g transform="rotate(-90)">{upright}</g>{below}</svg>'
    )


def _change_captions() -> Iterator[str]:
    captions = (_("Rev."), _("Sheet"), _("Document no."), _("Signed"), _("Date"))
    for caption, left, right in zip(captions, _COLUMNS, _COLUMNS[1:], strict=False):
        yield _cell(caption, left, 10, right - left, _ROW)


def _svg(height: int, thick: str, thin: str, cells: Sequence[str]) -> str:
    """With a millimetre to spare above, for the upper half of the top line."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}mm" height="{height + 1}mm" '
        f'viewBox="0 -1 {_WIDTH} {height + 1}" font-family="Source Serif Pro">'
        f'<path fill="none" stroke="#000" stroke-width="0.53" d="{thick}"/>'
        f'<path fill="none" stroke="#000" stroke-width="0.2" d="{thin}"/>{"".join(cells)}</svg>'
    )


def _cell(
    text: str,
    x: float,
    y: float,
    width: float,
    height: float,
    *,
    size: float = _CAPTION,
    left: bool = False,
) -> str:
    margin = 0.6 if height < 10 else 1.5
    size, lines = fitted(text, width - 2 * margin, height - margin, size)
    top = y + (height - len(lines) * size * _LEADING) / 2
    return "".join(
        f'<text x="{x + (margin if left else (width - size * _length(line)) / 2):.2f}" '
        f'y="{top + size * (_LEADING * row + 0.9):.2f}" font-size="{size:.2f}">'
        f"{escape(line)}</text>"
        for row, line in enumerate(lines)
    )


def fitted(text: str, width: float, height: float, size: float) -> tuple[float, list[str]]:
    """A cell cannot grow, so its text wraps, then shrinks, and at last is cut short."""
    words = text.split()
    while True:
        room, most = width / size, max(1, int(height / (size * _LEADING)))
        lines = _wrapped(words, room)
        if len(lines) <= most and all(_length(word) <= room for word in words):
            return size, lines
        if size <= _SMALLEST:
            return size, lines if len(lines) <= most else [
                *lines[: most - 1],
                lines[most - 1][:-2] + "…",
            ]
        size = max(_SMALLEST, size * 0.92)


def _wrapped(words: Sequence[str], room: float) -> list[str]:
    lines: list[str] = []
    for word in words:
        if lines and _length(f"{lines[-1]} {word}") <= room:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for letter in word:
            if _length(lines[-1] + letter) > room:
                lines.append("")
            lines[-1] += letter
    return lines


def _length(text: str) -> float:
    """In em. Kerning is left out, which errs on the safe side."""
    return sum(map(_advance, text))


@cache
def _advance(letter: str) -> float:
    return _font().getlength(letter) / _MEASURED_AT


@cache
def _font() -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(FONTS / "SourceSerifPro-Regular.ttf", _MEASURED_AT)
