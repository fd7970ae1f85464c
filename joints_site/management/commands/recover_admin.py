from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command
from django.utils.translation import gettext as _

from joints_site.accounts.models import User
from joints_site.accounts.services import issue_code


class Command(BaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.description = _(
            "Print a one-time code with which the administrator sets a new password."
        )

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", interactive=False, verbosity=0)
        administrators = User.objects.filter(is_superuser=True)
        if not administrators:
            raise CommandError(
                _("There is no administrator yet. `joints serve` prints the link that creates one.")
            )
        for user in administrators:
            self.stdout.write(
                _("%(name)s: type the one-time code %(code)s on the sign-in page.")
                % {"name": user, "code": issue_code(user=user)}
            )
