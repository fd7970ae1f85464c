"""Texts with their right results, through the command line."""

import json

import pytest
from django.core.management import call_command

from tests.support import ROOT, data

FOLDER = ROOT / "tests" / "data" / "own-problems"
EXPECTED = data("own-problems/expected.json")


@pytest.mark.parametrize("file", [name for name, case in EXPECTED.items() if "results" in case])
def test_a_text_gives_its_results(file, capsys):
    case = EXPECTED[file]
    givens = (f"{name}={value}" for name, value in case["inputs"].items())
    call_command("calc", FOLDER / file, *givens, "--json")
    printed = json.loads(capsys.readouterr().out)
    for name, value in case["results"].items():
        expected = value if isinstance(value, str) else pytest.approx(value, rel=1e-5)
        assert printed["results"][name] == expected, name
    assert printed["holds"] is case["holds"]


@pytest.mark.parametrize("file", [name for name, case in EXPECTED.items() if "results" not in case])
def test_a_faulty_text_names_its_line(file, capsys):
    with pytest.raises(SystemExit, match="1"):
        call_command("calc", FOLDER / file)
    assert capsys.readouterr().err.startswith(
        f"{FOLDER / file}:{EXPECTED[file]['error_at_line']}: "
    )
