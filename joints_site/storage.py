"""Where attachments and packs are kept: the data folder, or with PostgreSQL the database."""

import os
import tempfile
from pathlib import Path
from typing import Any

from django.core.files import File
from django.core.files.storage import FileSystemStorage
from django.db import transaction

from joints_site.models import FilePiece

_PIECE = 1024 * 1024


def flush_to_disk(path: Path) -> None:
    """The file and, where the system can, its entry in the folder."""
    with path.open("rb+") as file:
        os.fsync(file.fileno())
    if os.name == "posix":
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


class FolderStorage(FileSystemStorage):
    def _save(self, name: str, content: "File[Any]") -> str:
        saved: str = super()._save(name, content)  # type: ignore[misc]
        flush_to_disk(Path(self.path(saved)))
        return saved


class DatabaseStorage(FileSystemStorage):
    """Every machine reaches it with nothing more to set up. A file in the folder is still found."""

    @transaction.atomic
    def _save(self, name: str, content: "File[Any]") -> str:
        content.seek(0)
        # An empty last piece makes an empty file exist too.
        for place in range(content.size // _PIECE + 1):
            FilePiece.objects.create(name=name, place=place, content=content.read(_PIECE))
        return name

    def _open(self, name: str, mode: str = "rb") -> "File[Any]":
        pieces = FilePiece.objects.filter(name=name).order_by("place")
        whole = tempfile.SpooledTemporaryFile(_PIECE)  # noqa: SIM115
        written = [whole.write(piece.content) for piece in pieces.iterator(chunk_size=4)]
        if not written:
            whole.close()
            return super()._open(name, mode)  # type: ignore[misc,no-any-return]
        whole.seek(0)
        return File(whole, name)

    def exists(self, name: str) -> bool:
        return FilePiece.objects.filter(name=name).exists() or super().exists(name)

    def size(self, name: str) -> int:
        with self.open(name) as file:
            return file.size

    def delete(self, name: str) -> None:
        FilePiece.objects.filter(name=name).delete()
        super().delete(name)
