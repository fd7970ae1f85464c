"""Ordering packs, with the worker's loop run in the test's own process."""

import io
from unittest import mock

import pypdf
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult

from coursework.models import Pack
from tests.support import squeezed


def order(lab, kind, **options):
    sent = {"kind": kind, "whom": 0, "language": "en", "style": "plain"} | options
    response = lab.as_teacher.post(f"/assignments/{lab.assignment.pk}/print/", sent)
    assert response.status_code == 302, response.context["form"].errors
    return Pack.objects.first()


def work():
    """Do what is queued; how many jobs that was."""
    done = 0
    while job := DBTaskResult.objects.ready().first():
        job.claim("test")
        Worker.run_task(mock.Mock(_run_tasks=0), job)
        done += 1
    return done


def download(lab, pack):
    return b"".join(lab.as_teacher.get(f"/packs/{pack.pk}/file").streaming_content)


def made(lab, kind, **options):
    pack = order(lab, kind, **options)
    work()
    return download(lab, pack)


def sheets(content):
    return [squeezed(page.extract_text()) for page in pypdf.PdfReader(io.BytesIO(content)).pages]
