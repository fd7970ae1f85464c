"""Renders many PDFs at once, in a process for each core."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, wait

from calculators.reports import pdf

_PULSE_SECONDS = 2
# Starting takes over a second, and an idle process holds about 100 MB.
_IDLE_SECONDS = 300


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    # Windows can wait for no more processes than this.
    return min(usable or 1, 61)


def _start_renderer() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        # Students' requests come first.
        os.nice(15)
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


class Renderers:
    """For one job at a time."""

    def __init__(self) -> None:
        self._executor: ProcessPoolExecutor | None = None
        self._idle: threading.Timer | None = None

    def render(
        self, batches: Iterable[Sequence[str]], pulse: Callable[[], None]
    ) -> Generator[bytes, None, None]:
        """A PDF for each batch of HTML documents, in order. `pulse` is called while waiting."""
        if self._idle:
            self._idle.cancel()
            self._idle.join()
        executor = self._executor = self._executor or ProcessPoolExecutor(
            cores(), multiprocessing.get_context("spawn"), _start_renderer
        )
        pending: deque[Future[bytes]] = deque()

        def oldest() -> bytes:
            while wait([pending[0]], _PULSE_SECONDS).not_done:
                pulse()
            return pending.popleft().result()

        try:
            for batch in batches:
                pending.append(executor.submit(pdf.render_pdf, *batch))
                if len(pending) > 2 * cores():
                    yield oldest()
            while pending:
                yield oldest()
        except BaseException:
            self.close()
            raise
        self._idle = threading.Timer(_IDLE_SECONDS, self.close)
        self._idle.daemon = True
        self._idle.start()

    def close(self) -> None:
        if self._executor:
            self._executor.shutdown(cancel_futures=True)
        self._executor = None
