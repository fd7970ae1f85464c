"""Words a problem's statement: the task's own, an instructor's, or one made of its givens."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from calculators.engine.inputs import SOLVE_FOR, Input, Number, Value
from calculators.engine.solution import Pick, Solution
from calculators.engine.text import SYMBOL_MARKUP, Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from coursework.marking.answers import names_used_through
from coursework.marking.problem import LeftOut, Problem

if TYPE_CHECKING:
    from coursework.tasks.exercise import Exercise

SLOT = re.compile(r"\{(\w+)\}")
_MARKUP = re.compile(f"{SLOT.pattern}|{SYMBOL_MARKUP.pattern}")


def statement_of(exercise: Exercise, problem: Problem) -> list[Text]:
    """Givens that are needed and that the wording leaves out are listed after it."""
    inputs = problem.calculator.inputs
    stated = {name: _stated(inputs[name], value) for name, value in problem.givens.items()}
    if problem.statement and not problem.given_since:
        return list(problem.statement)
    left_out, demand = exercise.left_out(problem), []
    sought = {str(problem.givens[SOLVE_FOR]): "?"} if SOLVE_FOR in problem.givens else {}
    if problem.statement:
        paragraphs, named = list(problem.statement), set(stated) - set(problem.given_since)
    elif exercise.own_statement:
        lines = filter(str.strip, exercise.own_statement.splitlines())
        paragraphs = [_filled(line, {**stated, **sought}) for line in lines]
        named = set(SLOT.findall(exercise.own_statement))
    else:
        # The wording may name an input that an older variant has under another name.
        filled = {**dict.fromkeys(exercise.slots, "…"), **_unstated(problem), **stated, **sought}
        wording = exercise.task.statement
        if exercise.is_reshaped:
            wording, demand = _reshaped_wording(exercise, problem), [_demand(problem)]
        elif left_out and exercise.task.settles is not None:
            wording, demand = _wording_without(exercise, left_out), [_demand(problem)]
        paragraphs, named = [p.fill(**filled) for p in wording], set(slots_in(wording))
    needed = names_used_through(problem.solve(), set(problem.asked)) | set(exercise.slots)
    is_renamed = problem.is_outdated and any(name not in problem.givens for name in named)
    if exercise.is_reshaped:
        needed |= {n for n in stated if getattr(inputs.get(n), "in_report", True)}
    if is_renamed or exercise.task.is_authored:
        needed |= set(stated)
    needed -= set(left_out.givens if left_out else ())
    conventions = [n for n, asked in inputs.items() if asked.is_convention and n in stated]
    listed = [
        _named(asked, stated[name])
        for name, asked in inputs.items()
        if name in stated and name in needed - named - {SOLVE_FOR, *conventions}
    ]
    if listed:
        paragraphs.append(_("Given. {givens}.", givens=joined(". ", *listed)))
    if in_use := [_named(inputs[n], stated[n]) for n in conventions if n not in named]:
        paragraphs.append(_("Conventions. {givens}.", givens=joined(". ", *in_use)))
    return paragraphs + demand


def _reshaped_wording(exercise: Exercise, problem: Problem) -> list[Text]:
    if exercise.task.is_authored:
        return list(exercise.task.statement)
    steps, title = problem.solve().steps, joined("", exercise.calculator.title, ".")
    if exercise.is_recast or exercise.task.settles is None:
        return [title]
    standing = (
        text
        for name, text in exercise.task.settles.items()
        if not name or (name in steps and not getattr(steps[name], "is_given", False))
    )
    return [*(exercise.task.statement[:-1] or [title]), *dict.fromkeys(standing)]


def _wording_without(exercise: Exercise, left_out: LeftOut) -> list[Text]:
    """Without the last paragraph, which says what to find, and any of spare givens alone."""
    scene, *others = exercise.task.statement[:-1]
    needed = [p for p in others if not set(slots_in([p]) or [""]) <= set(left_out.givens)]
    conventions = (exercise.task.settles or {}).items()
    standing = (text for step, text in conventions if step not in left_out.steps)
    return [scene, *needed, *dict.fromkeys(standing)]


def slots_in(paragraphs: Sequence[Text]) -> list[str]:
    return list(dict.fromkeys(SLOT.findall(" ".join(p.template for p in paragraphs))))


def _demand(problem: Problem) -> Text:
    key = problem.solve()
    names = [key.unknown] if key.unknown in problem.asked else problem.asked
    found = _("To find. {steps}.", steps=joined(". ", *(key.steps[n].label for n in names)))
    return joined(" ", found, _edge(key)) if key.unknown in problem.asked else found


def _edge(key: Solution) -> Text:
    if key.is_greatest:
        return _("Give the greatest value at which every condition of strength holds.")
    if isinstance(key.steps[key.unknown], Pick):
        return _("Give the smallest standard size at which every condition of strength holds.")
    return _("Give the least value at which every condition of strength holds.")


def _stated(asked: Input, value: Value) -> Shown:
    return asked.unit.stated(float(value)) if isinstance(asked, Number) else asked.show(value)


def _named(asked: Input, value: Shown) -> Text:
    return joined(" = " if isinstance(asked, Number) else ": ", asked.caption, value)


def _unstated(problem: Problem) -> dict[str, Shown]:
    inputs = problem.calculator.inputs
    return {name: _stated(inputs[name], value) for name, value in problem.unstated.items()}


def _filled(line: str, stated: Mapping[str, Shown]) -> Text:
    parts: list[Shown] = []
    end = 0
    for markup in _MARKUP.finditer(line):
        name, notation = markup.groups()
        parts += [
            line[end : markup.start()],
            stated.get(name, markup[0]) if name else Symbol(notation),
        ]
        end = markup.end()
    return joined("", *parts, line[end:])
