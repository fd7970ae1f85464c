"""What a document is made of. The same blocks are set as HTML, for a PDF, and in Word."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, Protocol, TypeAlias, runtime_checkable

from calculators.engine.tables import Table
from calculators.engine.text import Shown, joined, message_in
from calculators.engine.text import message as _
from calculators.figures.chart import Chart
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.placing import Passage
from calculators.reports.sentences import ending_with, in_lower_case
from calculators.reports.worked import Line

if TYPE_CHECKING:
    from calculators.reports.printing import Layout

_ROWS_KEPT_TOGETHER = 8


class _Block:
    @property
    def template(self) -> str:
        """It gets this object as `item`."""
        return f"reports/blocks/{type(self).__name__.lower()}.html"


@dataclass(frozen=True)
class Title(_Block):
    """Opens a part of the document."""

    text: Shown
    subtitle: Shown = ""
    # An introduction, a conclusion or the list of sources, which the standards leave unnumbered.
    is_structural: bool = False
    # Where the contents point. `numbering.numbered` gives it, and puts any number in the text.
    anchor: str = ""
    # The list of sources goes above it.
    is_appendix: bool = False


@dataclass(frozen=True)
class Heading(_Block):
    text: Shown
    # 2 is a step of a solution.
    level: int = 1
    # Every `number` is given by `numbering.numbered`, where the style has them.
    number: str = ""
    # The equation that follows is short enough to share its line.
    runs_on: bool = False


@dataclass(frozen=True)
class Paragraph(_Block):
    """Its line breaks are kept."""

    text: Shown
    kind: Literal["", "remark", "warning"] = ""


@dataclass(frozen=True)
class Items(_Block):
    """A numbered list."""

    items: Sequence[Shown]


@dataclass(frozen=True)
class Equation(_Block):
    line: Line
    # A formula in symbols, as against the numbers put in. Only such a one gets a number.
    is_general: bool = False
    # Each symbol in it, and what that stands for. Only new ones are printed.
    legend: Sequence[tuple[Shown, Shown]] = ()
    number: str = ""
    # The comma or full stop after it, where the style reads a formula as part of a sentence.
    mark: str = ""

    @property
    def explanations(self) -> list[Shown]:
        """The legend as printed after “where”, a line for each symbol."""
        marks = ";" * (len(self.legend) - 1) + "."
        return [
            joined(" – ", symbol, ending_with(in_lower_case(meaning), mark))
            for (symbol, meaning), mark in zip(self.legend, marks, strict=False)
        ]

    @property
    def where(self) -> Shown:
        return message_in("before the symbols of a formula", "where")


@dataclass(frozen=True)
class Figure(_Block):
    # A Picture is a photo, and may fill the page.
    picture: Drawing | Chart | Picture
    caption: Shown = ""
    number: str = ""

    @property
    def kind(self) -> str:
        return {Chart: "chart", Picture: "photo"}.get(type(self.picture), "sketch")

    @property
    def label(self) -> Shown:
        """What stands under it. With no number, a sketch speaks for itself."""
        if self.number:
            is_nameless = isinstance(self.picture, Drawing) and not str(self.caption)
            caption = _("Scheme of the calculation") if is_nameless else self.caption
            return _captioned(_("Figure {number}", number=self.number), caption)
        return "" if isinstance(self.picture, Drawing) else self.caption


@dataclass(frozen=True)
class Grid(_Block):
    """A table. Its title is its caption."""

    table: Table
    # Each column's share of the width. With none, it is as wide as its cells need.
    widths: Sequence[float] = ()
    # To look values up in, so it is set small.
    is_reference: bool = False
    number: str = ""

    @property
    def label(self) -> Shown:
        """What stands over it. With no number, the heading above is enough."""
        if self.number:
            return _captioned(_("Table {number}", number=self.number), self.table.title)
        return self.table.title if self.is_reference else ""

    @property
    def continuation(self) -> Shown:
        """Over its later sheets. A short table is kept on one."""
        is_long = self.number and len(self.table.rows) > _ROWS_KEPT_TOGETHER
        return _("Table {number}, continued", number=self.number) if is_long else ""

    @property
    def percents(self) -> list[str]:
        return [f"{100 * width / sum(self.widths):.1f}" for width in self.widths]


def _captioned(name: Shown, caption: Shown) -> Shown:
    caption = ending_with(caption, "")
    return joined(" – ", name, caption) if caption else name


@dataclass(frozen=True)
class Source(_Block):
    """An entry for the list of sources. Nothing is printed where it stands."""

    text: Shown
    # The paragraph before it ends with its number, as in “by the formula [1]”.
    is_cited: bool = False


@dataclass(frozen=True)
class Blank(_Block):
    """Room to write by hand."""

    label: Shown
    millimetres: float
    formula: Line | None = None
    # With one, a box for the result: its symbol and its unit.
    box: tuple[Shown, Shown] | None = None


@dataclass(frozen=True)
class Signature(_Block):
    """One line of labelled values. An empty one is left for a pen."""

    fields: Sequence[tuple[Shown, Shown]]


@dataclass(frozen=True)
class Beside(_Block):
    """Columns of blocks, each with its share of the width."""

    columns: Sequence[tuple[float, Sequence["Block"]]]


@dataclass(frozen=True)
class Contents(_Block):
    """The titles that follow, with their pages."""

    # Both are filled in by `numbering.numbered`.
    titles: Sequence[Shown] = ()
    anchors: Sequence[str] = ()

    @property
    def entries(self) -> list[tuple[Shown, str]]:
        return list(zip(self.titles, self.anchors, strict=False))


Block: TypeAlias = (
    Title
    | Heading
    | Paragraph
    | Items
    | Equation
    | Figure
    | Grid
    | Source
    | Blank
    | Signature
    | Beside
    | Contents
)


@runtime_checkable
class Composed(Protocol):
    """A section of a document that needs no template of its own."""

    def blocks(self, layout: "Layout") -> Sequence[Block]: ...


def blocks_of(passage: Passage) -> list[Block]:
    shown = (x for x in passage if not isinstance(x, Drawing) or x.height)
    return [Figure(x, x.title) if isinstance(x, Drawing) else Paragraph(x) for x in shown]


def in_steps(blocks: Sequence[Block]) -> list[tuple[Heading | None, list[Block]]]:
    """Each step of a solution with its heading, to be kept on one sheet, and the runs between."""
    groups: list[tuple[Heading | None, list[Block]]] = []
    for block in blocks:
        is_working = isinstance(block, Equation | Grid) or (
            isinstance(block, Paragraph) and block.kind == "remark"
        )
        if isinstance(block, Heading) and block.level == 2:
            groups.append((block, []))
        elif not groups or (groups[-1][0] and not is_working):
            groups.append((None, []))
        groups[-1][1].append(block)
    return groups
