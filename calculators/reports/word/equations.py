"""Sets a formula as Word's own equation (OMML), and breaks a long one at its signs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TypeAlias
from xml.sax.saxutils import escape

from calculators.engine.text import Shown
from calculators.reports.word.markup import Stretch, stretches
from calculators.reports.worked import Line

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_NORMAL = "<m:rPr><m:nor/></m:rPr>"
# Widths are estimates, in em, and err on the wide side.
_LETTER, _NARROW, _SIGN, _DOT, _BRACKETS, _RADICAL, _SCRIPT = 0.58, 0.28, 1.3, 0.7, 0.9, 1.0, 0.75


@dataclass(frozen=True, slots=True)
class Atom:
    xml: str
    width: float
    # A line may break here.
    sign: str = ""
    # The same on one level, for when it is wider than the page.
    opened: "Row" = ()
    # Its base and subscript, if it has one, so that a power can stand over that.
    lowered: str = ""


Row: TypeAlias = tuple[Atom, ...]


class Omml:
    two_dimensional = True

    def text(self, shown: Shown) -> Row:
        atoms: list[Atom] = []
        for level, alike in groupby(stretches(shown), lambda stretch: stretch.level):
            row = tuple(atom for stretch in alike for atom in _letters(stretch))
            if level and atoms:
                atoms[-1] = _scripted("sub" if level == "subscript" else "sup", atoms[-1:], row)
            else:
                atoms += row
        return tuple(atoms)

    def row(self, *parts: Row) -> Row:
        if len(parts) == 3 and parts[0] == parts[2] == (_upright("|"),):
            return _fenced("|", parts[1], "|")
        return tuple(atom for part in parts for atom in part)

    def operator(self, sign: str) -> Row:
        return (Atom(_run(sign, ""), _DOT if sign == "·" else _SIGN, sign),)

    def brackets(self, inner: Row) -> Row:
        return _fenced("(", inner, ")")

    def fraction(self, numerator: Row, denominator: Row) -> Row:
        xml = f"<m:f>{_centred('num', numerator)}{_centred('den', denominator)}</m:f>"
        opened = (*self.brackets(numerator), *self.operator("/"), *self.brackets(denominator))
        return (Atom(xml, max(_width(numerator), _width(denominator)) + 0.3, opened=opened),)

    def root(self, radicand: Row, *, cubic: bool) -> Row:
        degree = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
        degree = _argument("deg", [_upright("3")]) if cubic else degree
        xml = f"<m:rad>{degree}{_argument('e', radicand)}</m:rad>"
        opened = self.power(self.brackets(radicand), "1/3" if cubic else "1/2")
        return (Atom(xml, _width(radicand) + _RADICAL, opened=opened),)

    def power(self, base: Row, exponent: Shown) -> Row:
        raised = self.text(exponent)
        whole, inside = _scripted("sup", base, raised), base[0].opened if len(base) == 1 else ()
        opened = (*inside[:-1], _scripted("sup", inside[-1:], raised)) if inside else ()
        return (Atom(whole.xml, whole.width, opened=opened),)


def _run(text: str, kind: str, look: str = "") -> str:
    letters = f'<m:t xml:space="preserve">{escape(text)}</m:t>'
    return f"<m:r>{kind}<w:rPr>{_FONT}{look}</w:rPr>{letters}</m:r>"


def _upright(text: str) -> Atom:
    """As normal text, in which Word neither slants a letter nor puts a gap after a comma."""
    width = sum(_NARROW if letter in " \u00a0.,:;[]()|" else _LETTER for letter in text)
    # LibreOffice ends such a run at a straight quotation mark.
    return Atom(_run(text.replace('"', "″"), _NORMAL), width)


def _letters(stretch: Stretch) -> Iterator[Atom]:
    if stretch.italic:
        xml = _run(stretch.text, "")
        if stretch.text[1:]:
            # One name, and no product. LibreOffice would even read IT as one of its commands.
            xml = _run(stretch.text, _NORMAL, "<w:i/>")
        yield Atom(xml, 0.7 * len(stretch.text))
        return
    text = stretch.text.replace("\n", " ").replace("\t", " ")
    # A script belongs to the last letter of `[σ`, and to the 10 of `2·10`.
    cut = len(text) - 1 if stretch.is_symbol else text.rfind("·") + 1
    parts = (text,) if stretch.level else (text[:cut], text[cut:])
    yield from map(_upright, filter(None, parts))


def _argument(name: str, row: Sequence[Atom]) -> str:
    return f"<m:{name}>{''.join(atom.xml for atom in row)}</m:{name}>"


def _centred(name: str, row: Row) -> str:
    """LibreOffice would push what starts with normal text to the left of the bar."""
    starts_upright = row and _NORMAL in row[0].xml.partition("</m:r>")[0]
    return _argument(name, (Atom(_run("\u200b", ""), 0), *row) if starts_upright else row)


def _scripted(place: str, base: Sequence[Atom], script: Row) -> Atom:
    tag, stem = f"m:s{place.title()}", _argument("e", base)
    if place == "sup" and len(base) == 1 and base[0].lowered:
        tag, stem = "m:sSubSup", base[0].lowered
    inside, width = stem + _argument(place, script), _width(base) + _SCRIPT * _width(script)
    return Atom(f"<{tag}>{inside}</{tag}>", width, lowered=inside * (place == "sub"))


def _fenced(left: str, inner: Row, right: str) -> Row:
    ends = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
    xml = f"<m:d>{ends}{_argument('e', inner)}</m:d>"
    return (Atom(xml, _width(inner) + _BRACKETS, opened=(_upright(left), *inner, _upright(right))),)


def _width(row: Sequence[Atom]) -> float:
    return sum(atom.width for atom in row)


def _opened(row: Row, room: float) -> Iterator[Atom]:
    for atom in row:
        yield from _opened(atom.opened, room) if atom.width > room and atom.opened else [atom]


def _unbroken(line: Line, room: float) -> Iterator[Row]:
    """What is kept together: a whole piece if it fits, or else each of its terms."""
    typesetter = Omml()
    for index, piece in enumerate(line.pieces):
        lead = typesetter.operator(piece.sign) if piece.sign else (_upright(" "),) * bool(index)
        row = (*lead, *piece.set_by(typesetter))
        if _width(row) <= room:
            yield row
            continue
        term: Row = ()
        for atom in _opened(row, room - _SIGN):
            if atom.sign and term:
                yield term
                term = ()
            term += (atom,)
        yield term


def equations(line: Line, room: float, mark: str = "") -> list[str]:
    """One for each row of `room` em. By GOST 2.105 the sign at a break stands on both rows."""
    rows: list[Row] = [()]
    for part in filter(None, _unbroken(line, room - _SIGN)):
        sign = part[0].sign.replace("·", "×")
        if rows[-1] and _width(rows[-1]) + _width(part) > room - _SIGN:
            rows[-1] += (_upright(f" {sign}"),) * bool(sign)
            rows.append(())
        # As text, since LibreOffice takes an operator that lacks an operand for an error.
        rows[-1] += (_upright(f"{sign} "), *part[1:]) if sign and not rows[-1] else part
    rows[-1] += (_upright(mark),) * bool(mark)
    return [_argument("oMath", row) for row in rows if row]


def displayed(equation: str, *, centred: bool) -> str:
    """On a line of its own, where Word sets fractions at full size."""
    place = f'<m:oMathParaPr><m:jc m:val="{"center" if centred else "left"}"/></m:oMathParaPr>'
    return f"<m:oMathPara>{place}{equation}</m:oMathPara>"
