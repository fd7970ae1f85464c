"""Writes a backup while the site goes on working."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import connection, transaction
from django.db.models import FileField, Model
from django.utils import timezone

from joints_site.backups.contents import FORMAT, MANIFEST, applied_migrations, columns_of, tables_at
from joints_site.storage import flush_to_disk

_TRIES = 3
# The files of these columns are made again when they are missed.
_MADE_AGAIN = {"thumbnail"}


@dataclass
class Written:
    rows: dict[str, int] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    # Named in the database, but not there.
    lost_files: list[str] = field(default_factory=list)


def new_path(kind: str, folder: Path | None = None) -> Path:
    folder = folder or settings.DATA_DIR / "backups"
    folder.mkdir(mode=0o700, exist_ok=True)
    return folder / f"{kind}-{timezone.now():%Y-%m-%d-%H%M%S}.zip"


def write_backup(path: Path, *, with_files: bool = True) -> Written:
    """`path` appears only when it is whole, and only its owner can read it."""
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=path.name, suffix=".part")
    os.close(descriptor)
    unfinished, lost_before = Path(name), None
    try:
        for _try in range(_TRIES):
            with ZipFile(unfinished, "w", ZIP_DEFLATED) as archive, _snapshot():
                written = _fill(archive, with_files=with_files)
            # A file that was removed after the snapshot is not in the next one.
            if written.lost_files in ([], lost_before):
                break
            lost_before = written.lost_files
        flush_to_disk(unfinished)
        flush_to_disk(unfinished.replace(path))
    finally:
        unfinished.unlink(missing_ok=True)
    return written


@contextmanager
def _snapshot() -> Iterator[None]:
    """One moment of the database, without holding up those who write to it."""
    connection.ensure_connection()
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    sqlite: Any = connection
    usual, sqlite.transaction_mode = sqlite.transaction_mode, "DEFERRED"
    try:
        with transaction.atomic():
            yield
    finally:
        sqlite.transaction_mode = usual


def _fill(archive: ZipFile, *, with_files: bool) -> Written:
    migrations, written = applied_migrations(), Written()
    for table, model in tables_at(migrations).items():
        written.rows[table] = _write_rows(archive, table, model)
        for name in _file_names(model) if with_files else ():
            (written.files if _copy(archive, name) else written.lost_files).append(name)
    manifest = {
        "format": FORMAT,
        "release": version("joints"),
        "made_at": timezone.now().isoformat(),
        "migrations": migrations,
        "rows": written.rows,
        "files": written.files,
        "secret": settings.SECRET_KEY,
    }
    archive.writestr(MANIFEST, json.dumps(manifest, indent=1))
    return written


def _write_rows(archive: ZipFile, table: str, model: type[Model]) -> int:
    count = 0
    with archive.open(f"tables/{table}.jsonl", "w", force_zip64=True) as lines:
        for row in model._base_manager.order_by("pk").values(*columns_of(model)).iterator():
            # `str` keeps a time's microseconds, which Django's own encoder drops.
            lines.write(json.dumps(row, default=str).encode() + b"\n")
            count += 1
    return count


def _file_names(model: type[Model]) -> list[str]:
    columns = [
        name
        for name, column in columns_of(model).items()
        if isinstance(column, FileField) and name not in _MADE_AGAIN
    ]
    rows = model._base_manager
    return [name for column in columns for name in rows.values_list(column, flat=True) if name]


def _copy(archive: ZipFile, name: str) -> bool:
    try:
        source = default_storage.open(name)
    except FileNotFoundError:
        return False
    # Photos and PDFs are compressed already.
    with source, archive.open(ZipInfo(f"files/{name}"), "w", force_zip64=True) as copy:
        shutil.copyfileobj(source, copy)
    return True
