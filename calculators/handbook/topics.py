"""The theory pages, read from fixtures/handbook/, where each file holds all three languages."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from calculators.engine.text import Prose, Text
from calculators.engine.text import message as _
from calculators.resources import read_toml_fixtures

_HEADINGS = {
    "what": _("What it is"),
    "where": _("Where it is used"),
    "fails": _("How it fails"),
    "calculated": _("How it is calculated"),
}


@dataclass(frozen=True)
class Section:
    name: str
    heading: Text
    paragraphs: Sequence[Prose]


@dataclass(frozen=True)
class Topic:
    slug: str
    title: Prose
    summary: Prose
    sections: Sequence[Section]
    calculators: Sequence[str]
    # Slugs of tables to list besides those that its calculators read.
    tables: Sequence[str] = ()


def _topic(slug: str, stored: Mapping[str, Any]) -> Topic:
    versions = stored["text"]

    def prose(name: str) -> Prose:
        return Prose.of({language: text[name] for language, text in versions.items()})

    def paragraphs(name: str) -> list[Prose]:
        side_by_side = zip(*(text[name] for text in versions.values()), strict=True)
        return [Prose(tuple(zip(versions, texts, strict=True))) for texts in side_by_side]

    sections = [Section(name, heading, paragraphs(name)) for name, heading in _HEADINGS.items()]
    return Topic(
        slug,
        prose("title"),
        prose("summary"),
        sections,
        stored["calculators"],
        stored.get("tables", ()),
    )


@cache
def all_topics() -> Mapping[str, Topic]:
    files = sorted(read_toml_fixtures("handbook").items(), key=lambda file: file[1]["place"])
    return {slug: _topic(slug, stored) for slug, stored in files}


def topics_of(calculator: str) -> list[Topic]:
    return [topic for topic in all_topics().values() if calculator in topic.calculators]
