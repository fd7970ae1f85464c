"""Cuts a problem down to one or two steps that can be solved on the spot."""

from collections.abc import Collection
from dataclasses import replace
from random import Random

from calculators.engine.solution import Formula, Named, Numeric, Solution, names_used_in
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from coursework.marking.answers import is_calculated, show_key
from coursework.marking.problem import Problem
from coursework.tasks.exercise import Exercise


def steps_to_defend(problem: Problem, chance: Random, had: Collection[str] = ()) -> list[str]:
    """A longer formula is the likelier, and the next step joins it if it needs nothing else."""
    key = problem.solve()
    asked = [key.steps[name] for name in problem.asked]
    fit = [s for s in asked if is_calculated(s) and isinstance(s, Formula) and not s.columns]
    if not fit:
        return [step.name for step in asked[:2]]
    choice = [step for step in fit if step.name not in had] or fit
    (first,) = chance.choices(choice, [1 + len(names_used_in(step)) ** 2 for step in choice])
    below = _from(key, first.name)[1:]
    following = (s for s in fit if s.name in below and names_used_in(s).isdisjoint(below))
    second = next((s for s in following if first.name in names_used_in(s)), None)
    return [first.name, second.name] if second else [first.name]


def _from(key: Solution, name: str) -> list[str]:
    names = list(key.steps)
    return names[names.index(name) :]


def defence_statement(exercise: Exercise, problem: Problem) -> list[Text]:
    """The task's own, with the earlier results that the asked steps need."""
    cut = replace(exercise, task=replace(exercise.task, asked=problem.asked), is_cut=True)
    paragraphs, key = cut.statement(problem), problem.solve()
    used = {name for asked in problem.asked for name in names_used_in(key.steps[asked])}
    later = _from(key, problem.asked[0])
    found = [
        joined(" = ", joined(" ", step.label, step.quantity.symbol), show_key(step, step.value))
        if isinstance(step, Numeric)
        else joined(": ", step.label, show_key(step, step.value))
        for name, step in key.steps.items()
        if name not in later and name not in problem.givens
        if name in used or (used and isinstance(step, Named))
    ]
    known = [_("Already found. {results}.", results=joined(". ", *found))] if found else []
    return [*paragraphs, *known]
