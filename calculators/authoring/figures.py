"""The lines that name pictures: uploaded ones, or drawings that come with Joints."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice, product

from calculators.authoring import names
from calculators.authoring.drawings import DRAWINGS
from calculators.authoring.errors import Fault, Line, at
from calculators.authoring.scope import Scope
from calculators.authoring.tables import as_word, fold
from calculators.engine.inputs import Value, Values
from calculators.engine.task import Draw
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.known import WIDTH
from calculators.figures.placing import drawing_of
from calculators.joints.registry import all_calculators

_SLOT = re.compile(rf"\{{({names.NAME})\}}")
_MOST_FIGURES = 10


@dataclass
class Figures:
    title: Text
    lines: Sequence[Line]
    pictures: Mapping[str, Picture]

    def wanted(self, scope: Scope, values: Mapping[str, Draw]) -> list[tuple[int, str]]:
        """Each file that some variant needs, with its line. `values` are those of each given."""
        files = []
        for place, line in enumerate(self.lines):
            with at(line):
                if not line.text or len(line.text) > 200 or place >= _MOST_FIGURES:
                    raise Fault(_("Name one picture on each such line, and ten at most."))
                slots = [names.stored(slot) for slot in _SLOT.findall(line.text)]
                for slot, written in zip(slots, _SLOT.findall(line.text), strict=True):
                    if slot not in values:
                        raise scope.unknown(written)
            lists = [x if isinstance(x := values[slot], Sequence) else () for slot in slots]
            for chosen in islice(product(*lists), 100):
                files.append((line.number, _file(line.text, dict(zip(slots, chosen, strict=True)))))
        return files

    def find(self, file: str) -> Picture | Callable[[Values], Drawing] | None:
        """Whatever its ending, since an upload may have been saved in another format."""
        stem = stem_of(file)
        named = {stem_of(name): picture for name, picture in self.pictures.items()}
        if picture := self.pictures.get(file) or named.get(stem):
            return picture
        calculator = all_calculators().get(file)
        return calculator.sketch if calculator else DRAWINGS.get(file)

    def draw(self, line: Line, values: Values) -> Drawing:
        found = None
        with suppress(KeyError):
            found = self.find(_file(line.text, values))
        if not isinstance(found, Picture):
            # With no values, since the author's names are not the calculator's.
            return found({}) if found else Drawing(WIDTH, 0, self.title)
        return drawing_of(found, self.title)


def stem_of(file: str) -> str:
    return fold(re.sub(r"\.(?i:png|jpe?g|webp|hei[cf])$", "", file))


def _file(pattern: str, values: Mapping[str, Value]) -> str:
    def spelled(slot: re.Match[str]) -> str:
        value = values[names.stored(slot[1])]
        return value if isinstance(value, str) else as_word(float(value))

    return _SLOT.sub(spelled, pattern)
