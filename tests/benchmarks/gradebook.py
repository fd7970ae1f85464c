"""Whether the gradebook's time is linear in its size."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.benchmarks.measuring import medians, show
from tests.coursework.large_course import gradebook_of


def run():
    sizes = [(30, 2), (150, 10), (300, 20)]
    loads = [gradebook_of(*size) for size in sizes]
    per_cell = []
    for (students, assignments), load, time in zip(sizes, loads, medians(5, *loads), strict=True):
        with CaptureQueriesContext(connection) as queries:
            load()
        show(f"{students} students by {assignments}, in {len(queries)} queries", time, "s")
        per_cell.append(time / (students * assignments))
    show(
        "time for a cell, 300 by 20 / 150 by 10 (1 is linear)",
        per_cell[2] / per_cell[1],
        at_most=1.25,
    )
