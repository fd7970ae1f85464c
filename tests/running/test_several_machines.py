"""Two web processes and two workers on one database. On PostgreSQL, they share nothing else."""

import time
from contextlib import ExitStack

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django_tasks_db.models import DBTaskResult

from coursework.models import Attachment, Pack
from joints_site.models import SharedSecret
from tests.processes import POSTGRES, running, this_site
from tests.running.traffic import handing_in, stored
from tests.support import pdf_text, photo
from tests.web import Visitor

pytestmark = pytest.mark.postgres

PASSWORD = "three green bolts"


def signed_in_at_one(user, first, second):
    user.set_password(PASSWORD)
    user.save()
    here, there = Visitor(first.address), Visitor(second.address)
    assert here.post("/sign-in/", {"username": user.username, "password": PASSWORD}).status == 302
    there.cookies = here.cookies
    return here, there


@pytest.mark.usefixtures("pango")
@pytest.mark.full
def test_what_one_process_takes_in_the_others_give_out(shared, tmp_path, settings):
    def machine(name):
        site = this_site() | {"JOINTS_API_CALLS_A_MINUTE": "2"}
        own = {"JOINTS_DATA_DIR": str(tmp_path / name), "JOINTS_SECRET_KEY": ""}
        return site | own if POSTGRES else site

    with ExitStack() as stack:
        first, second = (
            stack.enter_context(running(machine(name), "serve", "--port", "0", "--no-worker"))
            for name in ("web1", "web2")
        )
        for name in ("worker1", "worker2"):
            stack.enter_context(running(machine(name), "worker"))

        here, there = signed_in_at_one(shared.student.user, first, second)
        scan = photo()
        here.upload(shared.url + "attach/", files=SimpleUploadedFile("page.jpg", scan))
        assert there.get(f"/attachments/{Attachment.objects.get().pk}/").content == scan
        calls = [one.get("/api/v1/calculators/").status for one in (here, there, here)]
        assert calls == [200, 200, 429]

        here, there = signed_in_at_one(shared.teacher, first, second)
        for visitor, kind in ((here, "tasks"), (there, "solutions"), (there, "tasks")):
            order = {"kind": kind, "whom": 0, "language": "ru", "style": "plain"}
            visitor.post(f"/assignments/{shared.assignment.pk}/print/", order)
        give_up = time.monotonic() + 120
        while Pack.objects.exclude(state="ready").exists() and time.monotonic() < give_up:
            time.sleep(0.2)
        for pack in Pack.objects.all():
            (content,) = {one.get(f"/packs/{pack.pk}/file").content for one in (here, there)}
            assert "Ёлкина Анна Петровна" in pdf_text(content)
        assert [len(job.worker_ids) for job in DBTaskResult.objects.all()] == [1, 1]

        for shared_secret in SharedSecret.objects.all():
            settings.SECRET_KEY = shared_secret.value
        with handing_in(shared, first, second) as traffic:
            traffic.wait_for(30)
        assert stored() == sorted(traffic.acknowledged)
