"""Numbers a document's headings, formulas, figures and tables, and lists its sources."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.figures.chart import Chart
from calculators.reports.blocks import (
    Beside,
    Block,
    Contents,
    Equation,
    Figure,
    Grid,
    Heading,
    Items,
    Paragraph,
    Source,
    Title,
)
from calculators.reports.language import active_locale
from calculators.reports.sentences import citing, ending_with


def numbered(parts: Sequence[Sequence[Block]], style: str) -> list[list[Block]]:
    """Each part as it is to be set. No Source is left in it."""
    is_strict = style == "eskd"
    sources = _Sources()
    done = [sources.taken_from(part) for part in parts]
    if sources.entries:
        last = next((part for part in reversed(done) if part), done[-1])
        appendices = (n for n, x in enumerate(last) if isinstance(x, Title) and x.is_appendix)
        end = next(appendices, len(last))
        last[end:end] = [Title(_("List of sources"), is_structural=True), Items(sources.entries)]
    numberer = _Numberer(is_strict, counts_titles=is_strict and _chapters_in(done) > 1)
    done = [numberer.part(part) for part in done]
    return [[_filled(x, numberer.listed) for x in part] for part in done]


class _Sources:
    """In the order of their first mention."""

    def __init__(self) -> None:
        self.entries: list[Shown] = []
        self._numbers: dict[str, int] = {}

    def taken_from(self, blocks: Sequence[Block]) -> list[Block]:
        kept: list[Block] = []
        for block in blocks:
            if isinstance(block, Beside):
                kept.append(Beside([(share, self.taken_from(x)) for share, x in block.columns]))
            elif not isinstance(block, Source):
                kept.append(block)
            else:
                number = self._number(block.text)
                if block.is_cited and kept and isinstance(kept[-1], Paragraph):
                    kept[-1] = replace(kept[-1], text=citing(kept[-1].text, number))
        return kept

    def _number(self, entry: Shown) -> int:
        words = active_locale().plain(entry)
        if words not in self._numbers:
            self.entries.append(entry)
            self._numbers[words] = len(self.entries)
        return self._numbers[words]


def _front_of(part: Sequence[Block]) -> int:
    """How many blocks lead up to the contents. They are neither numbered nor listed."""
    return next((place for place, x in enumerate(part) if isinstance(x, Contents)), 0)


def _chapters_in(parts: Sequence[Sequence[Block]]) -> int:
    blocks = (block for part in parts for block in part[_front_of(part) :])
    return sum(isinstance(block, Title) and not block.is_structural for block in blocks)


def _filled(block: Block, titles: Sequence[Title]) -> Block:
    if isinstance(block, Contents):
        return Contents([title.text for title in titles], [title.anchor for title in titles])
    return block


class _Numberer:
    def __init__(self, is_strict: bool, counts_titles: bool) -> None:
        self._is_strict, self._counts_titles = is_strict, counts_titles
        self._counts: Counter[type] = Counter()
        # The chapter, the section and the step. A level that is not in use stays 0.
        self._place = [0, 0, 0]
        self._explained: set[tuple[str, str]] = set()
        self._has_contents = False
        self.listed: list[Title] = []

    def part(self, blocks: Sequence[Block]) -> list[Block]:
        front = _front_of(blocks)
        return [*blocks[:front], *self._run(blocks[front:])]

    def _run(self, blocks: Sequence[Block], *, refers: bool = True) -> list[Block]:
        done: list[Block] = []
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            block = self._block(block, following)
            if refers and self._is_strict and (references := list(_references(block))):
                done.append(Paragraph(joined(" ", *references)))
            done.append(block)
        return done

    def _block(self, block: Block, following: Block | None) -> Block:
        match block:
            case Contents():
                self._has_contents = True
            case Title():
                return self._title(block)
            case Heading():
                return self._heading(block)
            case Equation():
                return self._equation(block, following)
            case Figure() | Grid() if self._is_strict:
                return replace(block, number=self._next(type(block)))
            case Beside():
                return Beside([(share, self._run(x, refers=False)) for share, x in block.columns])
        return block

    def _next(self, kind: type) -> str:
        self._counts[kind] += 1
        return str(self._counts[kind])

    def _title(self, title: Title) -> Title:
        # Each calculation has symbols of its own.
        self._explained.clear()
        self._place = [0, 0, 0]
        if self._counts_titles and not title.is_structural:
            self._place[0] = int(self._next(Title))
            title = replace(title, text=joined(" ", str(self._place[0]), title.text))
        if self._has_contents:
            title = replace(title, anchor=f"title-{len(self.listed) + 1}")
            self.listed.append(title)
        return title

    def _heading(self, heading: Heading) -> Heading:
        chapter, section, step = self._place
        self._place = (
            [chapter, section, step + 1] if heading.level > 1 else [chapter, section + 1, 0]
        )
        if self._is_strict:
            return replace(heading, number=".".join(str(n) for n in self._place if n))
        return replace(heading, number=str(self._place[2] or ""))

    def _equation(self, equation: Equation, following: Block | None) -> Equation:
        if not self._is_strict:
            return replace(equation, legend=())
        say, legend = active_locale().plain, []
        for symbol, meaning in equation.legend:
            if (key := (say(symbol), say(meaning))) not in self._explained:
                self._explained.add(key)
                legend.append((symbol, meaning))
        mark = "," if legend or isinstance(following, Equation) else "."
        number = self._next(Equation) if equation.is_general else ""
        return replace(equation, legend=legend, number=number, mark=mark)


def _references(block: Block) -> Iterator[Shown]:
    """The standards want a figure or a table mentioned before it stands."""
    match block:
        case Beside():
            for _share, column in block.columns:
                for inner in column:
                    yield from _references(inner)
        case Figure(picture=Chart() as chart) if block.number:
            title = ending_with(block.caption or chart.title, "")
            yield _("Figure {number} shows the chart “{title}”.", number=block.number, title=title)
            if chart.caption:
                yield chart.caption
        case Figure(kind="photo") if block.number:
            yield _("The photo is shown in figure {number}.", number=block.number)
        case Figure() if block.number:
            yield _("The scheme is shown in figure {number}.", number=block.number)
        case Grid() if block.number:
            yield _("The values are given in table {number}.", number=block.number)
