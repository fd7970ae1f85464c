"""When a request arrived. In a rush, that is seconds before a thread is free to take it."""

import time
from datetime import datetime, timedelta
from typing import Any

from django.http import HttpRequest
from django.utils import timezone
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.task import WSGITask

# A client's header cannot have this name.
_ARRIVED = "joints.arrived"


def arrival_of(request: HttpRequest) -> datetime:
    """Under another WSGI server, which does not say, it is now."""
    arrived = request.META.get(_ARRIVED)
    return timezone.now() - timedelta(seconds=time.monotonic() - arrived if arrived else 0)


class _Parser(HTTPRequestParser):
    arrived = 0.0

    def received(self, data: bytes) -> int:
        # Of its last byte, or a request could be begun in time and finished later.
        self.arrived = time.monotonic()
        return super().received(data)


class _Task(WSGITask):
    def get_environment(self) -> Any:
        environment: Any = super().get_environment()
        environment[_ARRIVED] = getattr(self.request, "arrived", None)
        return environment


class StampingChannel(HTTPChannel):
    parser_class = _Parser
    task_class = _Task
