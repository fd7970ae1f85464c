"""What a variant is called, and the sentence that says how its data were chosen."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calculators.engine.inputs import Input, Number
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from coursework.tasks.variant_tables import (
    NUMBER,
    OF_THE_SCHEME,
    PAIR,
    SUM,
    SURNAME,
    Pick,
    Reading,
    Who,
    reads_the_cipher,
    scheme_in,
)

READINGS: dict[Reading, Text] = {
    NUMBER: _("by the number in the register"),
    0: _("by the last digit"),
    1: _("by the second digit from the end"),
    2: _("by the third digit from the end"),
    3: _("by the fourth digit from the end"),
    PAIR: _("by the last two digits"),
    SUM: _("by the sum of the last two digits"),
    SURNAME: _("by the first letter of the surname"),
}
DRAWN = _("The data were drawn for this variant alone.")
AS_BEFORE = _("The data are the same as in an earlier task.")
ANOTHER_ROW = _("The data were assigned from the table of variants, not by number or cipher.")


@dataclass(frozen=True)
class Naming:
    label: Shown
    origin: Shown = ""
    # They are the rows that the student would find in the handout for themselves.
    is_own: bool = False


def label_of(picks: Sequence[Pick]) -> Shown:
    read = [pick for pick in picks if pick.reading != OF_THE_SCHEME]
    if len(read) == 1:
        return read[0].row.label
    rows = [pick for pick in read if not pick.is_the_scheme]
    by_place = {p.reading: p.row.label for p in rows if isinstance(p.reading, int)}
    are_digits = all(isinstance(p.reading, int) and len(p.row.label) == 1 for p in rows)
    if are_digits and len(by_place) == len({(p.reading, p.row.label) for p in rows}):
        # As they stand in the cipher.
        name = "".join(by_place[place] for place in sorted(by_place, reverse=True))
    else:
        name = "/".join(pick.row.label for pick in rows)
    if not (scheme := scheme_in(read)):
        return name
    return _("scheme {scheme}, row {row}", scheme=scheme, row=name) if name else scheme


def origin_of(picks: Sequence[Pick], who: Who, called: Text, inputs: Mapping[str, Input]) -> Text:
    """`called` names the student's number, as in “Number 5 in the register”."""
    read = [pick for pick in picks if pick.reading != OF_THE_SCHEME]
    by_cipher = [reads_the_cipher(pick.reading) for pick in read]
    whose: list[Shown] = []
    if any(by_cipher) and who.cipher:
        whose.append(_("Cipher {cipher}", cipher=who.cipher))
    if any(_goes_by_number(pick, who) for pick in read):
        whose.append(called)
    if initials := [pick.key for pick in read if pick.reading == SURNAME and pick.key]:
        whose.append(_("Surname in “{letter}”", letter=initials[0]))
    clauses = [_clause(pick, read, inputs) for pick in read]
    return joined("", joined(". ", *whose), ": ", joined("; ", *clauses), ".")


def _goes_by_number(pick: Pick, who: Who) -> bool:
    if pick.reading == SURNAME:
        return pick.is_counted
    return pick.reading == NUMBER or not who.cipher


def _clause(pick: Pick, picks: Sequence[Pick], inputs: Mapping[str, Input]) -> Text:
    name = pick.row.name if pick.row.name.isdigit() else _("“{name}”", name=pick.row.name)
    if pick.is_the_scheme:
        found = _("scheme {scheme}", scheme=pick.scheme)
    elif len({other.table for other in picks if not other.is_the_scheme}) > 1:
        found = _("row {row} of table {table}", row=name, table=pick.table)
    else:
        found = _("row {row} of the table of variants", row=name)
    if pick.scheme and not pick.is_the_scheme:
        found = joined(", ", found, _("scheme {scheme}", scheme=pick.scheme))
    beside = [other for other in picks if other.table == pick.table and not other.is_the_scheme]
    if pick in beside and beside[1:]:
        columns = (_short_name(inputs[n]) for n in pick.columns if n in inputs)
        found = joined("", found, " (", joined(", ", *columns), ")")
    if pick.reading == SURNAME and pick.is_counted:
        return _("by the number, {row}", row=found)
    if pick.is_counted:
        found = _("{row}, counting round", row=found)
    if pick.reading in (NUMBER, SURNAME):
        return joined("\u00a0— ", READINGS[pick.reading], found) if picks[1:] else found
    return joined("", READINGS[pick.reading], " (", pick.key, ")\u00a0— ", found)


def _short_name(asked: Input) -> Shown:
    return Symbol(asked.notation) if isinstance(asked, Number) and asked.notation else asked.label
