"""An instructor's own brief: the texts that they type, and how these go over the task's."""

import hashlib
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from typing import Any

from calculators.authoring.errors import Line
from calculators.authoring.figures import Figures
from calculators.authoring.keywords import word
from calculators.authoring.prose import prose
from calculators.authoring.sections import figure_in
from calculators.engine.text import Locale, Shown
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.placing import Passage
from calculators.handbook.sketches import SKETCHES
from coursework.tasks.brief import Brief

# “1.”, “2)” or a bullet. “1.5 times…” begins with none.
_MARK = re.compile(r"(?:[-–•*]\s*)?(?:\d{1,3}(?:\)|\.(?!\d))\s*)|[-–•*]\s+")
_NUMBER = re.compile(r"(?:[-–•*]\s*)?\d{1,3}(?:\)|\.(?!\d))")
# Two wordings that are at least this alike are one question, wherever it has moved. It is
# high, or “What is a pitch?” would inherit the answers to “What is a thread?”.
_ALIKE = 0.8


def over(
    brief: Brief, own: Mapping[str, Any], pictures: Callable[[], Mapping[str, Picture]]
) -> Brief:
    """What `own` lacks is as the task has it, in the reader's language."""
    changes = {
        name: own[name] for name in ("kind", "number", "handbook", "has_example") if name in own
    }
    changes |= {name: own[name] and prose(own[name]) for name in ("topic", "aim") if name in own}
    if "theory" in own:
        has_figures = any(figure_in(line) for line in _lines(own["theory"]))
        changes["theory"] = read_theory(own["theory"], pictures() if has_figures else {})
    if "reading" in own:
        changes["reading"] = tuple(own["reading"])
    if "questions" in own:
        changes["questions"] = {
            name: prose(text) if text else brief.questions[name]
            for name, text in own["questions"]
            if text or name in brief.questions
        }
    return replace(brief, **changes)


def _lines(text: str) -> list[str]:
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def read_theory(text: str, pictures: Mapping[str, Picture]) -> Passage:
    """A line is a paragraph, or `Figure: name | caption`. A picture that is lost is left out."""
    items = (
        _figure(named, pictures) if (named := figure_in(x)) else prose(x) for x in _lines(text)
    )
    return [item for item in items if not isinstance(item, Drawing) or item.height]


def missing_pictures(text: str, pictures: Mapping[str, Picture]) -> list[str]:
    named = filter(None, map(figure_in, _lines(text)))
    return [x.partition("|")[0].strip() for x in named if not _figure(x, pictures).height]


def _figure(named: str, pictures: Mapping[str, Picture]) -> Drawing:
    name, _bar, caption = (piece.strip() for piece in named.partition("|"))
    drawing = Figures(prose(caption), (), pictures).draw(Line(0, name), {})
    if not drawing.height and name in SKETCHES:
        drawing = SKETCHES[name]()
    return replace(drawing, title=prose(caption)) if caption else drawing


def theory_as_typed(theory: Passage, locale: Locale) -> str:
    def line(item: Shown | Drawing) -> str:
        if not isinstance(item, Drawing):
            return locale.marked_up(item)
        name = next(name for name, draw in SKETCHES.items() if draw().shapes == item.shapes)
        return f"{word('figure', locale.language)}: {name} | {locale.marked_up(item.title)}"

    return "\n".join(map(line, theory))


def read_list(text: str) -> list[str]:
    """In a numbered list, an unfinished item goes on in the next line, as a PDF wraps it."""
    lines = _lines(text)
    is_numbered = sum(bool(_NUMBER.match(line)) for line in lines) > 1
    items: list[str] = []
    for line in lines:
        mark = _MARK.match(line)
        is_wrapped = items and (line[0].islower() or not items[-1].endswith((".", "?", "!")))
        if is_numbered and not mark and is_wrapped:
            items[-1] += " " + line
        else:
            items.append(line[mark.end() if mark else 0 :])
    return [item.strip() for item in items if item.strip()]


def list_as_typed(items: Sequence[str]) -> str:
    return "\n".join(f"{number}. {item}" for number, item in enumerate(items, start=1))


def question_names(texts: Sequence[str], before: Mapping[str, Sequence[str]]) -> list[str]:
    """Students' answers hang on the names. `before` has each question's wordings, in order.

    A question keeps its name if it reads much the same, or else if it stands in the same place.
    """
    names: dict[int, str] = {}
    for _likeness, place, name in sorted(_alike(texts, before), key=lambda x: (-x[0], x[1])):
        if place not in names and name not in names.values():
            names[place] = name
    earlier = list(before)
    following = dict(zip(["", *earlier], earlier, strict=False))
    for place, text in enumerate(texts):
        if place not in names:
            here = following.get(names.get(place - 1, ""))
            is_free = here and here not in names.values()
            names[place] = here if here and is_free else _new_name(text, [*before, *names.values()])
    return [names[place] for place in range(len(texts))]


def _alike(
    texts: Sequence[str], before: Mapping[str, Sequence[str]]
) -> Iterator[tuple[float, int, str]]:
    for place, text in enumerate(texts):
        for name, wordings in before.items():
            likeness = max(SequenceMatcher(None, _words(text), _words(x)).ratio() for x in wordings)
            if likeness >= _ALIKE:
                yield likeness, place, name


def _words(text: str) -> list[str]:
    return re.findall(r"\w+", text.casefold())


def _new_name(text: str, taken: Sequence[str]) -> str:
    """From its words, so that one which is taken out and put back finds its answers again."""
    name = "q" + hashlib.sha256(text.encode()).hexdigest()[:8]
    return _new_name(name, taken) if name in taken else name
