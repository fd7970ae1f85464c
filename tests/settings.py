"""The real settings, on a throwaway data folder, and on a throwaway PostgreSQL if one runs."""

import os
import tempfile

_data = tempfile.TemporaryDirectory(prefix="joints-tests-")
for _name in [name for name in os.environ if name.startswith(("JOINTS_", "DATABASE_URL"))]:
    del os.environ[_name]
os.environ.update(JOINTS_DATA_DIR=_data.name, JOINTS_LANGUAGE="en")
if "THROWAWAY_POSTGRES" in os.environ:
    os.environ["DATABASE_URL"] = os.environ["THROWAWAY_POSTGRES"] + "postgres"

from joints_site.settings import *  # noqa: E402, F403
from joints_site.settings import DATABASES  # noqa: E402

# Or every test client would list all the static files first.
WHITENOISE_AUTOREFRESH = True

# The commands that tests start are told their database one by one.
if not os.environ.pop("DATABASE_URL", None):
    # In a file, so that a real server can share it.
    DATABASES["default"]["TEST"] = {"NAME": f"{_data.name}/test.sqlite3"}
