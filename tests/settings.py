"""The real settings, pointed at a throwaway data folder."""

import os
import tempfile

_data = tempfile.TemporaryDirectory(prefix="joints-tests-")
os.environ.update(JOINTS_DATA_DIR=_data.name, JOINTS_LANGUAGE="en")
for _name in ("DATABASE_URL", "JOINTS_DEMO", "JOINTS_DEBUG"):
    os.environ.pop(_name, None)

from joints_site.settings import *  # noqa: E402, F403
