"""The handbook's tables, as an author's text can name them."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache

from calculators.authoring import names
from calculators.authoring.keywords import LANGUAGES, WORDS
from calculators.authoring.tables import CITED_STANDARD, Cell, Column, DataTable, cell_of
from calculators.authoring.translations import locale_for
from calculators.authoring.units import NUMBER, unit_of, usual_unit
from calculators.engine.dimensions import Powers
from calculators.engine.inputs import Range
from calculators.engine.numbers import round_half_up
from calculators.engine.tables import HandbookTable, Table
from calculators.engine.text import ENGLISH, SYMBOL_MARKUP, Locale, Shown, Symbol, joined
from calculators.engine.text import message as _
from calculators.joints.registry import all_calculators
from calculators.standards.threads import SERIES, THREAD_TABLE, THREADS

_BAND = re.compile(r"(?:over (\S+) to|up to) (\S+)")
_AFTER_A_NAME = re.compile(f"{CITED_STANDARD.pattern}|, (?:MPa|МПа)$")
# Stored texts read these columns by the symbols that their headings had when released.
_RELEASED_NAMES = {"d_ст": "d_s", "[σ_ref]": "[σ]_ref", "[σ_усл]": "[σ]_усл", "[σ_ум]": "[σ]_ум"}
_UNIT_IN_A_TITLE = re.compile(r"(?:,| in) (MPa|µm)\b")


@cache
def handbook_tables() -> Sequence[DataTable]:
    editions = (table for language in LANGUAGES for table in tables_in(language).values())
    return [_threads(), *editions]


@cache
def tables_in(language: str) -> Mapping[str, DataTable]:
    """By slug, with that language's symbols and words. Its title there is what names each.

    The standard or unit that ends a title may be left out. A slug names the English one.
    """
    locale = locale_for(language)
    tables = {slug: t for c in all_calculators().values() for slug, t in c.all_tables.items()}
    titles = {slug: locale.plain(t.title).replace(":", ",") for slug, t in tables.items()}
    short = {slug: _AFTER_A_NAME.sub("", title) for slug, title in titles.items()}
    times = Counter(short.values())
    return {
        slug: _adapted(
            table,
            [short[slug]] * (times[short[slug]] == 1)
            + [titles[slug]]
            + [slug] * (language == "en"),
            locale,
        )
        for slug, table in tables.items()
    }


def _adapted(table: HandbookTable, titles: Sequence[str], locale: Locale) -> DataTable:
    columns = [_column(table, heading, locale) for heading in table.columns]
    rows = [[_cell(shown, locale) for shown in row] for row in table.rows]
    for place, heading in enumerate(table.columns):
        for row in rows if "up to" in ENGLISH.plain(heading) else ():
            row[place] = Range(0, end) if isinstance(end := row[place], float) else end
    # A lecturer writes "Ст3", not "сталь Ст3".
    for row in rows if table.slug == "steels" else ():
        row[0] = str(row[0]).split()[-1]
    return DataTable(titles, columns, rows, table, is_of_the_handbook=True, must_be_named=True)


def _column(table: HandbookTable, heading: Shown, locale: Locale) -> Column:
    """Named by its symbol, or else by the first words of its heading."""
    english, text = ENGLISH.plain(heading), locale.marked_up(heading)
    own = unit_of(english.rpartition(",")[2]) if "," in english else None
    common = _UNIT_IN_A_TITLE.search(ENGLISH.plain(table.title))
    unit = own or (unit_of(common[1]) if common else None) or NUMBER
    symbols = SYMBOL_MARKUP.findall(text)
    if symbols and names.is_name(symbol := "x".join(symbols)):
        return Column(_RELEASED_NAMES.get(symbol, symbol), unit)
    words = re.findall(r"\w+", text.partition(", ")[0])
    # A long heading is cut short, but not after "of" or "без".
    kept = "_".join(words[:3])
    written = (re.sub(r"(?:_[^_]{1,3})+$", "", kept) if words[3:] else kept)[: names.LONGEST_NAME]
    if written[0].isdigit():
        return Column(f"K_{written}", unit)
    return Column(written if written[1:2].isupper() else written.lower(), unit)


def _cell(shown: Shown, locale: Locale) -> Cell:
    if isinstance(shown, int | float):
        return float(shown)
    english = " ".join(ENGLISH.plain(shown).split())
    if band := _BAND.fullmatch(english):
        return Range(float(band[1] or 0), float(band[2]))
    cell = cell_of(english)
    return " ".join(locale.plain(shown).split()) if isinstance(cell, str) else cell


def _threads() -> DataTable:
    """The coarse ones of the first and second choice."""
    symbols, millimetre = ("d", "P", "d_1", "d_2", "d_3"), usual_unit(Powers(length=1))
    rows = [
        (
            *(t.designation, t.diameter, t.pitch, t.minor_diameter, t.pitch_diameter),
            round_half_up(t.diameter - 1.226869 * t.pitch, 3),
        )
        for t in map(THREADS.__getitem__, SERIES["second"])
    ]
    headings = (_("Thread"), *(joined(", ", Symbol(symbol), _("mm")) for symbol in symbols))
    return DataTable(
        "|".join(WORDS["threads"]).split("|"),
        [Column("thread"), *(Column(symbol, millimetre) for symbol in symbols)],
        rows,
        Table(THREAD_TABLE.title, headings, rows),
        is_of_the_handbook=True,
    )
