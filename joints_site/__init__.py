"""The Django project: settings, routes, accounts and the `joints` command."""
