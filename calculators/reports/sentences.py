"""Fits ready words into a sentence, in the language that is being printed."""

import re

from calculators.engine.text import Run, Shown, Symbol, joined
from calculators.reports.language import active_locale

# Not an abbreviation, as in “GOST”, nor a name, as in “Poisson’s ratio”.
_COMMON_WORD = re.compile(r"[^\W\d_](?P<rest>[^\W\d_]*)(?![^\W\d_]|[’']s\b)")


def in_lower_case(shown: Shown) -> Shown:
    runs = _runs(shown)
    word = _COMMON_WORD.match(runs[0].text) if runs and not runs[0].mathematical else None
    if not word or word["rest"] != word["rest"].lower():
        return shown
    first = runs[0].text
    return _shown([runs[0]._replace(text=first[0].lower() + first[1:]), *runs[1:]])


def ending_with(shown: Shown, ending: str) -> Shown:
    """In place of its full stop. No words at all give an empty string."""
    runs = _runs(shown)
    if not runs:
        return ""
    return _shown(
        [*runs[:-1], runs[-1]._replace(text=runs[-1].text.removesuffix(".")), Run(ending)]
    )


def citing(shown: Shown, number: int) -> Shown:
    stop = "." if active_locale().plain(shown).endswith(".") else ""
    return ending_with(shown, f"\u00a0[{number}]{stop}")


def _runs(shown: Shown) -> list[Run]:
    return [run for run in active_locale().runs(shown) if run.text]


def _shown(runs: list[Run]) -> Shown:
    return joined(
        "", *(Symbol("_" * r.subscript + r.text) if r.mathematical else r.text for r in runs)
    )
