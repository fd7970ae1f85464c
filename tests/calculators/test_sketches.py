"""No label of a sketch lies on another or off the sheet, at the larger size that phones use."""

from itertools import combinations

import pytest
from django.utils import translation

from calculators.figures.drawing import Label
from calculators.joints.registry import all_calculators
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from tests.calculators.labels import box
from tests.calculators.varied import plausible_solutions
from tests.support import sample


@pytest.mark.parametrize("slug", all_calculators())
def test_labels_are_apart_and_on_the_sheet(slug):
    calculator = all_calculators()[slug]
    drawings = [calculator.sketch({})]
    for solution in plausible_solutions(calculator, sample(20, full=60)):
        drawings += [calculator.sketch(solution.inputs), Report(calculator, solution, "").sketch]
    with translation.override("ru"):
        locale = active_locale()
        for drawing in drawings:
            labels = [s for s in drawing.shapes if isinstance(s, Label) and locale.plain(s.text)]
            boxes = [(box(label, locale), locale.plain(label.text)) for label in labels]
            for (left, top, right, bottom), text in boxes:
                assert 0 <= left < right <= drawing.width, text
                assert 0 <= top < bottom <= drawing.height, text
            for (a, first), (b, second) in combinations(boxes, 2):
                assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (first, second)
