"""The bridge from Django's active language to the engine's Locale."""

from django.utils.translation import get_language, gettext

from calculators.engine.text import Locale


def active_locale() -> Locale:
    return Locale((get_language() or "en")[:2], gettext)
