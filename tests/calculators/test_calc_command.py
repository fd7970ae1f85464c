import json
import subprocess

import pytest

from tests.processes import JOINTS
from tests.support import pdf_text, sample

GIVENS = ["bolt_count=4", "friction=0,14", "yield_strength=225", "safety_factor=2"]


def calc(*arguments):
    return subprocess.run([*JOINTS, "calc", *arguments], capture_output=True, encoding="utf-8")


def test_it_prints_the_worked_solution_in_the_language_asked():
    output = calc("bolt-friction", "--lang", "ru", "load=16 кН", *GIVENS).stdout
    assert "[σ_р] = σ_т / [n] = 225 / 2 = 112,5" in output
    assert "Принимаем M27" in output


@pytest.mark.usefixtures("pango")
def test_json_and_pdf(tmp_path):
    report = tmp_path / "report.pdf"
    output = calc("bolt-friction", "load=16kN", *GIVENS, "series=lab", "--json", "--pdf", report)
    assert json.loads(output.stdout)["results"]["thread"] == "M30"
    assert "Take M30" in pdf_text(report.read_bytes())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["bolt-friction", "load=16 mm", *GIVENS], "load: “mm” makes this a length"),
        (["bolt-friction", "load=16", "kN"], "in quotes"),
        (["bolt-friction", "load=1", "load=2"], "twice"),
        (["bolt-friction", "load=900kN", *GIVENS], "load: No standard size"),
        (["no-such"], "bolt-friction"),
    ][: sample(2, full=5)],
)
def test_a_refusal_names_its_cause(arguments, cause):
    result = calc(*arguments)
    assert result.returncode == 1
    assert cause in result.stderr
    assert "Traceback" not in result.stderr
