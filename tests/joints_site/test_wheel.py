import os
import re
import shutil
import subprocess
import sys
import venv

import pytest

from tests.processes import serving
from tests.support import ROOT, fetch, pdf_text, sample


def installed(tmp_path):
    """In a new environment, with nothing but what the wheel asks for."""
    venv.create(tmp_path / "venv", with_pip=True)
    programs = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    # The pinned versions, but only those packages that the wheel itself asks for.
    versions = re.findall(r"^\S+==\S+", (ROOT / "pins" / "runtime.txt").read_text(), re.MULTILINE)
    (tmp_path / "versions.txt").write_text("\n".join(versions))
    install = [programs / "pip", "install", "-q", "--no-compile", "-c", "versions.txt"]
    subprocess.run([*install, *tmp_path.glob("*.whl")], cwd=tmp_path, check=True)
    return {"command": [programs / "joints"]}


def unpacked(tmp_path):
    """Ahead of the checkout on the path, with this environment's packages."""
    shutil.unpack_archive(next(tmp_path.glob("*.whl")), tmp_path / "wheel", "zip")
    start = "import joints_site.cli as cli; assert '/wheel/' in cli.__file__; cli.main()"
    path = {"PYTHONPATH": str(tmp_path / "wheel")}
    return {"command": [sys.executable, "-c", start], "environment": path}


@pytest.mark.install
@pytest.mark.usefixtures("pango")
@pytest.mark.full
def test_an_installed_wheel_serves_the_demo_with_styles_translations_and_a_pdf(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True)
    wheel = sample(unpacked, full=installed)(tmp_path)
    with serving(tmp_path / "data", "--demo", "--no-worker", **wheel) as server:
        calculator = server.address + "/calculators/bolt-friction/"
        page = fetch(calculator, "uk").decode()
        assert "Міцність болтів M27 забезпечено" in page
        assets = set(re.findall(r'"(/static/[^"]+)"', page))
        assert {"/static/css/site.css", "/static/plotly/plotly.min.js"} <= assets
        for asset in [*assets, "/static/fonts/SourceSerifPro-Regular.ttf"]:
            assert fetch(server.address + asset)
        assert "22,46 мм" in pdf_text(fetch(calculator + "report.pdf", "ru"))
