"""A number may change only with a new revision: see docs/adding-a-calculator.md."""

import pytest

from calculators.engine.inputs import Choice
from calculators.joints.registry import all_calculators
from tests.calculators import ledger

ADD = "run: .venv/bin/python -m tests.calculators.ledger"
REVISE = "issued variants depend on this: give the calculator a new revision"
every_revision = pytest.mark.parametrize(
    "calculator", ledger.every_revision(), ids=lambda c: ledger.path_of(c).stem
)


@every_revision
def test_the_same_inputs_give_the_same_results(calculator):
    cases, _digests = ledger.read(ledger.path_of(calculator))
    assert sum("results" in case for case in cases) >= ledger.LEAST_CASES, ADD
    for case in cases:
        now = ledger.outcome(calculator, case["inputs"])
        assert now.get("refused") == case.get("refused"), (REVISE, case["inputs"])
        # A method may gain a step.
        for name, value in case.get("results", {}).items():
            expected = pytest.approx(value, rel=1e-9, abs=0) if type(value) is float else value
            assert now["results"].get(name) == expected, (REVISE, name, case["inputs"])


@every_revision
def test_an_input_that_was_added_later_says_what_older_variants_take(calculator):
    cases, _digests = ledger.read(ledger.path_of(calculator))
    for case in cases:
        added = ledger.as_before(calculator, case["inputs"]).keys() - case["inputs"].keys()
        assert added <= calculator.legacy_values.keys(), "give it `legacy=`"


def test_no_calculator_is_lost_and_no_revision_goes_back():
    for path in ledger.FOLDER.iterdir():
        slug, revision = path.stem.split(".")
        assert all_calculators()[slug].revision >= int(revision)


@every_revision
def test_the_tables_hold_the_same_numbers(calculator):
    _cases, digests = ledger.read(ledger.path_of(calculator))
    assert set(calculator.all_tables) <= set(digests), ADD
    assert {name: ledger.digest_of(name, calculator) for name in digests} == digests, REVISE


@pytest.mark.parametrize("calculator", all_calculators().values(), ids=all_calculators())
def test_every_input_and_every_option_is_in_the_ledger(calculator):
    cases, _digests = ledger.read(ledger.path_of(calculator))
    for name, asked in calculator.inputs.items():
        values = {case["inputs"][name] for case in cases if name in case["inputs"]}
        assert values >= set(asked.options) if isinstance(asked, Choice) else values, (name, ADD)


def test_every_file_of_standards_is_in_the_ledger():
    read = {name for path in ledger.FOLDER.iterdir() for name in ledger.read(path)[1]}
    assert set(ledger.FILES) <= read, ADD
