"""Renders a pack's documents on every core and binds them into one PDF or a ZIP."""

import io
import tempfile
from collections.abc import Callable, Sequence
from contextlib import closing
from typing import IO
from zipfile import ZipFile

from pypdf import PdfReader, PdfWriter
from pypdf.generic import DictionaryObject, StreamObject

from calculators.reports.pool import RENDERERS, cores
from calculators.reports.word import to_docx
from coursework.printing.attached import with_pdfs
from coursework.printing.orders import Item, Order

# Documents rendered together share their fonts, which keeps a large pack's file small.
_LARGEST_BATCH = 8
# Enough that the cores finish at about the same time.
_BATCHES_A_CORE = 12


def bind(
    items: Sequence[Item], order: Order, into: IO[bytes], progress: Callable[[int], None]
) -> None:
    """`progress` gets the number of documents done, at least every few seconds."""
    if order.is_in_word:
        with closing(_Archive(into)) as archive:
            for count, item in enumerate(items, start=1):
                archive.add(item.name, to_docx(item.build(), order.layout))
                progress(count)
        return
    is_zip, done = order.extension == "zip", 0
    size = min(max(len(items) // (cores() * _BATCHES_A_CORE), 1), _LARGEST_BATCH)
    size = 1 if is_zip or any(item.attached for item in items) else size
    batches = [items[start : start + size] for start in range(0, len(items), size)]
    sources = ([item.build().to_html(order.layout) for item in batch] for batch in batches)
    with (
        closing(RENDERERS.render(sources, lambda: progress(done))) as rendered,
        closing(_Archive(into) if is_zip else _Volume(into)) as binder,
    ):
        for content, batch in zip(rendered, batches, strict=True):
            binder.add(batch[0].name, with_pdfs(content, batch[0].attached))
            done += len(batch)
            progress(done)


class _Archive:
    def __init__(self, into: IO[bytes]) -> None:
        self._zip = ZipFile(into, "w")

    def add(self, name: str, content: bytes) -> None:
        self._zip.writestr(name, content)

    def close(self) -> None:
        self._zip.close()


class _Volume:
    """pypdf holds a whole file in memory until it writes it, so photos wait on the disk."""

    def __init__(self, into: IO[bytes]) -> None:
        self._into, self._writer = into, PdfWriter()
        self._shelf = tempfile.TemporaryFile()  # noqa: SIM115

    def add(self, _name: str, content: bytes) -> None:
        objects = self._writer._objects
        first = len(objects)
        with io.BytesIO(content) as file, closing(PdfReader(file)) as reader:
            self._writer.append(reader)
            self._writer.reset_translation(reader)
        for place, added in enumerate(objects[first:], start=first):
            if isinstance(added, StreamObject) and added.get("/Subtype") == "/Image":
                objects[place] = _Shelved(added, self._shelf)

    def close(self) -> None:
        with self._shelf:
            self._writer.write(self._into)


class _Shelved(DictionaryObject):
    """Stands for an object of a PDF, which is in `shelf` as it will be written."""

    def __init__(self, whole: StreamObject, shelf: IO[bytes]) -> None:
        super().__init__()
        self.indirect_reference = whole.indirect_reference
        self._shelf, self._start = shelf, shelf.seek(0, io.SEEK_END)
        whole.write_to_stream(shelf)
        self._length = shelf.tell() - self._start

    def write_to_stream(self, stream: IO[bytes], encryption_key: object = None) -> None:
        self._shelf.seek(self._start)
        stream.write(self._shelf.read(self._length))
