"""The engine's words and refusals, in the reader's language."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import HttpRequest

from calculators.engine.errors import JointsError
from calculators.engine.text import Shown
from calculators.reports.language import active_locale
from calculators.templatetags.shown import subscripts


def say(shown: Shown) -> str:
    return active_locale().plain(shown)


def option_label(shown: Shown) -> str:
    """For a form's label or a drop-down list, which take no markup."""
    return subscripts(say(shown))


@contextmanager
def refusal_shown(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except JointsError as error:
        messages.error(request, say(error.message))
