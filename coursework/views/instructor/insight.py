"""How a group did in an assignment, as charts and lists."""

from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.engine.inputs import Range
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import PERCENT
from calculators.figures.chart import Axis, Bar, Chart, Note
from coursework import access
from coursework.grading.insight import StepFailures, common_slips, likenesses, step_failures
from coursework.grading.records import TaskRecord, load_records
from coursework.marking.papers import labels_of
from coursework.marking.questions import Question

_MOST_SLIPS = 7
# Below this, an axis would count students in halves.
_LEAST_TOP = 4


@never_cache
@login_required
@require_safe
def page(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    records = [record for record in load_records([assignment]) if not record.student.is_withdrawn]
    scores = [score for record in records if (score := record.score) is not None]
    by_part = (
        [t for r in records for t in r.tasks if t.part == part] for part in assignment.parts.all()
    )
    context = {
        "assignment": assignment,
        "spread": _spread(scores) if scores else None,
        "not_started": [record for record in records if not record.is_begun],
        "parts": [_about(tasks) for tasks in by_part if any(task.submissions for task in tasks)],
    }
    return render(request, "instructor/insight.html", context)


def _about(tasks: Sequence[TaskRecord]) -> dict[str, object]:
    part = tasks[0].part
    labels: Mapping[str, Shown] = {
        question.name: question.text for question in map(Question.from_json, part.questions)
    } or labels_of(tasks[0].variant.paper)
    failures, slips = step_failures(tasks), common_slips(tasks)[:_MOST_SLIPS]
    worth = part.worth_in(tasks[0].variant.paper)
    return {
        "title": part.title,
        "is_quiz": part.is_quiz,
        "failures": _failures(failures),
        "steps": [
            (_with_worth(labels[step.name], worth.get(step.name)), step) for step in failures
        ],
        "slips": [(labels.get(slip.step, ""), slip) for slip in slips],
        "slips_chart": slips
        and _columns(
            _("The commonest slips"),
            _("Students who made each slip of the list, in any attempt."),
            [slip.students for slip in slips],
        ),
        "likenesses": [
            (likeness, joined("; ", *(labels[name] for name in likeness.steps)))
            for likeness in (() if part.is_quiz else likenesses(tasks))
        ],
    }


def _with_worth(label: Shown, worth: Decimal | None) -> Shown:
    return label if worth is None else joined("", label, " (", PERCENT.amount(float(worth)), ")")


def _students(most: int) -> Axis:
    return Axis(_("Students"), Range(0, 1.15 * max(most, _LEAST_TOP)))


def _numbered(count: int) -> Axis:
    names: list[tuple[float, Shown]] = [(place, place) for place in range(1, count + 1)]
    return Axis("", Range(0.4, max(count, 3) + 0.6), names)


def _columns(title: Text, caption: Text, counts: Sequence[int]) -> Chart:
    places = list(enumerate(counts, start=1))
    return Chart(
        title,
        caption,
        _numbered(len(counts)),
        _students(max(counts)),
        bars=[Bar(Range(x - 0.3, x + 0.3), Range(0, count), "chosen-bar") for x, count in places],
        notes=[Note((x, count), count, "middle") for x, count in places],
    )


def _spread(scores: Sequence[Decimal]) -> Chart:
    counts = Counter(min(int(score // 10), 9) for score in scores)
    return Chart(
        _("The spread of marks"),
        _("Those who have a mark. A bar includes its left edge, and the last one both."),
        Axis(_("Mark, %"), Range(0, 100)),
        _students(max(counts.values())),
        bars=[
            Bar(Range(10 * k + 0.5, 10 * k + 9.5), Range(0, n), "chosen-bar")
            for k, n in counts.items()
        ],
        notes=[Note((10 * k + 5, n), n, "middle") for k, n in counts.items()],
    )


def _failures(steps: Sequence[StepFailures]) -> Chart:
    bars = []
    for x, step in enumerate(steps, start=1):
        bars.append(Bar(Range(x - 0.35, x), Range(0, step.ever_wrong)))
        bars.append(Bar(Range(x, x + 0.35), Range(0, step.still_missed), "chosen-bar"))
    return Chart(
        _("Where the group fails"),
        _(
            "For each step of the list: on the left, wrong in some attempt; on the right, wrong "
            "or blank in the one that counts."
        ),
        _numbered(len(steps)),
        _students(int(max(bar.y.high for bar in bars))),
        bars=[bar for bar in bars if bar.y.high],
    )
