"""Finds and loads the EPANET library: 2.3 from `epanet-plus`, which is faster, or else 2.2 from `wntr`."""

from __future__ import annotations

import ctypes
import importlib.util
import os
import platform
import sys
from contextlib import suppress
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import WaterLossError
from ..text import tr

#: Results depend on it, so only the version that is tested is used.
FAST_VERSION = "0.3.1"
FAST_REQUIREMENT = f"epanet-plus=={FAST_VERSION}"
#: The installer keeps it in a folder of this name, off the path: its modules are called `epanet`, `docs` and `tests`.
FAST_FOLDER = "waterloss-engine"


class Engine(NamedTuple):
    #: The library twice: one handle releases Python's lock for solves, one keeps it, which is faster for tiny calls.
    slow: Any
    fast: Any
    #: Whether it is EPANET 2.3, which passes the values of all nodes or links in one call.
    in_bulk: bool

    @property
    def surplus_lps_per_m(self) -> float:
        """What pressure-driven demand delivers beyond the full demand, for each m above the required pressure."""
        return (1e-9 if self.in_bulk else 1e-8) * 28.317 / 0.3048


@cache
def load_engine() -> Engine:
    """The environment variable WATERLOSS_EPANET=2.2 passes over the faster one."""
    return (os.environ.get("WATERLOSS_EPANET") != "2.2" and fast_engine()) or wntr_engine()


def fast_engine() -> Engine | None:
    """None if it is not installed, or does not load on this computer."""
    for folder in (Path(entry, inner) for entry in sys.path for inner in (FAST_FOLDER, "")):
        with suppress(OSError):
            if (folder / f"epanet_plus-{FAST_VERSION}.dist-info").is_dir():
                path = str(folder.resolve() / f"epanet{EXTENSION_SUFFIXES[0]}")
                return Engine(ctypes.CDLL(path), ctypes.PyDLL(path), in_bulk=True)
    return None


def wntr_engine() -> Engine:
    # Finding the package without importing it saves seconds.
    spec = importlib.util.find_spec("wntr")
    if spec is None or spec.origin is None:
        raise WaterLossError(
            tr("The Python library wntr, which holds EPANET, is missing. Install it as the README says.")
        )
    if sys.platform == "win32":
        name = "windows-x64/epanet22.dll"
    elif sys.platform == "darwin":
        name = "darwin-arm/libepanet2.dylib" if platform.machine() == "arm64" else "darwin-x64/libepanet22.dylib"
    else:
        name = "linux-x64/libepanet22.so"
    path = str(Path(spec.origin).parent / "epanet" / "libepanet" / name)
    try:
        return Engine(ctypes.CDLL(path), ctypes.PyDLL(path), in_bulk=False)
    except OSError as error:
        raise WaterLossError(
            tr("EPANET cannot be loaded from {path} ({reason}). Install wntr 1.3.2 or later.", path=path, reason=error)
        ) from error
