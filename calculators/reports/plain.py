"""A solution as terminal text and as JSON."""

import math

from calculators.engine.solution import Solution
from calculators.engine.text import Locale, joined
from calculators.engine.text import message as _
from calculators.joints.definition import Calculator
from calculators.reports.worked import givens, worked_steps


def as_text(calculator: Calculator, solution: Solution, locale: Locale) -> str:
    say = locale.plain
    lines = [say(calculator.title), "", say(_("Given"))]
    for given in givens(calculator, solution.inputs, solution.steps.values()):
        value = joined(" = ", given.symbol, given.value) if given.symbol else given.value
        lines.append("  " + ": ".join(filter(None, map(say, (given.label, value)))))
    lines += [f"  ! {say(warning.message)}" for warning in solution.warnings]
    for number, step in enumerate(worked_steps(solution, locale), start=1):
        lines += ["", f"{number}. {say(step.label)}"]
        lines += [f"  {line.text}" for line in step.table_lines]
        if step.table:
            rows = (step.table.columns, *step.table.rows)
            lines += ["".join(f"  {say(cell):>10}" for cell in row).rstrip() for row in rows]
        lines += [f"  {line.text}" for line in step.lines]
        if step.remark:
            lines.append(f"  {say(step.remark)}")
    return "\n".join([*lines, "", *map(say, solution.conclusions)])


def as_json(solution: Solution, locale: Locale) -> dict[str, object]:
    return {
        "inputs": dict(solution.inputs),
        "results": solution.results,
        "holds": solution.holds,
        "checks": [
            {
                "name": check.name,
                "label": locale.plain(check.label),
                "holds": check.value,
                "value": check.condition.demand.value_in(check.unit),
                "limit": check.condition.capacity.value_in(check.unit),
                "unit": check.unit.code,
                "utilisation": check.utilisation if math.isfinite(check.utilisation) else None,
                "decisive": check.decisive,
            }
            for check in solution.checks
        ],
        "warnings": [
            {"input": warning.field, "message": locale.plain(warning.message)}
            for warning in solution.warnings
        ],
    }
