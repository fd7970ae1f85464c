"""The site's translations, read without Django, since a text may name things in any language."""

import gettext
import io
from functools import cache

import polib

from calculators.engine.text import ENGLISH, Locale
from calculators.resources import TRANSLATIONS


@cache
def locale_for(language: str) -> Locale:
    if language == "en":
        return ENGLISH
    catalogue = gettext.NullTranslations()
    for folder in sorted(TRANSLATIONS.glob(f"*/{language}/LC_MESSAGES")):
        compiled = folder / "django.mo"
        # A checkout has none until the site has first started.
        content = (
            compiled.read_bytes()
            if compiled.exists()
            else polib.pofile(str(folder / "django.po")).to_binary()
        )
        catalogue.add_fallback(gettext.GNUTranslations(io.BytesIO(content)))
    return Locale(
        language, lambda template: template and catalogue.gettext(template), catalogue.ngettext
    )
