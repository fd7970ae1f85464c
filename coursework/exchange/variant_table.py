"""Reads a handout's table of variants, whether they run down its side or along its top."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from calculators.authoring.units import measure_of
from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Input, Number, Size, Value, Values
from calculators.engine.text import Locale, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import is_unit, one_value, read_number, skeleton, with_unit
from calculators.standards.threads import THREAD_SIZES
from coursework.exchange.row_names import MOST_VARIANTS, rows_named, too_many_variants
from coursework.exchange.sheets import BadFile, Sheet
from coursework.exchange.table_layout import Layout, layouts_in, names_a_scheme, without_reading
from coursework.tasks.variant_tables import (
    NUMBER,
    OF_THE_SCHEME,
    PAIR,
    PLACES,
    SCHEME,
    SURNAME,
    Reading,
    Row,
    VariantTable,
    givens_in,
    listed,
    scheme_named,
    schemes_of,
)

__all__ = ["MOST_VARIANTS", "read_tables", "read_variant_table", "with_readings"]

_LONGEST_SCHEME = 20
_STEM = 4
# A power of ten, or a unit among the words of a label.
_OTHER_SCALE = re.compile(r"10 ?[\^⁻⁰¹²³⁴-⁹]|[,(\[] ?(?:т|кг|kg|МН|MN|даН|daN)\b")
_TO_LATIN = str.maketrans("АВЕКМНОРСТХаеорсхі", "ABEKMHOPCTXaeopcxi")


@dataclass(frozen=True)
class Printed:
    """A table as it was read, and what its handout says of reading it."""

    table: VariantTable
    reading: Reading | None
    corner: str


@dataclass(frozen=True)
class _Heading:
    """The ways in which a column may name one given."""

    asked: Input
    symbols: set[str]
    labels: list[set[str]]


def read_variant_table(
    sheet: Sheet,
    inputs: Sequence[Input],
    locales: Sequence[Locale],
    written: Mapping[str, str] | None = None,
    language: str = "en",
) -> list[tuple[int, Values]]:
    """The number and the values of each variant; of several tables, of some combinations."""
    tables = with_readings(read_tables(sheet, inputs, locales, [], written, language))
    return [(number, givens_in(picks)) for number, picks in listed(tables).items()]


def read_tables(
    sheet: Sheet,
    inputs: Sequence[Input],
    locales: Sequence[Locale],
    notes: list[Text],
    written: Mapping[str, str] | None = None,
    language: str = "en",
) -> list[Printed]:
    """Headings may be in any of `locales`. What had to be assumed is added to `notes`.

    `written` is an author's own spelling of each name, and `language` is theirs.
    """
    headings = [
        _Heading(
            asked,
            {
                _bare(asked.name),
                _bare((written or {}).get(asked.name, asked.name)),
                *(
                    _bare(say.plain(Symbol(asked.notation)))
                    for say in locales
                    if isinstance(asked, Number)
                ),
            },
            [_stems(say.plain(asked.label)) for say in locales],
        )
        for asked in inputs
    ]
    if not any("d" in heading.symbols for heading in headings):
        # Handouts give a thread by its outer diameter.
        for heading in filter(lambda heading: _is_a_thread(heading.asked), headings):
            heading.symbols.add("d")
    found = [_table(layout, headings, notes, language) for layout in layouts_in(sheet, notes)]
    given = [name for each in found for name in each.table.columns if name != each.table.scheme]
    for asked in (asked for asked in inputs if given.count(asked.name) > 1):
        raise BadFile(_("“{given}” is in more than one table.", given=asked.label))
    return found


def _is_a_thread(asked: Input) -> bool:
    return isinstance(asked, Size) and asked.sizes is THREAD_SIZES


def _table(
    layout: Layout, headings: Sequence[_Heading], notes: list[Text], language: str
) -> Printed:
    if len(layout.rows) > MOST_VARIANTS:
        raise too_many_variants()
    top = [without_reading(text) for text in layout.top]
    at = next((place for place, text in enumerate(top) if names_a_scheme(text)), None)
    places = [place for place in range(1, len(top)) if place != at]
    columns = dict(zip(places, _columns([top[n] for n in places], headings), strict=True))
    scheme = ""
    if at is not None:
        schemes = [cells[at] for cells in layout.rows]
        asked = _scheme_input(top[at], schemes, headings, language)
        scheme = asked.name if asked else SCHEME
        columns = dict(sorted({**columns, at: (asked, "")}.items())) if asked else columns
    rows: list[Row] = []
    problems: list[Text] = []
    try:
        named = rows_named([cells[0] for cells in layout.rows], notes)
    except BadFile as refusal:
        # The cells are read all the same, so that every fault is named at once.
        problems += refusal.problems
        named = [[Row(0, cells[0][:60], cells[0][:60], {})] for cells in layout.rows]
    for variants, cells in zip(named, layout.rows, strict=True):
        where, values = _("Variant {number}:", number=variants[0].name), {}
        for place, (given, unit) in columns.items():
            try:
                values[given.name] = _read(given, cells[place], unit, language)
            except UnreadableValue as error:
                problems.append(joined(" ", where, joined(". ", given.label, error.message)))
        for row in variants:
            if at is not None and scheme == SCHEME:
                values[SCHEME] = name = _whole(cells[at]) if at else row.label
                if not 0 < len(name) <= _LONGEST_SCHEME:
                    fault = _("Name its scheme in 1 to {limit} characters.")
                    problems.append(joined(" ", where, fault.fill(limit=_LONGEST_SCHEME)))
            rows.append(replace(row, values=dict(values)))
    if problems:
        raise BadFile(*problems)
    if any(variants[1:] for variants in named):
        # So that counting round the table goes by the variants' numbers.
        rows.sort(key=lambda row: row.number)
    names = {place: given.name for place, (given, _unit) in columns.items()}
    by_column = {
        names.get(place, scheme): reading
        for place, reading in enumerate(layout.by_column, start=1)
        if reading is not None
    }
    table = VariantTable(rows, scheme=scheme, lists_schemes=at == 0, by_column=by_column)
    return Printed(table, layout.reading, layout.top[0])


def _scheme_input(
    heading: str, cells: Sequence[str], headings: Sequence[_Heading], language: str
) -> Input | None:
    """A problem may have a given of that name. Otherwise a scheme only names a picture."""
    by_name = [h.asked for h in headings if any(map(names_a_scheme, h.symbols))]
    for asked in by_name or _fitting(heading, headings):
        with suppress(UnreadableValue):
            for cell in () if by_name else cells:
                _read(asked, cell, "", language)
            return asked
    return None


def with_readings(found: Sequence[Printed]) -> list[VariantTable]:
    """Where the handout does not say what reads a table, its rows' names and its place do."""
    naming = [p.table for p in found if p.table.scheme and not p.table.lists_schemes]
    describing = [p.table for p in found if p.table.lists_schemes]
    if naming[1:] or describing[1:]:
        raise BadFile(_("Only one table may give the scheme."))
    for table in describing:
        for name in (name for name in schemes_of(naming) if not scheme_named(table, name)):
            raise BadFile(_("The table of schemes has no scheme {name}.", name=name))
    is_alone = len(found) - bool(naming and describing) == 1
    free = [place for place in PLACES if all(each.reading != place for each in found)]
    tables = []
    for each in found:
        table, reading = each.table, each.reading
        if table.lists_schemes and naming:
            table, reading = replace(table, by_column={}), OF_THE_SCHEME
        elif reading is None and any(len(row.letters) > 1 for row in table.rows):
            reading = SURNAME
        elif reading is None:
            reading = _guessed(each) if is_alone else free.pop(0)
        if not table.has_letters and SURNAME in (reading, *table.by_column.values()):
            raise BadFile(_("A table that is read by the surname needs rows named by letters."))
        tables.append(replace(table, reading=reading))
    return tables


def _guessed(only: Printed) -> Reading:
    rows = only.table.rows
    if re.search("(?i)буква|літера|letter", only.corner) and only.table.has_letters:
        return SURNAME
    is_of_digits = re.search("(?i)цифр|шифр|digit|cipher", only.corner)
    if all(row.number <= 10 for row in rows):
        return 0 if is_of_digits or any(row.is_zero for row in rows) else NUMBER
    return PAIR if is_of_digits or any(row.label == "00" for row in rows) else NUMBER


def _columns(texts: Sequence[str], headings: Sequence[_Heading]) -> list[tuple[Input, str]]:
    columns: list[tuple[Input, str]] = []
    problems = []
    # No task has so many givens, so these already hold a fault to name.
    for text in texts[:MOST_VARIANTS]:
        stated = re.fullmatch(r"(.+?)(?:, ?| ?\(| \[| )([^,(\[ ]+?)[)\]]?", text)
        name, unit = stated.groups() if stated and _is_a_unit(stated[2], text) else (text, "")
        fitting = _fitting(name, headings)
        symbols = {s.strip("[]") for h in headings if h.asked in fitting for s in h.symbols}
        # In “Height h” the h is the symbol, not hours.
        if _bare(unit) in symbols - {_bare(name.rpartition(" ")[2])}:
            unit = ""
        if len(fitting) != 1 or _hides_a_scale(name, fitting[0], symbols):
            problems.append(_("It is not clear which given “{text}” stands for.", text=text[:60]))
        elif any(asked is fitting[0] for asked, _unit in columns):
            problems.append(
                _("“{text}” stands for a given that the table already has.", text=text[:60])
            )
        else:
            columns.append((fitting[0], unit))
    if problems:
        known = joined("; ", *(heading.asked.caption for heading in headings))
        raise BadFile(*problems, _("This task has: {givens}.", givens=known))
    return columns


def _is_a_unit(spelling: str, heading: str) -> bool:
    # A single letter after a space is more often a symbol.
    is_set_apart = len(spelling) > 1 or "," in heading
    return is_unit(spelling) or (is_set_apart and measure_of(spelling) is not None)


def _hides_a_scale(name: str, asked: Input, symbols: set[str]) -> bool:
    """A label is matched by its long words alone, so a unit among them would be lost."""
    if not isinstance(asked, Number):
        return False
    for word in set(re.findall(r"(?<=[,(\[/]) ?([^\W\d_]{2,3})\b", name)) - symbols:
        with suppress(UnreadableValue):
            if read_number(f"1 {word}", asked.unit) != 1:
                return True
    return bool(_OTHER_SCALE.search(name))


def _fitting(name: str, headings: Sequence[_Heading]) -> list[Input]:
    """By the whole symbol, by the words of the label, or by a symbol after other words."""
    stems, whole, last = _stems(name), _bare(name), _bare(name.rpartition(" ")[2])
    tests: list[Callable[[_Heading], bool]] = [
        lambda heading: whole in heading.symbols,
        lambda heading: stems in heading.labels and last in heading.symbols,
        lambda heading: stems in heading.labels,
        lambda heading: last in heading.symbols,
        lambda heading: bool(stems) and any(stems <= label for label in heading.labels),
        # Case tells f from F, but not once a symbol has a subscript.
        lambda heading: len(last) > 1 and skeleton(last) in map(skeleton, heading.symbols),
    ]
    found = ([heading.asked for heading in headings if test(heading)] for test in tests)
    return next(filter(None, found), [])


def _bare(symbol: str) -> str:
    bare = re.sub(r"[\s_]", "", symbol)
    return bare[:1].translate(_TO_LATIN) + bare[1:]


def _stems(words: str) -> set[str]:
    return {
        word[:_STEM] for word in re.findall(r"[^\W\d_]{3,}", words.casefold().replace("ё", "е"))
    }


def _whole(cell: str) -> str:
    """A spreadsheet takes steel 45 for a number, and may give it decimals."""
    return re.sub("^([0-9]+)[.,]0+$", r"\1", cell)


def _read(asked: Input, cell: str, unit: str, language: str) -> Value:
    if not cell:
        raise UnreadableValue(_("This value is needed."))
    if not isinstance(asked, Number):
        cell = _whole(cell)
        is_a_diameter = _is_a_thread(asked) and cell[0].isdigit()
        return asked.read(f"M{cell}" if is_a_diameter else cell, "en")
    # Nothing says in which language a file was saved, and English refuses the doubtful 1,250.
    return asked.read(with_unit(one_value(cell), unit), language)
