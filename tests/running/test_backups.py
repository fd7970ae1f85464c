"""Backups, restoring, and the data of earlier releases."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from coursework.models import Submission
from coursework.services.submissions import attach
from tests.processes import POSTGRES, joints, site_in, this_site
from tests.running.release_sample import RELEASES
from tests.running.traffic import handing_in
from tests.support import FULL, ROOT, photo

pytestmark = pytest.mark.database
every_release = pytest.mark.parametrize("release", sorted(RELEASES.iterdir()), ids=lambda p: p.name)
FIRST = RELEASES / "0.1.0"
on_sqlite_alone = pytest.mark.skipif(bool(POSTGRES), reason="about SQLite's own file")


def assert_as_released(site, release):
    command = [sys.executable, "-m", "tests.running.release_sample", "describe"]
    described = subprocess.check_output(command, cwd=ROOT, env=os.environ | site)
    assert json.loads(described) == json.loads((release / "described.json").read_bytes())


def ask(site, expression):
    return json.loads(
        joints(site, "shell", "-v0", "-c", f"import json; print(json.dumps({expression}))")
    )


@on_sqlite_alone
@every_release
def test_a_released_database_opens_with_the_same_variants_and_marks(release, tmp_path):
    site = site_in(shutil.copytree(release / "data", tmp_path / "data"))
    joints(site, "migrate")
    assert_as_released(site, release)


@pytest.mark.postgres
@pytest.mark.skipif(not (FULL or POSTGRES), reason="the quick run has it on PostgreSQL")
@every_release
def test_a_released_backup_from_sqlite_comes_back_whole_and_goes_back_to_sqlite(release, tmp_path):
    site = site_in(tmp_path / "data")
    assert "attachments: 1." in joints(site, "restore", release / "backup.zip")
    assert_as_released(site, release)
    assert ask(site, "Course.objects.create(title='New').pk") == 2
    if POSTGRES:
        assert not (tmp_path / "data" / "uploads").exists()
        joints(site, "backup", tmp_path / "back.zip")
        sqlite = site_in(tmp_path / "sqlite", on_sqlite=True)
        joints(sqlite, "restore", tmp_path / "back.zip")
        assert_as_released(sqlite, release)


@pytest.mark.full
def test_a_backup_taken_during_submissions_is_of_one_moment(shared, server, tmp_path):
    scan = photo()
    attach(variant=shared.variant, upload=SimpleUploadedFile("page.jpg", scan))
    with handing_in(shared, server) as traffic:
        traffic.wait_for(10)
        before = list(traffic.acknowledged)
        joints(this_site(), "backup", tmp_path / "live.zip")
        traffic.wait_for(10)
    assert os.name == "nt" or (tmp_path / "live.zip").stat().st_mode & 0o077 == 0

    copy = site_in(tmp_path / "copy")
    joints(copy, "restore", tmp_path / "live.zip")
    variants, size = ask(
        copy,
        "[[[v.draft, [s.typed for s in v.submissions.all()]] for v in Variant.objects.all()],"
        " len(Attachment.objects.get().file.read())]",
    )
    assert size == len(scan)
    assert set(before) <= {typed["trial_capacity"] for _draft, sent in variants for typed in sent}
    # The two are written together, and read from different tables.
    assert all(draft == sent[-1] for draft, sent in variants)
    assert sum(len(sent) for _draft, sent in variants) < Submission.objects.count()


@pytest.mark.full
def test_a_site_is_replaced_only_when_asked_and_is_saved_first(tmp_path):
    site = site_in(tmp_path / "data")
    joints(site, "restore", FIRST / "backup.zip")
    ask(site, "Course.objects.update(title='Since then')")
    assert "--replace" in joints(site, "restore", FIRST / "backup.zip", succeeds=False)
    joints(site, "restore", FIRST / "backup.zip", "--replace")
    assert_as_released(site, FIRST)
    (saved,) = (tmp_path / "data" / "backups").iterdir()
    assert b"Since then" in zipfile.ZipFile(saved).read("tables/coursework_course.jsonl")


@on_sqlite_alone
@pytest.mark.full
def test_sqlite_is_backed_up_before_a_migration_and_that_backup_is_restored(tmp_path):
    site = site_in(shutil.copytree(FIRST / "data", tmp_path / "data"))
    joints(site, "migrate", "joints_site", "zero", "--no-backup")
    assert "is saved in" in joints(site, "migrate", "-v0")
    assert joints(site, "migrate", "-v0") == ""
    (saved,) = (tmp_path / "data" / "backups").iterdir()
    ask(site, "Variant.objects.update(comment='Spoiled')")
    joints(site, "restore", saved, "--replace")
    assert_as_released(site, FIRST)


def rewritten(path, change):
    with zipfile.ZipFile(FIRST / "backup.zip") as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            if (content := change(name, old.read(name))) is not None:
                new.writestr(name, content)


def flipped(path):
    content = bytearray((FIRST / "backup.zip").read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)


SPOILED = {
    "cut short": (lambda p: p.write_bytes((FIRST / "backup.zip").read_bytes()[:-99]), "damaged"),
    "one bit": (flipped, "damaged"),
    "no file": (lambda p: rewritten(p, lambda n, c: None if "files/" in n else c), "damaged"),
    "a row less": (
        lambda p: rewritten(p, lambda n, c: c.partition(b"\n")[2] if "submission" in n else c),
        "damaged",
    ),
    "newer": (
        lambda p: rewritten(p, lambda _n, c: c.replace(b"0002_questions", b"0099_later")),
        "newer release",
    ),
    "absent": (lambda _path: None, "No such file"),
}


@pytest.mark.parametrize("fault", SPOILED)
def test_an_unsound_backup_is_refused_before_anything_is_touched(lab, tmp_path, fault):
    spoil, said = SPOILED[fault]
    spoil(tmp_path / "backup.zip")
    with pytest.raises(CommandError, match=said):
        call_command("restore", tmp_path / "backup.zip", replace=True)
    assert lab.part.variants.count() == 3


def test_a_backup_overwrites_nothing_and_names_a_lost_attachment(shared, tmp_path, capsys):
    attached = attach(variant=shared.variant, upload=SimpleUploadedFile("page.jpg", photo()))
    lost = attached.file
    lost.storage.delete(lost.name)
    lost.storage.delete(attached.thumbnail.name)
    call_command("backup", tmp_path / "site.zip")
    assert capsys.readouterr().err == f"The attachment {lost.name} is missing.\n"
    with pytest.raises(CommandError, match="exists already"):
        call_command("backup", tmp_path / "site.zip")
    with pytest.raises(CommandError, match="No such file"):
        call_command("backup", tmp_path / "absent" / "site.zip")
    assert [path.name for path in tmp_path.glob("site*")] == ["site.zip"]


def test_an_empty_folder_is_not_passed_off_as_a_backup(db, tmp_path):
    with pytest.raises(CommandError, match="There is no site"):
        call_command("backup", tmp_path / "site.zip")
