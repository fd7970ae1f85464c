"""Helpers that tests of every layer share."""

import html
import io
import json
import os
import re
import shutil
import subprocess
import urllib.request
from pathlib import Path

import pypdf
import pytest
from django.apps import apps
from django.conf import settings
from django.urls import URLResolver
from PIL import Image

from calculators.reports.printing import Layout

ROOT = Path(__file__).resolve().parent.parent
# `scripts/test --full` sets it to 1. For a longer hunt, 50 is fifty times as many.
FULL = "MORE_EXAMPLES" in os.environ
TIMES = int(os.environ.get("MORE_EXAMPLES", "1"))
QUIET_CHROMIUM = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
EXAMPLE = {
    "load": 16000,
    "bolt_count": 4,
    "friction": 0.14,
    "yield_strength": 225,
    "safety_factor": 2,
}


def sample(quick, *, full):
    return full if FULL else quick


def some_of(cases, each=12):
    """For a page that is the same for every calculator or task: a few, unless in full."""
    return list(cases)[:: sample(each, full=1)]


def data(name):
    return json.loads((ROOT / "tests" / "data" / name).read_text(encoding="utf-8"))


def require(present, what):
    """Skip on a machine that lacks something; in CI, fail."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def chromium():
    # The shell has no windows to draw, and takes a third less time.
    first = os.environ.get("CHROMIUM", "chromium-headless-shell")
    names = (first, "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    require(path, "Chromium (set CHROMIUM to its path)")
    return path


def squeezed(text):
    return " ".join(text.split())


def _text_of(markup):
    markup = re.sub(r"<svg.*?</svg>", "", markup, flags=re.DOTALL)
    return squeezed(html.unescape(re.sub(r"<[^>]*>", "", markup)))


def page_text(response):
    return _text_of(response.content.decode())


def printed_text(document):
    """What its PDF would say, without the second that laying it out takes."""
    return _text_of(document.to_html(Layout()))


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


def stored_files(folder):
    """The names of the uploads, in the data folder or in the database."""
    on_disk = [f"{folder}/{path.name}" for path in (settings.MEDIA_ROOT / folder).glob("*")]
    pieces = apps.get_model("joints_site.FilePiece").objects.filter(name__startswith=folder)
    return sorted({*on_disk, *pieces.values_list("name", flat=True)})


def photo(kind="JPEG"):
    saved = io.BytesIO()
    Image.effect_noise((60, 80), 50).save(saved, kind)
    return saved.getvalue()


def routes(resolver):
    for pattern in resolver.url_patterns:
        yield from routes(pattern) if isinstance(pattern, URLResolver) else [pattern.name]


def log_in(client, user):
    client.force_login(user, backend="joints_site.accounts.backends.Accounts")
