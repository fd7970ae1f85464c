"""Compiles the translations when a wheel is built."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileCatalogues(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # By path, because the project cannot be imported while it is being built.
        catalogues = runpy.run_path(str(Path(self.root, "joints_site/i18n/catalogues.py")))
        catalogues["compile_catalogues"]()
