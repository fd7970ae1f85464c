"""The theory pages, read from fixtures/handbook/, where each file holds all three languages."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby
from typing import Any

from calculators.engine.text import Prose, Text
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing
from calculators.handbook.sketches import SKETCHES
from calculators.resources import read_toml_fixtures

# The sections that need no heading in the file, in their order on the page.
_HEADINGS = {
    "what": _("What it is"),
    "where": _("Where it is used"),
    "merits": _("Merits"),
    "drawbacks": _("Drawbacks"),
    "fails": _("How it fails"),
    "calculated": _("How it is calculated"),
}
_LINE = re.compile(r"(?P<bullet>- )?(?:\*(?P<term>[^*]+)\*)?(?P<rest>.*)", re.DOTALL)


@dataclass(frozen=True)
class Line:
    """A paragraph or an item of a list. It may open with the term that it explains."""

    is_item: bool
    term: Prose | None
    rest: Prose

    @property
    def whole(self) -> Prose:
        terms = dict(self.term.versions) if self.term else {}
        return Prose.of({code: terms.get(code, "") + rest for code, rest in self.rest.versions})


@dataclass(frozen=True)
class Figure:
    sketch: str
    caption: Prose

    @property
    def drawing(self) -> Drawing:
        return SKETCHES[self.sketch]()


@dataclass(frozen=True)
class Section:
    name: str
    heading: Text | Prose
    # As they are written, with their marks.
    paragraphs: Sequence[Prose]
    figure: Figure | None = None

    @cached_property
    def lines(self) -> list[Line]:
        return [_line(dict(paragraph.versions)) for paragraph in self.paragraphs]

    @property
    def blocks(self) -> list[tuple[bool, list[Line]]]:
        """Runs of paragraphs and of items, each with whether it is a list."""
        return [(is_list, list(run)) for is_list, run in groupby(self.lines, lambda x: x.is_item)]

    def passages(self) -> Iterator[Prose]:
        """What a search may quote."""
        yield from (line.whole for line in self.lines)
        if self.figure:
            yield self.figure.caption
        if isinstance(self.heading, Prose):
            yield self.heading


@dataclass(frozen=True)
class Topic:
    slug: str
    title: Prose
    summary: Prose
    sections: Sequence[Section]
    calculators: Sequence[str]
    # Slugs of tables to list besides those that its calculators read.
    tables: Sequence[str] = ()


def _prose(versions: Mapping[str, Any], key: str) -> Prose:
    return Prose.of({language: text[key] for language, text in versions.items()})


def _line(written: Mapping[str, str]) -> Line:
    parts = {code: match for code, text in written.items() if (match := _LINE.fullmatch(text))}
    shapes = {(bool(match["bullet"]), bool(match["term"])) for match in parts.values()}
    if len(shapes) > 1:
        raise ValueError(f"The languages mark this line differently: {written}")
    is_item, has_term = shapes.pop()
    return Line(is_item, _prose(parts, "term") if has_term else None, _prose(parts, "rest"))


def _paragraphs(versions: Mapping[str, Any], key: str) -> list[Prose]:
    side_by_side = zip(*(text[key] for text in versions.values()), strict=True)
    return [Prose(tuple(zip(versions, texts, strict=True))) for texts in side_by_side]


def _further_section(stored: Mapping[str, Any]) -> Section:
    versions = stored["text"]
    figure = Figure(stored["sketch"], _prose(versions, "caption")) if "sketch" in stored else None
    heading = _prose(versions, "heading")
    return Section(stored["name"], heading, _paragraphs(versions, "lines"), figure)


def read_topic(slug: str, stored: Mapping[str, Any]) -> Topic:
    versions = stored["text"]
    placed = [
        (name, Section(name, heading, _paragraphs(versions, name)))
        for name, heading in _HEADINGS.items()
        if any(name in text for text in versions.values())
    ]
    placed += [(more["after"], _further_section(more)) for more in stored.get("sections", ())]
    placed.sort(key=lambda pair: list(_HEADINGS).index(pair[0]))
    return Topic(
        slug,
        _prose(versions, "title"),
        _prose(versions, "summary"),
        [section for _after, section in placed],
        stored["calculators"],
        stored.get("tables", ()),
    )


@cache
def all_topics() -> Mapping[str, Topic]:
    files = sorted(read_toml_fixtures("handbook").items(), key=lambda file: file[1]["place"])
    return {slug: read_topic(slug, stored) for slug, stored in files}


def topics_of(calculator: str) -> list[Topic]:
    return [topic for topic in all_topics().values() if calculator in topic.calculators]
