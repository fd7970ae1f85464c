import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.utils.translation import gettext as _

from calculators.reports.language import active_locale
from coursework.exchange.roster import read_roster
from coursework.exchange.sheets import LARGEST_FILE, BadFile


class Command(BaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.description = _("Print, as JSON, the students that a roster would import.")
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        say = active_locale().plain
        try:
            with file.open("rb") as opened:
                roster = read_roster(opened.read(LARGEST_FILE + 1))
        except OSError as error:
            raise CommandError(
                _("Cannot read %(path)s: %(cause)s.") % {"path": file, "cause": error.strerror}
            ) from None
        except BadFile as error:
            raise CommandError(say(error.message)) from None
        for note in roster.notes:
            self.stderr.write(say(note))
        students = [
            {
                "last_name": entry.last_name,
                "first_name": entry.first_name,
                "email": entry.email or None,
                "group": entry.group or None,
                "variant": entry.variant or entry.number,
            }
            for entry in roster.entries
        ]
        self.stdout.write(json.dumps(students, ensure_ascii=False, indent=1))
