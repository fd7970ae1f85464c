"""Where templates, static files and fixtures are, in a checkout and in an installed wheel."""

import csv
import tomllib
from pathlib import Path
from typing import Any

import font_source_serif_pro

_PACKAGES = Path(__file__).resolve().parent.parent
_BUNDLED = _PACKAGES / "joints_site" / "_bundled"

RESOURCES = _BUNDLED if _BUNDLED.is_dir() else _PACKAGES
TRANSLATIONS = _PACKAGES / "joints_site" / "i18n" / "locale"
FONTS = Path(font_source_serif_pro.font_directory)


def read_fixture(name: str) -> list[dict[str, str]]:
    with (RESOURCES / "fixtures" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def read_toml_fixtures(folder: str) -> dict[str, dict[str, Any]]:
    """Each file of the folder, by its name without the extension."""
    paths = sorted((RESOURCES / "fixtures" / folder).glob("*.toml"))
    return {path.stem: tomllib.loads(path.read_text(encoding="utf-8")) for path in paths}
