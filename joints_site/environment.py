"""What the settings take from the environment and the data folder."""

import os
import secrets
import sys
import tempfile
from collections.abc import Container
from importlib.util import find_spec
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any, NoReturn
from urllib.parse import urlsplit

import dj_database_url
from platformdirs import user_data_path


def _stop(*lines: object) -> NoReturn:
    # Nothing can be translated before the settings exist, so these speak all three languages.
    sys.exit("\n".join(map(str, lines)))


def _misread(name: str, example: str) -> NoReturn:
    _stop(
        f"{name} cannot be read. An example: {example}",
        f"Не удаётся прочитать {name}. Пример: {example}",
        f"Не вдається прочитати {name}. Приклад: {example}",
    )


def data_folder(*, demo: bool) -> Path:
    chosen = os.environ.get("JOINTS_DATA_DIR")
    folder = Path(chosen).expanduser() if chosen else user_data_path("joints", appauthor=False)
    folder = folder.resolve() / "demo" if demo else folder.resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
        # Left behind by a start under another account, such as with sudo.
        for name in ("secret_key", "joints.sqlite3", "uploads"):
            if (folder / name).exists() and not os.access(folder / name, os.R_OK | os.W_OK):
                raise PermissionError(0, name)
    except OSError as error:
        _stop(
            f"{folder}: {error.strerror}",
            "The data folder cannot be written. Set JOINTS_DATA_DIR to another one.",
            "Не удаётся записать в папку данных. Укажите другую в JOINTS_DATA_DIR.",
            "Не вдається записати в теку даних. Вкажіть іншу в JOINTS_DATA_DIR.",
        )
    return folder


def secret_key(folder: Path) -> str:
    path = folder / "secret_key"
    if not path.exists() or not path.read_text().strip():
        keep_secret(folder, secrets.token_urlsafe(50))
    return path.read_text().strip()


def keep_secret(folder: Path, secret: str) -> None:
    descriptor, name = tempfile.mkstemp(dir=folder)
    with os.fdopen(descriptor, "w") as file:
        file.write(secret)
    Path(name).replace(folder / "secret_key")


def database(folder: Path, *, demo: bool) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL")
    config: dict[str, Any] = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": folder / "joints.sqlite3",
    }
    # The demo must never write its made-up students into a real database.
    if url and not demo:
        config = _parsed(url)
    if config["ENGINE"].endswith("sqlite3"):
        config["OPTIONS"] = {
            # FULL: a submission that was acknowledged survives a power cut.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
        }
    else:
        config["OPTIONS"] = {"connect_timeout": 10, **config.get("OPTIONS", {})}
    return config | {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}


def _parsed(url: str) -> dict[str, Any]:
    try:
        config = dict(dj_database_url.parse(url))
    except ValueError:
        config = {"ENGINE": ""}
    engine = str(config["ENGINE"]).rpartition(".")[2]
    if engine not in ("postgresql", "sqlite3"):
        _misread("DATABASE_URL", "postgres://joints:password@localhost/joints")
    if engine == "postgresql" and not find_spec("psycopg"):
        install = 'pip install ".[postgres]"'
        _stop(
            f"PostgreSQL needs its driver: {install}",
            f"Для PostgreSQL нужен драйвер: {install}",
            f"Для PostgreSQL потрібен драйвер: {install}",
        )
    return config


def default_language(known: Container[str]) -> str:
    names = ("JOINTS_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    code = next(filter(None, map(os.environ.get, names)), "")[:2]
    return code if code in known else "en"


def listed(name: str, default: str = "") -> list[str]:
    return os.environ.get(name, default).replace(",", " ").split()


def count(name: str, default: int) -> int:
    text = os.environ.get(name, "").strip() or str(default)
    if not (text.isascii() and text.isdigit() and int(text)):
        _misread(name, str(default))
    return int(text)


def public_host() -> str:
    """The name, with any port, under which a proxy serves the site over HTTPS."""
    url = os.environ.get("JOINTS_HTTPS_URL", "").strip().rstrip("/")
    try:
        host = urlsplit(url).netloc
    except ValueError:
        host = ""
    if url and url != f"https://{host}":
        _misread("JOINTS_HTTPS_URL", "https://joints.example.edu")
    return host.removesuffix(":443")


def proxies() -> list[IPv4Network | IPv6Network]:
    try:
        return [
            ip_network(text, strict=False) for text in listed("JOINTS_PROXIES", "127.0.0.1 ::1")
        ]
    except ValueError:
        _misread("JOINTS_PROXIES", "10.0.0.5,10.0.1.0/24")
