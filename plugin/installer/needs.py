"""Which libraries are there, and which have to be fetched. Nothing is imported to find out."""

from __future__ import annotations

import platform
import sys
import sysconfig
from dataclasses import dataclass
from importlib import metadata

from ...algorithms.common.libraries import ENGINE, LIBRARIES, Library
from ...core.errors import WaterLossError
from ...core.hydraulics.engine import FAST_REQUIREMENT
from ...core.text import tr
from .interpreter import PYTHON_VERSION

#: QGIS and its other plugins are compiled against these, so a second copy is never put before them.
PROTECTED = ("numpy", "scipy", "gdal")
#: The libraries on which others of the list depend.
_FOUNDATIONS = ("numpy", "pandas", "shapely", "pyproj", "pyogrio")
#: The newest Python that wntr has wheels for. The EPANET library in them suits any later one.
_NEWEST_ENGINE_PYTHON = (3, 13)
_NEWEST_MACOS = 26
_OLDEST_FAST_PYTHON = (3, 10)


@dataclass(frozen=True)
class Needs:
    #: Absent, or too old.
    wanted: tuple[Library, ...]
    #: The version of each library found, by name.
    found: dict[str, str]

    @classmethod
    def on(cls, path: list[str]) -> Needs:
        names = {*PROTECTED, *(library.name for library in LIBRARIES)}
        found = {name: version for name in sorted(names) if (version := _version(name, path))}
        return cls(tuple(library for library in LIBRARIES if not library.accepts(found.get(library.name, ""))), found)

    @property
    def names(self) -> str:
        return ", ".join(library.name for library in self.wanted)

    @property
    def requirements(self) -> list[str]:
        """What is wanted with its dependencies, which leaves out the engine."""
        return [library.requirement for library in self.wanted if library is not ENGINE]

    @property
    def kept(self) -> dict[str, str]:
        """The versions that everything fetched has to suit."""
        replaced = {library.name for library in self.wanted} | {ENGINE.name}
        return {name: version for name, version in self.found.items() if name not in replaced}

    def refuse_replacing_protected(self) -> None:
        for library in self.wanted:
            if library.name in PROTECTED and library.name in self.found:
                cause = tr(
                    "This QGIS has {name} {version}, and {oldest} or later is needed. Replacing it could break "
                    "QGIS, so install a newer QGIS instead.",
                    name=library.name,
                    version=self.found[library.name],
                    oldest=library.oldest,
                )
                on_macos = tr(
                    "The macOS downloads of QGIS up to 3.40 are too old in this way. Use a later one, the QGIS of "
                    "conda-forge, or the waterloss command, which needs no QGIS."
                )
                raise WaterLossError(f"{cause} {on_macos}" if sys.platform == "darwin" else cause)

    def download_commands(self) -> list[str]:
        """Commands that gather, on any other computer, the wheels that this one needs."""
        download = "python -m pip download --dest wheels --only-binary=:all:"
        start = " ".join([download, *(f"--platform {tag}" for tag in wheel_platforms())])
        commands = []
        if self.requirements:
            pins = [f"{name}=={version.split('+')[0]}" for name, version in self.kept.items() if name in _FOUNDATIONS]
            # pip judges "only on Windows" by the computer it runs on, so pandas's tzdata is asked for by name.
            quoted = (f'"{item}"' for item in (*self.requirements, *pins))
            commands.append(" ".join([start, "--python-version", PYTHON_VERSION, *quoted, "tzdata"]))
        engine = [f'"{ENGINE.requirement}"'] if ENGINE in self.wanted else []
        for_engine = [download if engine_platform() else start, *engine_platform(), "--python-version", engine_python()]
        commands.append(" ".join([*for_engine, "--no-deps", *engine, "pip"]))
        # A command of its own, so that the others still work where it has no wheel.
        if sys.version_info >= _OLDEST_FAST_PYTHON:
            commands.append(f'{start} --python-version {PYTHON_VERSION} --no-deps "{FAST_REQUIREMENT}"')
        return commands


def engine_python() -> str:
    """The version of Python whose wheel of the engine is taken."""
    return ".".join(map(str, min(sys.version_info[:2], _NEWEST_ENGINE_PYTHON)))


def engine_platform() -> list[str]:
    """pip's option for the engine's wheel. Those for macOS name 14 or 15, but each holds every platform's EPANET."""
    return ["--platform", f"macosx_{_NEWEST_MACOS}_0_{platform.machine().lower()}"] if sys.platform == "darwin" else []


def wheel_platforms() -> list[str]:
    machine = platform.machine().lower()
    if sys.platform == "darwin":
        return [f"macosx_{platform.mac_ver()[0].split('.')[0]}_0_{machine}"]
    if sys.platform == "linux":
        glibc = int((platform.libc_ver()[1] or "2.17").split(".")[1])
        return [f"manylinux2014_{machine}", *(f"manylinux_2_{minor}_{machine}" for minor in (24, 28) if minor <= glibc)]
    return [sysconfig.get_platform().replace("-", "_")]


def _version(name: str, path: list[str]) -> str:
    return next((found.version for found in metadata.distributions(name=name, path=path)), "") or ""
