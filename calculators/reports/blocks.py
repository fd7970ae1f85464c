"""What a document is made of. The same blocks are set as HTML, for a PDF, and in Word."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, Protocol, TypeAlias, runtime_checkable

from calculators.engine.tables import Table
from calculators.engine.text import Shown
from calculators.figures.chart import Chart
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.placing import Passage
from calculators.reports.worked import Line

if TYPE_CHECKING:
    from calculators.reports.printing import Layout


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


@dataclass(frozen=True)
class Heading(_Block):
    text: Shown
    # 2 is a step of a solution.
    level: int = 1
    # Every `number` is given by `numbering.numbered`, where the style has them.
    number: str = ""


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


@dataclass(frozen=True)
class Figure(_Block):
    # A Picture is a photo, and may fill the page.
    picture: Drawing | Chart | Picture
    caption: Shown = ""
    number: str = ""


@dataclass(frozen=True)
class Grid(_Block):
    """A table. Its title is its caption."""

    table: Table
    # Each column's share of the width. With none, it is as wide as its cells need.
    widths: Sequence[float] = ()
    # To look values up in, so it is set small.
    is_reference: bool = False
    number: str = ""


@dataclass(frozen=True)
class Source(_Block):
    """An entry for the list of sources. Nothing is printed where it stands."""

    text: Shown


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

    titles: Sequence[Shown] = ()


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
    return [Figure(x, x.title) if isinstance(x, Drawing) else Paragraph(x) for x in passage]
