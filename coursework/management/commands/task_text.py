from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.utils import translation
from django.utils.translation import gettext as _

from calculators.reports.language import active_locale
from coursework.exchange.task_text import Inexpressible, task_text
from coursework.tasks.catalogue import all_exercises


class Command(BaseCommand):
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.description = _("Print a built-in task as a text that you can copy and change.")
        parser.add_argument("task")
        parser.add_argument("--lang", choices=[code for code, _name in settings.LANGUAGES])

    def handle(self, *args: Any, task: str, lang: str | None, **options: Any) -> None:
        with translation.override(lang or translation.get_language()):
            if task not in all_exercises():
                refusal = _("There is no task “%(name)s”. The tasks are: %(known)s.")
                raise CommandError(refusal % {"name": task, "known": ", ".join(all_exercises())})
            locale = active_locale()
            try:
                self.stdout.write(task_text(all_exercises()[task], locale))
            except Inexpressible as error:
                raise CommandError(locale.plain(error.message)) from None
