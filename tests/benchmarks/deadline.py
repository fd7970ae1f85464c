"""A class handing in at once, against a bare view on the same server."""

import statistics
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count
from random import Random

from calculators.engine.numbers import canonical, significant
from coursework.models import Submission, Variant
from tests.benchmarks.measuring import peak_memory, seconds, show
from tests.coursework.lab_work import form
from tests.coursework.large_course import course_of, lab_for
from tests.processes import running, this_site
from tests.web import Visitor, session_of

CONCURRENT, EACH = 50, 10
CLASS, WITHIN_SECONDS = 300, 10


class Student:
    def __init__(self, variant, address):
        self.address, self.session = address, session_of(variant.student.user)
        self.page, self.acknowledged, self.errors = f"/work/{variant.pk}/", 0, 0
        self._problem, self._tries = variant.problem, count()
        self.answers = [self._answers(attempt) for attempt in range(EACH + 3)]

    def _answers(self, attempt):
        """New coefficients each time, and in every other attempt a slip for the marker to name."""
        choices = self._problem.default_choices | {"safety_factor": 2 + attempt / 100}
        results = choices | self._problem.solve(choices).results
        results["trial_capacity"] *= 1 + attempt % 2
        typed = {name: results[name] for name in self._problem.answer_names}
        return form(
            {n: v if n == "thread" else canonical(significant(v, 4)) for n, v in typed.items()}
        )

    def browser(self):
        return closing(
            Visitor(self.address, self.session, Accept_Encoding="gzip", Accept_Language="ru")
        )

    def post(self, browser, path):
        reply = browser.post(path, self.answers[next(self._tries) if path == self.page else 0])
        self.acknowledged += reply.status == 302
        self.errors += reply.status != (302 if path == self.page else 200)


def throughput(students, path_of):
    def keep_posting(student):
        with student.browser() as browser:
            for _post in range(EACH):
                student.post(browser, path_of(student))

    with ThreadPoolExecutor(len(students)) as threads:
        return len(students) * EACH / seconds(lambda: list(threads.map(keep_posting, students)))


def rush(students, path_of, *, then_reads):
    """The 95th percentile of the wait, counted from when each student was due to press."""
    chance, start = Random(1), time.perf_counter() + 0.5

    def press(student, due):
        time.sleep(max(due - time.perf_counter(), 0))
        with student.browser() as browser:
            student.post(browser, path_of(student))
            if then_reads:
                student.errors += browser.get(student.page).status != 200
        return time.perf_counter() - due

    times = [start + chance.uniform(0, WITHIN_SECONDS) for _student in students]
    with ThreadPoolExecutor(len(students)) as threads:
        return statistics.quantiles(threads.map(press, students, times), n=20)[-1]


def under_a_flood(address, action):
    """Visitors ask for PDFs and solutions over and over, twenty times a second each."""
    over, statuses = threading.Event(), Counter()

    def flood(method, path, body):
        with closing(Visitor(address)) as visitor:
            while not over.wait(0.05):
                statuses[visitor.send(method, path, body).status] += 1

    calls = [
        ("GET", "/calculators/spline-gost/report.pdf", None),
        ("GET", "/api/v1/calculators/", None),
    ]
    with ThreadPoolExecutor(8) as threads:
        floods = [threads.submit(flood, *call) for call in calls * 4]
        try:
            return action()
        finally:
            over.set()
            for one in floods:
                one.result()
            assert statuses.keys() <= {200, 429, 503}, statuses


def run():
    lab = lab_for(course_of(CLASS))
    command = ("serve", "--port", "0", "--settings", "tests.benchmarks.bare_site")
    with (
        running(this_site(), *command) as server,
        peak_memory(server.pid, with_children=False) as peak,
    ):
        variants = Variant.objects.filter(part__assignment=lab).select_related("student__user")
        students = [Student(variant, server.address) for variant in variants]
        paths = (lambda _student: "/bare/", lambda student: student.page)
        with students[0].browser() as browser:
            browser.get(students[0].page)
        rounds = [students[first : first + CONCURRENT] for first in range(0, CLASS, CONCURRENT)]
        rates = [[throughput(some, to) for to in paths] for some in rounds]
        bare, marked = map(statistics.median, zip(*rates, strict=True))
        show(f"{CONCURRENT} at once: a bare view with a session and one insert", bare, "/s")
        show(f"{CONCURRENT} at once: marked submissions", marked, "/s")
        show("marked / bare", marked / bare, at_least=0.4)

        def rushed(path_of=paths[1], *, then_reads=False):
            return rush(students, path_of, then_reads=then_reads)

        show(f"{CLASS} in {WITHIN_SECONDS} s, p95: the bare view", rushed(paths[0]), "s")
        show("until the submission is acknowledged", rushed(), "s", at_most=1)
        show("until the marked page has loaded", rushed(then_reads=True), "s", at_most=1)
        show(
            "acknowledged, under a flood of visitors",
            under_a_flood(server.address, rushed),
            "s",
            at_most=1,
        )
    stored = Submission.objects.filter(variant__in=variants, status="marked").count()
    show("errors", sum(student.errors for student in students), at_most=0)
    show("acknowledged but not stored", sum(s.acknowledged for s in students) - stored, at_most=0)
    show("the web process, at its largest", peak[0], "MB", at_most=200)
