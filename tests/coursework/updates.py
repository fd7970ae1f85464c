"""An update of Joints, as a running course meets it: a calculator's source has changed."""

import inspect
from dataclasses import replace

from calculators.engine.text import Text
from calculators.joints.registry import all_calculators
from calculators.joints.shaft_hub.keys import parallel, parallel_tasks, shared_steps
from coursework.tasks.catalogue import all_exercises

LOWER_FACE = ("(h if rule", "(0.94 * h if rule")


def edited(module, *replacements, **names):
    source = inspect.getsource(module)
    for old, new in replacements:
        source = source.replace(old, new)
    made = type(module)(module.__name__)
    exec(source, vars(made))  # noqa: S102
    vars(made).update(names)
    return made


def key_calculator(*replacements):
    steps = edited(shared_steps, *replacements)
    calculator = edited(parallel, *replacements, shared_steps=steps).CALCULATOR
    return replace(calculator, tasks=[edited(parallel_tasks, *replacements).DESIGN])


def install(monkeypatch, calculator):
    monkeypatch.setitem(all_calculators(), calculator.slug, calculator)
    tasks = {task.slug: task for task in calculator.tasks}
    for slug, exercise in all_exercises().items():
        if exercise.calculator.slug == calculator.slug:
            updated = replace(exercise, calculator=calculator, task=tasks.get(slug, exercise.task))
            monkeypatch.setitem(all_exercises(), slug, updated)


def revised(calculator):
    """As the second revision, with the first kept."""
    first = all_calculators()[calculator.slug]
    return replace(
        calculator, revision=2, earlier=[first], change=Text("A chamfer is allowed for.")
    )
