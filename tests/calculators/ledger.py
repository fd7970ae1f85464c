"""What each revision of each calculator gives. Lines are added to it, and never changed.

python -m tests.calculators.ledger [SLUG…]    adds what a new revision, mode or step needs
"""

import hashlib
import inspect
import json
import re
import sys
from contextlib import suppress
from importlib import import_module
from random import Random

import grimp

from calculators.engine.errors import JointsError, SolveError
from calculators.engine.expressions import Operation, Quantity
from calculators.engine.inputs import Choice, Number
from calculators.engine.solution import Check, Formula
from calculators.engine.text import ENGLISH
from calculators.joints.registry import all_calculators
from calculators.resources import read_fixture
from coursework.marking.problem import Problem
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import draw_givens
from tests.calculators.varied import plausible_inputs
from tests.support import ROOT, data

FOLDER = ROOT / "tests" / "data" / "ledger"
FILES = sorted(f"standards/{path.name}" for path in (ROOT / "fixtures/standards").glob("*.csv"))
LEAST_CASES = 50
# Branches that drawing near the example does not reach.
RARE = data("rare-inputs.json")


def every_revision():
    return [kept for latest in all_calculators().values() for kept in (*latest.earlier, latest)]


def path_of(calculator):
    return FOLDER / f"{calculator.slug}.{calculator.revision}.jsonl"


def read(path):
    """Its cases, and the digests of the tables and files that it reads."""
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    entries = [json.loads(line) for line in lines]
    digests = {entry["reads"]: entry["digest"] for entry in entries if "reads" in entry}
    return [entry for entry in entries if "inputs" in entry], digests


def digest_of(name, calculator):
    """Of the numbers alone, so that a table's wording is free to change."""
    if name.endswith(".csv"):
        rows = [row.values() for row in read_fixture(name)]
    else:
        table = calculator.all_tables[name]
        rows = [(key, *row) for key, row in zip(table.keys, table.rows, strict=True)]
    numbers = [[re.findall(r"[-−]?[\d.]*\d", ENGLISH.plain(cell)) for cell in row] for row in rows]
    return hashlib.sha256(json.dumps(numbers).encode()).hexdigest()[:16]


def as_before(calculator, inputs):
    """With what a variant that was issued with these inputs takes for those added since."""
    return Problem(calculator, inputs, ()).solved_by(calculator).inputs()


def outcome(calculator, inputs):
    try:
        results = calculator.solve(as_before(calculator, inputs)).results
    except SolveError as error:
        return {"refused": error.field}
    return {
        "results": {n: float(f"{v:.12g}") if type(v) is float else v for n, v in results.items()}
    }


def branches(calculator, inputs):
    """The modes, formulas and verdicts that these inputs go through."""
    taken = {
        (name, inputs.get(name) if isinstance(asked, Choice) else name in inputs)
        for name, asked in calculator.inputs.items()
    }
    try:
        steps = calculator.solve(as_before(calculator, inputs)).steps.values()
    except SolveError as error:
        return {("refused", error.field)}
    for step in steps:
        taken.add((step.name, _shape(step.expression) if isinstance(step, Formula) else "step"))
        if isinstance(step, Check):
            taken.add((step.name, f"holds: {step.value}"))
    return taken


def _shape(tree):
    if not isinstance(tree, Operation):
        return tree.name.split(".")[0] if isinstance(tree, Quantity) else "number"
    operands = dict.fromkeys(map(_shape, tree.operands))
    return f"{tree.operator}({' '.join(operands)})"


def _for_each_unknown(calculator):
    wanted = set(calculator.unknowns)
    for inputs in plausible_inputs(calculator, 600 * bool(wanted), finds=True):
        if inputs.get("solve_for") in wanted and "results" in outcome(calculator, inputs):
            wanted.remove(inputs["solve_for"])
            yield inputs


def _candidates(calculator):
    yield calculator.values(calculator.example)
    yield from (calculator.values(typed) for typed in RARE.get(calculator.slug, ()))
    for exercise in all_exercises().values():
        if exercise.calculator is calculator:
            chance = Random(exercise.task.slug)
            yield from (problem.inputs() for problem in exercise.table[:3])
            for _draw in range(5):
                with suppress(JointsError):
                    yield exercise.pose(draw_givens(exercise.task, chance, {})).inputs()
    yield from _for_each_unknown(calculator)
    chance = Random(calculator.slug)
    for inputs in plausible_inputs(calculator, 1500):
        yield inputs
        with suppress(JointsError):
            yield calculator.values({**inputs, **dict(_filled_in(calculator, inputs, chance))})


def _filled_in(calculator, inputs, chance):
    """Other sizes, and values for the optional inputs that no sample gives."""
    results = calculator.solve(inputs).results
    for name, asked in calculator.inputs.items():
        if isinstance(asked, Choice) or not asked.applies(inputs) or chance.random() < 0.5:
            continue
        if name in results and name not in inputs and chance.random() < 0.7:
            yield name, results[name]
        elif asked.selects_from:
            yield name, chance.choice(chance.choice(asked.selects_from).keys)
        elif name not in inputs and (
            usual := isinstance(asked, Number) and asked.usual_range(inputs)
        ):
            yield name, f"{chance.uniform(usual.low, usual.high):.3g}"
        elif name not in inputs:
            yield name, chance.randrange(5, 200, 5)


def _files_read_by(calculator, imports):
    modules = imports.find_upstream_modules(calculator.method.__module__)
    source = "".join(inspect.getsource(import_module(module)) for module in modules)
    return [name for name in FILES if re.search(rf'["/]{name[10:-4]}(\.csv)?"', source)]


def _additions(calculator, imports):
    cases, digests = read(path_of(calculator))
    for name in (*calculator.all_tables, *_files_read_by(calculator, imports)):
        if name not in digests:
            yield {"reads": name, "digest": digest_of(name, calculator)}
    known = [case["inputs"] for case in cases]
    covered = set().union(*(branches(calculator, inputs) for inputs in known))
    solved = sum("results" in case for case in cases)
    for inputs in _candidates(calculator):
        taken, result = branches(calculator, inputs), outcome(calculator, inputs)
        is_wanted = solved < LEAST_CASES and "results" in result and inputs not in known
        if is_wanted or taken - covered:
            covered |= taken
            solved += "results" in result
            known.append(inputs)
            yield {"inputs": dict(inputs), **result}


def main():
    imports = grimp.build_graph("calculators", cache_dir=None)
    FOLDER.mkdir(exist_ok=True)
    for calculator in (all_calculators()[slug] for slug in sys.argv[1:] or all_calculators()):
        if added := list(_additions(calculator, imports)):
            with path_of(calculator).open("a", encoding="utf-8") as file:
                for entry in added:
                    print(json.dumps(entry, ensure_ascii=False, separators=",:"), file=file)
            print(f"{path_of(calculator).name}: {len(added)} lines added")


if __name__ == "__main__":
    main()
