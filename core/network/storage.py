"""Opening a model, whichever kind of file holds it."""

from __future__ import annotations

from pathlib import Path

from ..files import read_bytes
from ..progress import Progress
from .build.stand_ins import warn_of_stand_ins
from .checks import check_network
from .gpkg import read_gpkg
from .inp.reader import read_inp
from .model import Network

_SQLITE_MARK = b"SQLite format 3"


def read_model(path: str | Path, progress: Progress, encoding: str = "") -> Network:
    """A model GeoPackage or an EPANET .inp, checked."""
    if read_bytes(path, len(_SQLITE_MARK)) == _SQLITE_MARK or Path(path).suffix.lower() == ".gpkg":
        network = read_gpkg(path, progress)
    else:
        network = read_inp(path, progress, encoding)
    progress.check()
    check_network(network, str(path))
    warn_of_stand_ins(network, progress)
    return network
