"""Sets formulas and text in HTML that looks the same on screen and on paper."""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from calculators.engine.numbers import FROM_SUPERSCRIPT
from calculators.engine.text import Locale, Run, Shown

# In em. They follow from the font's metrics and from line-height and padding in math.css.
_TEXT_ASCENT, _TEXT_DESCENT = 1.0, 0.3
_AXIS = 0.3
_BAR = 0.06
_ROOT_GAP = 0.12

_RAISED = re.compile("(?:(?<=10)|(?=⁻))[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_RANGE = re.compile("[0-9][0-9.,]{0,12}…[0-9][0-9.,]{0,12}")


# Most of a page is labels, symbols and units that the last page had too.
@lru_cache(maxsize=2048)
def to_html(shown: Shown, locale: Locale) -> str:
    html = re.sub(" ([=−]) ", "\u00a0\\1\u00a0", "".join(map(_run, locale.runs(shown))))
    html = html.replace(" %", "\u00a0%")
    return _RANGE.sub(r'<span class="unbroken">\g<0></span>', html)


def _run(run: Run) -> str:
    # The font has no raised minus, so powers of ten and °C⁻¹ are set with <sup>.
    text = _RAISED.sub(
        lambda power: f"<sup>{power[0].translate(FROM_SUPERSCRIPT).replace('-', '−')}</sup>",
        escape(run.text),
    )
    if not run.mathematical:
        return text
    tag = "sub" if run.subscript else "i" if run.italic else "span"
    return f'<{tag} class="sym">{text}</{tag}>'


@dataclass(frozen=True, slots=True)
class Box:
    """Markup with its height above and depth below the baseline."""

    html: str
    ascent: float = _TEXT_ASCENT
    descent: float = _TEXT_DESCENT

    @property
    def is_tall(self) -> bool:
        return self.descent > _TEXT_DESCENT


class Html:
    two_dimensional = True

    def __init__(self, locale: Locale) -> None:
        self._locale = locale

    def text(self, shown: Shown) -> Box:
        return Box(to_html(shown, self._locale))

    def row(self, *parts: Box) -> Box:
        return Box(
            "".join(part.html for part in parts),
            max(part.ascent for part in parts),
            max(part.descent for part in parts),
        )

    def operator(self, sign: str) -> Box:
        return Box('<span class="dot">·</span>' if sign == "·" else f" {escape(sign)} ")

    def brackets(self, inner: Box) -> Box:
        html = f'<span class="fence">{inner.html}</span>' if inner.is_tall else f"({inner.html})"
        return Box(html, inner.ascent, inner.descent)

    def fraction(self, numerator: Box, denominator: Box) -> Box:
        # An inline block sits on its last line's baseline; lower it to put the bar on the axis.
        drop = denominator.ascent + _BAR / 2 - _AXIS
        return Box(
            f'<span class="fraction" style="vertical-align:{-drop:.2f}em">'
            f"<span>{numerator.html}</span><span>{denominator.html}</span></span>",
            ascent=_AXIS + _BAR / 2 + numerator.ascent + numerator.descent,
            descent=drop + denominator.descent,
        )

    def root(self, radicand: Box, *, cubic: bool) -> Box:
        html = f'<span class="root"><span>{radicand.html}</span></span>'
        html = '<sup class="index">3</sup>' * cubic + html
        return Box(html, radicand.ascent + _ROOT_GAP, radicand.descent)

    def power(self, base: Box, exponent: Shown) -> Box:
        lift = f' style="top:{(0.75 - base.ascent) / 0.72:.2f}em"' if base.is_tall else ""
        html = f"{base.html}<sup{lift}>{to_html(exponent, self._locale)}</sup>"
        return Box(html, base.ascent, base.descent)
