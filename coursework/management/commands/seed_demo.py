from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.utils.translation import gettext as _

from coursework.services import demo


class Command(BaseCommand):
    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.DEMO:
            raise CommandError(_("The sample course is for `joints serve --demo` alone."))
        demo.seed()
