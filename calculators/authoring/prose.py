"""An author's sentences: `{F}` stands for a value, and `$…$` sets a formula."""

import re
from collections.abc import Callable, Collection, Iterator

from calculators.authoring import names
from calculators.authoring.errors import Fault
from calculators.authoring.scope import Env, Name, Scope
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.text import message as _

_SLOT = re.compile(rf"\{{\s*({names.NAME})\s*\}}")
_FORMULA = re.compile(r"\$([^$\s](?:[^$]{0,200}[^$\s])?)\$")
_SIGNS = {"*": "·", "^2": "²", "^3": "³", "<=": "≤", ">=": "≥", "-": "−", "sqrt": "√"}


def prose(text: str) -> Text:
    return joined("", *_pieces(text))


def _pieces(text: str) -> Iterator[Shown]:
    for place, piece in enumerate(_FORMULA.split(text)):
        if place % 2 == 0:
            yield piece
            continue
        for sign, proper in _SIGNS.items():
            piece = piece.replace(sign, proper)
        # Name by name, since only a short symbol survives being stored in every language.
        for inner, part in enumerate(re.split(f"({names.NAME})", piece)):
            is_symbol = inner % 2 and len(part) <= names.LONGEST_NAME
            is_function = re.fullmatch("(arc)?(sin|cos|c?tg|tan)|ln|lg|exp|min|max", part)
            yield Symbol(names.notation(part)) if is_symbol and not is_function else part


def _name(written: str, scope: Scope) -> Name:
    if names.stored(written) not in scope.known:
        raise scope.unknown(written)
    return scope.known[names.stored(written)]


def paragraph(text: str, scope: Scope, givens: Collection[str], chosen: Collection[str]) -> Text:
    """Of the statement. Its template has a slot for each given, and none of the author's words."""
    template, params = "", []
    for place, piece in enumerate(_SLOT.split(text)):
        slot, shown = "", None
        if place % 2:
            name = _name(piece, scope)
            if name.stored not in givens:
                refusal = _("The statement can name only givens, and “{name}” is an answer.")
                raise Fault(refusal.fill(name=piece))
            slot = "" if name.stored in chosen else f"{{{name.stored}}}"
            shown = (
                joined("", Symbol(name.notation), " = " * bool(slot)) if name.unit else joined("")
            )
        # With a hyphen, it cannot be the name of a given.
        template += f"{{words-{place}}}{slot}"
        params.append((f"words-{place}", prose(piece) if shown is None else shown))
    return Text(template, tuple(params))


def conclusion(text: str, scope: Scope) -> Callable[[Env], Text]:
    pieces = [
        _name(piece, scope) if place % 2 else prose(piece)
        for place, piece in enumerate(_SLOT.split(text))
    ]

    def said(piece: Name | Text, env: Env) -> Shown:
        if isinstance(piece, Text):
            return piece
        value = env[piece.stored]
        return value if isinstance(value, str) else joined(" = ", value.symbol, value.amount)

    return lambda env: joined("", *(said(piece, env) for piece in pieces))
