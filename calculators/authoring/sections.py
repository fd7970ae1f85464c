"""Cuts a text into its title, its statement and its sections."""

import re
import unicodedata
from dataclasses import dataclass, field

from calculators.authoring.errors import Line, TextError
from calculators.authoring.keywords import any_of
from calculators.engine.text import message as _

MOST_KILOBYTES = 64
MOST_LINES = 300
MOST_ROWS = 200
LONGEST_LINE = 4000
PROSE = ("aim", "theory", "example", "questions")

_HEADINGS = [
    *((kind, re.compile(rf"{any_of(kind)}\s*(?::|$)()")) for kind in ("given", "solution")),
    *((kind, re.compile(rf"{any_of(kind)}\s*(?::(.*))?$")) for kind in PROSE),
    ("variants", re.compile(rf"(?:{any_of('table')} )?{any_of('variants')}[\s\d]*:?()$")),
    ("table", re.compile(rf"{any_of('table')}(?:\s+([^:|\t]*))?:()$")),
]
_FIGURE = re.compile(rf"{any_of('figure')}\s*:(.*)")


@dataclass
class Block:
    heading: Line
    name: str = ""
    lines: list[Line] = field(default_factory=list)

    @property
    def rows(self) -> list[list[str]]:
        return [cells_of(line.text) for line in self.lines]


@dataclass
class Sections:
    title: Line
    statement: list[Line] = field(default_factory=list)
    # Each with the kind of section that it stands in; "" is the statement.
    figures: list[tuple[str, Line]] = field(default_factory=list)
    blocks: dict[str, list[Block]] = field(default_factory=dict)

    def lines(self, kind: str) -> list[Line]:
        return [line for block in self.blocks.get(kind, ()) for line in block.lines]


def cells_of(text: str) -> list[str]:
    if "|" in text:
        text = text.strip().removeprefix("|").removesuffix("|")
    return [" ".join(cell.split()) for cell in text.split("|" if "|" in text else "\t")]


def split(text: str) -> Sections:
    if len(text) > 1024 * MOST_KILOBYTES or len(text.encode(errors="replace")) > 2**16:
        raise TextError(_("The text is over {limit} KB.", limit=MOST_KILOBYTES), 1)
    lines = (Line(number, _visible(x)) for number, x in enumerate(re.split("\r\n?|\n", text), 1))
    kept = [line for line in lines if line.text.strip() and not line.text.lstrip().startswith("#")]
    if not kept or _heading(kept[0]):
        raise TextError(_("The first line is the problem’s title. Type one."), 1)
    sections, counted = Sections(Line(kept[0].number, " ".join(kept[0].text.split()))), 0
    current, kind = sections.statement, ""
    for raw in kept:
        if len(raw.text) > LONGEST_LINE:
            refusal = _("Too long: at most {limit} characters.", limit=LONGEST_LINE)
            raise TextError(refusal, raw.number)
        line, is_row = Line(raw.number, " ".join(raw.text.split())), False
        if raw is kept[0]:
            continue
        if figure := _FIGURE.match(line.text):
            sections.figures.append((kind, Line(line.number, figure[1].strip())))
        elif heading := _heading(line, is_in_formulas=kind in ("given", "solution")):
            kind, block = heading
            sections.blocks.setdefault(kind, []).append(block)
            current = block.lines
        elif is_row := kind in ("table", "variants"):
            # The rule under a heading, as Markdown draws it.
            if not re.fullmatch(r"[-–—:|+ ]+", line.text):
                current.append(raw)
        else:
            current.append(line)
        counted += not is_row
        if counted > MOST_LINES or (is_row and len(current) > MOST_ROWS + 1):
            limit = MOST_ROWS if is_row else MOST_LINES
            refusal = _("There are too many rows: at most {limit} are allowed.", limit=limit)
            raise TextError(refusal, line.number)
    return sections


def figure_in(text: str) -> str:
    """What a line such as `Figure: shaft.png` names. Empty for any other line."""
    figure = _FIGURE.match(text)
    return figure[1].strip() if figure else ""


def is_heading(text: str) -> bool:
    return _heading(Line(0, " ".join(_visible(text).split()))) is not None


def _heading(line: Line, *, is_in_formulas: bool = False) -> tuple[str, Block] | None:
    for kind, pattern in _HEADINGS:
        if found := pattern.match(line.text.strip()):
            rest = (found[1] or line.text.strip()[found.end() :]).strip()
            if kind == "table":
                return kind, Block(line, rest)
            # "Пример: x = 2" is a labelled line.
            if not (is_in_formulas and kind in PROSE and "=" in rest):
                return kind, Block(line, lines=[Line(line.number, rest)] if rest else [])
    return None


def _visible(text: str) -> str:
    """Without the marks that copying leaves behind. A tab divides cells, so it stays."""
    text = re.sub(r"[^\S\t]", " ", unicodedata.normalize("NFC", text))
    return text if text.isprintable() else "".join(c for c in text if c.isprintable() or c == "\t")
