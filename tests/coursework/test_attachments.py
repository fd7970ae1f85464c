import io

import pytest
from pypdf import PdfWriter

from coursework.models import Attachment
from tests.coursework.lab_work import attach, in_hours, set_terms
from tests.support import photo, stored_files

pytestmark = pytest.mark.postgres

TEN_MEGABYTES = 10 * 1024 * 1024


def pdf():
    writer, saved = PdfWriter(), io.BytesIO()
    writer.add_blank_page(595, 842)
    writer.write(saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (photo(), "image/jpeg"),
        (photo("PNG"), "image/png"),
        (photo("WEBP"), "image/webp"),
        (pdf(), "application/pdf"),
        (photo().ljust(TEN_MEGABYTES), "image/jpeg"),
    ],
    ids=["jpeg", "png", "webp", "pdf", "largest"],
)
def test_a_file_is_known_by_its_content_and_reaches_the_instructor_whole(lab, content, kind):
    assert "<b>.html" in attach(lab, content, name="<b>.html")
    address = f"/attachments/{Attachment.objects.get().pk}/"
    assert address in lab.as_teacher.get(f"/variants/{lab.variant.pk}/").content.decode()
    response = lab.as_teacher.get(address)
    assert (response["Content-Type"], response.getvalue() == content) == (kind, True)
    assert ".html" not in response["Content-Disposition"]
    assert "no-store" in response["Cache-Control"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"<svg onload='x'/>", "is not a JPEG"),
        (photo("PNG")[:200], "damaged"),
        (pdf()[:200], "damaged"),
        (photo().ljust(TEN_MEGABYTES + 1), "over 10 MB"),
    ],
    ids=["markup", "cut png", "cut pdf", "too large"],
)
def test_a_bad_file_is_refused_and_the_good_one_beside_it_is_kept(lab, content, cause):
    assert cause in attach(lab, content, photo())
    assert Attachment.objects.count() == 1


def test_a_task_holds_ten_files(lab):
    assert "at most 10 files" in attach(lab, *[photo()] * 11)
    assert Attachment.objects.count() == 10


def test_files_can_be_removed_only_while_the_task_is_open(lab):
    attach(lab, photo(), pdf())
    first, second = Attachment.objects.all()
    lab.as_student.post(f"/attachments/{first.pk}/remove/")
    set_terms(lab, deadline=in_hours(-1))
    lab.as_student.post(f"/attachments/{second.pk}/remove/")
    assert "The task is closed" in attach(lab, photo())
    assert list(Attachment.objects.all()) == [second]
    assert len(stored_files("attachments")) == 1
