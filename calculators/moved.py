"""Keeps the paths of released modules importable after they have moved."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

# By package: each module's released name, and where in that package it is now.
_MOVES: dict[str, dict[str, str]] = {}
MOVED = {
    f"{package}.{old}": f"{package}.{new}"
    for package, moves in _MOVES.items()
    for old, new in moves.items()
}


class _Forwarder(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        # The very same module, so that its classes and caches are not made twice.
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


sys.meta_path.append(_Forwarder())
