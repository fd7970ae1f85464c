"""Finds topics and rows of tables by words in any of the site's languages."""

from collections.abc import Sequence, Set
from dataclasses import dataclass
from functools import cache

from calculators.engine.tables import Citation, Table
from calculators.engine.text import Prose
from calculators.handbook.tables import all_tables
from calculators.handbook.topics import Topic, all_topics, topics_of
from calculators.joints.registry import get_calculator
from calculators.web.search import Depth, vocabulary
from calculators.web.terms import found_among, terms_in, usual_terms
from calculators.web.words import in_every_language

_WORDS_BEFORE, _WORDS_SHOWN = 8, 30
_ROWS_SHOWN = 4
_SOUGHT_BY_HEADING = ("merits", "drawbacks")


@dataclass(frozen=True)
class Passage:
    """A summary, a heading, a caption or a line of text, in one language."""

    section: str
    language: str
    text: str
    terms: Set[str]


@dataclass(frozen=True)
class TopicFound:
    topic: Topic
    passage: Passage
    # The words around the match, each with whether it was sought.
    snippet: Sequence[tuple[Prose, bool]]


@dataclass(frozen=True)
class TableFound:
    # Without rows if the headings alone have every word.
    citation: Citation
    first_rows: Table

    @property
    def rows_left_out(self) -> int:
        return len(self.citation.keys) - len(self.first_rows.rows)


def find_topics(sought: Set[str], language: str) -> list[TopicFound]:
    """Those that have every word: first in the title, then in the most passages.

    A topic also has the words that describe its calculators and, failing all, their steps.
    """
    for depth in (Depth.DESCRIPTION, Depth.METHOD):
        if found := _find_topics(sought, language, depth):
            return found
    return []


def _find_topics(sought: Set[str], language: str, depth: Depth) -> list[TopicFound]:
    ranked = []
    for slug, topic in all_topics().items():
        in_title = found_among(sought, terms_in(dict(topic.title.versions).values()))
        linked = found_among(sought, _linked_terms(slug, depth))
        if in_title.union(linked, found_among(sought, _terms_of_text(slug))) != sought:
            continue
        matches = [(found_among(sought, p.terms), p) for p in _passages(slug)]
        # The words of the title are all over the page, so the others say where to look.
        _found, best = max(
            matches,
            key=lambda match: (
                len(match[0] - in_title),
                len(match[0]),
                match[1].language == language,
            ),
        )
        rank = len(in_title), len(linked), sum(found == sought for found, _passage in matches)
        ranked.append((rank, TopicFound(topic, best, _snippet(best, sought))))
    return [found for _rank, found in sorted(ranked, key=lambda pair: pair[0], reverse=True)]


def find_tables(sought: Set[str]) -> list[TableFound]:
    """Those whose headings have every word, or have rows with the rest."""
    found = []
    for slug, table in all_tables().items():
        headings, terms_by_row = _table_terms(slug)
        rest = sought - found_among(sought, headings)
        rows = {
            key: row
            for key, row, terms in zip(table.keys, table.rows, terms_by_row, strict=True)
            if rest and found_among(rest, terms) == rest
        }
        if rows or not rest:
            first_rows = Table(table.title, table.columns, list(rows.values())[:_ROWS_SHOWN])
            found.append(TableFound(table.cite(*rows), first_rows))
    return found


def _snippet(passage: Passage, sought: Set[str]) -> list[tuple[Prose, bool]]:
    # The markup of a symbol has no spaces, so no cut falls inside one.
    words = passage.text.split()
    marks = [bool(found_among(sought, terms_in([word]))) for word in words]
    first = marks.index(True) if any(marks) else 0
    start = max(0, min(first - _WORDS_BEFORE, len(words) - _WORDS_SHOWN))
    end = start + _WORDS_SHOWN
    shown = list(zip(words, marks, strict=True))[start:end]
    shown = [("…", False)] * (start > 0) + shown + [("…", False)] * (end < len(words))
    return [(Prose.of({passage.language: word}), marked) for word, marked in shown]


@cache
def _passages(slug: str) -> list[Passage]:
    topic = all_topics()[slug]
    in_sections = [(s.name, prose) for s in topic.sections for prose in s.passages()]
    # "Merits of rivets" should lead to that list, though no item of it has the word.
    headings = {
        section.name: terms_in(in_every_language([section.heading]))
        for section in topic.sections
        if section.name in _SOUGHT_BY_HEADING
    }
    return [
        Passage(section, language, text, terms_in([text]).union(headings.get(section, ())))
        for section, prose in (("", topic.summary), *in_sections)
        for language, text in prose.versions
    ]


@cache
def _terms_of_text(slug: str) -> Set[str]:
    return set[str]().union(*(passage.terms for passage in _passages(slug)))


@cache
def _linked_terms(slug: str, depth: Depth) -> Set[str]:
    """A calculator that serves several topics would bring the words of the others."""
    topic = all_topics()[slug]
    own = (get_calculator(name) for name in topic.calculators if len(topics_of(name)) == 1)
    return set[str]().union(*(vocabulary(calculator, depth) for calculator in own))


@cache
def _table_terms(slug: str) -> tuple[set[str], list[set[str]]]:
    """Of the headings, and of each row."""
    table = all_tables()[slug]
    headings, *rows = (
        terms_in(in_every_language(texts))
        for texts in (
            (table.title, table.source, usual_terms("tables", slug), *table.columns),
            *table.rows,
        )
    )
    return headings, rows
