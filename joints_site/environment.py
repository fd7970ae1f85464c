"""What the settings take from the environment and the data folder."""

import os
import secrets
from collections.abc import Container
from pathlib import Path
from typing import Any

import dj_database_url
from platformdirs import user_data_path


def data_folder(*, demo: bool) -> Path:
    chosen = os.environ.get("JOINTS_DATA_DIR")
    folder = Path(chosen).expanduser() if chosen else user_data_path("joints", appauthor=False)
    folder = folder.resolve() / "demo" if demo else folder.resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def secret_key(folder: Path) -> str:
    path = folder / "secret_key"
    if not path.exists() or not path.read_text().strip():
        path.touch(mode=0o600)
        path.write_text(secrets.token_urlsafe(50))
    return path.read_text().strip()


def database(folder: Path, *, demo: bool) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL")
    config: dict[str, Any] = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / "joints.sqlite3",
    }
    # The demo must never write its made-up students into a real database.
    if url and not demo:
        config = dict(dj_database_url.parse(url))
    if config["ENGINE"].endswith("sqlite3"):
        config["OPTIONS"] = {
            # FULL: a submission that was acknowledged survives a power cut.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
        }
    return config | {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}


def default_language(known: Container[str]) -> str:
    names = ("JOINTS_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    code = next(filter(None, map(os.environ.get, names)), "")[:2]
    return code if code in known else "en"
