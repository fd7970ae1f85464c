"""Finds a size such as `M27` or `8×32×38` among the words and standards typed round it."""

import re

from calculators.engine import notebook_words as words
from calculators.engine.errors import UnreadableValue
from calculators.engine.lettering import plain
from calculators.engine.notebook import RELATION, clauses_in, two_values
from calculators.engine.text import message as _

_PITCH = re.compile(
    r"(?:\b(?:с|з|із|with) )?(?:(?:мелк|крупн|дрібн|велик|fine|coarse)\w* )?"
    r"(?:(?i:шаг|крок|pitch)[^\W\d]*(?: [PpРр])?|(?<![^\W\d])[PpРрt](?= ?=)|\bS(?= ?= ?[0-6]\b)"
    r"|(?<=[0-9,] )[PР]) ?[=:]? ?([0-9]+(?:[.,][0-9]+)?)"
)
_MILLIMETRES = re.compile(
    r"(?i)(?<=[0-9]) ?(?:(?:мм|mm|мил+иметр\w*|міліметр\w*|millimet\w+)\b|\((?:мм|mm)\))"
)
_HOW_MANY = re.compile(r"^[0-9]+ (?=болт|bolt|винт|гвинт)")
_DIAMETER = re.compile(r"(?i)(?:[Ø⌀∅]|\bф) ?(?=[0-9])")
_WORD = r"(?:[^\W\d_](?:[^\W\d_]|'){2,}|[ясзву]|we|is|a|по|эв|ев)"
_OPENING = re.compile(rf"(?i)(?:{_WORD}(?:[.:,] ?| )(?:- )?)*")
_CLOSING = re.compile(rf"(?i)(?: {_WORD})*[ .,;!-]*$")
# Without its letter or its pitch, such a thread would be taken for a coarse metric one.
_OTHER_PROFILE = re.compile(r"(?i)труб|pipe|дюйм|inch|трапец|trapez|упор|buttress|\bUN")
_FINE = re.compile(r"(?i)мелк|дрібн|fine")
_NAMED_SIZE = re.compile(r"\b(?:[MМмm]|T[rp]|Тр|[HН])[ -]?[0-9]")
_NUMBERS = re.compile(r"[0-9] ?[xх*] ?[0-9]|^\W*[0-9]")
_BEYOND = re.compile(r"(?i)больше|меньше|більше|менше|larger|smaller|above|below")


def size_in(line: str) -> str:
    """The size alone, with a stated pitch as `x1.5`."""
    whole = plain(line)
    if re.fullmatch(r"[A-Za-z]{0,2}[0-9][0-9x./]*(?<!\.)", whole):
        return whole
    text = _MILLIMETRES.sub("", _DIAMETER.sub(" ", words.STANDARD.sub("", whole)))
    text = re.sub(r"(?<=[0-9]) (?:на|by) (?=[0-9])", "x", text)
    text = re.sub(r"(?<=[xх*][0-9]), (?=[0-9]{1,2}$)", ",", text)
    text = _HOW_MANY.sub("", text)
    chosen = [*words.ADOPTING.finditer(text), *re.finditer("=>|->|[→⇒]", text)]
    start = max((word.end() for word in chosen if re.search(r"\d", text[word.end() :])), default=0)
    pitches = {pitch.replace(",", ".") for pitch in _PITCH.findall(text, start)}
    text = re.sub(r"\( ?\)", "", _PITCH.sub("", text[start:])).strip(" :«»“„")
    first, *remarks = clauses_in(re.sub(r'^\(([^()]*)\)$|^"(.*)"$', r"\1\2", text))
    size = _bare(first)
    for remark in remarks:
        other = _bare(remark.strip("()"))
        if _offers_a_size(remark, other) and other.casefold() != size.casefold():
            raise two_values(size, other)
    # A pitch may be stated twice: «M27×2, P = 2».
    pitches -= set(re.findall(r"[xх*] ?([0-9.]+)", size.replace(",", ".")))
    size += "".join(f"x{pitch}" for pitch in sorted(pitches))
    doubts = (
        any(kind.search(first) for kind in (words.DENYING, words.OFFERING, _BEYOND)),
        _OTHER_PROFILE.search(text) and size[:1].isdigit(),
        _FINE.search(text) and not re.search("[xх*]", size),
    )
    if any(doubts) and re.search(r"\d", size):
        raise UnreadableValue(_("“{text}” does not name one size in full.", text=whole))
    return size


def _offers_a_size(remark: str, bare: str) -> bool:
    if words.OFFERING.match(remark) or _NAMED_SIZE.search(remark):
        return True
    explains = RELATION.search(remark) or words.EXPLAINING.search(remark)
    return bool(_NUMBERS.search(bare)) and not explains


def _bare(clause: str) -> str:
    *labels, text = (part.strip() for part in re.split("[=≈≥≤]", clause))
    # Neither «M27 d = 30» nor «23,7 ≥ 22» ends in its size.
    if _NAMED_SIZE.search(" ".join(labels)) or re.search(r"\b[0-9]+ ?[≥≤] ?[0-9]", clause):
        return clause
    if not re.search(r"\d", text):
        return text
    opening = _OPENING.match(text)
    text = _CLOSING.sub("", text[opening.end() if opening else 0 :], count=1)
    return re.sub(r"(?i)^(?:болт|резьба|різьба|bolt)", "", text)
