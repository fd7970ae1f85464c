"""Real `joints` processes, and the databases that they are given."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import psycopg
from django.conf import settings
from django.db import connection

from tests.support import ROOT

JOINTS = (sys.executable, str(ROOT / "manage.py"))
POSTGRES = os.environ.get("THROWAWAY_POSTGRES")


def site_in(folder, *, on_sqlite=False):
    """The environment of a site of its own, on the kind of database that is being tested."""
    if on_sqlite or not POSTGRES:
        return {"JOINTS_DATA_DIR": str(folder)}
    name = "site_" + hashlib.sha256(bytes(folder)).hexdigest()[:16]
    with (
        psycopg.connect(POSTGRES + "postgres", autocommit=True) as server,
        suppress(psycopg.errors.DuplicateDatabase),
    ):
        server.execute(f"CREATE DATABASE {name}")
    return {"JOINTS_DATA_DIR": str(folder), "DATABASE_URL": POSTGRES + name}


def this_site():
    """The environment of a process that shares this one's database, files and sessions."""
    return {
        "JOINTS_DATA_DIR": str(settings.MEDIA_ROOT.parent),
        "DATABASE_URL": f"{POSTGRES or 'sqlite:///'}{connection.settings_dict['NAME']}",
        "JOINTS_SECRET_KEY": settings.SECRET_KEY,
    }


def joints(site, *arguments, succeeds=True):
    """What the command printed."""
    done = subprocess.run(
        [*JOINTS, *map(str, arguments)],
        env=os.environ | site,
        capture_output=True,
        encoding="utf-8",
    )
    assert (done.returncode == 0) == succeeds, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done.stdout + done.stderr


@dataclass
class Running:
    process: subprocess.Popen
    output: str

    @property
    def pid(self):
        return self.process.pid

    @property
    def address(self):
        return re.search(r"(http://\S+)/ \(", self.output)[1]

    @property
    def setup_link(self):
        return next(iter(re.findall(r"https?://\S+/setup/\S+", self.output)), None)


@contextmanager
def running(site, *arguments, command=JOINTS):
    """A command, from when it says how to stop it."""
    process = subprocess.Popen(
        [*command, *arguments],
        cwd=os.path.dirname(site["JOINTS_DATA_DIR"]),  # noqa: PTH120
        env=os.environ | site,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )
    watchdog = threading.Timer(120, process.kill)
    watchdog.start()
    try:
        output = ""
        while "Ctrl+C" not in output:
            line = process.stdout.readline()
            assert line, f"it stopped after saying:\n{output}"
            output += line
        watchdog.cancel()
        yield Running(process, output)
    finally:
        watchdog.cancel()
        process.kill()
        process.wait()
        process.stdout.close()


def serving(folder, *options, command=JOINTS, environment=None):
    """`joints serve` on a free loopback port, with `folder` as its data folder."""
    site = site_in(folder) | (environment or {})
    return running(site, "serve", "--port", "0", *options, command=command)


@cache
def _made_once(*options):
    folder = Path(settings.DATA_DIR, "sites", "-".join(("site", *options)))
    folder.mkdir(parents=True)
    with serving(folder, "--no-worker", *options):
        return folder


def serving_a_copy(folder, *options, environment=None):
    """`serving`, without the seconds that migrating a new site and seeding the demo take."""
    if not POSTGRES:
        shutil.copytree(_made_once(*{"--demo"} & set(options)), folder)
    return serving(folder, *options, environment=environment)


def serving_this_site():
    return running(this_site(), "serve", "--port", "0", "--no-worker")
