"""Compiles the translations, so that nobody needs gettext installed."""

import os
from pathlib import Path

import polib

LOCALE = Path(__file__).parent / "locale"
# One for each area of the product.
FOLDERS = sorted({path.parents[2] for path in LOCALE.glob("*/*/LC_MESSAGES/django.[pm]o")})


def compile_catalogues() -> None:
    for source in LOCALE.glob("*/*/LC_MESSAGES/*.po"):
        compiled = source.with_suffix(".mo")
        if not compiled.exists() or compiled.stat().st_mtime < source.stat().st_mtime:
            # Processes that start together must never read half of one.
            unfinished = source.with_suffix(f".{os.getpid()}.mo")
            polib.pofile(str(source)).save_as_mofile(str(unfinished))
            unfinished.replace(compiled)
