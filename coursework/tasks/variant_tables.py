"""A department's tables of variants as it prints them, and which of their rows a student reads."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any, NamedTuple, TypeAlias

from calculators.engine.inputs import Value, Values
from calculators.engine.numbers import canonical

MOST_TABLES = 4
# What picks a row: a digit of the cipher by its place, 0 being the last, or one of these.
Reading: TypeAlias = int | str
NUMBER, PAIR, SUM, SURNAME = "number", "pair", "sum", "surname"
# The scheme that another table has named.
OF_THE_SCHEME = "scheme"
PLACES = range(4)
# Among a row's values, the name of a scheme that is no input of the calculator.
SCHEME = "#scheme"

CYRILLIC = "АБВГҐДЕЁЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
LATIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
TO_CYRILLIC = str.maketrans("ABCEHIKMOPTX", "АВСЕНІКМОРТХ")
# Handouts leave these letters out, or were written for the other language.
_NEAREST = dict(zip("ЁЄЭҐЙІЇИ", ("Е", "ЕЭ", "ЄЕ", "Г", "ИІ", "И", "ІИ", "І"), strict=True))


@dataclass(frozen=True)
class Who:
    """All that a table may be read by."""

    # In the register, or the roster's variant.
    number: int
    cipher: str = field(default="", kw_only=True)
    surname: str = field(default="", kw_only=True)

    @property
    def digits(self) -> int:
        """The last four of the cipher. Without one, the number stands in."""
        return int(re.sub("[^0-9]", "", self.cipher)[-len(PLACES) :] or self.number)

    @property
    def initial(self) -> str:
        letters = "".join(filter(str.isalpha, self.surname.upper()))
        is_cyrillic = any(letter in CYRILLIC for letter in letters)
        return letters[:1].translate(TO_CYRILLIC) if is_cyrillic else letters[:1]


@dataclass(frozen=True)
class Row:
    """One variant. A printed row such as “1, 11, 21” makes three."""

    # From 1. A row named 0 is the tenth, or the last of a longer table; letters count in order.
    number: int
    # The variant's name, and that of the printed row: “11” and “1, 11, 21”.
    label: str
    name: str
    values: Values
    # The initials that it serves.
    letters: str = ""

    @property
    def is_zero(self) -> bool:
        return not self.label.strip("0")


@dataclass(frozen=True)
class VariantTable:
    rows: Sequence[Row]
    reading: Reading = NUMBER
    # Which of the values names the scheme, if one does.
    scheme: str = ""
    # Its rows are the schemes themselves.
    lists_schemes: bool = False
    # Columns that the handout assigns to other digits than the table's.
    by_column: Mapping[str, Reading] = field(default_factory=dict)

    @classmethod
    def of_numbered(cls, rows: Iterable[tuple[int, Any]]) -> "VariantTable":
        return cls([Row(number, str(number), str(number), values) for number, values in rows])

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "VariantTable":
        return cls(**{**stored, "rows": [Row(**row) for row in stored["rows"]]})

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @property
    def columns(self) -> list[str]:
        return list(self.rows[0].values)

    @property
    def has_letters(self) -> bool:
        return bool(self.rows[0].letters)

    def named(self, key: int) -> Row | None:
        zero = (row for row in self.rows if key == 0 and row.is_zero)
        return next(zero, None) or next((r for r in self.rows if r.number == key), None)

    def lettered(self, initial: str) -> Row | None:
        letters = (initial, *_NEAREST.get(initial, "")) if initial else ()
        return next((row for letter in letters for row in self.rows if letter in row.letters), None)


class Pick(NamedTuple):
    """The row that one student reads in some columns of a printed table."""

    # From 1.
    table: int
    columns: Sequence[str]
    reading: Reading
    # The digit, number or letter that chose it.
    key: str
    row: Row
    # The name of the scheme, if these columns give it.
    scheme: str = ""
    # The table has no row for the key, so one was found by counting round it.
    is_counted: bool = False
    # It gives the scheme and nothing that is not the scheme's.
    is_the_scheme: bool = False


def fit(readings: Sequence[Reading], tables: Sequence[VariantTable]) -> bool:
    """They may have been set for the tables of an earlier text."""
    return len(readings) == len(tables) and all(
        (reading == OF_THE_SCHEME) == (table.reading == OF_THE_SCHEME)
        for table, reading in zip(tables, readings, strict=True)
    )


def reread(
    tables: Sequence[VariantTable],
    readings: Sequence[Reading],
    by_column: Mapping[str, Reading] | None = None,
) -> list[VariantTable]:
    """With the instructor's readings, where they have set any, in place of the handout's."""
    if not fit(readings, tables):
        return list(tables)
    return [
        replace(
            table,
            reading=reading,
            by_column={n: x for n, x in (by_column or {}).items() if n in table.columns},
        )
        for table, reading in zip(tables, readings, strict=True)
    ]


def _strips(tables: Sequence[VariantTable]) -> Iterator[tuple[int, Reading, list[str]]]:
    """The place of a table, a reading, and those of its columns which that reads."""
    for place, table in enumerate(tables):
        strips: dict[Reading, list[str]] = {}
        for name in table.columns:
            strips.setdefault(table.by_column.get(name, table.reading), []).append(name)
        yield from ((place, reading, names) for reading, names in strips.items())


def readings_of(tables: Sequence[VariantTable]) -> list[Reading]:
    return [reading for _place, reading, _names in _strips(tables) if reading != OF_THE_SCHEME]


def reads_the_cipher(reading: Reading) -> bool:
    return reading in (*PLACES, PAIR, SUM)


def _by_key(table: VariantTable, key: int, zero: int = 10) -> tuple[Row, bool]:
    row = table.named(key) or table.named(key or zero)
    return row or table.rows[((key or zero) - 1) % len(table.rows)], row is None


def _read_by(table: VariantTable, reading: Reading, who: Who) -> tuple[str, Row, bool]:
    digits = who.digits
    if reading == SURNAME:
        if row := table.lettered(who.initial):
            return who.initial, row, False
        return who.initial, _by_key(table, who.number)[0], True
    if reading == PAIR:
        return f"{digits % 100:02}", *_by_key(table, digits % 100, zero=100)
    key = digits % 10 + digits // 10 % 10 if reading == SUM else who.number
    if isinstance(reading, int):
        key = digits // 10**reading % 10
    return str(key), *_by_key(table, key)


def picks_for(tables: Sequence[VariantTable], who: Who) -> list[Pick]:
    return _picks(tables, lambda table, reading: _read_by(table, reading, who))


def _picks(
    tables: Sequence[VariantTable], read: Callable[[VariantTable, Reading], tuple[str, Row, bool]]
) -> list[Pick]:
    picks: list[Pick] = []
    for place, reading, names in sorted(_strips(tables), key=lambda s: s[1] == OF_THE_SCHEME):
        table = tables[place]
        if reading == OF_THE_SCHEME:
            row = scheme_named(table, scheme_in(picks))
            assert row, "the reader has checked that every scheme is listed"
            picks.append(Pick(place + 1, names, reading, "", row, is_the_scheme=True))
            continue
        key, row, is_counted = read(table, reading)
        scheme = spelled(row.values[table.scheme]) if table.scheme in names else ""
        is_the_scheme = bool(scheme) and (table.lists_schemes or len(names) == 1)
        picks.append(Pick(place + 1, names, reading, key, row, scheme, is_counted, is_the_scheme))
    return picks


def spelled(scheme: Value) -> str:
    return scheme if isinstance(scheme, str) else canonical(scheme)


def scheme_named(table: VariantTable, name: str) -> Row | None:
    def folded(label: str) -> str:
        return label.upper().translate(TO_CYRILLIC).lstrip("0")

    return next((row for row in table.rows if folded(row.label) == folded(name)), None)


def scheme_in(picks: Iterable[Pick]) -> str:
    return next((pick.scheme for pick in picks if pick.scheme), "")


def givens_in(picks: Iterable[Pick]) -> Values:
    return {n: pick.row.values[n] for pick in picks for n in pick.columns if n != SCHEME}


def schemes_of(tables: Sequence[VariantTable]) -> list[str]:
    naming = (table for table in tables if table.scheme and table.reading != OF_THE_SCHEME)
    return list(dict.fromkeys(spelled(r.values[t.scheme]) for t in naming for r in t.rows))


def set_by_the_scheme(tables: Sequence[VariantTable]) -> set[str]:
    """The givens that go with a scheme's picture: each is the same wherever that scheme stands."""
    names: set[str] = set()
    for place, _reading, columns in _strips(tables):
        table = tables[place]
        for name in columns if table.scheme in columns else ():
            pairs = {(row.values[table.scheme], row.values[name]) for row in table.rows}
            if len(pairs) == len(dict(pairs)):
                names.add(name)
    return names - {SCHEME}


def listed(tables: Sequence[VariantTable]) -> dict[int, list[Pick]]:
    """By their numbers, some variants that between them read every row of every table."""
    readings = readings_of(tables)
    if len(readings) > 1 and all(isinstance(reading, int) for reading in readings):
        unit = sum(10 ** int(place) for place in set(readings))
        ciphers = (unit * (n % 10) or 10 ** len(PLACES) for n in range(1, 11))
        return {cipher: picks_for(tables, Who(cipher)) for cipher in ciphers}

    def nth(n: int) -> list[Pick]:
        return _picks(tables, lambda table, _by: ("", table.rows[n % len(table.rows)], False))

    count = max(len(table.rows) for table in tables if table.reading != OF_THE_SCHEME)
    variants = list(map(nth, range(count)))
    if len(readings) == 1:
        return {picks[0].row.number: picks for picks in variants}
    return dict(enumerate(variants, start=1))


def rows_in(picks: Iterable[Pick]) -> tuple[int, ...]:
    return tuple(pick.row.number for pick in picks)
