"""Runs a module beside a throwaway PostgreSQL, which listens only on a socket in its own folder.

python -m tests.postgres pytest [arguments]
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote


def program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return debian[-1] if debian else shutil.which(name) or sys.exit("PostgreSQL is not installed.")


@contextmanager
def throwaway_postgres():
    """Its address, to which a database's name is to be added."""
    with tempfile.TemporaryDirectory(prefix="joints-pg-") as folder:
        # PostgreSQL refuses to run as root.
        user = "nobody" if os.geteuid() == 0 else None
        if user:
            shutil.chown(folder, user)

        def run(name, *arguments):
            command = [program(name), "-D", f"{folder}/data", *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "-U", "joints", "-A", "trust", "-E", "UTF8", "--locale=C.UTF-8", "--no-sync")
        options = f"-c listen_addresses= -k {folder} -c max_connections=200"
        run("pg_ctl", "-l", f"{folder}/log", "-o", options, "start")
        try:
            yield f"postgres://joints@{quote(folder, safe='')}/"
        finally:
            run("pg_ctl", "-m", "immediate", "stop")


if __name__ == "__main__":
    with throwaway_postgres() as address:
        environment = {**os.environ, "THROWAWAY_POSTGRES": address}
        sys.exit(subprocess.call([sys.executable, "-m", *sys.argv[1:]], env=environment))
