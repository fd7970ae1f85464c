"""What a student is handed: a problem or a quiz."""

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from calculators.engine.text import Shown
from calculators.joints.definition import Calculator
from calculators.joints.registry import get_calculator
from coursework.marking.examiner import mark
from coursework.marking.marks import Marking, Rules
from coursework.marking.problem import Problem
from coursework.marking.quiz import Quiz

Paper: TypeAlias = Problem | Quiz


def read_paper(
    stored: Mapping[str, Any], resolve: Callable[[str], Calculator] = get_calculator
) -> Paper:
    return Quiz.from_json(stored) if "questions" in stored else Problem.from_json(stored, resolve)


def key_of(paper: Paper) -> Mapping[str, Any]:
    return paper.key if isinstance(paper, Quiz) else paper.solve().results


def labels_of(paper: Paper) -> dict[str, Shown]:
    if isinstance(paper, Quiz):
        return {name: posed.question.text for name, posed in paper.posed.items()}
    return {name: paper.solve().steps[name].label for name in paper.asked}


def mark_paper(paper: Paper, typed: Mapping[str, str], rules: Rules, language: str) -> Marking:
    return paper.mark(typed) if isinstance(paper, Quiz) else mark(paper, typed, rules, language)
