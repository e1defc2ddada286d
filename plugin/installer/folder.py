"""The folder in the profile that holds installed libraries.

Each installation is a new numbered folder, since Windows cannot replace a library that is in use.
"""

from __future__ import annotations

import importlib
import shutil
import sys
from pathlib import Path

from .interpreter import PYTHON_VERSION


def home() -> Path:
    """Apart for each QGIS and Python, since compiled libraries suit only the numpy they were chosen for."""
    from qgis.core import Qgis, QgsApplication

    qgis = ".".join(Qgis.version().split(".")[:2])
    return (
        Path(QgsApplication.qgisSettingsDirPath()) / "python" / "waterloss-libraries" / f"qgis{qgis}-py{PYTHON_VERSION}"
    )


def installations() -> list[Path]:
    """Oldest first."""
    return sorted((path for path in home().glob("*") if path.name.isdecimal()), key=lambda path: int(path.name))


def own_path() -> list[str]:
    """Where QGIS looks for libraries by itself."""
    return [entry for entry in sys.path if entry and Path(entry).parent != home()]


def activate() -> None:
    """Put the newest installation first on the path. It holds only what QGIS lacks, or has in too old a version."""
    for newest in installations()[-1:]:
        sys.path[:] = [str(newest), *(entry for entry in sys.path if Path(entry).parent != home())]
        importlib.invalidate_caches()


def adopt(draft: Path) -> Path:
    """Make a finished draft the newest installation."""
    return draft.rename(home() / str(max((int(path.name) for path in installations()), default=0) + 1))


def remove_superseded() -> None:
    for path in installations()[:-1]:
        if not any(str(getattr(module, "__file__", "")).startswith(str(path)) for module in list(sys.modules.values())):
            shutil.rmtree(path, ignore_errors=True)
