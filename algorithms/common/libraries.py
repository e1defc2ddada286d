"""The Python libraries that the algorithms need, imported when one first runs."""

from __future__ import annotations

import importlib

from ...core.errors import WaterLossError
from ...core.text import tr

MODULES = (
    "numpy",
    "pandas",
    "scipy.optimize",
    "scipy.sparse.csgraph",
    "scipy.spatial",
    "shapely",
    "pyproj",
    "pyogrio",
    "geopandas",
    "matplotlib.figure",
    "jinja2",
    "openpyxl",
)


def import_libraries() -> None:
    for module in MODULES:
        try:
            importlib.import_module(module)
        except ImportError as error:
            raise WaterLossError(
                tr(
                    "The Python library {name} cannot be loaded ({reason}). Install it as the README describes.",
                    name=module.split(".")[0],
                    reason=error,
                )
            ) from error
