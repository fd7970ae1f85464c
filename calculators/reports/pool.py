"""Renders PDFs in processes of low priority, one for each core, so that the site stays quick."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress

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
        os.nice(15)
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


class Renderers:
    """Its processes start when they are needed, and end when they have long been idle."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._executor: ProcessPoolExecutor | None = None
        self._idle: threading.Timer | None = None
        self._users = 0

    def render_one(self, html: str) -> bytes:
        # A process may have been killed while it was idle.
        with suppress(BrokenExecutor), self._in_use() as executor:
            return executor.submit(pdf.render_pdf, html).result()
        with self._in_use() as executor:
            return executor.submit(pdf.render_pdf, html).result()

    def render(
        self, batches: Iterable[Sequence[str]], pulse: Callable[[], None]
    ) -> Generator[bytes, None, None]:
        """A PDF for each batch of HTML documents, in order. `pulse` is called while waiting."""
        pending: deque[Future[bytes]] = deque()

        def oldest() -> bytes:
            while wait([pending[0]], _PULSE_SECONDS).not_done:
                pulse()
            return pending.popleft().result()

        with self._in_use() as executor:
            try:
                for batch in batches:
                    pending.append(executor.submit(pdf.render_pdf, *batch))
                    if len(pending) > 2 * cores():
                        yield oldest()
                while pending:
                    yield oldest()
            finally:
                for unwanted in pending:
                    unwanted.cancel()

    @contextmanager
    def _in_use(self) -> Iterator[ProcessPoolExecutor]:
        with self._lock:
            self._users += 1
            executor = self._executor = self._executor or ProcessPoolExecutor(
                cores(), multiprocessing.get_context("spawn"), _start_renderer
            )
        try:
            yield executor
        except BrokenExecutor:
            with self._lock:
                if self._executor is executor:
                    self._executor = None
            raise
        finally:
            with self._lock:
                self._users -= 1
                if self._idle:
                    self._idle.cancel()
                self._idle = threading.Timer(_IDLE_SECONDS, self._end_if_idle)
                self._idle.daemon = True
                self._idle.start()

    def _end_if_idle(self) -> None:
        with self._lock:
            if self._executor and not self._users:
                self._executor.shutdown(wait=False)
                self._executor = None


RENDERERS = Renderers()
