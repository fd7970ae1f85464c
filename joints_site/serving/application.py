"""The WSGI application, for `joints serve` and for any other server."""

import os

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.core.wsgi import get_wsgi_application
from django.db import connection


def load() -> WSGIHandler:
    application = get_wsgi_application()
    if connection.vendor == "postgresql" and not os.environ.get("JOINTS_SECRET_KEY"):
        from joints_site.models import SharedSecret

        # Each machine has a data folder of its own, and a sign-in must hold on all of them.
        shared, _is_new = SharedSecret.objects.get_or_create(
            pk=1, defaults={"value": settings.SECRET_KEY}
        )
        settings.SECRET_KEY = shared.value
    connection.close()
    return application
