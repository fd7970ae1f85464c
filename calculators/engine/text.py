"""Words that have no language until they are shown."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from string import Formatter
from typing import NamedTuple, TypeAlias, cast

from calculators.engine.numbers import write_number


@dataclass(frozen=True, slots=True)
class Text:
    """An English template with `{name}` slots. `$d_1$` in it is a symbol."""

    template: str
    params: tuple[tuple[str, Shown], ...] = ()
    # What tells it from another message of the same English words.
    context: str = ""
    # The template for any `{count}` but 1.
    plural: str = ""

    def fill(self, /, **params: Shown) -> Text:
        return Text(self.template, self.params + tuple(params.items()), self.context, self.plural)

    def __str__(self) -> str:
        return ENGLISH.plain(self)


@dataclass(frozen=True, slots=True)
class Symbol:
    """A letter with an optional subscript after `_`. As a Text, it differs by language."""

    notation: str | Text


@dataclass(frozen=True, slots=True)
class Prose:
    """Words that bring their own translations. A reader of any other language gets the first.

    Only a short `$σ_1$` without spaces is markup, so users' text is safe in it.
    """

    versions: tuple[tuple[str, str], ...]

    @classmethod
    def of(cls, by_language: Mapping[str, str]) -> Prose:
        return cls(tuple(by_language.items()))

    def in_language(self, language: str) -> str:
        return dict(self.versions).get(language, self.versions[0][1])


# A plain str is never translated or searched for markup, so users' text is safe in it.
Shown: TypeAlias = str | float | Text | Symbol | Prose

SYMBOL_MARKUP = re.compile(r"\$([^$\s{}]{1,32})\$")


def message(template: str, /, **params: Shown) -> Text:
    """Mark a template for translation. Import it as `_`, which the extractor looks for."""
    return Text(template, tuple(params.items()))


def message_in(context: str, template: str, /, **params: Shown) -> Text:
    """For words with two meanings: `message_in("hours", "h")`."""
    return Text(template, tuple(params.items()), context)


def counted(one: str, many: str, /, count: int, **params: Shown) -> Text:
    """For words that agree with `{count}`. Russian and Ukrainian have three forms."""
    return Text(one, (("count", count), *params.items()), plural=many)


def joined(separator: str, *parts: Shown) -> Text:
    slots = tuple((f"part{index}", part) for index, part in enumerate(parts))
    return Text(separator.join(f"{{{name}}}" for name, _part in slots), slots)


class Run(NamedTuple):
    """A stretch of text set in one style."""

    text: str
    mathematical: bool = False
    italic: bool = False
    subscript: bool = False


_SYMBOL_PARTS = re.compile(r"_(?P<subscript>[^\W_]+|−1)|(?P<latin>[A-Za-z])|[^A-Za-z_]+")


def _symbol_runs(notation: str) -> Iterator[Run]:
    for part in _SYMBOL_PARTS.finditer(notation):
        subscript = part["subscript"]
        yield Run(subscript or part[0], True, bool(part["latin"]), bool(subscript))


def _english_plural(one: str, many: str, count: int) -> str:
    return one if count == 1 else many


@dataclass(frozen=True, slots=True)
class Locale:
    language: str
    translate: Callable[[str], str]
    translate_plural: Callable[[str, str, int], str] = _english_plural

    @property
    def decimal_mark(self) -> str:
        return "." if self.language == "en" else ","

    def runs(self, shown: Shown) -> Iterator[Run]:
        match shown:
            case str():
                yield Run(shown)
            case Symbol(notation):
                yield from _symbol_runs(self.plain(notation))
            case Text():
                yield from self._template_runs(self.wording(shown), dict(shown.params))
            case Prose():
                for index, part in enumerate(SYMBOL_MARKUP.split(shown.in_language(self.language))):
                    yield from _symbol_runs(part) if index % 2 else [Run(part)]
            case _:
                yield Run(write_number(shown, self.decimal_mark))

    def plain(self, shown: Shown) -> str:
        return "".join("_" * run.subscript + run.text for run in self.runs(shown))

    def marked_up(self, shown: Shown) -> str:
        """In this language, as Prose holds it."""
        match shown:
            case Symbol(notation):
                return f"${self.plain(notation)}$" if notation else ""
            case Prose():
                return shown.in_language(self.language)
            case Text():
                params, pieces = dict(shown.params), Formatter().parse(self.wording(shown))
                return "".join(
                    literal + (self.marked_up(params[slot]) if slot else "")
                    for literal, slot, _format, _conversion in pieces
                )
        return self.plain(shown)

    def wording(self, text: Text) -> str:
        """Its template in this language."""
        if text.plural:
            count = cast("int", dict(text.params)["count"])
            return self.translate_plural(text.template, text.plural, count)
        if text.context:
            # As gettext keys it. What has no translation comes back whole.
            return self.translate(f"{text.context}\x04{text.template}").rpartition("\x04")[2]
        return self.translate(text.template)

    def _template_runs(self, template: str, params: dict[str, Shown]) -> Iterator[Run]:
        for literal, slot, _format, _conversion in Formatter().parse(template):
            for index, part in enumerate(literal.split("$")):
                yield from _symbol_runs(part) if index % 2 else [Run(part)]
            if slot:
                yield from self.runs(params[slot])


ENGLISH = Locale("en", str)
