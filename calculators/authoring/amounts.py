"""The numbers of a given or a series. A unit after any of them is that of them all."""

import re
from collections.abc import Sequence

from calculators.authoring import names
from calculators.authoring.dimensions import Term
from calculators.authoring.formulas import Formulas
from calculators.authoring.parsing import parse
from calculators.authoring.scope import Env, Scope
from calculators.authoring.tables import DOTS
from calculators.authoring.units import unit_of
from calculators.engine.numbers import SUPERSCRIPTS, significant
from calculators.engine.units import Unit

_NUMBERS_ALONE = rf"[-−+0-9.,·*×^/() {SUPERSCRIPTS}eE]*?[0-9){SUPERSCRIPTS}]"
# As handbooks write it: (1.5…1.8)d.
_FACTOR_RANGE = re.compile(rf"^\(\s*([0-9.,]+?){DOTS}([0-9.,]+)\s*\)\s*[·*×]?\s*(.+)")


def ends_of(text: str, most: int = 0) -> list[str]:
    """Of a range. A text that is none has one."""
    return re.split(DOTS, _FACTOR_RANGE.sub(r"\1·\3…\2·\3", text), maxsplit=max(most - 1, 0))


def split_unit(text: str, scope: Scope) -> tuple[str, Unit | None]:
    """Here `250 Н` is newtons even beside a height H. With no space a name wins."""
    for place in range(max(len(text) - 40, 1), len(text)):
        number, spelling = text[:place], text[place:].strip()
        is_spaced = text[place] == " "
        if not (is_spaced or not text[place].isdigit()) or not (unit := unit_of(spelling)):
            continue
        if re.fullmatch(_NUMBERS_ALONE, number) and (
            is_spaced or names.stored(spelling) not in scope
        ):
            return number, unit
    return text, None


def read_amounts(
    texts: Sequence[str], unit: Unit | None, formulas: Formulas
) -> tuple[list[Term], Unit]:
    """In working units, and the line's unit."""
    pairs = [split_unit(text.strip(), formulas.scope) for text in texts]
    terms = [formulas.term(parse(number, formulas.scope)) for number, _unit in pairs]
    stated = [own for _number, own in pairs if own]
    telling = next((term for term in terms if not term.bare), terms[0])
    unit = unit or (stated[0] if stated else formulas.unit_for(telling))
    in_their_own = (
        formulas.in_unit(term, own) if own else term
        for term, (_number, own) in zip(terms, pairs, strict=True)
    )
    return [formulas.in_unit(term, unit) for term in in_their_own], unit


def value_of(term: Term, unit: Unit, env: Env) -> float:
    return significant(term.build(env).value_in(unit), 12)
