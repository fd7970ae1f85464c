"""Reads a .docx back."""

import io
import zipfile

import docx
from lxml import etree

NAMES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
}


def find(element, path):
    return etree.XPath(path, namespaces=NAMES)(element)


def text_of(element):
    return " ".join("".join(find(element, ".//w:t/text() | .//m:t/text()")).split())


def outline(element):
    """An equation as `f(num(a) den(b))`, without its properties."""
    name = etree.QName(element).localname
    if name == "r":
        return "".join(find(element, "m:t/text()")).strip("\u200b")
    inside = "".join(outline(child) for child in element if not child.tag.endswith("Pr"))
    return inside if name in ("oMath", "e") else f"{name}({inside})"


class WordFile:
    def __init__(self, content):
        self.archive = zipfile.ZipFile(io.BytesIO(content))
        self.file = docx.Document(io.BytesIO(content))
        self.body = self.file.element.body

    def styled(self, style):
        return [text_of(p) for p in find(self.body, f".//w:p[w:pPr/w:pStyle/@w:val='{style}']")]

    @property
    def text(self):
        return " ".join(map(text_of, find(self.body, ".//w:p")))

    @property
    def equations(self):
        return [outline(equation) for equation in find(self.body, ".//m:oMath")]

    @property
    def pictures(self):
        names = sorted(name for name in self.archive.namelist() if "/media/" in name)
        return [self.archive.read(name) for name in names]
