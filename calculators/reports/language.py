"""The bridge from Django's active language to the engine's Locale."""

from functools import cache

from django.utils.translation import get_language, trans_real

from calculators.engine.text import Locale


def active_locale() -> Locale:
    return locale_of((get_language() or "en")[:2])


@cache
def locale_of(language: str) -> Locale:
    catalogue = trans_real.translation(language)
    # The translation of an empty string is the catalogue's header.
    return Locale(
        language, lambda template: template and catalogue.gettext(template), catalogue.ngettext
    )
