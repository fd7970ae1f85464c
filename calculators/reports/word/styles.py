"""The named styles of a Word file. Paragraphs take their whole look from these."""

from dataclasses import dataclass
from functools import partial

from docx.document import Document as WordFile

from calculators.reports.word.markup import elements, twips

# The height of the line under a title block, in millimetres.
UNDER_FRAME = 3.6
_LANGUAGES = {"ru": "ru-RU", "uk": "uk-UA", "en": "en-GB"}


@dataclass(frozen=True)
class Look:
    is_eskd: bool
    language: str
    # With contents, a title is Heading 1, since that is what Word's own contents collect.
    has_contents: bool
    # A sheet to fill in by pen is set close.
    is_form: bool

    @property
    def follows_dstu(self) -> bool:
        return self.is_eskd and self.language == "uk"

    @property
    def size(self) -> float:
        """In points."""
        return 14 if self.is_eskd else 10 if self.is_form else 11

    @property
    def table_size(self) -> float:
        return 12 if self.is_eskd else 10

    @property
    def reference_size(self) -> float:
        return 10 if self.is_eskd else 8.5

    @property
    def indent(self) -> float:
        """Of a first line, in millimetres."""
        return 12.5 if self.is_eskd else 0

    @property
    def margins(self) -> tuple[float, float, float, float]:
        """From the top, clockwise."""
        if self.is_eskd:
            return 15, 10, 28, 25
        return (11, 16, 15, 24) if self.is_form else (16, 16, 18, 24)

    @property
    def width(self) -> float:
        return 210 - self.margins[1] - self.margins[3]

    def heading(self, level: int) -> str:
        """The id of its style. Level 0 is a title."""
        return f"Heading{level + self.has_contents}" if level or self.has_contents else "Title"


def _style(
    name: str,
    base: str = "Normal",
    *,
    size: float = 0,
    bold: bool = False,
    caps: bool = False,
    align: str = "",
    space: tuple[float, float] | None = None,
    line: str = "",
    indent: tuple[float, float] | None = None,
    keep: bool = False,
    outline: int | None = None,
    extra: str = "",
    own: bool = True,
) -> str:
    """Word wants the properties in this order. `extra` is a list, borders or tab stops."""
    paragraph = "<w:keepNext/><w:keepLines/>" * keep + extra
    if space:
        before, after = (round(20 * points) for points in space)
        paragraph += f'<w:spacing w:before="{before}" w:after="{after}" {line}/>'
    if indent:
        left, first = map(twips, indent)
        kind = "hanging" if first < 0 else "firstLine"
        paragraph += f'<w:ind w:left="{left}" w:{kind}="{abs(first)}"/>'
    paragraph += f'<w:jc w:val="{align}"/>' * bool(align)
    paragraph += f'<w:outlineLvl w:val="{outline}"/>' * (outline is not None)
    letters = "<w:b/>" * bold + "<w:caps/>" * caps + _size(size) * bool(size)
    following = '<w:next w:val="BodyText"/>' * keep
    return (
        f'<w:style w:type="paragraph" w:customStyle="{int(own)}" '
        f'w:styleId="{name.title().replace(" ", "")}"><w:name w:val="{name}"/>'
        f'<w:basedOn w:val="{base}"/>{following}<w:qFormat/>'
        f"<w:pPr>{paragraph}</w:pPr><w:rPr>{letters}</w:rPr></w:style>"
    )


def _size(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/><w:szCs w:val="{round(2 * points)}"/>'


def _tab(kind: str, millimetres: float, leader: str = "none") -> str:
    stop = f'<w:tab w:val="{kind}" w:leader="{leader}" w:pos="{twips(millimetres)}"/>'
    return f"<w:tabs>{stop}</w:tabs>"


def borders(*sides: str, eighths: int = 4, gap: int = 0) -> str:
    line = f'w:val="single" w:sz="{eighths}" w:space="{gap}" w:color="000000"'
    return "".join(f"<w:{side} {line}/>" for side in sides)


def _heading_styles(look: Look) -> list[str]:
    eskd, first, top = look.is_eskd, (0, look.indent), int(look.has_contents)
    title_size, size = (14, 14) if eskd else (14, 11) if look.is_form else (16, 12.5)
    title = partial(_style, size=title_size, bold=True, align="center", keep=True, own=False)
    heading = partial(_style, indent=first, keep=True, own=False)
    space = (14, 8) if eskd else (6, 2) if look.is_form else (10, 4)
    return [
        title("Title", space=(0, 8)),
        *[title("heading 1", space=(0, 8), outline=0)] * top,
        _style("TOC Heading", "Title", caps=look.follows_dstu, own=False),
        _style("Structural Title", look.heading(0), caps=look.follows_dstu, space=(14, 8)),
        _style(
            "Subtitle", size=look.table_size, align="center", space=(0, 6), keep=True, own=False
        ),
        heading(f"heading {top + 1}", size=size, bold=True, space=space, outline=top),
        heading(f"heading {top + 2}", space=(10, 4) if eskd else (5, 1), outline=top + 1),
    ]


def _paragraph_styles(look: Look) -> list[str]:
    eskd, first, small = look.is_eskd, (0, look.indent), look.table_size
    bar = f"<w:pBdr>{borders('left', eighths=16, gap=6)}</w:pBdr>"
    hang = {"ru": 8, "uk": 6.5, "en": 14}[look.language]
    return [
        _style(
            "Body Text",
            align="both" if eskd else "left",
            space=(0, 0 if eskd else 4),
            line=f'w:line="{360 if look.follows_dstu else 276}" w:lineRule="auto"' * eskd,
            indent=first,
            own=False,
        ),
        *_heading_styles(look),
        _style("Remark", "BodyText", size=0 if eskd else small, indent=first if eskd else (5, 0)),
        _style("Warning", "BodyText", space=(5, 4), extra=bar * (not eskd)),
        _style(
            "List Number", "BodyText", extra='<w:numPr><w:numId w:val="1"/></w:numPr>', own=False
        ),
        _style(
            "Formula",
            align="center" if eskd else "left",
            space=(6, 6) if eskd else (1, 2),
            indent=(0 if eskd else 5, 0),
        ),
        _style("Formula Number", align="right"),
        _style("Legend", "BodyText", align="left", indent=(hang, -hang)),
        _style("Figure", align="center", space=(8, 4)),
        _style(
            "caption",
            size=0 if eskd else look.size - 1,
            align="center",
            space=(0, 10 if eskd else 4),
            own=False,
        ),
        _style(
            "Table Caption",
            "Caption",
            align="left",
            space=(8 if eskd else 3, 3),
            indent=first if look.follows_dstu else None,
            keep=True,
        ),
        _style("Table Text", size=small, space=(1, 1)),
        _style("Table Heading", "TableText", bold=not eskd, align="center", keep=True),
        _style("Reference Text", "TableText", size=look.reference_size, space=(0, 0)),
        _style("Reference Heading", "ReferenceText", align="center", keep=True),
        _style("Form Text", size=small, space=(2, 0)),
        _style("Table Gap", size=1, space=(0, 0), line='w:line="120" w:lineRule="exact"'),
        _style("Hairline", size=1, space=(0, 0), line='w:line="20" w:lineRule="exact"'),
        _style("toc 1", space=(0, 4), extra=_tab("right", look.width, "dot"), own=False),
        _style("Cover Text", size=14, align="center", space=(0, 4)),
        _style("Cover Kind", "CoverText", caps=True, space=(130, 8)),
        _style("Cover Title", "CoverText", size=18, bold=True, space=(0, 12)),
        _style("header", size=9, own=False),
        _style("footer", size=9, extra=_tab("right", look.width), own=False),
        _style("Title Block", size=8, align="center"),
        _style(
            "Under Frame",
            size=8,
            space=(0, 0),
            line=f'w:line="{twips(UNDER_FRAME)}" w:lineRule="exact"',
            indent=(-4, 0),
        ),
    ]


def define_styles(file: WordFile, look: Look) -> None:
    """In place of python-docx's own, which are blue and set in a theme's fonts."""
    font = " ".join(f'w:{x}="Times New Roman"' for x in ("ascii", "hAnsi", "eastAsia", "cs"))
    margins = "".join(f'<w:{side} w:w="70" w:type="dxa"/>' for side in ("left", "right"))
    ruled = borders("top", "left", "bottom", "right", "insideH", "insideV")
    file.styles.element[:] = elements(
        f"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts {font}/>{_size(look.size)}"
        f'<w:lang w:val="{_LANGUAGES[look.language]}"/></w:rPr></w:rPrDefault>'
        "<w:pPrDefault/></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>'
        f"<w:qFormat/><w:pPr><w:widowControl/></w:pPr><w:rPr><w:rFonts {font}/>{_size(look.size)}"
        "</w:rPr></w:style>"
        '<w:style w:type="character" w:styleId="Strong"><w:name w:val="Strong"/>'
        "<w:qFormat/><w:rPr><w:b/></w:rPr></w:style>"
        '<w:style w:type="table" w:default="1" w:styleId="TableNormal">'
        f'<w:name w:val="Normal Table"/><w:tblPr><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        '</w:style><w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>'
        f'<w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>{ruled}</w:tblBorders></w:tblPr>'
        "</w:style>" + "".join(_paragraph_styles(look))
    )
    indent = f'w:left="0" w:firstLine="{twips(look.indent)}"'
    indent = indent if look.is_eskd else 'w:left="360" w:hanging="360"'
    file.part.numbering_part.element[:] = elements(
        '<w:abstractNum w:abstractNumId="0"><w:multiLevelType w:val="singleLevel"/>'
        '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
        f'<w:pStyle w:val="ListNumber"/><w:suff w:val="{"space" if look.is_eskd else "tab"}"/>'
        f'<w:lvlText w:val="%1{"" if look.is_eskd else "."}"/><w:lvlJc w:val="left"/>'
        f"<w:pPr><w:ind {indent}/></w:pPr></w:lvl></w:abstractNum>"
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    )
