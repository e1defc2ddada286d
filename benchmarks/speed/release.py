"""Release 0.1.0 as a peer: taken from the history, and loaded as a plugin under another folder name."""

from __future__ import annotations

import compileall
import io
import subprocess
import sys
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from . import job

COMMIT, NAME, _PACKAGE = "c25c2ec", "Release 0.1.0", "waterloss_release"


def peer(side: job.Side, target: float | None) -> job.Peer:
    """The same side, run by the release. It must reach the plugin through `job.algorithm` or `job.module`."""
    return job.Peer(NAME, partial(released, side), target, once=True)


def released(function: Callable[[Path], Any], folder: Path) -> Any:
    """Call in a process that has not started QGIS yet."""
    command = ["git", "-C", str(Path(__file__).parents[2]), "archive", "--format=zip", COMMIT]
    try:
        archive = subprocess.run(command, check=True, capture_output=True).stdout
    except (OSError, subprocess.CalledProcessError):
        raise job.Absent(f"needs git and commit {COMMIT}: use a full clone, or run git fetch --unshallow") from None
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder / "release" / _PACKAGE)
    compileall.compile_dir(folder / "release", quiet=2)
    sys.path.insert(0, str(folder / "release"))
    job.package = _PACKAGE
    return function(folder)
