"""`joints serve` as a real process."""

import socket
import sqlite3
import subprocess
import urllib.error
from contextlib import closing
from unittest import mock

import pytest
from django.db import OperationalError

from tests.processes import JOINTS, serving
from tests.support import fetch


@pytest.mark.full
def test_the_first_start_makes_a_secret_and_offers_the_setup_link(tmp_path):
    folder = tmp_path / "data"
    with serving(folder) as server:
        assert b"Create the administrator" in fetch(server.setup_link)
        assert b"Enter as" not in fetch(server.address + "/")
        with pytest.raises(urllib.error.HTTPError) as raised:
            fetch(server.address + "/no-such-page/")
        assert b"URLconf" not in raised.value.read(), "debug is off"
    secret = (folder / "secret_key").read_text()
    assert len(secret) >= 50
    with serving(folder):
        assert (folder / "secret_key").read_text() == secret


@pytest.mark.full
def test_the_demo_keeps_to_its_own_folder_and_is_seeded_once(tmp_path):
    folder, real = tmp_path / "data", tmp_path / "real.sqlite3"
    for _start in range(2):
        with serving(folder, "--demo", environment={"DATABASE_URL": f"sqlite:///{real}"}) as server:
            assert server.setup_link is None
            assert b"Enter as a student" in fetch(server.address + "/")
    assert [path.name for path in folder.iterdir()] == ["demo"]
    assert not real.exists()
    with closing(sqlite3.connect(folder / "demo" / "joints.sqlite3")) as database:
        assert database.execute("SELECT count(*) FROM coursework_student").fetchone() == (14,)
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)


@pytest.mark.full
def test_without_pango_the_site_runs_and_the_report_is_a_page_to_print(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    with serving(tmp_path / "data", environment={"PYTHONPATH": str(tmp_path)}) as server:
        assert "apt install libpango" in server.output
        page = fetch(server.address + "/calculators/bolt-friction/report.pdf").decode()
    assert "data-print" in page
    assert "Take M27" in page


def test_a_port_that_is_taken_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        result = subprocess.run([*JOINTS, "serve", "--port", port], capture_output=True, text=True)
    assert f"127.0.0.1:{port}: the port is taken" in result.stderr
    assert "Traceback" not in result.stderr


@pytest.mark.django_db
def test_healthz_follows_the_database(client):
    assert client.get("/healthz").status_code == 200
    with mock.patch("joints_site.views.connection") as broken:
        broken.cursor.side_effect = OperationalError
        assert client.get("/healthz").status_code == 503
