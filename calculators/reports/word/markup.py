"""Running text and fields in WordprocessingML, for what python-docx has no call for."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml
from docx.text.paragraph import Paragraph

from calculators.engine.numbers import FROM_SUPERSCRIPT
from calculators.engine.text import Shown
from calculators.reports.language import active_locale

TAB = "<w:r><w:tab/></w:r>"

_NAMESPACES = nsdecls("w", "m", "wp") + ' xmlns:v="urn:schemas-microsoft-com:vml"'
_LINE_BREAK = re.compile("\r\n?|[\v\f\x85\u2028\u2029]")
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_RAISED = re.compile("(?:(?<=10)|(?=⁻))([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)")


class Stretch(NamedTuple):
    text: str
    italic: bool = False
    # "subscript", "superscript" or none.
    level: str = ""
    is_symbol: bool = False


def legal(text: str) -> str:
    """XML cannot hold most control characters, and Word refuses a whole file for one."""
    return _FORBIDDEN.sub("\ufffd", _LINE_BREAK.sub("\n", text))


def plain(shown: Shown) -> str:
    return " ".join(legal(active_locale().plain(shown)).split())


def stretches(shown: Shown) -> Iterator[Stretch]:
    runs = (run for run in active_locale().runs(shown) if run.text)
    for (italic, lowered, is_symbol), alike in groupby(
        runs, lambda run: (run.italic, run.subscript, run.mathematical)
    ):
        text = legal("".join(run.text for run in alike))
        for index, part in enumerate(_RAISED.split(text)):
            if index % 2:
                yield Stretch(
                    part.translate(FROM_SUPERSCRIPT).replace("-", "−"), level="superscript"
                )
            elif part:
                yield Stretch(part, italic, "subscript" * lowered, is_symbol)


def runs(shown: Shown, style: str = "") -> str:
    return "".join(_run(stretch, style) for stretch in stretches(shown))


def _run(stretch: Stretch, style: str) -> str:
    look = f'<w:rStyle w:val="{style}"/>' * bool(style) + "<w:i/>" * stretch.italic
    look += "<w:noProof/>" * stretch.is_symbol
    look += f'<w:vertAlign w:val="{stretch.level}"/>' * bool(stretch.level)
    text = re.sub(" ([=−]) ", "\u00a0\\1\u00a0", stretch.text).replace(" %", "\u00a0%")
    content = "".join(
        {"\n": "<w:br/>", "\t": "<w:tab/>"}.get(part)
        or f'<w:t xml:space="preserve">{escape(part)}</w:t>'
        for part in re.split("([\n\t])", text)
        if part
    )
    return f"<w:r>{look and f'<w:rPr>{look}</w:rPr>'}{content}</w:r>"


def lines_of(shown: Shown) -> list[str]:
    """The runs of each line. Word stretches a justified line that ends in a mere break."""
    lines = [""]
    for stretch in stretches(shown):
        for index, text in enumerate(stretch.text.split("\n")):
            lines += [""] * bool(index)
            lines[-1] += _run(stretch._replace(text=text), "") if text else ""
    return [line for line in lines if line]


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(instruction: str, shown: str = "") -> str:
    return field_start(instruction) + runs(shown) + FIELD_END


def elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def fill(paragraph: Paragraph, style: str, xml: str = "") -> Paragraph:
    """`style` is an id: python-docx would search all the styles for each name."""
    paragraph._p.style = style
    paragraph._p.extend(elements(xml))
    return paragraph


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)
