"""The Python libraries that the algorithms need, imported when one first runs."""

from __future__ import annotations

import importlib
import importlib.util
import re
from dataclasses import dataclass

from ...core.errors import WaterLossError
from ...core.text import tr
from .isolation import isolate_bundled_libraries


@dataclass(frozen=True)
class Library:
    name: str
    oldest: str
    #: Imported before a run, beside the library itself.
    submodules: tuple[str, ...] = ()
    #: False for one that is installed with the rest, but that most runs can do without.
    essential: bool = True

    @property
    def requirement(self) -> str:
        return f"{self.name}>={self.oldest}"

    @property
    def modules(self) -> tuple[str, ...]:
        names = (self.name, *(f"{self.name}.{name}" for name in self.submodules))
        return names if self.essential and self is not ENGINE else ()

    def accepts(self, version: str) -> bool:
        return release(version) >= release(self.oldest)


#: Runs use only the EPANET library inside it, so it comes without its own pins.
ENGINE = Library("wntr", "1.3.2")
LIBRARIES = (
    Library("numpy", "1.22"),
    Library("scipy", "1.8", ("optimize", "sparse.csgraph", "spatial")),
    Library("pandas", "1.5"),
    Library("shapely", "2.0"),
    Library("pyproj", "3.3"),
    Library("pyogrio", "0.8"),
    Library("geopandas", "1.0"),
    Library("matplotlib", "3.5", ("figure",)),
    Library("jinja2", "3.0"),
    Library("openpyxl", "3.0"),
    # For `to_wntr` and `from_wntr`, which import wntr itself.
    Library("networkx", "2.5", essential=False),
    Library("six", "1.12", essential=False),
    ENGINE,
)


def release(version: str) -> tuple[int, ...]:
    """The numbers of a version, as three: "2.0rc1" gives (2, 0, 0)."""
    numbers = re.match(r"\d+(\.\d+)*", version)
    return (*map(int, numbers[0].split(".") if numbers else ()), 0, 0, 0)[:3]


def import_libraries() -> None:
    isolate_bundled_libraries()
    remedy = tr(
        "Choose Plugins > Water Loss Analysis > Install libraries, or run the algorithm waterloss:installlibraries."
    )
    absent = [library.name for library in LIBRARIES if library.essential and not importlib.util.find_spec(library.name)]
    if absent:
        raise WaterLossError(tr("These Python libraries are missing: {names}.", names=", ".join(absent)) + " " + remedy)
    for library in LIBRARIES:
        try:
            modules = [importlib.import_module(module) for module in library.modules]
        # The others come from a library compiled for another numpy, or short of a DLL.
        except (ImportError, ValueError, AttributeError, OSError) as error:
            cause = tr("The Python library {name} cannot be loaded ({reason}).", name=library.name, reason=error)
            raise WaterLossError(f"{cause} {remedy}") from error
        version = getattr(modules[0], "__version__", library.oldest) if modules else library.oldest
        if not library.accepts(version):
            cause = tr(
                "QGIS has loaded {name} {version}, and {oldest} or later is needed.",
                name=library.name,
                version=version,
                oldest=library.oldest,
            )
            raise WaterLossError(f"{cause} {remedy} " + tr("Then restart QGIS."))


def keep_proj_context() -> None:
    """Call first in each background run, or the next run on the same thread crashes QGIS.

    pyproj 3.7 frees a thread's PROJ context when Python forgets the thread, as it does after each task, and yet uses
    it again when Qt's pool reuses that thread.
    """
    import pyproj

    contexts = getattr(pyproj, "_context", None)
    if contexts is not None and hasattr(contexts, "get_context_manager"):
        pyproj.CRS.from_epsg(4326)
        # On pyproj itself, so that they outlive a reload of the plugin.
        vars(contexts).setdefault("kept_by_waterloss", set()).add(contexts.get_context_manager())
