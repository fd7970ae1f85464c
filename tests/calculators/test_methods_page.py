"""docs/methods/ has a rule for every step, and its examples are what the calculators give.

An example is a paragraph such as

    Example: `load` = 38 kN and `allowable_stress` = 80 MPa gives `thread` = M30.

Inputs are written as they would be typed, and results as the worked solution prints them.
"""

import re

import pytest

from calculators.engine.solution import Numeric
from calculators.engine.text import ENGLISH
from calculators.joints.registry import all_calculators
from tests.calculators import ledger
from tests.support import ROOT

FILES = [ROOT / "docs" / "methods.md", *sorted((ROOT / "docs" / "methods").glob("*.md"))]
PAGE = "\n".join(path.read_text(encoding="utf-8") for path in FILES)
SECTIONS = dict(re.findall(r"^#+ ([^\n]+)\n(.*?)(?=^#|\Z)", PAGE, re.MULTILINE | re.DOTALL))
every_calculator = pytest.mark.parametrize(
    "calculator", all_calculators().values(), ids=all_calculators()
)


def anchor(heading):
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def section_of(calculator):
    found = [text for title, text in SECTIONS.items() if title.startswith(f"`{calculator.slug}`")]
    assert len(found) == 1, f"the page needs one heading that starts with `{calculator.slug}`"
    return found[0]


def shared_sections_of(section):
    links = re.findall(r"\]\([\w./-]*#(.+?)\)", section)
    return [text for title, text in SECTIONS.items() if title[0] != "`" and anchor(title) in links]


def steps_with_a_row(section):
    """Only the first cell of a table of results counts: an input may have the name of a step."""
    tables = "".join(re.findall(r"^\| result \|.*\n((?:\|.*\n)+)", section, re.MULTILINE))
    first_cells = re.findall(r"^\|(.*?)\|", tables, re.MULTILINE)
    return set(re.findall(r"`(\w+)`", " ".join(first_cells)))


def squeezed(text):
    return " ".join(text.split())


def pairs(text):
    split = (pair.split(" = ") for pair in re.split(r"(?:,| and) (?=`\w+` = )", text))
    return {name.strip("`"): value.strip("`") for name, value in split}


def printed(step):
    shown = step.quantity.amount if isinstance(step, Numeric) else step.sizes.show(step.value)
    return squeezed(ENGLISH.plain(shown))


@every_calculator
def test_every_step_has_its_rule(calculator):
    section = section_of(calculator)
    explained = set().union(*map(steps_with_a_row, (section, *shared_sections_of(section))))
    cases, _digests = ledger.read(ledger.path_of(calculator))
    forward = [case for case in cases if "solve_for" not in case["inputs"]]
    steps = {name for case in forward for name in case.get("results", ())}
    assert steps
    assert steps - explained == set()


@every_calculator
def test_the_examples_are_what_the_calculator_gives(calculator):
    paragraphs = map(squeezed, section_of(calculator).split("\n\n"))
    examples = [text for text in paragraphs if text.startswith("Example")]
    assert examples
    for example in examples:
        inputs, results = map(pairs, re.fullmatch(r"Example: (.+) gives (.+)\.", example).groups())
        solution = calculator.solve(calculator.values(inputs))
        assert inputs.keys() <= solution.inputs.keys(), "an input of another mode"
        assert {name: printed(solution.steps[name]) for name in results} == results


def test_every_link_within_the_page_leads_to_a_heading():
    assert set(re.findall(r"\]\((?:(?!tasks)[\w-]+.md)?#(.+?)\)", PAGE)) <= set(
        map(anchor, SECTIONS)
    )
