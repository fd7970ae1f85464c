"""Reads what a handout calls its rows: numbers, lists and ranges of them, or letters."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from calculators.engine.text import Text
from calculators.engine.text import message as _
from coursework.exchange.sheets import BadFile
from coursework.tasks.variant_tables import CYRILLIC, LATIN, TO_CYRILLIC, Row

MOST_VARIANTS = 200
_NUMBER = re.compile(r"(?:\D{0,10})([0-9]{1,4})(?:[.,]0+)?\.?")
_DASH = r" ?(?:[-‐‑–—−÷…]|\.{2,3}) ?"
_BETWEEN = r" ?[,;/] ?| (?:и|та|і|й|and|или|або|or) | "
_ITEM = re.compile(r"[0-9]{1,4}(?:-[0-9]{1,4})*")
_LETTERS = re.compile(f"[{CYRILLIC}{LATIN}](?:-[{CYRILLIC}{LATIN}])?")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}[.-][^\W\d]{3,4}\.?")
_TO_LATIN = {cyrillic: latin for latin, cyrillic in TO_CYRILLIC.items()}
_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_ROMAN = {"X" * (n // 10) + _UNITS[n % 10]: n for n in range(1, 40)}


def _items(name: str) -> list[str]:
    dashed = re.sub(_DASH, "-", name[:400].strip(' «»"“”')).rstrip(".),")
    return re.split(_BETWEEN, dashed)


def _are_numbers(name: str) -> bool:
    return all(map(_ITEM.fullmatch, _items(name)))


def _are_letters(name: str) -> bool:
    return all(_LETTERS.fullmatch(item.upper()) for item in _items(name))


def _roman(name: str) -> int | None:
    return _ROMAN.get(name.rstrip(".").translate(_TO_LATIN))


def is_a_name(text: str) -> bool:
    return text[:1].isdigit() or bool(_roman(text)) or _are_letters(text)


def rows_named(names: Sequence[str], notes: list[Text]) -> list[list[Row]]:
    """The variants of each printed row, with no values yet. What was assumed goes to `notes`."""
    if all(map(_roman, names)) and any(len(name.rstrip(".")) > 1 for name in names):
        rows = [[Row(_roman(name) or 0, name.rstrip("."), name, {})] for name in names]
    elif 2 * sum(map(_are_letters, names)) > len(names):
        return _lettered(names)
    else:
        rows = _numbered(names, notes)
    counts = Counter(row.number for variants in rows for row in variants)
    if counts.total() > MOST_VARIANTS:
        raise too_many_variants()
    seen: set[int] = set()
    repeats = []
    for name, variants in zip(names, rows, strict=True):
        numbers = [row.number for row in variants]
        if not seen.isdisjoint(numbers) or len(set(numbers)) < len(numbers):
            repeats.append(_not_new(name))
        seen.update(numbers)
    if repeats:
        raise BadFile(*repeats)
    zero = max(10, max(counts) + 1)
    return [[replace(row, number=row.number or zero) for row in variants] for variants in rows]


def too_many_variants() -> BadFile:
    return BadFile(_("There are too many rows: at most {limit} are allowed.", limit=MOST_VARIANTS))


def _not_new(name: str) -> Text:
    if _DATE.fullmatch(name):
        return _(
            "“{text}” looks like a range that the spreadsheet has turned into a date. Format the "
            "cells as text and type it again.",
            text=name,
        )
    return _("“{text}” is not the number of a new variant.", text=name[:60])


def _numbered(names: Sequence[str], notes: list[Text]) -> list[list[Row]]:
    # Beside lists, “9,0” is one too; alone, it is a spreadsheet's way to write 9.
    has_lists = any(_are_numbers(name) and not _NUMBER.fullmatch(name) for name in names)
    listed, problems = [], []
    for name in names:
        single = _NUMBER.fullmatch(name)
        if single and not (has_lists and _are_numbers(name)):
            listed.append([single[1]])
        elif _are_numbers(name) and not _DATE.fullmatch(name):
            listed.append(_items(name))
        else:
            problems.append(_not_new(name))
    if problems:
        raise BadFile(*problems)
    labels = [[label for item in items for label in _spread(item)] for items in listed]
    spans = [name for name, items in zip(names, listed, strict=True) if "-" in "".join(items)]
    if spans and _has_repeats(labels):
        labels = [[end for item in items for end in item.split("-")] for items in listed]
        ends = {int(label) for each in labels for label in each}
        # “1-8”, “2-9” and so on leave no number out. Ranges with a slip in them would.
        is_whole = len(ends) == max(ends) - min(ends) + 1
        if _has_repeats(labels) or not is_whole:
            raise BadFile(
                _(
                    "The ranges in the rows’ names overlap: {names}. Give each variant one row, "
                    "as in “1-5” and “6-10”, or list them, as in “1, 11, 21”.",
                    names="; ".join(spans[:10])[:200],
                )
            )
        note = _(
            "As ranges, the rows’ names would overlap, so “{name}” is read as the variants {list} "
            "only, and the others likewise."
        )
        notes.append(note.fill(name=spans[0], list=", ".join(labels[names.index(spans[0])])))
    return [
        [Row(int(label), label, name if each[1:] else label, {}) for label in each]
        for name, each in zip(names, labels, strict=True)
    ]


def _has_repeats(labels: Sequence[Sequence[str]]) -> bool:
    numbers = [int(label) for each in labels for label in each]
    return len(set(numbers)) < len(numbers)


def _spread(item: str) -> list[str]:
    ends = item.split("-")
    if len(ends) != 2:
        return ends
    # Digits run from 1 to 0, and pairs of them from 01 to 00.
    whole = 10 ** len(ends[1])
    first, last = int(ends[0]), int(ends[1]) or whole
    if first >= last:
        raise BadFile(_not_new(item))
    if last - first >= MOST_VARIANTS:
        raise too_many_variants()
    return [*(str(n).zfill(len(ends[0])) for n in range(first, last)), ends[1]]


def _lettered(names: Sequence[str]) -> list[list[Row]]:
    if faulty := [name for name in names if not _are_letters(name)]:
        raise BadFile(*map(_not_new, faulty))
    # Letters that both alphabets have are often typed in the wrong one.
    typed = set("".join(item for name in names for item in _items(name)).upper())
    own = typed.difference(map(chr, [*TO_CYRILLIC, *_TO_LATIN]))
    is_cyrillic = bool((own - {"-"} or typed) & set(CYRILLIC))
    alphabet, table = (CYRILLIC, TO_CYRILLIC) if is_cyrillic else (LATIN, _TO_LATIN)
    rows, taken = [], ""
    for number, name in enumerate(names, start=1):
        letters = ""
        for item in _items(name):
            first, last = (alphabet.find(item.upper().translate(table)[end]) for end in (0, -1))
            if not 0 <= first <= last:
                raise BadFile(_not_new(name))
            letters += alphabet[first : last + 1]
        if shared := [letter for letter in letters if letter in taken]:
            refusal = _("“{text}”: the letter {letter} is in an earlier row too.")
            raise BadFile(refusal.fill(text=name[:60], letter=shared[0]))
        taken += letters
        label = name.rstrip(".)")[:40]
        rows.append([Row(number, label, label, {}, letters)])
    return rows
