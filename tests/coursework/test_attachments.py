import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfWriter

from coursework.models import Attachment
from tests.coursework.lab_work import attach, in_hours, set_terms
from tests.support import log_in, page_text, photo, stored_files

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
        (pdf().ljust(TEN_MEGABYTES + 1), "over 10 MB"),
    ],
    ids=["markup", "cut png", "cut pdf", "too large"],
)
def test_a_bad_file_is_refused_and_the_good_one_beside_it_is_kept(lab, content, cause):
    assert cause in attach(lab, content, photo())
    assert Attachment.objects.count() == 1


def test_a_task_holds_ten_files(lab):
    assert "at most 10 files" in attach(lab, *[photo() + bytes(count) for count in range(11)])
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


def test_the_same_file_again_is_attached_once_and_is_no_error_even_after_the_deadline(lab):
    scan = photo()
    attach(lab, scan, scan)
    set_terms(lab, deadline=in_hours(-1))
    again = {"files": SimpleUploadedFile("again.jpg", scan)}
    reply = lab.as_student.post(lab.url + "attach/", again, headers={"Accept": "application/json"})
    assert reply.json()["refusals"] == []
    assert Attachment.objects.get().name in reply.json()["list"]


@pytest.mark.parametrize("state", ["new", "older", "restored"])
def test_a_thumbnail_is_small_private_made_once_and_goes_with_its_photo(lab, signed_in, state):
    saved = io.BytesIO()
    Image.new("RGB", (1600, 1200)).save(saved, "PNG")
    attach(lab, saved.getvalue())
    stored = Attachment.objects.get()
    if state != "new":
        stored.thumbnail.delete(save=state == "older")
    address = f"/attachments/{stored.pk}/?thumbnail"
    assert address in lab.as_student.get(lab.url).text
    for reader in (lab.as_teacher, lab.as_student):
        assert Image.open(io.BytesIO(reader.get(address).getvalue())).size == (632, 474)
    assert len(stored_files("attachments")) == 2
    assert signed_in(lab.group.students.get(number=1).user).get(address).status_code == 404
    lab.as_student.post(f"/attachments/{stored.pk}/remove/")
    assert stored_files("attachments") == []


def test_removing_asks_first_and_may_be_sent_twice(lab, signed_in):
    attach(lab, photo())
    address = f"/attachments/{Attachment.objects.get().pk}/remove/"
    assert "тетрадь.jpg” will be deleted" in page_text(lab.as_student.post(address, {"sure": "no"}))
    assert lab.as_student.get(address).url == lab.url + "#attachments"
    assert Attachment.objects.exists()
    for _tap in range(2):
        assert lab.as_student.post(address, {"sure": "yes"}).url == lab.url + "#attachments"
    assert not Attachment.objects.exists()
    assert signed_in(lab.group.students.get(number=1).user).post(address).status_code == 404


def test_an_upload_that_met_an_expired_sign_in_says_so(lab, client):
    sent = client.post(lab.url + "attach/", {"files": SimpleUploadedFile("a.jpg", photo())})
    log_in(client, lab.student.user)
    back = client.get(sent.url.partition("?next=")[2], follow=True)
    assert "the photo was not attached" in page_text(back)
