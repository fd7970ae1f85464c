"""The room that a label takes on a sketch."""

from fontTools.ttLib import TTFont

from calculators.resources import FONTS

SIZE, SUBSCRIPT_SIZE = 19, 11.5
FONT = TTFont(FONTS / "SourceSerifPro-Regular.ttf")
WIDTHS = {
    chr(code): FONT["hmtx"][glyph][0] / FONT["head"].unitsPerEm
    for code, glyph in FONT.getBestCmap().items()
}


def box(label, locale):
    width = sum(
        WIDTHS.get(letter, 0.6) * (SUBSCRIPT_SIZE if run.subscript else SIZE)
        for run in locale.runs(label.text)
        for letter in run.text
    )
    x, y = label.at
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    return left, y - 0.68 * SIZE, left + width, y + 3
