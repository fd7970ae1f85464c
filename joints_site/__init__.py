"""The Django project: settings, routes, accounts and the `joints` command."""

from calculators import moved  # noqa: F401
