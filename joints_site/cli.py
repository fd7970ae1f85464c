"""The `joints` command."""

import io
import os
import sys


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "joints_site.settings"
    # Settings choose the data folder before any command reads its options.
    if sys.argv[1:2] == ["serve"] and "--demo" in sys.argv:
        os.environ["JOINTS_DEMO"] = "1"
    # The helper that tidies up after a killed process's renderers would say so on the terminal.
    os.environ.setdefault("PYTHONWARNINGS", "ignore:resource_tracker")
    # A Windows pipe defaults to a code page that has no Greek letters.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", line_buffering=True)

    from django.core.management import execute_from_command_line

    execute_from_command_line(sys.argv)
