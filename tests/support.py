"""Helpers that tests of every layer share."""

import html
import io
import json
import os
import re
import shutil
import subprocess
import sys
import threading
import urllib.request
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import pypdf
import pytest

ROOT = Path(__file__).resolve().parent.parent
JOINTS = (sys.executable, str(ROOT / "manage.py"))
QUIET_CHROMIUM = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
EXAMPLE = {
    "load": 16000,
    "bolt_count": 4,
    "friction": 0.14,
    "yield_strength": 225,
    "safety_factor": 2,
}


def data(name):
    return json.loads((ROOT / "tests" / "data" / name).read_text(encoding="utf-8"))


def require(present, what):
    """Skip on a machine that lacks something; in CI, fail."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def chromium():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    require(path, "Chromium (set CHROMIUM to its path)")
    return path


def squeezed(text):
    return " ".join(text.split())


def page_text(response):
    markup = re.sub(r"<svg.*?</svg>", "", response.content.decode(), flags=re.DOTALL)
    return squeezed(html.unescape(re.sub(r"<[^>]*>", "", markup)))


def pdf_text(content):
    pages = pypdf.PdfReader(io.BytesIO(content)).pages
    return squeezed(" ".join(page.extract_text() for page in pages))


def right_edge_mm(content):
    """How far to the right the text of a PDF reaches."""
    require(shutil.which("pdftotext"), "poppler")
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=content, capture_output=True)
    return max(map(float, re.findall(rb'xMax="([0-9.]+)"', boxes.stdout))) * 25.4 / 72


def fetch(url, language="en"):
    request = urllib.request.Request(url, headers={"Accept-Language": language})
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(request, timeout=60) as response:
        return response.read()


@dataclass
class Server:
    address: str
    output: str
    pid: int

    @property
    def setup_link(self):
        return next(iter(re.findall(r"http://\S+/setup/\S+", self.output)), None)


@contextmanager
def serving(folder, *options, command=JOINTS, environment=None):
    """`joints serve` on a free loopback port, with `folder` as its data folder."""
    process = subprocess.Popen(
        [*command, "serve", "--port", "0", *options],
        cwd=folder.parent,
        env={**os.environ, "JOINTS_DATA_DIR": str(folder), **(environment or {})},
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )
    watchdog = threading.Timer(120, process.kill)
    watchdog.start()
    try:
        output = ""
        while "Ctrl+C" not in output:
            line = process.stdout.readline()
            assert line, f"the server stopped after saying:\n{output}"
            output += line
        watchdog.cancel()
        yield Server(re.search(r"(http://\S+)/ ", output)[1], output, process.pid)
    finally:
        watchdog.cancel()
        process.kill()
        process.communicate()


@contextmanager
def working(environment=None):
    """`joints worker`, once it is waiting for work."""
    process = subprocess.Popen(
        [*JOINTS, "worker"],
        env={**os.environ, **(environment or {})},
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )
    try:
        assert "Ctrl+C" in process.stdout.readline()
        yield process
    finally:
        process.kill()
        process.communicate()
