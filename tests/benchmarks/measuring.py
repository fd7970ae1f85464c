"""Timing, memory, and how a figure is printed."""

import statistics
import threading
import time
from contextlib import contextmanager, suppress

import psutil


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def medians(rounds, *actions):
    """Warm, and taken in turn, so that a slow spell of the machine falls on all alike."""
    for action in actions:
        action()
    times = [[seconds(action) for action in actions] for _round in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def show(what, value, unit="", *, at_most=None, at_least=None):
    verdict = ""
    if at_most is not None:
        verdict = f"at most {at_most}: {'met' if value <= at_most else 'MISSED'}"
    if at_least is not None:
        verdict = f"at least {at_least}: {'met' if value >= at_least else 'MISSED'}"
    figure = f"{value:.0f}" if value >= 100 else f"{value:.3g}"
    print(f"  {what:<62}{figure:>7} {unit:<6}{verdict}", flush=True)


@contextmanager
def peak_memory(pid, *, with_children):
    """A list whose one item is the most megabytes that any one of the processes has held."""
    peak, stop, root = [0.0], threading.Event(), psutil.Process(pid)

    def watch():
        while not stop.wait(0.2):
            with suppress(psutil.Error):
                family = [root, *(root.children(recursive=True) if with_children else ())]
                peak[0] = max(peak[0], *(one.memory_info().rss / 1e6 for one in family))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield peak
    finally:
        stop.set()
        watcher.join()
