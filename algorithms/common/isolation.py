"""Keeps the GEOS, PROJ and GDAL inside wheels apart from those of QGIS.

On Linux a program's own libraries come first when a name is looked up. Inside QGIS, a wheel compiled for a new GEOS
would therefore call QGIS's older one, and fail or crash. Windows and macOS bind each name to its own library.
"""

from __future__ import annotations

import os
import sys
from importlib.machinery import ExtensionFileLoader, PathFinder
from pathlib import Path
from typing import Any

_PACKAGES = ("shapely", "pyproj", "pyogrio")


class _OwnLibrariesFirst:
    """An import hook that finds nothing: it only opens a compiled module just before Python does."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> None:
        package = name.partition(".")[0]
        if package not in _PACKAGES or not path:
            return
        spec = PathFinder.find_spec(name, path)
        if spec is None or not isinstance(spec.loader, ExtensionFileLoader):
            return
        import ctypes

        is_wheel = Path(spec.loader.path).parents[1].joinpath(f"{package}.libs").is_dir()
        if is_wheel and hasattr(ctypes.CDLL(None), "GEOSversion"):
            try:
                ctypes.CDLL(spec.loader.path, os.RTLD_DEEPBIND)
            except OSError as error:
                raise ImportError(str(error), name=name) from error


def isolate_bundled_libraries() -> None:
    # Known by name, since reloading the plugin makes a new class.
    known = any(type(finder).__name__ == _OwnLibrariesFirst.__name__ for finder in sys.meta_path)
    if hasattr(os, "RTLD_DEEPBIND") and not known:
        sys.meta_path.insert(0, _OwnLibrariesFirst())
