"""A program written against a release finds every module and name where it was."""

import subprocess
import sys
from importlib import import_module

from calculators.moved import MOVED
from tests.support import ROOT

LINES = (ROOT / "tests" / "data" / "released_names.txt").read_text().splitlines()
# Importing it opens the site's database, so the tests that start a server stand for it.
NOT_HERE = {"joints_site.wsgi"}


def test_every_released_module_imports_with_all_its_names():
    released = {path: names for path, *names in map(str.split, LINES) if path not in NOT_HERE}
    lost = [
        f"{path}.{name}"
        for path, names in released.items()
        if (module := import_module(path))
        for name in names
        if not hasattr(module, name)
    ]
    assert lost == []
    assert set(MOVED) <= set(released)
    assert all(import_module(old) is import_module(new) for old, new in MOVED.items())
    # Also as a program's very first import.
    for first in ("joints_site.addresses", "calculators.joints.shaft_hub.key_parallel"):
        subprocess.run([sys.executable, "-c", f"import {first}"], cwd=ROOT, check=True)
