"""Every speed figure beside its baseline, on throwaway data. docs/performance.md has the method."""

import argparse
import os
import platform
from importlib import import_module

PARTS = ("solving", "authoring", "reading", "pages", "gradebook", "deadline", "printing")


def main():
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default, all")
    parts = parser.parse_args().parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"

    import django
    from django.core.management import call_command

    from calculators.reports.pool import cores

    django.setup()
    call_command("migrate", verbosity=0)
    print(f"{cores()} cores, {platform.machine()}, Python {platform.python_version()}")
    for part in parts:
        print(f"\n{part}", flush=True)
        import_module(f"tests.benchmarks.{part}").run()


if __name__ == "__main__":
    main()
