"""A report's blocks in a form that needs neither its task nor today's translations.

It is a stored format: `thawed` may learn to read more, but never less.
"""

import base64
import json
import zlib
from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

from calculators.engine.expressions import Constant, Operation, Quantity
from calculators.engine.inputs import Range
from calculators.engine.tables import Table
from calculators.engine.text import Prose, Symbol, Text
from calculators.engine.units import PLAIN
from calculators.figures.chart import Axis, Bar, Chart, Level, Note
from calculators.figures.drawing import Circle, Drawing, Label, Path, Picture, Placed
from calculators.reports.blocks import Equation, Figure, Grid, Heading, Paragraph, Source
from calculators.reports.html import Html
from calculators.reports.language import active_locale, in_every_language
from calculators.reports.notation import PlainText
from calculators.reports.printing import Imprint
from calculators.reports.worked import Line, Piece

# Each is kept as its name and its fields.
_KINDS: dict[str, Any] = {
    kind.__name__: kind
    for kind in (
        *(Heading, Paragraph, Equation, Figure, Grid, Source, Table, Line, Imprint),
        *(Drawing, Path, Circle, Label, Placed, Picture),
        *(Chart, Axis, Bar, Level, Note, Range),
        *(Constant, Symbol),
    )
}


def frozen(things: Sequence[object]) -> str:
    """Compressed JSON, in base64."""
    text = json.dumps(_kept(things), ensure_ascii=False, separators=(",", ":"))
    return base64.b64encode(zlib.compress(text.encode())).decode()


def thawed(text: str) -> Any:
    """Formulas are set in the active language."""
    return _read(json.loads(zlib.decompress(base64.b64decode(text))))


def _kept(thing: Any, *, in_numbers: bool = True) -> Any:
    match thing:
        case None | str() | int() | float():
            return thing
        case list() | tuple():
            return [_kept(x) for x in thing]
        case bytes():
            return {"bytes": base64.b64encode(thing).decode()}
        case Text():
            return {"words": in_every_language(thing).versions}
        case Prose():
            return {"words": thing.versions}
        case Piece():
            source = _kept(thing.source, in_numbers=thing.in_numbers)
            return {"piece": [thing.sign, source, thing.in_numbers]}
        case Operation(operator, operands):
            return {"operation": [operator, *(_kept(x, in_numbers=in_numbers) for x in operands)]}
        case Quantity(unit=unit):
            # In a formula in symbols, the values are the key's.
            value, label = thing.displayed if in_numbers else 0, _kept(unit.label)
            return {"quantity": [_kept(thing.notation), value, label, unit.power, unit.factor]}
        case Picture():
            # Its address may not outlive it.
            thing = replace(thing, address="")
    name = type(thing).__name__
    return {name: {x.name: _kept(getattr(thing, x.name)) for x in fields(_KINDS[name])}}


def _read(kept: Any) -> Any:
    if isinstance(kept, list):
        return tuple(map(_read, kept))
    if not isinstance(kept, dict):
        return kept
    ((kind, inner),) = kept.items()
    match kind:
        case "bytes":
            return base64.b64decode(inner)
        case "words":
            return Prose(_read(inner))
        case "piece":
            return _set(*_read(inner))
        case "operation":
            return Operation(inner[0], _read(inner[1:]))
        case "quantity":
            notation, value, label, power, factor = _read(inner)
            unit = replace(PLAIN, label=label, power=power, factor=factor)
            return Quantity("", notation, value, unit)
    return _KINDS[kind](**{name: _read(x) for name, x in inner.items()})


def _set(sign: str, source: Any, in_numbers: bool) -> Piece:
    piece, locale = Piece(sign, "", "", source, in_numbers), active_locale()
    return replace(
        piece, text=piece.set_by(PlainText(locale)), html=piece.set_by(Html(locale)).html
    )
