"""What a course's settings put on a title page."""

from calculators.reports.printing import Document, Layout
from coursework.models import Assignment
from coursework.printing.holders import course_imprint
from coursework.services.courses import copy_course


def test_the_department_and_the_city_are_printed_and_go_with_a_copy(lab):
    sent = {"title": "ME", "time_zone": "UTC", "language": "en", "scale_name": "five"}
    sent |= {"department": "Design <&> drives", "city": "Lviv"}
    lab.as_teacher.post(f"/courses/{lab.course.pk}/settings/", sent)
    imprint = course_imprint(Assignment.objects.get(pk=lab.assignment.pk))
    html = Document("Bolts", "Report", [], imprint).to_html(Layout(title_page=True))
    assert "Design &lt;&amp;&gt; drives" in html
    assert f"Lviv {imprint.year}" in html
    copy = copy_course(course=lab.course, title="Next year", weeks=52)
    assert (copy.department, copy.city) == ("Design <&> drives", "Lviv")
