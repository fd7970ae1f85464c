"""Students who keep handing in the lab."""

import threading
from contextlib import closing, contextmanager, suppress
from http.client import HTTPException
from itertools import count

from coursework.models import Submission
from tests.coursework.lab_work import RIGHT, form
from tests.web import Visitor, session_of


def numbered(number):
    """3.8 % over the key, so right at a tolerance of 5 % and not at 2 %. No two are alike."""
    return RIGHT | {"trial_capacity": f"650.{number:06}"}


def stored():
    return sorted(sent.typed["trial_capacity"] for sent in Submission.objects.all())


class Traffic:
    def __init__(self, pause):
        self._pause = pause
        self.acknowledged, self.faults = [], []
        self._progress = threading.Semaphore(0)
        self._numbers, self._is_over = count(), threading.Event()

    def wait_for(self, more):
        while self._progress.acquire(blocking=False):
            pass
        for _one in range(more):
            assert self._progress.acquire(timeout=60), self.faults

    def _hand_in(self, visitor, address):
        # A server that is killed leaves its last requests unanswered.
        with closing(visitor), suppress(OSError, HTTPException):
            while not self._is_over.wait(self._pause):
                answers = numbered(next(self._numbers))
                reply = visitor.post(address, form(answers))
                if not reply.headers.get("Location", "").startswith(address):
                    self.faults.append(reply.status)
                    return
                self.acknowledged.append(answers["trial_capacity"])
                self._progress.release()


@contextmanager
def handing_in(lab, *servers, pause=0):
    """Every student of the lab, on two devices for each server."""
    traffic = Traffic(pause)
    threads = [
        threading.Thread(
            target=traffic._hand_in,
            args=(Visitor(server.address, session_of(v.student.user)), f"/work/{v.pk}/"),
        )
        for v in lab.part.variants.all()
        for server in servers * 2
    ]
    for thread in threads:
        thread.start()
    try:
        yield traffic
    finally:
        traffic._is_over.set()
        for thread in threads:
            thread.join()
    assert traffic.faults == []
