"""Finds the answer in a line as it is written in a notebook."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, pairwise

from calculators.engine import notebook_words as words
from calculators.engine.errors import UnreadableValue
from calculators.engine.lettering import plain, skeleton, visible
from calculators.engine.text import message as _
from calculators.engine.typed_units import names_a_unit, not_one_number

_EQUAL = re.compile(r"(?<![!/])[=≈~∼≃≅＝]+")
_UNEQUAL = re.compile(r"[<>]=?|=<|[≤≥⩽⩾≦≧]")
RELATION = re.compile(f"{_UNEQUAL.pattern}|{_EQUAL.pattern}")
_ARROW = re.compile(r"=>|-+>|[→⇒⟶⟹]")
_BREAK = re.compile(
    rf"{_ARROW.pattern}|[;,(\[]|[.!:] | [-–—] (?=[^\W\d_]{{3}})| (?=[^\W\d_])", re.IGNORECASE
)
_DIAMETER = re.compile(r"^(?:[Øø⌀∅ФфΦ]|[Dd]ia\.?) ?(?=[0-9])")
_HEADING = re.compile(
    r"(?i:ответ|відповідь|answer) [0-9]+: "
    r"|[^\W\d][^=≈<>≤≥:+*/·×]*(?<![ ,.][0-9])(?<![0-9]{2}):(?: |(?=[-−0-9]))"
)
_WORD = re.compile(r"[^\W\d_]{3,}(?:[.,]? (?![+*/·×:^]|[-−] [(0-9]+\S*[*/·×])|\.(?=[0-9]))")
# A digit of a number, not of a name such as d1 or M27.
_FIGURE = re.compile(r"(?<![^\W_ØøФф])(?<![_.,^])[.,]?\d")
_DIGITS = r"[0-9][0-9.,]*(?: [0-9][0-9.,]*)*"
_UNIT = r"(?:[^\W\d]|[°%])(?:[^\d=()]|[23](?!\d))*"
_AMOUNT = re.compile(
    rf"[-+−]? ?[.,]?{_DIGITS}(?: ?[eе][-+]?[0-9]+| ?[*xх] ?10\^?\(?-?[0-9]+\)?)? ?"
    rf"(?P<unit>°[0-9 .,'\"]+|{_UNIT})?"
)
_RANGE = re.compile(
    r"(?P<low>[0-9]+(?:[.,][0-9]+)?) ?(?:[^\W\deEеЕ]{1,4}|[°%])? ?(?P<sign>[-÷]|\.{2,}) ?"
    rf"(?P<high>[0-9]+(?:[.,][0-9]+)?) ?(?:{_UNIT})?"
)
_BETWEEN = re.compile(r"[<>≤≥]=? ?[^\W\d]\w* ?[<>≤≥]")
_LIMIT = re.compile(r"^\[|доп|adm|allow|lim", re.IGNORECASE)
_GREEK = {"sigma": "σ", "сигма": "σ", "tau": "τ", "тау": "τ"}


@dataclass(frozen=True)
class Statement:
    # The equal parts that state the answer.
    chain: list[str]
    # What stands before the first of them.
    heading: str = ""
    # Other numbers that are given as the same value, and must agree with it.
    restated: Sequence[str] = ()
    # The value that is then chosen, as in «22,46, принимаем 24».
    adopted: str = ""


def chain_in(line: str, symbols: tuple[str, ...] = ()) -> list[str]:
    """The equal parts that state the answer, as typed: `d = √(…) = 22,46 мм` has three.

    `symbols` are the spellings of what is asked, by which it is told from its limit.
    """
    return statement_in(line, symbols).chain


# The reader of working asks again for the line that was just read as a number.
@lru_cache(maxsize=1)
def statement_in(line: str, symbols: tuple[str, ...] = ()) -> Statement:
    line = visible(line)
    if line[:1] in '«"“' and line[-1:] in '»"”':
        line = line[1:-1].strip()
    start = found.end() if (found := _HEADING.match(line)) else 0
    heading = line[:start]
    if words.SCALING.search(heading):
        raise _unclear(heading)
    first, *remarks = clauses_in(line[start:])
    clause = _clause_asked(first, remarks, symbols)
    if clause is not first:
        remarks = remarks[remarks.index(clause) + 1 :]
    chain = _side_asked(clause, symbols)
    heading += clause[: len(clause) - len(_without_opening(clause))]
    _refuse_a_range(chain[-1])
    restated, adopted = [], ""
    for remark in remarks:
        text = _inside(remark)
        if unit := _unit_in(text, chain[-1]):
            if (own := _AMOUNT.fullmatch(plain(chain[-1]))) and own["unit"]:
                restated.append(own.string[: own.start("unit")] + unit)
            else:
                chain[-1] += f" {unit}"
        elif value := _value_in(text):
            if words.ADOPTING.search(text) or _ARROW.match(text):
                adopted = value
            elif _restates(text, chain[0] if chain[1:] else "", symbols):
                restated.append(value)
    return Statement(chain, heading, restated, adopted)


def clauses_in(line: str) -> list[str]:
    """The statement and each remark after it. A remark keeps its brackets or its arrow."""
    depths = _depths(line)
    figure = re.search(r"\d", line)
    cuts = [0]
    for found in _BREAK.finditer(line):
        at, mark = found.start(), found[0]
        if depths[at] or at < cuts[-1]:
            continue
        if mark == ";" or _ARROW.fullmatch(mark):
            cuts.append(at)
        elif not figure or at < figure.start():
            continue
        elif mark in "([":
            end = next((i for i in range(at + 1, len(depths)) if not depths[i]), len(line))
            if _is_an_aside(line[cuts[-1] : at], line[at:end], line[end:]):
                cuts += [at, end]
        elif _parts_clauses(mark, line[cuts[-1] : at], line[found.end() :]):
            cuts.append(at)
    first, *others = (line[start:end] for start, end in pairwise([*cuts, len(line)]))
    remarks = (re.sub(r"^[ ,;.!:]*(?:[-–—] )?", "", other).rstrip(" ,;!") for other in others)
    return [first.rstrip(" ,;!"), *filter(None, remarks)]


def _depths(text: str) -> list[int]:
    """How many brackets are open before each character, and at the end."""
    steps = ((char in "([{") - (char in ")]}") for char in text)
    return list(accumulate(steps, lambda depth, step: max(depth + step, 0), initial=0))


def _split(text: str, sign: re.Pattern[str]) -> Iterator[str]:
    depths, start = _depths(text), 0
    for found in sign.finditer(text):
        if not depths[found.start()]:
            yield text[start : found.start()].strip()
            start = found.end()
    yield text[start:].strip()


def _parts_clauses(mark: str, before: str, after: str) -> bool:
    if mark == ",":
        if not re.match(r" ?\d", after):
            # In «16, кН < 90» the unit stays with its number.
            unit, *compared = _UNEQUAL.split(after.strip(), maxsplit=1)
            return not (compared and unit[2:] and names_a_unit(unit))
        # «22, 46» is one number, but «22,4, 25» and «22 мм, 25» are two.
        return after[0] == " " and not re.search(r"(?<![\w.,])[Øф]?\d+ ?$", before[-30:])
    if mark == ". ":
        return bool(words.REMARKING.match(after) or re.match(r"[А-ЯІЄA-Z][а-яіїєa-z]{3}", after))
    if mark == ": ":
        return bool(re.match(r"[^\W\d]{4}", after))
    if mark == " ":
        opens = words.REMARKING.match(after) and not re.match(r"(?i)по цельс|\w+ ?[*/·×]", after)
        return bool(
            opens
            and (_FIGURE.search(before) or (before[3:] and names_a_unit(before)))
            and _ends_a_value(before)
        )
    return not words.FUNCTIONS.match(after)


def _ends_a_value(text: str) -> bool:
    end = text.rstrip()[-12:]
    last = re.search(r"[^\W\d²³]*[²³]?$", end)
    is_a_function = last and words.FUNCTIONS.match(last[0])
    return bool(re.search(r"[\w°%)\]'′″\".`]$", end)) and not is_a_function


def _is_an_aside(before: str, bracket: str, after: str) -> bool:
    if not _ends_a_value(before) or re.match(r" ?[-+−*/·×⋅:^²³=≈\d]", after.replace(" - ", ",")):
        return False
    text = _inside(bracket)
    if RELATION.match(after.lstrip()) and names_a_unit(text):
        return False
    if amount := _AMOUNT.fullmatch(plain(text)):
        return before.endswith(" ") or bool(amount["unit"] and names_a_unit(amount["unit"]))
    if RELATION.search(text) or names_a_unit(text) or words.REMARKING.match(text):
        return True
    is_in_words = re.match(r"[^\W\d_]{3}|[а-яіє]{1,2}[. ]|[MМ] ?[0-9]+$", text)
    return bool(is_in_words) and not words.FUNCTIONS.match(text) and not re.search("[*·×+]", text)


def _inside(remark: str) -> str:
    return remark[1:-1].strip() if remark[0] + remark[-1] in ("()", "[]") else remark


def _clause_asked(first: str, remarks: list[str], symbols: tuple[str, ...]) -> str:
    """Of «F = 100; d = 22», the one that is labelled as asked."""
    stated = [first] if _FIGURE.search(first) else []
    for remark in remarks:
        text = _ARROW.sub("", remark).strip()
        is_a_remark = _inside(remark) != remark or any(
            kind.search(text) for kind in (words.ADOPTING, words.EXPLAINING, words.OFFERING)
        )
        if _FIGURE.search(text) and (not stated or (_label(text) and not is_a_remark)):
            stated.append(remark)
    labels = [_label(_ARROW.sub("", clause).strip()) for clause in stated]
    if len(set(labels)) < 2 or not labels[0]:
        return stated[0] if stated else first
    fitting = _fitting(labels, symbols)
    if len({labels[place] for place in fitting}) != 1:
        raise two_values(*stated[:2])
    return stated[fitting[0]]


def _side_asked(clause: str, symbols: tuple[str, ...]) -> list[str]:
    clause = _ARROW.sub("", clause, count=1).strip()
    sides: list[list[str]] = []
    is_bounded = False
    for side in _split(clause, _UNEQUAL):
        parts = _equal_parts(side)
        last = sides[-1] if sides else []
        # «d ≥ 22» and «d ≥ √500 ≥ 22» state d; they do not compare it.
        is_a_label = len(last) == 1 and not _FIGURE.search(last[0]) and not _label(side)
        if is_a_label or (is_bounded and not _label(side) and not _is_an_amount(last[-1])):
            is_bounded = True
            last += parts
        elif parts:
            sides.append(parts)
    valued = [side for side in sides if _FIGURE.search(side[-1])]
    if len(valued) < 2:
        # «σ = F/A ≤ 112,5» gives no value of σ.
        return sides[0] if sides and sides[0][1:] else (valued or sides or [[""]])[0]
    labels = [_name(side[0]) if side[1:] and not _FIGURE.match(side[0]) else "" for side in valued]
    fitting = _fitting(labels, symbols)
    if len(valued) > 2 and len(fitting) > 1:
        if labels[0] or not labels[1]:
            raise not_one_number()
        return valued[1]
    if _BETWEEN.search(clause):
        raise not_one_number()
    return valued[fitting[0]]


def _equal_parts(side: str) -> list[str]:
    if (tilde := re.search("[~∼]", side)) and _is_an_amount(
        _without_opening(_EQUAL.split(side[: tilde.start()])[-1].strip())
    ):
        raise not_one_number()
    parts = [_without_opening(part) for part in _split(side, _EQUAL)]
    # «d =» keeps its empty end, or the label would be taken for the answer.
    return [*filter(None, parts[:-1]), parts[-1]] if any(parts) else []


def _without_opening(part: str) -> str:
    """Without the words and the sign of a diameter that come before a number or a symbol."""
    rest = part
    while True:
        known = words.INTRODUCING.match(rest)
        if known and re.match(r"[.,]? (?![-−+*/·×:^] |[*/·×])", rest[known.end() :]):
            rest = rest[known.end() :].lstrip(".,")[1:]
            continue
        word = _WORD.match(rest)
        kinds = (words.SCALING, words.FUNCTIONS, words.DENYING)
        if not word or any(kind.match(rest) for kind in kinds) or names_a_unit(word[0].strip(", ")):
            break
        rest = rest[word.end() :]
        # A dash between spaces is punctuation, unless the word may be a symbol such as dmax.
        if not word[0].isascii() or known:
            rest = re.sub("^[-–—] ", "", rest)
    rest = _DIAMETER.sub("", rest)
    if label := re.fullmatch(r"(?:[dDlLFTσ-ω]\w{0,3}|\[\w{1,4}\]) (.+)", rest):
        is_a_label = _is_an_amount(label[1]) and label[1][0].isdigit()
        return label[1] if is_a_label and not words.FUNCTIONS.match(rest) else rest
    return rest


def _is_an_amount(part: str) -> bool:
    # Its unit may be in brackets or after a comma.
    return bool(_AMOUNT.fullmatch(re.sub(r"(?: ?[(\[]|, )(\D+?)[)\]]?$", r" \1", plain(part))))


def _refuse_a_range(part: str) -> None:
    """63 − 14 may be working, but 20–25 is a range."""
    if ends := _RANGE.fullmatch(plain(part)):
        low, high = (float(ends[end].replace(",", ".")) for end in ("low", "high"))
        if low <= high or "." in ends["sign"]:
            raise not_one_number()


def _label(clause: str) -> str:
    name, *value = RELATION.split(clause, maxsplit=1)
    return _name(_without_opening(name.strip())) if value and not _FIGURE.search(name) else ""


def _name(symbol: str) -> str:
    name = re.sub(r"[ _{}]", "", plain(symbol))
    name = re.sub("(?i)" + "|".join(_GREEK), lambda word: _GREEK.get(word[0].lower(), ""), name)
    # Case tells d from D, but not one subscript from another.
    return name[:1] + skeleton(name[1:])


def _fitting(labels: list[str], symbols: tuple[str, ...]) -> list[int]:
    """The places of the labels that are most like what is asked."""
    asked = {_name(symbol) for symbol in symbols}
    letters = {name.lstrip("[")[:1] for name in asked}
    asks_a_limit = any(_LIMIT.search(name) for name in asked)
    likeness = [
        (
            label in asked,
            bool(_LIMIT.search(label)) == asks_a_limit,
            not label or label.lstrip("[")[:1] in letters or not letters,
        )
        for label in labels
    ]
    best = max(likeness)
    return [place for place, like in enumerate(likeness) if like == best]


def _unit_in(remark: str, value: str) -> str:
    """The unit that a remark such as «(в кН)» gives. No unit or multiplier is ever dropped."""
    unit = re.sub(r"(?i)^(?:в|у|in) ", "", remark)
    if names_a_unit(unit):
        return unit
    if words.SCALING.search(remark) and not _FIGURE.search(remark):
        raise _unclear(remark)
    if value[-1:].isdigit():
        before_any_number = _FIGURE.split(RELATION.split(remark)[0], maxsplit=1)[0]
        said = re.findall(r"[^\W\d]{2,}", re.sub(r"(?i)см\. ?\w", "", before_any_number))
        is_short = re.fullmatch(r"[^\W\d]{1,3}\.?", unit) and not words.REMARKING.match(unit)
        if is_short or any(map(names_a_unit, said)):
            raise _unclear(remark)
    return ""


def _value_in(remark: str) -> str:
    """The number that a remark states, with all that follows it."""
    text = RELATION.split(_ARROW.sub("", words.STANDARD.sub("", remark)))[-1]
    figure = _FIGURE.search(text)
    if not figure:
        return ""
    start = figure.start()
    return text[start - 1 if text[:start].endswith(("-", "−")) else start :].strip()


def _restates(remark: str, label: str, symbols: tuple[str, ...]) -> bool:
    if _UNEQUAL.search(remark):
        return False
    if words.OFFERING.match(remark) or re.match(r"по \d", remark):
        return True
    if words.EXPLAINING.search(remark):
        return False
    own = _label(remark)
    return not own or own in map(_name, (label, *symbols))


def two_values(first: str, second: str) -> UnreadableValue:
    return UnreadableValue(
        _("“{first}” and “{second}” differ. Leave only your answer.", first=first, second=second)
    )


def _unclear(remark: str) -> UnreadableValue:
    return UnreadableValue(
        _(
            "It is not clear how “{text}” changes the number. Type the number and its unit.",
            text=remark.strip(": "),
        )
    )
