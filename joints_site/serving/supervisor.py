"""Keeps a worker running beside the server."""

import subprocess
import sys
import threading
import time

_PAUSE_SECONDS = 2


def keep_worker_running() -> None:
    threading.Thread(target=_supervise, daemon=True).start()


def _supervise() -> None:
    while True:
        # In a session of its own, so that Ctrl+C reaches only the server, whose end is its end.
        with subprocess.Popen(
            [sys.executable, "-P", "-m", "joints_site", "worker", "--attached"],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            start_new_session=True,
        ) as worker:
            worker.wait()
        time.sleep(_PAUSE_SECONDS)
