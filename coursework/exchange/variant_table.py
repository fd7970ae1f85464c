"""Reads a handout's table of variants, whether they run down its side or along its top."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import zip_longest

from calculators.authoring.units import measure_of
from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Input, Number, Value, Values
from calculators.engine.text import Locale, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import is_unit, one_value, read_number, skeleton, with_unit
from coursework.exchange.sheets import LONGEST_HEAD, BadFile, Sheet

MOST_VARIANTS = 200
_CORNER = re.compile(
    r"(?:(?:№|#|n|no|номер)\W*)?(?:вариант|варіант|variant|вар)\w{0,2}\W*(?:№|no\.?)?|№.{0,4}|#|no\.?",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"(?:\D{0,10})([0-9]{1,4})(?:[.,]0+)?\.?")
_STEM = 4
# A power of ten, or a unit among the words of a label.
_OTHER_SCALE = re.compile(r"10 ?[\^⁻⁰¹²³⁴-⁹]|[,(\[] ?(?:т|кг|kg|МН|MN|даН|daN)\b")
_TO_LATIN = str.maketrans("АВЕКМНОРСТХаеорсхі", "ABEKMHOPCTXaeopcxi")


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
    """The number and the values of each variant. Headings may be in any of `locales`.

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
    top, *rows = _with_variants_as_rows([cells for _line, cells in sheet.rows])
    if len(rows) > MOST_VARIANTS:
        raise BadFile(
            _("There are too many rows: at most {limit} are allowed.", limit=MOST_VARIANTS)
        )
    columns = _columns(top[1:], headings)
    variants: dict[int, Values] = {}
    problems: list[Text] = []
    for label, *cells in rows:
        digits = _NUMBER.fullmatch(label)
        if not digits or not int(digits[1]) or int(digits[1]) in variants:
            problems.append(_("“{text}” is not the number of a new variant.", text=label[:60]))
            continue
        number, values = int(digits[1]), {}
        for (asked, unit), cell in zip(columns, cells, strict=True):
            try:
                values[asked.name] = _read(asked, cell, unit, language)
            except UnreadableValue as error:
                problems.append(
                    joined(
                        " ",
                        _("Variant {number}:", number=number),
                        joined(". ", asked.label, error.message),
                    )
                )
        variants[number] = values
    if problems:
        raise BadFile(*problems)
    return list(variants.items())


def _with_variants_as_rows(rows: Sequence[Sequence[str]]) -> list[tuple[str, ...]]:
    corners = (
        (row, column)
        for row, cells in enumerate(rows[:LONGEST_HEAD])
        for column, cell in enumerate(cells[:-1])
        if _CORNER.fullmatch(cell)
    )
    row, column = next(corners, (len(rows), 0))
    across = [
        line
        for line in zip_longest(*(cells[column:] for cells in rows[row:]), fillvalue="")
        if any(line)
    ]
    down = list(zip(*across, strict=True))
    if len(across) < 2 or len(down) < 2:
        raise BadFile(
            _(
                "No table was found. Its corner should say “Variant”, with the numbers of the "
                "variants below it or beside it."
            )
        )
    numbers_on_top = sum(cell[:1].isdigit() for cell in down[0][1:])
    return across if 2 * numbers_on_top >= len(across) - 1 else down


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


def _read(asked: Input, cell: str, unit: str, language: str) -> Value:
    if not cell:
        raise UnreadableValue(_("This value is needed."))
    if not isinstance(asked, Number):
        # A spreadsheet takes steel 45 for a number, and may give it decimals.
        return asked.read(re.sub("^([0-9]+)[.,]0+$", r"\1", cell), "en")
    # Nothing says in which language a file was saved, and English refuses the doubtful 1,250.
    return asked.read(with_unit(one_value(cell), unit), language)
