import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.utils import translation
from django.utils.translation import gettext as _

from calculators.engine.errors import JointsError, SolveError
from calculators.engine.inputs import SOLVE_FOR, Values
from calculators.engine.solution import Solution
from calculators.joints.definition import Calculator
from calculators.joints.registry import get_calculator
from calculators.reports import pdf
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from calculators.reports.plain import as_json, as_text
from calculators.reports.printing import STYLES, Layout
from calculators.reports.word import to_docx


class Command(BaseCommand):
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.description = _("Print a worked solution. With no values, the example.")
        parser.add_argument(
            "slug", help=_("the calculator, such as bolt-friction, or a .joint file")
        )
        parser.add_argument("values", nargs="*", metavar="name=value")
        parser.add_argument("--json", action="store_true", help=_("print the results as JSON"))
        parser.add_argument("--pdf", type=Path, metavar="FILE", help=_("write the report here"))
        parser.add_argument("--docx", type=Path, metavar="FILE", help=_("write it here for Word"))
        parser.add_argument("--style", choices=STYLES, default="plain", help=_("of the report"))
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES))
        # Lets options stand between the values.
        parser.parse_args = parser.parse_intermixed_args  # type: ignore[method-assign]

    def handle(self, *args: Any, slug: str, values: list[str], **options: Any) -> None:
        with translation.override(options["lang"] or settings.LANGUAGE_CODE):
            locale = active_locale()
            try:
                calculator = get_calculator(slug)
                typed: Values = by_name(values)
                if typed.keys() <= {SOLVE_FOR}:
                    example = calculator.example_with_sizes if typed else calculator.example
                    typed = {**example, **typed}
                solution = calculator.solve(calculator.values(typed, locale.language))
            except SolveError as error:
                raise CommandError(f"{error.field}: {locale.plain(error.message)}") from None
            except JointsError as error:
                raise CommandError(locale.plain(error.message)) from None
            self.report(calculator, solution, as_json(solution, locale), options)

    def report(
        self, calculator: Calculator, solution: Solution, json_form: object, options: dict[str, Any]
    ) -> None:
        report = Report(calculator, solution, calculator.title, options.get("statement", ()))
        layout = Layout(options["style"])
        if options["docx"]:
            _write(to_docx(report.document, layout), options["docx"])
        if options["pdf"]:
            if not pdf.is_available():
                raise CommandError(pdf.installation_advice())
            _write(report.document.to_pdf(layout), options["pdf"])
        if options["json"]:
            self.stdout.write(json.dumps(json_form, ensure_ascii=False, indent=2))
        else:
            self.stdout.write(as_text(calculator, solution, active_locale()))


def by_name(arguments: list[str]) -> dict[str, str]:
    typed: dict[str, str] = {}
    for argument in arguments:
        name, equals, text = argument.partition("=")
        if not equals:
            raise CommandError(
                _("“%(text)s” is not name=value. Put a value with spaces in quotes.")
                % {"text": argument}
            )
        if name in typed:
            raise CommandError(_("%(name)s is given twice.") % {"name": name})
        typed[name] = text
    return typed


def _write(content: bytes, path: Path) -> None:
    try:
        path.write_bytes(content)
    except OSError as error:
        raise CommandError(
            _("Cannot write %(path)s: %(cause)s.") % {"path": path, "cause": error.strerror}
        ) from error
