"""What every reader is held to, and the awkward input that all of them get."""

import json

from django.utils.translation import trans_real
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from calculators.engine.text import Locale
from tests.support import FULL, TIMES

LOCALES = [Locale(code, trans_real.translation(code).gettext) for code in ("ru", "uk", "en")]

AWKWARD = [
    *"\0\x01\t\n\r\x85\xa0\u200b\u2028\u202e\ufeff\ufffd\ud800\udfff\u0301",
    *"٣５²₂½①İßﬃ\U0001d7d7",
    *" \"'=;,.|@<>()[]{}$#№-−×x/^°%0159",
    *("nan", "inf", "1e999", "1e-999", "9" * 40, "10^", '=" "', "{text}", "a" * 160, " " * 110),
]
noise = st.sampled_from(AWKWARD)
any_text = st.text(st.characters()) | st.lists(noise, max_size=12).map("".join)
any_json = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | any_text,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(any_text, inner, max_size=3),
    max_leaves=6,
)


def seeded(examples):
    return settings(
        derandomize=True,
        database=None,
        deadline=None,
        max_examples=examples * TIMES if FULL else max(examples // 2, 1),
        # One of them is a check of the clock.
        suppress_health_check=list(HealthCheck),
    )


def spelled(*parts):
    """One after another; each is a strategy or a list to choose from."""
    chosen = (st.sampled_from(part) if isinstance(part, list) else part for part in parts)
    return st.tuples(*chosen).map("".join)


@st.composite
def mutated(draw, samples, insertions=noise):
    """Text or bytes with a few stretches cut, replaced or doubled."""
    sample = draw(samples)
    for _edit in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(sample)))
        end = start + draw(st.sampled_from([0, 0, 1, 1, 2, 9]))
        new = draw(insertions) if draw(st.booleans()) else sample[start:end] * draw(_COPIES)
        sample = sample[:start] + new + sample[end:]
    return sample


_COPIES = st.sampled_from([0, 2])


def assert_storable(value):
    """As JSON and in either database: finite, with no NUL and no lone surrogate."""
    text = json.dumps(value, allow_nan=False, ensure_ascii=False)
    text.encode()
    assert "\\u0000" not in text.replace("\\\\", "")


def assert_showable(shown):
    for locale in LOCALES:
        text = locale.plain(shown)
        assert text
        assert_storable(text)


def outcome(read, *arguments, error):
    """The value, or None after the named error, which must be fit to show."""
    try:
        return read(*arguments)
    except error as refusal:
        assert_showable(refusal.message)
        return None
