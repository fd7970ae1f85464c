"""The bridge from Django's active language to the engine's Locale."""

from functools import cache, lru_cache

from django.conf import settings
from django.utils.translation import get_language, trans_real

from calculators.engine.text import Locale, Prose, Shown


def active_locale() -> Locale:
    return locale_of((get_language() or "en")[:2])


@lru_cache(maxsize=2048)
def in_every_language(shown: Shown) -> Prose:
    """For words that are stored: they read the same after their message has been reworded."""
    return Prose.of({code: locale_of(code).marked_up(shown) for code, _name in settings.LANGUAGES})


@cache
def locale_of(language: str) -> Locale:
    catalogue = trans_real.translation(language)
    # The translation of an empty string is the catalogue's header.
    return Locale(
        language, lambda template: template and catalogue.gettext(template), catalogue.ngettext
    )
