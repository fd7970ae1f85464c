"""Renders a pack's documents on every core and binds them into one PDF or a ZIP."""

import io
from collections.abc import Callable, Sequence
from contextlib import closing
from typing import IO
from zipfile import ZipFile

from pypdf import PdfWriter

from calculators.reports.pool import RENDERERS, cores
from calculators.reports.word import to_docx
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
    size = 1 if is_zip else min(max(len(items) // (cores() * _BATCHES_A_CORE), 1), _LARGEST_BATCH)
    batches = [items[start : start + size] for start in range(0, len(items), size)]
    sources = ([item.build().to_html(order.layout) for item in batch] for batch in batches)
    with (
        closing(RENDERERS.render(sources, lambda: progress(done))) as rendered,
        closing(_Archive(into) if is_zip else _Volume(into)) as binder,
    ):
        for content, batch in zip(rendered, batches, strict=True):
            binder.add(batch[0].name, content)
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
    def __init__(self, into: IO[bytes]) -> None:
        self._into, self._writer = into, PdfWriter()

    def add(self, _name: str, content: bytes) -> None:
        self._writer.append(io.BytesIO(content))

    def close(self) -> None:
        self._writer.write(self._into)
