"""What is wrong with a text, where, and how it might be mended."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from calculators.engine.errors import JointsError
from calculators.engine.text import Text


class Cure(NamedTuple):
    label: Text
    # In place of the whole faulty line.
    line: str


class Edit(NamedTuple):
    """A cure as one who sees only part of the line knows it. With no `old`, `new` is appended."""

    label: Text
    old: str
    new: str


class Fault(JointsError):
    """In a line whose number the finder does not know."""

    def __init__(self, message: Text, *edits: Edit) -> None:
        super().__init__(message)
        self.edits = edits


class TextError(JointsError):
    def __init__(self, message: Text, line: int, cures: tuple[Cure, ...] = ()) -> None:
        super().__init__(message)
        self.line, self.cures = line, list(cures)


class Line(NamedTuple):
    number: int
    text: str


@contextmanager
def at(line: Line) -> Iterator[None]:
    try:
        yield
    except TextError:
        raise
    except JointsError as error:
        edits = error.edits if isinstance(error, Fault) else ()
        cures = tuple(Cure(edit.label, _edited(line.text, edit)) for edit in edits)
        raise TextError(error.message, line.number, cures) from None


def _edited(text: str, edit: Edit) -> str:
    # The last, since a label may hold the same letters.
    return edit.new.join(text.rsplit(edit.old, 1)) if edit.old else text + edit.new
