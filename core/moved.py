"""Modules and names that a release had elsewhere. Scripts that import them still run, with a warning."""

from __future__ import annotations

import importlib
import importlib.util
import sys
import warnings
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

from .moved_names import MOVED

_PACKAGE = __name__.rsplit(".", 2)[0]


def _own(module: str) -> str:
    return module[len(_PACKAGE) + 1 :]


def _warn(old: str, homes: Sequence[str], depth: int) -> None:
    now = ", ".join(f"{_PACKAGE}.{home}" for home in homes)
    warnings.warn(f"{old} has moved. See {now}.", DeprecationWarning, stacklevel=depth)


def moved_from(module: str) -> Callable[[str], Any]:
    """The `__getattr__` of a module that has lost names, or is gone."""

    def find(name: str) -> Any:
        if renamed := MOVED.get(f"{_own(module)}:{name}"):
            home, _, new_name = renamed[0].partition(":")
            _warn(f"{module}.{name}", renamed, 3)
            return getattr(importlib.import_module(f"{_PACKAGE}.{home}"), new_name or name)
        is_submodule = f"{_own(module)}.{name}" in MOVED
        for home in () if is_submodule or name.startswith("__") else MOVED.get(_own(module), ()):
            if hasattr(found := importlib.import_module(f"{_PACKAGE}.{home}"), name):
                return getattr(found, name)
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return find


class _Finder:
    """Python asks it last, so only for modules that no longer have a file."""

    package = _PACKAGE

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if not name.startswith(f"{_PACKAGE}.") or _own(name) not in MOVED:
            return None
        is_package = any(old.startswith(f"{_own(name)}.") for old in MOVED)
        return importlib.util.spec_from_loader(name, self, is_package=is_package)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        _warn(module.__name__, MOVED[_own(module.__name__)], 3)
        vars(module)["__getattr__"] = moved_from(module.__name__)


def install() -> None:
    # QGIS can load the plugin many times.
    others = [finder for finder in sys.meta_path if getattr(finder, "package", None) != _PACKAGE]
    sys.meta_path[:] = [*others, _Finder()]
